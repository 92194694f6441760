import {
  type Factor,
  logVarianceSlope,
  Mean,
  type PenalizedProblem,
  ridgeOf,
  sumOfSquares,
  unscaledCovariance,
  withRidge,
  WorkingModel,
} from "@ogive/fit/internal";
import { type Block, rowMajor, rowMajorCopy } from "@ogive/linalg/internal";
import { nullDevianceOf } from "../glm/likelihood.ts";
import type { GlmResponse } from "../glm/response.ts";
import type { GlmSolution } from "../glm/solution.ts";
import type { GamData } from "./gam-data.ts";
import { type GamSearch, isExact } from "./solve.ts";

/**
 * A glm's solution, whose regression has the curves' columns too and the penalty in its factor. So what a glm takes for
 * its covariance is here the Bayesian one. Matrices and lists are over the factor's kept columns.
 */
export interface GamSolution extends GlmSolution {
  readonly data: GamData;
  readonly search: GamSearch;
  /** R'R is the information of the rows alone. */
  readonly information: Block;
  /** The diagonal of the penalty. */
  readonly ridge: Float64Array;
  /** The covariance over the dispersion. */
  readonly unscaled: Block;
  /** The effective degrees of freedom of each coefficient: the diagonal of F, which shrinks the unpenalised estimates. */
  readonly edf: Float64Array;
  /** The diagonal of 2F - FF, which tests use. */
  readonly testDf: Float64Array;
  readonly residualDf: number;
  readonly isExact: boolean;
}

export function gamSolution(data: GamData, response: GlmResponse, search: GamSearch): GamSolution {
  const { problem, point, kept, aliases, separation } = search;
  const { coefficients, eta } = point.maximum;
  const { n, family, theta } = problem;
  const working = new WorkingModel(problem);
  const deviance = working.moveTo(eta);
  const pearsonSquares = sumOfSquares(working.pearson);
  const rows = working.factor(problem.columns);
  const ridge = ridgeOf(problem, point.logLambdas);
  const { r, effects } = withRidge(rows, ridge, coefficients);
  const factor: Factor = { kept, aliases, r: rowMajorCopy(r), effects, residualNorm: Math.sqrt(deviance) };

  const unscaled = rowMajor(kept.length, kept.length, unscaledCovariance(factor));
  const lost = (i: number, j: number) => unscaled.data[i * kept.length + j]! * ridge[j]!;
  const edf = ridge.map((_, i) => 1 - lost(i, i));
  const testDf = ridge.map((_, i) => ridge.reduce((rest, _size, j) => rest - lost(i, j) * lost(j, i), 1));
  const residualDf = edf.reduce((rest, each) => rest - each, n);
  const dispersion = family.isDispersionFixed ? 1 : pearsonSquares / residualDf / (1 + skewOf(problem, eta));

  const names = data.curves.flatMap(({ label, columns }) => columns.map((_, i) => `${label}.${i + 1}`));
  // Only the names of these are read: their values come from the design's blocks.
  const columns = [...data.design.columns, ...names.map((name) => ({ name, term: null }) as never)];
  return {
    data,
    response,
    problem,
    search,
    separation,
    maximum: { ...point.maximum, deviance, pearsonSquares, outcome: separation ? "separated" : "converged" },
    regression: { design: { ...data.design, columns }, factor, coefficients, dispersion, n, omitted: data.omitted },
    nullDeviance: nullDevianceOf(problem, data.design.intercept),
    family: family.name,
    link: problem.linkName,
    theta: theta === undefined ? undefined : { estimate: theta, stdError: NaN },
    success: response.success,
    information: rowMajorCopy(rows.r),
    ridge,
    unscaled,
    edf,
    testDf,
    residualDf,
    isExact: !family.isDispersionFixed && isExact(problem, pearsonSquares),
  };
}

/** Fletcher's (2012) correction to the Pearson estimate of the dispersion, which steadies it on sparse data. */
function skewOf({ y, weights, family, link, n }: PenalizedProblem, eta: Float64Array): number {
  const mean = new Mean();
  let total = 0;
  for (let i = 0; i < y.length; i++) {
    if (weights?.[i] === 0) continue;
    link.invert(eta[i]!, mean);
    total += logVarianceSlope(family, mean) * family.error(y[i]!, mean);
  }
  return Math.max(-0.9, total / n);
}
