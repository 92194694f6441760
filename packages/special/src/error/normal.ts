import { productError } from "../precision/rounding-error.ts";
import { type Scaled, scaled } from "../precision/scaled.ts";
import { erfc } from "./erf.ts";
import { scaledErfc } from "./scaled-erfc.ts";

const SQRT1_2_ERROR = -4.833646656726457e-17;
const INVERSE_SQRT_2PI = 0.3989422804014327;

/** The standard normal density. */
export function normalDensity(z: number): Scaled {
  return scaled(INVERSE_SQRT_2PI, -0.5 * z * z, -0.5 * productError(z, z));
}

/** P(Z > z) for a standard normal Z. */
export function normalSf(z: number): number {
  const x = z * Math.SQRT1_2;
  const tail = 0.5 * erfc(x);
  if (!(z > 1 && z < 40)) return tail;
  // The tail magnifies the rounding of x by z^2; take that back to first order.
  return tail - tail * 2 * x * (productError(z, Math.SQRT1_2) + z * SQRT1_2_ERROR);
}

/** log P(Z > z) for a standard normal Z. */
export function normalLogSf(z: number): number {
  if (z < 0) return Math.log1p(-normalSf(-z));
  return Math.log(0.5 * scaledErfc(z * Math.SQRT1_2)) - 0.5 * z * z;
}
