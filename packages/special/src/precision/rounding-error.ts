import { additionError, productError as errorOfProduct } from "@ogive/numeric/internal";

/** A number held as the unevaluated sum of two doubles, `low` being the rounding error of `high`. */
export interface Extended {
  readonly high: number;
  readonly low: number;
}

/** What rounding took from `a + b`. */
export function sumError(a: number, b: number): number {
  return additionError(a, b, a + b);
}

/** What rounding took from `a * b`, or 0 where a factor is too large to tell. */
export function productError(a: number, b: number): number {
  const error = errorOfProduct(a, b, a * b);
  return Number.isFinite(error) ? error : 0;
}

/** What rounding took from `a / b`. */
export function quotientError(a: number, b: number): number {
  const quotient = a / b;
  return (a - quotient * b - productError(quotient, b)) / b;
}
