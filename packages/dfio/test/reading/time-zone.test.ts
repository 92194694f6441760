import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { DuckDBInstance } from "@duckdb/node-api";
import { tableFromArrays, tableToIPC, timestamp, TimeUnit } from "@uwdata/flechette";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { encodeData, parseCsv, readCsvBatches, readData } from "../../src/index.ts";
import { plainColumns, read, readCells } from "../csv/reading.ts";

// Paris is at +01:00 in winter and +02:00 in summer. In 2024 its clocks changed at 01:00 UTC on 31 March and 27 October.
const PARIS = { timeZone: "Europe/Paris" };
const NINE = "2024-07-01T09:00:00.000Z";
const SEVEN = "2024-07-01T07:00:00.000Z";

test.each([
  ["2024-07-01 09:00", SEVEN],
  ["2024-01-01 09:00", "2024-01-01T08:00:00.000Z"],
  ["1 Jul 2024 9:00 AM", SEVEN],
  ["20240701T090000", SEVEN],
  ["Mon Jul 1 09:00:00 2024", SEVEN],
  ["2024-07-01T09:00Z", NINE],
  ["2024-07-01 09:00:00.000+00:00", NINE],
  ["2024-07-01 11:00 +0200", NINE],
  ["1 Jul 2024 9:00 AM GMT", NINE],
  ["20240701T090000Z", NINE],
  ["Mon Jul 1 09:00:00 UTC 2024", NINE],
  ["2024-07-01", "2024-07-01"],
])("%s in Paris is %s", (cell, expected) => {
  expect(readCells([cell], PARIS)).toMatchObject({ values: [expected], codes: [] });
});

test("a day among times starts at its local midnight, and a time's date is the day that was typed", () => {
  const cells = ["2024-07-01", "2024-07-01 00:30"];
  expect(readCells(cells, PARIS).values).toEqual(["2024-06-30T22:00:00.000Z", "2024-06-30T22:30:00.000Z"]);
  expect(readCells(cells, { ...PARIS, types: { v: "date" } }).values).toEqual(["2024-07-01", "2024-07-01"]);
});

test("microseconds are kept", () => {
  const shifted = parseCsv("t\n2024-07-01 09:00:00.123457\n", PARIS);
  expect(shifted.equals(parseCsv("t\n2024-07-01 07:00:00.123457\n"))).toBe(true);
});

test("a time that the clocks skip or repeat gets a warning, and the times beside it none", () => {
  const { columns, messages } = read("t\n2024-03-31 02:30\n2024-10-27 02:30\n", PARIS);
  expect(columns.t).toEqual(["2024-03-31T01:30:00.000Z", "2024-10-27T00:30:00.000Z"]);
  expect(messages).toMatch(/^Line 2: .*2024-03-31 02:30:00, .* skipped.*\nLine 3: .* twice/);
  const clear = ["2024-03-31 01:59", "2024-03-31 03:00", "2024-10-27 01:59", "2024-10-27 03:00", "2024-10-27 02:30+01"];
  expect(readCells(clear, PARIS).codes).toEqual([]);
});

test.each(["2024-07-01T09:00Z", "2024-07-01 09:00+00:00"])("far down a long column, %s keeps its zone", (cell) => {
  const { values } = readCells([...Array<string>(20_000).fill("2024-07-01 09:00"), cell, "2024-07-01 09:00"], PARIS);
  expect([values[0], ...values.slice(-2)]).toEqual([SEVEN, NINE, SEVEN]);
});

test("every batch is in the zone", async () => {
  const times = [];
  const source = new Blob([`t\n${"2024-07-01 09:00\n".repeat(3)}`]);
  for await (const batch of readCsvBatches(source, { ...PARIS, batchSize: 1 })) times.push(plainColumns(batch).t![0]);
  expect(times).toEqual([SEVEN, SEVEN, SEVEN]);
});

test("the cells of a workbook and the texts of JSON are in the zone, but a count from 1970 is not", async () => {
  const frame = dataFrame({ t: [new Date(NINE)], d: [new Date("2024-07-01")] });
  expect(plainColumns(await readData(await encodeData(frame, "xlsx"), PARIS))).toEqual({
    t: [SEVEN],
    d: ["2024-07-01"],
  });
  const json = new Blob([JSON.stringify({ t: ["2024-07-01 09:00", NINE], n: [Date.parse(NINE), null] })]);
  const read = await readData(json, { ...PARIS, format: "json", types: { n: "datetime" } });
  expect(plainColumns(read as DataFrame)).toEqual({ t: [SEVEN, NINE], n: [NINE, null] });
});

test("only the timestamps of Parquet and Arrow that have no zone are in it", async () => {
  const path = join(mkdtempSync(join(tmpdir(), "ogive-")), "times.parquet");
  const db = await (await DuckDBInstance.create()).connect();
  await db.run(`COPY (SELECT TIMESTAMP '2024-07-01 09:00' a, TIMESTAMPTZ '2024-07-01 09:00:00+00' b) TO '${path}'`);
  const types = { a: timestamp(TimeUnit.MILLISECOND), b: timestamp(TimeUnit.MILLISECOND, "UTC") };
  const arrow = tableToIPC(tableFromArrays({ a: [new Date(NINE)], b: [new Date(NINE)] }, { types }), {
    format: "file",
  })!;
  for (const source of [path, arrow])
    expect(plainColumns(await readData(source, PARIS))).toEqual({ a: [SEVEN], b: [NINE] });
});

test.each([
  ["sav", SEVEN],
  ["dta", SEVEN],
  ["rds", NINE],
] as const)("9 o'clock in a .%s file is %s", async (format, expected) => {
  const bytes = await encodeData(dataFrame({ t: [new Date(NINE)], d: [new Date("2024-07-01")] }), format);
  expect(plainColumns(await readData(bytes, PARIS))).toEqual({ t: [expected], d: ["2024-07-01"] });
});

test("an unknown zone is an error", () => {
  expect(() => parseCsv("x\n1\n", { timeZone: "Paris" })).toThrow("Unknown timeZone");
});
