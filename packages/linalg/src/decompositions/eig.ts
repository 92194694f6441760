import type { ComplexArray, MatrixInput } from "@ogive/aops";
import { wrapComplex } from "@ogive/aops/internal";
import { type Block, entry, rowMajor, transposed } from "../dense/block.ts";
import { descendingOrder } from "../dense/copy.ts";
import { frobeniusNorm } from "../dense/magnitude.ts";
import { readSquare } from "../operand/read.ts";
import { isExactlySymmetric } from "../operand/symmetric.ts";
import { over } from "../spectral/complex-scalar.ts";
import { generalEigen, type RealEigensystem } from "../spectral/general-eigen.ts";
import { leadingIndex } from "../spectral/signs.ts";
import { symmetricEigen, symmetricEigenvalues } from "../spectral/symmetric-eigen.ts";
import { type PartsResult, partsResult } from "./parts-result.ts";
import { type VectorsOptions, wantsVectors } from "./vectors-option.ts";

/** The result of `eig`. Both arrays are complex, even when every imaginary part is 0. */
export interface Eigen extends PartsResult {
  /** By decreasing modulus. Of a conjugate pair, the one with the positive imaginary part comes first. */
  values: ComplexArray;
  /** A column of length 1 for each value, with its largest entry real and positive. */
  vectors: ComplexArray;
}

/** A symmetric matrix is sure of real values and orthogonal vectors only by the symmetric method. */
function decompose(a: Block, withVectors: boolean): RealEigensystem {
  if (!isExactlySymmetric(a)) return generalEigen(a, withVectors);
  const { values, vectors } = withVectors ? symmetricEigen(a) : { values: symmetricEigenvalues(a) };
  return { values: Array.from(values, (re) => ({ re, im: 0 })), vectors: vectors && transposed(vectors) };
}

/** Writes the vector of value `k`, whose imaginary part has the sign `side`, to a column of (re, im) pairs. */
function writeVector(vectors: Block, k: number, side: number, pairs: Float64Array, column: number): void {
  const n = vectors.cols;
  const row = side < 0 ? k - 1 : k;
  const entries = Array.from({ length: n }, (_, j) => ({
    re: entry(vectors, row, j),
    im: side && side * entry(vectors, row + 1, j),
  }));
  const moduli = rowMajor(
    1,
    n,
    Float64Array.from(entries, ({ re, im }) => Math.hypot(re, im)),
  );
  const leading = leadingIndex(moduli);
  const share = moduli.data[leading]! / frobeniusNorm(moduli);
  entries.forEach((value, i) => {
    const { re, im } = i === leading ? { re: 1, im: 0 } : over(value, entries[leading]!);
    // Adding 0 turns -0 into 0.
    pairs[2 * (i * n + column)] = re * share + 0;
    pairs[2 * (i * n + column) + 1] = im * share + 0;
  });
}

/**
 * The complex eigenvalues and right eigenvectors of any real square matrix, by balancing, Hessenberg reduction and
 * Francis's QR iteration. For a symmetric matrix, `eigh` gives real arrays.
 *
 * @example
 * eig([[0, -1], [1, 0]]).values; // => [{ re: 0, im: 1 }, { re: 0, im: -1 }]
 */
export function eig(a: MatrixInput, options?: { vectors?: true }): Eigen;
export function eig(a: MatrixInput, options: VectorsOptions): Omit<Eigen, "vectors">;
export function eig(a: MatrixInput, options: VectorsOptions = {}): Partial<Eigen> {
  const { values, vectors } = decompose(readSquare(a, "eig"), wantsVectors(options, "eig"));
  const order = descendingOrder(values.map(({ re, im }) => Math.hypot(re, im)));
  const sorted = wrapComplex(Float64Array.from(order.flatMap((k) => [values[k]!.re, values[k]!.im])));
  if (!vectors) return partsResult("Eigenvalues", { values: sorted });

  const pairs = new Float64Array(2 * order.length ** 2);
  order.forEach((k, column) => writeVector(vectors, k, Math.sign(values[k]!.im), pairs, column));
  return partsResult("Eigendecomposition", {
    values: sorted,
    vectors: wrapComplex(pairs, [order.length, order.length]),
  });
}
