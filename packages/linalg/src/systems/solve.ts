import type { ComplexArray, MatrixInput, NdArray } from "@ogive/aops";
import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import { identity } from "../dense/block.ts";
import { solveSystem } from "../factor/linear-system.ts";
import { describeShape, mapParts, type Parts, toArray } from "../operand/operand.ts";
import { readOperand, readRightSide } from "../operand/read.ts";
import { realForm, stacked, unstacked } from "../operand/real-form.ts";
import type { ComplexMatrixInput, ComplexOperand, RealOperand } from "../operand/types.ts";
import type { Compressed } from "../sparse/compressed.ts";
import { CompressedMatrix, type SparseMatrix } from "../sparse/sparse-matrix.ts";
import { solveSparseSystem } from "../sparse/sparse-system.ts";

/** Options of `solve` and `inverse`. */
export interface SolveOptions {
  /** The reciprocal condition number below which the matrix counts as singular. Default 2.2e-16, as in R. */
  tolerance?: number;
}

function toleranceOf(options: SolveOptions, caller: string): number {
  checkOptions(options, ["tolerance"], caller);
  return checkNumber(options.tolerance ?? Number.EPSILON, "tolerance", { min: 0 });
}

function solveSparse(a: Compressed, b: unknown, options: SolveOptions): NdArray | ComplexArray {
  if (a.rows !== a.cols) throw new RangeError(`The matrix of solve must be square, but it is ${describeShape(a)}.`);
  if (b === undefined) {
    throw new TypeError("solve of a sparse matrix needs a right-hand side. For the inverse, call its toDense() first.");
  }
  const tolerance = toleranceOf(options, "solve");
  const side = readRightSide(b, a, "solve", true);
  return toArray(
    mapParts(side, (part) => solveSparseSystem(a, part, tolerance)),
    side.isVector,
  );
}

function solveParts(a: Parts, b: Parts, options: SolveOptions, caller: string): Parts {
  const tolerance = toleranceOf(options, caller);
  if (a.im) return unstacked(solveSystem(realForm(a), stacked(b), tolerance));
  return mapParts(b, (part) => solveSystem(a.re, part, tolerance));
}

/**
 * The solution X of A X = B, shaped like B, for a square real or complex A: by LU with partial pivoting. Without B
 * it is the inverse. Throws a `SingularMatrixError` if A is singular to working precision. A sparse A must be
 * symmetric and positive definite, and is solved by a sparse Cholesky factor.
 *
 * @example
 * solve([[2, 1], [1, 3]], [3, 5]); // => [0.8, 1.4]
 * solve([[1, 2], [2, 4]], [1, 1]); // throws: singular
 */
export function solve(a: MatrixInput, b?: RealOperand, options?: SolveOptions): NdArray;
export function solve(a: SparseMatrix, b: RealOperand, options?: SolveOptions): NdArray;
export function solve(a: SparseMatrix, b: ComplexOperand, options?: SolveOptions): ComplexArray;
export function solve(a: ComplexMatrixInput, b?: ComplexOperand, options?: SolveOptions): ComplexArray;
export function solve(
  a: ComplexMatrixInput | SparseMatrix,
  b?: ComplexOperand,
  options: SolveOptions = {},
): NdArray | ComplexArray {
  if (a instanceof CompressedMatrix) return solveSparse(a.storage, b, options);
  const matrix = readOperand(a, "The matrix of solve", { kind: "square matrix", complex: true });
  const side =
    b === undefined ? { re: identity(matrix.re.rows), isVector: false } : readRightSide(b, matrix.re, "solve", true);
  return toArray(solveParts(matrix, side, options, "solve"), side.isVector);
}

/**
 * The inverse of a square real or complex matrix. To solve a system, `solve` is quicker and more accurate. Throws a
 * `SingularMatrixError` if the matrix is singular to working precision.
 *
 * @example
 * inverse([[4, 7], [2, 6]]); // => [[0.6, -0.7], [-0.2, 0.4]]
 */
export function inverse(a: MatrixInput, options?: SolveOptions): NdArray;
export function inverse(a: ComplexMatrixInput, options?: SolveOptions): ComplexArray;
export function inverse(a: ComplexMatrixInput, options: SolveOptions = {}): NdArray | ComplexArray {
  const matrix = readOperand(a, "The matrix of inverse", { kind: "square matrix", complex: true });
  return toArray(solveParts(matrix, { re: identity(matrix.re.rows) }, options, "inverse"));
}
