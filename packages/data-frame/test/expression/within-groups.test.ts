import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { column, dataFrame } from "../../src/index.ts";
import { A, B, compareKeys, groupsOf, RUNS, sample, sortedGroupsOf } from "../arbitraries.ts";
import R from "../fixtures/lubridate.json" with { type: "json" };

const present = (rows, name) => rows.map((row) => row[name]).filter((value) => value !== null);
const summary = (columns, build) =>
  dataFrame(columns)
    .summarize((c) => ({ v: build(c) }))
    .col("v");
const windowOf = (x, build) =>
  dataFrame({ x })
    .mutate((c) => ({ v: build(c.x) }))
    .col("v");

/** Holds results against a reference, exactly unless they are finite numbers. */
function expectValues(actual, expected) {
  const isNumeric = expected.every((value) => value === null || typeof value === "number");
  if (isNumeric) expectClose(actual, expected, (wanted) => 1e-13 * (1 + Math.abs(wanted)));
  else expect(actual).toEqual(expected);
}

describe("aggregates", () => {
  test("are R's", () => {
    const unknown = { missing: "propagate" } as const;
    const result = dataFrame(R.d)
      .groupBy("g")
      .summarize((c) => ({
        product: c.x.product(),
        any: c.x.gt(9).any(),
        anyUnknown: c.x.gt(9).any(unknown),
        all: c.k.gt(-2).all(),
        allUnknown: c.k.gt(-2).all(unknown),
        second: c.x.nth(1),
        penultimate: c.x.nth(-2),
        minBy: c.x.minBy(c.k),
        maxBy: c.x.maxBy(c.k),
        mode: c.k.mode(),
        joinText: c.k.joinText("|"),
        onlyIf: c.x.onlyIf(c.k.gt(0)).mean(),
      }));
    for (const [name, expected] of Object.entries(R.aggregates)) expectValues(result.col(name).toArray(), expected);
  });

  const idAt = (sign) => (rows) =>
    rows.filter((row) => row[B] !== null).sort((a, b) => compareKeys(a[B], b[B], sign))[0]?.id;
  const REFERENCES = {
    any: [(c) => c.x.gt(1).any(), (rows) => present(rows, "x").some((x) => x > 1)],
    all: [(c) => c.x.gt(0).all(), (rows) => present(rows, "x").every((x) => x > 0)],
    product: [(c) => c.x.product(), (rows) => present(rows, "x").reduce((a, b) => a * b, 1)],
    mode: [
      (c) => c(B).mode(),
      (rows) =>
        sortedGroupsOf(
          rows.filter((row) => row[B] !== null),
          [B],
        ).sort((a, b) => b.length - a.length)[0]?.[0]![B],
    ],
    nth: [(c) => c(B).nth(2), (rows) => rows[2]?.[B]],
    "nth from the end, skipping": [(c) => c(B).nth(-2, { missing: "skip" }), (rows) => present(rows, B).at(-2)],
    minBy: [(c) => c.id.minBy(c(B)), idAt(1)],
    maxBy: [(c) => c.id.maxBy(c(B)), idAt(-1)],
    joinText: [(c) => c.x.joinText("; "), (rows) => present(rows, "x").join("; ")],
    list: [(c) => c.x.list(), (rows) => present(rows, "x")],
    "list that keeps": [(c) => c.x.list({ missing: "keep" }), (rows) => rows.map((row) => row.x)],
    aggregate: [(c) => c(B).aggregate((values) => values.at(-1)), (rows) => present(rows, B).at(-1)],
    onlyIf: [(c) => c.id.onlyIf(c.x.gt(0)).list(), (rows) => rows.filter((row) => row.x > 0).map((row) => row.id)],
  };

  test.each(Object.entries(REFERENCES))("%s agrees with a plain reference", (_, [build, reference]) => {
    fc.assert(
      fc.property(sample, fc.boolean(), ({ frame, rows }, grouped) => {
        const result = (grouped ? frame.groupBy(A) : frame).summarize((c) => ({ v: build(c) }));
        expectValues(
          result.col("v").toArray(),
          (grouped ? sortedGroupsOf(rows, [A]) : [rows]).map((group) => reference(group) ?? null),
        );
      }),
      RUNS,
    );
  });

  test("those that pick values keep their metadata, and a product has no unit", () => {
    const x = column([1, 2], { unit: "m", label: "Height", valueLabels: { 1: "Low" } });
    for (const build of [
      (c) => c.x.mode(),
      (c) => c.x.nth(0),
      (c) => c.x.maxBy(c.x),
      (c) => c.x.list(),
      (c) => c.x.onlyIf(c.x.gt(0)).first(),
    ]) {
      const { unit, label, valueLabels } = summary({ x }, build);
      expect([unit, label, valueLabels?.get(1)]).toEqual(["m", "Height", "Low"]);
    }
    expect(summary({ x }, (c) => c.x.product()).unit).toBeFalsy();
  });

  test("a product overflows only if its result does", () => {
    expectClose(summary({ x: [1e300, 1e300, 1e-300] }, (c) => c.x.product()).get(0), 1e300, 1e-15);
  });

  test("aggregate is called once for each group, in order", () => {
    const seen: number[] = [];
    const g = Array.from({ length: 40 }, (_, i) => [5, 1, 3][i % 3]!);
    dataFrame({ g })
      .groupBy("g")
      .summarize((c) => ({ v: c.g.aggregate((values) => seen.push(values[0]!)) }));
    expect(seen).toEqual([1, 3, 5]);
  });

  test("missing values propagate or throw when asked to", () => {
    const builds = [
      (x, options) => x.product(options),
      (x, options) => x.mode(options),
      (x, options) => x.maxBy(x, options),
      (x, options) => x.list(options),
      (x, options) => x.joinText("", options),
      (x, options) => x.aggregate(() => 1, options),
      (x, options) => x.lt(0).any(options),
    ];
    for (const build of builds) {
      expect(summary({ x: [1, null] }, (c) => build(c.x, { missing: "propagate" })).get(0)).toBeNull();
      expect(() => summary({ x: [1, null] }, (c) => build(c.x, { missing: "error" }))).toThrow(
        "missing value in row 1",
      );
    }
  });

  test.each([
    [(c) => c.x.any(), "any needs booleans"],
    [(c) => c.x.maxBy("x"), "must be an expression"],
    [(c) => c.x.nth(0.5), "index"],
    [(c) => c.x.joinText(), "separator"],
    [(c) => c.x.onlyIf(true).sum(), "plain boolean"],
    [(c) => c.x.onlyIf(c.x).sum(), "The condition of onlyIf"],
  ])("bad arguments are named: %s", (build, message) => {
    expect(() => summary({ x: [1] }, build)).toThrow(message);
  });
});

describe("windows", () => {
  test("are R's", () => {
    const result = dataFrame(R.d)
      .groupBy("g")
      .mutate((c) => ({
        ntile: c.k.ntile(4),
        percentRank: c.k.percentRank(),
        cumprod: c.x.cumprod(),
        cummean: c.x.cummean(),
        interpolate: c.x.interpolate(),
        ewm: c.x.ewm({ alpha: 0.3 }),
      }));
    for (const [name, expected] of Object.entries(R.windows)) expectValues(result.col(name).toArray(), expected);
  });

  const soFar = (statistic) => (rows, i) => (rows[i].x === null ? null : statistic(present(rows.slice(0, i + 1), "x")));
  const weighted = (values, weight) =>
    values.reduce((sum, x, i) => sum + x * weight(values.length - 1 - i), 0) /
    values.reduce((sum, _, age) => sum + weight(age), 0);
  const REFERENCES = {
    cumprod: [(c) => c.x.cumprod({ missing: "skip" }), soFar((values) => values.reduce((a, b) => a * b))],
    cummean: [(c) => c.x.cummean({ missing: "skip" }), soFar((values) => weighted(values, () => 1))],
    ewm: [(c) => c.x.ewm({ alpha: 0.3 }), soFar((values) => values.reduce((level, x) => 0.3 * x + 0.7 * level))],
    "adjusted ewm": [
      (c) => c.x.ewm({ alpha: 0.3, adjust: true }),
      soFar((values) => weighted(values, (age) => 0.7 ** age)),
    ],
    runId: [
      (c) => c(B).runId(),
      (rows, i) => rows.filter((row, j) => j <= i && (j === 0 || compareKeys(row[B], rows[j - 1][B]))).length,
    ],
    percentRank: [
      (c) => c(B).percentRank(),
      (rows, i) => {
        const others = present(rows, B).length - 1;
        return rows[i][B] === null || others === 0
          ? null
          : rows.filter((row) => compareKeys(row[B], rows[i][B]) < 0).length / others;
      },
    ],
    ntile: [
      (c) => c(B).ntile(4),
      (rows, i) => {
        const sorted = rows.filter((row) => row[B] !== null).sort((a, b) => compareKeys(a[B], b[B]));
        return sorted.map((_, j) => (j % 4) + 1).sort()[sorted.indexOf(rows[i])];
      },
    ],
    interpolate: [
      (c) => c.x.interpolate(),
      (rows, i) => {
        const [a, b] = [
          rows.findLastIndex((row, j) => j < i && row.x !== null),
          rows.findIndex((row, j) => j > i && row.x !== null),
        ];
        return rows[i].x ?? (a < 0 || b < 0 ? null : (rows[a].x * (b - i) + rows[b].x * (i - a)) / (b - a));
      },
    ],
  };

  test.each(Object.entries(REFERENCES))("%s agrees with a plain reference", (_, [build, reference]) => {
    fc.assert(
      fc.property(sample, fc.boolean(), ({ frame, rows }, grouped) => {
        const expected: unknown[] = [];
        for (const group of grouped ? groupsOf(rows, [A]) : [rows])
          group.forEach((row, i) => (expected[row.id] = reference(group, i) ?? null));
        expectValues(
          (grouped ? frame.groupBy(A) : frame)
            .mutate((c) => ({ v: build(c) }))
            .col("v")
            .toArray(),
          expected,
        );
      }),
      RUNS,
    );
  });

  test("keep the unit, and take the greatest doubles", () => {
    for (const build of [(x) => x.cummean(), (x) => x.ewm({ alpha: 0.5 }), (x) => x.interpolate()]) {
      const result = windowOf(column([1.7e308, 1.7e308], { unit: "m" }), build);
      expect([result.unit, result.get(1)]).toEqual(["m", 1.7e308]);
    }
    expect(windowOf([-1.7e308, null, 1.7e308], (x) => x.interpolate()).get(1)).toBe(0);
  });

  test.each([
    [(x) => x.ewm({ alpha: 0 }), "alpha"],
    [(x) => x.ewm({ span: 3 }), "span"],
    [(x) => x.ntile(0), "n must"],
    [(x) => x.percentRank({ descending: true }), "takes no arguments"],
  ])("bad arguments are named: %s", (build, message) => {
    expect(() => windowOf([1], build)).toThrow(message);
  });
});
