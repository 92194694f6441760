import type { Factor } from "./factor.ts";
import { combineColumns } from "./linear-predictor.ts";

const ESTIMABLE = 1e-7;

/**
 * How far each row is from the linear relation that made a column aliased in the `n` rows of `factor`. It is 0 within
 * rounding error, and where a value is missing. Only rows that keep every relation have an estimable prediction.
 */
export function departures(
  { kept, r }: Factor,
  { column, combination }: Factor["aliases"][number],
  columns: readonly Float64Array[],
  n: number,
): Float64Array {
  const actual = columns[column]!;
  const earlier = kept.slice(0, combination.length).map((j) => columns[j]!);
  const expected = combineColumns(earlier, combination, undefined, new Float64Array(actual.length));
  const spread = combination.reduce((sum, weight, k) => sum + Math.abs(weight * r.data[k * (r.cols + 1)]!), 0);
  return expected.map((value, i) => {
    const departure = actual[i]! - value;
    return Math.abs(departure) > ESTIMABLE * (Math.abs(value) + spread / Math.sqrt(n)) ? departure : 0;
  });
}
