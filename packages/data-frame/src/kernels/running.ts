import { additionError, correctedQuotient, WideProduct } from "@ogive/numeric/internal";
import type { WindowKernel } from "./rescale.ts";

/** Takes a group's values in turn, and gives the statistic of those so far. */
export type Accumulator = (value: number) => number;

/** A missing value has no result, and unless it is to be skipped, nor has any after it. */
export function runningKernel(begin: () => Accumulator, skip: boolean): WindowKernel {
  return (values, out) => {
    const next = begin();
    out.fill(NaN);
    for (let row = 0; row < values.length; row++) {
      if (values[row] === values[row]) out[row] = next(values[row]!);
      else if (!skip) break;
    }
  };
}

export function runningProduct(): Accumulator {
  const product = new WideProduct();
  return (value) => (product.multiply(value), product.value);
}

export function runningMean(): Accumulator {
  let [total, error, n] = [0, 0, 0];
  return (value) => {
    const next = total + value;
    error += additionError(total, value, next);
    return correctedQuotient((total = next), error, ++n);
  };
}

export interface Smoothing {
  readonly alpha: number;
  readonly adjust: boolean;
}

/** Each value gets the weight `alpha`; or, if adjusted, its share of the weights (1 - alpha)^age of the values so far. */
export function exponentialMean({ alpha, adjust }: Smoothing): Accumulator {
  let [level, weights] = [0, 0];
  return (value) => {
    weights = 1 + (1 - alpha) * weights;
    const share = adjust || weights === 1 ? 1 / weights : alpha;
    return (level = share === 1 || value === level ? value : share * value + (1 - share) * level);
  };
}

/** Fills each gap that has a value on both sides along the straight line between them. */
export function interpolateGaps(values: Float64Array, out: Float64Array): void {
  out.set(values);
  for (let row = 0, last = -1; row < values.length; row++) {
    const to = values[row]!;
    if (to !== to) continue;
    const from = values[last < 0 ? row : last]!;
    for (let i = last + 1; last >= 0 && i < row; i++) {
      const [done, gap] = [i - last, row - last];
      // Multiplying first keeps whole numbers exact. The other form serves where that overflows.
      const rise = (to - from) * done;
      out[i] = Number.isFinite(rise) ? from + rise / gap : from * ((gap - done) / gap) + to * (done / gap);
    }
    last = row;
  }
}
