import { describe, expect, test, vi } from "vitest";
import {
  coalesce,
  column,
  count,
  dataFrame,
  lit,
  when,
  type ColumnInput,
  type Expr,
  type ExprOf,
} from "../../src/index.ts";
import { buildColumns, inferAll, type ExprNode } from "../../src/internal.ts";

function apply(x: ColumnInput, build: (x: Expr) => ExprOf<unknown>) {
  return dataFrame({ x })
    .mutate((c) => ({ x: build(c.x as Expr) }))
    .col("x");
}
const valuesOf = (...args: Parameters<typeof apply>) => apply(...args).toArray();
const grades = column(["hi", "lo", null], { levels: ["lo", "mid", "hi"], ordered: true });

describe("numbers", () => {
  test("integers stay integers up to 2^53, and become floats past it", () => {
    expect(apply([2 ** 31 - 1], (x) => x.mul(2)).type).toBe("integer");
    expect(apply([2 ** 52], (x) => x.mul(4)).type).toBe("float64");
    expect(apply([2 ** 52, null], (x) => x.mul(4).fillMissing(0)).toArray()).toEqual([2 ** 54, 0]);
    expect(apply([2 ** 52, 2 ** 52, 2 ** 52], (x) => x.sum()).type).toBe("float64");
    expect(valuesOf([0], (x) => lit(1).div(x.neg()))).toEqual([Infinity]);
  });

  test("big integers are exact, and overflow is an error", () => {
    const big = 2n ** 60n + 1n;
    expect(valuesOf([big, null], (x) => x.add(1).mod(-10))).toEqual([-2n, null]);
    expect(valuesOf([big, null, big], (x) => x.sum())).toEqual([2n * big, 2n * big, 2n * big]);
    expect(valuesOf([big, null, big], (x) => x.cumsum({ missing: "skip" }))).toEqual([big, null, 2n * big]);
    expect(valuesOf([25n, 35n, -15n], (x) => x.round(-1))).toEqual([20n, 40n, -20n]);
    expect(valuesOf([big], (x) => x.eq(2 ** 60))).toEqual([false]);
    expect(() => apply([big], (x) => x.mul(8))).toThrow("64 bits");
  });

  test("missing propagates even through a power of zero", () => {
    expect(valuesOf([null, 2], (x) => x.pow(0))).toEqual([null, 1]);
  });

  test("a float32 equals the literal that it was made from", () => {
    expect(valuesOf(Float32Array.of(0.1), (x) => x.eq(0.1).and(x.isIn([0.1])))).toEqual([true]);
  });

  test("a formula gives the same across blocks, with gaps and group values", () => {
    const x = Array.from({ length: 5000 }, (_, i) => (i % 1023 === 1022 ? null : i));
    const frame = dataFrame({ x, g: x.map((_, i) => i % 3) })
      .groupBy("g")
      .mutate((c) => ({ y: c.x.sub(c.x.min()), big: c.x.gt(2500) }));
    expect(frame.col("y").toArray()).toEqual(x.map((value, i) => value && value - (i % 3)));
    expect(frame.col("big").toArray()).toEqual(x.map((value) => (value === null ? null : value > 2500)));
  });

  test("a very deep or much shared expression is evaluated once and without recursion", () => {
    const repeated = (times: number, step: (e: Expr) => Expr) => (x: Expr) =>
      Array.from({ length: times }).reduce<Expr>(step, x);
    expect(
      valuesOf(
        [1],
        repeated(20_000, (e) => e.add(1)),
      ),
    ).toEqual([20_001]);
    expect(
      valuesOf(
        [1],
        repeated(50, (e) => e.add(e)),
      ),
    ).toEqual([2 ** 50]);
  });

  test("rolling statistics are exact again once a huge value or an infinity has left", () => {
    for (const huge of [1e18, 1e300, Infinity]) {
      for (let at = 0; at < 4; at++) {
        const x = [...Array<number>(at).fill(5), huge, 1, 2, 3, 4];
        const last = (statistic: "sum" | "mean" | "sd") => valuesOf(x, (e) => e.rolling(3)[statistic]()).slice(-2);
        expect([last("sum"), last("mean"), last("sd")]).toEqual([
          [6, 9],
          [2, 3],
          [1, 1],
        ]);
      }
    }
    expect(
      valuesOf(
        [1, 2, 3, 4, 5].map((k) => 1e15 + k),
        (x) => x.rolling(3).sd(),
      ).slice(2),
    ).toEqual([1, 1, 1]);
  });

  test("a statistic of nothing is missing, and a sum of nothing is zero", () => {
    const result = dataFrame({ x: [1] })
      .head(0)
      .summarize((c) => ({
        n: count(),
        sum: c.x.sum(),
        mean: c.x.mean(),
        max: c.x.max(),
        first: c.x.first(),
        q: c.x.median(),
        r: c.x.cor(c.x),
        u: c.x.nUnique(),
      }));
    expect(result.toRows()).toEqual([{ n: 0, sum: 0, mean: null, max: null, first: null, q: null, r: null, u: 0 }]);
  });
});

describe("text", () => {
  test("counts and cuts by code point", () => {
    expect(valuesOf(["a😀b", null], (x) => x.length())).toEqual([3, null]);
    expect(valuesOf(["a😀b"], (x) => x.slice(1, -1))).toEqual(["😀"]);
  });

  test("takes a string literally, and a regular expression as JavaScript does", () => {
    expect(valuesOf(["a.b.c", "ab"], (x) => x.replace(".", "$&"))).toEqual(["a$&b$&c", "ab"]);
    expect(valuesOf(["a1b2"], (x) => x.replace(/(\d)/g, "<$1>"))).toEqual(["a<1>b<2>"]);
    expect(valuesOf(["ab", "a", "c"], (x) => x.contains(/a/g))).toEqual([true, true, false]);
    expect(valuesOf(["ab", "ba"], (x) => x.startsWith("a").and(x.endsWith(x.slice(1))))).toEqual([true, false]);
  });

  test("merges values that become equal", () => {
    expect(
      apply(["a", "A "], (x) => x.trim().lower())
        .valueCounts()
        .toRows(),
    ).toEqual([{ value: "a", count: 2 }]);
  });

  test("concatenates any type", () => {
    expect(valuesOf(["a", null], (x) => x.concat("-", 1.5, new Date(0)))).toEqual(["a-1.51970-01-01", null]);
  });

  test("map sees each distinct text once, and never one that was filtered out or is missing", () => {
    const fn = vi.fn((text: string) => text.length);
    dataFrame({ s: ["a", "b", null, "a"] })
      .filter((row) => row.s !== "b")
      .mutate((c) => ({ n: c.s.map(fn) }));
    expect(fn.mock.calls).toEqual([["a"]]);
  });

  test("unreadable text is an error, unless it is to be missing", () => {
    const texts = ["1.5", "n/a", "", "NA"];
    expect(() => apply(texts, (x) => x.cast("float64"))).toThrow(/"n\/a" as float64.*invalid: "missing"/);
    expect(() => apply(texts, (x) => x.toDate())).toThrow('invalid: "missing"');
    expect(valuesOf(texts, (x) => x.cast("float64", { invalid: "missing" }))).toEqual([1.5, null, null, null]);
    expect(valuesOf(["1.5", "", "NA"], (x) => x.cast("float64"))).toEqual([1.5, null, null]);
  });

  test("cut refuses a value in no interval, unless it is to be missing", () => {
    expect(() => apply([0, 30], (x) => x.cut([0, 18, 65]))).toThrow("includeEnds");
    expect(() => apply([65], (x) => x.cut([0, 18, 65], { closed: "left" }))).toThrow("includeEnds");
    expect(() => apply([99], (x) => x.cut([0, 18, 65]))).toThrow("99, which is outside its edges, 0 to 65");
    expect(valuesOf([30, null], (x) => x.cut([0, 18, 65]))).toEqual(["(18,65]", null]);
    expect(valuesOf([30, 99], (x) => x.cut([0, 18, 65], { outside: "missing" }))).toEqual(["(18,65]", null]);
  });
});

describe("categories and recoding", () => {
  test("ordered levels compare by position, and others do not compare", () => {
    expect(valuesOf(grades, (x) => x.ge("mid"))).toEqual([true, false, null]);
    expect(() => apply(grades, (x) => x.ge("top"))).toThrow('"top" is not among the levels');
    expect(() => apply(column(["a"], { type: "categorical" }), (x) => x.max())).toThrow("ordered");
  });

  test("levels survive filling and recoding", () => {
    expect(apply(grades, (x) => x.fillMissing("mid")).toJSON()).toEqual({
      type: "categorical",
      levels: grades.levels,
      ordered: true,
      values: ["hi", "lo", "mid"],
    });
    expect(apply(grades, (x) => when(x.isMissing(), "none", x)).levels).toEqual(["lo", "mid", "hi", "none"]);
    expect(apply(grades, (x) => x.recode({ mid: "lo", hi: "top" })).toJSON()).toMatchObject({
      levels: ["lo", "top"],
      values: ["top", "lo", null],
    });
  });

  test("recode keeps what it does not list, if it can", () => {
    expect(valuesOf([1, 2, null], (x) => x.recode({ 1: 0.5 }))).toEqual([0.5, 2, null]);
    expect(valuesOf([1, 2], (x) => x.recode({ 1: "one" }))).toEqual(["one", "2"]);
    expect(
      valuesOf([true, false, null], (x) =>
        x.recode(
          new Map([
            [true, "y"],
            [null, "?"],
          ]),
          { otherwise: "n" },
        ),
      ),
    ).toEqual(["y", "n", "?"]);
    expect(valuesOf(["constructor", "a"], (x) => x.recode({ a: null }))).toEqual(["constructor", null]);
    expect(valuesOf(["a", "b"], (x) => x.recode({ a: 1 }, { otherwise: null }))).toEqual([1, null]);
    expect(() => apply(["a", "b"], (x) => x.recode({ a: 1 }))).toThrow('no new value for "b"');
  });

  test("missingIf takes a value, a list or a condition", () => {
    expect(valuesOf([1, -99, 7, 8], (x) => x.missingIf(-99).missingIf([7]).missingIf(x.gt(7)))).toEqual([
      1,
      null,
      null,
      null,
    ]);
  });

  test("a column with no values stands for any type", () => {
    expect(valuesOf([null], (x) => coalesce(x.upper(), x.year().cast("string"), x, "none"))).toEqual(["none"]);
    expect(valuesOf([null], (x) => x.fillMissing(2n ** 60n + 1n))).toEqual([2n ** 60n + 1n]);
  });
});

describe("mistakes", () => {
  const frame = dataFrame(
    new Map<string, ColumnInput>([
      ["mpg", [1, 2]],
      ["name", ["a", "b"]],
    ]),
  );

  test.each<[() => unknown, string]>([
    [() => frame.where((c) => c("mgp").gt(1)), 'No column "mgp". Did you mean "mpg"?'],
    [() => frame.filter((row) => row.mgp > 1), 'No column "mgp". Did you mean "mpg"?'],
    [
      () =>
        dataFrame({ mpg: Int32Array.from({ length: 500 }, (_, i) => i) }).filter((row) => row.mpg > 400 && row.mgp > 1),
      'No column "mgp"',
    ],
    [() => dataFrame({ x: [1e39] }).cast({ x: "float32" }), "too large"],
    [() => frame.where((c) => ((c("mpg") as never) > 1) as never), "c.mpg.gt(1)"],
    [() => frame.mutate((c) => ({ isA: (c("name") as unknown) === "a" })), 'c.x.eq("a")'],
    [
      () =>
        frame.where((c) =>
          c("mpg")
            .gt(1)
            .and((c("name") as unknown) === "a"),
        ),
      'c.x.eq("a")',
    ],
    [() => frame.where((c) => c("mpg")), 'not column "mpg" (integer)'],
    [() => frame.where((c) => c("mpg").eq(null as never)), "isMissing()"],
    [() => frame.where((c) => c("mpg").eq("1")), 'Cannot compare column "mpg" (integer) and "1" (string)'],
    [
      () => frame.summarize((c) => ({ m: c("name").mean() })),
      'mean needs numbers or dates, not column "name" (string)',
    ],
    [() => frame.summarize((c) => ({ m: c("mpg") })), "a value for each row"],
    [() => frame.summarize((c) => ({ m: c("mpg").mean().sum() })), "already one value"],
    [() => frame.summarize((c) => ({ m: c("mpg").lag().mean({ missing: "error" }) })), "missing value in row 0"],
    [() => frame.summarize((c) => ({ m: c("mpg").weightedMean(-1) })), "not negative"],
    [() => frame.mutate((c) => c("mpg") as never), "an object of named results"],
    [() => frame.mutate((c) => ({ m: c("mpg").sd({ dof: 0 } as never) })), 'Did you mean "ddof"?'],
    [() => frame.mutate((c) => ({ m: c("mpg").cut([2, 1]) })), "increasing"],
    [() => frame.mutate({ m: [1] }), "1 value, but the frame has 2 rows"],
  ])("case %# is a clear error", (run, message) => expect(run).toThrow(message));
});

test("an expression is plain data, whose type and unit follow from the columns' alone", () => {
  const columns = new Map([
    ["d", { type: "integer", unit: "m" }],
    ["t", { type: "float64", unit: "s" }],
  ] as const);
  const build = (c: (name: string) => Expr) => ({
    v: when(c("t").cast("string").contains(/1/), c("d").div(c("t")), 0).mean(),
  });
  const node = buildColumns(build, columns, "summarize")[0]![1] as ExprNode;
  expect(JSON.parse(JSON.stringify(node))).toEqual(node);
  expect(inferAll([node], columns).get(node)).toMatchObject({ type: "float64", unit: "m/s", extent: "group" });
});
