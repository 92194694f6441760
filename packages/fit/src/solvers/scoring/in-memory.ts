import { triangleOfColumns } from "@ogive/linalg/internal";
import { dropAliased } from "../least-squares/factor.ts";
import { combineColumns } from "../least-squares/linear-predictor.ts";
import { difference, largest, sumOfSquares } from "../least-squares/vectors.ts";
import { invertAll, Mean } from "./links.ts";
import { climbFromGiven, FADED, type GivenStart, settleOn, type Settling } from "./outcomes.ts";
import { climb, type Peak, type Scales } from "./scoring.ts";
import { driftOf, perfectBelow, type Separation, separationOf } from "./separation.ts";
import { firstStep, flatStart } from "./start.ts";
import { runNow } from "./waiting.ts";
import { type GlmProblem, WorkingModel } from "./working-model.ts";

export interface Maximum extends Peak {
  readonly eta: Float64Array;
}

/** No column may be aliased. It is `undefined` if no start with valid means is found. */
export function maximize(problem: GlmProblem, start: Float64Array): Peak | undefined {
  return runNow(climb(rowsOf(problem), start));
}

/** The same from the user's start, or `undefined` if that does not lead to it. */
export function maximizeFromGiven(problem: GlmProblem, given: GivenStart): Peak | undefined {
  return runNow(climbFromGiven(rowsOf(problem), given));
}

/** The fit of a part of a model whose columns are known not to be aliased. */
export function maximizeAfresh(problem: GlmProblem): Peak | undefined {
  const { coefficients } = firstStep(problem);
  return maximize(problem, coefficients.length === problem.columns.length ? coefficients : flatStart(problem));
}

/** The maximum of a whole model, and what it leaves open if it is separated. */
export function settle(
  problem: GlmProblem,
  start: Float64Array,
  given?: GivenStart,
): { maximum: Maximum; separation?: Separation } {
  const { maximum, ...open } = runNow(settleOn(rowsOf(problem), start, given));
  return { ...open, maximum: { ...maximum, eta: predictorsAt(problem, maximum) } };
}

export function predictorsAt({ columns, offset, y }: GlmProblem, { coefficients }: Peak): Float64Array {
  return combineColumns(columns, coefficients, offset, new Float64Array(y.length));
}

export function rowsOf(problem: GlmProblem): Settling {
  const { columns, offset, y, family, link, maxIterations } = problem;
  const working = new WorkingModel(problem);
  const scratch = new Float64Array(y.length);
  return {
    family,
    link,
    maxIterations,
    scales: scalesOf(problem),
    at(coefficients, from) {
      const deviance = working.moveTo(combineColumns(columns, coefficients, offset, scratch));
      if (Number.isNaN(deviance)) return undefined;
      problem.onPoint?.(deviance);
      return {
        deviance,
        factor: () => working.factor(columns),
        pearsonSquares: () => sumOfSquares(working.pearson),
        scoreAlong: (step) => working.scoreAlong(step),
        touchesBoundary: () => working.touchesBoundary(),
        largestChange: () => largest(combineColumns(columns, difference(coefficients, from), undefined, scratch)),
      };
    },
    flatStart: () => flatStart(problem),
    separation: (peak) => separationAt(problem, peak),
    isFading: (peak) => isFading(problem, peak),
  };
}

export function scalesOf({ y, weights, family }: GlmProblem): Scales {
  const mean = new Mean();
  let magnitude = 0;
  let lightest = Infinity;
  for (let i = 0; i < y.length; i++) {
    const weight = weights ? weights[i]! : 1;
    if (weight === 0) continue;
    mean.set(family.start(y[i]!, 1), 1);
    magnitude += (weight * mean.value * mean.value) / family.variance(mean);
    if (weight < lightest) lightest = weight;
  }
  return { magnitude, lightest };
}

function separationAt(problem: GlmProblem, peak: Peak): Separation {
  const { columns, y, weights } = problem;
  const informs = informativeRows(problem, peak, predictorsAt(problem, peak));
  const n = informs.reduce((sum, flag) => sum + flag, 0);
  const informed = { factor: dropAliased(triangleOfColumns([...columns, y], informs), n), n, peak };
  let [below, above] = [-Infinity, Infinity];
  driftOf(informed, columns, y.length).forEach((drift, i) => {
    if (weights?.[i] === 0) return;
    if (y[i] === 0 && drift < 0) below = Math.max(below, drift);
    if (y[i] === 1 && drift > 0) above = Math.min(above, drift);
  });
  return separationOf(informed, below, above);
}

/** 1 for a row that takes part and is not predicted perfectly, and otherwise 0. */
export function informativeRows(problem: GlmProblem, peak: Peak, eta: Float64Array): Float64Array {
  const { y, weights, family } = problem;
  const working = new WorkingModel(problem);
  working.moveTo(eta, false);
  const upper = family.range === "proportion" ? 1 : NaN;
  const { perWeight, least } = perfectBelow(peak);
  return working.pearson.map((residual, i) => {
    const weight = weights?.[i] ?? 1;
    const isPerfect = (y[i] === 0 || y[i] === upper) && residual ** 2 < perWeight * weight + least;
    return Number(weight > 0 && !isPerfect);
  });
}

function isFading(problem: GlmProblem, peak: Peak): boolean {
  const { link, columns, weights, y } = problem;
  const means = invertAll(link, predictorsAt(problem, peak)).map((mean, i) => (weights?.[i] === 0 ? 0 : mean));
  const negligible = FADED * largest(means);
  const informs = means.map((mean) => Number(Math.abs(mean) > negligible));
  if (!means.some((mean, i) => !informs[i] && y[i]! / mean <= 0 && mean !== 0)) return false;
  const n = informs.reduce((sum, flag) => sum + flag, 0);
  return dropAliased(triangleOfColumns([...columns, y], informs), n).aliases.length > 0;
}
