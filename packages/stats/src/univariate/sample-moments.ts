import {
  type CentralSums,
  centralSums,
  meanOf,
  squaredDeviations,
  sumOf,
  varianceFrom,
  varianceOf,
} from "@ogive/numeric/internal";
import { knownSize, mapSample, type Sample } from "../input/sample.ts";

export function sampleSum({ values, weights }: Sample): number {
  return sumOf(weights ? values.map((value, i) => value * weights[i]!) : values);
}

export function sampleMean(sample: Sample): number {
  if (!sample.weights) return meanOf(sample.values);
  const rough = sampleSum(sample) / sample.total;
  // A second pass takes out the rounding of the products, so that the mean of equal values is that value.
  return Number.isFinite(rough) ? rough + sampleSum(mapSample(sample, (value) => value - rough)) / sample.total : rough;
}

/** Each value less the mean, right even where the mean itself cannot be held exactly. */
export function centered(sample: Sample): Sample {
  const mean = sampleMean(sample);
  const rough = mapSample(sample, (value) => value - mean);
  const remainder = sampleMean(rough);
  for (let i = 0; i < rough.values.length; i++) rough.values[i]! -= remainder;
  return rough;
}

/** The sum of a power of the values, with the weights scaled to add up to the sample's size. */
function powerSum(sample: Sample, power: number): number {
  return sample.size * sampleMean(mapSample(sample, (value) => value ** power));
}

export function sampleVariance(sample: Sample, ddof = 1, knownMean?: number): number {
  const { values, weights, size } = sample;
  if (weights) return varianceFrom(powerSum(centered(sample), 2), ddof === 0 ? size : knownSize(sample), ddof);
  return knownMean === undefined
    ? varianceOf(values, ddof)
    : varianceFrom(squaredDeviations(values, knownMean), size, ddof);
}

export function sampleCentralSums(sample: Sample): CentralSums {
  if (!sample.weights) return centralSums(sample.values);
  const deviations = centered(sample);
  const [m2, m3, m4] = [2, 3, 4].map((power) => powerSum(deviations, power)) as [number, number, number];
  return { n: sample.size, mean: sampleMean(sample), m2, m3, m4 };
}
