import type { FamilyName, FitProgress, LinkName } from "@ogive/fit";
import type { LmOptions } from "../lm/options.ts";

/** Options of `feols`. */
export interface FeolsOptions<N extends string = string> extends LmOptions<N> {
  /** What to do with a row that is alone in a group. Keeping it changes no slope, but understates errors. Default `"drop"`. */
  singletons?: "drop" | "keep";
  /** Counts one restriction on the effects for each connected set of groups. `false` counts one in all, as fixest does. Default true. */
  exactDf?: boolean;
  /** The most steps in taking two or more effects out of one column. Default 10,000. */
  maxIterations?: number;
  /** Called after each of those steps. `objective` measures what is left to take out. */
  onProgress?: (progress: FitProgress) => void;
}

/** Options of `feglm`. With a proportion as the response, `weights` are the numbers of trials. */
export interface FeglmOptions<N extends string = string> extends FeolsOptions<N> {
  /** Default `"gaussian"`. A `"poisson"` response need not be whole. */
  family?: FamilyName | "Gamma" | "inverse.gaussian";
  /** Default: the family's canonical link. */
  link?: LinkName;
  /** The most scoring steps. Default 100. */
  maxIterations?: number;
  /** Called after each scoring step. `objective` is the deviance. */
  onProgress?: (progress: FitProgress) => void;
}

export const OPTIONS: readonly string[] = [
  "weights",
  "vcov",
  "contrasts",
  "singletons",
  "exactDf",
  "maxIterations",
  "tolerance",
  "onProgress",
  "onWarning",
];
