import { firstAtLeast, type Paths } from "./network-paths.ts";

/** A term this much smaller than a sum, and those that fall away after it, do not change the sum. */
const NEGLIGIBLE = 1e-19;

/**
 * Visits each way to take part of `total` from the first `count` rows, such that the other rows can give what is still
 * `needed`. It is given what is left of the rows, and the costs of the taken and the left counts.
 */
export function forEachColumn(
  rows: number[],
  total: number,
  count: number,
  logFactorial: Float64Array,
  visit: (left: number[], cost: number, leftCost: number, needed: number) => void,
): void {
  const left = [...rows];
  const fill = (i: number, needed: number, available: number, cost: number, leftCost: number): void => {
    if (i === count) return visit(left, cost, leftCost, needed);
    const row = rows[i]!;
    for (let taken = Math.max(0, needed - (available - row)); taken <= Math.min(row, needed); taken++) {
      left[i] = row - taken;
      fill(i + 1, needed - taken, available - row, cost + logFactorial[taken]!, leftCost + logFactorial[row - taken]!);
    }
  };
  fill(
    0,
    total,
    rows.reduce((a, b) => a + b),
    0,
    0,
  );
}

/** What the last two columns of a table are closed with. `sum` and `steps` grow. */
export interface Closing {
  paths: Paths;
  logFactorial: Float64Array;
  sum: number;
  steps: number;
}

/**
 * Adds the chance of the tables that cost at least `threshold`, over each way for two rows, of `a` and `b` cases, to put
 * `needed` in the first of two columns. The ways are hypergeometric, so it goes outwards from the mode by ratios, where
 * the cost only rises and ever more of the paths count.
 */
export function closeTwoRows(
  closing: Closing,
  a: number,
  b: number,
  needed: number,
  threshold: number,
  logScale: number,
): void {
  const { logFactorial } = closing;
  const { costs, tails } = closing.paths;
  const [least, most] = [Math.max(0, needed - b), Math.min(a, needed)];
  const mode = Math.floor(((a + 1) * (needed + 1)) / (a + b + 2));
  const spare = b - needed;
  const cost =
    logFactorial[mode]! + logFactorial[a - mode]! + logFactorial[needed - mode]! + logFactorial[spare + mode]!;
  const peak = Math.exp(logScale - cost);
  const atMode = firstAtLeast(costs, threshold - cost);
  const before = closing.sum;
  const whole = tails[0]! / NEGLIGIBLE;
  let sum = peak * tails[atMode]!;
  for (let step = -1; step <= 1; step += 2) {
    const end = step < 0 ? least : most;
    let k = mode;
    for (let chance = peak, at = atMode; k !== end && chance * whole > before + sum;) {
      chance *=
        step > 0
          ? ((a - k) * (needed - k)) / ((k + 1) * (spare + k + 1))
          : (k * (spare + k)) / ((a - k + 1) * (needed - k + 1));
      k += step;
      if (at > 0) {
        const limit =
          threshold - logFactorial[k]! - logFactorial[a - k]! - logFactorial[needed - k]! - logFactorial[spare + k]!;
        if (costs[at - 1]! >= limit) {
          closing.steps += (32 - Math.clz32(at)) >> 1;
          at = firstAtLeast(costs, limit, at);
        }
      }
      sum += chance * tails[at]!;
    }
    closing.steps += Math.abs(k - mode);
  }
  closing.sum += sum;
}
