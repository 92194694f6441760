import { findRoot } from "@ogive/numeric";
import type { Clusters } from "./clusters.ts";
import { type CorrelationEstimator, SINGULAR } from "./working-correlation.ts";

/** The misfit is a polynomial, and its slope is looked at in this many pieces on each side of 0. */
const PIECES = 8;

/** Rows that are `lag` occasions apart have the correlation ρ^lag. */
export function autoregressive({ starts, occasions }: Clusters, weights: Float64Array): CorrelationEstimator {
  // The steps back to the row before, or 0 at the start of a cluster.
  const lags = occasions.map((occasion, i) => occasion - occasions[i - 1]!);
  for (const start of starts.subarray(0, -1)) lags[start] = 0;
  const longest = lags.reduce((most, lag) => Math.max(most, lag), 0);
  const sumsOf = (values: Float64Array, rho: number) => laggedSums(values, lags, powersOf(rho, longest));

  return (residuals) => {
    // Σ w w (r r - ρ^lag)², less the part that is constant.
    const misfit = (rho: number) => sumsOf(weights, rho * rho).value - 2 * sumsOf(residuals, rho).value;
    const slope = (rho: number) => rho * sumsOf(weights, rho * rho).slope - sumsOf(residuals, rho).slope;
    const estimate = leastOf(misfit, slope);
    const isValid = Math.abs(estimate) < 1 - SINGULAR;
    const value = isValid ? estimate : 0.99 * estimate;
    const powers = powersOf(value, longest).fill(0, 0, 1);
    const scales = powers.map((power) => 1 / Math.sqrt((1 - power) * (1 + power)));
    const last = lags.length - 1;
    const carried = (i: number) => (i < last ? powers[lags[i + 1]!]! * scales[lags[i + 1]!]! : 0);
    return {
      value,
      fault: isValid ? undefined : `its estimate reaches ${Math.sign(estimate)}`,
      whiten(values) {
        for (let i = last; i > 0; i--)
          values[i] = (values[i]! - powers[lags[i]!]! * values[i - 1]!) * scales[lags[i]!]!;
        return values;
      },
      whitenBack(values) {
        for (let i = 0; i <= last; i++) values[i] = values[i]! * scales[lags[i]!]! - carried(i) * (values[i + 1] ?? 0);
        return values;
      },
      precisions: () => Float64Array.from(lags, (lag, i) => scales[lag]! ** 2 + carried(i) ** 2),
    };
  };
}

function powersOf(rho: number, longest: number): Float64Array {
  const powers = new Float64Array(longest + 1).fill(1);
  for (let lag = 1; lag <= longest; lag++) powers[lag] = powers[lag - 1]! * rho;
  return powers;
}

/** Σ a b ρ^lag over the pairs in each cluster, and its derivative by ρ, in one pass. */
function laggedSums(values: Float64Array, lags: Int32Array, powers: Float64Array): { value: number; slope: number } {
  let value = 0;
  let slope = 0;
  let earlier = 0;
  let earlierSlope = 0;
  for (let i = 0; i < values.length; i++) {
    const lag = lags[i]!;
    if (lag === 0) {
      earlier = earlierSlope = 0;
      continue;
    }
    const total = earlier + values[i - 1]!;
    earlierSlope = lag * powers[lag - 1]! * total + powers[lag]! * earlierSlope;
    earlier = powers[lag]! * total;
    value += values[i]! * earlier;
    slope += values[i]! * earlierSlope;
  }
  return { value, slope };
}

/** The least from -1 to 1. If every lag is even the sign is open, and the positive one comes first. */
function leastOf(misfit: (rho: number) => number, slope: (rho: number) => number): number {
  const candidates: number[] = [];
  let [above, slopeAbove] = [1, slope(1)];
  if (slopeAbove <= 0) candidates.push(1);
  for (let piece = PIECES - 1; piece >= -PIECES; piece--) {
    // The slope is 0 at 0 if no rows are neighbours, so the grid passes beside it.
    const rho = piece / PIECES || 1e-8;
    const here = slope(rho);
    if (here <= 0 && slopeAbove > 0) candidates.push(findRoot(slope, rho, above, { tolerance: 1e-15 }));
    [above, slopeAbove] = [rho, here];
  }
  if (slopeAbove > 0) candidates.push(-1);
  return candidates.reduce((best, rho) => (misfit(rho) < misfit(best) - 1e-12 * Math.abs(misfit(best)) ? rho : best));
}
