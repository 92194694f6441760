import type { FitProgress } from "@ogive/fit";
import type { VcovOption } from "@ogive/fit/internal";
import type { Contrasts } from "@ogive/formula/internal";
import { checkOptions, type Numbers, type WarningOptions } from "@ogive/numeric/internal";

/** The options of every mixed model. `vcov` can only be `"classical"` or a matrix. */
export interface MixedOptions<N extends string = string> extends VcovOption<N>, WarningOptions {
  /** Weights as `lm` and `glm` take them: a column's name, or one number for each row. */
  weights?: N | Numbers;
  /** How to code categorical predictors, as in `{ g: "sum" }`. Default `"treatment"`, or `"poly"` for an ordered one. */
  contrasts?: Contrasts;
  /** A column is aliased when all but this share of its length is a combination of earlier ones. Default 1e-12. */
  tolerance?: number;
  /** Called after each step of the search, with the deviance as `objective`. Throw from it to stop the fit. */
  onProgress?: (progress: FitProgress) => void;
}

export function checkMixedOptions(options: MixedOptions, own: readonly string[], caller: string): void {
  checkOptions(options, [...own, "weights", "contrasts", "vcov", "tolerance", "onProgress", "onWarning"], caller);
}
