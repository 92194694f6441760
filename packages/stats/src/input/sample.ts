import type { MissingOptions } from "@ogive/numeric";
import { firstNaN, missingPolicy, sumOf, withoutNaN } from "@ogive/numeric/internal";
import type { WeightOptions, WeightType } from "./types.ts";
import { effectiveSize, weightTypeOf } from "./weights.ts";

/** The values that a statistic sees. A missing value that is to propagate leaves the one value NaN. */
export interface Sample {
  /** Possibly the caller's storage: never write to it. */
  readonly values: Float64Array;
  /** Positive and finite. */
  readonly weights?: Float64Array | undefined;
  readonly weightType?: WeightType;
  /** The sum of the weights, or else the number of values. */
  readonly total: number;
  /** The n of formulas: the number of observations that the sample stands for. */
  readonly size: number;
  /** Whether `size` is a guess, the weights having fractions and no stated meaning. */
  readonly isSizeInDoubt?: boolean;
}

export function unweighted(values: Float64Array): Sample {
  return { values, total: values.length, size: values.length };
}

export function weighted(values: Float64Array, weights: Float64Array | undefined, options: WeightOptions): Sample {
  if (!weights) return unweighted(values);
  const weightType = weightTypeOf(options);
  const isSizeInDoubt = options.weightType === undefined && !weights.every(Number.isInteger);
  return {
    values,
    weights,
    weightType,
    total: sumOf(weights),
    size: effectiveSize(weights, weightType),
    isSizeInDoubt,
  };
}

/** The size, for a statistic whose value depends on it. */
export function knownSize({ size, isSizeInDoubt }: Pick<Sample, "size" | "isSizeInDoubt">): number {
  if (!isSizeInDoubt) return size;
  throw new RangeError(
    "This statistic depends on the number of observations, which weights with fractions leave in doubt. Pass " +
      'weightType: "analytic" for precisions, "probability" for sampling weights, or "frequency" if their sum is that number.',
  );
}

/** The sample with `f` applied to each value. */
export function mapSample(sample: Sample, f: (value: number) => number): Sample {
  const values = new Float64Array(sample.values.length);
  for (let i = 0; i < values.length; i++) values[i] = f(sample.values[i]!);
  return { ...sample, values };
}

/** Applies the `missing` option, and leaves out values of weight zero. A missing weight makes its value missing. */
export function toSample(
  values: Float64Array,
  weights: Float64Array | undefined,
  options: MissingOptions & WeightOptions,
  name: string,
): Sample {
  const propagate = missingPolicy(values, options, name) === "propagate";
  if (!weights) {
    if (firstNaN(values) < 0) return unweighted(values);
    return unweighted(propagate ? Float64Array.of(NaN) : withoutNaN(values));
  }
  missingPolicy(weights, options, "weights");
  const keptValues = new Float64Array(values.length);
  const keptWeights = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    if (weights[i]! > 0 && !Number.isNaN(values[i])) {
      keptValues[count] = values[i]!;
      keptWeights[count++] = weights[i]!;
    } else if (propagate && weights[i] !== 0) return unweighted(Float64Array.of(NaN));
  }
  return weighted(keptValues.subarray(0, count), keptWeights.subarray(0, count), options);
}
