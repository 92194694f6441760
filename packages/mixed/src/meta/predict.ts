import type { Prediction } from "@ogive/fit";
import {
  criticalValue,
  linearStdErrors,
  predictionFrame,
  predictLinear,
  type PredictOptions,
  robustDf,
  tailProbability,
} from "@ogive/fit/internal";
import type { MatrixRows } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkOptions } from "@ogive/numeric/internal";
import type { MetaEstimation } from "./estimation.ts";

/** Options of a meta-analysis's `predict`. */
export interface MetaPredictOptions extends PredictOptions {
  /** Adds `lower` and `upper`: for the mean effect (`"confidence"`), or for the true effect in a new study (`"prediction"`). */
  interval?: "none" | "confidence" | "prediction";
}

export function predictEffects<O>(
  estimation: MetaEstimation,
  rows: MatrixRows,
  options: MetaPredictOptions = {},
): Prediction<O> {
  checkOptions(options, ["interval", "level", "stdError", "onWarning"], "predict");
  const interval = checkChoice(options.interval ?? "none", ["none", "confidence", "prediction"], "interval");
  const wantsErrors = checkBoolean(options.stdError ?? false, "stdError");
  const multiplier = criticalValue(tailProbability(options.level), robustDf(estimation) ?? Infinity);
  const { regression, tauSquared } = estimation.solution.fit;
  const fit = predictLinear(regression, rows, options);
  const errors = linearStdErrors(estimation, rows, fit);
  const tau = interval === "prediction" ? Math.sqrt(tauSquared) : 0;
  const bound = (side: number) =>
    interval === "none" ? undefined : fit.map((value, i) => value + side * multiplier * Math.hypot(errors[i]!, tau));
  return predictionFrame(estimation, {
    fit,
    lower: bound(-1),
    upper: bound(1),
    stdError: wantsErrors ? errors : undefined,
  });
}
