import { guarded } from "../query/guard.ts";
import { choose, type Value } from "../query/value.ts";
import { isFiniteSql, present } from "./numbers.ts";
import type { Measure, Step } from "./step.ts";

/**
 * An aggregate of the step's first arg as doubles, or of `careful` in its place. Where the engine gains by it, it is
 * tried first on the values as they are: if their sum is finite, then none was NaN or infinite.
 */
export function ofDoubles(
  step: Step,
  measure: Measure,
  name: string,
  careful: string = step.as(step.x, "double"),
): string {
  const { scope, dialect, x } = step;
  if (!x.loose || !dialect.takesShortcuts) return measure(`${name}(${careful})`);
  const unsafe = `NOT ${isFiniteSql(scope, `${name === "sum" ? name : "avg"}(${x.loose})`)}`;
  return measure(`${name}(${careful})`, guarded(dialect, `${name}(${x.loose})`, unsafe, "finite"));
}

/** The mean of the step's first arg. Where the sum of floats overflows, it is found from their scaled values. */
export function mean(step: Step, measure: Measure): string {
  const { scope, dialect, x } = step;
  const plain = ofDoubles(step, measure, "avg");
  if (!x.type.startsWith("float") || dialect.failsOutOfRange) return present(scope, plain);
  // The shortcut for the plain mean fails if it is not finite, so beside it the scaled one is never read.
  const unread = x.loose && dialect.takesShortcuts ? `avg(${x.loose})` : undefined;
  const scale = dialect.double(2 ** 64);
  const scaled = measure(`avg(${step.as(x, "double")} / ${scale})`, unread);
  return present(scope, choose([[isFiniteSql(scope, plain), plain]], `${scaled} * ${scale}`));
}

/** Whether no row that `measure` covers has a missing value in any of `values`. */
export function noneMissing(values: readonly Value[], measure: Measure): string {
  return `(${values.map(({ sql }) => `${measure(`count(${sql})`)} = ${measure("count(*)")}`).join(" AND ")})`;
}
