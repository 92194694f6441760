import type { Prediction } from "@ogive/fit";
import {
  criticalValue,
  type Estimation,
  predictionFrame,
  type PredictOptions,
  tailProbability,
} from "@ogive/fit/internal";
import { checkBoolean, checkChoice } from "@ogive/numeric/internal";

/** What the `predict` of every survival model takes. */
export interface ScaledPredictOptions extends PredictOptions {
  /** Adds `lower` and `upper`, from a normal interval for the linear predictor. */
  interval?: "none" | "confidence";
  /** The scale of the results. Default `"response"`; `"link"` is that of the linear predictor. */
  type?: "response" | "link";
}

export const PREDICT_OPTIONS = ["interval", "type", "level", "stdError", "onWarning"] as const;

/** Predictions from linear predictors, which are logarithms if `isLog`. */
export function scaledPredictions<O>(
  estimation: Estimation,
  {
    values,
    errors,
    isLog,
    meaning,
  }: { values: Float64Array; errors: () => Float64Array; isLog: boolean; meaning?: string },
  options: ScaledPredictOptions,
): Prediction<O> {
  const hasInterval = checkChoice(options.interval ?? "none", ["none", "confidence"], "interval") !== "none";
  const isRaised = checkChoice(options.type ?? "response", ["response", "link"], "type") === "response" && isLog;
  const wantsErrors = checkBoolean(options.stdError ?? false, "stdError");
  const multiplier = criticalValue(tailProbability(options.level), Infinity);
  const shown = (linear: Float64Array) => (isRaised ? linear.map(Math.exp) : linear);
  if (!hasInterval && !wantsErrors && estimation.converged)
    return predictionFrame(estimation, { fit: shown(values) }, meaning);
  const sizes = errors();
  // Under separation, what has no error has no finite limit either.
  const fit = shown(estimation.converged ? values : values.map((value, i) => value + 0 * sizes[i]!));
  const bound = (side: number) =>
    hasInterval ? shown(values.map((value, i) => value + side * multiplier * sizes[i]!)) : undefined;
  const stdError = wantsErrors ? sizes.map((size, i) => (isRaised ? size * fit[i]! : size)) : undefined;
  return predictionFrame(estimation, { fit, lower: bound(-1), upper: bound(1), stdError }, meaning);
}
