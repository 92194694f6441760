import type { Family, FamilyName } from "../scoring/families.ts";
import type { LinkName } from "../scoring/links.ts";
import type { GlmProblem } from "../scoring/working-model.ts";

/** A weighted sum of the squares of a run of coefficients. Any single penalty is one, in the basis of its eigenvectors. */
export interface Penalty {
  readonly start: number;
  /** All above 0. */
  readonly sizes: Float64Array;
}

/** A generalised linear model with penalties, no two on the same coefficient. No unpenalised column may be aliased. */
export interface PenalizedProblem extends GlmProblem {
  readonly family: Family & { readonly name: FamilyName };
  readonly linkName: LinkName;
  /** Set for a negative binomial, whose family has the name of the Poisson. */
  readonly theta?: number;
  /** In order. Their columns come after all the unpenalised ones. */
  readonly penalties: readonly Penalty[];
  /** The number of observations. There may be fewer rows, where a triangular factor stands in for them. */
  readonly n: number;
}

/** The diagonal of each penalty times its smoothing parameter, over all the coefficients. */
export function penaltyDiagonals({ columns, penalties }: PenalizedProblem, logLambdas: Float64Array): Float64Array[] {
  return penalties.map(({ start, sizes }, j) => {
    const diagonal = new Float64Array(columns.length);
    sizes.forEach((size, i) => (diagonal[start + i] = size * Math.exp(logLambdas[j]!)));
    return diagonal;
  });
}

/** The diagonal of the whole penalty. */
export function ridgeOf(problem: PenalizedProblem, logLambdas: Float64Array): Float64Array {
  const diagonals = penaltyDiagonals(problem, logLambdas);
  return Float64Array.from(problem.columns, (_, i) => diagonals.reduce((total, each) => total + each[i]!, 0));
}

/** a'Db for a diagonal D. */
export function diagonalForm(a: Float64Array, diagonal: Float64Array, b: Float64Array): number {
  return diagonal.reduce((total, size, i) => total + a[i]! * size * b[i]!, 0);
}
