import { productError } from "../precision/rounding-error.ts";
import { erfc } from "./erf.ts";

/** exp(x^2) erfc(x) for x >= 0, which does not underflow. */
export function scaledErfc(x: number): number {
  if (x < 25) return erfc(x) * Math.exp(x * x) * (1 + productError(x, x));
  // Abramowitz and Stegun 7.1.23.
  const step = 0.5 / (x * x);
  let series = 1;
  for (let k = 15; k > 0; k -= 2) series = 1 - k * step * series;
  return series / x / Math.sqrt(Math.PI);
}
