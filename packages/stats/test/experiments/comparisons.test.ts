import { column, dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as stats from "../../src/index.ts";

const trial = dataFrame({
  arm: [..."aaaaaabbbbbb"],
  dose: [0, 0, 0, 0, 5, 5, 5, 5, 20, 20, 20, 20],
  who: [1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 6],
  y: [3.1, 4.2, 2.9, 5.3, 4.4, 3.7, 5.2, 6.8, 4.9, 7.6, 5.5, 8.1],
  visits: [2, 3, 1, 4, 2, 2, 3, 2, 2, 4, 1, 3],
  cured: ["no", "no", "yes", "no", "no", "yes", "yes", "yes", "no", "yes", "yes", "yes"],
});
const groups = { value: "y", by: "arm" } as const;
const cures = { value: "cured", by: "arm" } as const;
const quiet = { onWarning() {} };

type Reference = { reference?: string; missing?: "propagate" | "error" };
const COMPARISONS = {
  tTest: (data: typeof trial, o: Reference) => stats.tTest(data, { ...groups, ...o }),
  wilcoxonTest: (data: typeof trial, o: Reference) => stats.wilcoxonTest(data, { ...groups, ...o }),
  varianceTest: (data: typeof trial, o: Reference) => stats.varianceTest(data, { ...groups, ...o }),
  ksTest: (data: typeof trial, o: Reference) => stats.ksTest(data, { ...groups, ...o }),
  permutationTest: (data: typeof trial, o: Reference) => stats.permutationTest(data, { ...groups, ...o }),
  equivalenceTest: (data: typeof trial, o: Reference) => stats.equivalenceTest(data, { ...groups, bounds: 4, ...o }),
  cohensD: (data: typeof trial, o: Reference) => stats.cohensD(data, { ...groups, ...o }),
  ratioTest: (data: typeof trial, o: Reference) =>
    stats.ratioTest(data, { numerator: "y", denominator: "visits", by: "arm", ...o }),
  proportionTest: (data: typeof trial, o: Reference) => stats.proportionTest(data, { ...cures, ...quiet, ...o }),
  fisherTest: (data: typeof trial, o: Reference) => stats.fisherTest(data, { ...cures, ...o }),
  riskMeasures: (data: typeof trial, o: Reference) => stats.riskMeasures(data, { ...cures, ...o }),
  mantelHaenszelTest: (data: typeof trial, o: Reference) =>
    stats.mantelHaenszelTest(data, { ...cures, strata: "who", ...o }),
};

describe.each(Object.entries(COMPARISONS))("%s", (_, compare) => {
  test("puts the reference second, and prints which way it goes", () => {
    for (const [other, reference] of ["ab", "ba"] as unknown as [string, string][]) {
      const result = compare(trial, { reference });
      expect(result.groups.col("group").toArray()).toEqual([other, reference]);
      expect(result.groups.col("n").toArray()).toEqual([6, 6]);
      expect(result.direction).toMatch(new RegExp(`${other} (minus|over|against) ${reference}$`));
      expect(String(result)).toContain(result.direction);
      expect(result.toJSON().direction).toBe(result.direction);
    }
    expect(() => compare(trial, { reference: "c" })).toThrow('reference must be one of "a", "b", not "c"');
  });

  test("leaves out a row with no group, or propagates it, or throws", () => {
    const gappy = trial.mutate((c) => ({ arm: c.arm.onlyIf(c.y.lt(8)) })) as unknown as typeof trial;
    expect(compare(gappy, {})).toMatchObject({ n: 11, omitted: 1 });
    const unknown = compare(gappy, { missing: "propagate" });
    expect(
      "pValue" in unknown ? unknown.pValue : "sd" in unknown ? unknown.estimate : unknown.riskRatio.estimate,
    ).toBeNaN();
    expect(String(unknown)).toContain("N");
    expect(() => compare(gappy, { missing: "error" })).toThrow("missing");
  });
});

test("a reference may be a value of any type, or a value label", () => {
  const days = [new Date("2024-01-01"), new Date("2024-02-01")] as const;
  const labelled = column([1, 1, 2, 2], {
    valueLabels: new Map([
      [1, "Placebo"],
      [2, "Drug"],
    ]),
  });
  for (const [by, reference] of [
    [[false, false, true, true], false],
    [[1n, 1n, 2n, 2n], 1],
    [[days[0], days[0], days[1], days[1]], days[0]],
    [labelled, "Placebo"],
  ] as const)
    expect(stats.tTest(dataFrame({ by, y: [1, 2, 5, 8] }), { value: "y", by: "by", reference }).estimate).toBe(5);
});

test("a reference that leaves the direction in doubt is refused", () => {
  expect(() => stats.proportionTest([10, 20], 100, { reference: 1 })).toThrow("label as text");
  expect(() =>
    stats.fisherTest(
      [
        [3, 1],
        [1, 3],
      ],
      { reference: "1" },
    ),
  ).toThrow("matrix");
  expect(() => stats.tTest([1, 2], { reference: "x" })).toThrow("two groups");
  expect(() => stats.proportionTest(trial, { value: "cured", by: "dose", reference: 0 })).toThrow("pairwiseTests");
  expect(() => stats.proportionTest([10, 20], 100, { reference: "1", p: 0.1 })).toThrow("not with both");
});

test("compareGroups and pairwiseTests follow the reference", () => {
  const table = stats.compareGroups(trial.select("arm", "y"), { by: "arm", reference: "a" });
  expect(table.row(0)).toMatchObject({
    group1: "b",
    group2: "a",
    welchT: stats.tTest(trial, { ...groups, reference: "a" }).statistic,
  });
  expect(String(table)).toContain("b minus a");
  const pairs = stats.pairwiseTests(trial, {
    value: "y",
    by: "dose",
    reference: 5,
    pairs: "reference",
    adjust: "bonferroni",
  });
  expect(pairs.col("comparison").toArray()).toEqual(["0-5", "20-5"]);
  expectClose(
    pairs.col("pValue"),
    pairs
      .col("rawPValue")
      .toArray()
      .map((p) => Math.min(1, 2 * p!)),
  );
});

test("the odds ratio turns over with the reference or with the event, and not with both", () => {
  const ratio = (options: object) => stats.fisherTest(stats.crosstab(trial, ["arm", "cured"]), options).estimate!;
  expect(ratio({})).toBeGreaterThan(1);
  const turned = [{ reference: "a" }, { reference: "b" }, { event: "no" }, { reference: "b", event: "no" }];
  expectClose(turned.map(ratio), [ratio({}), 1 / ratio({}), 1 / ratio({}), ratio({})], 1e-10);
});

describe("lift", () => {
  const [a, b] = [
    [13.1, 14.2, 12.9, 15.3],
    [15.2, 16.8, 14.9, 17.6],
  ];
  const lift = (scale: number) =>
    stats.tTest(
      a.map((v) => v * scale),
      b.map((v) => v * scale),
      { reference: "x" },
    ).lift!;

  test("needs a reference, and does not depend on the unit", () => {
    expect(stats.tTest(a, b).lift).toBeNull();
    for (const scale of [1e-100, 1e100]) expectClose(lift(scale), { ...lift(1) });
  });

  test("has the sign of the difference when the baseline is negative", () => {
    expectClose(lift(-1), { estimate: -lift(1).estimate, lower: -lift(1).upper, upper: -lift(1).lower });
  });

  test("has an interval that reaches 0 at the p-value, and has no ends if the baseline may be 0", () => {
    for (const options of [{}, { paired: true }, { alternative: "greater" } as const]) {
      const level = 1 - stats.tTest(a, b, { reference: "x", ...options }).pValue;
      expect(stats.tTest(a, b, { reference: "x", level, ...options }).lift!.lower).toBeCloseTo(0, 10);
    }
    expect(stats.tTest([-1, 2, 0.5], b, { reference: "x" }).lift).toMatchObject({ lower: -Infinity, upper: Infinity });
    expect(stats.proportionTest([20, 0], 100, { reference: "1" }).lift).toEqual({
      estimate: -1,
      lower: NaN,
      upper: NaN,
    });
  });
});

test("a pair that cannot be tested is missing and does not count, and a warning comes once", () => {
  const samples = { a: [1, 1, 1], b: [1, 1, 1], c: [2, 3, 5] };
  for (const options of [{ equalVariance: false }, { paired: true }, { test: "wilcoxon" } as const]) {
    const warnings: string[] = [];
    const pairs = stats.pairwiseTests(samples, { ...options, onWarning: ({ code }) => warnings.push(code) });
    expect(pairs.row(0).pValue).toBeNull();
    expect(pairs.row(1).pValue).toBeCloseTo(2 * pairs.row(1).rawPValue!, 12);
    expect(warnings).toEqual("test" in options ? ["ties"] : []);
  }
});

test("a trend follows a categorical's levels, and refuses text, which has no order", () => {
  const level = ["low", "low", "low", "mid", "mid", "mid", "high", "high", "high"];
  const data = dataFrame({ level, sick: [0, 0, 0, 0, 1, 0, 1, 1, 1] });
  const options = { value: "sick", by: "level" } as const;
  expect(() => stats.trendTest(data, options)).toThrow("no order");
  expect(stats.trendTest(data, { ...options, scores: { low: 1, mid: 2, high: 3 } }).estimate).toBeCloseTo(0.5, 12);
  const ordered = dataFrame({ level: column(level, { levels: ["low", "mid", "high"] }), sick: data.col("sick") });
  expect(stats.trendTest(ordered, options).estimate).toBeCloseTo(0.5, 12);
});

test("a trend does not depend on the scale of its scores", () => {
  for (const unit of [1e-200, 1e200])
    expectClose(
      stats.trendTest([1, 2, 5], 9, { scores: [unit, 2 * unit, 3 * unit] }).pValue,
      stats.trendTest([1, 2, 5], 9).pValue,
    );
});

test("the exact test of one stratum is Fisher's, and a stratum of one case changes nothing", () => {
  const { estimate, confInt, pValue } = stats.fisherTest([
    [12, 5],
    [7, 19],
  ]);
  const strata = [
    [
      [12, 1],
      [5, 0],
    ],
    [
      [7, 0],
      [19, 0],
    ],
  ];
  expectClose(stats.mantelHaenszelTest(strata, { exact: true }), { estimate, confInt, pValue, n: 44 }, 1e-10);
});

test("flignerTest finds the ties in decimals that R finds only in whole numbers", () => {
  const tenths = [
    [11, 12, 13, 11, 13, 12, 10, 14, 13, 11, 12, 15],
    [46, 47, 48, 46, 48, 49, 45, 47, 48, 46, 44],
    [71, 72, 71, 72, 70, 73, 69, 72],
  ];
  // fligner.test(tenths). In decimals it gives 0.402.
  for (const convert of [
    (k: number) => k / 10,
    (k: number) => k * 1e-12,
    (k: number) => k / 10 + 1e6,
    (k: number) => k + 1e15,
  ])
    expectClose(stats.flignerTest(tenths.map((values) => values.map(convert))).statistic, 0.33775369811523, 1e-12);
  // prettier-ignore
  expect(() => stats.flignerTest([[0.1, 0.3], [1.1, 1.3]])).toThrow("constant");
});

test("a table of pairs prints which way they go", () => {
  const ages = { "18-25": [1, 2, 3], "26-35": [3, 4, 6], "36-45": [5, 7, 9] };
  for (const compare of [stats.tukeyHsd, stats.pairwiseTests])
    expect(compare(ages, { reference: "36-45" }).toMarkdown()).toContain("18-25-36-45 is 18-25 minus 36-45");
});

test("fisherTest works for longer on a large table if it is asked to", () => {
  const table = [
    [10, 10, 14, 19, 8, 3, 2, 4, 13, 6, 3, 7, 5, 14, 6],
    [6, 4, 6, 6, 9, 3, 4, 5, 2, 6, 2, 2, 10, 4, 7],
  ];
  expect(() => stats.fisherTest(table)).toThrow("exact: true");
  // fisher.test(table, workspace = 2e8)
  expectClose(stats.fisherTest(table, { exact: true }).pValue, 0.0613707453182, 1e-7);
  expect(() => stats.fisherTest(table, { exact: true, simulations: 100 })).toThrow("not both");
});

test("fisherTest refuses a table that is too large, and names the way out", () => {
  const random = new Random(1);
  const table = Array.from({ length: 8 }, () => Array.from({ length: 8 }, () => random.integer(40)));
  expect(() => stats.fisherTest(table)).toThrow("simulations");
  expect(() =>
    stats.fisherTest([
      [1e12, 1e12],
      [1e12, 2e12],
    ]),
  ).toThrow("chiSquareTest");
});

test.each<[() => unknown, string]>([
  [() => stats.equivalenceTest([1, 2], [3, 5], {} as never), "bounds must be"],
  [() => stats.equivalenceTest([1, 2], [3, 5], { bounds: [1, -1] }), "above 1"],
  [() => stats.cohensD([1e170, 3e170], [0, 5e170]), "Rescale"],
  [() => stats.cohensD([1, 1], [2, 2]), "constant"],
  [() => stats.cohensD([1, 2], { hedges: true }), "2 degrees of freedom"],
  [
    () =>
      stats.ratioTest(
        trial.mutate(() => ({ visits: 0 })),
        { numerator: "y", denominator: "visits" },
      ),
    "adds up to 0",
  ],
  [() => stats.ratioTest(trial, { numerator: "y", denominator: "y", by: "arm" }), "constant"],
  [() => stats.friedmanTest(trial, groups), "and id"],
  [() => stats.friedmanTest(trial, { value: "y", by: "dose", id: "arm" }), "is repeated"],
  [
    () =>
      stats.friedmanTest([
        [1, 1],
        [2, 2],
      ]),
    "constant",
  ],
  [
    () =>
      stats.flignerTest([
        [1, 1],
        [2, 2],
      ]),
    "constant",
  ],
  [() => stats.trendTest([0, 0, 0], 5), "constant"],
  [() => stats.trendTest([1, 2, 3], 5, { scores: [1, 2] }), "scores has 2"],
  [() => stats.mantelHaenszelTest(stats.crosstab(trial, ["arm", "cured"])), "three variables"],
  [() => stats.mantelHaenszelTest(trial), "three variables"],
  [
    () =>
      stats.mantelHaenszelTest([
        [
          [3, 0],
          [4, 0],
        ],
        [
          [0, 5],
          [0, 2],
        ],
      ]),
    "groups meet",
  ],
  [() => stats.pairwiseTests(trial, { ...groups, exact: true }), 'no option "exact"'],
  [
    () =>
      stats.pairwiseTests(
        [
          [1, 2],
          [0, 1],
        ],
        { test: "proportion" },
      ),
    "booleans",
  ],
  [
    () =>
      stats.pairwiseTests(
        [
          [1, 2],
          [0, 1, 3],
        ],
        { paired: true },
      ),
    "has 3 values",
  ],
  [() => stats.pairwiseTests(Array.from({ length: 2000 }, () => [1, 2])), "too many pairs"],
])("misuse %# names its cause", (call, words) => {
  expect(call).toThrow(words);
});
