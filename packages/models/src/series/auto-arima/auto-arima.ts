import { checkBoolean, checkInteger, checkOptions, type Numbers, warn } from "@ogive/numeric/internal";
import { ArimaFit, titleOf } from "../arima/arima-fit.ts";
import { exactEstimate } from "../arima/estimate.ts";
import { arimaEstimation } from "../arima/estimation.ts";
import { type ArimaModel, likelihoodFor, namesOf, searchSpaceOf } from "../arima/model.ts";
import { differencingOf, isWithinReach, readOrders } from "../arima/orders.ts";
import { differenced } from "../arima/regression.ts";
import { readRegressors } from "../arima/regressors.ts";
import { criterionOf, readCriterion } from "../criteria.ts";
import type { TimeSeries } from "../dated/time-series.ts";
import { checkMagnitude, checkSeriesLength, magnitudeOf, periodOf, readSeries } from "../series.ts";
import { finishModel, type Trial, tryExactly, tryModel } from "./candidate.ts";
import { differencesFor, seasonalDifferencesFor, unexplained } from "./differences.ts";
import { exploreAll, exploreStepwise, type Judge, type Shape } from "./explore.ts";
import { AUTO_ARIMA_OPTIONS, type AutoArimaOptions, largestOrders } from "./options.ts";

/**
 * Chooses and fits an ARIMA model as the forecast package's `auto.arima` does (Hyndman and Khandakar 2008): the
 * differences by tests, and then the other orders by the corrected AIC. A constant series forecasts itself.
 *
 * @example
 * const fit = autoArima([10, 12, 13, 15, 18, 19, 21, 24, 25, 27, 30, 31]);
 * fit.order[1]; // => 1
 * autoArima([4, 4, 4, 4]).forecast(2).col("fit"); // => [4, 4]
 */
export function autoArima<Time = unknown>(
  x: TimeSeries<Time> | Numbers,
  options: AutoArimaOptions = {},
): ArimaFit<Time> {
  checkOptions(options, AUTO_ARIMA_OPTIONS, "autoArima");
  const { base, length } = differencedModel(x, options);
  const { plain, seasonal, period } = base.orders;
  const differences = plain[1] + seasonal[1];
  const allowed = (["allowMean", "allowDrift"] as const).map((name) => checkBoolean(options[name] ?? true, name));
  const range = { most: largestOrders(options, length, period), allowsConstant: allowed[differences] ?? false };
  const isApproximate = checkBoolean(options.approximate ?? (length > 150 || period > 12), "approximate");
  const isStepwise = checkBoolean(options.stepwise ?? true, "stepwise");
  const mostTerms = checkInteger(options.maxTerms ?? 5, "maxTerms", { min: 0 });
  const asked = readCriterion(options.criterion);
  const modelOf = ({ counts: [p, q, P, Q], hasConstant }: Shape): ArimaModel => ({
    ...base,
    orders: { plain: [p!, plain[1], q!], seasonal: [P!, seasonal[1], Q!], period },
    hasMean: hasConstant && differences === 0,
    hasDrift: hasConstant && differences === 1,
  });

  const simplest = (range.allowsConstant ? [false, true] : [false]).map((hasConstant) =>
    modelOf({ counts: [0, 0, 0, 0], hasConstant }),
  );
  const likelihoods = simplest.map(likelihoodFor);
  const exact = likelihoods.findIndex(({ regression }) => regression.isExact);
  if (exact >= 0) {
    return new ArimaFit(
      arimaEstimation(simplest[exact]!, exactEstimate(likelihoods[exact]!, searchSpaceOf(simplest[exact]!))),
    );
  }

  const { n } = likelihoods[0]!.regression;
  // With so few values, the corrected criterion would rule out even a mean.
  const criterion = asked === "aicc" && n <= namesOf(simplest.at(-1)!).length + 2 ? "aic" : asked;
  const ranked: { shape: Shape; trial: Trial; value: number }[] = [];
  let iteration = 0;
  const judge: Judge = (shape) => {
    const model = modelOf(shape);
    const parameterCount = namesOf(model).length + 1;
    const isFeasible = parameterCount <= n && isWithinReach(model.orders);
    const trial = isFeasible
      ? tryModel(likelihoods[Number(shape.hasConstant)]!, searchSpaceOf(model), isApproximate)
      : undefined;
    const value = trial ? criterionOf(criterion, { value: trial.logLik, parameterCount, n }) : Infinity;
    if (trial && value < Infinity) ranked.push({ shape, trial, value });
    const zero = differences === 0 && !shape.hasConstant ? " with zero mean" : "";
    options.onProgress?.({ iteration: ++iteration, model: titleOf(model) + zero, objective: value });
    return value;
  };
  if (isStepwise) exploreStepwise(range, length < 10 ? [1, 1, 0, 0] : [2, 2, 1, 1], judge);
  else exploreAll(range, mostTerms, judge);

  for (const { shape, trial } of ranked.sort((a, b) => a.value - b.value)) {
    const model = modelOf(shape);
    const [likelihood, space] = [likelihoods[Number(shape.hasConstant)]!, searchSpaceOf(model)];
    const exactTrial = isApproximate ? tryExactly(trial.point, likelihood, space) : trial;
    const estimate = exactTrial && finishModel(exactTrial, likelihood, space);
    if (estimate) return new ArimaFit(arimaEstimation(model, estimate, true));
  }
  throw new RangeError("autoArima found no model that it could fit. Give fewer differences or regressors.");
}

/** The model with its differences and regressors alone, and the length of the series from its first value to its last. */
function differencedModel(x: Numbers, options: AutoArimaOptions): { base: ArimaModel; length: number } {
  const given = readSeries(x);
  checkMagnitude(given.values);
  const series = { ...given, period: periodOf(given, options.period) };
  const { period } = series;
  const regressors = readRegressors(options.regressors, series);
  const values = unexplained(series.values, regressors);
  checkSeriesLength(values.filter((value) => value === value).length, 2, "autoArima");
  const rounding = 8 * Number.EPSILON * magnitudeOf(series.values);
  const most = { min: 0, max: period > 1 ? 10 : 0 };
  const D = checkInteger(
    options.seasonalDifferences ?? seasonalDifferencesFor(values, period, rounding),
    "seasonalDifferences",
    most,
  );
  if (period > 1 && values.length <= 2 * period && options.seasonalDifferences === undefined) {
    warn(
      options,
      "too-short-for-season",
      `x covers no more than two periods of ${period}, so the model has no season.`,
    );
  }
  const ordersWith = (d: number) => readOrders([0, d, 0], [0, D, 0], period, 1);
  const d = options.differences ?? differencesFor(differenced(values, differencingOf(ordersWith(0))), rounding);
  const orders = ordersWith(checkInteger(d, "differences", { min: 0 }));
  return { base: { series, orders, regressors, hasMean: false, hasDrift: false }, length: values.length };
}
