import { binomial, logistic, normal, poisson } from "@ogive/distributions";
import { findRoot, Moments, product } from "@ogive/numeric";
import { erf, factorial, gamma, logGamma } from "@ogive/special";
import fc from "fast-check";
import * as other from "simple-statistics";
import { expect, it } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as stats from "../src/index.ts";

type Statistic = (x: number[], y: number[], p: number) => unknown;

const quiet = { onWarning() {} };
const counts = (y: number[]) => y.map(Math.ceil);
const streamed = (x: number[]) => x.reduce((moments, value) => moments.add(value), new Moments());

// Positive values with ties, of a size that the library handles well.
const value = fc.integer({ min: 1, max: 200 }).map((whole) => whole / 7);
const pairs = fc
  .array(fc.tuple(value, value), { minLength: 4, maxLength: 60, size: "max" })
  .map((rows) => [rows.map(([x]) => x), rows.map(([, y]) => y)])
  .filter((columns) => columns.every((column) => new Set(column).size > 1));
const share = fc.integer({ min: 1, max: 999 }).map((whole) => whole / 1000);

/** The last entry is the absolute error allowed, where the result may be 0 or the library has few digits. */
it.each<[string, Statistic, Statistic, number?]>([
  ["sum", (x) => stats.sum(x), other.sum],
  ["product", (x) => product(x), other.product],
  ["mean", (x) => stats.mean(x), other.mean],
  ["weighted mean", (x, weights) => stats.mean(x, { weights }), other.weightedMean],
  ["geometric mean", (x) => stats.geometricMean(x), other.geometricMean],
  ["harmonic mean", (x) => stats.harmonicMean(x), other.harmonicMean],
  ["mean square", (x) => stats.meanSquare(x), (x) => other.rms(x) ** 2],
  ["median", (x) => stats.median(x), other.median],
  ["mode", (x) => stats.modes(x)[0], other.mode],
  ["quantile", (x, _, p) => stats.quantile(x, p), (x, _, p) => other.quantile(x, p)],
  ["range", (x) => stats.sampleRange(x), (x) => other.extent(x).reduce((least, most) => most - least)],
  ["interquartile range", (x) => stats.iqr(x), other.iqr, 1e-13],
  ["median absolute deviation", (x) => stats.mad(x, { constant: 1 }), other.mad, 1e-13],
  ["variance", (x) => stats.variance(x), other.sampleVariance],
  ["population variance", (x) => stats.variance(x, { ddof: 0 }), other.variance],
  [
    "weighted variance",
    (x, y) => stats.variance(x, { weights: counts(y), ddof: 0 }),
    (x, y) => other.weightedVariance(x, counts(y)),
  ],
  [
    "variance of merged streams",
    (x, y) => streamed(x).merge(streamed(y)).variance,
    (x, y) => other.sampleVariance([...x, ...y]),
  ],
  ["standard deviation", (x) => stats.sd(x), other.sampleStandardDeviation],
  ["coefficient of variation", (x) => stats.cv(x), other.coefficientOfVariation],
  ["skewness", (x) => stats.skewness(x, { type: 2 }), (x) => other.sampleSkewness(x), 1e-12],
  ["kurtosis", (x) => stats.kurtosis(x, { type: 2 }), other.sampleKurtosis, 1e-12],
  ["covariance", (x, y) => stats.cov(x, y), other.sampleCovariance, 1e-13],
  ["correlation", (x, y) => stats.cor(x, y), other.sampleCorrelation, 1e-14],
  ["rank correlation", (x, y) => stats.cor(x, y, { method: "spearman" }), other.sampleRankCorrelation, 1e-14],
  [
    "two-sample t",
    (x, y) => stats.tTest(x, y, { equalVariance: true }).statistic,
    (x, y) => other.tTestTwoSample(x, y),
    1e-13,
  ],
  [
    "rank sum",
    (x, y) => stats.wilcoxonTest(x, y, quiet).statistic + (x.length * (x.length + 1)) / 2,
    other.wilcoxonRankSum,
  ],
  ["logit", (_, __, p) => stats.logit(p), (_, __, p) => other.logit(p)],
  ["probit", (_, __, p) => stats.probit(p), (_, __, p) => other.probit(p), 1e-6],
  ["error function", ([x]) => erf(x / 10), ([x]) => other.erf(x / 10), 2e-7],
  ["gamma function", ([x]) => gamma(x), ([x]) => other.gamma(x)],
  ["log gamma function", ([x]) => logGamma(x), ([x]) => other.gammaln(x), 1e-14],
  ["factorial", (x) => factorial(x.length), (x) => other.factorial(x.length)],
  [
    "logistic distribution",
    ([x], [y]) => logistic().cdf(x - y),
    ([x], [y]) => other.cumulativeStdLogisticProbability(x - y),
  ],
  [
    "normal distribution",
    (_, __, p) => normal().cdf(Math.round(300 * p) / 100),
    (_, __, p) => other.cumulativeStdNormalProbability(Math.round(300 * p) / 100),
    1e-4,
  ],
  [
    "Poisson distribution",
    ([rate]) => poisson({ rate }).pdf(Math.floor(rate)),
    ([rate]) => other.poissonDistribution(rate)[Math.floor(rate)],
  ],
  [
    "binomial distribution",
    (x, _, p) => binomial({ n: x.length, p }).pdf(Math.floor(x.length * p)),
    (x, _, p) => other.binomialDistribution(x.length, p)[Math.floor(x.length * p)],
  ],
  ["root", ([x]) => findRoot((t) => t ** 3 - x, 0, 4), ([x]) => other.bisect((t) => t ** 3 - x, 0, 4, 100, 1e-14)],
])("simple-statistics has the same %s", (_, ours, theirs, absolute = 0) => {
  const property = fc.property(pairs, share, ([x, y], p) => {
    expectClose(ours(x, y, p), theirs(x, y, p), { relative: 1e-12, absolute });
  });
  fc.assert(property, { seed: 1 });
});

it("a missing value, or a typed array, does not change a mean", () => {
  const property = fc.property(pairs, ([x]) => {
    expect([stats.mean([...x, null]), stats.mean(Float64Array.from(x))]).toEqual([stats.mean(x), stats.mean(x)]);
  });
  fc.assert(property, { seed: 1 });
});
