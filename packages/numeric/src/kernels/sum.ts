import { additionError, corrected, correctedQuotient } from "./error-free.ts";

/** Scaling by this power of two is exact, and keeps the total of any array of finite doubles finite. */
export const OVERFLOW_GUARD: number = 2 ** -64;

/** A total that came out infinite or NaN: either some value is, or finite values overflowed on the way. */
function unboundedSum(values: Float64Array, divisor: number): number {
  let special = 0;
  for (let i = 0; i < values.length && special === special; i++)
    if (!Number.isFinite(values[i]!)) special += values[i]!;
  if (special !== 0) return special;
  const scaled = values.map((value) => value * OVERFLOW_GUARD);
  return sumOver(scaled, 0, scaled.length, divisor) / OVERFLOW_GUARD;
}

/**
 * Sum2 of Ogita, Rump and Oishi (2005): as accurate as adding in twice the precision. Values are added in pairs
 * first, which halves the chain of additions that must wait for each other.
 */
function sumOver(values: Float64Array, start: number, end: number, divisor: number): number {
  const odd = (end - start) & 1;
  let total = odd ? values[start]! : 0;
  let error = 0;
  for (let i = start + odd; i < end; i += 2) {
    const first = values[i]!;
    const second = values[i + 1]!;
    const pair = first + second;
    const next = total + pair;
    error += additionError(first, second, pair) + additionError(total, pair, next);
    total = next;
  }
  if (!Number.isFinite(total)) return unboundedSum(values.subarray(start, end), divisor);
  return divisor === 1 ? corrected(total, error) : correctedQuotient(total, error, divisor);
}

/** The compensated sum of `values[start..end)`. NaN propagates. */
export function sumOf(values: Float64Array, start = 0, end: number = values.length): number {
  return sumOver(values, start, end, 1);
}

/** The mean of `values[start..end)`; NaN for no values. NaN propagates. */
export function meanOf(values: Float64Array, start = 0, end: number = values.length): number {
  return sumOver(values, start, end, end - start);
}
