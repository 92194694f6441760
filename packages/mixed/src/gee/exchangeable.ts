import { formatNumber } from "@ogive/numeric/internal";
import type { Clusters } from "./clusters.ts";
import { type CorrelationEstimator, SINGULAR } from "./working-correlation.ts";

/** One correlation for every pair. A cluster's mean and the departures from it are R's eigenvectors. */
export function exchangeable({ starts, count, largest }: Clusters, weights: Float64Array): CorrelationEstimator {
  const totalWeight = sumOverPairs(weights, starts);
  const least = -1 / (largest - 1);
  return (residuals) => {
    const estimate = sumOverPairs(residuals, starts) / totalWeight;
    const isValid = estimate > least * (1 - SINGULAR) && estimate < 1 - SINGULAR;
    const value = isValid ? estimate : estimate > 0 ? 0.99 : 0.9 * least;
    const range = `a cluster of ${largest} rows needs one between ${formatNumber(least, 3)} and 1`;
    const whiten = (values: Float64Array) => whitenClusters(values, starts, value);
    return {
      value,
      fault: isValid ? undefined : `its estimate is ${formatNumber(estimate, 3)}, and ${range}`,
      whiten,
      whitenBack: whiten,
      precisions() {
        const diagonal = new Float64Array(weights.length);
        for (let k = 0; k < count; k++) {
          const others = starts[k + 1]! - starts[k]! - 1;
          diagonal.fill((1 - value / (1 + others * value)) / (1 - value), starts[k], starts[k + 1]);
        }
        return diagonal;
      },
    };
  };
}

function sumOverPairs(values: Float64Array, starts: Int32Array): number {
  let total = 0;
  for (let k = 1; k < starts.length; k++) {
    let earlier = 0;
    for (let i = starts[k - 1]!; i < starts[k]!; i++) {
      total += earlier * values[i]!;
      earlier += values[i]!;
    }
  }
  return total;
}

function whitenClusters(values: Float64Array, starts: Int32Array, correlation: number): Float64Array {
  const within = 1 / Math.sqrt(1 - correlation);
  for (let k = 1; k < starts.length; k++) {
    const start = starts[k - 1]!;
    const end = starts[k]!;
    let total = 0;
    for (let i = start; i < end; i++) total += values[i]!;
    const mean = total / (end - start);
    const between = mean / Math.sqrt(1 + (end - start - 1) * correlation);
    for (let i = start; i < end; i++) values[i] = (values[i]! - mean) * within + between;
  }
  return values;
}
