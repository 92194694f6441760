import {
  type Block,
  entry,
  factorCholesky,
  identity,
  invertUpper,
  rowMajor,
  rowMajorCopy,
  solveLower,
  transposed,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import type { PlainFit } from "./plain-fit.ts";

/** The upper triangle R for which (R'R)⁻¹ is the kept coefficients' covariance. One that was held gets a variance of 1. */
export function precisionRoot({ free }: PlainFit, slopes: Block, covariance: Block): Block {
  const size = free.length;
  const square = rowMajor(size, size).data.map((_, k) => entry(slopes, free[Math.floor(k / size)]!, k % size));
  const { data } = rowMajorCopy(
    transposed(solveLower(factorOf(covariance), invertUpper(rowMajor(size, size, square)))),
  );
  const own = triangleOfColumns(free.map((_, j) => data.subarray(j * size, (j + 1) * size)));
  const r = identity(slopes.rows);
  free.forEach((row, i) => free.forEach((column, j) => (r.data[row * r.cols + column] = own[i * size + j]!)));
  return r;
}

function factorOf(covariance: Block): Block {
  try {
    return factorCholesky(covariance);
  } catch (cause) {
    throw new RangeError("The fit did not converge: the likelihood is level in some coefficient. Simplify the model.", {
      cause,
    });
  }
}
