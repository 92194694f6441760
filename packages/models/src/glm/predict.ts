import { counted } from "@ogive/display/internal";
import type { Prediction } from "@ogive/fit";
import {
  criticalValue,
  type Estimation,
  familyNamed,
  invertAll,
  keptColumns,
  linearStdErrors,
  LINKS,
  predictionFrame,
  predictLinear,
  type PredictOptions,
  robustDf,
  type Scale,
  tailProbability,
} from "@ogive/fit/internal";
import type { MatrixRows } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkOptions, warn, type WarningOptions } from "@ogive/numeric/internal";
import { RANGES } from "./response.ts";
import type { GlmResult } from "./solution.ts";

/** Options of a generalised linear model's `predict`. */
export interface GlmPredictOptions extends PredictOptions {
  /** Adds `lower` and `upper` for the mean: a normal interval for the linear predictor, passed through the link. */
  interval?: "none" | "confidence";
  /** The scale of the results. Default `"response"`. */
  type?: "response" | "link";
}

/** What turns rows of the model matrix into means. */
export type MeanModel = Pick<GlmResult, "regression" | "separation" | "family" | "link">;

interface Means {
  readonly eta: Float64Array;
  readonly means: Float64Array;
  /** The derivatives of `means`. They are NaN in a separated row, whose limit has no error. */
  slopes(): Float64Array;
}

function scaleOf({ family, link }: MeanModel, scale: Scale) {
  return scale === "link"
    ? { link: LINKS.identity, ...RANGES.real }
    : { link: LINKS[link], ...RANGES[familyNamed(family).range] };
}

export function meansAt(solution: MeanModel, rows: MatrixRows, scale: Scale, options: WarningOptions): Means {
  const { regression, separation } = solution;
  const { link, least, most, words } = scaleOf(solution, scale);
  const eta = predictLinear(regression, rows, options);
  const kinds = separation?.classify(keptColumns(regression.factor, rows.columns), rows.length);
  kinds?.forEach((kind, i) => {
    if (kind === "unknown" || (kind === "edge" && scale === "link")) eta[i] = NaN;
  });
  const means = invertAll(link, eta);
  let impossible = 0;
  for (let i = 0; i < means.length; i++) {
    if (kinds?.[i] === "edge") means[i] = Math.round(means[i]!);
    if (eta[i] !== eta[i] || (means[i]! >= least && means[i]! <= most)) continue;
    means[i] = eta[i] = NaN;
    impossible++;
  }
  if (impossible > 0) {
    const cause = `where the link gives no mean that is ${words}`;
    warn(options, "inestimable", `The prediction is missing for ${counted(impossible, "row")}, ${cause}.`);
  }
  const slopes = () => invertAll(link, eta, "slope").map((slope, i) => (!kinds || kinds[i] === "finite" ? slope : NaN));
  return { eta, means, slopes };
}

export function predictMeans<O>(
  solution: MeanModel,
  estimation: Estimation,
  rows: MatrixRows,
  options: GlmPredictOptions = {},
  df: number = robustDf(estimation) ?? Infinity,
): Prediction<O> {
  checkOptions(options, ["interval", "type", "level", "stdError", "onWarning"], "predict");
  const hasInterval =
    checkChoice(options.interval ?? "none", ["none", "confidence"], "interval, for a glm,") !== "none";
  const type = checkChoice(options.type ?? "response", ["response", "link"], "type");
  const wantsErrors = checkBoolean(options.stdError ?? false, "stdError");
  const multiplier = criticalValue(tailProbability(options.level), df);
  const predicted = meansAt(solution, rows, type, options);
  const { eta, means: fit } = predicted;
  if (!hasInterval && !wantsErrors) return predictionFrame(estimation, { fit });

  const { link, least, most } = scaleOf(solution, type);
  const slopes = predicted.slopes();
  const errors = linearStdErrors(estimation, rows, eta).map((error, i) => (Number.isNaN(slopes[i]) ? NaN : error));
  const bound = (side: number) => {
    const ends = eta.map((value, i) => {
      const end = value + (slopes[i]! < 0 ? -side : side) * multiplier * errors[i]!;
      // An interval stops at 0 where the inverse link has a pole or its domain ends.
      return link.endsAtZero && end * value < 0 ? Math.sign(value) * 0 : end;
    });
    return hasInterval ? invertAll(link, ends).map((end) => (end < least ? 0 : Math.min(end, most))) : undefined;
  };
  const stdError = wantsErrors ? errors.map((error, i) => error * Math.abs(slopes[i]!)) : undefined;
  return predictionFrame(estimation, { fit, lower: bound(-1), upper: bound(1), stdError });
}
