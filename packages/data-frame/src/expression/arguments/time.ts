import { checkOptions } from "@ogive/numeric/internal";
import { isPlainObject } from "../../column/equal.ts";
import { invalidPolicy, type InvalidOptions } from "../../column/invalid.ts";
import { checkReadingPattern } from "../../time/read-time.ts";
import { checkTimeSpan } from "../../time/time-span.ts";
import { checkTimeUnit, TIME_UNITS, type TimePart, type TimeUnit } from "../../time/time-units.ts";
import { checkTimeZone, type TimeZoneOptions } from "../../time/time-zone.ts";
import { checkPeriod } from "../../time/truncate-time.ts";
import { checkCenturyStart, type CenturyOptions } from "../../time/two-digit-year.ts";
import type { Operand } from "../expr-base.ts";
import type { Operation } from "../node.ts";

/** Amounts of time by unit, such as `{ months: 1, days: -2 }`. The longest unit is added first. */
export type Period<B = number> = { readonly [U in TimeUnit | `${TimeUnit}s`]?: Operand<B> };

export function zoneOption(options: TimeZoneOptions, method: string): string | undefined {
  checkOptions(options, ["timeZone"], method);
  return checkTimeZone(options);
}

export function partOperation(part: TimePart, options: TimeZoneOptions = {}): Operation {
  return { op: "timePart", part, timeZone: zoneOption(options, part) };
}

export function truncateOperation(period: unknown, options: TimeZoneOptions): Operation {
  return {
    op: "truncate",
    ...checkPeriod(checkTimeSpan(period, "truncate")),
    timeZone: zoneOption(options, "truncate"),
  };
}

export function toDateOperation(
  format: string | undefined,
  options: TimeZoneOptions & CenturyOptions & InvalidOptions,
): Operation {
  checkOptions(options, ["timeZone", "centuryStart", "invalid"], "toDate");
  const pattern = format === undefined ? format : checkReadingPattern(format);
  return {
    op: "toDate",
    format: pattern,
    timeZone: checkTimeZone(options),
    centuryStart: checkCenturyStart(options),
    invalid: invalidPolicy(options.invalid),
  };
}

/** The arguments of `plus`, in either of its forms, as one move for each unit, the longest first. */
export function plusOperations(
  amount: unknown,
  second: unknown,
  third?: TimeZoneOptions,
): [Operation, size: unknown][] {
  const [period, options = {}] = isPlainObject(amount)
    ? [Object.entries(amount), second as TimeZoneOptions]
    : [[[second, amount]], third];
  const timeZone = zoneOption(options, "plus");
  return period
    .map(([unit, size]) => ({ unit: checkTimeUnit(unit), size }))
    .sort((a, b) => TIME_UNITS.indexOf(a.unit) - TIME_UNITS.indexOf(b.unit))
    .map(({ unit, size }) => [{ op: "plus", unit, timeZone }, size]);
}
