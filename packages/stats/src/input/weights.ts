import { checkChoice, checkSameLength, sumOf } from "@ogive/numeric/internal";
import { isFrame } from "./kinds.ts";
import { readNumbers } from "./numbers.ts";
import type { WeightOptions, WeightType } from "./types.ts";

export function weightTypeOf({ weightType = "frequency" }: WeightOptions): WeightType {
  return checkChoice(weightType, ["frequency", "analytic", "probability"], "weightType");
}

/** The checked weights for the `length` observations of `x`, with NaN for missing. */
export function readWeights(x: unknown, options: WeightOptions, length: number): Float64Array | undefined {
  const { weights } = options;
  weightTypeOf(options);
  if (weights === undefined) return undefined;
  const values = readNumbers(typeof weights === "string" && isFrame(x) ? x.col(weights) : weights, "weights");
  checkSameLength(values.length, length, "weights", "the sample");
  const bad = values.findIndex((weight) => weight < 0 || weight === Infinity);
  if (bad >= 0)
    throw new RangeError(`weights must be finite and not negative, but has ${values[bad]} at index ${bad}.`);
  return values;
}

/**
 * How many observations positive weights stand for: their sum for frequencies, Kish's (1965) effective size for
 * analytic weights, and their number for probability weights.
 */
export function effectiveSize(weights: Float64Array, type: WeightType): number {
  if (type === "probability" || weights.length === 0) return weights.length;
  const total = sumOf(weights);
  const size = type === "frequency" ? total : 1 / sumOf(weights.map((weight) => (weight / total) ** 2));
  // Shares that add up to 1.0000000000000002 must not leave a sliver of a degree of freedom.
  return Math.abs(size - Math.round(size)) < 1e-14 * size ? Math.round(size) : size;
}
