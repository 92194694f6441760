import { chiSquare } from "@ogive/distributions";
import { ModelFit, needPart } from "@ogive/fit/internal";
import { checkChoice, checkInteger, checkOptions, type Numbers } from "@ogive/numeric/internal";
import type { TestResult } from "@ogive/stats";
import { testResult } from "@ogive/stats/internal";
import { covarianceAt } from "../autocorrelation.ts";
import { checkSeriesLength, readSeries, standardized } from "../series.ts";
import { isSeriesFit, type OneStepErrors, type SeriesFit } from "./one-step-errors.ts";

/** Options of {@link ljungBoxTest}. */
export interface LjungBoxTestOptions {
  /**
   * How many autocorrelations are tested. For a series the default is 1, as in R. For the errors of a fit it is 10, or two
   * periods if there is a season, but no more than a fifth of the series and no fewer than `fitDf + 3`.
   */
  lags?: number;
  /** The degrees of freedom that fitting used up. By default those of an ARIMA fit's AR and MA terms, and otherwise 0. */
  fitDf?: number;
  /** Default `"ljung-box"`. */
  type?: "ljung-box" | "box-pierce";
}

/** The result of {@link ljungBoxTest}. */
export type LjungBoxTestResult = TestResult<number, null, null> & {
  /** How many autocorrelations were tested. */
  readonly lags: number;
};

/**
 * Tests whether a series, or the errors of a fit, are white noise (Ljung and Box 1978). A small p-value says that there
 * is autocorrelation left. Across gaps it uses the complete pairs, as R's `Box.test` does.
 *
 * @example
 * ljungBoxTest([1, 2, 3, 4, 5], { lags: 2 }).statistic; // => 1.5167
 */
export function ljungBoxTest(x: Numbers | ModelFit | SeriesFit, options: LjungBoxTestOptions = {}): LjungBoxTestResult {
  checkOptions(options, ["lags", "fitDf", "type"], "ljungBoxTest");
  const isLjung = checkChoice(options.type ?? "ljung-box", ["ljung-box", "box-pierce"], "type") === "ljung-box";
  const isFit = isSeriesFit(x) || x instanceof ModelFit;
  const { errors, period, fitDf: ownDf, omitted } = errorsOf(x);
  const { deviations } = standardized(errors);
  const n = deviations.filter((value) => value === value).length;
  const fitDf = checkInteger(options.fitDf ?? ownDf, "fitDf", { min: 0 });
  const usual = Math.max(fitDf + 3, Math.min(period > 1 ? 2 * period : 10, Math.round(errors.length / 5)));
  const lags = checkInteger(options.lags ?? (isFit || fitDf > 0 ? usual : 1), "lags", { min: 1 });
  if (lags <= fitDf) throw new RangeError(`lags must be more than fitDf, which is ${fitDf}, but it is ${lags}.`);
  checkSeriesLength(n, lags + 1, "ljungBoxTest");

  const variance = covarianceAt(deviations, deviations, 0);
  if (variance === 0) {
    throw new RangeError(
      `${isFit ? "The fit's errors are" : "x is"} constant, so there is no autocorrelation to test.`,
    );
  }
  let statistic = 0;
  for (let lag = 1; lag <= lags; lag++) {
    const square = Math.min(1, (covarianceAt(deviations, deviations, lag) / variance) ** 2);
    if (Number.isNaN(square))
      throw new RangeError(`x has no two values that are ${lag} apart, so that lag cannot be tested.`);
    statistic += n * square * (isLjung ? (n + 2) / (n - lag) : 1);
  }
  const df = lags - fitDf;
  const result = testResult({
    method: `${isLjung ? "Ljung-Box" : "Box-Pierce"} test`,
    symbol: "Q",
    statistic,
    df,
    pValue: chiSquare({ df }).sf(statistic),
    data: isFit ? "the errors of the fit" : undefined,
    hypothesis: `there is autocorrelation at ${lags === 1 ? "lag 1" : `some lag up to ${lags}`}`,
    n,
    omitted,
    counting: "time",
  });
  return Object.assign(result, { lags });
}

function errorsOf(x: Numbers | ModelFit | SeriesFit): OneStepErrors {
  if (isSeriesFit(x)) return x.oneStepErrors();
  if (x instanceof ModelFit) {
    const residuals = needPart(x.estimation, "residuals", "ljungBoxTest");
    return { errors: residuals.of(residuals.types[0]!), period: 1, fitDf: 0, omitted: x.omitted };
  }
  const { values, period } = readSeries(x as Numbers);
  return { errors: values, period, fitDf: 0, omitted: values.filter(Number.isNaN).length };
}
