import { type AggregateOperations, isTemporalType, type NodeOf } from "@ogive/data-frame/internal";
import { guarded } from "../query/guard.ts";
import type { Scope } from "../query/scope.ts";
import { allPresent, choose, groupKey, isExact, literalSql, onlyIf } from "../query/value.ts";
import { throughExtreme } from "../translate/extremes.ts";
import { mean, ofDoubles } from "../translate/measure.ts";
import { nearestMicrosecond } from "../translate/microseconds.ts";
import { isFiniteSql, present } from "../translate/numbers.ts";
import { quantile } from "../translate/quantile.ts";
import { correlation, variance } from "../translate/spread.ts";
import { type AggregateStep, asDouble, type Measure, type Step, type Written } from "../translate/step.ts";
import { withoutWrapping } from "./arithmetic.ts";
import type { SqlOf } from "./entry.ts";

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

function weightedMean(step: AggregateStep): string {
  const x = step.as(step.x, "double");
  const weight = checkedWeight(step.aggregator.rows.scope, step.as(step.y, "double"), [x]);
  const { measure } = step;
  const sum = measure(`sum(${onlyIf(`${weight} > 0`, `${weight} * ${x}`)})`);
  return present(step.scope, step.dialect.divide(sum, measure(`sum(${weight})`)));
}

function distinctCount({ dialect, x, aggregator: { rows, collapses }, measure }: AggregateStep): string {
  if (collapses) return measure(dialect.countDistinct(groupKey(x)));
  const rank = rows.over("nUnique", "dense_rank()", [{ sql: groupKey(x) }]);
  return `coalesce(${measure(`max(${onlyIf(`${x.sql} IS NOT NULL`, rank)})`)}, 0)`;
}

function endValue(step: AggregateStep, { op, missing }: NodeOf<"first" | "last">): Written {
  const { dialect, x, measure } = step;
  const { rows } = step.aggregator;
  const position = rows.over(op, "row_number()", rows.rowOrder(op));
  const eligible = missing === "skip" ? onlyIf(`${x.sql} IS NOT NULL`, position) : position;
  const end = rows.over(op, `${op === "first" ? "min" : "max"}(${eligible})`);
  return throughExtreme(dialect, x, (key) => measure(`max(${onlyIf(`${position} = ${end}`, key)})`));
}

function extreme({ dialect, x, measure }: AggregateStep, { op }: NodeOf<"min" | "max">): Written {
  return throughExtreme(dialect, x, (key) => measure(`${op}(${key})`));
}

function asCount({ dialect }: Step, sql: string): Written {
  return { sql: dialect.convert(sql, "int", "int"), kind: "int" };
}

function asCenter({ scope, x }: Step, sql: string): Written {
  return asDouble(isTemporalType(x.type) ? nearestMicrosecond(scope, sql) : sql);
}

export function aggregateSql(): SqlOf<AggregateOperations> {
  return {
    rowCount: (step) => asCount(step, step.aggregator.measure("count", "count(*)")),
    count: (step) => asCount(step, step.measure(`count(${step.x.sql})`)),
    nUnique: (step) => asCount(step, distinctCount(step)),
    sum: (step) => total(step, step.measure),
    mean: (step) => asCenter(step, mean(step, step.measure)),
    variance: (step, { ddof }) => asDouble(variance(step, ddof, step.measure, step.centred)),
    sd: (step, { ddof }) => asDouble(`sqrt(${variance(step, ddof, step.measure, step.centred)})`),
    quantile: (step, { p, type }) =>
      asCenter(step, quantile(step.aggregator, step.as(step.x, "double"), p, type, step.spills)),
    min: extreme,
    max: extreme,
    first: endValue,
    last: endValue,
    cor: (step) => asDouble(correlation(step, step.aggregator, step.measure, step.centred)),
    weightedMean: (step) => asDouble(weightedMean(step)),
  };
}
