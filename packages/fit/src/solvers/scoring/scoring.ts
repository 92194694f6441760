import type { Block } from "@ogive/linalg/internal";
import { backSubstitute } from "../least-squares/factor.ts";
import { combineColumns } from "../least-squares/linear-predictor.ts";
import { sumOfSquares } from "../least-squares/vectors.ts";
import { LINKS, Mean } from "./links.ts";
import { firstStep, flatStart } from "./start.ts";
import { type GlmProblem, WorkingModel } from "./working-model.ts";

/** When `separated` the likelihood rises for ever as coefficients grow; on a `boundary` a mean has hit its limit. */
export type Outcome = "converged" | "separated" | "boundary" | "unfinished";

export interface Maximum {
  readonly coefficients: Float64Array;
  readonly eta: Float64Array;
  readonly deviance: number;
  /** The sum of the squared Pearson residuals. */
  readonly pearsonSquares: number;
  /** R'R is the expected information, times the dispersion. */
  readonly r: Block;
  readonly iterations: number;
  readonly outcome: Outcome;
}

const SHORTEST_STEP = 1e-15;

/**
 * Maximum likelihood by Fisher scoring (Nelder and Wedderburn 1972), halving any step that leaves the range of the
 * mean or raises the deviance. No column may be aliased. It is `undefined` if no start with valid means is found.
 */
export function maximize(problem: GlmProblem, start: Float64Array): Maximum | undefined {
  const { columns, offset, y, maxIterations } = problem;
  const working = new WorkingModel(problem);
  let [eta, spare] = [new Float64Array(y.length), new Float64Array(y.length)];
  const devianceAt = (trial: Float64Array, into: Float64Array) =>
    working.moveTo(combineColumns(columns, trial, offset, into));

  let coefficients = start;
  let deviance = devianceAt(coefficients, eta);
  if (Number.isNaN(deviance)) deviance = devianceAt((coefficients = flatStart(problem)), eta);
  if (Number.isNaN(deviance)) return undefined;

  const isCanonical = problem.link === LINKS[problem.family.links[0]!];
  const progress = new Progress(problem);
  for (let iterations = 1, blocked = false; ; iterations++) {
    const factor = working.factor(columns);
    const pearsonSquares = sumOfSquares(working.pearson);
    const reached = { coefficients, eta, deviance, pearsonSquares, r: factor.r, iterations };
    const finish = (outcome: Outcome) => ({ ...reached, outcome });
    const decrement = sumOfSquares(factor.effects);
    const outcome = progress.judge(decrement, deviance, () => largestChange(eta, spare));
    if (outcome)
      return finish(blocked || (outcome === "converged" && working.touchesBoundary()) ? "boundary" : outcome);
    if (iterations >= maxIterations) return finish(blocked ? "boundary" : "unfinished");

    const step = backSubstitute(factor);
    const ceiling = deviance + progress.slack(deviance);
    const along = (length: number) => coefficients.map((value, j) => value + length * step[j]!);
    let length = 1;
    deviance = devianceAt(along(length), spare);
    for (blocked = false; !(deviance <= ceiling); deviance = devianceAt(along((length /= 2)), spare)) {
      blocked ||= Number.isNaN(deviance);
      if (length < SHORTEST_STEP) return finish(blocked && step.every(Number.isFinite) ? "boundary" : "unfinished");
    }
    // Off the canonical link the expected curvature can be far from the true one, and the steps then swing or crawl.
    const remaining = isCanonical || blocked ? 0 : working.scoreAlong(step) / decrement;
    if (remaining < -0.3 || remaining > 0.6) {
      const secant = length / Math.max(1 - remaining, 0.1);
      const isBetter = devianceAt(along(secant), spare) <= deviance + progress.slack(deviance);
      deviance = devianceAt(along((length = isBetter ? secant : length)), spare);
    }
    [coefficients, eta, spare] = [along(length), spare, eta];
  }
}

/** The fit of a part of a model whose columns are known not to be aliased. */
export function maximizeAfresh(problem: GlmProblem): Maximum | undefined {
  const { coefficients } = firstStep(problem);
  return maximize(problem, coefficients.length === problem.columns.length ? coefficients : flatStart(problem));
}

/** Judges each step by its decrement: the fall in deviance that it promises. */
class Progress {
  /** The deviance of a residual as large as the response: the scale of rounding errors when the fit is exact. */
  readonly #magnitude: number;
  /** A decrement below this is far less than any one row can contribute; 0 if the family cannot separate. */
  readonly #negligible: number;
  #previous = Infinity;
  #stalls = 0;
  #drifts = 0;

  constructor({ y, weights, family }: GlmProblem) {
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
    this.#magnitude = magnitude;
    this.#negligible = family.range === "proportion" || family.range === "count" ? 1e-8 * lightest : 0;
  }

  /** How much a deviance may rise through rounding alone. */
  slack(deviance: number): number {
    return 1e-10 * deviance + 1e-15 * this.#magnitude;
  }

  judge(decrement: number, deviance: number, lastChange: () => number): Outcome | undefined {
    // Under separation the linear predictor marches on while the deviance has ceased to notice.
    const isFlat = this.#negligible > 0 && this.#previous < Math.max(this.#negligible, 1e-15 * deviance);
    this.#drifts = isFlat && lastChange() > 0.005 ? this.#drifts + 1 : 0;
    if (this.#drifts === 3) return "separated";
    // In an ill-conditioned problem, rounding stops the steps from shrinking before they reach the target.
    if (decrement >= this.#previous && decrement <= 1e-12 * deviance + 1e-20 * this.#magnitude) this.#stalls++;
    this.#previous = decrement;
    const isDone = decrement <= 1e-21 * deviance + 1e-29 * this.#magnitude || this.#stalls >= 2;
    return isDone && this.#drifts === 0 ? "converged" : undefined;
  }
}

function largestChange(a: Float64Array, b: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i]! - b[i]!));
  return largest;
}
