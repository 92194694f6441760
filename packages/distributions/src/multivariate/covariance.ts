import { NotPositiveDefiniteError } from "@ogive/linalg";
import {
  type Block,
  checkSymmetric,
  entry,
  factorCholesky,
  readOperand,
  rowMajor,
  rowMajorCopy,
  symmetricEigen,
} from "@ogive/linalg/internal";

/** An eigenvalue of a matrix of correlations that is closer to 0 than this, beside the largest, is rounding error. */
const ROUNDING = 1e-12;

/** A copy of a symmetric matrix, row-major. */
export function symmetricMatrix(input: unknown, name: string): Block {
  const matrix = readOperand(input, name, { kind: "square matrix" }).re;
  checkSymmetric(matrix, `${name} must be symmetric`);
  if (matrix.rows === 0) throw new RangeError(`${name} must have at least one row.`);
  return rowMajorCopy(matrix);
}

export function asLists({ data, rows, cols }: Block): number[][] {
  return Array.from({ length: rows }, (_, i) => Array.from(data.subarray(i * cols, (i + 1) * cols)));
}

/** The lower Cholesky factor; nothing unless the matrix is positive definite. */
export function lowerRoot(matrix: Block): Block | undefined {
  try {
    return factorCholesky(rowMajorCopy(matrix));
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return undefined;
    throw error;
  }
}

/** The log determinant of the matrix with this Cholesky factor. */
export function logDeterminant(root: Block): number {
  let total = 0;
  for (let i = 0; i < root.rows; i++) total += 2 * Math.log(entry(root, i, i));
  return total;
}

/** F with FF' equal to a singular covariance. It is judged as correlations, so that units do not matter. */
export function singularRoot({ data, rows: size }: Block, name: string): Block {
  const sds = Array.from({ length: size }, (_, i) => Math.sqrt(data[i * (size + 1)]!));
  const scaled = data.map((value, at) => value && value / sds[at % size]! / sds[Math.floor(at / size)]!);
  const eigen = scaled.every(Number.isFinite) ? symmetricEigen(rowMajor(size, size, scaled)) : undefined;
  const least = ROUNDING * (eigen?.values[0] ?? 0);
  if (!eigen || eigen.values.at(-1)! < -least) {
    throw new RangeError(`${name} must be positive semidefinite, but it gives some combination a negative variance.`);
  }
  const roots = eigen.values.map((value) => (value > least ? Math.sqrt(value) : 0));
  return rowMajor(
    size,
    size,
    eigen.vectors.data.map((value, at) => value * sds[Math.floor(at / size)]! * roots[at % size]!),
  );
}
