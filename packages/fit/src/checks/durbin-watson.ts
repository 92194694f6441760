import { normal } from "@ogive/distributions";
import { rowMajor, symmetricEigenvalues } from "@ogive/linalg/internal";
import { checkBoolean, checkOptions } from "@ogive/numeric/internal";
import type { Alternative, TestResult } from "@ogive/stats";
import { sidedPValue, sideOf, testResult } from "@ogive/stats/internal";
import { subjectOf } from "../inference/test-results.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { innerProduct, sumOfSquares } from "../solvers/least-squares/vectors.ts";
import { residualFrom } from "./projection.ts";
import { chanceOfNegative } from "./quadratic-form.ts";
import { weightedRows } from "./weighted-rows.ts";

const EXACT_BELOW = 100;
const MOST_EXACT = 2000;

/** Options of {@link durbinWatsonTest}. */
export interface DurbinWatsonOptions {
  /** What is suspected of the autocorrelation, against 0. Default `"greater"`. */
  alternative?: Alternative | "two.sided";
  /** Whether the p-value is exact, or from a normal approximation. By default it is exact with under 100 rows. */
  exact?: boolean;
}

/** The chances of a statistic below and above the one that was found. */
type Tails = [below: number, above: number];

/**
 * Durbin and Watson's (1950, 1971) test for autocorrelation at lag 1 in a linear model's errors, in the order of the
 * rows. The statistic is near 2 if there is none, and smaller if it is positive.
 *
 * @example
 * const fit = lm("y ~ x", dataFrame({ x: [1, 2, 3, 4], y: [3, 4, 8, 9] }));
 * durbinWatsonTest(fit).statistic; // => 3.4
 */
export function durbinWatsonTest(fit: ModelFit, options: DurbinWatsonOptions = {}): TestResult<null, null, null> {
  const estimation = estimationOf(fit, "durbinWatsonTest");
  checkOptions(options, ["alternative", "exact"], "durbinWatsonTest");
  const { alternative } = sideOf({ alternative: options.alternative ?? "greater" });
  const exact = checkBoolean(options.exact ?? estimation.n < EXACT_BELOW, "exact");
  if (exact && estimation.n > MOST_EXACT) throw new RangeError(`exact allows at most ${MOST_EXACT} rows.`);
  const { basis, residuals } = weightedRows(estimation, "durbinWatsonTest");
  const statistic = innerProduct(residuals, secondDifferences(residuals)) / sumOfSquares(residuals);
  const [below, above] = (exact ? exactTails : normalTails)(statistic, basis, residuals.length);
  return testResult({
    ...subjectOf(estimation, `Durbin-Watson test${exact ? "" : ", by the normal approximation"}`),
    symbol: "DW",
    statistic,
    // The statistic falls as the autocorrelation rises.
    pValue: sidedPValue({ alternative }, above, below),
    alternative,
    parameter: "autocorrelation",
    nullValue: 0,
  });
}

/** Ax, for the matrix A that makes x'Ax the sum of the squared differences of neighbours. */
function secondDifferences(x: Float64Array): Float64Array {
  return x.map((value, i) => (i > 0 ? value - x[i - 1]! : 0) + (i + 1 < x.length ? value - x[i + 1]! : 0));
}

/** From the eigenvalues of MAM, where M makes residuals. The least of them are the zeros of the model's own columns. */
function exactTails(statistic: number, basis: readonly Float64Array[], n: number): Tails {
  const matrix = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    const column = residualFrom(basis, new Float64Array(n).fill(1, i, i + 1));
    matrix.set(residualFrom(basis, secondDifferences(column)), i * n);
  }
  const eigenvalues = symmetricEigenvalues(rowMajor(n, n, matrix))
    .sort()
    .subarray(basis.length);
  const weights = eigenvalues.map((value) => value - statistic);
  return [chanceOfNegative(weights), chanceOfNegative(weights.map((weight) => -weight))];
}

/** From the exact mean and variance, which need only the traces of MA and of its square. */
function normalTails(statistic: number, basis: readonly Float64Array[], n: number): Tails {
  let [trace, squareTrace] = [2 * n - 2, 6 * n - 8];
  for (const axis of basis) {
    const image = secondDifferences(axis);
    trace -= innerProduct(axis, image);
    squareTrace += basis.reduce((total, other) => total + innerProduct(other, image) ** 2, -2 * sumOfSquares(image));
  }
  const df = n - basis.length;
  const mean = trace / df;
  const z = (statistic - mean) / Math.sqrt((2 * (squareTrace - trace * mean)) / (df * (df + 2)));
  return [normal().cdf(z), normal().sf(z)];
}
