import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { encodeData, ParseError, readData, readSpss } from "../../src/index.ts";
import { described, fixture, typed, warningLog } from "../any-format/samples.ts";
import { inPieces, manyRows } from "../labelled/frames.ts";
import { bigEndianFile } from "./big-endian.ts";

// The values are those in fixtures/spss/make.R and make.sps.
const file = (name: string) => new Uint8Array(readFileSync(fixture(`spss/${name}`)));
const times = (...texts: (string | null)[]) => texts.map((text) => text && new Date(text));

describe.each(["haven-none.sav", "haven-byte.sav", "haven.zsav"])("%s", (name) => {
  test("has its values, labels and missing values", async () => {
    const frame = await readData(fixture(`spss/${name}`));
    expect(typed(frame)).toEqual({
      id: ["integer", 1, 2, 3, 4, 5],
      household_income_2020: ["float64", 1200.5, null, -3, 1e10, 0.1],
      town: ["string", "Zürich", "", "東京", "a town with a long name", " x"],
      essay: ["string", "é".repeat(400), "short", "", `${"x".repeat(254)}é${"y".repeat(300)}`, "z"],
      born: ["date", ...times("1980-02-29", null, "1600-01-01", "1970-01-01", "2024-12-31")],
      seen: [
        "datetime",
        ...times("2020-01-02T03:04:05.5Z", null, "1969-12-31T23:59:59Z", "2000-01-01", "2000-01-01T00:00:01Z"),
      ],
      woke: ["string", "00:00:00", "07:00:00.25", null, "23:59:59", "25:00:00"],
      smokes: ["categorical", "No", "Yes", null, null, "Yes"],
      age: ["integer", 34, 90, null, null, null],
      sex: ["categorical", "Male", "Female", null, "Female", "Male"],
    });
    expect(frame.col("smokes")).toMatchObject({ label: "Raucht?", levels: ["Yes", "Sometimes", "No"] });
    expect(frame.col("age").valueLabels).toEqual(new Map([[90, "90 or older"]]));
  });

  test.each([1, 7, 100])("is the same in pieces of %i bytes", async (size) => {
    expect(described(await readSpss(inPieces(file(name), size)))).toEqual(described(await readSpss(file(name))));
  });
});

test("the options keep codes and declared missing values", async () => {
  const columns = ["smokes", "age", "sex"];
  expect((await readSpss(file("haven.zsav"), { columns, userMissing: "keep" })).toColumns()).toEqual({
    smokes: ["No", "Yes", "Refused", null, "Yes"],
    age: [34, 90, -1, -8, 999],
    sex: ["m", "f", "?", "f", "m"],
  });
  const codes = await readSpss(file("haven.zsav"), { columns, valueLabels: "codes", limit: 3 });
  expect(codes.toColumns()).toEqual({ smokes: [5, 1, null], age: [34, 90, null], sex: ["m", "f", null] });
  const declared = await readSpss(file("haven.zsav"), { schema: { age: "categorical", smokes: "float64" }, limit: 2 });
  expect(typed(declared)).toEqual({ age: ["categorical", "34", "90 or older"], smokes: ["float64", 5, 1] });
  await expect(readSpss(file("haven.zsav"), { valueLabels: "code" as "codes" })).rejects.toThrow("valueLabels");
});

test("every format of dates and times is known", async () => {
  const frame = await readSpss(file("pspp-formats.sav"));
  const day = new Date("2018-05-06");
  expect(frame.row(0)).toEqual({
    ...{ date: day, adate: day, edate: day, jdate: day, sdate: day },
    ...{ qyr: new Date("2018-04-01"), moyr: new Date("2018-05-01"), wkyr: new Date("2018-01-08") },
    ...{ datetime: new Date("2018-05-06T10:10:10.25Z"), ymdhms: new Date("2018-05-06T10:10:10Z") },
    ...{ time: "-01:30:00.5", dtime: "49:00:00", mtime: "01:30:30" },
    ...{ wkday: 2, month: 5, pct: 12.5, code: 123456789012345 },
  });
  expect(frame.col("code").type).toBe("integer");
  expect(new Set(Object.values(frame.row(1)))).toEqual(new Set([null]));
});

test("a declared encoding, the labels and missing values of a long text, and a weight", async () => {
  const log = warningLog();
  const frame = await readSpss(file("pspp-1251.sav"), { onWarning: log.onWarning });
  expect(frame.toColumns()).toEqual({
    город: ["Москва", "Тверь", "Омск"],
    region: ["Северо-восток", null, null],
    вес: [1.5, 2, 1],
  });
  expect([frame.title, frame.col("город").label]).toEqual(["Опрос", "Где живёте"]);
  expect(log.warnings).toMatchObject([{ code: "weighted-rows", message: expect.stringContaining('"вес"') }]);
  await expect(readSpss(file("pspp-1251.sav"), { encoding: "utf-8" })).rejects.toThrow(/not valid utf-8.*encoding/);
});

describe.each([false, true])("big-endian, compressed: %s", (compressed) => {
  const expected = { X: [1.5, null, -3], Q: ["Yes", null, "No"], S: ["café", "", "b"] };
  const encoding = "latin1";

  test.each([3, -1])("with %i for the count of rows", async (rows) => {
    expect((await readSpss(bigEndianFile({ compressed, rows }), { encoding })).toColumns()).toEqual(expected);
  });

  test("a wrong count of rows is noticed", async () => {
    await expect(readSpss(bigEndianFile({ compressed, rows: 2 ** 31 - 1 }))).rejects.toThrow("ends after 3 whole rows");
    await expect(readSpss(bigEndianFile({ compressed, rows: -1 }).slice(0, -3))).rejects.toThrow("cut short");
    const log = warningLog();
    expect((await readSpss(bigEndianFile({ compressed, rows: 2 }), { encoding, onWarning: log.onWarning })).nrow).toBe(
      2,
    );
    expect(log.codes()).toEqual(["extra-rows"]);
  });
});

test("the limit on the unpacked size covers a .zsav file, and its checksums are verified", async () => {
  const bytes = await encodeData(manyRows(5000), "zsav");
  await expect(readSpss(bytes, { columns: [], maxDecompressedBytes: 50_000 })).rejects.toThrow(
    "Raise maxDecompressedBytes",
  );
  // The last byte before the trailer belongs to the checksum.
  bytes[bytes.length - 49]! ^= 1;
  await expect(readSpss(bytes)).rejects.toThrow("damaged");
});

test.each([
  [`${"ÁâÃÉÉ@â×ââ@×ÖÙã@ÆÉÓÅ".padEnd(40, "@")}ASCII SPSS PORT FILE`, /portable file.*Save it as .sav/],
  ["\x1c\0\0\0\0\0\0\0ENCRYPTEDSAV\x15\0\0\0", /encrypted/],
])("other files of SPSS are explained", async (head, message) => {
  const reading = readData(Buffer.from(head, "latin1"));
  await expect(reading).rejects.toThrow(message);
  await expect(reading).rejects.toBeInstanceOf(ParseError);
});
