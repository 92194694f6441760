import type { Prediction } from "@ogive/fit";
import {
  criticalValue,
  linearStdErrors,
  predictionFrame,
  type PredictionInput,
  predictLinear,
  type PredictOptions,
  robustDf,
  RowFit,
  tableToPredict,
  tailProbability,
} from "@ogive/fit/internal";
import { newMatrixRows } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkOptions } from "@ogive/numeric/internal";
import type { LineEstimation } from "./line-estimation.ts";

/** Options of the `predict` of a quantile or robust regression. */
export interface LinePredictOptions extends PredictOptions {
  /** `"confidence"` adds `lower` and `upper`, for the line itself. Default `"none"`. */
  interval?: "none" | "confidence";
}

/** A fitted linear predictor. */
export abstract class LineFit<S> extends RowFit<never, [number, number], S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** `n` less the number of coefficients that are not aliased. */
  readonly residualDf: number;
  readonly #parts: LineEstimation;

  /** @internal */
  constructor(estimation: LineEstimation) {
    super(estimation);
    this.formula = estimation.regression.design.formula;
    this.residualDf = estimation.n - estimation.regression.factor.kept.length;
    this.#parts = estimation;
  }

  /** Predictions for new rows; without a frame, for the rows that were fitted. A level that the fit has not seen is an error. */
  predict<const O extends LinePredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const given: LinePredictOptions = options ?? {};
    checkOptions(given, ["interval", "level", "stdError", "onWarning"], "predict");
    const parts = this.#parts;
    const hasInterval = checkChoice(given.interval ?? "none", ["none", "confidence"], "interval") !== "none";
    const wantsErrors = checkBoolean(given.stdError ?? false, "stdError");
    const multiplier = criticalValue(tailProbability(given.level), robustDf(parts) ?? this.residualDf);
    const rows =
      frame === undefined
        ? { ...parts.observations, length: parts.observations.response[0]!.length }
        : newMatrixRows(parts.regression.design, tableToPredict(frame), given);
    const fit = predictLinear(parts.regression, rows, given);
    const errors = hasInterval || wantsErrors ? linearStdErrors(parts, rows, fit) : undefined;
    const bound = (side: number) =>
      hasInterval ? fit.map((value, i) => value + side * multiplier * errors![i]!) : undefined;
    return predictionFrame(parts, {
      fit,
      lower: bound(-1),
      upper: bound(1),
      stdError: wantsErrors ? errors : undefined,
    });
  }
}
