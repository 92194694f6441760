import type { WarningOptions } from "@ogive/numeric";
import { checkOptions } from "@ogive/numeric/internal";
import type { Histogram, HistogramOptions } from "@ogive/stats";
import {
  BIN_OPTIONS,
  binLimits,
  type BinStatistics,
  checkOutside,
  histogramEdges,
  histogramResult,
} from "@ogive/stats/internal";
import type { Dialect } from "../dialects/dialect.ts";
import type { Fetch } from "../frame/fetch.ts";
import type { Relation } from "../query/relation.ts";
import { choose, sqlAs } from "../query/value.ts";
import { countBy, mutate } from "../verbs/expressions.ts";
import { checkRounding } from "./big-integers.ts";
import {
  type Build,
  cellsOf,
  keeping,
  numberColumn,
  numbersAt,
  type OneColumn,
  oneColumn,
  statistics,
} from "./one-column.ts";

/** The options of a remote frame's `histogram`. */
export interface RemoteHistogramOptions
  extends Pick<HistogramOptions, "bins" | "edges" | "range" | "closed" | "outside">, WarningOptions {}

const NO_STATISTICS: BinStatistics = { n: 0, min: NaN, max: NaN, sd: NaN, iqr: NaN };

async function binStatistics(
  fetch: Fetch,
  column: OneColumn,
  { bins }: RemoteHistogramOptions,
): Promise<BinStatistics> {
  const found = statistics(
    keeping(column, (c) => c("x").isFinite()),
    (c) => ({
      n: c("x").count(),
      min: c("x").min(),
      max: c("x").max(),
      ...((bins === "scott" || bins === "fd") && { sd: c("x").sd() }),
      ...(bins === "fd" && { iqr: c("x").quantile(0.75).sub(c("x").quantile(0.25)) }),
    }),
  );
  return { ...NO_STATISTICS, ...numbersAt(await fetch(found), 0) };
}

/** How many of the ascending `limits` are below `x`, given that it is from `low` to `high`: a binary search. */
function limitsBelow(dialect: Dialect, x: string, limits: readonly number[], low: number, high: number): string {
  if (low === high) return String(low);
  const middle = (low + high) >> 1;
  const [fewer, more] = [
    limitsBelow(dialect, x, limits, low, middle),
    limitsBelow(dialect, x, limits, middle + 1, high),
  ];
  return choose([[`${x} <= ${dialect.double(limits[middle]!)}`, fewer]], more);
}

export async function histogram(
  fetch: Fetch,
  relation: Relation,
  name: string,
  options: RemoteHistogramOptions,
): Promise<Histogram> {
  checkOptions(options, [...BIN_OPTIONS, "onWarning"], "histogram");
  const { dialect } = relation;
  const x = sqlAs(dialect, numberColumn(relation, name), "double");
  const column = oneColumn(relation, name);
  // Bad options are refused before anything runs.
  binLimits(histogramEdges(NO_STATISTICS, options), options);
  checkOutside(0, options);
  await checkRounding(fetch, relation, [name]);
  const edges = histogramEdges(options.edges ? NO_STATISTICS : await binStatistics(fetch, column, options), options);
  const limits = binLimits(edges, options);
  const search = limitsBelow(dialect, x, limits, 0, limits.length);
  const sql = dialect.convert(edges[0] === -Infinity ? `greatest(${search}, 1)` : search, "int", "int");
  const marking: Build = (c) => ({ absent: c("x").isMissing() });
  const rows = mutate(column.rows, [], marking);
  const columns = new Map(rows.columns).set("bin", { sql, kind: "int", type: "integer" });
  const found = await fetch(countBy({ ...rows, columns }, ["absent", "bin"]), Infinity);

  const counts = edges.slice(1).fill(0);
  const [sizes, absent] = [cellsOf<number>(found, "count"), cellsOf<boolean>(found, "absent")];
  let [n, missing, outside] = [0, 0, 0];
  cellsOf<number>(found, "bin").forEach((bin, i) => {
    if (absent[i]) missing += sizes[i]!;
    else if (bin >= 1 && bin <= counts.length) n += counts[bin - 1] = sizes[i]!;
    else outside += sizes[i]!;
  });
  checkOutside(outside, options);
  return histogramResult({ edges, counts, n, omitted: missing + outside });
}
