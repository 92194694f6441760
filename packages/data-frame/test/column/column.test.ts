import { array } from "@ogive/aops";
import { expect, test } from "vitest";
import { column, concatRows, dataFrame, type ColumnInput, type ColumnType } from "../../src/index.ts";
import { columnOf, Dictionary, textVector } from "../../src/internal.ts";

test.each<[ColumnInput, ColumnType]>([
  [[1, null, 2 ** 40], "integer"],
  [[1, 0.5], "float64"],
  [[2 ** 53], "float64"],
  [[-0], "float64"],
  [[], "float64"],
  [Float64Array.of(1), "float64"],
  [Float32Array.of(1), "float32"],
  [Uint32Array.of(2 ** 32 - 1), "integer"],
  [[1n, 2], "bigint"],
  [[true, undefined], "boolean"],
  [new Set(["a"]), "string"],
  [[new Date(0)], "date"],
  [[new Date(0), new Date(1)], "datetime"],
  [[1, "a"], "object"],
  [[2n ** 70n], "object"],
  [array([1.5]), "float64"],
])("case %# gets the narrowest type", (values, type) => expect(column(values).type).toBe(type));

test("every kind of missing goes in, and null comes out", () => {
  const values = column([null, undefined, NaN, new Date(NaN), "a"]);
  expect([values.toArray(), values.missingCount, values.get(-1)]).toEqual([[null, null, null, null, "a"], 4, "a"]);
  expect(() => values.get(5)).toThrow(RangeError);
});

test("nothing that goes in or comes out can change it", () => {
  const source = Int32Array.of(1);
  const [numbers, dates, levels] = [column(source), column([new Date(0)]), column(["a"], { type: "categorical" })];
  source[0] = 9;
  dates.get(0).setTime(5);
  levels.levels![0] = "b";
  expect([numbers.get(0), dates.get(0), levels.get(0)]).toEqual([1, new Date(0), "a"]);
});

test("levels default to the sorted values, with numbers in numeric order", () => {
  expect(column([10, 9, null, 100], { type: "categorical" }).levels).toEqual(["9", "10", "100"]);
  expect(column(["b", "B", "a"], { ordered: true }).levels).toEqual(["B", "a", "b"]);
});

test("a value that does not fit its type is refused", () => {
  expect(() => column([1.5], { type: "integer" })).toThrow("not a whole number");
  expect(() => column(Float64Array.of(1.5), { type: "bigint" })).toThrow("not a whole number");
  expect(() => column(["x"], { levels: ["a"] })).toThrow('"x" is not among the levels "a"');
  expect(() => column(["a"], { levels: ["a", "a"] })).toThrow("repeated");
  expect(() => column([1], { type: "double" as never })).toThrow("float64");
  expect(() => column("abc" as never)).toThrow("array");
});

test.each<[ColumnInput, ColumnType, unknown[]]>([
  [[1, -1, null], "integer", [1, -1, null]],
  [[" 1e3", "-Inf"], "float64", [1000, -Infinity]],
  [["9007199254740993", "1.0"], "bigint", [9007199254740993n, 1n]],
  [column([20, 10], { type: "categorical" }), "integer", [20, 10]],
  [["TRUE", "f"], "boolean", [true, false]],
  [[0, 2], "boolean", [false, true]],
  [Float32Array.of(0.1), "string", ["0.1"]],
  [["2024-01-31 23:00-02:00"], "datetime", [new Date("2024-02-01T01:00Z")]],
  [[new Date(-1)], "date", [new Date("1969-12-31")]],
])("cast %# keeps the meaning", (x, type, expected) => {
  expect(dataFrame({ x }).cast({ x: type }).col("x").toArray()).toEqual(expected);
});

test.each<[ColumnInput, ColumnType]>([
  [[0.29 * 100], "integer"],
  [[-1.5], "bigint"],
  [["2.5"], "integer"],
])("cast %# does not cut off a fraction", (x, type) => {
  expect(() => dataFrame({ x }).cast({ x: type }, { invalid: "missing" })).toThrow(/not a whole number.*round\(\)/);
});

test("a cast that would lose digits is refused", () => {
  expect(() => dataFrame({ x: [2n ** 53n + 1n] }).cast({ x: "integer" })).toThrow(
    'Column "x": Cannot convert 9007199254740993n',
  );
});

test("valueCounts puts the most frequent first, and counts missing", () => {
  expect(column(["b", null, "c", "a", "c", null, null]).valueCounts().toColumns()).toEqual({
    value: [null, "c", "a", "b"],
    count: [3, 2, 1, 1],
  });
});

test("a huge dictionary is read only where it is needed", () => {
  let reads = 0;
  const dictionary = new Dictionary(2 ** 24 + 5, (code) => (reads++, `s${code}`));
  const frame = dataFrame({ s: columnOf(textVector(Int32Array.of(2 ** 24 + 4, 7, -1), dictionary)) });
  expect(
    frame
      .sortBy("s")
      .mutate((c) => ({ s: c.s.upper() }))
      .col("s")
      .toArray(),
  ).toEqual(["S16777220", "S7", null]);
  expect(reads).toBeLessThan(10);
});

test("a count of days or seconds, or a date's digits, is not cast to a date in 1970", () => {
  const dates = (x) => dataFrame({ x }).cast({ x: "date" }).col("x").toArray();
  for (const value of [18690, 1614816000, 20210304, 20210304n])
    expect(() => dates([null, value])).toThrow(`Cannot convert ${value} to date`);
  expect(dates([0, null, 864e5, 1614816000001])).toEqual([
    new Date("1970-01-01"),
    null,
    new Date("1970-01-02"),
    new Date("2021-03-04"),
  ]);
});

test("long ids are not merged by being stacked with floats", () => {
  const ids = dataFrame({ id: [2n ** 53n, 2n ** 53n + 1n] });
  expect(() => concatRows([ids, dataFrame({ id: [0.5] })])).toThrow("too close together");
});
