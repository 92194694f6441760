import type { Random } from "@ogive/numeric";

/** What one equation is given. Every column is a standardised number or an indicator. */
export interface Regressors {
  /** The predictors in the rows where the target is observed, and in those where it is missing. */
  readonly known: readonly Float64Array[];
  readonly wanted: readonly Float64Array[];
  /** The target's observed values. */
  readonly y: Float64Array;
  /** How many values to draw. */
  readonly count: number;
  readonly random: Random;
}

export function ones(length: number): Float64Array {
  return new Float64Array(length).fill(1);
}

export function normals(length: number, random: Random): Float64Array {
  return new Float64Array(length).map(() => random.normal());
}
