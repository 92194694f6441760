import type { NodeOf, WindowOperations } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import type { Partition } from "../query/grouping.ts";
import { guarded } from "../query/guard.ts";
import { choose, onlyIf, sortKey } from "../query/value.ts";
import { throughExtreme } from "../translate/extremes.ts";
import { mean, noneMissing } from "../translate/measure.ts";
import { present } from "../translate/numbers.ts";
import { blend } from "../translate/recode.ts";
import { centredSliding, variance } from "../translate/spread.ts";
import { asDouble, type Measure, type Step, type WindowStep, type Written } from "../translate/step.ts";
import { total } from "./aggregates.ts";
import type { SqlOf } from "./entry.ts";

/** Aggregates over the rows from one offset to another. */
function sliding(rows: Partition, what: string, first: number, last: number): Measure {
  const bound = (offset: number) =>
    offset === 0
      ? "CURRENT ROW"
      : `${Math.abs(offset) < 2 ** 31 ? Math.abs(offset) : "UNBOUNDED"} ${offset < 0 ? "PRECEDING" : "FOLLOWING"}`;
  return (call) => rows.over(what, call, rows.rowOrder(what), `ROWS BETWEEN ${bound(first)} AND ${bound(last)}`);
}

function shifted(step: WindowStep, { offset }: NodeOf<"lag">): Written {
  const { dialect, x, args, rows } = step;
  // A window of one row is the only lag that all the engines write alike.
  const measure = sliding(rows, offset < 0 ? "lead" : "lag", -offset, -offset);
  const moved = throughExtreme(dialect, x, (key) => measure(`max(${key})`));
  if (args.length === 1) return moved;
  const sources = [{ ...moved, type: x.type }, args[1]!];
  return blend(step, sources, ([inside, outside]) => choose([[`${measure("count(*)")} > 0`, inside!]], outside));
}

type RunningNode = NodeOf<"cumsum" | "cummin" | "cummax">;

function running(step: WindowStep, node: RunningNode, write: (measure: Measure) => Written): Written {
  const { dialect, x, rows } = step;
  const measure = sliding(rows, node.op, -Infinity, 0);
  const result = write(measure);
  if (node.missing === "error") return { ...result, sql: guarded(dialect, result.sql, `${x.sql} IS NULL`, "missing") };
  return {
    ...result,
    sql: onlyIf(node.missing === "skip" ? `${x.sql} IS NOT NULL` : noneMissing([x], measure), result.sql),
  };
}

export function rank(
  { ties, descending }: Pick<NodeOf<"rank">, "ties" | "descending">,
  step: Pick<Step, "dialect" | "x">,
  rows: Partition,
): string {
  const { dialect, x } = step;
  const order = [{ sql: sortKey(dialect, x), descending }];
  const over = (call: string, terms = order) => dialect.convert(rows.over("rank", call, terms), "int", "double");
  const ranks = {
    min: () => over("rank()"),
    // A window with an order runs to the last of the rows that tie with this one.
    max: () => over("count(*)"),
    average: (): string => `(${ranks.min()} + ${ranks.max()}) / 2`,
    dense: () => over("dense_rank()"),
    first: () => over("row_number()", [...order, ...(rows.rowOrder("rank") as typeof order)]),
  };
  return onlyIf(`${x.sql} IS NOT NULL`, ranks[ties]());
}

function rolling(step: WindowStep, { statistic, before, after, minCount }: NodeOf<"rolling">): string {
  const { dialect, scope, rows } = step;
  const x = step.as(step.x, "double");
  const measure = sliding(rows, "rolling", -before, after);
  const statistics = {
    sum: () => present(scope, `coalesce(${measure(`sum(${x})`)}, ${dialect.double(0)})`),
    mean: () => mean(step, measure),
    sd: () => `sqrt(${variance(step, 1, measure, centredSliding(rows, measure))})`,
    min: () => measure(`min(${x})`),
    max: () => measure(`max(${x})`),
    median() {
      if (dialect.quantile) return present(scope, measure(dialect.quantile(x, "0.5")));
      throw unsupported(dialect, "A rolling median");
    },
  };
  return onlyIf(`${measure(`count(${x})`)} >= ${minCount}`, statistics[statistic]());
}

function runningExtreme(step: WindowStep, node: RunningNode, extreme: "min" | "max"): Written {
  return running(step, node, (measure) => throughExtreme(step.dialect, step.x, (key) => measure(`${extreme}(${key})`)));
}

export function windowSql(): SqlOf<WindowOperations> {
  return {
    rowNumber({ dialect, rows }) {
      const position = rows.over("rowNumber", "row_number()", rows.rowOrder("rowNumber"));
      return { sql: dialect.convert(position, "int", "int"), kind: "int" };
    },
    lag: shifted,
    cumsum: (step, node) => running(step, node, (measure) => total(step, measure)),
    cummin: (step, node) => runningExtreme(step, node, "min"),
    cummax: (step, node) => runningExtreme(step, node, "max"),
    rank: (step, node) => asDouble(rank(node, step, step.rows)),
    rolling: (step, node) => asDouble(rolling(step, node)),
  };
}
