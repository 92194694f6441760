import { checkOptions } from "@ogive/numeric/internal";
import { isPlainObject } from "../column/equal.ts";
import { invalidPolicy, type InvalidOptions } from "../column/invalid.ts";
import { TIME_FIELDS } from "../kernels/make-time.ts";
import { checkTimeZone, type TimeZoneOptions } from "../time/time-zone.ts";
import { toNode, type ExprOf, type Operand } from "./expr-base.ts";
import { Expr } from "./expr.ts";
import { recorded } from "./recording.ts";

type Field = Operand<number | bigint | null>;

/** A time is missing only if one of the fields `P` can be, or if its options say so. */
type Made<P extends readonly unknown[]> = Expr<Date | MissingFrom<P[number]>>;
type MissingFrom<F> =
  F extends ExprOf<infer T>
    ? null extends T
      ? null
      : never
    : F extends null
      ? null
      : F extends { readonly invalid?: infer I }
        ? "missing" extends I
          ? null
          : never
        : never;

function timeFrom(method: string, fields: readonly string[], given: unknown[], known: string[]): Expr<never> {
  const options: TimeZoneOptions & InvalidOptions = isPlainObject(given.at(-1)) ? given.pop()! : {};
  checkOptions(options, known, method);
  if (given.at(-1) === undefined) given.pop();
  if (given.length < 3 || given.length > fields.length)
    throw new TypeError(`${method} takes ${fields.join(", ")}, but got ${given.length} of them.`);
  const args = fields.map((field, i) => toNode(i < given.length ? given[i] : 0, `The ${field} of ${method}`));
  return recorded(
    new Expr({ op: "makeTime", timeZone: checkTimeZone(options), invalid: invalidPolicy(options.invalid), args }),
  );
}

/**
 * The date of a year, a month from 1 and a day. One that the calendar lacks is an error, unless `invalid` is `"missing"`.
 *
 * @example
 * dataFrame({ y: [2024], m: [2] }).mutate((c) => ({ d: makeDate(c.y, c.m, 29).format("%F") })).col("d"); // => ["2024-02-29"]
 */
export function makeDate<const P extends [year: Field, month: Field, day: Field, options?: InvalidOptions]>(
  ...fields: P
): Made<P> {
  return timeFrom("makeDate", TIME_FIELDS.slice(0, 3), fields, ["invalid"]);
}

type Clock = [] | [hour: Field] | [hour: Field, minute: Field] | [hour: Field, minute: Field, second: Field];

/**
 * The instant at which the clocks of `timeZone` show a year, month, day, hour, minute and second. The last three default
 * to 0, and the second may have a fraction. A time that no clock shows is an error, unless `invalid` is `"missing"`.
 *
 * @example
 * const shifts = dataFrame({ hour: [9] });
 * shifts.mutate((c) => ({ t: makeDateTime(2024, 7, 1, c.hour, 30, { timeZone: "Europe/Paris" }) })).col("t"); // => ["2024-07-01T07:30:00.000Z"]
 */
export function makeDateTime<
  const P extends [
    year: Field,
    month: Field,
    day: Field,
    ...Clock,
    ...([] | [options: TimeZoneOptions & InvalidOptions]),
  ],
>(...fields: P): Made<P> {
  return timeFrom("makeDateTime", TIME_FIELDS, fields, ["timeZone", "invalid"]);
}
