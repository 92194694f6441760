import { expect, test } from "vitest";
import { readCsv } from "../../src/index.ts";
import { plainColumns, read } from "./reading.ts";

const TEXT = "Größe,n\nZoë’s café €,1\n";
const TABLE = { Größe: ["Zoë’s café €"], n: [1] };
const bytesOf = (text: string): Buffer => Buffer.from(text, "latin1");
const utf32 = (text: string): Uint8Array =>
  new Uint8Array(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);

test.each([
  ["UTF-8 with two marks", Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
])("%s is told by its mark, whatever encoding says", (_, bytes) => {
  expect(read(bytes)).toMatchObject({ columns: TABLE, codes: [] });
  expect(read(bytes, { encoding: "windows-1252" }).columns).toEqual(TABLE);
});

test("UTF-16 without a mark needs encoding, and UTF-32 is refused by name", () => {
  expect(() => read(Buffer.from(TEXT, "utf16le"))).toThrow('pass its encoding, such as "utf-16le"');
  expect(read(Buffer.from(TEXT, "utf16le"), { encoding: "utf-16le" }).columns).toEqual(TABLE);
  expect(() => read(utf32(`\ufeff${TEXT}`))).toThrow("UTF-32");
});

test.each([
  ["windows-1252", "Zo\xeb\x92s \x80", "Zoë’s €"],
  ["windows-1250", "Erd\xf5s", "Erdős"],
  ["windows-1251", "\xcc\xee\xf1\xea\xe2\xe0", "Москва"],
  ["gbk", "\xb1\xb1\xbe\xa9", "北京"],
  ["shift_jis", "\x93\x8c\x8b\x9e", "東京"],
  ["shift_jis", "\x93\xfa\x96{", "日本"],
  ["shift_jis", "\x92j", "男"],
  ["windows-1250", "Wroc\xb3aw", "Wrocław"],
  ["windows-1250", "Dvo\xf8\xe1k", "Dvořák"],
  ["macintosh", "Z\x9frich", "Zürich"],
])("%s is an error that names the line and encoding, and is read with it", (encoding, raw, text) => {
  const bytes = bytesOf(`n,city\n1,Oslo\n2,${raw}\n`);
  expect(() => read(bytes)).toThrow(/^Line 3: .*encoding: "windows-1252" for a CSV file that Excel saved/);
  expect(read(bytes, { encoding })).toMatchObject({ columns: { city: ["Oslo", text] }, codes: [] });
});

test("a single bad byte late in a long file is found, unless limit stops before it", () => {
  const bytes = bytesOf(`s,n\n${"abc,1\n".repeat(60_000)}caf\xe9,2\n${"abc,1\n".repeat(9000)}`);
  expect(() => read(bytes)).toThrow('Line 60002: The text is not valid UTF-8 after "caf"');
  expect(() => read(bytes, { columns: ["n"] })).toThrow("Line 60002");
  expect(read(bytes, { limit: 5 }).frame.nrow).toBe(5);
});

test("bytes that break the declared encoding are not passed over", () => {
  expect(() => read(bytesOf("s,n\ncaf\xe9,1\n"), { encoding: "utf-8" })).toThrow(/Line 2: .*not valid UTF-8/);
  expect(() => read(bytesOf("s,n\n\x82\xa0\x82,1\n"), { encoding: "shift_jis" })).toThrow(/Line 2: .*valid shift_jis/);
  expect(() => read(Buffer.from("\ufeffs\nx\nab", "utf16le").subarray(0, -1))).toThrow(/Line 3: .*valid UTF-16/);
  expect(() => read(Buffer.from("s\nxé").subarray(0, -1))).toThrow(/Line 2: .*valid UTF-8/);
});

test("a reply's charset is its encoding, unless the option names another", async () => {
  const reply = () =>
    new Response(bytesOf("name,n\nErd\xf5s,1\n"), { headers: { "content-type": "text/csv; charset=windows-1250" } });
  expect(plainColumns(await readCsv(reply())).name).toEqual(["Erdős"]);
  expect(plainColumns(await readCsv(reply(), { encoding: "windows-1252" })).name).toEqual(["Erdõs"]);
});

test.each([
  ["utf-8", Buffer.from(`s\n${"日本é\n".repeat(2000)}`), "日本é"],
  ["shift_jis", bytesOf(`s\n${"\x93\xfa\x96{\n".repeat(2000)}`), "日本"],
])("characters of %s may be split between chunks", async (encoding, bytes, text) => {
  async function* byteByByte() {
    for (const byte of bytes) yield Uint8Array.of(byte);
  }
  expect([...(await readCsv(byteByByte(), { encoding })).col("s").unique()]).toEqual([text]);
});

test("no-break spaces group thousands in Windows-1252 too", () => {
  expect(read(bytesOf("k;v\na;1\xa0234,5\n"), { encoding: "windows-1252" }).columns.v).toEqual([1234.5]);
});
