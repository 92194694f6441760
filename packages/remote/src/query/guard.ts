import { DATE_NUMBER_ADVICE } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Dialect } from "../dialects/dialect.ts";
import { choose, onlyIf } from "./value.ts";

// No statement that all the engines share raises an error. But all fail when they read a word as a number, and
// quote it, so a guard has them read the name of the problem.

const PROBLEMS = {
  missing: 'A statistic with { missing: "error" } found a missing value.',
  weights: "Weights must be finite and not negative.",
  finite: "A value is not finite.",
  narrow: "The values are too close together for their spread to be found without centring them.",
  magnitude: ("The values are too large or too small for the server to compute with them. " +
    "Multiply or divide them by a power of ten first, or collect the rows.") as string,
  overflow: "A whole number does not fit in 64 bits.",
  blurred: ("A column has integers too large and too close together for a double. " +
    'Subtract an offset first, or cast("float64") to accept the rounding.') as string,
  inexact: "Cannot convert a number to integer: it is past 2^53.",
  float32: "Cannot convert a number to float32: it is too large, so keep float64.",
  fractional: "Cannot convert a fraction to a whole number. Use round(), floor() or ceil() first.",
  date: `Cannot convert a small number to date. ${DATE_NUMBER_ADVICE}` as string,
  invalid:
    'Cannot read some text as the wanted type. Correct the text, or pass { invalid: "missing" } to make it missing.',
  century:
    ("A year of two digits from 30 to 68 could be in either century. Pass the first of the hundred years that two " +
      "digits stand for, as in { centuryStart: 1930 }.") as string,
  outside:
    'cut found a value in none of its intervals. Widen the edges, or pass { includeEnds: true } or { outside: "missing" }.',
  digits: ("A numeric column has whole numbers that float64 would round. " +
    "Open a view that casts it: to numeric(38, 0) to keep every digit, or to float8 to round them.") as string,
  level: "A value is not among the levels of its categorical.",
  pieces:
    "separate found text with too many or too few pieces, or that does not match. Correct it, or set tooFew or tooMany.",
  recode: "recode has no new value for one of the values. List it, or pass { otherwise }.",
  fixed: "toFixed cannot write more than 15 digits on the server. Ask for fewer decimals, or collect the rows first.",
  fraction: "plus takes a whole number of days, weeks, months, quarters or years.",
  calendar: 'There is no such date or time. Correct it, or pass { invalid: "missing" } to make it missing.',
  skipped: "A period of truncate begins at a time that the clocks skipped. Choose another period, or collect the rows.",
  ticks:
    "The times have too fine a fraction of a second for so long a window on this server. Truncate them to seconds first.",
  leftRepeated: "The join breaks its relationship: a key is repeated in the left frame.",
  rightRepeated: "The join breaks its relationship: a key is repeated in the right frame.",
  remainder: "mod cannot be exact on the server when the quotient is past 2^53.",
  zone: "A time lies outside the years for which the server knows time zones.",
} as const;

export type Problem = keyof typeof PROBLEMS;

/** `sql`, except that the whole query fails if `condition` holds in any row. The error quotes the text `culprit`. */
export function guarded(dialect: Dialect, sql: string, condition: string, problem: Problem, culprit?: string): string {
  const name = culprit ? dialect.concat([`'ogive_${problem} '`, culprit, "' ogive_end'"]) : `'ogive_${problem}'`;
  return onlyIf(`${dialect.parseOrFail(choose([[condition, name]], "'0'"))} = 0`, sql);
}

/** What DuckDB and PostgreSQL say when they notice for themselves. */
const OUT_OF_RANGE = /\b(?:VAR|STDDEV)\w* (?:for \w )?is out of range|value out of range: (?:over|under)flow/;

/** The error that a guard stands for, if an engine's message came from one. */
export function guardError(message: string): RangeError | undefined {
  if (OUT_OF_RANGE.test(message)) return new RangeError(PROBLEMS.magnitude);
  const [, problem = "", culprit] = /(?:string|integer:) ['"]ogive_(\w+)(?: (.*?) ogive_end)?/.exec(message) ?? [];
  if (!Object.hasOwn(PROBLEMS, problem)) return undefined;
  return new RangeError(PROBLEMS[problem as Problem] + (culprit ? ` One such value is ${quoted(culprit)}.` : ""));
}

/** The error of a guard whose condition was checked on a query's result. */
export function problemError(problem: Problem): RangeError {
  return new RangeError(PROBLEMS[problem]);
}
