import { type Block, rowMajor, solveLower, transposed } from "@ogive/linalg/internal";
import { addMultiple } from "./vectors.ts";

const BAND_ROWS = 1024;

/** Overwrites `result` with the offset plus the weighted sum of the columns, and returns it. */
export function combineColumns(
  columns: readonly Float64Array[],
  coefficients: Float64Array,
  offset: Float64Array | undefined,
  result: Float64Array,
): Float64Array {
  if (offset) result.set(offset);
  else result.fill(0);
  let j = 0;
  for (; j + 3 <= columns.length; j += 3) addThree(result, columns, coefficients, j);
  for (; j < columns.length; j++) addMultiple(result, coefficients[j]!, columns[j]!);
  return result;
}

function addThree(total: Float64Array, columns: readonly Float64Array[], factors: Float64Array, first: number): void {
  const x = columns[first]!;
  const y = columns[first + 1]!;
  const z = columns[first + 2]!;
  const a = factors[first]!;
  const b = factors[first + 1]!;
  const c = factors[first + 2]!;
  for (let i = 0; i < total.length; i++) total[i] = total[i]! + a * x[i]! + b * y[i]! + c * z[i]!;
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
