import { checkOptions } from "@ogive/numeric/internal";
import { isPlainObject } from "../../column/equal.ts";
import { checkTimePattern } from "../../time/time-pattern.ts";
import { checkTimeUnit, TIME_UNITS, type TimePart, type TimeUnit } from "../../time/time-units.ts";
import { checkTimeZone, type TimeZoneOptions } from "../../time/time-zone.ts";
import type { NullOf } from "../../types/row.ts";
import { derive, type ExprOf, type Operand } from "../expr-base.ts";
import type { Expr } from "../expr.ts";
import { TextMethods } from "./text.ts";

type Time = Date | null;

/** Amounts of time by unit, such as `{ months: 1, days: -2 }`. The longest unit is added first. */
export type Period<B = number> = { readonly [U in TimeUnit | `${TimeUnit}s`]?: Operand<B> };

function zoneOption(options: TimeZoneOptions, method: string): string | undefined {
  checkOptions(options, ["timeZone"], method);
  return checkTimeZone(options);
}

function field<T>(self: ExprOf<Time>, part: TimePart, options: TimeZoneOptions = {}): Expr<T> {
  return derive(self, { op: "timePart", part, timeZone: zoneOption(options, part) });
}

export class TimeMethods<out T> extends TextMethods<T> {
  /** The year. */
  year<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return field(this, "year", options);
  }

  /** The quarter of the year, from 1 to 4. */
  quarter<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return field(this, "quarter", options);
  }

  /** The month, from 1 to 12. */
  month<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return field(this, "month", options);
  }

  /** The day of the month, from 1. */
  day<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return field(this, "day", options);
  }

  /** The day of the week, from 1 for Monday to 7 for Sunday. */
  weekday<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return field(this, "weekday", options);
  }

  /** The hour, from 0 to 23. */
  hour<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return field(this, "hour", options);
  }

  /** The minute, from 0 to 59. */
  minute<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return field(this, "minute", options);
  }

  /** The whole second, from 0 to 59. */
  second<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return field(this, "second", options);
  }

  /** The start of the year, month or other period that the time is in. A week begins on Monday. */
  truncate<A extends Time>(
    this: ExprOf<A>,
    unit: TimeUnit | `${TimeUnit}s`,
    options: TimeZoneOptions = {},
  ): Expr<Date | NullOf<A>> {
    return derive(this, { op: "truncate", unit: checkTimeUnit(unit), timeZone: zoneOption(options, "truncate") });
  }

  /**
   * The time as text, in a format of strftime codes.
   *
   * @example
   * dataFrame({ t: [new Date(0)] }).mutate((c) => ({ t: c.t.format("%d %b %Y") })); // => { t: ["01 Jan 1970"] }
   */
  format<A extends Time>(this: ExprOf<A>, format: string, options: TimeZoneOptions = {}): Expr<string | NullOf<A>> {
    return derive(this, { op: "format", format: checkTimePattern(format), timeZone: zoneOption(options, "format") });
  }

  /**
   * Moves the time. Days and longer units keep the time on the zone's clocks, and a month after 31 January is the last
   * day of February.
   *
   * @example
   * dataFrame({ t: [new Date("2024-01-31")] }).mutate((c) => ({ t: c.t.plus(1, "month").day() })); // => { t: [29] }
   */
  plus<A extends Time, B extends number | null>(
    this: ExprOf<A>,
    amount: Operand<B>,
    unit: TimeUnit | `${TimeUnit}s`,
    options?: TimeZoneOptions,
  ): Expr<Date | NullOf<A | B>>;
  plus<A extends Time, B extends number | null = number>(
    this: ExprOf<A>,
    period: Period<B>,
    options?: TimeZoneOptions,
  ): Expr<Date | NullOf<A | B>>;
  plus(this: ExprOf<Time>, amount: unknown, second?: unknown, third?: TimeZoneOptions): Expr<Time> {
    const [period, options = {}] = isPlainObject(amount)
      ? [Object.entries(amount), second as TimeZoneOptions]
      : [[[second, amount]], third];
    const timeZone = zoneOption(options, "plus");
    return period
      .map(([unit, size]) => ({ unit: checkTimeUnit(unit), size }))
      .sort((a, b) => TIME_UNITS.indexOf(a.unit) - TIME_UNITS.indexOf(b.unit))
      .reduce((time, { unit, size }) => derive(time, { op: "plus", unit, timeZone }, size), this as Expr<Time>);
  }

  /** The days from `origin` to this time, with a fraction for times of day. In a zone, its clocks are compared. */
  daysSince<A extends Time, B extends Time = never>(
    this: ExprOf<A>,
    origin: Operand<B> | string,
    options: TimeZoneOptions = {},
  ): Expr<number | NullOf<A | B>> {
    return derive(this, { op: "daysSince", timeZone: zoneOption(options, "daysSince") }, origin);
  }
}
