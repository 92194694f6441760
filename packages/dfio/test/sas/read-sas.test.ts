import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readData, readSas, writeData } from "../../src/index.ts";
import { timeKindOf } from "../../src/sas/time-formats.ts";
import { testDamage, unwrapped } from "../any-format/damaging.ts";
import { fixture, typed, warningLog } from "../any-format/samples.ts";

// The expected values are those in make.R and make.c, in fixtures/sas.
const sas = (name: string) => fixture(`sas/${name}`);
const ANSWERS = sas("answers-64.sas7bdat.gz");

test.each(["visits.sas7bdat.gz", "visits-5.xpt", "visits-8.xpt"])(
  "%s has its numbers, times and labels",
  async (name) => {
    const frame = await readData(new Blob([readFileSync(sas(name))]));
    expect(typed(frame)).toEqual({
      name: ["string", "Åsa", null, " Bo"],
      mass: ["float64", 0.1, null, -1000.3],
      huge: ["float64", 1e60, 0, 2 ** -200],
      day: ["date", new Date("1583-01-01"), null, new Date("2018-05-06")],
      at: ["datetime", new Date("1959-12-31T23:59:59Z"), null, new Date("2018-05-06T10:10:10.25Z")],
      clock: ["string", "23:10:10", null, "00:00:00"],
    });
    expect(frame.col("name").label).toBe("Given name");
    const part = await readSas(sas(name), { columns: ["mass"], limit: 1 });
    expect(part.toRows()).toEqual([{ mass: 0.1 }]);
  },
);

test.each([32, 64])("compressed rows of %d bits are read over several pages", async (bits) => {
  const rows = Array.from({ length: 300 }, (_, id) => ({ id, smokes: [1, 2, null][id % 3], sex: id % 2 ? "f" : "m" }));
  expect((await readSas(sas(`answers-${bits}.sas7bdat.gz`))).toRows()).toEqual(rows);
});

test("a catalogue labels numbers and text", async () => {
  const catalog = sas("yes-no.sas7bcat.gz");
  const read = async (options: object) => (await readSas(ANSWERS, { catalog, limit: 3, ...options })).col("smokes");
  expect((await read({})).toArray()).toEqual(["Yes", "No", null]);
  expect((await read({ userMissing: "keep" })).levels).toEqual(["Yes", "No", ".r"]);
  const codes = await read({ valueLabels: "codes" });
  expect([codes.toArray(), codes.valueLabels!.get(2)]).toEqual([[1, 2, null], "No"]);
  const texts = await readData(ANSWERS, { catalog: sas("sex.sas7bcat.gz"), limit: 2 });
  expect(texts.col("sex").toArray()).toEqual(["Male", "Female"]);
});

test("a catalogue labels negative numbers and special missing values", async () => {
  const relabelled = async (stored: string) => {
    const catalog = Buffer.from(await unwrapped(sas("yes-no.sas7bcat.gz")));
    // In place of the 2 that means No.
    catalog.write(stored, catalog.indexOf(Buffer.from("c000000000000000", "hex")), "hex");
    return (await readSas(ANSWERS, { catalog, userMissing: "keep", onWarning() {}, limit: 3, types })).col("smokes");
  };
  const types = { smokes: "categorical" } as const;
  expect((await relabelled("3fe3ffffffffffff")).levels).toEqual(["No", "Yes", "2", ".r"]);
  expect((await relabelled("000013ffffffffff")).toArray()).toEqual(["Yes", "2", "No"]);
});

/** Reads with a catalogue whose format has new bytes, in hexadecimal, from byte 22 of each of its two entries on. */
async function withEntries(name: string, column: string, keys: readonly string[]) {
  const whole = Buffer.from(await unwrapped(sas(name)));
  // The format's size, and its entries of 30 bytes, as ReadStat writes them.
  const [sizeAt, first] = [0x3416, 0x348a];
  const entries = keys.map((key, i) => {
    const entry = Buffer.concat([whole.subarray(first + 30 * i, first + 30 * i + 22), Buffer.from(key, "hex")]);
    if (column === "sex") entry.fill(0, 14, 22);
    entry.writeUInt16LE(entry.length - 6, 2);
    return entry;
  });
  const catalog = Buffer.concat([whole.subarray(0, first), ...entries, whole.subarray(first + 60)]);
  catalog.writeUInt16LE(whole.readUInt16LE(sizeAt) + catalog.length - whole.length, sizeAt);
  const { codes, onWarning } = warningLog();
  const read = (await readSas(ANSWERS, { catalog, limit: 2, onWarning })).col(column);
  return [read.toArray(), read.valueLabels, codes()];
}

const [ONE, TWO, TEN, LOW] = ["bff0", "c000", "c024", "0010"].map((key) => key.padEnd(16, "0")) as Keys;
type Keys = [string, string, string, string];

test.each([
  ["an end after a start", [TWO + TEN, ONE + ONE]],
  ["a start that comes twice", [ONE, ONE]],
  ["no lower end", [TWO, LOW]],
  ["a run of special missing values", ["000002ffffffffff00001bffffffffff", ONE + ONE]],
])("a format with %s has ranges, and labels nothing", async (_, keys) => {
  expect(await withEntries("yes-no.sas7bcat.gz", "smokes", keys)).toEqual([[1, 2], null, ["format-ranges"]]);
});

test.each([
  ["the value again", [TWO + TWO, ONE + ONE]],
  ["unused bytes", [TWO + "93de367f00000000", ONE + "00".repeat(16)]],
])("a value that is followed by %s is no range", async (_, keys) => {
  expect(await withEntries("yes-no.sas7bcat.gz", "smokes", keys)).toEqual([["Yes", "No"], null, []]);
});

test("a format of text may have ranges too", async () => {
  const key = (...texts: string[]) => Buffer.from(texts.map((text) => text.padEnd(16)).join("")).toString("hex");
  const read = (...keys: string[]) => withEntries("sex.sas7bcat.gz", "sex", keys);
  expect(await read(key("f", "l"), key("m", "m"))).toEqual([["m", "f"], null, ["format-ranges"]]);
  expect(await read(key("f", ""), key("m", ""))).toEqual([["Male", "Female"], null, []]);
});

test("a catalogue that labels nothing gets a warning", async () => {
  const { codes, onWarning } = warningLog();
  await readSas(sas("visits-5.xpt"), { catalog: sas("sex.sas7bcat.gz"), onWarning });
  expect(codes()).toEqual(["unused-catalog"]);
});

test("version 8 has long names and labels, and filler is not taken for rows", async () => {
  const long = (await readSas(sas("long-8.xpt"))).col("a_name_of_more_than_eight");
  expect([long.toArray(), long.label]).toEqual([[1, 2, 3], "Long label. ".repeat(5).trim()]);
  expect((await readSas(sas("short-5.xpt"))).col("X").toArray()).toEqual([1, 2, 3]);
});

test("member chooses among a transport file's data sets", async () => {
  // A library's own heading is its first three records.
  const both = Buffer.concat([readFileSync(sas("short-5.xpt")), readFileSync(sas("visits-5.xpt")).subarray(240)]);
  await expect(readSas(both)).rejects.toThrow('2 data sets: "SHORT", "VISITS". Choose one with the option member.');
  await expect(readSas(both, { member: "VISIT" })).rejects.toThrow('Did you mean "VISITS"?');
  expect((await readSas(both, { member: "short" })).col("X").toArray()).toEqual([1, 2, 3]);
  expect(await readSas(both, { member: "VISITS" })).toMatchObject({ nrow: 3, title: "Visits" });
});

test("other files are named for what they are", async () => {
  const cport = Buffer.from("**COMPRESSED** ".repeat(5) + "*****LIB CONTROL");
  await expect(readData(cport)).rejects.toThrow("PROC CIMPORT");
  await expect(readData(sas("sex.sas7bcat.gz"))).rejects.toThrow("Pass it as catalog");
  await expect(readSas(ANSWERS, { catalog: ANSWERS })).rejects.toThrow("not a SAS catalogue");
  await expect(readSas(Buffer.from("a,b"))).rejects.toThrow("not a SAS data set");
  await expect(writeData(await readSas(ANSWERS), "x.sas7bdat")).rejects.toThrow("can be read, but not written");
});

test.each([
  ["date", "DATE YYMMDD MMDDYYS E8601DA IS8601DA MONYY WEEKDATE YYQ JULIAN NLDATEW EURDFDE YEAR"],
  ["datetime", "DATETIME DATEAMPM E8601DT E8601DN B8601DZ DTDATE NLDATM EURDFDT"],
  ["time", "TIME TIMEAMPM HHMM TOD E8601TM MMSS"],
  [undefined, "BEST DOLLAR COMMA Z DAYS DATEF TIMEPT YEARGRP"],
])("the formats of kind %s are known by their whole name", (kind, formats) => {
  expect(formats.split(" ").filter((format) => timeKindOf(format) !== kind)).toEqual([]);
});

for (const name of ["answers-32.sas7bdat.gz", "visits-5.xpt", "long-8.xpt"])
  testDamage(name, () => unwrapped(sas(name)), readSas);

const answers = await unwrapped(ANSWERS);
testDamage(
  "a catalogue",
  () => unwrapped(sas("yes-no.sas7bcat.gz")),
  (catalog, options) => readSas(answers, { ...options, catalog }),
);
