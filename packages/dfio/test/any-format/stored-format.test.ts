import { column, dataFrame, type DataFrame } from "@ogive/data-frame";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodeData, ParseError, readData, type Format } from "../../src/index.ts";
import { described, everyType, fixture, listsAndCodes, warningLog } from "./samples.ts";

function replaced(bytes: Uint8Array, from: string, to: string): Uint8Array {
  return Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll(from, to), "latin1");
}

const maybe = <T>(values: fc.Arbitrary<T>, length: number) =>
  fc.array(fc.option(values), { minLength: length, maxLength: length });

const frames = fc.nat(20).chain((length) =>
  fc
    .record({
      float64: maybe(fc.double(), length),
      float32: maybe(fc.float(), length),
      integer: maybe(fc.oneof(fc.integer(), fc.maxSafeInteger()), length),
      bigint: maybe(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), length),
      boolean: maybe(fc.boolean(), length),
      string: maybe(fc.string({ unit: "binary" }), length),
      categorical: maybe(fc.string({ maxLength: 1 }), length),
      date: maybe(fc.date(), length),
      datetime: maybe(fc.date(), length),
    })
    .map((columns) =>
      dataFrame(
        Object.fromEntries(
          Object.entries(columns).map(([type, values]) => [type, column<unknown>(values, { type: type as "object" })]),
        ),
      ),
    ),
);

describe.each<Format>(["parquet", "arrow", "ogive.json"])("%s", (format) => {
  const roundTrip = async (frame: Parameters<typeof described>[0]) =>
    described(await readData(await encodeData(frame, format)));

  // These files were written by the first release. Never write them again: every later release must open them whole.
  test("a file of version 1 opens whole", async () => {
    expect(described(await readData(fixture(`version-1/every-type.${format}`)))).toEqual(described(everyType()));
  });

  test("a file of version 2 opens whole", async () => {
    const frame = await readData(fixture(`version-2/lists-and-codes.${format}`));
    expect(described(frame)).toEqual(described(listsAndCodes()));
    expect(frame.equals(listsAndCodes())).toBe(true);
  });

  test("only a frame that needs version 2 is written in it", async () => {
    const versionOf = async (frame: DataFrame) =>
      /"version": ?(\d)/.exec(Buffer.from(await encodeData(frame, format)).toString("latin1"))![1];
    const frames = [everyType(), listsAndCodes().select("answer"), listsAndCodes().select("flags")];
    expect(await Promise.all(frames.map(versionOf))).toEqual(["1", "2", "2"]);
  });

  test.each([
    ["every type", everyType()],
    ["no rows", everyType().head(0)],
    ["only missing values", everyType().slice(1, 2)],
    ["lists and value labels", listsAndCodes()],
    ["lists but no rows", listsAndCodes().head(0)],
    ["only missing lists", listsAndCodes().slice(1, 2)],
    ["only empty lists", listsAndCodes().slice(2, 3)],
    ["a blank name", dataFrame({ "": [1] })],
    ["an empty title", dataFrame({ a: [1] }, { title: "" })],
    ["rows but no columns", everyType().select()],
    ["no columns", dataFrame({})],
  ])("a frame with %s comes back as it was", async (_, frame) => {
    expect(await roundTrip(frame)).toEqual(described(frame));
  });

  test("random frames come back as they were", async () => {
    await fc.assert(
      fc.asyncProperty(frames, async (frame) => void expect(await roundTrip(frame)).toEqual(described(frame))),
      { seed: 9, numRuns: 40 },
    );
  });

  test("a frame of several batches comes back, whole and in part", async () => {
    const rows = Array.from({ length: 140_000 }, (_, i) => i);
    const frame = dataFrame({
      i: rows,
      g: column(
        rows.map((i) => (i % 7 ? `g${Math.floor(i / 50_000)}` : null)),
        { type: "categorical" },
      ),
      l: column(
        rows.map((i) => (i % 5 ? Array<string>(i % 3).fill(`l${Math.floor(i / 50_000)}`) : null)),
        { items: "categorical" },
      ),
    });
    const bytes = await encodeData(frame, format);
    expect((await readData(bytes)).equals(frame)).toBe(true);
    expect((await readData(bytes, { limit: 70_000, columns: ["g"] })).equals(frame.select("g").head(70_000))).toBe(
      true,
    );
  });

  test("columns, types, schema and limit apply", async () => {
    const bytes = await encodeData(everyType(), format);
    const chosen = await readData(bytes, { schema: { kind: "string", "2020": "float64" }, limit: 2 });
    expect([chosen.toColumns(), chosen.col("2020").unit, chosen.col("kind").type]).toEqual([
      { kind: ["b", null], 2020: [1, null] },
      "m",
      "string",
    ]);
    expect((await readData(bytes, { limit: 0 })).col("size").levels).toEqual(["S", "M", "L"]);
    await expect(readData(bytes, { columns: ["mas"] })).rejects.toThrow('Did you mean "mass"?');
    await expect(readData(bytes, { types: { mass: "integer" } })).rejects.toThrow("61.5 is not a whole number");
  });

  test("a file of a newer version is refused by name", async () => {
    const bytes = replaced(
      replaced(await encodeData(everyType(), format), '"version":1', '"version":7'),
      '"version": 1',
      '"version": 7',
    );
    const reading = readData(new File([bytes as BlobPart], "later"));
    await expect(reading).rejects.toThrow(/^later: .*version 7.*Upgrade Ogive/);
    await expect(reading).rejects.toBeInstanceOf(ParseError);
  });
});

describe.each<Format>(["parquet", "arrow"])("%s notes", (format) => {
  test("bytes stay bytes, even when they could be text", async () => {
    const frame = dataFrame({ b: column([Uint8Array.of(65), null, new Uint8Array(0)], { type: "object" }) });
    expect(described(await readData(await encodeData(frame, format)))).toEqual(described(frame));
  });

  test("notes that no longer fit never change a value", async () => {
    const stale = replaced(await encodeData(everyType(), format), '["S","M","L"]', '["S","M","X"]');
    const size = (await readData(stale)).col("size");
    expect([size.toArray(), size.levels, size.ordered]).toEqual([["L", null, "S", "L"], ["S", "M", "X", "L"], false]);
  });

  test("damaged notes are left out with a warning", async () => {
    const { codes, onWarning } = warningLog();
    const frame = await readData(replaced(await encodeData(everyType(), format), '"columns":[', '"columns":{'), {
      onWarning,
    });
    expect([frame.col("mass").get(0), frame.col("mass").unit, codes()]).toEqual([61.5, null, ["damaged-metadata"]]);
  });
});
