import type { FitProgress } from "@ogive/fit";
import type { Numbers } from "@ogive/numeric";
import type { LmOptions } from "../lm/options.ts";

/** Options of `quantileRegression`. The `vcov` that is `"classical"` here is the one that `se` names. */
export interface QuantileRegressionOptions<N extends string = string> extends LmOptions<N> {
  /** The quantile, between 0 and 1. Default 0.5, the median. */
  tau?: number;
  /**
   * How the standard errors find the response's density: `"nid"` (the default) from the fits at two neighbouring
   * quantiles, or `"kernel"` from the residuals near 0. Both allow the spread to differ between rows.
   */
  se?: "nid" | "kernel";
  /** What each row's loss is multiplied by: a column's name, or one number for each row. */
  weights?: N | Numbers;
  /** Called after each quantile is solved, which is three times with `"nid"`. The `objective` is its loss. */
  onProgress?: (progress: FitProgress) => void;
}
