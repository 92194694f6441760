import { meanOf } from "@ogive/numeric/internal";

/** The residuals from a least squares line through time. */
export function detrended(values: Float64Array): Float64Array {
  const n = values.length;
  const mean = meanOf(values);
  const middle = (n - 1) / 2;
  const slope = meanOf(values.map((value, t) => (value - mean) * (t - middle))) / ((n * n - 1) / 12);
  return values.map((value, t) => value - mean - slope * (t - middle));
}
