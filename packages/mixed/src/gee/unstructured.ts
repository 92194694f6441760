import { lengthOf } from "@ogive/data-frame/internal";
import { factorCholesky, identity, rowMajor, solveLower, symmetricEigenvalues } from "@ogive/linalg/internal";
import { formatNumber } from "@ogive/numeric/internal";
import { type Clusters, textAt } from "./clusters.ts";
import { type CorrelationEstimator, SINGULAR } from "./working-correlation.ts";

const MOST_OCCASIONS = 200;

/** A correlation for each pair of occasions. One that no cluster has is NaN, and is never needed. */
export function unstructured(clusters: Clusters, weights: Float64Array): CorrelationEstimator {
  const { starts, count, occasions } = clusters;
  const size = lengthOf(clusters.times!);
  if (size > MOST_OCCASIONS) {
    const problem = `An unstructured correlation takes at most ${MOST_OCCASIONS} distinct times, not ${size}`;
    throw new RangeError(`${problem}. Number the visits, or use "ar1".`);
  }
  const { patterns, patternOf } = patternsOf(clusters);
  const totalWeights = sumsByPair(weights, clusters, size);

  return (residuals) => {
    const sums = sumsByPair(residuals, clusters, size);
    const value = sums.map((sum, at) => (at % (size + 1) === 0 ? 1 : sum / totalWeights[at]!));
    let fault: string | undefined;
    const inverses = patterns.map((pattern) => {
      const m = pattern.length;
      const block = rowMajor(m, m);
      pattern.forEach((a, i) => pattern.forEach((b, j) => (block.data[i * m + j] = value[a * size + b]!)));
      const least = symmetricEigenvalues(block).at(-1)!;
      if (least <= SINGULAR) {
        fault ??= faultOf(value, size, clusters);
        block.data.forEach((entry, at) => at % (m + 1) && (block.data[at] = (entry * 0.95) / (1 - least)));
      }
      return solveLower(factorCholesky(block), identity(m)).data;
    });
    const eachCluster = (apply: typeof lowerTimes) => (values: Float64Array) => {
      for (let k = 0; k < count; k++) apply(inverses[patternOf[k]!]!, values, starts[k]!, starts[k + 1]! - starts[k]!);
      return values;
    };
    return {
      value,
      fault,
      whiten: eachCluster(lowerTimes),
      whitenBack: eachCluster(transposeTimes),
      precisions: () => eachCluster(addColumnSquares)(new Float64Array(occasions.length)),
    };
  };
}

/** Every time shares one dispersion, so the times that vary most can have a "correlation" above 1. */
function faultOf(value: Float64Array, size: number, { times, count }: Clusters): string {
  const at = value.reduce((most, entry, i) => (Math.abs(entry) > Math.abs(value[most]!) ? i : most), 0);
  const pair = `${textAt(times!, Math.floor(at / size))} and ${textAt(times!, at % size)}`;
  const cause =
    at > 0
      ? `It is ${formatNumber(value[at]!, 3)} for the times ${pair}, as happens when the variance differs between times`
      : `The variance may differ between times, or ${count} clusters may be too few for ${size} times`;
  return `its estimate is not positive definite. ${cause}`;
}

/** Clusters that were seen on the same occasions share a factor. */
function patternsOf({ starts, count, occasions }: Clusters): { patterns: Int32Array[]; patternOf: Int32Array } {
  const patterns: Int32Array[] = [];
  const known = new Map<string, number>();
  const patternOf = new Int32Array(count).map((_, k) => {
    const pattern = occasions.subarray(starts[k], starts[k + 1]);
    const key = pattern.join();
    if (!known.has(key)) known.set(key, patterns.push(pattern) - 1);
    return known.get(key)!;
  });
  return { patterns, patternOf };
}

function sumsByPair(values: Float64Array, { starts, count, occasions }: Clusters, size: number): Float64Array {
  const sums = new Float64Array(size * size);
  for (let k = 0; k < count; k++) {
    for (let i = starts[k]!; i < starts[k + 1]!; i++) {
      for (let j = starts[k]!; j < i; j++) sums[occasions[i]! * size + occasions[j]!]! += values[i]! * values[j]!;
    }
  }
  for (let a = 0; a < size; a++) for (let b = 0; b < a; b++) sums[b * size + a] = sums[a * size + b]!;
  return sums;
}

function lowerTimes(lower: Float64Array, values: Float64Array, start: number, m: number): void {
  for (let i = m - 1; i >= 0; i--) {
    let total = 0;
    for (let j = 0; j <= i; j++) total += lower[i * m + j]! * values[start + j]!;
    values[start + i] = total;
  }
}

function transposeTimes(lower: Float64Array, values: Float64Array, start: number, m: number): void {
  for (let j = 0; j < m; j++) {
    let total = 0;
    for (let i = j; i < m; i++) total += lower[i * m + j]! * values[start + i]!;
    values[start + j] = total;
  }
}

function addColumnSquares(lower: Float64Array, values: Float64Array, start: number, m: number): void {
  for (let i = 0; i < m; i++) for (let j = 0; j <= i; j++) values[start + j]! += lower[i * m + j]! ** 2;
}
