import type { Loss } from "./loss.ts";
import { inDataUnits, type NetFamily, type NetProblem, type Penalty, penaltyOf } from "./problem.ts";

/** How closely the conditions for a minimum are met, beside a typical pull: for the fit itself, and along a path. */
export const FINE = 1e-12;
export const COARSE = 1e-8;
/** Ridge regression sets nothing to 0, so its path starts where one with this alpha would. */
const LEAST_ALPHA = 1e-3;

export interface PathPoint {
  readonly lambda: number;
  /** The intercept first, which is 0 if there is none. */
  readonly coefficients: Float64Array;
  /** The share of the null model's deviance. */
  readonly explained: number;
  /** The weighted mean. */
  readonly deviance: number;
}

/** Solves for one lambda after another, each from the last, and screens by the strong rule (Tibshirani and others 2012). */
export class PathWalker {
  /** The least lambda that keeps every penalised coefficient at 0. */
  readonly largest: number;
  readonly #loss: Loss;
  readonly #penalty: Penalty;
  readonly #coefficients: Float64Array;
  /** At the last solution, for the coefficients that are 0. */
  readonly #pulls: Float64Array;
  readonly #nullDeviance: number;
  #lambda: number;

  constructor(problem: NetProblem, loss: Loss) {
    const size = problem.columns.length + 1;
    this.#loss = loss;
    this.#penalty = penaltyOf(problem, loss.scalings);
    this.#coefficients = new Float64Array(size);
    this.#minimize(0, [0], FINE);
    this.#nullDeviance = loss.deviance(this.#coefficients);
    this.#minimize(
      0,
      [...Array(size).keys()].filter((j) => !problem.factors[j - 1]),
      FINE,
    );
    this.#pulls = this.#coefficients.map((_, j) => loss.pull(j));
    const { lasso } = penaltyOf({ ...problem, alpha: Math.max(problem.alpha, LEAST_ALPHA) }, loss.scalings);
    const entersAt = (pull: number, j: number) =>
      lasso[j]! > 0 && Math.abs(pull) > FINE * loss.unit ? Math.abs(pull) / lasso[j]! : 0;
    this.#lambda = this.#pulls.reduce((most, pull, j) => Math.max(most, entersAt(pull, j)), 0);
    this.largest = this.#lambda * loss.response.scale;
  }

  at(given: number, tolerance: number): PathPoint {
    const [loss, coefficients, pulls, { lasso }] = [this.#loss, this.#coefficients, this.#pulls, this.#penalty];
    const lambda = given / loss.response.scale;
    const all = Array.from(coefficients.keys());
    const screen = Math.min(lambda, 2 * lambda - this.#lambda);
    const isCandidate = all.map((j) => coefficients[j] !== 0 || Math.abs(pulls[j]!) >= screen * lasso[j]!);
    for (let isMissing = true; isMissing;) {
      this.#minimize(
        lambda,
        all.filter((j) => isCandidate[j]),
        tolerance,
      );
      isMissing = false;
      for (const j of all) {
        if (coefficients[j] === 0) pulls[j] = loss.pull(j);
        if (!isCandidate[j] && Math.abs(pulls[j]!) > lambda * lasso[j]!) isMissing = isCandidate[j] = true;
      }
    }
    this.#lambda = lambda;
    const deviance = loss.deviance(coefficients);
    return {
      lambda: given,
      coefficients: inDataUnits(coefficients, loss.scalings, loss.response),
      explained: Math.max(0, 1 - deviance / this.#nullDeviance),
      deviance: deviance * loss.response.scale ** 2,
    };
  }

  /** Reaches a lambda by steps, since a warm start saves more than they cost. */
  approach(lambda: number, onStep: (point: PathPoint) => void): void {
    const least = Math.max(lambda, 1e-6 * this.largest);
    for (let next = (this.#lambda * this.#loss.response.scale) / 2; next > least; next /= 2)
      onStep(this.at(next, COARSE));
  }

  #minimize(lambda: number, candidates: readonly number[], relative: number): void {
    const [coefficients, { unit }] = [this.#coefficients, this.#loss];
    const rounding = 1e-15 * coefficients.reduce((total, value) => total + Math.abs(value), 10);
    const tolerance = Math.max(rounding * unit, Math.min(relative * unit, 1e4 * relative * lambda));
    this.#loss.minimize({ coefficients, penalty: this.#penalty, lambda, candidates, tolerance });
  }
}

/** Whether smaller penalties would add nothing. Each family's rule gives the length of glmnet's path. */
export function hasLevelled(points: readonly PathPoint[], family: NetFamily): boolean {
  if (points.length < 5) return false;
  const last = points.at(-1)!.explained;
  const gain = last - points.at(family === "poisson" ? -5 : -2)!.explained;
  return last > 0.999 || gain < { gaussian: 1e-5 * last, binomial: 1e-5, poisson: 1e-4 * last }[family];
}
