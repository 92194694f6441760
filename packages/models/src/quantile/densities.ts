// The density of each row's response at its quantile, on which the standard errors rest (Koenker 2005, section 3.4).
import { normal } from "@ogive/distributions";
import { difference, largest } from "@ogive/fit/internal";
import { normalQuantile } from "@ogive/numeric";
import { quantilesInPlace, varianceOf } from "@ogive/numeric/internal";

/** Two lines this close, beside their usual distance, meet at the row. */
const TOUCHING = 1e-9;

/** Hall and Sheather's (1988) rule, halved until both neighbouring quantiles exist. */
export function bandwidth(tau: number, n: number): number {
  const z = normalQuantile(tau);
  let width = Math.cbrt((normalQuantile(0.975) ** 2 * 1.5 * normal().pdf(z) ** 2) / (2 * z * z + 1) / n);
  while (width >= Math.min(tau, 1 - tau)) width /= 2;
  return width;
}

/** From the heights of the lines at tau - width and tau + width (Hendricks and Koenker 1992). 0 where they meet or cross. */
export function localDensities(lower: Float64Array, upper: Float64Array, width: number): Float64Array {
  const gaps = difference(upper, lower);
  const highest = largest(lower);
  const rounding = TOUCHING * quantilesInPlace(gaps.map(Math.abs), [0.5])[0]! + 1e-13 * highest;
  for (let i = 0; i < gaps.length; i++) gaps[i] = gaps[i]! > rounding ? (2 * width) / gaps[i]! : 0;
  return gaps;
}

/** From the residuals near 0, by a normal kernel (Powell 1991). */
export function kernelDensities(residuals: Float64Array, tau: number, width: number): Float64Array {
  const [first, third] = quantilesInPlace(residuals.slice(), [0.25, 0.75]);
  const spread = Math.min(Math.sqrt(varianceOf(residuals)), (third! - first!) / 1.34);
  const kernel = normal().pdf;
  const sd = (normalQuantile(tau + width) - normalQuantile(tau - width)) * spread;
  return sd > 0 ? residuals.map((residual) => kernel(residual / sd) / sd) : residuals.map(() => 0);
}
