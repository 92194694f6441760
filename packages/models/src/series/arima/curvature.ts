import { unscaledCovariance } from "@ogive/fit/internal";
import { NotPositiveDefiniteError } from "@ogive/linalg";
import { factorCholesky, rowMajor, transposed } from "@ogive/linalg/internal";

type LogLikelihood = (point: number[]) => number;

/** The larger steps are for a likelihood that loses digits near a unit root. The smaller are for roots that nearly cancel. */
const STEPS = { first: 2e-3, least: 5e-7, slope: 1e-4 };
/** The share of a variance that the extrapolation may change. What error is left is about its square. */
const AGREEMENT = 0.01;
/** The least fall of the likelihood over a step, in units of its rounding error. */
const LEAST_FALL = 20;

/**
 * The inverse of the observed information, by Richardson's extrapolation from central differences, whose step is
 * halved until they agree. It is all NaN if they never do, or if the information is not positive definite.
 * The `step` that comes with it is one for first derivatives that stays inside the parameter space.
 */
export function covarianceFromCurvature(
  logLikelihood: LogLikelihood,
  maximum: readonly number[],
): { covariance: Float64Array; step: number } {
  const size = maximum.length;
  const rounding = Number.EPSILON * Math.abs(logLikelihood([...maximum]));
  let coarse = informationAt(logLikelihood, maximum, 2 * STEPS.first);
  for (let step = STEPS.first; size > 0 && step > STEPS.least; step /= 2) {
    const fine = informationAt(logLikelihood, maximum, step);
    const extrapolated = fine.map((value, cell) => (4 * value - coarse[cell]!) / 3);
    const [plain, covariance] = [inverseOf(fine, size), inverseOf(extrapolated, size)];
    const isSettled = (cell: number) =>
      Math.abs(plain[cell]! / covariance[cell]! - 1) < AGREEMENT &&
      (4 * step * step) / covariance[cell]! > LEAST_FALL * rounding;
    if (maximum.every((_, i) => isSettled(i * (size + 1)))) return { covariance, step: Math.min(step, STEPS.slope) };
    coarse = fine;
  }
  return { covariance: new Float64Array(size * size).fill(NaN), step: STEPS.slope };
}

/** Its lower triangle, row-major. */
function informationAt(logLikelihood: LogLikelihood, maximum: readonly number[], step: number): Float64Array {
  const size = maximum.length;
  const at = (i: number, a: number, j: number, b: number) =>
    logLikelihood(maximum.map((value, k) => value + step * ((k === i ? a : 0) + (k === j ? b : 0))));
  const information = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const difference = at(i, 1, j, -1) + at(i, -1, j, 1) - at(i, 1, j, 1) - at(i, -1, j, -1);
      information[i * size + j] = difference / (4 * step * step);
    }
  }
  return information;
}

function inverseOf(information: Float64Array, size: number): Float64Array {
  try {
    if (information.every(Number.isFinite))
      return unscaledCovariance({ r: transposed(factorCholesky(rowMajor(size, size, information.slice()))) });
  } catch (error) {
    if (!(error instanceof NotPositiveDefiniteError)) throw error;
  }
  return information.map(() => NaN);
}
