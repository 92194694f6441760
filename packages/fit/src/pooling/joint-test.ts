// D1, the Wald test of several contrasts across imputations (Li, Raghunathan and Rubin 1991).
import { NotPositiveDefiniteError } from "@ogive/linalg";
import { factorCholesky, rowMajor, solveLower } from "@ogive/linalg/internal";
import { meanOf } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { UntestableError } from "../inference/wald.ts";
import { innerProduct, sumOfSquares } from "../solvers/least-squares/vectors.ts";
import { completeDf, observedDf } from "./rubin.ts";

export interface Imputed {
  readonly fits: readonly Estimation[];
  /** The mean of their covariances, with 0 for what is missing. */
  readonly within: Float64Array;
  /** Each fit's estimates less the mean, with 0 for what is missing. */
  readonly deviations: readonly Float64Array[];
}

export function pooledJointTest(
  { fits, within, deviations }: Imputed,
  contrasts: readonly Float64Array[],
  departures: Float64Array,
): { statistic: number; residualDf: number } {
  const [m, k, size] = [fits.length, contrasts.length, deviations[0]!.length];
  const applied = (vector: Float64Array) => Float64Array.from(contrasts, (contrast) => innerProduct(contrast, vector));
  const covariances = contrasts.flatMap((contrast) => [
    ...applied(contrast.map((_, j) => innerProduct(contrast, within.subarray(j * size, (j + 1) * size)))),
  ]);
  const lower = choleskyOf(Float64Array.from(covariances), k);
  const squaredLength = (vector: Float64Array) => sumOfSquares(solveLower(lower, rowMajor(k, 1, vector.slice())).data);
  const spread = deviations.reduce((sum, deviation) => sum + squaredLength(applied(deviation)), 0) / (m - 1);
  const increase = ((1 + 1 / m) * spread) / k;
  const complete = meanOf(Float64Array.from(fits, (fit) => completeDf(fit, contrasts)));
  return {
    statistic: squaredLength(departures) / k / (1 + increase),
    residualDf: denominatorDf(k, m, increase, complete),
  };
}

function choleskyOf(matrix: Float64Array, size: number): ReturnType<typeof factorCholesky> {
  try {
    return factorCholesky(rowMajor(size, size, matrix));
  } catch (error) {
    if (!(error instanceof NotPositiveDefiniteError)) throw error;
    throw new UntestableError("The fits' covariance has too low a rank to test all these restrictions at once.");
  }
}

/** Reiter's (2007) for small samples. Where its expansion fails, the two limits are joined as Barnard and Rubin join theirs. */
function denominatorDf(k: number, m: number, r: number, complete: number): number {
  const t = k * (m - 1);
  const large = t > 4 ? 4 + (t - 4) * (1 + (1 - 2 / t) / r) ** 2 : (t * (1 + 1 / k) * (1 + 1 / r) ** 2) / 2;
  if (complete === Infinity) return large;
  const a = (r * t) / (t - 2);
  const [c1, c2] = [observedDf(complete) - 2 * (1 + a), observedDf(complete) - 4 * (1 + a)];
  if (t <= 4 || c2 <= 0) return 1 / (1 / large + (1 + r) / observedDf(complete));
  const terms =
    c1 / ((1 + a) ** 2 * c2) +
    (8 * c1) / ((1 + a) * c2 ** 2) +
    4 / ((1 + a) * c2) +
    4 / (c1 * c2) +
    (16 * c1) / c2 ** 3 +
    8 / c2 ** 2;
  return 4 + 1 / (1 / c2 + (a * a * terms) / (t - 4));
}
