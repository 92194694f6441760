import type { Factor } from "./factor.ts";
import { combineColumns } from "./linear-predictor.ts";

const ESTIMABLE = 1e-7;

/**
 * How far each row is from the linear relation that made a column aliased in the `n` rows of `factor`. It is 0 within
 * rounding error, and where a value is missing. Only rows that keep every relation have an estimable prediction.
 */
export function departures(
  factor: Factor,
  { column, combination }: Factor["aliases"][number],
  columns: readonly Float64Array[],
  n: number,
): Float64Array {
  const actual = columns[column]!;
  const earlier = factor.kept.slice(0, combination.length).map((j) => columns[j]!);
  const expected = combineColumns(earlier, combination, undefined, new Float64Array(actual.length));
  const { relative, absolute } = departureRounding(factor, combination, n);
  return expected.map((value, i) => {
    const departure = actual[i]! - value;
    return Math.abs(departure) > relative * Math.abs(value) + absolute ? departure : 0;
  });
}

/** How far a value may be from what that combination gives for it, through rounding alone. */
export function departureRounding(
  { r }: Factor,
  combination: Float64Array,
  n: number,
): { relative: number; absolute: number } {
  const spread = combination.reduce((sum, weight, k) => sum + Math.abs(weight * r.data[k * (r.cols + 1)]!), 0);
  return { relative: ESTIMABLE, absolute: (ESTIMABLE * spread) / Math.sqrt(Math.max(n, 1)) };
}
