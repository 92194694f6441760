import { toFloat64, type Numbers } from "../arguments/numbers.ts";
import { pointwise } from "./pointwise.ts";

/**
 * A polynomial's value at `x`, or at each point of a sample. The constant comes first, as `polyfit` gives it.
 *
 * @example
 * polyval([1, 2, 3], 2); // => 17
 */
export function polyval(coefficients: Numbers, x: number): number;
export function polyval(coefficients: Numbers, x: Numbers): Float64Array;
export function polyval(coefficients: Numbers, x: number | Numbers): number | Float64Array {
  const terms = toFloat64(coefficients, "coefficients");
  const horner = (at: number): number => {
    let value = terms.at(-1) ?? 0;
    for (let power = terms.length - 2; power >= 0; power--) value = value * at + terms[power]!;
    return value;
  };
  return pointwise(horner)(x as Numbers);
}
