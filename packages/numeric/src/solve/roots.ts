import { closeBracket, openBracket, outOfIterations, type Point, type RootOptions } from "./bracket.ts";

/** The step from `best` to where the secant, or the inverse parabola through three distinct points, meets zero. */
function interpolatedStep(best: Point, previous: Point, opposite: Point): number {
  const towardPrevious = ((previous.x - best.x) * best.y) / (best.y - previous.y);
  if (previous === opposite) return towardPrevious;
  const towardOpposite = ((opposite.x - best.x) * best.y) / (best.y - opposite.y);
  return (towardPrevious * opposite.y - towardOpposite * previous.y) / (opposite.y - previous.y);
}

/**
 * A root of `f` between `a` and `b`, where `f` has opposite signs, by Brent's method (1973, chapter 4).
 *
 * @throws {@link ConvergenceError} if the iterations run out, or the sign changes at a pole.
 * @example
 * findRoot((x) => Math.cos(x) - x, 0, 1); // => 0.7390851332
 */
export function findRoot(f: (x: number) => number, a: number, b: number, options: RootOptions = {}): number {
  const bracket = openBracket(f, a, b, options, "findRoot");
  let [opposite, best] = bracket.ends;
  let previous = opposite;
  let step = b - a;
  let stepBefore = step;
  for (let iteration = 0; ; iteration++) {
    if (Math.abs(opposite.y) < Math.abs(best.y)) [previous, best, opposite] = [best, opposite, best];
    const slack = bracket.slack(best.x);
    const half = opposite.x / 2 - best.x / 2;
    if (best.y === 0 || Math.abs(half) <= slack) return closeBracket(bracket, best);
    if (iteration === bracket.maxIterations) throw outOfIterations(bracket, best.x);
    const improving = Math.abs(stepBefore) >= slack && Math.abs(previous.y) > Math.abs(best.y);
    const proposal = improving ? interpolatedStep(best, previous, opposite) : NaN;
    const trusted =
      proposal / half > 0 && Math.abs(proposal) < Math.min(1.5 * Math.abs(half) - slack, Math.abs(stepBefore) / 2);
    [stepBefore, step] = trusted ? [step, proposal] : [half, half];
    previous = best;
    best = bracket.at(best.x + (Math.abs(step) > slack ? step : Math.sign(half) * slack));
    if (Math.sign(best.y) === Math.sign(opposite.y)) {
      opposite = previous;
      step = stepBefore = best.x - previous.x;
    }
  }
}

/**
 * A root of `f` between `a` and `b`, where `f` has opposite signs, by halving. Slower than {@link findRoot}, but it
 * uses only the signs.
 *
 * @throws {@link ConvergenceError} if the iterations run out, or the sign changes at a pole.
 * @example
 * bisect((x) => x * x - 2, 0, 2); // => 1.41421356237
 */
export function bisect(f: (x: number) => number, a: number, b: number, options: RootOptions = {}): number {
  const bracket = openBracket(f, a, b, options, "bisect");
  let [left, right] = bracket.ends;
  for (let iteration = 0; ; iteration++) {
    const best = Math.abs(left.y) < Math.abs(right.y) ? left : right;
    if (best.y === 0 || Math.abs(right.x / 2 - left.x / 2) <= bracket.slack(best.x)) return closeBracket(bracket, best);
    if (iteration === bracket.maxIterations) throw outOfIterations(bracket, best.x);
    const middle = bracket.at(left.x / 2 + right.x / 2);
    if (Math.sign(middle.y) === Math.sign(left.y)) left = middle;
    else right = middle;
  }
}
