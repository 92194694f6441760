import { checkInteger, checkOptions, checkString } from "@ogive/numeric/internal";
import { invalidPolicy, type InvalidOptions } from "../../column/invalid.ts";
import { checkReadingPattern } from "../../time/read-time.ts";
import { checkTimeZone, type TimeZoneOptions } from "../../time/time-zone.ts";
import { checkCenturyStart, type CenturyOptions } from "../../time/two-digit-year.ts";
import type { NullOf } from "../../types/row.ts";
import { derive, type ExprOf, type Operand } from "../expr-base.ts";
import type { Expr } from "../expr.ts";
import type { Pattern } from "../../operations/text.ts";
import type { Scalar } from "../scalar.ts";
import { RecodeMethods } from "./recode.ts";

type Text = string | null;

function patternOf({ source, flags }: RegExp): Pattern {
  return { source, flags };
}

export class TextMethods<out T> extends RecodeMethods<T> {
  /** The text in lower case. */
  lower<A extends Text>(this: ExprOf<A>): Expr<string | NullOf<A>> {
    return derive(this, { op: "lower" });
  }

  /** The text in upper case. */
  upper<A extends Text>(this: ExprOf<A>): Expr<string | NullOf<A>> {
    return derive(this, { op: "upper" });
  }

  /** The text without white space at its ends. */
  trim<A extends Text>(this: ExprOf<A>): Expr<string | NullOf<A>> {
    return derive(this, { op: "trim" });
  }

  /** The number of code points in the text. */
  length<A extends Text>(this: ExprOf<A>): Expr<number | NullOf<A>> {
    return derive(this, { op: "length" });
  }

  /** Whether the text holds a string, taken literally, or matches a regular expression. */
  contains<A extends Text, B extends Text = never>(
    this: ExprOf<A>,
    part: Operand<B> | RegExp,
  ): Expr<boolean | NullOf<A | B>> {
    return part instanceof RegExp
      ? derive(this, { op: "matches", pattern: patternOf(part) })
      : derive(this, { op: "contains" }, part);
  }

  /** Whether the text begins with a string. */
  startsWith<A extends Text, B extends Text>(this: ExprOf<A>, prefix: Operand<B>): Expr<boolean | NullOf<A | B>> {
    return derive(this, { op: "startsWith" }, prefix);
  }

  /** Whether the text ends with a string. */
  endsWith<A extends Text, B extends Text>(this: ExprOf<A>, suffix: Operand<B>): Expr<boolean | NullOf<A | B>> {
    return derive(this, { op: "endsWith" }, suffix);
  }

  /** Replaces every occurrence of a string. A regular expression works as in JavaScript, with its `g` flag and `$1`. */
  replace<A extends Text>(this: ExprOf<A>, pattern: string | RegExp, replacement: string): Expr<string | NullOf<A>> {
    const sought = pattern instanceof RegExp ? patternOf(pattern) : checkString(pattern, "pattern");
    return derive(this, { op: "replace", pattern: sought, replacement: checkString(replacement, "replacement") });
  }

  /** The code points from `start` up to `end`. A negative position counts from the end. */
  slice<A extends Text>(this: ExprOf<A>, start: number, end?: number): Expr<string | NullOf<A>> {
    return derive(this, {
      op: "slice",
      start: checkInteger(start, "start"),
      end: end === undefined ? end : checkInteger(end, "end"),
    });
  }

  /** The text followed by each part, which may be of any type. It is missing where any part is. */
  concat<A extends Text, P extends Operand<Scalar>[]>(
    this: ExprOf<A>,
    ...parts: P
  ): Expr<string | NullOf<A | { [K in keyof P]: P[K] extends ExprOf<infer B> ? B : P[K] }[number]>> {
    return derive(this, { op: "concat" }, ...parts);
  }

  /**
   * Reads dates written in a format of strftime codes, or ISO 8601 dates if none is given. A format with a time of
   * day gives a `datetime`. Text that does not fit is an error, unless `invalid` is `"missing"`.
   *
   * @example
   * dataFrame({ d: ["31/01/2024"] }).mutate((c) => ({ d: c.d.toDate("%d/%m/%Y").month() })); // => { d: [1] }
   */
  toDate(
    this: ExprOf<Text>,
    format?: string,
    options: TimeZoneOptions & CenturyOptions & InvalidOptions = {},
  ): Expr<Date | null> {
    checkOptions(options, ["timeZone", "centuryStart", "invalid"], "toDate");
    const pattern = format === undefined ? format : checkReadingPattern(format);
    return derive(this, {
      op: "toDate",
      format: pattern,
      timeZone: checkTimeZone(options),
      centuryStart: checkCenturyStart(options),
      invalid: invalidPolicy(options.invalid),
    });
  }
}
