import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, it } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as stats from "../../src/index.ts";

const { cv, kurtosis, mean, mode, modes, sd, skewness, variance } = stats;
// Eighths are exact beside 1e9, so the shifted data lose nothing and neither may the results.
const x = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5].map((value) => value / 8);
const y = [2, 7, 1, 8, 2, 8, 1, 8, 2, 8, 9].map((value) => value / 8);
const weights = [1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 1];

it.each<[string, (a: number[], b: number[]) => number]>([
  ["sd", (a) => sd(a)],
  ["weighted variance", (a) => variance(a, { weights })],
  ["skewness", (a) => skewness(a)],
  ["weighted kurtosis", (a) => kurtosis(a, { weights })],
  ["meanDeviation", (a) => stats.meanDeviation(a)],
  ["central moment", (a) => stats.moment(a, 3, { central: true })],
  ["pearsonSkewness", (a) => stats.pearsonSkewness(a)],
  ["cov", (a, b) => stats.cov(a, b)],
  ["cor of a matrix", (a, b) => stats.cor([a, b], { axis: 1 }).get(0, 1)],
  ["pca", (a, b) => stats.pca([a, b], { axis: 1 }).variances[1]!],
  ["tTest", (a, b) => stats.tTest(a, b).statistic],
  ["anovaOneWay", (a, b) => stats.anovaOneWay([a, b]).statistic],
  ["leveneTest", (a, b) => stats.leveneTest([a, b], { center: "mean" }).statistic],
  ["shapiroTest", (a) => stats.shapiroTest(a).statistic],
  ["permutationTest", (a, b) => stats.permutationTest(a.slice(5), b.slice(5)).pValue],
])("%s is unmoved by an offset of 1e9", (_, statistic) => {
  const shift = (values: number[]) => values.map((value) => value + 1e9);
  expectClose(statistic(shift(x), shift(y)), statistic(x, y), 1e-12);
});

it.each([1e200, 1e-200])("squares that would leave the range of doubles at %d do no harm", (unit) => {
  const scaled = x.map((value) => value * unit);
  expectClose(sd(scaled) / unit, sd(x));
  expectClose([skewness(scaled), kurtosis(scaled), stats.cor(scaled, y)], [skewness(x), kurtosis(x), stats.cor(x, y)]);
  expectClose(stats.cor([scaled, y], { axis: 1 }).get(0, 1), stats.cor(x, y));
});

it("constant data have exactly their value as mean, no spread and no shape", () => {
  const constant = new Array<number>(11).fill(0.1);
  for (const options of [{}, { weights }, { weights: weights.map(Math.sqrt), weightType: "frequency" as const }]) {
    expect([
      mean(constant, options),
      sd(constant, options),
      skewness(constant, options),
      kurtosis(constant, options),
    ]).toEqual([0.1, 0, NaN, NaN]);
  }
  expect([stats.pearsonSkewness(constant), stats.quartileSkewness(constant), stats.scale(constant).values[0]]).toEqual([
    NaN,
    NaN,
    NaN,
  ]);
});

it("what is undefined is NaN", () => {
  const results = [
    sd([1]),
    skewness([1, 2]),
    kurtosis([1, 2, 4]),
    cv([-1, 1]),
    stats.geometricMean([-1, -4]),
    stats.harmonicMean([-1, 2]),
    sd([1, Infinity]),
  ];
  expect(results).toEqual(results.map(() => NaN));
  expect([
    stats.sum([]),
    stats.geometricMean([0, 4]),
    stats.harmonicMean([0, 4]),
    mean([1, Infinity]),
    mean([1e308, 1e308]),
  ]).toEqual([0, 0, 0, Infinity, 1e308]);
});

it("modes are of any type, and take weights", () => {
  expect([mode(["b", "a", "b", "a"]), mode([true, false, true]), mode([1, 2, 2], { weights: [3, 1, 1] })]).toEqual([
    "a",
    true,
    1,
  ]);
  expect(modes([1, 1, 2], { weights: [0.1, 0.2, 0.3] })).toEqual([1, 2]);
  expect(modes([])).toEqual([]);
  expect(
    mode([
      [1, 5],
      [1, 6],
      [2, 6],
    ]),
  ).toEqual([1, 6]);
});

it("a long sample, which is first tried without a copy, gives the same answers and errors", () => {
  const n = 20_001;
  const long = Array.from({ length: n }, (_, i) => 1e9 + i);
  for (const sample of [long, Float64Array.from(long), [...long, null], Float64Array.from([...long, NaN])]) {
    expectClose(
      [mean(sample), variance(sample), sd(sample) ** 2],
      [1e9 + 10_000, (n * (n + 1)) / 12, (n * (n + 1)) / 12],
      1e-15,
    );
  }
  expectClose(sd(long.map((value) => (value - 1e9) * 2 ** -700)) * 2 ** 700, sd(long));
  expect(() => variance([...long, "1"] as never)).toThrow("at index 20001");
});

it.each<[string, (u: number, i: number) => number]>([
  ["uniform", (u) => u],
  ["heavy-tailed", (u) => Math.tan(Math.PI * (u - 0.5)) ** 3],
  ["tied", (u) => Math.floor(3 * u)],
  ["nearly constant", (u, i) => (i % 1000 === 7 ? u : 5)],
  ["partly infinite", (u, i) => (i % 1000 === 7 ? (u - 0.5) * Infinity : u)],
  ["descending", (_, i) => -i],
])("the quantiles of a long %s sample are those of its sorted values", (_, value) => {
  const random = new Random(1);
  const long = new Float64Array(32_769).map((_, i) => value(random.uniform(), i));
  const [before, sorted] = [long.slice(), long.toSorted()];
  const ranks = [32_768, 0, 1, 8192, 16_384, 16_385, 32_767];
  expect(
    stats.quantile(
      long,
      ranks.map((rank) => rank / 32_768),
    ),
  ).toEqual(ranks.map((rank) => sorted[rank]));
  const frame = dataFrame({ long });
  expect(stats.summary(frame).numeric.row(0).p25).toBe(sorted[8192]);
  expect([long, frame.col("long").toArray()].every((values) => before.every((old, i) => old === values[i]))).toBe(true);
});
