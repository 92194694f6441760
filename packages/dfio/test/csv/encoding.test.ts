import { expect, test } from "vitest";
import { read } from "./reading.ts";

const TEXT = "Größe,n\nZoë’s café €,1\n";
const TABLE = { Größe: ["Zoë’s café €"], n: [1] };
const bytesOf = (text: string): Buffer => Buffer.from(text, "latin1");
const utf32 = (text: string): Uint8Array =>
  new Uint8Array(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);

test.each([
  ["UTF-8 with two marks", Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["UTF-16LE with no mark", Buffer.from(TEXT, "utf16le")],
  ["UTF-16BE with no mark", Buffer.from(TEXT, "utf16le").swap16()],
  ["UTF-32", utf32(`\ufeff${TEXT}`)],
  ["Windows-1252", bytesOf("Gr\xf6\xdfe,n\nZo\xeb\x92s caf\xe9 \x80,1\n")],
])("%s is detected", (_, bytes) => expect(read(bytes)).toMatchObject({ columns: TABLE, codes: [] }));

test.each([
  ["windows-1251", "\xcc\xee\xf1\xea\xe2\xe0", "Москва"],
  ["gbk", "\xb1\xb1\xbe\xa9", "北京"],
  ["shift_jis", "\x93\x8c\x8b\x9e", "東京"],
  ["shift_jis", "\x93\xfa\x96{", "日本"],
  ["shift_jis", "\x92j", "男"],
  ["windows-1250", "Wroc\xb3aw", "Wrocław"],
  ["windows-1250", "Dvo\xf8\xe1k", "Dvořák"],
  ["macintosh", "Z\x9frich", "Zürich"],
])("%s gets a warning that names encoding, and is read with it", (encoding, raw, text) => {
  const bytes = bytesOf(`n,city\n1,Oslo\n2,${raw}\n`);
  expect(read(bytes).messages).toMatch(/^Line 3: .*encoding/);
  expect(read(bytes, { encoding })).toMatchObject({ columns: { city: ["Oslo", text] }, codes: [] });
});

test.each(["\x93I\x92m here\x94", "rock\x92n\x92roll", "\x93\xe9t\xe9\x94", "\x93A\x94", "\x805\x96\x8010"])(
  "the Western punctuation of %j is not taken for another code page",
  (raw) => expect(read(bytesOf(`n,text\n1,${raw}\n`)).codes).toEqual([]),
);

test("a single byte late in a long file decides", () => {
  const { frame, codes } = read(bytesOf(`s,n\n${"abc,1\n".repeat(60_000)}caf\xe9,2\n${"abc,1\n".repeat(9000)}`));
  expect([frame.col("s").get(60_000), codes]).toEqual(["café", []]);
});

test("in a file of two encodings, equal texts are one value, with a warning", () => {
  const { frame, codes } = read(Buffer.concat([Buffer.from("s,n\ncafé,1\n"), bytesOf("caf\xe9,2\n")]));
  expect([[...frame.col("s").unique()], codes]).toEqual([["café"], ["encoding"]]);
});

test("bytes that break the declared encoding are not passed over", () => {
  expect(() => read(bytesOf("s,n\ncaf\xe9,1\n"), { encoding: "utf-8" })).toThrow(/Line 2: .*not valid UTF-8/);
  expect(read(Buffer.from("\ufeffs\nx\nab", "utf16le").subarray(0, -1)).messages).toMatch(/^Line 3: .*encoding/);
});

test("no-break spaces group thousands in Windows-1252 too", () => {
  expect(read(bytesOf("k;v\na;1\xa0234,5\n")).columns.v).toEqual([1234.5]);
});

test("UTF-8 among numbers counts as a sign of two encodings", () => {
  expect(read(bytesOf("v,s\n1,x\n\xe2\x88\x922,caf\xe9\n")).codes).toEqual(["encoding"]);
});
