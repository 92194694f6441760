import { addMultiple, innerProduct, sumOfSquares } from "@ogive/fit/internal";
import { type Block, multiply, part, rowMajor, rowMajorCopy, symmetricEigen, transposed } from "@ogive/linalg/internal";
import { Random } from "@ogive/numeric";

/** Several vectors at once find the repeated eigenvalues of a symmetric grid, which a single one misses. */
const WIDTH = 4;

export interface DominantEigen {
  /** Descending. */
  readonly values: Float64Array;
  /** One in each row. */
  readonly vectors: Block;
}

/**
 * The `count` eigenvalues of greatest magnitude of a symmetric matrix of order `size`, by block Lanczos with full
 * reorthogonalisation. `apply` multiplies some rows by the matrix, and gives a row-major result.
 * `leadingEigen` of linalg will not do: it reduces the whole matrix, in cubic time, and passes over negative eigenvalues.
 */
export function dominantEigen(size: number, count: number, apply: (rows: Block) => Block): DominantEigen {
  const most = Math.min(size, 8 * count + 100);
  const [basis, images] = [rowMajor(most, size), rowMajor(most, size)];
  const rowOf = ({ data }: Block, i: number) => data.subarray(i * size, (i + 1) * size);
  const random = new Random(1);
  for (let done = 0, checkAt = 2 * count + 16; ;) {
    const width = Math.min(WIDTH, most - done);
    for (let i = done; i < done + width; i++) {
      const earlier = Array.from({ length: i }, (_, k) => rowOf(basis, k));
      const row = rowOf(basis, i);
      if (i >= WIDTH) row.set(rowOf(images, i - WIDTH));
      while (!orthonormalize(row, earlier)) row.set(row.map(() => random.uniform() - 0.5));
    }
    images.data.set(apply(part(basis, done, 0, width)).data, done * size);
    done += width;
    if (done < Math.min(checkAt, most)) continue;
    const { isSettled, ...found } = ritzPairs(part(basis, 0, 0, done), part(images, 0, 0, done), count);
    // By `most` the residuals are at the level of rounding, whether or not that is under the tolerance.
    if (isSettled || done === most) return found;
    checkAt = 1.25 * done;
  }
}

/** Makes `row` of length 1 and orthogonal to the orthonormal `others`. It is false if nothing is left of it. */
export function orthonormalize(row: Float64Array, others: readonly Float64Array[]): boolean {
  for (let pass = 0; pass < 3; pass++) {
    const before = sumOfSquares(row);
    for (const other of others) addMultiple(row, -innerProduct(row, other), other);
    const after = sumOfSquares(row);
    if (after <= 1e-28 * before) return false;
    const length = Math.sqrt(after);
    for (let i = 0; i < row.length; i++) row[i]! /= length;
    if (after > before / 2) return true;
  }
  return false;
}

function ritzPairs(basis: Block, images: Block, count: number): DominantEigen & { isSettled: boolean } {
  const small = symmetricEigen(multiply(basis, transposed(images)));
  const byMagnitude = [...small.values.keys()].sort((a, b) => Math.abs(small.values[b]!) - Math.abs(small.values[a]!));
  const chosen = byMagnitude.slice(0, count).sort((a, b) => a - b);
  const mixtures = rowMajor(count, basis.rows);
  chosen.forEach((k, i) =>
    mixtures.data.set(rowMajorCopy(part(small.vectors, 0, k, basis.rows, 1)).data, i * basis.rows),
  );
  const values = Float64Array.from(chosen, (k) => small.values[k]!);
  const [vectors, residuals] = [multiply(mixtures, basis), multiply(mixtures, images)];
  const rounding = 2e-14 * Math.abs(small.values[byMagnitude[0]!]!);
  const isSettled = values.every((value, i) => {
    const [residual, vector] = [residuals, vectors].map(({ data, cols }) => data.subarray(i * cols, (i + 1) * cols));
    addMultiple(residual!, -value, vector!);
    return Math.sqrt(sumOfSquares(residual!)) <= 1e-10 * Math.abs(value) + rounding;
  });
  return { values, vectors, isSettled };
}
