import { counted } from "@ogive/data-frame/internal";
import type { MatrixRows } from "@ogive/formula/internal";
import { checkChoice, checkOptions, warn } from "@ogive/numeric/internal";
import { tailProbability } from "../regression/level.ts";
import { criticalValue } from "../regression/model-fit.ts";
import { type Prediction, predictionFrame, predictLinear, type PredictOptions } from "../regression/predict.ts";
import { keptColumns, type Regression } from "../regression/regression.ts";
import { invertAll, LINKS } from "./links.ts";
import { RANGES } from "./response.ts";
import type { Separation } from "./separation.ts";
import type { GlmProblem } from "./working-model.ts";

/** Options of a generalised linear model's `predict`. */
export interface GlmPredictOptions extends PredictOptions {
  /** Adds `lower` and `upper` for the mean: a normal interval for the linear predictor, passed through the link. */
  interval?: "none" | "confidence";
  /** The scale of the results. Default `"response"`. */
  type?: "response" | "link";
}

export function predictMeans<O>(
  regression: Regression,
  { family, link: modelLink }: GlmProblem,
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
  const { least, most, words } = RANGES[type === "link" ? "real" : family.range];
  let impossible = 0;
  for (let i = 0; i < fit.length; i++) {
    if (kinds?.[i] === "edge") fit[i] = Math.round(fit[i]!);
    if (eta[i] !== eta[i] || (fit[i]! >= least && fit[i]! <= most)) continue;
    fit[i] = eta[i] = NaN;
    impossible++;
  }
  if (impossible > 0) {
    const cause = `where the link gives no mean that is ${words}`;
    warn(options, "inestimable", `The prediction is missing for ${counted(impossible, "row")}, ${cause}.`);
  }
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
    return hasInterval ? invertAll(link, ends).map((end) => (end < least ? 0 : Math.min(end, most))) : undefined;
  };
  const stdError = options.stdError ? errors.map((error, i) => error * Math.abs(slopes[i]!)) : undefined;
  return predictionFrame({ fit, lower: bound(-1), upper: bound(1), stdError });
}
