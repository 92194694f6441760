import type { FitProgress } from "@ogive/fit";
import type { RandomOptions } from "@ogive/numeric";
import type { LmOptions } from "../lm/options.ts";
import type { PsiName } from "./psi.ts";

/** Options of `robustRegression`. The `vcov` that is `"classical"` here is Huber's. */
export interface RobustRegressionOptions<N extends string = string> extends LmOptions<N>, RandomOptions {
  /** `"huber"` (the default) caps a residual's pull. `"bisquare"` and `"hampel"` give a far outlier none. */
  psi?: PsiName;
  /** Where psi bends, in scales. Default 1.345 for Huber's, 4.685 for the bisquare, and `[2, 4, 8]` for Hampel's. */
  tuning?: number | readonly [number, number, number];
  /**
   * `"m"` (the default) starts from least squares. `"mm"` takes its start and scale from a random search that also
   * withstands outliers in the predictors, and its psi is the bisquare.
   */
  method?: "m" | "mm";
  /** Default 1000. */
  maxIterations?: number;
  /** Called after each step, with the scale as the `objective`. */
  onProgress?: (progress: FitProgress) => void;
}
