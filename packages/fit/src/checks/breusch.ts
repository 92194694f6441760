import { checkBoolean, checkChoice, checkInteger, checkOptions, meanOf } from "@ogive/numeric/internal";
import type { TestResult } from "@ogive/stats";
import { chiSquareTest, fTest, subjectOf } from "../inference/test-results.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { sumOfSquares } from "../solvers/least-squares/vectors.ts";
import { explainedShare, orthonormalBasis } from "./projection.ts";
import { weightedRows } from "./weighted-rows.ts";

/** Squares that vary by less than this share of their mean differ only by rounding. */
const CONSTANT = 1e-12;

/** Options of {@link breuschPaganTest}. */
export interface BreuschPaganOptions {
  /** Whether to use Koenker's (1981) form, which does not assume normal errors. Default true. */
  studentize?: boolean;
}

/** Options of {@link breuschGodfreyTest}. */
export interface BreuschGodfreyOptions {
  /** The greatest lag that is tested. Default 1. */
  order?: number;
  /** Default `"chiSquare"`. */
  test?: "chiSquare" | "F";
}

/**
 * Breusch and Pagan's (1979) test of whether the variance of a linear model's errors depends on its predictors. In a
 * weighted fit it tests the weighted residuals, and so whether the weights are right.
 *
 * @example
 * const fit = lm("y ~ x", dataFrame({ x: [1, 2, 3, 4, 5, 6], y: [1, 2, 4, 2, 9, 1] }));
 * breuschPaganTest(fit).df; // => 1
 */
export function breuschPaganTest(fit: ModelFit, options: BreuschPaganOptions = {}): TestResult<number, null, null> {
  const estimation = estimationOf(fit, "breuschPaganTest");
  checkOptions(options, ["studentize"], "breuschPaganTest");
  const studentize = checkBoolean(options.studentize ?? true, "studentize");
  const { observations, residuals, used } = weightedRows(estimation, "breuschPaganTest");
  const predictors = observations.columns.filter((_, j) => !estimation.parameters[j]!.aliased).map(used);
  const basis = orthonormalBasis([residuals.map(() => 1), ...predictors]);
  if (basis.length === 1) throw new RangeError("breuschPaganTest needs a model with a predictor.");
  const squares = residuals.map((residual) => residual * residual);
  const variance = meanOf(squares);
  const excess = squares.map((square) => square / variance - 1);
  const share = excess.some((each) => Math.abs(each) > CONSTANT) ? explainedShare(basis, excess) : 0;
  const statistic = share * (studentize ? estimation.n : sumOfSquares(excess) / 2);
  const method = `${studentize ? "Studentized " : ""}Breusch-Pagan test`;
  const hypothesis = "the variance of the errors depends on the predictors";
  return chiSquareTest({ ...subjectOf(estimation, method), hypothesis }, statistic, basis.length - 1);
}

/**
 * Breusch's (1978) and Godfrey's (1978) test for serial correlation in a linear model's errors, in the order of the
 * rows. Lagged residuals before the first row count as 0.
 *
 * @example
 * const fit = lm("y ~ x", dataFrame({ x: [1, 2, 3, 4, 5, 6], y: [1, 2, 4, 2, 9, 1] }));
 * breuschGodfreyTest(fit, { order: 2 }).df; // => 2
 */
export function breuschGodfreyTest(
  fit: ModelFit,
  options: BreuschGodfreyOptions = {},
): TestResult<number | [number, number], null, null> {
  const estimation = estimationOf(fit, "breuschGodfreyTest");
  checkOptions(options, ["order", "test"], "breuschGodfreyTest");
  const test = checkChoice(options.test ?? "chiSquare", ["chiSquare", "F"], "test");
  const { basis, residuals } = weightedRows(estimation, "breuschGodfreyTest");
  const residualDf = residuals.length - basis.length;
  const order = checkInteger(options.order ?? 1, "order", { min: 1, max: residualDf - 1 });
  const lagged = Array.from({ length: order }, (_, k) => residuals.map((_, i) => (i > k ? residuals[i - k - 1]! : 0)));
  const share = explainedShare(orthonormalBasis(lagged, basis), residuals);
  const hypothesis = `the errors are correlated at ${order > 1 ? `some lag up to ${order}` : "lag 1"}`;
  const subject = { ...subjectOf(estimation, "Breusch-Godfrey test"), hypothesis };
  if (test === "chiSquare") return chiSquareTest(subject, estimation.n * share, order);
  return fTest(subject, (share / order / (1 - share)) * (residualDf - order), [order, residualDf - order]);
}
