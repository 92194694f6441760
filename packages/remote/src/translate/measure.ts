import { guarded } from "../query/guard.ts";
import { isFiniteSql } from "./numbers.ts";
import type { Step } from "./step.ts";

/** Gives the name of an aggregate call's result, over a group or over a window. */
export type Measure = (call: string, hopeful?: string) => string;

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
