import { type Aggregate, isTemporalType } from "@ogive/data-frame/internal";
import type { Aggregator } from "../query/grouping.ts";
import { guarded } from "../query/guard.ts";
import type { Scope } from "../query/scope.ts";
import { allPresent, choose, groupKey, isExact, literalSql, onlyIf, type Value } from "../query/value.ts";
import { withoutWrapping } from "./arithmetic.ts";
import { throughExtreme } from "./extremes.ts";
import { mean, type Measure, ofDoubles } from "./measure.ts";
import { nearestMicrosecond } from "./microseconds.ts";
import { isFiniteSql, present } from "./numbers.ts";
import { quantile } from "./quantile.ts";
import { type Centred, correlation, variance } from "./spread.ts";
import type { Step, Written } from "./step.ts";

/** The sum of the values that are present, which is 0 if there are none. */
export function total(step: Step, measure: Measure): Written {
  const { dialect, scope, x } = step;
  const rough = () => `coalesce(${ofDoubles(step, measure, "sum")}, ${dialect.double(0)})`;
  if (!isExact(x)) return { sql: x.type.startsWith("float") ? present(scope, rough()) : rough(), kind: "double" };
  const sql = `coalesce(${dialect.convert(measure(`sum(${x.sql})`), "int", "int")}, ${literalSql(dialect, 0, "int")})`;
  return { sql: dialect.wrapsIntegers ? withoutWrapping(step, sql, rough()) : sql, kind: "int", wide: x.wide };
}

/** The weight where it and the others are all present. The query fails if one is negative or infinite. */
export function checkedWeight(scope: Scope, weight: string, others: readonly string[]): string {
  const used = scope.short(onlyIf(allPresent([weight, ...others]), weight));
  const bad = choose([[`${used} < 0`, scope.dialect.boolean(true)]], `NOT ${isFiniteSql(scope, used)}`);
  return scope.short(guarded(scope.dialect, used, bad, "weights"));
}

function weightedMean(step: Step, { rows }: Aggregator, measure: Measure): string {
  const x = step.as(step.x, "double");
  const weight = checkedWeight(rows.scope, step.as(step.y, "double"), [x]);
  const sum = measure(`sum(${onlyIf(`${weight} > 0`, `${weight} * ${x}`)})`);
  return present(step.scope, step.dialect.divide(sum, measure(`sum(${weight})`)));
}

function distinctCount({ dialect, x }: Step, { rows, collapses }: Aggregator, measure: Measure): string {
  if (collapses) return measure(dialect.countDistinct(groupKey(x)));
  const rank = rows.over("nUnique", "dense_rank()", [{ sql: groupKey(x) }]);
  return `coalesce(${measure(`max(${onlyIf(`${x.sql} IS NOT NULL`, rank)})`)}, 0)`;
}

function endValue(
  op: "first" | "last",
  skips: boolean,
  { dialect, x }: Step,
  { rows }: Aggregator,
  measure: Measure,
): Written {
  const position = rows.over(op, "row_number()", rows.rowOrder(op));
  const eligible = skips ? onlyIf(`${x.sql} IS NOT NULL`, position) : position;
  const end = rows.over(op, `${op === "first" ? "min" : "max"}(${eligible})`);
  return throughExtreme(dialect, x, (key) => measure(`max(${onlyIf(`${position} = ${end}`, key)})`));
}

function skippingMissing(node: Aggregate, step: Step, aggregator: Aggregator, spills: boolean): Written {
  const { dialect, x } = step;
  const name = node.op === "rowCount" ? "count" : node.op;
  const measure: Measure = (call, hopeful) => aggregator.measure(name, call, hopeful);
  const centred: Centred = (spread) => aggregator.centred(name, spread);
  const whole = (sql: string): Written => ({ sql: dialect.convert(sql, "int", "int"), kind: "int" });
  const center = (sql: string): Written => ({
    sql: isTemporalType(x.type) ? nearestMicrosecond(step.scope, sql) : sql,
    kind: "double",
  });
  switch (node.op) {
    case "rowCount":
      return whole(measure("count(*)"));
    case "count":
      return whole(measure(`count(${x.sql})`));
    case "nUnique":
      return whole(distinctCount(step, aggregator, measure));
    case "sum":
      return total(step, measure);
    case "mean":
      return center(mean(step, measure));
    case "variance":
      return { sql: variance(step, node.ddof, measure, centred), kind: "double" };
    case "sd":
      return { sql: `sqrt(${variance(step, node.ddof, measure, centred)})`, kind: "double" };
    case "quantile":
      return center(quantile(aggregator, step.as(x, "double"), node.p, node.type, spills));
    case "min":
    case "max":
      return throughExtreme(dialect, x, (key) => measure(`${node.op}(${key})`));
    case "first":
    case "last":
      return endValue(node.op, node.missing === "skip", step, aggregator, measure);
    case "cor":
      return { sql: correlation(step, aggregator, measure, centred), kind: "double" };
    case "weightedMean":
      return { sql: weightedMean(step, aggregator, measure), kind: "double" };
  }
}

/** Whether no row that `measure` covers has a missing value in any of `values`. */
export function noneMissing(values: readonly Value[], measure: Measure): string {
  return `(${values.map(({ sql }) => `${measure(`count(${sql})`)} = ${measure("count(*)")}`).join(" AND ")})`;
}

/** The step's args belong to the aggregator's rows, and its scope is the aggregator's. */
export function writeAggregate(node: Aggregate, step: Step, aggregator: Aggregator, spills: boolean): Written {
  const result = skippingMissing(node, step, aggregator, spills);
  if (!("missing" in node) || node.missing === "skip") return result;
  const complete = noneMissing(step.args, (call) => aggregator.measure(node.op, call));
  if (node.missing === "error")
    return { ...result, sql: guarded(step.dialect, result.sql, `NOT ${complete}`, "missing") };
  return node.op === "first" || node.op === "last" ? result : { ...result, sql: onlyIf(complete, result.sql) };
}
