/**
 * The least integer from `lower` to `upper` for which a test holds, where it holds for all above that
 * one and is taken to hold at `upper`. Strides double from the guess and then halve, so the count of
 * tests is at most twice the logarithm of the guess's error.
 */
export function firstInteger(holds: (k: number) => boolean, lower: number, upper: number, guess: number): number {
  let failing = lower - 1;
  let holding = upper;
  let k = Number.isFinite(guess) ? Math.min(Math.max(Math.round(guess), lower), upper) : lower;
  for (
    let stride = Math.max(1, Math.floor(Math.abs(k) * Number.EPSILON));
    k > failing && k <= holding && k < Infinity;
    stride *= 2
  ) {
    if (k === upper || holds(k)) {
      holding = k;
      k -= stride;
    } else {
      failing = k;
      k += stride;
    }
  }
  for (;;) {
    const middle = failing + Math.floor((holding - failing) / 2);
    if (!(middle > failing && middle < holding)) return holding;
    if (holds(middle)) holding = middle;
    else failing = middle;
  }
}
