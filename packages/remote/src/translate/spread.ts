import type { Dialect } from "../dialects/dialect.ts";
import type { Aggregator, Partition } from "../query/grouping.ts";
import { guarded } from "../query/guard.ts";
import { allPresent, isExact, onlyIf } from "../query/value.ts";
import { mean, ofDoubles } from "./measure.ts";
import { isFiniteSql, present } from "./numbers.ts";
import type { Centred, Measure, Step } from "./step.ts";

// An engine's variance loses a digit for each power of ten by which the values exceed their spread. Measuring them from
// their least mends that, at the cost of a second pass, so the plain aggregate is tried first.

/** Below this ratio of the spread to the values, fewer than about eleven digits would be right. */
const NARROW = 1e-5;

function isNarrow({ dialect }: Step, variance: string, least: string, most: string): string {
  return `(sqrt(abs(${variance})) / ${dialect.double(NARROW)} < abs(${most}) AND (${variance} <> 0 OR ${least} < ${most}))`;
}

/** Whether sums of the deviations to the power `degree` could overflow or underflow, which not every engine notices. */
function isExtreme({ dialect }: Step, least: string, most: string, degree: 2 | 4): string {
  const [range, limit] = [`(${most} - ${least})`, 10 ** (280 / degree)];
  return `(${range} > ${dialect.double(limit)} OR (${range} > 0 AND ${range} < ${dialect.double(1 / limit)}))`;
}

/** `sql`, unless rounding the step's integers past 2^53 leaves under six digits of their range. */
function unblurred(step: Step, measure: Measure, sql: string): string {
  const conditions = step.args.filter(isExact).map((x) => {
    const [least, most] = [measure(`min(${x.sql})`), measure(`max(${x.sql})`)];
    return `(${least} < ${most} AND ${isBlurred(step.dialect, least, most)})`;
  });
  return conditions.length > 0 ? guarded(step.dialect, sql, conditions.join(" OR "), "blurred") : sql;
}

/** Whether doubles keep under six digits of the range between two integers. */
function isBlurred(dialect: Dialect, least: string, most: string): string {
  const [low, high] = [least, most].map((end) => dialect.convert(end, "int", "double"));
  return `(abs(${high}) >= ${dialect.double(2 ** 53)} AND ${high} - ${low} < abs(${high}) * ${dialect.double(1e6 / 2 ** 53)})`;
}

/** An engine may fail at an infinite value, so the variance never sees one. The mean tells if there was any. */
export function variance(step: Step, ddof: number, measure: Measure, centred: Centred): string {
  const { scope, dialect, x } = step;
  const all = step.as(x, "double");
  const mayBeInfinite = x.type.startsWith("float");
  const finite = mayBeInfinite ? onlyIf(isFiniteSql(scope, x.loose ?? all), x.loose ?? all) : all;
  const n = dialect.convert(ofDoubles(step, measure, "count"), "int", "double");
  const aggregate = dialect.aggregates[ddof === 1 ? "sampleVariance" : "populationVariance"];
  const of = (name: string) => ofDoubles(step, measure, name, finite);
  const found = centred({
    aggregate,
    args: [finite],
    plain: () => of(aggregate),
    isNarrow: () => isNarrow(step, of(aggregate), of("min"), of("max")),
  });
  const spread = ddof === 1 ? found : dialect.divide(`(${found} * ${n})`, `(${n} - ${dialect.double(ddof)})`);
  const defined = ddof === 1 && dialect.aggregates.missingForOne ? [] : [`${n} > ${dialect.double(Math.max(0, ddof))}`];
  if (mayBeInfinite) defined.push(isFiniteSql(scope, mean(step, measure)));
  const result = defined.length > 0 ? onlyIf(defined.join(" AND "), spread) : spread;
  if (!mayBeInfinite) return present(scope, unblurred(step, measure, result));
  return present(scope, guarded(dialect, result, isExtreme(step, of("min"), of("max"), 2), "magnitude"));
}

export function correlation(step: Step, { rows }: Aggregator, measure: Measure, centred: Centred): string {
  const { scope, dialect } = step;
  const given = step.args.map((arg) => step.as(arg, "double"));
  const pair = given.map((x) => rows.scope.short(onlyIf(allPresent(given), x)));
  const ends = pair.map((x) => [measure(`min(${x})`), measure(`max(${x})`)] as const);
  const varies = ends.map(
    ([least, most]) => `${least} < ${most} AND ${isFiniteSql(scope, least)} AND ${isFiniteSql(scope, most)}`,
  );
  const finite = pair.map((x) => onlyIf(isFiniteSql(scope, x), x));
  const { correlation: aggregate, populationVariance } = dialect.aggregates;
  const r = centred({
    aggregate,
    args: finite,
    plain: () => measure(`${aggregate}(${finite.join(", ")})`),
    isNarrow: () =>
      finite.map((x, i) => isNarrow(step, measure(`${populationVariance}(${x})`), ...ends[i]!)).join(" OR "),
  });
  const extreme = ends.map(([least, most]) => isExtreme(step, least, most, 4)).join(" OR ");
  const bounded = `greatest(${dialect.double(-1)}, least(${dialect.double(1)}, ${r}))`;
  const checked = onlyIf(
    varies.join(" AND "),
    guarded(dialect, bounded, `${varies.join(" AND ")} AND (${extreme})`, "magnitude"),
  );
  return unblurred(step, measure, checked);
}

/** For a sliding window, which has its own least value in each row, and so has to gather its values to be centred. */
export function centredSliding({ scope, dialect }: Partition, measure: Measure): Centred {
  return ({ aggregate, args: [x], plain, isNarrow }) => {
    const [values, least] = [measure(dialect.arrays.collect(x!)), measure(`min(${x})`)];
    const hopeful = guarded(dialect, plain(), isNarrow(), "narrow");
    const result = scope.define(dialect.arrays.reduce(aggregate, [[values, (value) => `${value} - ${least}`]]));
    scope.addShortcut(values, "NULL", "narrow");
    scope.addShortcut(result, hopeful, "narrow");
    return result;
  };
}
