export type { Alternative, ConfidenceInterval, DegreesOfFreedom } from "./tests/test-fields.ts";
export type { TestResult } from "./tests/test-result.ts";
export type {
  Axis as StatisticAxis,
  NumericData,
  Observations,
  PerVariable,
  StatisticOptions,
  WeightOptions,
  WeightType,
} from "./input/types.ts";
export { describe } from "./summary/describe.ts";
export type { DescribeOptions } from "./summary/describe-table.ts";
export {
  summary,
  type Summary,
  type SummaryJson,
  type SummaryOptions,
  type SummaryPrintOptions,
} from "./summary/summary.ts";
export { geometricMean, harmonicMean, mean, type MeanOptions, meanSquare, sum } from "./univariate/means.ts";
export { fivenum, max, median, min, quantile, type QuantileOptions } from "./univariate/quantiles.ts";
export {
  type DeviationOptions,
  iqr,
  mad,
  type MadOptions,
  meanDeviation,
  sampleRange,
} from "./univariate/robust-spread.ts";
export {
  kurtosis,
  moment,
  type MomentOptions,
  pearsonSkewness,
  quartileSkewness,
  type ShapeOptions,
  skewness,
} from "./univariate/shape.ts";
export { cv, sd, sem, variance, type VarianceOptions } from "./univariate/spread.ts";
