import { blend, checkChoice, orderOf, quantilePosition, type QuantileType } from "@ogive/numeric/internal";
import { takeRows } from "../input/complete-rows.ts";
import type { Sample } from "../input/sample.ts";
import { valuesAtRanks } from "./select-values.ts";

/** How many of the sorted values are below `limit`, or at most `limit` if `inclusive`. */
export function countBelow(sorted: ArrayLike<number>, limit: number, inclusive = false): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < limit || (inclusive && sorted[middle] === limit)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The values in order, with the total weight up to and including each. */
export function cumulativeWeights({ values, weights }: Sample): { sorted: Float64Array; cumulative: Float64Array } {
  if (!weights) return { sorted: values.toSorted(), cumulative: values.map((_, i) => i + 1) };
  const order = orderOf(values);
  let total = 0;
  return { sorted: takeRows(values, order), cumulative: takeRows(weights, order).map((weight) => (total += weight)) };
}

/** Whether the sample is a list of values, each repeated a whole number of times. */
export function isRepeats({ weights, weightType }: Sample): boolean {
  return !weights || (weightType === "frequency" && weights.every(Number.isInteger));
}

/** The values at these sorted positions, counted from 0, of a sample that `isRepeats`. */
function orderStatistics(sample: Sample, ranks: number[]): number[] {
  if (!sample.weights) return valuesAtRanks(sample.values, ranks);
  const { sorted, cumulative } = cumulativeWeights(sample);
  return ranks.map((rank) => sorted[countBelow(cumulative, rank, true)]!);
}

/** Inverts the weighted distribution function; type 2 takes the middle of a flat stretch. */
function invertedDistribution(sample: Sample, probabilities: readonly number[], type: 1 | 2): number[] {
  const { sorted, cumulative } = cumulativeWeights(sample);
  const total = cumulative.at(-1)!;
  const reaching = (share: number): number =>
    sorted[Math.min(sorted.length - 1, countBelow(cumulative, share * total))]!;
  return probabilities.map((p) => {
    return p === 1 ? sorted.at(-1)! : blend(reaching(p * (1 - 1e-12)), reaching(p * (1 + 1e-12)), type === 2 ? 0.5 : 0);
  });
}

export function sampleQuantiles(sample: Sample, probabilities: readonly number[], type?: QuantileType): number[] {
  checkChoice(type ?? 7, [1, 2, 3, 4, 5, 6, 7, 8, 9], "type");
  if (sample.size === 0) return probabilities.map(() => NaN);
  if (isRepeats(sample)) {
    const positions = probabilities.map((p) => quantilePosition(sample.size, p, type));
    const found = orderStatistics(
      sample,
      positions.flatMap(({ lower, upper }) => [lower, upper]),
    );
    return positions.map(({ weight }, i) => blend(found[2 * i]!, found[2 * i + 1]!, weight));
  }
  const chosen = type ?? (sample.weightType === "frequency" ? 7 : 2);
  if (chosen === 1 || chosen === 2) return invertedDistribution(sample, probabilities, chosen);
  throw new RangeError(
    `Quantiles of type ${chosen} need weights that are whole numbers of repeats. ` +
      `For other weights, pass weightType: "analytic" or "probability", which use type 2.`,
  );
}

/** Types 2 and 7 have the same median, and type 2 takes any weights. */
export function sampleMedian(sample: Sample): number {
  return sampleQuantiles(sample, [0.5], isRepeats(sample) ? 7 : 2)[0]!;
}

/** The least and the greatest value; NaN for none. */
export function extremes(values: Float64Array): [min: number, max: number] {
  if (values.length === 0 || Number.isNaN(values[0])) return [NaN, NaN];
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return [min, max];
}

/** Tukey's (1977) extremes, hinges and median. */
export function fiveNumbers(sample: Sample): [number, number, number, number, number] {
  const n = sample.size;
  if (n === 0) return [NaN, NaN, NaN, NaN, NaN];
  if (!isRepeats(sample)) return sampleQuantiles(sample, [0, 0.25, 0.5, 0.75, 1], 2) as ReturnType<typeof fiveNumbers>;
  const hinge = Math.floor((n + 3) / 2) / 2 - 1;
  const depths = [0, hinge, (n - 1) / 2, n - 1 - hinge, n - 1];
  const found = orderStatistics(
    sample,
    depths.flatMap((depth) => [Math.floor(depth), Math.ceil(depth)]),
  );
  return depths.map((_, i) => blend(found[2 * i]!, found[2 * i + 1]!, 0.5)) as ReturnType<typeof fiveNumbers>;
}
