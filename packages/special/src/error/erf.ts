import { real } from "@ogive/numeric/internal";
import stdlibErf from "@stdlib/math-base-special-erf";
import stdlibErfc from "@stdlib/math-base-special-erfc";
import stdlibErfcInv from "@stdlib/math-base-special-erfcinv";
import stdlibErfInv from "@stdlib/math-base-special-erfinv";

/**
 * The error function.
 *
 * @example
 * special.erf(1); // => 0.842700792949715
 */
export function erf(x: number): number {
  return stdlibErf(real(x, "x"));
}

/**
 * The complementary error function 1 - erf(x), with all its digits for large x.
 *
 * @example
 * special.erfc(10); // => 2.08848758376e-45
 */
export function erfc(x: number): number {
  return stdlibErfc(real(x, "x"));
}

/**
 * The x for which erf(x) = y; NaN outside [-1, 1].
 *
 * @example
 * special.erfInv(0.5); // => 0.476936276204
 */
export function erfInv(y: number): number {
  return stdlibErfInv(real(y, "y"));
}

/**
 * The x for which erfc(x) = y; NaN outside [0, 2].
 *
 * @example
 * special.erfcInv(1e-100); // => 15.0655747026
 */
export function erfcInv(y: number): number {
  const x = stdlibErfcInv(real(y, "y"));
  // stdlib is off by up to 50 units far in the tail, where one Newton step mends it.
  return y > 1e-308 && y < 1e-25 ? x + (stdlibErfc(x) / y - 1) / (2 * x) : x;
}
