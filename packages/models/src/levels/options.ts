import type { FitProgress } from "@ogive/fit";
import { ALIAS_TOLERANCE, lightestOf, type LikelihoodProblem } from "@ogive/fit/internal";
import { checkInteger, checkNumber, type Numbers } from "@ogive/numeric/internal";
import type { LmOptions } from "../lm/options.ts";

/** The options of both models of a categorical response. */
export interface LevelsOptions<N extends string = string> extends LmOptions<N> {
  /** How many cases each row stands for: a column's name, or one number for each row. */
  weights?: N | Numbers;
  /** Default 100. */
  maxIterations?: number;
  /** Called after each step of the search, with the deviance. */
  onProgress?: (progress: FitProgress) => void;
}

export const LEVELS_OPTIONS = [
  "weights",
  "vcov",
  "contrasts",
  "tolerance",
  "maxIterations",
  "onProgress",
  "onWarning",
] as const;

export function aliasTolerance({ tolerance = ALIAS_TOLERANCE }: LevelsOptions): number {
  return checkNumber(tolerance, "tolerance", { above: 0, below: 1 });
}

export function searchSettings(
  { maxIterations = 100, onProgress }: LevelsOptions,
  weights: Float64Array | undefined,
): Pick<LikelihoodProblem, "lightest" | "maxIterations" | "onProgress"> {
  return {
    lightest: lightestOf(weights),
    maxIterations: checkInteger(maxIterations, "maxIterations", { min: 1 }),
    onProgress,
  };
}
