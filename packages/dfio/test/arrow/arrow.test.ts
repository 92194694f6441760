import * as arrow from "@uwdata/flechette";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { unpackLz4Frame } from "../../src/binary/lz4.ts";
import { encodeData, readArrow } from "../../src/index.ts";
import { everyType, fixture, typed, warningLog } from "../any-format/samples.ts";

const rows = Array.from({ length: 40 }, (_, i) => i);

test.each(["polars-lz4.arrow", "polars-zstd.arrow", "polars.arrows"])("reads %s", async (name) => {
  expect(typed(await readArrow(fixture(`arrow/${name}`)))).toEqual({
    i: ["integer", ...rows.map((i) => (i % 4 ? i : null))],
    text: ["string", ...rows.map((i) => (i % 5 ? "é".repeat(i) : null))],
    group: ["categorical", ...rows.map((i) => ["b", "a", null][i % 3])],
    time: ["datetime", ...rows.map((i) => new Date(i))],
    list: ["list", ...rows.map((i) => [i, 0.5])],
  });
  expect(arrow.getCompressionCodec(arrow.CompressionType.ZSTD)).toBeNull();
});

const moment = new Date("1969-07-20T20:17:40Z");
const { SECOND, MILLISECOND, MICROSECOND, NANOSECOND } = arrow.TimeUnit;

test.each<[string, arrow.DataType, unknown[], string, unknown[]?]>([
  ["int8", arrow.int8(), [-128, 5], "integer"],
  ["uint32", arrow.uint32(), [2 ** 32 - 1, 0], "integer"],
  ["int64 that fits", arrow.int64(), [2 ** 53 - 1, -1], "integer"],
  ["int64 that does not", arrow.int64(), [2n ** 53n, -1n], "bigint"],
  ["float16", arrow.float16(), [1.5, -2], "float32"],
  ["decimal32", arrow.decimal32(5, 1), [5, -125], "float64", [0.5, -12.5]],
  ["decimal256", arrow.decimal256(50, 2), [0.25, -1234.5], "float64"],
  ["date64", arrow.dateMillisecond(), [new Date("1815-12-10"), new Date(0)], "date"],
  ...[SECOND, MILLISECOND, MICROSECOND, NANOSECOND].map((unit): [string, arrow.DataType, unknown[], string] => [
    `timestamp in unit ${unit}`,
    arrow.timestamp(unit, "Asia/Tokyo"),
    [moment, new Date(0)],
    "datetime",
  ]),
  ["time32", arrow.timeSecond(), [34_200, 0], "string", ["09:30:00", "00:00:00"]],
  ["time64", arrow.timeNanosecond(), [1_500_000_000, 10], "string", ["00:00:01.5", "00:00:00.00000001"]],
  ["large text", arrow.largeUtf8(), ["é", ""], "string"],
  ["fixed bytes", arrow.fixedSizeBinary(1), [Uint8Array.of(1), Uint8Array.of(2)], "object"],
  ["dictionary of numbers", arrow.dictionary(arrow.int16(), arrow.uint8()), [7, 7], "integer"],
  ["runs", arrow.runEndEncoded(arrow.int32(), arrow.utf8()), ["a", "a"], "string"],
  ["list of int64", arrow.list(arrow.int64()), [[1, null], []], "list"],
  [
    "fixed list",
    arrow.fixedSizeList(arrow.float64(), 2),
    [
      [1, 2],
      [3, 4],
    ],
    "list",
  ],
  [
    "struct",
    arrow.struct({ on: arrow.dateDay(), n: arrow.int8() }),
    [
      { on: new Date(0), n: null },
      { on: null, n: 1 },
    ],
    "object",
  ],
  ["map", arrow.map(arrow.utf8(), arrow.bool()), [new Map([["k", true]]), new Map()], "object", [{ k: true }, {}]],
  [
    "union",
    arrow.union(arrow.UnionMode.Dense, [arrow.float64(), arrow.utf8()], [0, 1], (value) =>
      Number(typeof value === "string"),
    ),
    [1.5, "x"],
    "object",
  ],
  [
    "interval",
    arrow.interval(arrow.IntervalUnit.YEAR_MONTH),
    [14, 0],
    "object",
    [14, 0].map((months) => ({ months, days: 0, milliseconds: 0 })),
  ],
  ["null", arrow.nullType(), [null, null], "float64"],
])("reads %s across batches", async (_, type, [first, second], expectedType, expected = [first, second]) => {
  const column = arrow.columnFromArray([first, null, second], type, { maxBatchRows: 2 });
  const bytes = arrow.tableToIPC(arrow.tableFromColumns({ x: column }), { format: "file" })!;
  expect(typed(await readArrow(bytes)).x).toEqual([expectedType, expected[0], null, expected[1]]);
});

test("a duration has its unit, and an ordered dictionary its order", async () => {
  const table = arrow.tableFromArrays(
    { wait: [5, 6], size: ["S", "L"] },
    { types: { wait: arrow.duration(MILLISECOND), size: arrow.dictionary(arrow.utf8(), arrow.int8(), true) } },
  );
  const frame = await readArrow(arrow.tableToIPC(table, { format: "file" })!);
  expect([frame.col("wait").unit, frame.col("size").levels, frame.col("size").ordered]).toEqual([
    "ms",
    ["S", "L"],
    true,
  ]);
});

test("another reader sees plain Arrow types in what we write", async () => {
  const table = arrow.tableFromIPC(await encodeData(everyType(), "arrow"), { useDate: true, useBigInt: true });
  for (const name of ["mass", "single", "2020", "big", "size", "day", "time"]) {
    expect([...table.getChild(name)]).toEqual(everyType().col(name).toArray());
  }
});

test("a stream that stops between batches gets a warning", async () => {
  const { codes, onWarning } = warningLog();
  await readArrow(readFileSync(fixture("arrow/polars.arrows")).subarray(0, -8), { onWarning });
  expect(codes()).toEqual(["no-end-mark"]);
});

test("an LZ4 block may repeat bytes from the block before it", () => {
  const header = [0x04, 0x22, 0x4d, 0x18, 0x40, 0x40, 0xc0];
  const stored = [2, 0, 0, 0x80, 97, 98];
  const repeating = [5, 0, 0, 0, 0x01, 2, 0, 0x10, 33];
  const frame = Uint8Array.from([...header, ...stored, ...repeating, 0, 0, 0, 0]);
  expect(new TextDecoder().decode(unpackLz4Frame(frame, 8))).toBe("abababa!");
  expect(() => unpackLz4Frame(frame, 6)).toThrow("longer than declared");
});
