import {
  blend,
  checkBoolean,
  checkOptions,
  checkSameLength,
  type Numbers,
  orderOf,
  toFloat64,
} from "@ogive/numeric/internal";

/** Options of `isotonic`. */
export interface IsotonicOptions {
  /** Fits a curve that never rises. Default false. */
  decreasing?: boolean;
  /** One for each pair, all above 0. Default 1. */
  weights?: Numbers;
}

/**
 * Isotonic regression: the least squares fit to `y` that never falls as `x` rises, by pooling adjacent violators. It
 * gives a fitted value for each pair, in the order of the input. Pairs with the same `x` get the same value, and a pair
 * with a missing value gets NaN.
 *
 * @example
 * isotonic([1, 2, 3, 4], [1, 3, 2, 5]); // => [1, 2.5, 2.5, 5]
 */
export function isotonic(x: Numbers, y: Numbers, options: IsotonicOptions = {}): Float64Array {
  checkOptions(options, ["decreasing", "weights"], "isotonic");
  const sign = checkBoolean(options.decreasing ?? false, "decreasing") ? -1 : 1;
  const [xs, ys] = [toFloat64(x, "x"), toFloat64(y, "y")];
  checkSameLength(xs.length, ys.length, "x", "y");
  const weights = options.weights === undefined ? xs.map(() => 1) : toFloat64(options.weights, "weights");
  checkSameLength(xs.length, weights.length, "x", "weights");
  const order = orderOf(xs).filter((i) => !Number.isNaN(xs[i]) && !Number.isNaN(ys[i]) && !Number.isNaN(weights[i]));
  for (const i of order) {
    if (!Number.isFinite(ys[i])) throw new RangeError(`y has an infinite value at index ${i}.`);
    if (weights[i]! > 0 && weights[i]! < Infinity) continue;
    throw new RangeError(`weights must be finite and above 0, but index ${i} has ${weights[i]}.`);
  }

  // A stack of blocks: where each starts in `order`, its weight and its mean.
  const [starts, totals, means] = [
    new Int32Array(order.length),
    new Float64Array(order.length),
    new Float64Array(order.length),
  ];
  let top = -1;
  const pool = () => {
    const [weight, mean] = [totals[top]!, means[top--]!];
    const share = weight / (totals[top]! += weight);
    means[top] = blend(means[top]!, mean, share);
  };
  order.forEach((i, at) => {
    starts[++top] = at;
    totals[top] = weights[i]!;
    means[top] = ys[i]!;
    if (xs[i] === xs[order[at - 1]!]) pool();
    if (xs[i] === xs[order[at + 1]!]) return;
    while (top > 0 && sign * means[top - 1]! > sign * means[top]!) pool();
  });
  const fitted = xs.map(() => NaN);
  for (let at = order.length - 1; at >= 0; at--) {
    if (at < starts[top]!) top--;
    fitted[order[at]!] = means[top]!;
  }
  return fitted;
}
