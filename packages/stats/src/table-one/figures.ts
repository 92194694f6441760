import { takeFloat64 } from "@ogive/data-frame/internal";
import { type Sample, toSample } from "../input/sample.ts";
import { sampleQuantiles } from "../univariate/order-statistics.ts";
import { sampleMean, sampleVariance } from "../univariate/sample-moments.ts";
import type { Counted, Measured } from "./variables.ts";

/** Counts of rows, whatever their weights. */
interface Present {
  readonly n: number;
  readonly missing: number;
}

/** A number in one group. */
export interface Measures extends Present {
  readonly mean: number;
  readonly sd: number;
  readonly quartiles: readonly [q1: number, median: number, q3: number];
}

/** A category in one group, level by level. */
export interface Counts extends Present {
  /** The sums of the weights, if there are any. */
  readonly counts: Float64Array;
  /** Of the rows that have a value. */
  readonly proportions: Float64Array;
}

export function sampleIn({ name, values }: Measured, rows: Int32Array, weights: Float64Array | undefined): Sample {
  const own = weights && takeFloat64(weights, rows);
  return toSample(takeFloat64(values, rows), own, { weightType: "probability" }, name);
}

export function measuresOf(sample: Sample, rowCount: number): Measures {
  const n = sample.values.length;
  return {
    n,
    missing: rowCount - n,
    mean: sampleMean(sample),
    sd: Math.sqrt(sampleVariance(sample)),
    quartiles: sampleQuantiles(sample, [0.25, 0.5, 0.75]) as [number, number, number],
  };
}

export function countsIn({ ids, labels }: Counted, rows: Int32Array, weights: Float64Array | undefined): Counts {
  const counts = new Float64Array(labels.length);
  let n = 0;
  for (const row of rows) {
    if (ids[row]! < 0) continue;
    counts[ids[row]!]! += weights ? weights[row]! : 1;
    n++;
  }
  const total = counts.reduce((a, b) => a + b, 0);
  return { n, missing: rows.length - n, counts, proportions: counts.map((count) => count / total) };
}
