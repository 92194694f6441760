import type { Block } from "@ogive/linalg/internal";
import { backSubstitute, type Factor } from "../least-squares/factor.ts";
import { combineColumns } from "../least-squares/linear-predictor.ts";
import { sumOfSquares } from "../least-squares/vectors.ts";
import type { Family } from "./families.ts";
import { type Link, LINKS } from "./links.ts";
import { type Later, wait, type Waiting } from "./waiting.ts";

/** When `separated` the likelihood rises for ever as coefficients grow; on a `boundary` a mean has hit its limit. */
export type Outcome = "converged" | "separated" | "boundary" | "unfinished";

export interface Peak {
  readonly coefficients: Float64Array;
  readonly deviance: number;
  /** The sum of the squared Pearson residuals. */
  readonly pearsonSquares: number;
  /** R'R is the expected information, times the dispersion. */
  readonly r: Block;
  readonly iterations: number;
  readonly outcome: Outcome;
}

/** What the search asks of the rows, in memory or on a server. No column may be aliased. */
export interface Scoring {
  readonly family: Family;
  readonly link: Link;
  readonly maxIterations: number;
  readonly scales: Scales;
  /** One pass over the rows. `from` is where the search stands. It gives nothing if some mean is out of range. */
  at(coefficients: Float64Array, from: Float64Array): Later<Footing | undefined>;
  /** Coefficients that give every row about the overall mean. They are in range when the first step's are not. */
  flatStart(): Later<Float64Array>;
}

export interface Scales {
  /** The deviance of a residual as large as the response: the scale of rounding errors when the fit is exact. */
  readonly magnitude: number;
  /** The least weight above 0. */
  readonly lightest: number;
}

/** What the rows say at some coefficients. Its methods hold only until the next pass. */
export interface Footing {
  readonly deviance: number;
  factor(): Later<StepFactor>;
  pearsonSquares(): number;
  /** The slope of the log-likelihood along a step in the coefficients. */
  scoreAlong(step: Float64Array): number;
  /** Whether a mean has reached a response at the end of its range, as it can under the identity link. */
  touchesBoundary(): boolean;
  /** The furthest that any linear predictor has moved. */
  largestChange(): number;
}

/** What the scoring step solves: R step = effects. */
interface StepFactor extends Pick<Factor, "r" | "effects"> {
  /** Given where R is for only some of the coefficients. The squares of `effects` still add up to the decrement. */
  readonly step?: Float64Array;
}

const SHORTEST_STEP = 1e-15;

/**
 * Maximum likelihood by Fisher scoring (Nelder and Wedderburn 1972), halving any step that leaves the range of the
 * mean or raises the deviance. It is `undefined` if no start with valid means is found.
 */
export function* climb(rows: Scoring, start: Float64Array): Waiting<Peak | undefined> {
  let coefficients = start;
  let here = yield* wait(rows.at(coefficients, coefficients));
  if (!here) {
    coefficients = yield* wait(rows.flatStart());
    here = yield* wait(rows.at(coefficients, coefficients));
  }
  if (!here) return undefined;

  const isCanonical = !rows.family.hasNoCanonicalLink && rows.link === LINKS[rows.family.links[0]!];
  const progress = new Progress(rows);
  for (let iterations = 1, blocked = false; ; iterations++) {
    const deviance: number = here.deviance;
    const factor: StepFactor = yield* wait(here.factor());
    const reached = { coefficients, deviance, pearsonSquares: here.pearsonSquares(), r: factor.r, iterations };
    const finish = (outcome: Outcome) => ({ ...reached, outcome });
    const decrement = sumOfSquares(factor.effects);
    const outcome = progress.judge(decrement, here);
    if (outcome) return finish(blocked || (outcome === "converged" && here.touchesBoundary()) ? "boundary" : outcome);
    if (iterations >= rows.maxIterations) return finish(blocked ? "boundary" : "unfinished");

    const step = factor.step ?? backSubstitute(factor);
    const along = (length: number) =>
      combineColumns([step], Float64Array.of(length), coefficients, new Float64Array(step.length));
    const go = (length: number) => wait(rows.at(along(length), coefficients));
    let length = 1;
    here = yield* go(length);
    for (blocked = false; !here || here.deviance > progress.ceiling(deviance); here = yield* go((length /= 2))) {
      blocked ||= !here;
      if (length < SHORTEST_STEP) return finish(blocked && step.every(Number.isFinite) ? "boundary" : "unfinished");
    }
    // Off the canonical link the expected curvature can be far from the true one, and the steps then swing or crawl.
    const remaining = isCanonical || blocked ? 0 : here.scoreAlong(step) / decrement;
    if (remaining < -0.3 || remaining > 0.6) {
      const [secant, ceiling] = [length / Math.max(1 - remaining, 0.1), progress.ceiling(here.deviance)];
      here = yield* go(secant);
      if (here && here.deviance <= ceiling) length = secant;
      else here = (yield* go(length))!;
    }
    coefficients = along(length);
  }
}

/** Judges each step by its decrement: the fall in deviance that it promises. */
class Progress {
  readonly #magnitude: number;
  /** A decrement below this is far less than any one row can contribute; 0 if the family cannot separate. */
  readonly #negligible: number;
  #previous = Infinity;
  #stalls = 0;
  #drifts = 0;

  constructor({ family, scales: { magnitude, lightest } }: Scoring) {
    this.#magnitude = magnitude;
    this.#negligible = family.range === "proportion" || family.range === "count" ? 1e-8 * lightest : 0;
  }

  /** How high a deviance may rise through rounding alone. */
  ceiling(deviance: number): number {
    return deviance + (1e-10 * deviance + 1e-15 * this.#magnitude);
  }

  judge(decrement: number, here: Footing): Outcome | undefined {
    const { deviance } = here;
    // Under separation the linear predictor marches on while the deviance has ceased to notice.
    const isFlat = this.#negligible > 0 && this.#previous < Math.max(this.#negligible, 1e-15 * deviance);
    this.#drifts = isFlat && here.largestChange() > 0.005 ? this.#drifts + 1 : 0;
    if (this.#drifts === 3) return "separated";
    // In an ill-conditioned problem, rounding stops the steps from shrinking before they reach the target.
    if (decrement >= this.#previous && decrement <= 1e-12 * deviance + 1e-20 * this.#magnitude) this.#stalls++;
    this.#previous = decrement;
    const isDone = decrement <= 1e-21 * deviance + 1e-29 * this.#magnitude || this.#stalls >= 2;
    return isDone && this.#drifts === 0 ? "converged" : undefined;
  }
}
