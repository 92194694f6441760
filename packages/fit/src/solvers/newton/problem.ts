import type { Block } from "@ogive/linalg/internal";

/** What a long fit reports after each step of its search. */
export interface FitProgress {
  /** The number of steps so far. */
  readonly iteration: number;
  /** What the search makes as small as it can, such as the deviance. */
  readonly objective: number;
}

/**
 * A log-likelihood with two derivatives. The search runs in working parameters, which `orthogonalized` columns keep well
 * conditioned. None may be aliased.
 */
export interface LikelihoodProblem {
  /** Nothing if the parameters are out of range. */
  at(working: Float64Array): LikelihoodPoint | undefined;
  /** The furthest that this step would move any row's linear predictor, or a log scale. */
  reach(step: Float64Array): number;
  /** In range, and best with every slope at 0. */
  readonly start: Float64Array;
  /** The model's own parameters are this square matrix times the working ones. */
  readonly basis: Block;
  /** The least weight above 0. */
  readonly lightest: number;
  readonly maxIterations: number;
  /** Ends the search early, with a step whose squared length in standard errors is below this. Separation is then missed. */
  readonly lastDecrement?: number;
  readonly onProgress?: ((progress: FitProgress) => void) | undefined;
}

export interface LikelihoodPoint {
  readonly value: number;
  /** `information` is the negated second derivatives, row-major and whole. It is called before the next `at`, or never. */
  derivatives(): { gradient: Float64Array; information: Float64Array };
}
