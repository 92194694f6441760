import type { FitProgress } from "@ogive/fit";
import type { VcovOption } from "@ogive/fit/internal";
import type { Contrasts } from "@ogive/formula/internal";
import { checkInteger, type Numbers, type WarningOptions } from "@ogive/numeric/internal";

/** The options that `coxph`, `survreg` and `fineGray` share. */
export interface SurvivalModelOptions<N extends string = string> extends VcovOption<N>, WarningOptions {
  /** Case weights, as a column's name or a list. A row of weight 0 takes no part. */
  weights?: N | Numbers;
  /** The coding of each categorical predictor. Default `"treatment"`, or `"poly"` for an ordered one. */
  contrasts?: Contrasts;
  /** The most Newton steps. Default 100. */
  maxIterations?: number;
  /** Is called after each step. */
  onProgress?: (progress: FitProgress) => void;
}

export const MODEL_OPTIONS = ["weights", "vcov", "contrasts", "maxIterations", "onProgress", "onWarning"] as const;

export interface Search {
  readonly maxIterations: number;
  readonly onProgress: SurvivalModelOptions["onProgress"];
}

export function searchOf({ maxIterations = 100, onProgress }: SurvivalModelOptions): Search {
  return { maxIterations: checkInteger(maxIterations, "maxIterations", { min: 1 }), onProgress };
}

export const NO_FINITE_ESTIMATE: string =
  "The likelihood keeps rising as a coefficient grows, as it does when a level has no events or a predictor puts the events in order. " +
  "Such terms have no finite estimate and no standard error.";
