import type { Dialect } from "../dialects/dialect.ts";
import { choose, onlyIf } from "./value.ts";

// No statement that all the engines share raises an error. But all fail when they read a word as a number, and
// quote it, so a guard has them read the name of the problem.

const PROBLEMS = {
  missing: 'A statistic with { missing: "error" } found a missing value.',
  weights: "Weights must be finite and not negative.",
  finite: "A value is not finite.",
  overflow: "A whole number does not fit in 64 bits.",
  inexact: "Cannot convert a number to integer: it is past 2^53.",
  invalid: 'A conversion with { invalid: "error" } found text that it cannot read.',
  level: "A value is not among the levels of its categorical.",
  recode: "recode has no new value for one of the values. List it, or pass { otherwise }.",
  fraction: "plus takes a whole number of days, weeks, months, quarters or years.",
  remainder: "mod cannot be exact on the server when the quotient is past 2^53.",
  zone: "A time lies outside the years for which the server knows time zones.",
} as const;

export type Problem = keyof typeof PROBLEMS;

/** `sql`, except that the whole query fails if `condition` holds in any row. */
export function guarded(dialect: Dialect, sql: string, condition: string, problem: Problem): string {
  const word = choose([[condition, `'ogive_${problem}'`]], "'0'");
  return onlyIf(`${dialect.parseOrFail(word)} = 0`, sql);
}

/** The error that a guard stands for, if an engine's message came from one. */
export function guardError(message: string): RangeError | undefined {
  const problem = /(?:string|integer:) ['"]ogive_(\w+)/.exec(message)?.[1];
  return problem && Object.hasOwn(PROBLEMS, problem) ? new RangeError(PROBLEMS[problem as Problem]) : undefined;
}
