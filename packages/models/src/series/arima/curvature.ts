import { unscaledCovariance } from "@ogive/fit/internal";
import { NotPositiveDefiniteError } from "@ogive/linalg";
import { factorCholesky, rowMajor, transposed } from "@ogive/linalg/internal";

/** The smaller steps are for a maximum so near the edge of the parameter space that a larger one crosses it. */
const STEPS = [1e-4, 1e-5, 1e-6];

/** The inverse of the observed information, by central differences of this `step`. It is all NaN unless that is positive definite. */
export function covarianceFromCurvature(
  logLikelihood: (point: number[]) => number,
  maximum: readonly number[],
): { covariance: Float64Array; step: number } {
  const size = maximum.length;
  for (const step of size > 0 ? STEPS : []) {
    const at = (i: number, a: number, j: number, b: number) =>
      logLikelihood(maximum.map((value, k) => value + step * ((k === i ? a : 0) + (k === j ? b : 0))));
    const information = rowMajor(size, size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        const difference = at(i, 1, j, -1) + at(i, -1, j, 1) - at(i, 1, j, 1) - at(i, -1, j, -1);
        information.data[i * size + j] = difference / (4 * step * step);
      }
    }
    if (!information.data.every(Number.isFinite)) continue;
    try {
      return { covariance: unscaledCovariance({ r: transposed(factorCholesky(information)) }), step };
    } catch (error) {
      if (!(error instanceof NotPositiveDefiniteError)) throw error;
      break;
    }
  }
  return { covariance: new Float64Array(size * size).fill(NaN), step: STEPS[0]! };
}
