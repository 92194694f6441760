import { ConvergenceError } from "@ogive/numeric";
import type { Penalty } from "./problem.ts";

/** The working coefficients, which the search changes, and what they are to be best for. */
export interface Search {
  readonly coefficients: Float64Array;
  readonly penalty: Penalty;
  readonly lambda: number;
  /** Only these may change. */
  readonly candidates: readonly number[];
  /** The most by which the conditions for a minimum may be missed. */
  readonly tolerance: number;
}

export function notSettled(): ConvergenceError {
  const cause = "The predictors are nearly collinear, or nearly separate the outcomes, for so small a penalty";
  return new ConvergenceError(`elasticNet did not settle. ${cause}. Give a larger lambda, or a smaller alpha.`, NaN);
}
