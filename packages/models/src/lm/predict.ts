import { makeTable, type Table } from "@ogive/data-frame/internal";
import type { Prediction } from "@ogive/fit";
import {
  criticalValue,
  type Estimation,
  linearStdErrors,
  type Parts,
  predictionFrame,
  type PredictOptions,
  robustDf,
  tailProbability,
} from "@ogive/fit/internal";
import { type MatrixRows, readWeights } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkNumber, checkOptions, type Numbers } from "@ogive/numeric/internal";

/** Options of a linear model's `predict`. */
export interface LinearPredictOptions extends PredictOptions {
  /** Adds `lower` and `upper`: for the mean response (`"confidence"`) or for one new response (`"prediction"`). */
  interval?: "none" | "confidence" | "prediction";
  /** The new responses' weights, which a weighted fit's prediction interval needs: a number, a column or a list. */
  weights?: number | string | Numbers;
}

export interface Predictable {
  /** Their columns are the derivatives of `values` by each parameter. */
  readonly rows: MatrixRows;
  /** Where new rows came from; `undefined` for the rows that were fitted. */
  readonly table: Table | undefined;
  values(): Float64Array;
  readonly isWeighted: boolean;
  /** Those of the rows that were fitted. */
  readonly weights?: Float64Array | undefined;
}

/** Predictions of a model whose response is its mean plus normal noise. */
export function predictWithNoise<O>(
  estimation: Estimation & Pick<Parts, "deviance">,
  given: Predictable,
  options: LinearPredictOptions = {},
): Prediction<O> {
  checkOptions(options, ["interval", "level", "stdError", "weights", "onWarning"], "predict");
  if (!given.table && typeof options.weights === "string") {
    throw new TypeError("weights names a column, so predict needs a frame. Without both, it uses the fit's weights.");
  }
  const { residualDf, dispersion } = estimation.deviance;
  const interval = checkChoice(options.interval ?? "none", ["none", "confidence", "prediction"], "interval");
  const multiplier = criticalValue(tailProbability(options.level), robustDf(estimation) ?? residualDf);
  const wantsErrors = checkBoolean(options.stdError ?? false, "stdError") || interval !== "none";
  const fit = given.values();
  const stdError = wantsErrors ? linearStdErrors(estimation, given.rows, fit) : undefined;
  const noise =
    interval === "prediction" ? newWeights(given, options).map((weight) => Math.sqrt(dispersion / weight)) : undefined;
  const bound = (side: number) =>
    interval === "none"
      ? undefined
      : fit.map((value, i) => value + side * multiplier * Math.hypot(stdError![i]!, noise?.[i] ?? 0));
  return predictionFrame(estimation, {
    fit,
    lower: bound(-1),
    upper: bound(1),
    stdError: options.stdError ? stdError : undefined,
  });
}

function newWeights(
  { rows, table, isWeighted, weights: fitted }: Predictable,
  options: LinearPredictOptions,
): Float64Array {
  const weights = options.weights ?? (table ? undefined : fitted);
  if (weights === undefined && isWeighted) {
    const advice = "Pass weights: one number, a column's name, or a list.";
    throw new TypeError(`The fit is weighted, so a prediction interval needs the new responses' weights. ${advice}`);
  }
  return weights === undefined || typeof weights === "number"
    ? new Float64Array(rows.length).fill(checkNumber(weights ?? 1, "weights", { above: 0 }))
    : readWeights(weights, table ?? makeTable([], { nrow: rows.length }));
}
