import { fixedLength, MS_PER_DAY, type NodeOf, type WindowOperations } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { type Partition, PEERS } from "../query/grouping.ts";
import { guarded } from "../query/guard.ts";
import { choose, groupKey, onlyIf, sortKey } from "../query/value.ts";
import { throughExtreme } from "../translate/extremes.ts";
import { mean, noneMissing } from "../translate/measure.ts";
import { microsecondCount } from "../translate/microseconds.ts";
import { isFiniteSql, present } from "../translate/numbers.ts";
import { product } from "../translate/product.ts";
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

type RunningNode = NodeOf<"cumsum" | "cumprod" | "cummean" | "cummin" | "cummax">;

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
  what = "rank",
): string {
  const { dialect, x } = step;
  const order = [{ sql: sortKey(dialect, x), descending }];
  const over = (call: string, terms = order) => dialect.convert(rows.over(what, call, terms), "int", "double");
  const ranks = {
    min: () => over("rank()"),
    // A window with an order runs to the last of the rows that tie with this one.
    max: () => over("count(*)"),
    average: (): string => `(${ranks.min()} + ${ranks.max()}) / 2`,
    dense: () => over("dense_rank()"),
    first: () => over("row_number()", [...order, ...(rows.rowOrder(what) as typeof order)]),
  };
  return onlyIf(`${x.sql} IS NOT NULL`, ranks[ties]());
}

/** Each row's rank, and the number of values in its group that have one. */
function rankAndCount(step: WindowStep, what: string, ties: "min" | "first"): [rank: string, count: string] {
  const { scope, dialect, rows, x } = step;
  const count = dialect.convert(rows.over(what, `count(${x.sql})`), "int", "double");
  return [scope.short(rank({ ties, descending: false }, step, rows, what)), count];
}

function ntile(step: WindowStep, node: NodeOf<"ntile">): string {
  const [position, count] = rankAndCount(step, "ntile", "first");
  const n = step.dialect.double(node.n);
  const size = step.scope.define(`floor(${count} / ${n})`);
  const larger = `(${count} - ${size} * ${n})`;
  const inLarger = `${position} <= ${larger} * (${size} + 1)`;
  return choose(
    [[inLarger, `ceil(${position} / (${size} + 1))`]],
    `ceil((${position} - ${larger}) / nullif(${size}, 0))`,
  );
}

function runId({ dialect, rows, x }: WindowStep): Written {
  const key = rows.scope.define(groupKey(x));
  const before = sliding(rows, "runId", -1, -1);
  const previous = throughExtreme(dialect, { ...x, sql: key }, (sorted) => before(`max(${sorted})`)).sql;
  const bothMissing = `(${key} IS NULL) AND (${previous} IS NULL) AND ${before("count(*)")} > 0`;
  const begins = choose(
    [
      [`${key} = ${previous}`, "0"],
      [bothMissing, "0"],
    ],
    "1",
  );
  return { sql: dialect.convert(sliding(rows, "runId", -Infinity, 0)(`sum(${begins})`), "int", "int"), kind: "int" };
}

function interpolate(step: WindowStep): string {
  const { scope, dialect, rows } = step;
  const x = step.as(step.x, "double");
  const position = dialect.convert(
    rows.over("interpolate", "row_number()", rows.rowOrder("interpolate")),
    "int",
    "double",
  );
  // The rows that share their nearest value on one side are peers, and that value is the only one among them.
  const nearest = (descending: boolean) => {
    const call = `${descending ? "min" : "max"}(${onlyIf(`${x} IS NOT NULL`, position)})`;
    const at = rows.over("interpolate", call, [{ sql: position, descending }]);
    return [at, rows.over("interpolate", `max(${x})`, [{ sql: at }], PEERS)] as const;
  };
  const [[start, from], [end, to]] = [nearest(false), nearest(true)];
  const [done, gap] = [`(${position} - ${start})`, `nullif(${end} - ${start}, 0)`];
  const rise = scope.short(`((${to} - ${from}) * ${done})`);
  const weighted = `${from} * ((${gap} - ${done}) / ${gap}) + ${to} * (${done} / ${gap})`;
  return `coalesce(${x}, ${present(scope, choose([[isFiniteSql(scope, rise), `${from} + ${rise} / ${gap}`]], weighted))})`;
}

/** Aggregates over the rows whose time is in (t - span, t]. The times are counted in whole ticks, so that the open end is exact. */
function spanning(step: WindowStep, node: NodeOf<"rollingTime">): Measure {
  const { scope, dialect, rows, y } = step;
  const length = fixedLength(node, y.type === "datetime" ? node.timeZone : undefined);
  if (!length) throw unsupported(dialect, "A rolling window of months or years, or of days in a time zone,");
  const sizes = y.type === "date" ? [MS_PER_DAY] : [0.001, 1, 1000];
  const reach = (tick: number) => (tick < 1 ? length * 1000 : Math.ceil(length / tick)) - 1;
  const tick = sizes.find((size) => reach(size) <= (dialect.maxRange ?? Number.MAX_SAFE_INTEGER));
  if (!tick) throw unsupported(dialect, "So long a rolling window");
  const time = step.as(y, "double");
  const toInt = (sql: string) => dialect.convert(sql, "double", "int");
  const count = `(${time} / ${tick})`;
  const ticks = scope.define(
    tick < 1
      ? `(${microsecondCount(time, toInt)})`
      : toInt(guarded(dialect, count, `${count} <> floor(${count})`, "ticks")),
  );
  return (call) =>
    rows.over("rolling", call, [{ sql: ticks }], `RANGE BETWEEN ${reach(tick)} PRECEDING AND CURRENT ROW`);
}

function rolling(
  step: WindowStep,
  { statistic, minCount }: NodeOf<"rolling" | "rollingTime">,
  measure: Measure,
): string {
  const { dialect, scope, rows } = step;
  const x = step.as(step.x, "double");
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
    cumprod: (step, node) => running(step, node, (measure) => asDouble(product(step, measure))),
    cummean: (step, node) => running(step, node, (measure) => asDouble(mean(step, measure))),
    cummin: (step, node) => runningExtreme(step, node, "min"),
    cummax: (step, node) => runningExtreme(step, node, "max"),
    ewm: { reason: "ewm works each row out from the result before it, so it" },
    interpolate: (step) => asDouble(interpolate(step)),
    rank: (step, node) => asDouble(rank(node, step, step.rows)),
    ntile: (step, node) => asDouble(ntile(step, node)),
    percentRank(step) {
      const [position, count] = rankAndCount(step, "percentRank", "min");
      return asDouble(`((${position} - 1) / nullif(${count} - 1, 0))`);
    },
    runId,
    rolling: (step, node) => asDouble(rolling(step, node, sliding(step.rows, "rolling", -node.before, node.after))),
    rollingTime: (step, node) =>
      asDouble(onlyIf(`${step.y.sql} IS NOT NULL`, rolling(step, node, spanning(step, node)))),
  };
}
