import { dataFrame } from "@ogive/data-frame";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { encodeData, readData, readStata } from "../../src/index.ts";
import { described, fixture, typed, warningLog } from "../any-format/samples.ts";
import { inPieces } from "../labelled/frames.ts";

// The values are those in fixtures/stata/make.R and make.py.
const file = (name: string) => new Uint8Array(readFileSync(fixture(`stata/${name}.dta`)));
const times = (...texts: (string | null)[]) => texts.map((text) => text && new Date(text));

describe.each([113, 114, 115, 117, 118, 119])("release %i", (release) => {
  const bytes = file(`haven-${release}`);

  test("has its values, labels and missing values", async () => {
    const frame = await readData(bytes);
    expect(typed(frame)).toEqual({
      id: ["integer", 1, null, -2147483647, 2147483620],
      income: ["float64", 1200.5, null, null, -1e300],
      town: ["string", "Bern", null, "a town with a long name", " x"],
      born: ["date", ...times("1980-02-29", null, "1600-01-01", "1959-12-31")],
      seen: ["datetime", ...times("2020-01-02T03:04:05.5Z", null, "1959-12-31T23:59:59Z", "2000-01-01")],
      smokes: ["categorical", "No", "Yes", null, null],
      age: ["integer", 34, 90, null, 1],
    });
    expect(frame.title).toBe("Survey");
    expect(frame.col("smokes")).toMatchObject({ label: "Smokes?", levels: ["Yes", "No"] });
    expect(frame.col("age").valueLabels).toEqual(new Map([[90, "90 or older"]]));
    expect(described(await readStata(inPieces(bytes, 7)))).toEqual(described(frame));
  });

  test("keeps tagged missing values in categories, and says where it can't", async () => {
    const log = warningLog();
    const frame = await readStata(bytes, { userMissing: "keep", onWarning: log.onWarning });
    expect(frame.col("smokes").toArray()).toEqual(["No", "Yes", "Refused", ".c"]);
    expect(log.warnings).toMatchObject([{ code: "tagged-missing", message: expect.stringContaining('"income"') }]);
  });

  test("has its labels under a limit too", async () => {
    expect((await readStata(bytes, { columns: ["smokes"], limit: 1 })).toColumns()).toEqual({ smokes: ["No"] });
  });
});

test.each([114, 117, 118, 119])("release %i in big-endian order", async (release) => {
  const log = warningLog();
  const frame = await readStata(file(`pandas-${release}-big-endian`), { onWarning: log.onWarning });
  expect(typed(frame)).toEqual({
    tiny: ["integer", -127, 100, 1],
    small: ["integer", -32767, 32740, 258],
    wide: ["integer", 1, -2, 16909060],
    single: ["float32", Math.fround(0.1), null, -2],
    x: ["float64", 0.1, null, -2],
    size: ["categorical", "groß", "klein", null],
    essay: ["string", "é".repeat(100), null, "é".repeat(100)],
  });
  expect(frame.col("x").label).toBe("Größe");
  expect(log.codes()).toEqual(release < 118 ? ["encoding"] : []);
});

test("encoding is that of an old file", async () => {
  const frame = await readStata(file("pandas-114-big-endian"), { encoding: "windows-1251" });
  expect(frame.col("essay").get(0)).toBe("й".repeat(100));
});

test("text that a later Stata saved without converting it is read as Windows-1252", async () => {
  const bytes = Buffer.from(file("haven-118"));
  bytes.write("Bärn", bytes.indexOf("Bern"), "latin1");
  const { codes, onWarning } = warningLog();
  expect((await readStata(bytes, { onWarning })).col("town").get(0)).toBe("Bärn");
  expect(codes()).toEqual(["encoding"]);
});

test("release 110, which R's write.dta gives by default, is read, and older ones are explained", async () => {
  const bytes = file("foreign-110");
  expect((await readData(bytes)).toColumns()).toEqual({
    n: [1, null],
    x: [null, 0.5],
    f: ["b", "a"],
    s: ["one", "two"],
  });
  await expect(readData(bytes.with(0, 105))).rejects.toThrow("release 105");
});

test("every format of dates and times is known", async () => {
  expect(typed(await readStata(file("haven-dates")))).toEqual({
    week: ["date", ...times("2010-01-08", "1959-12-24")],
    month: ["date", ...times("2010-01-01", "1959-12-01")],
    quarter: ["date", ...times("1974-07-01", "1959-10-01")],
    half: ["date", ...times("2010-07-01", "1959-07-01")],
    year: ["float64", 2010, null],
    old: ["date", ...times("1960-01-02", null)],
    leap: ["datetime", ...times("2017-01-01", "2016-12-31T23:59:59Z")],
    clock: ["string", "10:10:10.5", null],
    hidden: ["datetime", ...times("1960-01-02T00:00:01Z", null)],
  });
});

test("a strL that is marked as binary and has a zero gives bytes", async () => {
  const bytes = Buffer.from(await encodeData(dataFrame({ blob: ["a".repeat(3000), null] }), "dta"));
  bytes[bytes.indexOf("GSO") + 15] = 129;
  const values = [Uint8Array.from(Buffer.from(`${"a".repeat(3000)}\0`)), null];
  expect(typed(await readStata(bytes))).toEqual({ blob: ["object", ...values] });
});

test("a count of rows that the file can't hold is refused, whether or not its size is known", async () => {
  const bytes = Buffer.from(file("haven-118"));
  bytes.writeUInt32LE(2e9, bytes.indexOf("<N>") + 3);
  for (const source of [bytes, inPieces(Uint8Array.from(bytes), 1000)])
    await expect(readStata(source)).rejects.toThrow("too short for its 2000000000 rows");
});
