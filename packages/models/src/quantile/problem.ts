import { takeFloat64 } from "@ogive/data-frame/internal";
import { combineColumns } from "@ogive/fit/internal";

/** The check loss of y - Xb is to be least. Any weights are in the rows, and the columns are close to orthonormal. */
export interface CheckProblem {
  readonly columns: readonly Float64Array[];
  readonly y: Float64Array;
  readonly tau: number;
}

export function residualsAt({ columns, y }: Omit<CheckProblem, "tau">, coefficients: Float64Array): Float64Array {
  const negated = coefficients.map((value) => -value);
  return combineColumns(columns, negated, y, new Float64Array(y.length));
}

export function rowsOf({ columns, y, tau }: CheckProblem, rows: Int32Array): CheckProblem {
  return { columns: columns.map((column) => takeFloat64(column, rows)), y: takeFloat64(y, rows), tau };
}

export function checkLoss(residuals: Float64Array, tau: number): number {
  let total = 0;
  for (let i = 0; i < residuals.length; i++) total += residuals[i]! * (residuals[i]! < 0 ? tau - 1 : tau);
  return total;
}

/** The length of each row of the matrix. */
export function rowNorms(columns: readonly Float64Array[], length: number): Float64Array {
  const norms = new Float64Array(length);
  for (const column of columns) for (let i = 0; i < length; i++) norms[i]! += column[i]! * column[i]!;
  for (let i = 0; i < length; i++) norms[i] = Math.sqrt(norms[i]!);
  return norms;
}

/** The positions at which a test holds. */
export function positionsWhere(length: number, holds: (i: number) => boolean): Int32Array {
  const positions = new Int32Array(length);
  let count = 0;
  for (let i = 0; i < length; i++) if (holds(i)) positions[count++] = i;
  return positions.slice(0, count);
}
