// Coordinate descent crawls along a valley between correlated columns. While no coefficient changes its sign the
// objective is a quadratic, so a Newton step goes straight to the bottom.
import { addMultiple, innerProduct } from "@ogive/fit/internal";
import { factorCholesky, rowMajor, solveLower, solveUpper, transposed } from "@ogive/linalg/internal";
import type { Quadratic } from "./quadratic.ts";
import type { Search } from "./search.ts";

/** Conjugate gradients get as many iterations as a factorisation would cost, if that is between these. */
const [FEWEST_ITERATIONS, MOST_ITERATIONS] = [8, 1000];

/** Hestenes and Stiefel's (1952) method, scaled by the diagonal. False if it has not settled. */
function conjugateGradients(
  times: (v: Float64Array) => Float64Array,
  diagonal: Float64Array,
  pulls: Float64Array,
  step: Float64Array,
  tolerance: number,
  limit: number,
): boolean {
  const rest = pulls.slice();
  let direction = new Float64Array(rest.length);
  for (let count = 0, before = Infinity; rest.some((value) => Math.abs(value) > tolerance); count++) {
    if (count >= limit) return false;
    const scaled = rest.map((value, k) => value / diagonal[k]!);
    const size = innerProduct(rest, scaled);
    addMultiple(scaled, size / before, direction);
    [direction, before] = [scaled, size];
    const image = times(direction);
    const length = size / innerProduct(direction, image);
    if (!(length > 0 && length < Infinity)) return false;
    addMultiple(step, length, direction);
    addMultiple(rest, -length, image);
  }
  return true;
}

/** A little damping lets the columns be collinear. */
function newtonDirection(
  quadratic: Quadratic,
  { coefficients, penalty, lambda }: Search,
  active: readonly number[],
  pulls: Float64Array,
  tolerance: number,
): Float64Array {
  const size = active.length;
  const added = Float64Array.from(
    active,
    (j) => lambda * penalty.ridge[j]! + 1e-14 * (size + 10) * quadratic.curvature(j),
  );
  const net = Float64Array.from(active, (j, k) => {
    const value = coefficients[j]!;
    return pulls[k]! - lambda * (penalty.ridge[j]! * value + penalty.lasso[j]! * Math.sign(value));
  });
  const iterations = quadratic.factorCost(size) / quadratic.moveCost / size;
  if (iterations >= FEWEST_ITERATIONS) {
    const times = (v: Float64Array) => quadratic.times(active, v).map((value, k) => value + added[k]! * v[k]!);
    const diagonal = added.map((value, k) => value + quadratic.curvature(active[k]!));
    const step = new Float64Array(size);
    const hasSettled = conjugateGradients(
      times,
      diagonal,
      net,
      step,
      tolerance / 4,
      Math.min(iterations, MOST_ITERATIONS),
    );
    if (hasSettled || iterations > MOST_ITERATIONS) return step;
  }
  const curvature = quadratic.block(active);
  added.forEach((value, k) => (curvature[k * (size + 1)]! += value));
  const root = factorCholesky(rowMajor(size, size, curvature));
  return solveUpper(transposed(root), solveLower(root, rowMajor(size, 1, net))).data;
}

/**
 * Moves the coefficients in `active`, none of which is 0. Those that would change sign stop at 0, or if that is no gain, the
 * whole step stops at the first of them. True if any has stopped.
 */
export function newtonStep(
  quadratic: Quadratic,
  search: Search,
  active: readonly number[],
  tolerance: number,
): boolean {
  const { coefficients, penalty, lambda } = search;
  const pulls = Float64Array.from(active, (j) => quadratic.pull(j));
  const step = newtonDirection(quadratic, search, active, pulls, tolerance);
  const toZero = Float64Array.from(active, (j, k) =>
    lambda * penalty.lasso[j]! > 0 && step[k]! * coefficients[j]! < 0 ? -coefficients[j]! / step[k]! : Infinity,
  );
  const upTo = (share: number) =>
    step.map((change, k) => (toZero[k]! <= share ? -coefficients[active[k]!]! : share * change));
  function gainOf(changes: Float64Array): number {
    const bends = quadratic.times(active, changes);
    return active.reduce((gain, j, k) => {
      const [value, change] = [coefficients[j]!, changes[k]!];
      const cost = penalty.lasso[j]! * Math.sign(value) + penalty.ridge[j]! * (value + change / 2);
      return gain + change * (pulls[k]! - bends[k]! / 2 - lambda * cost);
    }, 0);
  }
  const first = toZero.reduce((least, share) => Math.min(least, share), 1);
  const [bold, careful] = [upTo(1), upTo(first)];
  const changes = first === 1 || gainOf(bold) > gainOf(careful) ? bold : careful;
  active.forEach((j, k) => {
    coefficients[j]! += changes[k]!;
    quadratic.move(j, changes[k]!);
  });
  return first < 1;
}
