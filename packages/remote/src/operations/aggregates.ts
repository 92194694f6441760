import { type AggregateOperations, isTemporalType, type NodeOf } from "@ogive/data-frame/internal";
import { PEERS } from "../query/grouping.ts";
import { guarded } from "../query/guard.ts";
import type { Scope } from "../query/scope.ts";
import { allPresent, choose, countIf, groupKey, isExact, literalSql, onlyIf, sortKey } from "../query/value.ts";
import { toText } from "../translate/cast.ts";
import { throughExtreme } from "../translate/extremes.ts";
import { mean, ofDoubles } from "../translate/measure.ts";
import { nearestMicrosecond } from "../translate/microseconds.ts";
import { isFiniteSql, present } from "../translate/numbers.ts";
import { product } from "../translate/product.ts";
import { quantile } from "../translate/quantile.ts";
import { correlation, variance } from "../translate/spread.ts";
import {
  type AggregateStep,
  asBoolean,
  asDouble,
  asText,
  type Measure,
  type Step,
  type Written,
} from "../translate/step.ts";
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

/** The least of the values in the rows where the condition holds. */
function leastWhere({ dialect, x, measure }: AggregateStep, condition: string): Written {
  return throughExtreme(dialect, x, (key) => measure(`min(${onlyIf(condition, key)})`));
}

function nthValue(step: AggregateStep, { index, missing }: NodeOf<"nth">): Written {
  const { rows } = step.aggregator;
  const counter = `count(${missing === "skip" ? step.x.sql : "*"})`;
  const frame = "ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW";
  const position = rows.over("nth", counter, rows.rowOrder("nth"), frame);
  return leastWhere(
    step,
    index < 0 ? `${position} + ${-index - 1} = ${rows.over("nth", counter)}` : `${position} = ${index + 1}`,
  );
}

function atExtreme(step: AggregateStep, { op }: NodeOf<"minBy" | "maxBy">): Written {
  const { rows } = step.aggregator;
  const byKey = { sql: rows.scope.define(sortKey(step.dialect, step.y)), descending: op === "maxBy" };
  const position = rows.over(op, "row_number()", [byKey, ...rows.relation.order]);
  return leastWhere(step, `${position} = 1 AND (${step.y.sql} IS NOT NULL)`);
}

function mode(step: AggregateStep): Written {
  const { rows } = step.aggregator;
  const frequency = rows.over("mode", `count(${step.x.sql})`, [{ sql: rows.scope.define(groupKey(step.x)) }], PEERS);
  return leastWhere(step, `${frequency} = ${rows.over("mode", `max(${frequency})`)}`);
}

function joinText(step: AggregateStep, { separator }: NodeOf<"joinText">): Written {
  const { dialect, x, measure } = step;
  const { rows, collapses } = step.aggregator;
  const order = rows.rowOrder("joinText");
  const text = rows.scope.short(toText({ ...step, scope: rows.scope }, x));
  const inOrder = (call: string) =>
    rows.over("joinText", call, order, "ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING");
  const joined = collapses
    ? dialect.joinText(measure, text, dialect.text(separator), rows.over("joinText", "row_number()", order))
    : dialect.joinText(inOrder, text, dialect.text(separator));
  return asText(`coalesce(${joined}, ${dialect.text("")})`);
}

/** The number of rows in which the condition holds. */
function countWhere({ measure }: AggregateStep, condition: string): string {
  return `coalesce(${measure(countIf(condition))}, 0)`;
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
    product: (step) => asDouble(product(step, step.measure)),
    any: (step) => asBoolean(`(${countWhere(step, step.as(step.x, "boolean"))} > 0)`),
    all: (step) => asBoolean(`(${countWhere(step, step.dialect.not(step.as(step.x, "boolean")))} = 0)`),
    mean: (step) => asCenter(step, mean(step, step.measure)),
    variance: (step, { ddof }) => asDouble(variance(step, ddof, step.measure, step.centred)),
    sd: (step, { ddof }) => asDouble(`sqrt(${variance(step, ddof, step.measure, step.centred)})`),
    quantile: (step, { p, type }) =>
      asCenter(step, quantile(step.aggregator, step.as(step.x, "double"), p, type, step.spills)),
    min: extreme,
    max: extreme,
    minBy: atExtreme,
    maxBy: atExtreme,
    mode,
    first: endValue,
    last: endValue,
    nth: nthValue,
    cor: (step) => asDouble(correlation(step, step.aggregator, step.measure, step.centred)),
    weightedMean: (step) => asDouble(weightedMean(step)),
    joinText,
    list: { reason: "list makes a column of lists, so it", advice: "Use joinText, or collect the rows first." },
    aggregate: {
      reason: "aggregate calls a JavaScript function, so it",
      advice: "Use expression methods, or collect the rows first.",
    },
  };
}
