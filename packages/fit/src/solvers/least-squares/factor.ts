import { type Block, entry, frobeniusNorm, part, rowMajor, rowMajorCopy, solveUpper } from "@ogive/linalg/internal";

/** The triangular factor of a least squares problem, less the columns that depend on earlier ones. */
export interface Factor {
  /** The columns of the model matrix that remain, in order. */
  readonly kept: readonly number[];
  /** R of the QR factorisation of the kept columns. */
  readonly r: Block;
  /** Q'y: the square of each is what its column adds to the explained sum of squares. */
  readonly effects: Float64Array;
  readonly residualNorm: number;
  /** Each aliased column as a combination of the first kept ones. */
  readonly aliases: readonly { column: number; combination: Float64Array }[];
}

export const ALIAS_TOLERANCE = 1e-12;

/**
 * Drops the aliased columns from the triangle of [X y], which it overwrites. A column is aliased when all but
 * `tolerance` of it lies in the span of earlier ones, or when the rest is within the rounding error of the combination
 * that gives it. The second test finds a duration that is the difference of two large timestamps.
 */
export function dropAliased(triangle: Float64Array, rowCount: number, tolerance: number = ALIAS_TOLERANCE): Factor {
  const size = Math.round(Math.sqrt(triangle.length));
  const whole = rowMajor(size, size, triangle);
  const rounding = Math.min(tolerance, 4 * Number.EPSILON * Math.sqrt(Math.max(size, 16, rowCount / 500)));
  const kept: number[] = [];
  const norms: number[] = [];
  const aliases: Factor["aliases"][number][] = [];
  for (let column = 0; column < size - 1; column++) {
    const rank = kept.length;
    const norm = frobeniusNorm(part(whole, 0, column, column + 1, 1));
    const rest = frobeniusNorm(part(whole, rank, column, column + 1 - rank, 1));
    const combination = solveUpper(whole, rowMajorCopy(part(whole, 0, column, rank, 1))).data;
    const magnitude = combination.reduce((total, weight, k) => total + Math.abs(weight) * norms[k]!, norm);
    if (rank === rowCount || rest <= tolerance * norm || rest <= rounding * magnitude) {
      aliases.push({ column, combination });
      continue;
    }
    for (let row = column; row > rank; row--) rotateAway(triangle, size, row, column);
    for (let row = 0; row < size; row++) triangle[row * size + rank] = entry(whole, row, column);
    kept.push(column);
    norms.push(norm);
  }
  const rank = kept.length;
  return {
    kept,
    r: rowMajorCopy(part(whole, 0, 0, rank, rank)),
    effects: rowMajorCopy(part(whole, 0, size - 1, rank, 1)).data,
    residualNorm: rank === rowCount ? 0 : frobeniusNorm(part(whole, rank, size - 1, size - rank, 1)),
    aliases,
  };
}

/** The same for what remains of columns that had these `lengths`, and that keeps the rounding errors of their size. */
export function dropAliasedWithin(
  triangle: Float64Array,
  lengths: readonly number[],
  rowCount: number,
  tolerance?: number,
): Factor {
  // A first column stands for all that was taken out.
  const size = lengths.length + 1;
  const bordered = new Float64Array((size + 1) ** 2);
  bordered.set([1, ...lengths]);
  for (let row = 0; row < size; row++) {
    bordered.set(triangle.subarray(row * size, (row + 1) * size), (row + 1) * (size + 1) + 1);
  }
  const { kept, r, effects, residualNorm, aliases } = dropAliased(bordered, rowCount + 1, tolerance);
  return {
    kept: kept.slice(1).map((column) => column - 1),
    r: rowMajorCopy(part(r, 1, 1, r.rows - 1, r.rows - 1)),
    effects: effects.slice(1),
    residualNorm,
    aliases: aliases.map(({ column, combination }) => ({ column: column - 1, combination: combination.slice(1) })),
  };
}

/** Zeroes the entry at (row, column) by a Givens rotation with the row above. */
export function rotateAway(matrix: Float64Array, size: number, row: number, column: number): void {
  const [upper, lower] = [(row - 1) * size, row * size];
  if (matrix[lower + column] === 0) return;
  const length = Math.hypot(matrix[upper + column]!, matrix[lower + column]!);
  const [cos, sin] = [matrix[upper + column]! / length, matrix[lower + column]! / length];
  for (let j = column; j < size; j++) {
    const above = matrix[upper + j]!;
    matrix[upper + j] = cos * above + sin * matrix[lower + j]!;
    matrix[lower + j] = cos * matrix[lower + j]! - sin * above;
  }
  matrix[lower + column] = 0;
}

/** The coefficients of the kept columns. */
export function backSubstitute({ r, effects }: Pick<Factor, "r" | "effects">): Float64Array {
  return solveUpper(r, rowMajor(r.rows, 1, effects.slice())).data;
}
