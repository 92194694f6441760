import { kurtosisFrom, skewnessFrom, varianceFrom } from "@ogive/numeric/internal";
import type { Sample } from "../input/sample.ts";
import { sampleCentralSums, sampleMean, sampleSum } from "../univariate/sample-moments.ts";
import { shapeSums } from "../univariate/shape.ts";
import { sampleSd } from "../univariate/spread.ts";

const BARS = 8;
export const FEW_VALUES = 6;

export function exactMean(sample: Sample): number {
  // The total of a tally of whole numbers is exact.
  return sample.weights ? sampleSum(sample) / sample.total : sampleMean(sample);
}

export function momentsOf(sample: Sample): Record<"mean" | "sd" | "se" | "skewness" | "kurtosis", number> {
  const sums = sampleCentralSums(sample);
  const shape = shapeSums(sample, sums);
  const sd = shape === sums ? Math.sqrt(varianceFrom(sums.m2, sums.n, 1)) : sampleSd(sample);
  const mean = sample.weights ? exactMean(sample) : sums.mean;
  return { mean, sd, se: sd / Math.sqrt(sums.n), skewness: skewnessFrom(shape), kurtosis: kurtosisFrom(shape) };
}

/** The bins of a small histogram. */
export interface Bars {
  start: number;
  width: number;
  count: number;
}

/** Bins over the finite values. Whole numbers get bins of a whole width, or some would hold more values than others. */
export function barsFor(values: Float64Array, whole: boolean): Bars {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value < least && value > -Infinity) least = value;
    if (value > most && value < Infinity) most = value;
  }
  if (least >= most) return { start: least, width: 1, count: least === most ? 1 : 0 };
  if (!whole) return { start: least, width: most / BARS - least / BARS, count: BARS };
  const width = Math.ceil((most - least + 1) / BARS);
  return { start: least, width, count: Math.ceil((most - least + 1) / width) };
}

export function barHeights({ values, weights }: Sample, { start, width, count }: Bars): number[] {
  const heights = new Float64Array(count);
  for (let i = 0; i < values.length; i++) {
    const place = (values[i]! - start) / width;
    if (place >= 0 && place < Infinity) heights[place < count ? place | 0 : count - 1]! += weights ? weights[i]! : 1;
  }
  return Array.from(heights);
}

/** Each value with its count, in order, if there are only a few. */
export function fewValues({ values, weights }: Sample): [value: number, count: number][] | undefined {
  const distinct: number[] = [];
  const counts: number[] = [];
  for (let i = 0; i < values.length; i++) {
    let at = distinct.indexOf(values[i]!);
    if (at < 0 && (at = distinct.push(values[i]!) - 1) === FEW_VALUES) return undefined;
    counts[at] = (counts[at] ?? 0) + (weights ? weights[i]! : 1);
  }
  return distinct.map((value, at): [number, number] => [value, counts[at]!]).sort(([a], [b]) => a - b);
}
