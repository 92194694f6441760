import { column, dataFrame, fromJSON, type DataFrame } from "@ogive/data-frame";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodeData, parseCsv, readData, readJson, type Format } from "../../src/index.ts";
import { runs } from "../csv/reading.ts";
import { everyTag } from "./samples.ts";

const frameOf = (values: unknown[]): DataFrame => dataFrame({ v: column(values, { type: "object" }) });
const nestedIn = (levels: number, value: unknown): unknown => (levels === 0 ? value : [nestedIn(levels - 1, value)]);

const anything = fc.anything({
  key: fc.oneof(fc.string({ maxLength: 2 }), fc.constantFrom("$date", "$object", "$map", "__proto__", "toJSON")),
  values: [fc.constant(null), fc.boolean(), fc.double(), fc.maxSafeInteger(), fc.string(), fc.json({ maxDepth: 1 })],
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  maxKeys: 2,
});

const through = (format: Format) => async (frame: DataFrame) =>
  readData(await encodeData(frame, format), format === "csv" ? { format, header: true, types: { v: "object" } } : {});

describe.each<[string, (frame: DataFrame) => Promise<DataFrame>]>([
  ["Parquet", through("parquet")],
  ["Arrow", through("arrow")],
  [".ogive.json", through("ogive.json")],
  ["CSV", through("csv")],
  ["fromJSON", async (frame) => fromJSON(await Promise.resolve(JSON.stringify(frame)))],
  ["JSON.stringify and readJson", async (frame) => readJson(new Blob([JSON.stringify(frame)]))],
])("an object column through %s", (_, roundTrip) => {
  test("keeps what JSON has no word for, and text that looks like JSON", async () => {
    const values = [everyTag(), Infinity, 2n ** 64n, new Date(5), Uint8Array.of(1), "12", "null", '"a"', "NA", "", "a"];
    const back = await roundTrip(frameOf(values));
    expect(back.col("v").toArray()).toStrictEqual(values);
    expect(back.equals(frameOf(values))).toBe(true);
  });

  test("keeps random values", async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(anything, { minLength: 1 }), async (values) => {
        expect((await roundTrip(frameOf(values))).col("v").toArray()).toEqual(frameOf(values).col("v").toArray());
      }),
      runs(40),
    );
  });

  test("gives null for undefined", async () => {
    expect((await roundTrip(frameOf([{ a: undefined }, [undefined]]))).col("v").toArray()).toEqual([
      { a: null },
      [null],
    ]);
  });

  test("is read back at the deepest that it is written", async () => {
    expect((await roundTrip(frameOf([nestedIn(195, 1n)]))).col("v").get(0)).toEqual(nestedIn(195, 1n));
    await expect(roundTrip(frameOf([nestedIn(196, 1n)]))).rejects.toThrow("more than 196 levels");
  });

  test.each([
    ["a function", () => 1],
    ["a RegExp", /a/],
    ["Symbol(s)", Symbol("s")],
    ["a DataFrame", dataFrame({ a: [1] })],
  ])("refuses %s", async (what, value) => {
    await expect(roundTrip(frameOf([{ inner: value }]))).rejects.toThrow(`Column "v": Cannot store ${what}`);
  });
});

test.each(['{"$date":"soon"}', '{"$bigint":"1.5"}', '{"$bytes":"é"}', '{"$map":[1]}', '{"$Int8Array":[300]}'])(
  "the malformed tag %s is an error",
  async (value) => {
    const text = `{"format":"ogive","version":1,"columns":[{"name":"v","type":"object","values":[${value}]}]}`;
    await expect(readJson(new Blob([text]))).rejects.toThrow(/Column "v": The content of .* is malformed/);
  },
);

test("JSON that is no stored frame has no tags", async () => {
  expect((await readJson(new Blob(['[{"v": {"$bigint": "1"}}]']))).col("v").get(0)).toEqual({ $bigint: "1" });
});

test("JSON in a CSV cell keeps every digit of an integer", () => {
  const text = 'v\n[9007199254740993 ,0.12345678901234568]\n{"a\\"9007199254740993":1}';
  expect(
    parseCsv(text, { delimiter: "", quote: "", types: { v: "object" } })
      .col("v")
      .toArray(),
  ).toEqual([[9007199254740993n, 0.12345678901234568], { 'a"9007199254740993': 1 }]);
});
