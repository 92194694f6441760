import { array, transpose } from "@ogive/aops";
import { column, dataFrame } from "@ogive/data-frame";
import { describe, expect, it } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as stats from "../../src/index.ts";

const { mean, median, quantile, ranks, scale, sd, sem, variance } = stats;
const STATISTICS = [
  "mean",
  "geometricMean",
  "harmonicMean",
  "meanSquare",
  "median",
  "min",
  "max",
  "sampleRange",
  "variance",
  "sd",
  "sem",
  "cv",
  "iqr",
  "mad",
  "meanDeviation",
  "skewness",
  "kurtosis",
  "pearsonSkewness",
  "quartileSkewness",
  "mode",
] as const;
const rows = [
  [1, 10],
  [2, 30],
  [6, 20],
];

describe("inputs", () => {
  it("a sample may be an array, a typed array, a column or a strided vector", () => {
    const samples = [
      [1, 2, 6],
      Int8Array.of(1, 2, 6),
      Float32Array.of(1, 2, 6),
      column([1, null, 2, 6]),
      column([1, 2, 6], { type: "object" }),
      array(rows).pick(null, 0),
    ];
    for (const sample of samples) expect(mean(sample)).toBe(3);
    expect(mean([true, false, undefined, NaN, null])).toBe(0.5);
    expect(mean(column([1n, 3n]))).toBe(2);
  });

  it("a matrix works by column or by row, whatever its layout", () => {
    for (const matrix of [
      rows,
      array(rows),
      array(rows, { dtype: "int32" }),
      transpose(
        array([
          [1, 2, 6],
          [10, 30, 20],
        ]),
      ),
    ]) {
      expect(mean(matrix)).toEqual([3, 20]);
      expect(mean(matrix, { axis: 1 })).toEqual([5.5, 16, 13]);
      expect(mean(matrix, { axis: -1 })).toEqual([5.5, 16, 13]);
    }
    expect(quantile(rows, [0, 1])).toEqual([
      [1, 6],
      [10, 30],
    ]);
  });

  it("a frame works by name, and may hold its own weights", () => {
    const frame = dataFrame({ a: [1, 3], w: [3, 1] });
    expect(mean(frame)).toEqual({ a: 2, w: 2 });
    expect(mean(frame, { weights: "w" })).toEqual({ a: 1.5 });
    expect(mean(frame, { axis: 1 })).toEqual([2, 2]);
    expect(scale(frame, { weights: "w" }).values.toColumns()).toEqual({ a: [-0.5, 1.5], w: [3, 1] });
    expect(ranks(frame, { axis: 1 }).toColumns()).toEqual({ a: [1, 2], w: [2, 1] });
    expect(Object.keys(mean(dataFrame(new Map([["__proto__", [1]]]))))).toEqual(["__proto__"]);
  });

  it.each<[() => unknown, string]>([
    [() => mean(["1"] as never), 'has "1" at index 0'],
    [() => mean([1, 2, [3]] as never), "an array at index 2"],
    [() => mean(5 as never), "must be an array"],
    [() => mean(dataFrame({ s: ["a"] })), 'Column "s" must be numeric'],
    [() => mean(column([new Date(0)]) as never), "its type is date"],
    [() => mean([[1, 2], [3]]), "Row 1 of x has 1"],
    [() => mean(array([[[1]]])), "3 axes"],
    [() => mean([1], { axis: 1 }), "axis"],
    [() => mean([1], { trimm: 0.1 } as never), 'Did you mean "trim"'],
    [() => mean([1], { trim: 0.6 }), "trim"],
    [() => mean([1, null], { missing: "error" }), "missing value at index 1"],
    [() => mean([1], { missing: "omit" as never }), "missing must be one of"],
    [() => mean([1, 2], { weights: [1] }), "weights has 1 values"],
    [() => mean([1, 2], { weights: [1, -1] }), "-1 at index 1"],
    [() => mean([1, 2], { weights: [1, Infinity] }), "finite"],
    [() => quantile([1], 50), "50"],
    [() => quantile([1], 0.5, { type: 10 as never }), "type"],
    [() => stats.logit(1.5), "1.5"],
  ])("misuse %# names its cause", (call, message) => expect(call).toThrow(message));
});

describe.each(STATISTICS)("%s", (name) => {
  const statistic = stats[name] as (x: (number | null)[], options?: stats.StatisticOptions) => number;

  it("is NaN with no values, all missing, or no weight", () => {
    expect([statistic([]), statistic([null, NaN]), statistic([1, 2], { weights: [0, 0] })]).toEqual([NaN, NaN, NaN]);
  });

  it("propagates a missing value or weight, unless its weight is zero", () => {
    const x = [1, 2, 4, 4, 9];
    expect(statistic([...x, null], { missing: "propagate" })).toBeNaN();
    expect(statistic(x, { missing: "propagate", weights: [1, 1, 1, 1, null] })).toBeNaN();
    expectClose(
      statistic([...x, null], { missing: name === "mode" ? "skip" : "propagate", weights: [1, 1, 1, 1, 1, 0] }),
      statistic(x),
    );
  });
});

describe("weights that are not repeats", () => {
  const x = [1, 2, 3];
  const weights = [0.1, 0.2, 0.7];

  it("leave no degree of freedom as frequencies if they add up to 1", () => {
    expect(variance(x, { weights, weightType: "frequency" })).toBeNaN();
    expect(sd([1, 2, 3, 4], { weights: [0.1, 0.2, 0.3, 0.4000000000000002], weightType: "frequency" })).toBeNaN();
  });

  const y = [4, 1, 9];
  const rows = x.map((value, i) => [value, y[i]!]);
  type Statistic = (options: { weights: number[]; weightType?: "analytic" }) => unknown;

  it.each(
    Object.entries<Statistic>({
      variance: (options) => variance(x, options),
      sd: (options) => sd(x, options),
      sem: (options) => sem(x, { ...options, ddof: 0 }),
      cv: (options) => stats.cv(x, options),
      skewness: (options) => stats.skewness(x, options),
      kurtosis: (options) => stats.kurtosis(x, options),
      pearsonSkewness: (options) => stats.pearsonSkewness(x, options),
      iqr: (options) => stats.iqr(x, options),
      scale: (options) => stats.scale(x, options),
      cov: (options) => stats.cov(x, y, options),
      "pairwise cov": (options) => stats.cov(rows, { ...options, missing: "pairwise" }),
      precisionMatrix: (options) => stats.precisionMatrix(rows, options),
      globalVariances: (options) => stats.globalVariances(rows, options),
      pca: (options) => stats.pca(rows, options),
    }),
  )("need a weightType in %s, which depends on n", (_, statistic) => {
    expect(() => statistic({ weights: [0.5, 0.3, 0.3] })).toThrow("weightType");
    expect(() => statistic({ weights: [0.5, 0.3, 0.3], weightType: "analytic" })).not.toThrow();
  });

  it.each(
    Object.entries<Statistic>({
      mean: (options) => stats.mean(x, options),
      median: (options) => stats.median(x, options),
      "the population variance": (options) => variance(x, { ...options, ddof: 0 }),
      "skewness of type 1": (options) => stats.skewness(x, { ...options, type: 1 }),
      cor: (options) => stats.cor(x, y, options),
      partialCor: (options) => stats.partialCor(rows, options).get(0, 1),
    }),
  )("need none in %s, which is the same for any multiple of them", (_, statistic) => {
    expectClose(statistic({ weights: [0.05, 0.03, 0.03] }), statistic({ weights: [5, 3, 3] }));
  });

  it("may be in any unit as analytic or probability weights", () => {
    for (const weightType of ["analytic", "probability"] as const) {
      expectClose(
        sem(x, { weights: weights.map((weight) => 37 * weight), weightType }),
        sem(x, { weights, weightType }),
      );
      expectClose(sem(x, { weights: [5, 5, 5], weightType }), 1 / Math.sqrt(3));
    }
  });

  it("give quantiles by inverting the distribution function", () => {
    expect(median(x, { weights })).toBe(3);
    expect(quantile(x, [0, 0.1, 0.2, 0.3, 1], { weights, weightType: "analytic" })).toEqual([1, 1.5, 2, 2.5, 3]);
    expect(quantile(x, 0.3, { weights, type: 1 })).toBe(2);
    expect(() => quantile(x, 0.3, { weights })).toThrow("weightType");
  });
});

it("refuses a statistic of rows that hold one measure in two units", () => {
  const weights = dataFrame({ a: column([1], { unit: "kg" }), b: column([3], { unit: "lb" }) });
  expect(() => mean(weights, { axis: 1 })).toThrow(/"kg".*"lb"/);
});
