import {
  type Block,
  multiply,
  rowMajor,
  symmetricEigen,
  symmetricEigenvalues,
  transposed,
} from "@ogive/linalg/internal";
import { Random } from "@ogive/numeric";
import { curvatureAt, type Discrepancy, discrepancyAt } from "./discrepancy.ts";

export interface FactorProblem {
  readonly correlations: Float64Array;
  /** The share of each variable that the others do not explain, which its uniqueness cannot exceed. */
  readonly unexplained: readonly number[];
  readonly factors: number;
  readonly lower: number;
  readonly starts: number;
}

const MOST_STEPS = 300;
/** In logarithms. Longer steps leap from one basin to another. */
const LONGEST_STEP = 1;

function curvatureAmong(point: Discrepancy, free: readonly number[]): Block {
  const [size, curvature] = [point.logs.length, curvatureAt(point)];
  const within = Float64Array.from(free.flatMap((i) => free.map((j) => curvature[i * size + j]!)));
  return rowMajor(free.length, free.length, within);
}

/** Whether the `free` uniquenesses can move without changing the fit. */
export function isOnRidge(point: Discrepancy, free: readonly number[]): boolean {
  return symmetricEigenvalues(curvatureAmong(point, free)).some((curvature) => curvature < 1e-9);
}

/** Newton's step in the free variables, with each curvature made positive. */
function newtonStep(point: Discrepancy, free: readonly number[]): Float64Array {
  const [size, count] = [point.logs.length, free.length];
  const { values, vectors } = symmetricEigen(curvatureAmong(point, free));
  const slopes = multiply(
    transposed(vectors),
    rowMajor(
      count,
      1,
      Float64Array.from(free, (i) => point.gradient[i]!),
    ),
  );
  const moves = slopes.data.map((slope, m) => {
    const move = -slope / Math.max(Math.abs(values[m]!), 1e-7);
    return Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, move));
  });
  const step = new Float64Array(size);
  multiply(vectors, rowMajor(count, 1, moves)).data.forEach((move, at) => (step[free[at]!] = move));
  return step;
}

/** A local minimum by projected Newton steps (Bertsekas 1982), or undefined if none is reached. */
function descend({ correlations, factors, lower }: FactorProblem, start: readonly number[]): Discrepancy | undefined {
  const floor = Math.log(lower);
  const at = (logs: Float64Array) =>
    discrepancyAt(
      correlations,
      logs.map((log) => Math.max(floor, log)),
      factors,
    );
  let point = at(Float64Array.from(start, Math.log));
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const { logs, gradient, value, eigenvalues } = point;
    const isHeld = (i: number): boolean => gradient[i]! > 0 && logs[i]! < floor + 1e-6;
    const free = [...logs.keys()].filter((i) => !isHeld(i));
    const steepest = Math.max(0, ...free.map((i) => Math.abs(gradient[i]!)));
    const noise = 4 * Number.EPSILON * (eigenvalues[0]! / eigenvalues.at(-1)! + logs.length * value);
    if (steepest < 1e-11) return point;
    const step = newtonStep(point, free).map((move, i) => (isHeld(i) ? -1 : move));
    let length = 1;
    const trial = () => at(logs.map((log, i) => log + length * step[i]!));
    let next = trial();
    // Near the minimum the misfit is level to rounding, while the slope still tells the way.
    const isFlatter = () =>
      next.value <= value + noise && free.every((i) => Math.abs(next.gradient[i]!) < steepest / 2);
    while (!(next.value < value) && !isFlatter()) {
      if ((length /= 2) < 1e-9) return steepest < 1e-7 + Math.sqrt(noise) ? point : undefined;
      next = trial();
    }
    point = next;
  }
  return undefined;
}

/**
 * The best of several searches, since the likelihood often has more than one peak. The first starts where Jöreskog
 * (1963) suggests. The others start from a fixed scatter, so the answer is the same on every call.
 */
export function fitUniquenesses(problem: FactorProblem): Discrepancy {
  const { unexplained, factors, starts } = problem;
  const scatter = new Random(1);
  let best: Discrepancy | undefined;
  for (let tried = 0; tried < starts; tried++) {
    const share = () => (tried === 0 ? 1 - factors / (2 * unexplained.length) : scatter.uniform());
    const found = descend(
      problem,
      unexplained.map((most) => most * share()),
    );
    if (found && (!best || found.value < best.value - 1e-9)) best = found;
  }
  if (best) return best;
  throw new RangeError("factorAnalysis did not converge from any start. Try fewer factors, or more starts.");
}
