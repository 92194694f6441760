// The inner and outer loops of Cleveland, Cleveland, McRae and Terpenning (1990), sections 2.2 to 2.4.
import { meanOf, quantilesInPlace } from "@ogive/numeric/internal";
import { simpleAverages } from "../moving-average.ts";
import { fitAt, smoothed, type Smoother } from "./smoother.ts";

export interface StlPlan {
  readonly period: number;
  readonly season: Smoother;
  readonly trend: Smoother;
  readonly lowPass: Smoother;
  readonly inner: number;
  readonly outer: number;
}

export function splitByLoess(
  series: Float64Array,
  plan: StlPlan,
): Record<"trend" | "seasonal" | "weights", Float64Array> {
  const { period } = plan;
  // The trend starts at the mean, which changes no result but keeps the digits of a series far from 0.
  const mean = meanOf(series);
  const values = series.map((value) => value - mean);
  let trend: Float64Array = new Float64Array(values.length);
  let seasonal = trend;
  let weights: Float64Array | undefined;
  for (let round = 0; round <= plan.outer; round++) {
    if (round > 0) weights = robustnessOf(values.map((value, t) => Math.abs(value - trend[t]! - seasonal[t]!)));
    for (let pass = 0; pass < plan.inner; pass++) {
      const cycles = smoothedCycles(
        values.map((value, t) => value - trend[t]!),
        weights,
        plan,
      );
      const averaged = [period, period, 3].reduce((each, width) => simpleAverages(each, width, false), cycles);
      seasonal = smoothed(averaged, undefined, plan.lowPass).map((low, t) => cycles[t + period]! - low);
      trend = smoothed(
        values.map((value, t) => value - seasonal[t]!),
        weights,
        plan.trend,
      );
    }
  }
  return { trend: trend.map((value) => value + mean), seasonal, weights: weights ?? values.map(() => 1) };
}

/** Smooths the values at each place in the cycle, and carries them one cycle further at each end. */
function smoothedCycles(
  values: Float64Array,
  weights: Float64Array | undefined,
  { period, season }: StlPlan,
): Float64Array {
  const result = new Float64Array(values.length + 2 * period);
  for (let place = 0; place < period; place++) {
    const count = Math.ceil((values.length - place) / period);
    const pick = (all: Float64Array) => new Float64Array(count).map((_, cycle) => all[place + cycle * period]!);
    const [own, robustness] = [pick(values), weights && pick(weights)];
    const fits = smoothed(own, robustness, season);
    const beyond = (at: number, nearest: number) => {
      const fit = fitAt(own, robustness, season, at);
      return fit === fit ? fit : fits[nearest]!;
    };
    result[place] = beyond(-1, 0);
    fits.forEach((fit, cycle) => (result[place + (cycle + 1) * period] = fit));
    result[place + (count + 1) * period] = beyond(count, count - 1);
  }
  return result;
}

function robustnessOf(distances: Float64Array): Float64Array {
  const limit = 6 * quantilesInPlace(distances.slice(), [0.5])[0]!;
  return distances.map((d) => (d <= 0.001 * limit ? 1 : d <= 0.999 * limit ? (1 - (d / limit) ** 2) ** 2 : 0));
}
