import { type Block, rowMajor } from "../dense/block.ts";
import { rowMajorCopy } from "../dense/copy.ts";
import { representable, scaleRows } from "../dense/magnitude.ts";
import { NotPositiveDefiniteError, SingularMatrixError } from "../errors.ts";
import { estimateNorm } from "../factor/condition-estimate.ts";
import { SYMMETRY_TOLERANCE } from "../operand/symmetric.ts";
import { SparseCholesky } from "./cholesky/sparse-cholesky.ts";
import { compress, type Compressed, rowsOfEntries } from "./compressed.ts";

const ADVICE = "For any other system, call its toDense() first.";

/** The row-major solution of A X = B, for a positive definite A. Its condition is judged with a diagonal of ones. */
export function solveSparseSystem(a: Compressed, b: Block, tolerance: number): Block {
  const { rows: size, columns } = a;
  if (size === 0) return rowMajorCopy(b);
  const rows = rowsOfEntries(a);
  const scales = new Float64Array(size).fill(NaN);
  rows.forEach((row, k) => row === columns[k] && (scales[row] = 1 / Math.sqrt(a.values[k]!)));
  const values = a.values.map((value, k) => value * scales[rows[k]!]! * scales[columns[k]!]!);
  checkSymmetric(a, rows, scales);
  const cholesky = new SparseCholesky(size, rows, columns);
  if (scales.some(Number.isNaN) || !cholesky.factor(values)) {
    const problem =
      "A sparse matrix of solve must be positive definite, but it is singular or has a negative eigenvalue";
    throw new NotPositiveDefiniteError(size, `${problem}. ${ADVICE}`);
  }
  const divide = (side: Block) => rowMajor(size, side.cols, cholesky.solve(side.data, side.cols));
  const sums = new Float64Array(size);
  rows.forEach((row, k) => (sums[row]! += Math.abs(values[k]!)));
  const reciprocal = 1 / (sums.reduce((most, sum) => Math.max(most, sum)) * estimateNorm(size, divide, divide)) || 0;
  if (reciprocal === 0 || reciprocal < tolerance) {
    const degree = `to working precision (reciprocal condition number ${reciprocal.toPrecision(2)})`;
    throw new SingularMatrixError(`The matrix is singular ${degree}.`, reciprocal);
  }
  return representable(scaleRows(divide(scaleRows(rowMajorCopy(b), scales)), scales), "The solution");
}

function checkSymmetric({ rows: size, columns, values }: Compressed, rows: Int32Array, scales: Float64Array): void {
  const lower = rows.map((row, k) => Math.max(row, columns[k]!));
  const upper = rows.map((row, k) => Math.min(row, columns[k]!));
  const signed = values.map((value, k) => value * Math.sign(rows[k]! - columns[k]!));
  const gaps = compress(size, size, lower, upper, signed);
  rowsOfEntries(gaps).forEach((i, k) => {
    const j = gaps.columns[k]!;
    if (!(Math.abs(gaps.values[k]!) * scales[i]! * scales[j]! > SYMMETRY_TOLERANCE)) return;
    throw new RangeError(
      `A sparse matrix of solve must be symmetric, but entries [${i}, ${j}] and [${j}, ${i}] differ. ${ADVICE}`,
    );
  });
}
