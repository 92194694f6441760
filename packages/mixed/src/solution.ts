import type { ModelData } from "@ogive/formula/internal";
import { type Block, multiply, selfProduct, transposed } from "@ogive/linalg/internal";
import type { MeanModel } from "@ogive/models/internal";
import { warn, type WarningOptions } from "@ogive/numeric/internal";
import type { EffectSystem } from "./random/effect-system.ts";
import type { RandomTerm } from "./random/terms.ts";
import type { Optimum } from "./search/optimum.ts";

/** Where the search for a mixed model ended. */
export interface MixedSolution extends MeanModel {
  readonly data: ModelData;
  readonly system: EffectSystem;
  readonly optimum: Optimum;
  /** What multiplies the roots: the residual standard deviation in a linear model, and otherwise 1. */
  readonly scale: number;
  /** The root of the dispersion, if it is estimated. */
  readonly sigma: number | undefined;
  /** The conditional modes, for the terms' standardised columns. */
  readonly effects: Float64Array;
  /** The linear predictor, with the random effects. */
  readonly eta: Float64Array;
  /** The weights of Z'WZ at the optimum. */
  readonly workingWeights: Float64Array;
  /** Well scaled columns for the fixed effects, and what turns their coefficients into those of the kept columns. */
  readonly working: { readonly columns: readonly Float64Array[]; readonly basis: Block };
}

/** The covariance of a term's effects within a group, in the units of its own columns. */
export function covarianceOf({ basis }: RandomTerm, root: Block, scale: number): Block {
  const own = multiply(basis, root);
  own.data.forEach((value, k) => (own.data[k] = value * scale));
  return selfProduct(transposed(own));
}

export const SEPARATED: string =
  "Separation: some responses are predicted perfectly, so the fit did not converge. " +
  "The coefficients without a standard error have no finite estimate.";
const SINGULAR =
  "The fit is singular: a variance is 0, or some random effects are perfectly correlated. " +
  "The data may not support so many of them.";
const UNIDENTIFIED =
  "The data cannot tell some variance components apart, so other values of them fit as well. " +
  "A term may be repeated, or a random slope may not vary within its groups.";

/** The reasons to doubt the variance components, by their warnings' codes. */
export function doubtsOf({ singular, curvature, point }: Optimum): [code: string, message: string][] {
  // At a variance of 0 the deviance can be level to second order, and still rise.
  const isOpen = curvature.level.some((direction) => {
    const largest = Math.max(...direction.map(Math.abs));
    return direction.some((move, k) => Math.abs(move) > 0.01 * largest && Math.abs(point.x[k]!) > 1e-4);
  });
  const doubts: [string, string][] = singular ? [["singular", SINGULAR]] : [];
  return isOpen ? [...doubts, ["unidentified", UNIDENTIFIED]] : doubts;
}

export function warnOfDoubts(optimum: Optimum, options: WarningOptions): void {
  for (const [code, message] of doubtsOf(optimum)) warn(options, code, message);
}
