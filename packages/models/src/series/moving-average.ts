import {
  checkChoice,
  checkInteger,
  checkNumber,
  checkOptions,
  type MissingPolicy,
  missingPolicy,
  type Numbers,
  toFloat64,
} from "@ogive/numeric/internal";
import { readSeries } from "./series.ts";

/** Options of {@link movingAverage}. Give exactly one of `window`, `weights` and `alpha`. */
export interface MovingAverageOptions {
  /** How many values a simple average takes. */
  window?: number;
  /** The weights of a weighted average, oldest first. They are divided by their sum. */
  weights?: Numbers;
  /** The weight of the newest value in an exponential average, above 0 and at most 1. */
  alpha?: number;
  /** Where the result stands in its window: at its end (`"right"`, the default), middle or start. */
  align?: "right" | "center" | "left";
  /** A window with a gap is missing (`"propagate"`, the default), averages the rest (`"skip"`), or throws. */
  missing?: MissingPolicy;
}

/**
 * A simple, weighted or exponential moving average, as long as `x`. It is `NaN` where the window runs off the
 * series. An exponential average starts at the first value, and carries on after a gap.
 *
 * @example
 * movingAverage([1, 2, 4, 8], { window: 2 }); // => [NaN, 1.5, 3, 6]
 * movingAverage([1, 2, 4, 8], { alpha: 0.5 }); // => [1, 1.5, 2.75, 5.375]
 */
export function movingAverage(x: Numbers, options: MovingAverageOptions): Float64Array {
  checkOptions(options ?? {}, ["window", "weights", "alpha", "align", "missing"], "movingAverage");
  const { window, weights, alpha, align, missing = "propagate" } = options ?? {};
  if ([window, weights, alpha].filter((setting) => setting !== undefined).length !== 1) {
    throw new TypeError("movingAverage needs exactly one of the options window, weights and alpha.");
  }
  const series = readSeries(x).values;
  const skip = missingPolicy(series, { missing }, "x") === "skip";
  const side = checkChoice(align ?? "right", ["right", "center", "left"], "align");
  if (alpha !== undefined) {
    if (side !== "right") throw new RangeError('An exponential average only looks back, so align must be "right".');
    return exponentialAverage(series, checkNumber(alpha, "alpha", { above: 0, max: 1 }), skip);
  }
  const kernel = weights === undefined ? undefined : checkedWeights(weights);
  const width = kernel?.length ?? checkInteger(window, "window", { min: 1 });
  const ahead = { right: 0, center: Math.floor(width / 2), left: width - 1 }[side];
  const result = new Float64Array(series.length).fill(NaN);
  if (width > series.length) return result;
  result.set(kernel ? weightedAverages(series, kernel, skip) : simpleAverages(series, width, skip), width - 1 - ahead);
  return result;
}

function checkedWeights(weights: Numbers): Float64Array {
  const kernel = toFloat64(weights, "weights");
  const total = kernel.reduce((sum, weight) => sum + weight, 0);
  if (!Number.isFinite(total) || total === 0) throw new RangeError("weights must be finite, with a sum other than 0.");
  return kernel;
}

/** One average for each window that lies within the series. */
export function weightedAverages(series: Float64Array, kernel: Float64Array, skip = false): Float64Array {
  return series.subarray(kernel.length - 1).map((_, start) => {
    let total = 0;
    let weight = 0;
    for (let k = 0; k < kernel.length; k++) {
      const value = series[start + k]!;
      if (skip && value !== value) continue;
      total += kernel[k]! * value;
      weight += kernel[k]!;
    }
    return weight === 0 ? NaN : total / weight;
  });
}

export function simpleAverages(series: Float64Array, width: number, skip: boolean): Float64Array {
  const totals = windowSums(skip ? series.map((value) => value || 0) : series, width);
  if (!skip) return totals.map((total) => total / width);
  const present = series.map((value) => Number(value === value));
  return windowSums(present, width).map((count, i) => totals[i]! / count);
}

/**
 * Each window is the end of one block of `width` values and the start of the next (van Herk 1992). That takes linear
 * time without ever subtracting, so a huge value leaves no rounding error behind in later windows.
 */
function windowSums(values: Float64Array, width: number): Float64Array {
  const sums = new Float64Array(values.length - width + 1);
  for (let block = 0; block < sums.length; block += width) {
    const end = Math.min(block + width, sums.length);
    for (let i = block + width - 1, tail = 0; i >= block; i--) {
      tail += values[i]!;
      if (i < end) sums[i] = tail;
    }
    for (let i = block + 1, head = 0; i < end; i++) {
      head += values[i + width - 1]!;
      sums[i]! += head;
    }
  }
  return sums;
}

function exponentialAverage(series: Float64Array, alpha: number, skip: boolean): Float64Array {
  let level = NaN;
  return series.map((value) => {
    if (Number.isNaN(value)) return skip ? level : NaN;
    level = Number.isNaN(level) ? value : alpha * value + (1 - alpha) * level;
    return level;
  });
}
