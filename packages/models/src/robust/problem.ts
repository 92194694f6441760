import type { FitProgress } from "@ogive/fit";

/** None of the columns is aliased. */
export interface RobustProblem {
  readonly columns: readonly Float64Array[];
  readonly names: readonly string[];
  readonly y: Float64Array;
  readonly weights: Float64Array | undefined;
  readonly intercept: boolean;
  readonly tolerance: number;
  /** A scale this small is rounding error. */
  readonly leastScale: number;
  readonly maxIterations: number;
  readonly onProgress?: ((progress: FitProgress) => void) | undefined;
}

export interface Line {
  readonly coefficients: Float64Array;
  /** Not weighted. */
  readonly residuals: Float64Array;
}

export interface RobustSolution extends Line {
  /** 0 if most rows are fitted exactly. */
  readonly scale: number;
  readonly iterations: number;
}
