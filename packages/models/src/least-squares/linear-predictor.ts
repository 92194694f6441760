import { type Block, rowMajor, solveLower, transposed } from "@ogive/linalg/internal";

const BAND_ROWS = 1024;

/** Overwrites `result` with the offset plus the weighted sum of the columns, and returns it. */
export function combineColumns(
  columns: readonly Float64Array[],
  coefficients: ArrayLike<number>,
  offset: Float64Array | undefined,
  result: Float64Array,
): Float64Array {
  if (offset) result.set(offset);
  else result.fill(0);
  // A band of the result stays in the cache while every column is added to it.
  for (let start = 0; start < result.length; start += BAND_ROWS) {
    const end = Math.min(start + BAND_ROWS, result.length);
    for (let j = 0; j < columns.length; j++) addScaled(result, coefficients[j]!, columns[j]!, start, end);
  }
  return result;
}

function addScaled(target: Float64Array, factor: number, values: Float64Array, start: number, end: number): void {
  for (let i = start; i < end; i++) target[i]! += factor * values[i]!;
}

/** x'(R'R)⁻¹x for each row x: the variance of its linear predictor, in units of the dispersion. */
export function unscaledVariances(columns: readonly Float64Array[], r: Block, length: number): Float64Array {
  const result = new Float64Array(length);
  for (let start = 0; start < length; start += BAND_ROWS) {
    const count = Math.min(BAND_ROWS, length - start);
    const band = rowMajor(columns.length, count);
    columns.forEach((column, j) => band.data.set(column.subarray(start, start + count), j * count));
    const { data } = solveLower(transposed(r), band);
    for (let j = 0; j < columns.length; j++) {
      for (let i = 0; i < count; i++) result[start + i]! += data[j * count + i]! ** 2;
    }
  }
  return result;
}
