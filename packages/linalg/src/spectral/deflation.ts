import type { Diagonals } from "./tridiagonalize.ts";

/** Two or three sweeps a value are usual. */
const MAX_SWEEPS_PER_VALUE = 60;

/** Counts the sweeps of an iteration for `order` values, and throws before it can become a hang. */
export function sweepCounter(order: number): () => void {
  let left = MAX_SWEEPS_PER_VALUE * Math.max(order, 10);
  return () => {
    if (left-- === 0) throw new RangeError("The QR iteration did not converge on this matrix.");
  };
}

/**
 * Calls `sweep` on runs of the diagonal until every off-diagonal entry is negligible. A sweep goes `from` the run's
 * larger end `to` its smaller one, where values then converge: that order keeps the small values of a graded matrix.
 */
export function deflate(
  { main, off }: Diagonals,
  isNegligible: (index: number) => boolean,
  sweep: (from: number, to: number) => void,
): void {
  const countSweep = sweepCounter(main.length);
  let previousLow = main.length;
  let downwards = true;
  for (let high = main.length - 1; high > 0;) {
    let low = high;
    while (low > 0 && !isNegligible(low - 1)) low--;
    if (low > 0) off[low - 1] = 0;
    if (low === high) {
      high--;
      continue;
    }
    // Turning round within a run would undo the progress made at its end.
    if (high < previousLow) {
      downwards = Math.abs(main[low]!) + Math.abs(off[low]!) >= Math.abs(main[high]!) + Math.abs(off[high - 1]!);
    }
    previousLow = low;
    countSweep();
    if (downwards) sweep(low, high);
    else sweep(high, low);
  }
}
