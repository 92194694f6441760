import type { Estimation, Parts } from "@ogive/fit/internal";
import type { Projection } from "../forecast.ts";
import { lackedBySeries } from "../lacking.ts";
import type { ArimaEstimate } from "./estimate.ts";
import { logLikelihood } from "./likelihood.ts";
import { type ArimaModel, centreOf, columnsOf, fixedValues, namesOf } from "./model.ts";
import { armaOf, coefficientNames, differencingOf } from "./orders.ts";
import { predictionsOf } from "./predictions.ts";
import { futureRegressors } from "./regressors.ts";

export type ArimaEstimation = Estimation &
  Pick<Parts, "residuals" | "likelihood"> & {
    readonly arima: ArimaModel;
    /** The names of the coefficients that were not estimated. */
    readonly fixed: readonly string[];
    /** How many ARMA coefficients were. */
    readonly armaCount: number;
    readonly sigma2: number;
    /** Whether `autoArima` chose it. */
    readonly isChosen: boolean;
    innovations(): Float64Array;
    /** The predictions of the next values, given the frame of the regressors' coming values. */
    project(steps: number, regressors: unknown): Projection;
  };

/** A model that `isChosen` corrects its variance for the number of coefficients, as the forecast package does. */
export function arimaEstimation(model: ArimaModel, estimate: ArimaEstimate, isChosen = false): ArimaEstimation {
  const { series, orders, regressors } = model;
  const { length } = series.values;
  const names = namesOf(model);
  const fixed = fixedValues(model);
  const free = [...fixed.keys()].filter((j) => Number.isNaN(fixed[j]));
  const coefficients = fixed.map((value, j) => (free.includes(j) ? estimate.estimates[free.indexOf(j)]! : value));
  const sigma2 = isChosen ? (estimate.sigma2 * estimate.n) / (estimate.n - free.length) : estimate.sigma2;
  const covariance = new Float64Array(names.length ** 2).fill(NaN);
  free.forEach((i, a) =>
    free.forEach((j, b) => (covariance[i * names.length + j] = estimate.covariance[a * free.length + b]!)),
  );

  const first = coefficientNames(orders).length;
  const centre = centreOf(model);
  const explained = (values: readonly Float64Array[], start: number, count: number) => {
    const columns = columnsOf(model, values, start, count);
    return new Float64Array(count).map((_, t) =>
      columns.reduce((total, column, j) => total + coefficients[first + j]! * column[t]!, 0),
    );
  };
  const past = explained(
    regressors.map(({ values }) => values),
    0,
    length,
  );
  const noise = series.values.map((value, t) => value - centre - past[t]!);
  const process = armaOf(
    coefficients.map((value) => value || 0),
    orders,
  );
  const predict = predictionsOf(noise, { ...process, differencing: differencingOf(orders) });
  const errors = (atStart: number) => {
    const { means, variances } = predict(0, length);
    return noise.map((value, t) =>
      value === value && variances[t] === Infinity ? atStart : (value - means[t]!) / Math.sqrt(variances[t]!) + 0,
    );
  };

  return {
    model: "an ARIMA model",
    parameters: names.map((name, j) => ({ name, term: null, aliased: Number.isNaN(coefficients[j]) })),
    estimates: Float64Array.from(coefficients, (value, j) => (model.hasMean && j === first ? centre + value : value)),
    n: estimate.n,
    omitted: noise.filter(Number.isNaN).length,
    converged: true,
    arima: model,
    fixed: names.filter((_, j) => !free.includes(j)),
    armaCount: free.filter((j) => j < first).length,
    sigma2,
    isChosen,
    uncertainty: { covariance, df: Infinity },
    likelihood: { kind: "ml", value: logLikelihood(estimate), parameterCount: free.length + 1, n: estimate.n },
    residuals: {
      types: ["innovation"],
      of: () => errors(0),
      fitted: () => predict(0, length).means.map((mean, t) => mean + past[t]! + centre),
    },
    innovations: () => errors(NaN),
    project(steps, frame) {
      const coming = explained(
        futureRegressors(
          frame,
          regressors.map(({ name }) => name),
          series,
          steps,
        ),
        length,
        steps,
      );
      const { means, variances } = predict(length, length + steps);
      return {
        means: means.map((mean, i) => mean + coming[i]! + centre),
        variances: variances.map((variance, i) => (Number.isNaN(coming[i]) ? NaN : variance * sigma2)),
      };
    },
    ...lackedBySeries(),
  };
}
