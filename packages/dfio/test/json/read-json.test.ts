import type { ColumnType } from "@ogive/data-frame";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ParseError, readJson, type JsonReadOptions } from "../../src/index.ts";
import { typed, warningLog } from "../any-format/samples.ts";

async function read(text: string | Uint8Array, options: JsonReadOptions = {}, name = "t.json") {
  const { codes, onWarning } = warningLog();
  const frame = await readJson(new File([text as BlobPart], name), { ...options, onWarning });
  return { frame, columns: typed(frame), codes: codes() };
}

describe("layouts", () => {
  test.each<[string, string, JsonReadOptions?, string[]?]>([
    ["records", '[{"a": 1}, {"b": "x", "a": 2}]'],
    ["lines", '{"a": 1}\r\n\r\n{"a": 2, "b": "x"}'],
    ["columns", '{"a": [1, 2], "b": [null, "x"]}'],
    ["rows under their names", '[["a", "b"], [1, null], [2, "x"]]'],
    ["lines of lists", '["a", "b"]\n[1, null]\n[2, "x"]', { layout: "lines" }],
    ["pandas' default", '{"a": {"0": 1, "1": 2}, "b": {"0": null, "1": "x"}}'],
    ["pandas' split", '{"columns": ["a", "b"], "index": [0, 1], "data": [[1, null], [2, "x"]]}'],
    ["a lone list in an object", '{"rows": [{"a": 1}, {"a": 2, "b": "x"}]}'],
    ["a list beside other things", '{"page": 1, "rows": [{"a": 1}, {"a": 2, "b": "x"}]}', {}, ["json-layout"]],
    ["a path", '{"x": [], "data": {"rows": [{"a": 1}, {"a": 2, "b": "x"}]}}', { path: "data.rows" }],
  ])("%s", async (_, text, options, codes = []) => {
    expect(await read(text, options)).toMatchObject({
      columns: { a: ["integer", 1, 2], b: ["string", null, "x"] },
      codes,
    });
    expect((await read(text, { ...options, limit: 1, columns: ["a"] })).columns).toEqual({ a: ["integer", 1] });
  });

  test("records keyed by name get a key column and a warning", async () => {
    const text = '{"ann": {"n": 1}, "bo": {"n": 2}}';
    expect(await read(text)).toMatchObject({
      columns: { key: ["string", "ann", "bo"], n: ["integer", 1, 2] },
      codes: ["json-layout"],
    });
    expect((await read(text, { layout: "columns" })).frame.toColumns()).toEqual({ key: ["n"], ann: [1], bo: [2] });
  });

  test("one line of JSON Lines is one row, whatever it holds", async () => {
    expect((await read('{"a": [1, 2]}\n', {}, "t.jsonl")).columns).toEqual({ a: ["object", [1, 2]] });
    expect((await read("", {}, "t.jsonl")).frame.nrow).toBe(0);
  });

  test("a list of records is read as one even under the name of JSON Lines", async () => {
    expect((await read('[\n{"a": 1}, {"a": 2}]', {}, "t.jsonl")).columns).toEqual({ a: ["integer", 1, 2] });
  });

  test("plain values, empty records and empty lists", async () => {
    expect((await read("[1, null]")).columns).toEqual({ value: ["integer", 1, null] });
    expect((await read("[{}, null]")).frame.nrow).toBe(2);
    expect((await read("[]", { schema: { a: "date" } })).columns).toEqual({ a: ["date"] });
  });

  test("names keep their order, and follow the rule for blanks and repeats", async () => {
    const { frame } = await read('[{"b": 1, "2020": 2, "__proto__": 3, "b": 4, "": 5}]');
    expect(frame.names.map((name) => [name, frame.col(name).get(0)]).join(" ")).toBe(
      "b,1 2020,2 __proto__,3 b_1,4 X5,5",
    );
  });
});

describe("types", () => {
  test.each<[string, unknown[], string?]>([
    ["1.0, 2", ["float64", 1, 2]],
    ["9007199254740993, 1", ["bigint", 9007199254740993n, 1n]],
    ["18446744073709551617, 1", ["object", 18446744073709551617n, 1]],
    ["9007199254740993, 0.5", ["float64", 9007199254740992, 0.5], "lost-precision"],
    ["NaN, -Infinity", ["float64", null, -Infinity]],
    ['1.5, "NA", "", "Inf", "2"', ["float64", 1.5, null, null, Infinity, 2]],
    ['true, "NA"', ["boolean", true, null]],
    ['"1", "NA", ""', ["string", "1", "NA", ""], "numbers-as-text"],
    ['"007", "123"', ["string", "007", "123"]],
    ['"1.2.10", "2.1.11"', ["string", "1.2.10", "2.1.11"]],
    ['1776, "Jaws"', ["string", "1776", "Jaws"], "mixed-types"],
    ['1, "007"', ["string", "1", "007"], "mixed-types"],
    ["1, true", ["string", "1", "true"], "mixed-types"],
    ['"2020-01-02", null', ["date", new Date("2020-01-02"), null]],
    [
      '"2020-01-02T03:04:05+01:00", "2020-01-02T00:00"',
      ["datetime", new Date("2020-01-02T02:04:05Z"), new Date("2020-01-02")],
    ],
    ['"01/02/2020"', ["string", "01/02/2020"], "date-order"],
    ['{"k": [1]}, 2', ["object", { k: [1] }, 2]],
  ])("[%s]", async (values, expected, code) => {
    const { columns, codes } = await read(`{"x": [${values}]}`, { layout: "columns" });
    expect([columns.x, codes]).toEqual([expected, code ? [code] : []]);
  });

  test("types, missing and dateOrder overrule the guess", async () => {
    const text = '[{"n": "12", "d": "01/02/2020", "s": "2020-01-02", "m": -99, "c": 3}]';
    const { columns } = await read(text, {
      types: { n: "integer", s: "string", c: "categorical" },
      missing: -99,
      dateOrder: "dmy",
    });
    expect(columns).toEqual({
      n: ["integer", 12],
      d: ["date", new Date("2020-02-01")],
      s: ["string", "2020-01-02"],
      m: ["float64", null],
      c: ["categorical", "3"],
    });
  });

  test("any value is read as JSON.parse reads it", async () => {
    const isExact = (text: string) => !/\d{16}/.test(text);
    const texts = fc
      .jsonValue({ stringUnit: "binary" })
      .map((value) => JSON.stringify([value], null, 1))
      .filter(isExact);
    await fc.assert(
      fc.asyncProperty(
        texts,
        async (text) => void expect((await read(`[{"x": ${text}}]`)).frame.row(0).x).toEqual(JSON.parse(text)),
      ),
      { seed: 3, numRuns: 150 },
    );
  });
});

test("byte-order marks, UTF-16 and a named encoding are decoded", async () => {
  const text = '[{"s": "é"}]';
  for (const bytes of [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  ]) {
    expect((await read(bytes)).columns).toEqual({ s: ["string", "é"] });
  }
  await expect(read(Buffer.from(text, "latin1"))).rejects.toThrow(/not valid UTF-8.*encoding/);
  expect((await read(Buffer.from(text, "latin1"), { encoding: "latin1" })).columns).toEqual({ s: ["string", "é"] });
});

test.each<[string, string, JsonReadOptions?]>([
  ['[\n{"a": 1},\n]', 'line 3: This is not valid JSON: expected a value, but found "]"'],
  ["[{'a': 1}]", "a name in double quotes"],
  ['[{"a": 01}]', 'found "01}]"'],
  ['{"a": 1}\n{"a": "x', "line 2: The JSON is cut short"],
  ['[{"a": 1}]\n[{"a": 2}]', "line 2: More follows the end of the list"],
  ['[{"a": 1},\n2]', "line 2: The rows are not alike"],
  ["[[1, 2], [3]]", "Row 2 has 1 values, but the first has 2"],
  ['{"a": [1], "b": [1, 2]}', 'Column "b" has 2 values, but "a" has 1'],
  ['{"nodes": [{"a": 1}], "links": [{"b": 1}]}', 'several tables: "nodes", "links". Name one in path'],
  ['{"rows": []}', 'no member "row", which path names. Did you mean "rows"?', { path: "row" }],
  [" ", "the input is empty"],
  ["[".repeat(100_000), "nested more than 200 levels deep. Raise maxDepth"],
  ['["abcdef"]', "Raise maxFieldBytes", { maxFieldBytes: 5 }],
  ['[{"a": 1, "b": 2}]', "Raise maxColumns", { maxColumns: 1 }],
  ['[{"a": 1},\n{"a": "x"}]', 'line 2: "x" in column "a" can\'t be read as integer', { types: { a: "integer" } }],
  [
    '{"format": "ogive", "version": 1, "columns": [{"name": "a", "type": "integer", "values": [1.5]}]}',
    'Column "a": Cannot convert 1.5',
  ],
])("fault %# is named", async (text, message, options) => {
  const error = await read(text, options).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(ParseError);
  expect((error as Error).message).toContain(message);
});

test("numbers take another type only where nothing is lost", async () => {
  const as = async (type: ColumnType, values: string) =>
    (await read(`[${values}]`, { types: { value: type } })).frame.col("value");
  expect((await as("categorical", "10, 9")).levels).toEqual(["9", "10"]);
  expect((await as("date", "86400000")).get(0)).toEqual(new Date("1970-01-02"));
  await expect(as("date", "20200102")).rejects.toThrow("20200102 is not a midnight");
  await expect(as("boolean", "0, 2")).rejects.toThrow("2 is not 0 or 1");
});

test("the row labels of pandas' split layout become a column", async () => {
  const { frame } = await read('{"columns": ["n"], "index": ["ann", "bo"], "data": [[1], [2]]}');
  expect([frame.names, frame.toColumns()]).toEqual([["key", "n"], { key: ["ann", "bo"], n: [1, 2] }]);
});

test("a name may be repeated a different number of times in each record", async () => {
  const { frame } = await read('[{"a": 1, "a": 2, "a": 3}, {"a": 4}, {"a": 5, "a": 6}, {"a": 7, "a": 8, "a": 9}]');
  expect(frame.toColumns()).toEqual({ a: [1, 4, 5, 7], a_1: [2, null, 6, 8], a_2: [3, null, null, 9] });
});

test("too many columns are refused before they are read", async () => {
  await expect(read(`{${'"a": [1], '.repeat(2000)} cut short`, { maxColumns: 2 })).rejects.toThrow("maxColumns");
  const stored = '{"format": "ogive", "version": 1, "columns": [0, 0, 0]}';
  await expect(read(stored, { maxColumns: 2 })).rejects.toThrow("maxColumns");
});

test("warnings far into a file have their lines, in whatever order they come", async () => {
  const rows = Array.from({ length: 2000 }, (_, i) =>
    JSON.stringify({ a: i === 1900 ? "x" : i, b: i === 700 ? "x" : i }),
  );
  const { warnings, onWarning } = warningLog();
  await readJson(new Blob([rows.join("\n")]), { onWarning });
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/^Line 1901: .*"b" \(line 701\)/)]);
});
