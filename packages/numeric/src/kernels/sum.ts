import { additionError, correctedQuotient } from "./error-free.ts";

/** Scaling by this power of two is exact, and keeps the total of any array of finite doubles finite. */
export const OVERFLOW_GUARD: number = 2 ** -64;

/** Sum2 of Ogita, Rump and Oishi (2005): as accurate as adding in twice the precision. */
function sumOver(values: Float64Array, start: number, end: number, divisor: number): number {
  let total = 0;
  let error = 0;
  for (let i = start; i < end; i++) {
    const value = values[i]!;
    const next = total + value;
    error += additionError(total, value, next);
    total = next;
  }
  if (Number.isFinite(total)) return correctedQuotient(total, error, divisor);
  const part = values.subarray(start, end);
  const special = part.reduce((sum, value) => (Number.isFinite(value) ? sum : sum + value), 0);
  if (special !== 0) return special;
  const scaled = part.map((value) => value * OVERFLOW_GUARD);
  return sumOver(scaled, 0, scaled.length, divisor) / OVERFLOW_GUARD;
}

/** The compensated sum of `values[start..end)`. NaN propagates. */
export function sumOf(values: Float64Array, start = 0, end: number = values.length): number {
  return sumOver(values, start, end, 1);
}

/** The mean of `values[start..end)`; NaN for no values. NaN propagates. */
export function meanOf(values: Float64Array, start = 0, end: number = values.length): number {
  return sumOver(values, start, end, end - start);
}
