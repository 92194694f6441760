import type { Complex, ComplexArray, NdArray, Strided, VectorInput } from "@ogive/aops";
import type { RealValue } from "@ogive/aops/internal";
import { transposed } from "../dense/block.ts";
import { rowMajorCopy } from "../dense/copy.ts";
import { describeShape, mapParts, toArray, toScalar } from "../operand/operand.ts";
import { readOperand } from "../operand/read.ts";
import type { ComplexOperand, RealOperand } from "../operand/types.ts";
import { CompressedMatrix, type SparseMatrix } from "../sparse/sparse-matrix.ts";
import { type Factor, multiplyFactors, sizeOf } from "./multiply-factors.ts";

type RealList = Exclude<VectorInput, Strided<RealValue>>;
type ComplexList = RealList | readonly (Complex | number)[];

interface Argument {
  readonly factor: Factor;
  readonly isVector: boolean;
}

function readArgument(input: unknown, index: number, { length }: readonly unknown[]): Argument {
  if (input instanceof CompressedMatrix) return { factor: input.storage, isVector: false };
  const kind = index === 0 || index === length - 1 ? "vector or matrix" : "matrix";
  const operand = readOperand(input, `Factor ${index + 1} of matmul`, { kind, complex: true });
  const { isVector } = operand;
  return { factor: isVector && index === 0 ? mapParts(operand, transposed) : operand, isVector };
}

function checkConforms(left: Argument, right: Argument): void {
  const [a, b] = [sizeOf(left.factor), sizeOf(right.factor)];
  if (a.cols === b.rows) return;
  const pair = `${describeShape(a, left.isVector)} by ${describeShape(b, right.isVector)}`;
  throw new RangeError(`Cannot multiply ${pair}: the inner dimensions, ${a.cols} and ${b.rows}, do not match.`);
}

/**
 * The matrix product of any number of factors, which may be real, complex or sparse. A vector is a row when it comes
 * first and a column when it comes last; the result is then a vector, or a number if there is one at each end.
 * The result is sparse only if every factor is. An ndarray's type has no rank, so the compiler takes it for a matrix:
 * for a number from ndarray vectors, write `dot(x, matmul(a, y))`.
 *
 * @example
 * matmul([[1, 2], [3, 4]], [[0, 1], [1, 0]]); // => [[2, 1], [4, 3]]
 * matmul([[1, 2], [3, 4], [5, 6]], [1, 2]); // => [5, 11, 17]
 * matmul([1, 2], [[2, 0], [0, 3]], [1, 2]); // => 14
 */
export function matmul(...factors: [RealList, ...(RealOperand | SparseMatrix)[], RealList]): number;
export function matmul(...factors: [ComplexList, ...(ComplexOperand | SparseMatrix)[], ComplexList]): Complex;
export function matmul(...factors: SparseMatrix[]): SparseMatrix;
export function matmul(...factors: (RealOperand | SparseMatrix)[]): NdArray;
export function matmul(...factors: (ComplexOperand | SparseMatrix)[]): ComplexArray;
export function matmul(...factors: unknown[]): number | Complex | SparseMatrix | NdArray | ComplexArray {
  if (factors.length === 0) throw new TypeError("matmul needs at least one factor.");
  const read = factors.map(readArgument);
  read.slice(1).forEach((right, i) => checkConforms(read[i]!, right));
  const product = multiplyFactors(read.map(({ factor }) => factor));
  if (!("re" in product)) return new CompressedMatrix(product);

  const [first, last] = [read[0]!, read.at(-1)!];
  if (first === last) return toArray(mapParts(product, rowMajorCopy), first.isVector);
  return first.isVector && last.isVector ? toScalar(product) : toArray(product, first.isVector || last.isVector);
}
