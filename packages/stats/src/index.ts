export type {
  AxisOptions,
  NumericData,
  Observations,
  PerVariable,
  StatisticOptions,
  Values,
  WeightOptions,
  WeightType,
} from "./input/types.ts";

export type { RowCounts } from "./print/row-counts.ts";

export { describe } from "./summary/describe.ts";
export type { DescribeOptions, TypeSelection } from "./summary/describe-table.ts";
export type { VariableKind } from "./summary/kind.ts";
export {
  summary,
  type Summary,
  type SummaryJson,
  type SummaryOptions,
  type SummaryPrintOptions,
} from "./summary/summary.ts";

export { geometricMean, harmonicMean, mean, type MeanOptions, meanSquare, sum } from "./univariate/means.ts";
export { mode, modes } from "./univariate/mode.ts";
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

export type { PerValue } from "./transform/assemble.ts";
export { cloglog, logit, probit } from "./transform/links.ts";
export { ranks, type RanksOptions } from "./transform/ranks.ts";
export { scale, type Scaled, type ScaleOptions } from "./transform/scale.ts";

export type { BinOptions } from "./distribution/bins.ts";
export { bootstrap } from "./bootstrap/bootstrap.ts";
export type { BootstrapOptions, FrameBootstrapOptions } from "./bootstrap/options.ts";
export type { BootstrapEstimates, BootstrapResult, BootstrapRow } from "./bootstrap/result.ts";
export { type BoxplotOptions, boxplotStats, type BoxplotStats } from "./distribution/boxplot-stats.ts";
export { density, type DensityEstimate, type DensityOptions } from "./distribution/density.ts";
export { ecdf, type Ecdf } from "./distribution/ecdf.ts";
export { frequencies, type FrequencyOptions, type FrequencyRow, fromFrequencies } from "./distribution/frequencies.ts";
export { histogram, type Histogram, type HistogramOptions } from "./distribution/histogram.ts";
export { naturalBreaks } from "./distribution/natural-breaks.ts";

export {
  cumulativeIncidence,
  type CumulativeIncidenceOptions,
  type IncidenceRow,
} from "./survival/cumulative-incidence.ts";
export {
  kaplanMeier,
  type KaplanMeierFrameOptions,
  type KaplanMeierOptions,
  type SurvivalRow,
} from "./survival/kaplan-meier.ts";
export { type LogRankOptions, type LogRankResult, logRankTest } from "./survival/log-rank-test.ts";
export { survivalSummary, type SurvivalSummaryOptions, type SurvivalSummaryRow } from "./survival/survival-summary.ts";

export { combinations, permutations } from "./sequence/arrangements.ts";
export { runCount, runLengths, type RunLengths } from "./sequence/runs.ts";

export type { CorrelationMethod } from "./multivariate/association.ts";
export { corTable, type CorTableOptions, type CorTableRow } from "./multivariate/cor-table.ts";
export { cor, type CorOptions, cov, type CovOptions } from "./multivariate/correlation.ts";
export type { CovarianceOptions, MultivariateOptions } from "./multivariate/covariance-input.ts";
export type { PairMatrix, SourceRows } from "./multivariate/pair-matrix.ts";
export { kMeans, type KMeans, type KMeansOptions } from "./multivariate/k-means.ts";
export { mahalanobis, mahalanobisBetween } from "./multivariate/mahalanobis.ts";
export { pca, type Pca, type PcaOptions } from "./multivariate/pca.ts";
export {
  globalVariances,
  type GlobalVariances,
  partialCor,
  precisionMatrix,
  squaredMultipleCor,
} from "./multivariate/precision.ts";
export { canonicalCor, type CanonicalCorOptions } from "./multivariate/canonical-cor.ts";
export type { CanonicalCor, CanonicalTestRow } from "./multivariate/canonical-pairs.ts";

export { classicalScaling, type ClassicalScaling, type ScalingOptions } from "./distance/classical-scaling.ts";
export type { ClusterTree, TreeCutOptions } from "./distance/cluster-tree.ts";
export { type DistanceMatrix, distances } from "./distance/distances.ts";
export { hclust, type HclustOptions } from "./distance/hclust.ts";
export type { Linkage } from "./distance/linkages.ts";
export type { Metric } from "./distance/metrics.ts";
export type { DistanceOptions, PointsOptions } from "./distance/options.ts";
export { silhouette } from "./distance/silhouette.ts";

export { factorAnalysis, type FactorOptions } from "./factors/factor-analysis.ts";
export type { FactorAnalysis } from "./factors/factor-model.ts";
export type { FactorRotation } from "./factors/rotations.ts";

export type { TableOneOptions } from "./table-one/options.ts";
export { tableOne, type TableOne } from "./table-one/table-one.ts";
export type { TableOneRow } from "./table-one/to-frame.ts";
export type { DirectedMeasure } from "./tables/association-measures.ts";
export { crosstab, type Crosstab, type CrosstabFormat, type CrosstabOptions } from "./tables/crosstab.ts";
export type { ProportionsOf } from "./tables/crosstab-layout.ts";
export { tableStats, type TableStats } from "./tables/table-stats.ts";
export type { CountTable } from "./tables/two-way.ts";

export { type AdjustMethod, adjustP, type AdjustPOptions } from "./hypothesis/adjust-p.ts";
export type { BlockOptions } from "./hypothesis/blocks.ts";
export { corTest, type CorTestOptions } from "./hypothesis/cor-test.ts";
export { binomialTest, type BinomialTestOptions } from "./hypothesis/counts/binomial-test.ts";
export {
  chiSquareTest,
  type ChiSquareTestOptions,
  type ChiSquareTestResult,
} from "./hypothesis/counts/chi-square-test.ts";
export { fisherTest, type FisherTestOptions } from "./hypothesis/counts/fisher-test.ts";
export { type McnemarOptions, mcnemarTest } from "./hypothesis/counts/mcnemar-test.ts";
export { poissonTest, type PoissonTestOptions } from "./hypothesis/counts/poisson-test.ts";
export { proportionTest, type ProportionTestOptions } from "./hypothesis/counts/proportion-test.ts";
export { trendTest, type TrendTestOptions } from "./hypothesis/counts/trend-test.ts";
export { ksTest, type KsTestOptions } from "./hypothesis/fit/ks-test.ts";
export { shapiroTest } from "./hypothesis/fit/shapiro-test.ts";
export type { GroupRow, GroupTestResult } from "./hypothesis/group-test.ts";
export { anovaOneWay, type AnovaOneWayOptions } from "./hypothesis/means/anova.ts";
export {
  compareGroups,
  type CompareGroupsOptions,
  type GroupComparisonRow,
} from "./hypothesis/means/compare-groups.ts";
export { permutationTest, type PermutationTestOptions } from "./hypothesis/means/permutation-test.ts";
export { tTest, type TTestOptions } from "./hypothesis/means/t-test.ts";
export { tukeyHsd, type TukeyOptions, type TukeyRow } from "./hypothesis/means/tukey.ts";
export { type PairwiseRow, pairwiseTests, type PairwiseTestsOptions } from "./hypothesis/pairwise/pairwise-tests.ts";
export { friedmanTest } from "./hypothesis/ranks/friedman-test.ts";
export { kruskalTest } from "./hypothesis/ranks/kruskal-test.ts";
export { type WilcoxonOptions, wilcoxonTest } from "./hypothesis/ranks/wilcoxon-test.ts";
export { type MantelHaenszelOptions, mantelHaenszelTest } from "./hypothesis/strata/mantel-haenszel-test.ts";
export type { Alternative, ConfidenceInterval, DegreesOfFreedom, RangedEstimate } from "./hypothesis/test-fields.ts";
export type { GroupOptions, PairOptions, ReferenceOptions, TestOptions } from "./hypothesis/test-options.ts";
export type { TestResult } from "./hypothesis/test-result.ts";
export type { Groups } from "./hypothesis/test-samples.ts";
export { flignerTest } from "./hypothesis/variances/fligner-test.ts";
export { bartlettTest, type LeveneOptions, leveneTest } from "./hypothesis/variances/homogeneity.ts";
export { varianceTest, type VarianceTestOptions } from "./hypothesis/variances/variance-test.ts";

export { cohensD, type CohensD, type CohensDOptions } from "./experiments/cohens-d.ts";
export { type EquivalenceOptions, type EquivalenceResult, equivalenceTest } from "./experiments/equivalence-test.ts";
export { powerAnova, type PowerAnova, type PowerAnovaOptions } from "./experiments/power/power-anova.ts";
export { powerCorTest, type PowerCorTest, type PowerCorTestOptions } from "./experiments/power/power-cor-test.ts";
export {
  type PowerProportionOptions,
  powerProportionTest,
  type PowerProportionTest,
} from "./experiments/power/power-proportion-test.ts";
export { powerTTest, type PowerTTest, type PowerTTestOptions } from "./experiments/power/power-t-test.ts";
export type { PowerResult } from "./experiments/power/report.ts";
export { ratioTest, type RatioTestOptions } from "./experiments/ratio-test.ts";

export {
  cronbachAlpha,
  type CronbachAlpha,
  type CronbachAlphaOptions,
  type ItemRow,
} from "./agreement/cronbach-alpha.ts";
export { icc, type IccOptions, type IccRow } from "./agreement/icc.ts";
export { riskMeasures, type RiskMeasures, type RiskMeasuresOptions } from "./agreement/risk-measures.ts";
export { roc, type Roc, type RocFrameOptions, type RocOptions, type RocPoint } from "./agreement/roc.ts";
