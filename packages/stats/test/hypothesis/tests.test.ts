import { inspect } from "node:util";
import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as stats from "../../src/index.ts";

const { anovaOneWay, binomialTest, chiSquareTest, fisherTest, permutationTest, proportionTest, tTest, wilcoxonTest } =
  stats;
const quiet = { onWarning() {} };
// Student's sleep data.
const sleep = dataFrame({
  extra: [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2, 1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4],
  drug: Array.from({ length: 20 }, (_, i) => (i < 10 ? "a" : "b")),
  patient: Array.from({ length: 20 }, (_, i) => i % 10),
});
const byDrug = { value: "extra", by: "drug" };

describe("reports", () => {
  it("give the figures that R prints", () => {
    expect(inspect(tTest(sleep, byDrug)).split("\n")).toEqual([
      "Welch two-sample t test",
      "  t = -1.8608, df = 17.776, p = 0.07939",
      "",
      "  data                 extra by drug: a (n = 10) and b (n = 10)",
      "  direction            a minus b",
      "  alternative          the difference in means is not 0",
      "  mean of a            0.75",
      "  mean of b            2.33",
      "  difference in means  -1.58",
      "  95% interval         -3.3655 to 0.20548",
    ]);
    expect(String(tTest(sleep, { ...byDrug, id: "patient", paired: true }))).toContain(
      "t = -4.0621, df = 9, p = 0.002833",
    );
  });

  it("show enough digits to tell the ends of an interval apart, and no control character", () => {
    expect(String(tTest([1e9 + 1, 1e9 + 2, 1e9 + 3]))).toContain("999999999.516 to 1000000004.48");
    expect(
      String(tTest(dataFrame({ v: [1, 2, 3, 5], g: ["\x1b", "\x1b", "b", "b"] }), { value: "v", by: "g" })),
    ).not.toContain("\x1b");
  });

  it("write infinities as strings and what does not apply as null", () => {
    expect(JSON.parse(JSON.stringify(tTest([1, 2, 4], { alternative: "less" }))).confInt[0]).toBe("-Infinity");
    expect(anovaOneWay(sleep, byDrug).toJSON()).toMatchObject({ df: [1, 18], confInt: null, estimate: null });
  });
});

describe("degenerate data", () => {
  const flat = [0.1, 0.1, 0.1];
  const twoSample = [tTest, stats.varianceTest, wilcoxonTest, stats.ksTest, stats.corTest, permutationTest] as ((
    x: unknown,
    y: unknown,
    options?: object,
  ) => stats.TestResult)[];
  const several = [anovaOneWay, stats.kruskalTest, stats.bartlettTest, stats.leveneTest];

  it("a missing value propagates or throws, on request", () => {
    const [x, y] = [
      [1, 2, null, 4],
      [3, 5, 6, 9],
    ];
    for (const test of twoSample) {
      expect(test(x, y, { missing: "propagate" }).pValue).toBeNaN();
      expect(() => test(x, y, { missing: "error" })).toThrow("missing value");
      expect(() => test([], [])).toThrow("at least");
    }
    for (const test of several) expect(test([x, y], { missing: "propagate" }).pValue).toBeNaN();
    expect(stats.tukeyHsd([x, y], { missing: "propagate" }).col("pValue").toArray()).toEqual([null]);
    expect(chiSquareTest(x, y, { missing: "propagate" }).pValue).toBeNaN();
  });

  it("constant data are refused", () => {
    for (const test of [...several, stats.tukeyHsd]) expect(() => test([flat, flat])).toThrow("constant");
    for (const test of [twoSample[0]!, twoSample[1]!, twoSample[2]!, twoSample[4]!])
      expect(() => test(flat, flat)).toThrow("constant");
    expect(() => stats.shapiroTest(flat)).toThrow("constant");
    expect(() => tTest([0.3, 0.1 + 0.2, 0.3])).toThrow("constant");
    expect(stats.compareGroups(dataFrame({ g: [1, 1, 2, 2], v: [3, 3, 3, 3] }), { by: "g" }).row(0)).toMatchObject({
      mean1: 3,
      welchP: null,
      varianceP: null,
    });
  });

  it.each<[() => unknown, string]>([
    [() => tTest([1]), "at least 2 values"],
    [() => tTest([1, 2, Infinity]), "infinite"],
    [() => tTest([1, 2], [1, 2, 3], { paired: true }), "has 2 values"],
    [() => tTest([1, 2], { paired: true }), "two samples to pair"],
    [() => tTest([1, 2], { level: 95 }), "level"],
    [() => tTest([1, 2], { alternative: "both" as never }), "alternative"],
    [() => tTest(sleep), "option value"],
    [() => tTest(sleep, { value: "extra", by: "extra" }), "two groups"],
    [() => tTest(sleep, { value: "extar", by: "drug" }), 'Did you mean "extra"'],
    [() => anovaOneWay([[1, 2]]), "two groups"],
    [() => anovaOneWay([[1], [2]]), "at least 2 values"],
    [() => binomialTest(5, 4), "at most 4"],
    [() => binomialTest(1.5, 4), "whole"],
    [() => proportionTest([1, 2, 3], 9, { alternative: "less" }), "alternative"],
    [
      () =>
        chiSquareTest([
          [0, 0],
          [1, 2],
        ]),
      "every row and column",
    ],
    [() => chiSquareTest([1, 2], { p: [0.5, 0.6] }), "add up to 1"],
    [
      () =>
        fisherTest([
          [1.5, 1],
          [1, 1],
        ]),
      "whole counts",
    ],
    [
      () =>
        stats.mcnemarTest([
          [1, 2, 3],
          [4, 5, 6],
        ]),
      "square",
    ],
    [() => stats.poissonTest([1, 2], { rate: 2 }), "rate"],
    [() => stats.adjustP([0.5, 5]), "at most 1"],
  ])("misuse %# names its cause", (call, message) => expect(call).toThrow(message));
});

it("groups may be a list, a record, a map or a frame's columns", () => {
  const groups = { a: [1, 2, 3], b: [2, 3, 4], c: [5, 6, 7] };
  for (const input of [
    Object.values(groups),
    groups,
    new Map(Object.entries(groups)),
    dataFrame(groups),
    { ...groups, d: [] },
  ]) {
    expectClose(anovaOneWay(input), { statistic: 13, df: [2, 6] });
  }
});

it("proportions and paired ratings may come from raw data", () => {
  const trial = dataFrame({ arm: ["a", "a", "a", "b", "b"], cured: [true, true, false, false, null] });
  expect(proportionTest(trial, { value: "cured", by: "arm", ...quiet }).confInt).toEqual(
    proportionTest([2, 0], [3, 1], quiet).confInt,
  );
  expect(stats.mcnemarTest(["n", "n", "n", "y"], ["y", "y", "y", "y"], { correct: false }).statistic).toBe(3);
});

it("a certain or an impossible count has a p-value of 1 or 0", () => {
  expect(
    [binomialTest(0, 5, { p: 0 }), binomialTest(1, 5, { p: 0 }), binomialTest(4, 5, { p: 1 })].map(
      ({ pValue }) => pValue,
    ),
  ).toEqual([1, 0, 0]);
});

it("the Hodges-Lehmann estimate is the median of all differences, or of all Walsh averages", () => {
  const sample = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 25 });
  const property = fc.property(sample, sample, (x, y) => {
    fc.pre(new Set([...x, ...y]).size > 1);
    expect(wilcoxonTest(x, y, quiet).estimate).toBe(stats.median(x.flatMap((a) => y.map((b) => a - b))));
    expect(wilcoxonTest(x, quiet).estimate).toBe(stats.median(x.flatMap((a, i) => x.slice(i).map((b) => (a + b) / 2))));
  });
  fc.assert(property, { seed: 1 });
});

it("a tiny sample reports the level that its interval really has", () => {
  expectClose(wilcoxonTest([1, 2, 4]), { confInt: [1, 4], level: 0.75 });
  expect(() => wilcoxonTest([1, 2, 4], { level: 0.95 })).toThrow("its widest interval has 0.75");
});

it("rank correlations get intervals on Fisher's scale", () => {
  const [x, y] = [
    [1, 2, 3, 4, 5, 6, 7],
    [2, 1, 4, 3, 7, 5, 6],
  ];
  const interval = (r: number, variance: number) =>
    [-1, 1].map((sign) => Math.tanh(Math.atanh(r) + sign * 1.959963984540054 * Math.sqrt(variance)));
  expectClose(stats.corTest(x, y, { method: "spearman" }).confInt, interval(23 / 28, (1 + (23 / 28) ** 2 / 2) / 4));
  expectClose(stats.corTest(x, y, { method: "kendall" }).confInt, interval(13 / 21, 0.437 / 3));
});

it("simulated p-values are near the exact ones", () => {
  const random = new Random(1);
  const table = [
    [3, 1, 2],
    [1, 4, 0],
  ];
  const [x, y] = [
    [1, 4, 6, 7],
    [3, 8, 9, 12],
  ];
  const near = (simulated: stats.TestResult, exact: number) =>
    expect(Math.abs(simulated.pValue - exact)).toBeLessThan(0.04);
  near(fisherTest(table, { simulations: 1500, random }), fisherTest(table).pValue);
  near(
    chiSquareTest(
      [
        [3, 1],
        [1, 3],
      ],
      { simulations: 1500, random },
    ),
    34 / 70,
  );
  near(chiSquareTest([7, 3], { simulations: 1500, random }), 352 / 1024);
  for (const paired of [false, true])
    near(
      permutationTest(x, y, { exact: false, paired, resamples: 1500, random }),
      permutationTest(x, y, { paired }).pValue,
    );
});

it("a permutation test counts arrangements that tie, and takes any statistic", () => {
  expect(permutationTest([0.1, 0.2], [0.3, 0]).pValue).toBe(1);
  const statistic = (a: Float64Array, b: Float64Array) => stats.max(a) - stats.max(b);
  expectClose(permutationTest([5, 9, 1], [2], { statistic, alternative: "greater" }), { statistic: 7, pValue: 0.5 });
});

it("the exact two-sample Kolmogorov-Smirnov p-value under ties is that of all the permutations", () => {
  const sample = fc.array(fc.nat(3), { minLength: 1, maxLength: 4 });
  const property = fc.property(sample, sample, fc.constantFrom("less", "greater", "two-sided"), (x, y, alternative) => {
    const statistic = (a: Float64Array, b: Float64Array) => stats.ksTest(a, b, { alternative }).statistic;
    expectClose(stats.ksTest(x, y, { alternative }).pValue, permutationTest(x, y, { statistic }).pValue);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
