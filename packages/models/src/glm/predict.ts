import { checkChoice, checkOptions } from "@ogive/numeric/internal";
import type { MatrixRows } from "../data/new-data.ts";
import { tailProbability } from "../regression/level.ts";
import { criticalValue } from "../regression/model-fit.ts";
import { type Prediction, predictionFrame, predictLinear, type PredictOptions } from "../regression/predict.ts";
import { keptColumns, type Regression } from "../regression/regression.ts";
import { invertAll, type Link, LINKS } from "./links.ts";
import type { Separation } from "./separation.ts";

/** Options of a generalised linear model's `predict`. */
export interface GlmPredictOptions extends PredictOptions {
  /** Adds `lower` and `upper` for the mean: a normal interval for the linear predictor, passed through the link. */
  interval?: "none" | "confidence";
  /** The scale of the results. Default `"response"`. */
  type?: "response" | "link";
}

export function predictMeans<O>(
  regression: Regression,
  modelLink: Link,
  separation: Separation | undefined,
  rows: MatrixRows,
  options: GlmPredictOptions = {},
): Prediction<O> {
  checkOptions(options, ["interval", "type", "level", "stdError", "onWarning"], "predict");
  const hasInterval =
    checkChoice(options.interval ?? "none", ["none", "confidence"], "interval, for a glm,") !== "none";
  const type = checkChoice(options.type ?? "response", ["response", "link"], "type");
  const link = type === "link" ? LINKS.identity : modelLink;
  const multiplier = criticalValue(tailProbability(options.level), Infinity);
  const { values: eta, stdErrors } = predictLinear(regression, rows, options);
  const kinds = separation?.classify(keptColumns(regression.factor, rows.columns), rows.length);
  kinds?.forEach((kind, i) => {
    if (kind === "unknown" || (kind === "edge" && type === "link")) eta[i] = NaN;
  });
  const fit = invertAll(link, eta);
  if (!hasInterval && !options.stdError) return predictionFrame({ fit });

  const errors = stdErrors();
  kinds?.forEach((kind, i) => {
    if (kind !== "finite") errors[i] = NaN;
  });
  const slopes = invertAll(link, eta, "slope");
  const bound = (side: number) => {
    const ends = eta.map((value, i) => {
      const end = value + (slopes[i]! < 0 ? -side : side) * multiplier * errors[i]!;
      // An interval stops at 0 where the inverse link has a pole or its domain ends.
      return link.endsAtZero && end * value < 0 ? Math.sign(value) * 0 : end;
    });
    return hasInterval ? invertAll(link, ends) : undefined;
  };
  const stdError = options.stdError ? errors.map((error, i) => error * Math.abs(slopes[i]!)) : undefined;
  return predictionFrame({ fit, lower: bound(-1), upper: bound(1), stdError });
}
