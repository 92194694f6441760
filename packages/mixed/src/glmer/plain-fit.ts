import {
  countWeighted,
  type Factor,
  firstStep,
  type GlmProblem,
  keptColumns,
  type Maximum,
  orthogonalized,
  type Separation,
  settle,
  WorkingModel,
} from "@ogive/fit/internal";
import { type Block, entry, rowMajor } from "@ogive/linalg/internal";

/** The model without its random effects, which is where the search begins. */
export interface PlainFit {
  readonly factor: Factor;
  /** With only the kept columns. */
  readonly problem: GlmProblem;
  readonly maximum: Maximum;
  readonly separation: Separation | undefined;
  /** Pearson's estimate, whatever the family. */
  readonly dispersion: number;
  readonly workingWeights: Float64Array;
  /** The positions among the kept columns of those that the search moves. */
  readonly free: readonly number[];
  /** Orthogonal combinations of those, and what turns their coefficients into those of all the kept columns. */
  readonly columns: readonly Float64Array[];
  readonly basis: Block;
}

/**
 * A direction in which the fixed effects separate the responses does so whatever the random effects are. The
 * coefficients stay far out along it, where those rows add nothing, and the search moves what the other rows determine.
 */
export function plainFit(whole: GlmProblem, tolerance: number): PlainFit {
  const { factor, coefficients } = firstStep(whole, tolerance);
  const problem = { ...whole, columns: keptColumns(factor, whole.columns) };
  const { length } = problem.y;
  const { maximum, separation } = settle(problem, coefficients);
  const working = new WorkingModel(problem);
  working.moveTo(maximum.eta, false);
  const workingWeights = working.roots.map((root) => root * root);
  const kinds = separation?.classify(problem.columns, length);
  const informative = kinds ? workingWeights.map((weight, i) => (kinds[i] === "finite" ? weight : 0)) : workingWeights;
  if (!informative.some((weight) => weight > 0)) {
    throw new RangeError("The fixed effects predict every response perfectly, so no variance can be estimated.");
  }
  const {
    factor: own,
    columns,
    basis: square,
  } = orthogonalized(problem.columns, informative, length, separation ? tolerance : 0);
  const basis = rowMajor(factor.kept.length, own.kept.length);
  own.kept.forEach((row, i) => own.kept.forEach((_, j) => (basis.data[row * basis.cols + j] = entry(square, i, j))));
  const dispersion = maximum.pearsonSquares / countWeighted(problem.weights, length);
  return { factor, problem, maximum, separation, dispersion, workingWeights, free: own.kept, columns, basis };
}
