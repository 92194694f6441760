import {
  ALIAS_TOLERANCE,
  backSubstitute,
  combineColumns,
  countWeighted,
  difference,
  keptColumns,
  orthogonalized,
  solveLeastSquares,
  weighted,
} from "@ogive/fit/internal";
import type { ModelData } from "@ogive/formula/internal";
import {
  type Block,
  entry,
  frobeniusNorm,
  invertUpper,
  multiply,
  part,
  rowMajor,
  rowMajorCopy,
  timesVector,
} from "@ogive/linalg/internal";
import { checkNumber, quoted, sumOf } from "@ogive/numeric/internal";
import type { FullLikelihood } from "../inference/profile.ts";
import type { MixedOptions } from "../options.ts";
import { Absorption } from "../random/absorption.ts";
import { EffectSystem } from "../random/effect-system.ts";
import { addEffects, mixEffects } from "../random/products.ts";
import { randomTerms } from "../random/terms.ts";
import { findOptimum, startsFor } from "../search/optimum.ts";
import { roundingAt } from "../search/surface.ts";
import type { MixedSolution } from "../solution.ts";
import { fullCriterion, profiledCriterion } from "./criteria.ts";
import { satterthwaite } from "./satterthwaite.ts";

export interface LinearSolution extends MixedSolution {
  readonly deviance: number;
  /** Not weighted. */
  readonly residuals: Float64Array;
  /** For contrasts of the kept coefficients. */
  df(contrasts: readonly Float64Array[]): number;
  /** It is at its maximum only if the fit is not by REML. */
  likelihood(): FullLikelihood;
}

/** A residual this small beside the response is rounding error. */
const PERFECT_FIT = 1e-14;

/**
 * The search sees orthogonal columns, and as its response the residuals of least squares with a length of 1. That
 * changes no estimate, and leaves nothing to the origin and the scale of the data.
 */
export function solveLinear(data: ModelData, y: Float64Array, reml: boolean, options: MixedOptions): LinearSolution {
  const { design, length, omitted, offset } = data;
  const n = countWeighted(data.weights, length);
  const weights = data.weights ?? new Float64Array(length).fill(1);
  const terms = randomTerms(data, data.weights, true);
  const tolerance = checkNumber(options.tolerance ?? ALIAS_TOLERANCE, "tolerance", { above: 0, below: 1 });
  const target = offset ? difference(y, offset) : y;
  const plain = solveLeastSquares({ ...data, y: target, intercept: design.intercept, tolerance });
  const unit = plain.factor.residualNorm;
  if (!(unit > PERFECT_FIT * frobeniusNorm(rowMajor(1, length, weighted(target, data.weights))))) {
    throw new RangeError(
      `The fixed effects fit ${quoted(design.response.label)} exactly, so no variance is left to share.`,
    );
  }
  const rank = plain.coefficients.length;
  const { columns, basis } = orthogonalized(keptColumns(plain.factor, data.columns), data.weights, length, 0);
  const system = new EffectSystem(terms);
  const absorption = new Absorption(system, [...columns, plain.residuals.map((each) => each / unit)], weights);
  const df = reml ? n - rank : n;
  let constant = 2 * df * Math.log(unit) - sumOf(weights.map((weight) => (weight > 0 ? Math.log(weight) : 0)));
  if (reml) for (let j = 0; j < rank; j++) constant -= 2 * Math.log(entry(basis, j, j));
  const problem = { absorption, n, rank, constant };
  const criterion = profiledCriterion(problem, reml);
  const optimum = findOptimum(criterion, {
    starts: startsFor(criterion, 1.2),
    others: new Float64Array(0),
    onProgress: options.onProgress,
    failure: (roots) => failureAt(roots, design.response.label),
  });

  const absorbed = absorption.at(optimum.roots)!;
  const inner = part(absorbed.r, 0, 0, rank, rank);
  const shifts = backSubstitute({ r: inner, effects: rowMajorCopy(part(absorbed.r, 0, rank, rank, 1)).data });
  const spread = entry(absorbed.r, rank, rank) / Math.sqrt(df);
  const sigma = unit * spread;
  const combination = Float64Array.from([...shifts, -1], (shift) => -unit * shift);
  const spherical = timesVector(
    rowMajor(absorbed.spherical.length / (rank + 1), rank + 1, absorbed.spherical),
    combination,
  );
  const effects = mixEffects(terms, optimum.roots, spherical);
  const marginal = combineColumns(columns, combination, plain.residuals, new Float64Array(length));
  const residuals = addEffects(
    terms,
    effects.map((effect) => -effect),
    marginal,
  );
  const coefficients = timesVector(basis, shifts).map((shift, j) => plain.coefficients[j]! + unit * shift);
  const r = multiply(inner, invertUpper(basis));
  return {
    data,
    family: "gaussian",
    link: "identity",
    separation: undefined,
    regression: { design, factor: { ...plain.factor, r }, coefficients, dispersion: sigma ** 2, n, omitted },
    system,
    optimum,
    scale: sigma,
    sigma,
    effects,
    eta: difference(y, residuals),
    residuals,
    workingWeights: weights,
    working: { columns, basis },
    deviance: optimum.point.value,
    df: satterthwaite(terms, optimum, absorbed, r, df),
    likelihood: () => ({
      criterion: fullCriterion(problem, shifts, scaled(invertUpper(inner), spread)),
      optimum,
      others: new Float64Array(rank + 1).with(0, Math.log(spread)),
      coefficients,
      slopes: scaled(invertUpper(r), sigma),
      nuisance: { name: "sigma", of: (log) => unit * Math.exp(log), scalesRoots: true },
    }),
  };
}

function scaled({ rows, cols, data }: Block, factor: number): Block {
  return rowMajor(
    rows,
    cols,
    data.map((value) => value * factor),
  );
}

function failureAt(roots: readonly Block[], response: string): RangeError {
  if (roundingAt(roots) > 1e-6) {
    const cause =
      "the residual standard deviation is under about 1e-5 of those of two random terms, which leaves too few digits";
    return new RangeError(
      `The fit did not converge: ${cause}. Fit one of them as a fixed factor, or leave out a term that fits ${quoted(response)} exactly.`,
    );
  }
  const cause = roots.some((root) => frobeniusNorm(root) > 1e4)
    ? `the residual variance goes to 0, since the random effects fit ${quoted(response)} all but exactly. If it is constant within groups, fit one row for each`
    : "the search for the variance components found no minimum. Simplify the random effects";
  return new RangeError(`The fit did not converge: ${cause}.`);
}
