import type { AnyRow, DataFrame } from "@ogive/data-frame";
import { isTemporalType } from "@ogive/data-frame/internal";
import type { DescribeOptions } from "@ogive/stats";
import { type DescribedColumn, type DescribePlan, describeTable, kindOf, planDescribe } from "@ogive/stats/internal";
import type { Fetch } from "../frame/fetch.ts";
import { columnNamed, type Relation } from "../query/relation.ts";
import { head } from "../verbs/rows.ts";
import { bigEnds, originOf } from "./big-integers.ts";
import { cellsOf, keeping, numbersAt, type OneColumn, oneColumn, statistics, tally } from "./one-column.ts";

type Stats = DescribedColumn["stats"];

async function numeric(fetch: Fetch, column: OneColumn, { percentiles }: DescribePlan): Promise<Stats> {
  const found = statistics(column, (c) => ({
    count: c("x").count(),
    mean: c("x").mean(),
    min: c("x").min(),
    max: c("x").max(),
    ...Object.fromEntries(percentiles.map(({ p, label }) => [label, c("x").quantile(p)])),
  }));
  const table = await fetch(found);
  const { count, mean, ...rest } = numbersAt(table, 0) as Record<"count" | "mean", number>;
  if (!Number.isFinite(mean)) return { count, mean, std: NaN, ...rest };
  const big = bigEnds(table, 0);
  const centred = statistics(column, (c) => ({
    std: (big ? c("x").sub(originOf(big)).cast("float64") : c("x").cast("float64").sub(mean)).sd(),
  }));
  return { count, mean, ...numbersAt(await fetch(centred), 0), ...rest };
}

async function other(fetch: Fetch, column: OneColumn, temporal: boolean): Promise<Stats> {
  const counts = tally(keeping(column, (c) => c("x").isMissing().not()));
  const totals = statistics(counts, (c) => ({
    count: c("count").sum(),
    unique: c("x").count(),
    ...(temporal && { first: c("x").min(), last: c("x").max() }),
  }));
  const [found, top] = [await fetch(totals), await fetch(head(counts.rows, [], 1))];
  return {
    ...Object.fromEntries(Array.from(found.columns.keys(), (name) => [name, cellsOf(found, name)[0]])),
    top: cellsOf(top, "x")[0],
    freq: cellsOf(top, "count")[0],
  };
}

export async function describe(
  fetch: Fetch,
  relation: Relation,
  options: DescribeOptions,
): Promise<DataFrame<{ stat: string } & AnyRow>> {
  const plan = planDescribe(new Map(Array.from(relation.columns, ([name, { type }]) => [name, type])), options);
  const columns: DescribedColumn[] = [];
  for (const name of plan.names) {
    const { type, unit, label } = columnNamed(relation, name);
    const column = oneColumn(relation, name);
    const stats = await (kindOf(type) === "numeric"
      ? numeric(fetch, column, plan)
      : other(fetch, column, isTemporalType(type)));
    columns.push({ name, type, unit, label, stats });
  }
  return describeTable(columns, plan);
}
