// With the loadings at their best for given uniquenesses, the misfit depends only on the eigenvalues of the
// correlations scaled by them (Jöreskog 1967). The variables here are the uniquenesses' logarithms.
import { type Block, entry, multiply, part, rowMajor, symmetricEigen, transposed } from "@ogive/linalg/internal";

export interface Discrepancy {
  readonly logs: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
  readonly eigenvalues: Float64Array;
  readonly vectors: Block;
  /** How many factors have any variance: those whose eigenvalue is above 1. */
  readonly rank: number;
}

export function discrepancyAt(correlations: Float64Array, logs: Float64Array, factors: number): Discrepancy {
  const size = logs.length;
  const scales = logs.map((log) => Math.exp(-log / 2));
  const scaled = correlations.map((r, at) => r * scales[Math.floor(at / size)]! * scales[at % size]!);
  const { values: eigenvalues, vectors } = symmetricEigen(rowMajor(size, size, scaled));
  const rank = eigenvalues.subarray(0, factors).filter((each) => each > 1).length;
  const gradient = new Float64Array(size);
  let value = 0;
  for (let m = rank; m < size; m++) {
    const excess = eigenvalues[m]! - 1;
    value += excess - Math.log(eigenvalues[m]!);
    for (let i = 0; i < size; i++) gradient[i]! -= excess * entry(vectors, i, m) ** 2;
  }
  return { logs, value: Math.max(0, value), gradient, eigenvalues, vectors, rank };
}

/** The exact second derivatives (Clarke 1970), row-major. */
export function curvatureAt({ eigenvalues, vectors, rank }: Discrepancy): Float64Array {
  const size = eigenvalues.length;
  const [rest, width] = [part(vectors, 0, rank), size - rank];
  const weighted = (weight: (eigenvalue: number) => number): Float64Array => {
    const weights = eigenvalues.subarray(rank).map(weight);
    const left = new Float64Array(size * width);
    for (let i = 0; i < size; i++)
      for (let m = 0; m < width; m++) left[i * width + m] = entry(rest, i, m) * weights[m]!;
    return multiply(rowMajor(size, width, left), transposed(rest)).data;
  };
  const projection = weighted(() => 1);
  const curvature = weighted((each) => each).map((value, at) => value * projection[at]!);
  for (let factor = 0; factor < rank; factor++) {
    const own = eigenvalues[factor]!;
    const mixed = weighted((each) => ((1 - each) * (each + own)) / Math.max(own - each, 1e-8));
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++)
        curvature[i * size + j]! += mixed[i * size + j]! * entry(vectors, i, factor) * entry(vectors, j, factor);
    }
  }
  return curvature;
}

/** The unrotated loadings, row-major. */
export function loadingsAt({ logs, eigenvalues, vectors }: Discrepancy, factors: number): Block {
  const data = new Float64Array(logs.length * factors).map((_, at) => {
    const [i, j] = [Math.floor(at / factors), at % factors];
    return Math.exp(logs[i]! / 2) * entry(vectors, i, j) * Math.sqrt(Math.max(0, eigenvalues[j]! - 1));
  });
  return rowMajor(logs.length, factors, data);
}
