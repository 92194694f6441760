import type { Box } from "../arguments/point.ts";
import { along, dot } from "../dense/vectors.ts";

/** Whether the variable `i` is on a bound that its slope presses it against. */
export function isPressed({ lower, upper }: Box, x: number[], i: number, slope: number): boolean {
  return (x[i] === lower[i] && slope > 0) || (x[i] === upper[i] && slope < 0);
}

/**
 * The Newton step from `x` that stays in the box, by an active set (Nocedal and Wright 2006, section 16.5).
 * It heads for the minimum of the quadratic model. Each variable that meets a bound is held there, and the others head
 * for the minimum that is left. `held` maps those variables to their bounds.
 */
export function boxedStep(
  box: Box,
  x: number[],
  gradient: number[],
  inverseHessian: number[][],
): { step: number[]; held: Map<number, number> } {
  const pressed = x.map((_, i) => isPressed(box, x, i, gradient[i]!));
  const pull = gradient.map((slope, i) => (pressed[i] ? 0 : slope));
  let target = inverseHessian.map((row) => -dot(row, pull));
  const held = new Map<number, number>();
  const eliminated: [index: number, column: number[]][] = [];
  // Holding a variable conditions the inverse Hessian on it, as if that were a covariance matrix.
  const hold = (i: number, bound: number): void => {
    const column = eliminated.reduce(
      (rest, [k, other]) => along(rest, other, -other[i]! / other[k]!),
      inverseHessian[i]!,
    );
    if (column[i]! > 0) {
      target = along(target, column, (bound - x[i]! - target[i]!) / column[i]!);
      eliminated.push([i, column]);
    }
    held.set(i, bound);
    for (const [k, place] of held) target[k] = place - x[k]!;
  };
  for (const [i, xi] of x.entries()) if (pressed[i]) hold(i, xi);

  for (let reached = x.map(() => 0); ;) {
    let first: { i: number; bound: number; share: number } | undefined;
    for (const [i, move] of target.entries()) {
      const bound =
        x[i]! + move < box.lower[i]! ? box.lower[i] : x[i]! + move > box.upper[i]! ? box.upper[i] : undefined;
      if (bound === undefined || held.has(i)) continue;
      const share = (bound - x[i]! - reached[i]!) / (move - reached[i]!);
      if (first === undefined || share < first.share) first = { i, bound, share };
    }
    if (first === undefined) return { step: target, held };
    reached = along(reached, along(target, reached, -1), first.share);
    hold(first.i, first.bound);
  }
}

/** Where `length` times a step leads. The whole step puts the held variables exactly on their bounds. */
export function landing(x: number[], { step, held }: ReturnType<typeof boxedStep>, length: number): number[] {
  return along(x, step, length).map((xi, i) => (length === 1 ? (held.get(i) ?? xi) : xi));
}
