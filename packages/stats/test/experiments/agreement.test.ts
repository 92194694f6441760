import { column, dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { cronbachAlpha, crosstab, density, icc, riskMeasures, roc } from "../../src/index.ts";

const counts = dataFrame({
  arm: ["control", "control", "drug", "drug", "unused"],
  end: ["alive", "dead", "alive", "dead", "dead"],
  count: [80, 20, 90, 10, 0],
});
const risks = { value: "end", by: "arm", weights: "count" } as const;

function warningsOf(call: (options: { onWarning(warning: { code: string }): void }) => unknown): string[] {
  const codes: string[] = [];
  call({ onWarning: ({ code }) => codes.push(code) });
  return codes;
}

test("risks come alike from counts in a frame and from a crosstab", () => {
  const expected = {
    riskRatio: { estimate: 0.5 },
    oddsRatio: { estimate: 4 / 9 },
    riskDifference: { estimate: -0.1 },
    n: 200,
  };
  expectClose(riskMeasures(counts, risks), expected);
  expectClose(riskMeasures(crosstab(counts, ["arm", "end"], { weights: "count" })), expected);
  expectClose(riskMeasures(counts, { ...risks, event: "alive", reference: "drug" }).riskRatio.estimate, 8 / 9);
});

test("a group with no event has no interval for its ratios, and a warning", () => {
  const options = { ...risks, weights: [80, 20, 90, 0, 0] };
  expect(warningsOf((listen) => riskMeasures(counts, { ...options, ...listen }))).toEqual(["empty-cell"]);
  expect(riskMeasures(counts, { ...options, onWarning() {} }).riskRatio).toEqual({
    estimate: 0,
    lower: NaN,
    upper: NaN,
  });
});

test("the event is true, 1 or the second level, and must be named otherwise", () => {
  const scores = [1, 2, 3, 4];
  for (const observed of [
    [false, false, true, true],
    [0, 0, 1, 1],
    [..."aabb"],
    column([..."bbaa"], { levels: [..."cba"] }),
  ])
    expect(roc(observed, scores).auc).toBe(1);
  for (const observed of [[1, 1, 2, 2], [..."abcc"]]) expect(() => roc(observed, scores)).toThrow("pass event");
  expect(roc([..."abcc"], scores, { event: "c" }).auc).toBe(1);
  expect(roc([1, 1, 2, 2], scores, { event: 1 }).auc).toBe(0);
});

test("each point of a ROC curve is what its threshold predicts", () => {
  const observed = [0, 1, 0, 0, 1, 1, 0, 1];
  const scores = [1, 2, 2, 3, 5, 5, -Infinity, 8];
  for (const direction of ["higher", "lower"] as const) {
    for (const { threshold, sensitivity, specificity } of roc(observed, scores, { direction }).curve.toRows()) {
      const positive = (i: number) =>
        threshold !== null && (direction === "higher" ? scores[i]! >= threshold : scores[i]! <= threshold);
      expect(sensitivity).toBe(observed.filter((event, i) => event && positive(i)).length / 4);
      expect(specificity).toBe(observed.filter((event, i) => !event && !positive(i)).length / 4);
    }
  }
  expect(roc(observed, scores).best).toEqual({ threshold: 5, sensitivity: 0.75, specificity: 1 });
});

test("missing values are left out, or propagate", () => {
  const [observed, scores] = [
    [0, 1, null, 1, 0],
    [1, 2, 3, NaN, 0],
  ];
  expect(roc(observed, scores)).toMatchObject({ auc: 1, stdError: NaN, n: 3, omitted: 2 });
  expect(roc(observed, scores, { missing: "propagate" }).auc).toBeNaN();
  const ratings = [
    [1, 2],
    [3, 3],
    [4, null],
    [5, 7],
  ];
  expect(cronbachAlpha(ratings, { missing: "propagate" }).estimate).toBeNaN();
  expect(icc(ratings, { missing: "propagate" }).col("estimate").missingCount).toBe(6);
});

test("an item that runs against the rest is reported, and a constant one has no correlation", () => {
  const items = dataFrame({ a: [1, 2, 4, 6], b: [1, 3, 5, 5], c: [3, 3, 2, 1], d: [0.1, 0.1, 0.1, 0.1] });
  expect(warningsOf((listen) => cronbachAlpha(items, listen))).toEqual(["opposed-items"]);
  expect(warningsOf((listen) => cronbachAlpha(items, { reverse: ["c"], ...listen }))).toEqual([]);
  expect(cronbachAlpha(items, { reverse: "c" }).items.row(3).itemRest).toBeNull();
});

test("raters who agree, or differ by a constant, have a correlation of 1", () => {
  const same = icc([
    [1, 1],
    [2, 2],
    [5, 5],
  ]);
  for (const name of ["estimate", "lower", "upper"] as const)
    expect(same.col(name).toArray()).toEqual([1, 1, 1, 1, 1, 1]);
  expectClose(
    icc([
      [1, 2],
      [2, 3],
      [3, 4],
    ]).col("estimate"),
    [0.6, 2 / 3, 1, 0.75, 0.8, 1],
  );
});

test("a crosstab gives its proportions as a frame", () => {
  const table = crosstab([..."aaab"], [..."xyyy"]);
  expectClose(table.toFrame({ proportions: "row" }), { count: [1, 2, 0, 1], proportion: [1 / 3, 2 / 3, 0, 1] });
  expect(table.toFrame().names).toEqual(["x", "y", "count"]);
});

test("the cross-validated bandwidth is a minimum of the criterion over all pairs, even beside an outlier", () => {
  const random = new Random(1);
  const x = [...Array.from({ length: 80 }, () => random.normal()), 1e5];
  const kernel = (d: number, h: number) => Math.exp(-0.5 * (d / h) ** 2) / h;
  const score = (h: number) =>
    x
      .flatMap((a, i) => x.map((b, j) => kernel(a - b, Math.SQRT2 * h) - (i === j ? 0 : 2 * kernel(a - b, h))))
      .reduce((a, b) => a + b);
  const { bandwidth } = density(x, { bandwidth: "ucv" });
  expect(bandwidth).toBeLessThan(1);
  for (const factor of [0.9999, 1.0001]) expect(score(bandwidth * factor)).toBeGreaterThan(score(bandwidth));
  for (const rule of ["sj", "ucv"] as const)
    expectClose(
      density(
        x.map((v) => v * 1e-80),
        { bandwidth: rule },
      ).bandwidth,
      1e-80 * density(x, { bandwidth: rule }).bandwidth,
      1e-9,
    );
});

test.each<[() => unknown, string]>([
  [() => riskMeasures(counts, { ...risks, weights: [0.5, 1, 1, 1, 0] }), "weightType"],
  [() => riskMeasures(counts, { value: "end", by: "arm" }), "two groups"],
  [() => riskMeasures(counts, { ...risks, event: "ded" }), 'Did you mean "dead"'],
  [() => roc([1, 1], [1, 2]), "with and without"],
  [() => roc([0, 1], [1, 2, 3]), "score has 3"],
  [() => cronbachAlpha([[1], [2]]), "2 items"],
  [() => cronbachAlpha([[1, 2]]), "2 complete rows"],
  [
    () =>
      cronbachAlpha([
        [1, 2],
        [2, 1],
      ]),
    "constant",
  ],
  [
    () =>
      cronbachAlpha([
        [1, 2],
        [2, Infinity],
      ]),
    "finite",
  ],
  [
    () =>
      icc([
        [1, 1],
        [1, 1],
      ]),
    "constant",
  ],
  [
    () =>
      icc([
        [1, 2],
        [1, null],
      ]),
    "2 subjects",
  ],
  [() => density([1, 1, 1, 1, 1, 2], { bandwidth: "sj" }), "equal"],
  [() => density([1, 1, 1, 2, 2, 2], { bandwidth: "ucv" }), "tied"],
])("misuse %# names its cause", (call, words) => {
  expect(call).toThrow(words);
});
