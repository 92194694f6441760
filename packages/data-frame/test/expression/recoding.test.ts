import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { allOf, anyOf, caseWhen, column, dataFrame, lit, rowMax, rowMean, rowMin, rowSum } from "../../src/index.ts";

const R = JSON.parse(readFileSync(new URL("../fixtures/recoding.json", import.meta.url), "utf8"));
const frame = dataFrame({ ...R.data, f: column(R.data.k, { levels: R.levels }) });
const made = (source, build) => source.mutate((c) => ({ v: build(c) })).col("v");
const of = (x, build) => made(dataFrame({ x }), (c) => build(c.x));
const quartile = (x, options = {}) =>
  x.cut({ quantiles: 4 }, { labels: ["1", "2", "3", "4"], ...options }).cast("integer");

describe("as in R", () => {
  test.each(
    Object.entries({
      inOrder: (c) => c.f.inOrder(),
      byFrequency: (c) => c.f.byFrequency(),
      byFrequencyOfText: (c) => c.k.byFrequency(),
      reorder: (c) => c.f.reorder(c.x),
      reorderDescending: (c) => c.f.reorder(c.z, { descending: true }),
      reorderBySum: (c) => c.f.reorder(c.z, { statistic: "sum" }),
      reorderByMax: (c) => c.f.reorder(c.y, { statistic: "max" }),
      reorderBySd: (c) => c.f.reorder(c.y, { statistic: "sd" }),
      lump1: (c) => c.f.lump(1),
      lump3: (c) => c.f.lump(3, { other: "rest" }),
      lump4: (c) => c.f.lump(4),
      lump6: (c) => c.f.lump(6),
      lump7: (c) => c.f.lump(7),
      relevel: (c) => c.f.relevel("a", "d"),
      dropLevels: (c) => c.f.dropLevels(),
    }),
  )("%s", (name, build) => {
    const result = made(frame, build);
    expect({ values: result.toArray(), levels: result.levels }).toEqual(R.factors[name]);
  });

  test.each(
    Object.entries({
      rowSum: (c) => rowSum(c.x, c.y, c.z),
      rowSumOfAny: (c) => rowSum(c.x, c.y, c.z, { minCount: 0 }),
      rowMean: (c) => rowMean(c.x, c.y, c.z, { minCount: 2 }),
      rowMin: (c) => rowMin(c.x, c.y, c.z),
      rowMax: (c) => rowMax(c.x, c.y, c.z, { minCount: 1 }),
      anyOf: (c) => anyOf(...[c.x, c.y, c.z].map((v) => v.gt(0.5))),
      allOf: (c) => allOf(...[c.x, c.y, c.z].map((v) => v.gt(-0.5))),
      caseWhen: (c) => caseWhen([c.x.gt(0), c.y], [c.z.gt(4), c.z], { otherwise: -1 }),
      toFixed: (c) => c.x.mul(10).div(3).toFixed(2),
      quartile: (c) => quartile(c.x),
      quartileClosedLeft: (c) => quartile(c.x, { closed: "left" }),
      quartileByGroup: (c) => quartile(c.y),
      lumpByGroup: (c) => c.k.lump(2),
    }),
  )("%s", (name, build) => {
    expectClose(made(name.endsWith("ByGroup") ? frame.groupBy("g") : frame, build), R.values[name], 1e-13);
  });

  test.each(
    Object.entries({
      titleCase: (s) => s.titleCase(),
      extract: (s) => s.extract(/wk(\d+)/g),
      extractWhole: (s) => s.extract(/\d+/),
      countText: (s) => s.countMatches(";"),
      countPattern: (s) => s.countMatches(/[a-z]+/),
      padStart: (s) => s.padStart(14, "0"),
      padEnd: (s) => s.padEnd(14),
      split: (s) => s.split(";"),
      splitPattern: (s) => s.split(/(;| )+/),
    }),
  )("%s", (name, build) => expect(of(R.s, build).toArray()).toEqual(R.texts[name]));
});

describe("cases and rows", () => {
  const sizes = dataFrame({
    m: column([1, 2], { unit: "m" }),
    kg: column([1, 2], { unit: "kg" }),
    a: column(["lo", "hi"], { levels: ["lo", "mid", "hi"], ordered: true }),
    b: column(["hi", "lo"], { levels: ["hi", "lo"], ordered: true }),
  });

  test("units are kept", () => {
    const builds = [
      (c) => rowSum(c.m, c.m),
      (c) => rowMean(c.m, 1),
      (c) => rowMax(0, c.m),
      (c) => caseWhen([c.m.gt(1), c.m]),
    ];
    expect(builds.map((build) => made(sizes, build).unit)).toEqual(["m", "m", "m", "m"]);
  });

  test("sums are compensated, and big integers exact", () => {
    expect(of([1e18], (x) => rowSum(x, 1.5, x.neg())).get(0)).toBe(1.5);
    expect(of([2n ** 60n], (x) => rowSum(x, 1, true)).get(0)).toBe(2n ** 60n + 2n);
  });

  test("ordered categories compare by level", () => {
    expect(made(sizes, (c) => rowMax("mid", c.a)).toArray()).toEqual(["mid", "hi"]);
  });

  test("|| in a case is caught", () => {
    expect(() => sizes.mutate((c) => ({ v: caseWhen([c.m.gt(1) || c.kg.gt(1), "a"]) }))).toThrow("a.or(b)");
  });

  test("they work on aggregates", () => {
    const result = sizes.summarize((c) => ({ v: caseWhen([lit(false), 0], [c.m.max().gt(1), rowSum(c.m.sum(), 1)]) }));
    expect(result.col("v").toArray()).toEqual([4]);
  });

  test.each([
    [() => caseWhen(), /at least one case/],
    [(c) => caseWhen([c.m.gt(1), "a"], "b"), /last \{ otherwise \}/],
    [(c) => caseWhen([c.m.gt(1), "a"], { default: "b" }), /default/],
    [(c) => caseWhen([c.m.gt(1), "a"], [true, "b"]), /plain boolean/],
    [(c) => caseWhen([c.m, "a"]), /condition of caseWhen needs booleans/],
    [(c) => caseWhen([c.m.gt(1), "a"], { otherwise: 1 }), /Cannot choose between/],
    [(c) => rowSum(c.m, c.kg), /kg/],
    [(c) => rowSum(c.m, c.a), /rowSum needs numbers/],
    [(c) => rowSum([c.m]), /one by one/],
    [(c) => rowMean({ m: c.m }), /one by one/],
    [(c) => rowMean(c.m, { minCount: 2 }), /minCount/],
    [(c) => rowMax(c.a, c.b), /same levels/],
    [(c) => rowMax(c.a, "huge"), /same levels/],
    [(c) => anyOf(c.m), /needs booleans/],
  ])("%s is an error", (build, message) => expect(() => made(sizes, build)).toThrow(message));
});

describe("text", () => {
  test("extract takes a group by number or by name, and one that took no part is missing", () => {
    expect(of(["a1", "b"], (x) => x.extract(/(\w)(?<n>\d)?/, "n")).toArray()).toEqual(["1", null]);
    expect(of(["a1", "b"], (x) => x.extract(/(\w)(\d)/, 0)).toArray()).toEqual(["a1", null]);
    expect(() => of(["a"], (x) => x.extract(/(a)/, 2))).toThrow("no group 2 in /(a)/");
  });

  test("split keeps a character whole", () => {
    for (const empty of ["", /(?:)/]) expect(of(["a😀b"], (x) => x.split(empty)).get(0)).toEqual(["a", "😀", "b"]);
  });

  test.each([
    [["$1,200.50", "($3)", " ", "N/A", null], [1200.5, -3, null, null, null], "$"],
    [["1.200", "2,5"], [1200, 2.5], null],
    [["1,200", "1e3", "007"], [1200, 1000, 7], null],
    [["12%", "5 %"], [12, 5], "%"],
    [[null], [null], null],
  ])("toNumber reads %j", (texts, values, unit) => {
    const result = of(texts, (x) => x.toNumber());
    expect([result.toArray(), result.unit]).toEqual([values, unit]);
  });

  test("toNumber takes its marks as options, and its unit serves at once", () => {
    expect(of(["1.200"], (x) => x.toNumber({ decimal: "," })).get(0)).toBe(1200);
    expect(of(["2 km"], (x) => x.toNumber().toUnit("m")).get(0)).toBe(2000);
  });

  test("toNumber quotes what it cannot read, and never settles a clash", () => {
    const lenient = (x) => x.toNumber({ invalid: "missing" });
    expect(() => of(["3", "about 4", "1.2K"], (x) => x.toNumber())).toThrow('"about 4", "1.2K"');
    expect(of(["3", "about 4", "1.2K"], lenient).toArray()).toEqual([3, null, null]);
    expect(() => of(["5 kg", "3 lb"], lenient)).toThrow(/"3 lb".*"5 kg"/);
    expect(() => of(["1,5", "2.5"], lenient)).toThrow(/"2.5".*"1,5"/);
  });

  test("toFixed writes every digit, and no minus before zero", () => {
    expect(of([-0.001, 1e21, 0.25], (x) => x.toFixed(1)).toArray()).toEqual(["0.0", `1${"0".repeat(21)}.0`, "0.3"]);
    expect(of([2n ** 60n + 1n], (x) => x.toFixed(1)).get(0)).toBe("1152921504606846977.0");
  });
});

describe("categories", () => {
  test("groups do not change the order of levels", () => {
    for (const build of [(c) => c.k.inOrder(), (c) => c.k.byFrequency(), (c) => c.k.reorder(c.x)])
      expect(made(frame.groupBy("g"), build).levels).toEqual(made(frame, build).levels);
  });

  test("the label and the ordering are kept", () => {
    const x = column(["a", "b", "b"], { levels: ["a", "b"], ordered: true, label: "Arm" });
    for (const build of [
      (x) => x.inOrder(),
      (x) => x.byFrequency(),
      (x) => x.lump(1),
      (x) => x.relevel("b"),
      (x) => x.dropLevels(),
    ])
      expect(of(x, build)).toMatchObject({ type: "categorical", ordered: true, label: "Arm" });
  });

  test("a misspelt level is an error, but a frame with no rows is not", () => {
    expect(() => of(["placebo", "drug"], (x) => x.relevel("placbo"))).toThrow('"placbo". Did you mean "placebo"?');
    expect(made(frame.head(0), (c) => c.k.relevel("a")).levels).toEqual(["a"]);
  });

  test("reorder refuses what its statistic cannot take", () => {
    expect(() => made(frame, (c) => c.k.reorder(c.g))).toThrow(/needs numbers or dates/);
    expect(() => made(frame, (c) => c.k.reorder("x"))).toThrow(/needs an expression/);
  });

  test("recode keeps the table's order, and then the values that it does not list", () => {
    const table = new Map([
      [3, "High"],
      [1, "Low"],
      [null, "Unknown"],
      [4, "High"],
    ]);
    const kept = of([10, 1, null, 9], (x) => x.recode(table, { categorical: true }));
    expect(kept.levels).toEqual(["High", "Low", "Unknown", "9", "10"]);
    expect(kept.toArray()).toEqual(["10", "Low", "Unknown", "9"]);
    const rest = of(["b", "z"], (x) => x.recode({ b: 2, a: 1 }, { categorical: true, ordered: true, otherwise: 0 }));
    expect([rest.levels, rest.toArray(), rest.ordered]).toEqual([["2", "1", "0"], ["2", "0"], true]);
  });

  test("natural classes part at the middle of the gaps", () => {
    const classes = of([22, 1, 2, 3, null, 10, 11, 20], (x) => x.cut({ natural: 3 }));
    expect(classes.levels).toEqual(["[1,6.5]", "(6.5,15.5]", "(15.5,22]"]);
    expect(classes.toArray()).toEqual([2, 0, 0, 0, -1, 1, 1, 2].map((code) => classes.levels[code] ?? null));
  });

  test("classes that cannot be made are an error", () => {
    expect(() => of([1, 1, 1, 2], (x) => x.cut({ quantiles: 2 }))).toThrow(/both 1/);
    expect(() => of([1, 1, 2], (x) => x.cut({ natural: 3 }))).toThrow(/2 distinct values/);
    expect(() => of([1, 2], (x) => x.cut({ natural: 2, quantiles: 2 }))).toThrow(/takes edges/);
  });
});
