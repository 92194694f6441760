import { isMissingValue, quoted } from "../column/value-text.ts";
import { dateOfTime, timeOfDate } from "../time/microseconds.ts";

/** A single value. */
export type Scalar = number | bigint | boolean | string | Date | null;

/** A copy of a single value, with null for any kind of missing. */
export function toScalar(value: unknown, what: string): Scalar {
  if (value === undefined) throw new TypeError(`${what} is undefined. For a missing value, write null.`);
  if (isMissingValue(value)) return null;
  if (value instanceof Date) return dateOfTime(timeOfDate(value));
  if (typeof value === "object" || typeof value === "function" || typeof value === "symbol") {
    throw new TypeError(`${what} must be an expression or a single value, not ${quoted(value)}.`);
  }
  if (typeof value === "bigint" && BigInt.asIntN(64, value) !== value)
    throw new RangeError(`${what} does not fit in 64 bits.`);
  return value as Scalar;
}
