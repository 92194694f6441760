import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readData, readRds } from "../../src/index.ts";
import { numberText } from "../../src/r/number-text.ts";
import { described, fixture, typed, warningLog } from "../any-format/samples.ts";

// The expected values are those in fixtures/r/make.R.
const r = (name: string) => fixture(`r/${name}`);
const SESSION = r("session.RData");
const at = (text: string) => new Date(text);

describe.each(["types", "types-2", "types-ascii", "types-hex", "types-native"])("%s.rds", (name) => {
  test("has each of R's types", async () => {
    const frame = await readData(new Uint8Array(readFileSync(r(`${name}.rds`))));
    expect(typed(frame)).toEqual({
      flag: ["boolean", true, null, false],
      count: ["integer", -2147483647, null, 3],
      mass: ["float64", 0.1, null, -Infinity],
      nan: ["float64", null, 5e-324, -1e300],
      text: ["string", 'a "b"\n\\ 😀', null, ""],
      latin: ["string", "café", "café", "NA"],
      kind: ["categorical", "b", null, "a"],
      size: ["categorical", "L", "S", null],
      day: ["date", at("1815-12-10"), null, at("2020-01-02")],
      time: ["datetime", at("2021-10-31T00:30:00.25Z"), at("2021-10-31T01:30:00.25Z"), null],
      wait: ["float64", 1.5, null, 3],
      clock: ["string", "09:30:00.25", null, "25:00:00"],
      // R's own text loses the bits of an integer64.
      big: /ascii|hex/.test(name) ? expect.anything() : ["bigint", 9007199254740993n, null, -5n],
      small: /ascii|hex/.test(name) ? expect.anything() : ["integer", -1, null, 7],
      sequence: ["integer", 3, 2, 1],
      real: ["float64", 4, 5, 6],
      deferred: ["string", "1e+05", null, "0.333333333333333"],
      counted: ["string", "99999", "100000", "100001"],
      wrapped: ["float64", 1, 2, 3],
      complex: ["object", { re: 1, im: 2 }, null, { re: 0, im: 0 }],
      byte: ["integer", 0, 1, 255],
      // The clocks of Paris showed 02:30 at both.
      fields: ["datetime", at("2021-10-31T00:30Z"), at("2021-10-31T01:30Z"), null],
    });
    expect(frame.title).toBe("Every type");
    expect(frame.col("mass")).toMatchObject({ label: "Größe", unit: "kg" });
    expect(frame.col("wait").unit).toBe("h");
    expect(frame.col("kind")).toMatchObject({ levels: ["c", "b", "a"], ordered: false });
    expect(frame.col("size").ordered).toBe(true);
  });
});

test.each(["types.rds", "types-ascii.rds"])("%s is the same when it arrives a byte at a time", async (name) => {
  async function* trickle() {
    for (const byte of gunzipSync(readFileSync(r(name)))) yield Uint8Array.of(byte);
  }
  expect(described(await readRds(trickle()))).toEqual(described(await readRds(r(name))));
});

test("lists are lists or objects, and matrices and frames give their columns", async () => {
  const { warnings, onWarning } = warningLog();
  const frame = await readRds(r("nested.rds"), { onWarning });
  expect(typed(frame)).toMatchObject({
    numbers: ["list", [1, 2], null, [0.5, null]],
    factors: ["list", ["a"], [], null],
    deep: ["list", [[1, 2], [3]], [], null],
    mixed: ["object", 1, "a", [true, false]],
    records: ["object", { a: 1, b: ["x"] }, { p: 1, q: 2 }, Uint8Array.of(7)],
    frames: [
      "object",
      [{ x: 1 }, { x: 2 }],
      [
        [1, 3],
        [2, 4],
      ],
      null,
    ],
    "m.u": ["integer", 1, 2, 3],
    "m.v": ["integer", 4, 5, 6],
    scaled: ["float64", -1, 0, 1],
    "address.city": ["string", "Oslo", "Rome", null],
    "period.day": ["float64", 1, 2, 3],
    month: ["float64", 2020, 2020.25, 2020.5],
  });
  expect(frame.col("factors").items!.levels).toEqual(["b", "a"]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('"frames" holds a function'),
    expect.stringContaining('"month" is of R\'s class yearqtr'),
  ]);
});

test("haven's labels and missing values follow valueLabels and userMissing", async () => {
  const frame = await readRds(r("labelled.rds"));
  expect(typed(frame)).toEqual({
    all: ["categorical", "No", "Yes", null],
    some: ["integer", 1, 5, 9],
    text: ["categorical", "Female", "Male", "Female"],
    declared: ["categorical", "Yes", null, null],
    tagged: ["categorical", "Yes", null, null],
  });
  expect(frame.col("all")).toMatchObject({ levels: ["Yes", "No"], label: "Smokes" });
  expect(frame.col("some").valueLabels).toEqual(new Map([[1, "Never"]]));
  expect(typed(await readRds(r("labelled.rds"), { valueLabels: "codes" })).all).toEqual(["float64", 2, 1, null]);
  expect(typed(await readRds(r("labelled.rds"), { userMissing: "keep" }))).toMatchObject({
    declared: ["float64", 1, 9, 7],
    tagged: ["categorical", "Yes", "Skipped", null],
  });
});

describe("a workspace with functions, environments and models", () => {
  const read = async (object: string) => typed(await readRds(SESSION, { object }));

  test("gives tibbles, data.tables and empty frames", async () => {
    expect(await read("grouped")).toEqual({ g: ["string", "a", "b"], x: ["integer", 1, 2] });
    expect(await read("table")).toEqual({ day: ["date", at("2020-01-02")], at: ["string", "09:30:00"] });
    expect(await read("empty")).toEqual({ x: ["float64"], g: ["categorical"] });
  });

  test("keeps row names, under a name of their own", async () => {
    expect((await read("cars")).rowname).toEqual(["string", "Mazda RX4", "Mazda RX4 Wag"]);
    expect(await read("picked")).toEqual({ rowname_1: ["integer", 3, 1], rowname: ["string", "c", "a"] });
  });

  test("has one value for a text in two encodings", async () => {
    const many = await readRds(SESSION, { object: "many" });
    expect(many.count("id").toRows()).toEqual([
      { id: "é1", count: 701 },
      { id: "é2", count: 699 },
      { id: "é3", count: 700 },
    ]);
  });

  test("warns of clock times with no zone, unless timeZone gives it", async () => {
    const { codes, onWarning } = warningLog();
    expect((await readRds(SESSION, { object: "local", onWarning })).col("at").get(0)).toEqual(at("2020-01-02T03:00Z"));
    const inTokyo = await readRds(SESSION, { object: "local", onWarning, timeZone: "Asia/Tokyo" });
    expect(inTokyo.col("at").get(0)).toEqual(at("2020-01-01T18:00Z"));
    expect(codes()).toEqual(["unknown-zone"]);
  });

  test("needs object unless it has one frame", async () => {
    await expect(readRds(SESSION)).rejects.toThrow('7 data frames: "cars", "picked"');
    await expect(read("car")).rejects.toThrow('Did you mean "cars"?');
    await expect(read("fit")).rejects.toThrow('"fit" is an object of class glm, not a data frame');
    await expect(read("adder")).rejects.toThrow('"adder" is a function');
    expect((await readData(r("ascii.rda"))).names).toEqual(["rowname", "mpg", "cyl"]);
  });
});

test("object chooses from a list of frames, and a model is not taken for its frame", async () => {
  expect((await readRds(r("list.rds"), { object: "train" })).col("mpg").toArray()).toEqual([21, 21]);
  await expect(readRds(r("fit.rds"))).rejects.toThrow("an object of class lm, not a data frame");
  await expect(readRds(r("types.rds"), { object: "types" })).rejects.toThrow("Leave out object");
});

test("unmarked text that is not UTF-8 gets a warning, unless its encoding is given", async () => {
  const { codes, onWarning } = warningLog();
  expect((await readRds(r("unmarked.rds"), { onWarning })).col("x").get(0)).toBe("café");
  expect((await readRds(r("unmarked.rds"), { onWarning, encoding: "windows-1251" })).col("x").get(0)).toBe("cafй");
  expect(codes()).toEqual(["encoding"]);
});

test("the options of every reader apply", async () => {
  const frame = await readRds(r("types.rds"), { columns: ["kind", 1], types: { count: "float64" }, limit: 1 });
  expect(typed(frame)).toEqual({ kind: ["categorical", "b"], count: ["float64", -2147483647] });
  await expect(readRds(r("types.rds"), { maxColumns: 3 })).rejects.toThrow("Raise maxColumns");
  await expect(readRds(Uint8Array.of(97, 44, 98))).rejects.toThrow("not a file that R's saveRDS or save wrote");
});

// From as.character in R 4.2, under options(scipen).
test.each([
  [100000.5, 0, "100000.5"],
  [123456789012345680, 0, "123456789012345680"],
  [1e-4, 0, "1e-04"],
  [-0.0001234, 0, "-0.0001234"],
  [0.1 + 0.2, 0, "0.3"],
  [0, 0, "0"],
  [1e15, 0, "1e+15"],
  [1e15, 20, "1000000000000000"],
  [-Infinity, 0, "-Inf"],
])("the deferred text of %d at scipen %d is %s", (value, scipen, text) => {
  expect(numberText(value, scipen)).toBe(text);
});

test("a CSV file of numbers under the name A is not taken for R's text", async () => {
  expect((await readData(new TextEncoder().encode("A\n3\n262658\n7\n"))).col("A").toArray()).toEqual([3, 262658, 7]);
});
