import { NotPositiveDefiniteError } from "@ogive/linalg";
import { type Block, factorCholesky, rowMajor, solveLower, solveUpper, transposed } from "@ogive/linalg/internal";
import { allFinite } from "@ogive/numeric/internal";
import { largest, sumOfSquares } from "../least-squares/vectors.ts";
import type { LikelihoodPoint, LikelihoodProblem } from "./problem.ts";

export interface Ascent {
  /** When `flat` the likelihood has ceased to rise, but the steps have not shrunk as they do near a maximum. */
  readonly outcome: "converged" | "flat" | "unfinished";
  readonly working: Float64Array;
  readonly value: number;
  readonly information: Float64Array;
  /** The Cholesky factor of the information: at the end, or if `flat`, where the likelihood ceased to rise. */
  readonly lower: Block;
  readonly iterations: number;
}

/** Bounds on the decrement, which is twice the rise that a step promises, for a row of weight 1. */
const [FLAT, DONE] = [1e-7, 1e-16];
const FLAT_STEPS = 4;
/** A longer first step could land where the derivatives are lost to rounding. */
const FIRST_REACH = 8;
const SHORTEST_STEP = 1e-12;

/** Newton's method, halving any step that lowers the likelihood. It is `undefined` if the start is out of range. */
export function ascend(problem: Omit<LikelihoodProblem, "basis">): Ascent | undefined {
  let working = problem.start;
  let here = inRange(problem.at(working));
  if (!here) return undefined;
  let allowedReach = FIRST_REACH;
  let flat: { lower: Block; since: number } | undefined;
  for (let iterations = 1; ; iterations++) {
    const value: number = here.value;
    const { gradient, information } = here.derivatives();
    const stop = (outcome: Ascent["outcome"], lower: Block) => ({
      outcome,
      working,
      value,
      information,
      lower,
      iterations,
    });
    if (!allFinite(gradient) || !allFinite(information)) return stop("unfinished", rowMajor(0, 0));
    const { lower, isShifted } = positiveFactor(information, gradient.length);
    const effects = solveLower(lower, rowMajor(gradient.length, 1, gradient.slice()));
    const decrement = sumOfSquares(effects.data);
    const step = solveUpper(transposed(lower), effects).data;
    const along = (length: number) => working.map((each, j) => each + length * step[j]!);
    problem.onProgress?.({ iteration: iterations, objective: -2 * value });

    if (decrement <= (problem.lastDecrement ?? DONE * problem.lightest) && !isShifted)
      return { ...stop("converged", lower), working: along(1) };
    const isFlat = decrement < Math.max(FLAT * problem.lightest, 1e-15 * Math.abs(value));
    flat = isFlat ? (flat ?? { lower, since: iterations }) : undefined;
    if (flat && iterations - flat.since === FLAT_STEPS) return stop("flat", flat.lower);
    if (iterations >= problem.maxIterations + (flat ? FLAT_STEPS : 0)) return stop("unfinished", lower);

    let length = isFlat && !isShifted ? 1 : Math.min(1, allowedReach / problem.reach(step));
    if (length < 1) allowedReach *= 2;
    const floor = value - 1e-12 * (Math.abs(value) + problem.lightest);
    const shortest = length * SHORTEST_STEP;
    for (here = inRange(problem.at(along(length))); !here || here.value < floor;) {
      if (!((length /= 2) > shortest)) return flat ? stop("flat", flat.lower) : stop("unfinished", lower);
      here = inRange(problem.at(along(length)));
    }
    working = along(length);
  }
}

function inRange(point: LikelihoodPoint | undefined): LikelihoodPoint | undefined {
  return point && Number.isFinite(point.value) ? point : undefined;
}

/** Where the likelihood is not concave, the diagonal is raised until it is (Nocedal and Wright 2006, section 3.4). */
function positiveFactor(information: Float64Array, size: number): { lower: Block; isShifted: boolean } {
  const scale = largest(information) || 1;
  for (let shift = 0; ; shift = shift ? 10 * shift : 1e-13 * scale) {
    const shifted = information.map((value, k) => (k % (size + 1) === 0 ? value + shift : value));
    try {
      return { lower: factorCholesky(rowMajor(size, size, shifted)), isShifted: shift > 0 };
    } catch (error) {
      if (!(error instanceof NotPositiveDefiniteError)) throw error;
    }
  }
}
