import { writeFileSync } from "node:fs";
import { column, dataFrame } from "@ogive/data-frame";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import {
  encodeData,
  excelSheets,
  readExcel,
  writeData,
  writeExcel,
  type ExcelReadOptions,
  type Source,
} from "../../src/index.ts";
import { everyType, fixture, scratchFolder, typed, warningLog } from "../any-format/samples.ts";

const scratch = scratchFolder();
const report = fixture("excel/report.xlsx");

async function read(source: Source, options: ExcelReadOptions = {}) {
  const { warnings, codes, onWarning } = warningLog();
  const frame = await readExcel(source, { ...options, onWarning });
  return { frame, columns: typed(frame), codes: codes(), text: warnings.map(({ message }) => message).join("\n") };
}

/** A workbook with the least that one can have, whose sheet holds the given rows. */
function withRows(rows: string, prologue = ""): Uint8Array {
  const parts = {
    "xl/workbook.xml": '<x:workbook><x:sheets><x:sheet name="S" d:id="a"/></x:sheets></x:workbook>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="a" Type="any/worksheet" Target="/xl/Sheet 1.xml"/></Relationships>',
    "xl/sheet 1.xml": `${prologue}<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 0 });
}

describe("workbooks as people make them", () => {
  test.each(["report.xlsx", "report-1904.xlsx"])(
    "the table of %s is found between titles, a total and notes",
    async (name) => {
      const { columns, codes, text } = await read(fixture(`excel/${name}`));
      expect(columns).toEqual({
        region: ["string", "North", "South 😀", "East"],
        sold: ["integer", 10, 30, 60],
        share: ["float64", 0.1, 0.3, 0.6],
        day: ["date", new Date("2020-01-02"), new Date("1904-01-02"), null],
        open: ["boolean", false, true, true],
      });
      expect(codes).toEqual(["other-sheets", "skipped-rows", "skipped-rows", "total-row"]);
      expect(text).toContain('line 10: Left out 1 row under the table, from "Source: the regional offices"');
    },
  );

  test("errors, formulas, formatted text, times and numbers typed as text", async () => {
    const { columns, codes, text } = await read(report, { sheet: "cells" });
    expect(columns).toEqual({
      ratio: ["float64", null, null, 0.5],
      text: ["string", "a bold word", "x007", "line\r\nbreak _x0041_"],
      when: ["datetime", new Date("2021-03-28T02:30:15.250Z"), new Date("2021-01-01"), null],
      clock: ["string", "09:30:00", "37:30:00", null],
      2020: ["integer", 1, 2, 3],
      mixed: ["float64", 1.5, null, 2.5],
    });
    expect(codes).toEqual(["blank-rows", "error-cells"]);
    expect(text).toContain("A2 is #DIV/0!.");
  });

  test("a row of units, last rows that could be data and an empty sheet", async () => {
    expect((await read(report, { sheet: "Units" })).frame.variables().col("unit").toArray()).toEqual([null, "m", "kg"]);
    expect((await read(report, { sheet: "Scattered" })).columns.age).toEqual(["string", "40", "50", null, "wrote"]);
    expect((await read(report, { sheet: "Scattered", footer: 2 })).columns.age).toEqual(["integer", 40, 50]);
    expect(await read(report, { sheet: "Empty" })).toMatchObject({ columns: {}, codes: ["empty-sheet"] });
  });

  test.each<[ExcelReadOptions, object]>([
    [
      { sheet: 1, range: "B4:C8" },
      { region: ["North", "South 😀", "East", "Total"], sold: [10, 30, 60, 100] },
    ],
    [
      { range: "regions", limit: 1 },
      { region: ["North"], sold: [10] },
    ],
    [{ range: "'Sales & Ann''s costs'!c5:$C$6", header: false }, { X1: [10, 30] }],
    [{ range: "Cells!A:A" }, { ratio: [null, null, null, 0.5] }],
    [
      { sheet: "Units", range: "B3", header: false },
      { X1: [1, 3], X2: [2, 4] },
    ],
    [{ sheet: "Scattered", range: "1:2", columns: ["age"] }, { age: [40] }],
    [
      { sheet: 0, range: "A1:B9" },
      { code: ["x"], X2: [null] },
    ],
  ])("%j chooses the cells", async (options, expected) => {
    const { frame, codes } = await read(report, options);
    expect([frame.toColumns(), codes.filter((code) => code !== "error-cells")]).toEqual([expected, []]);
  });

  test("a wrong sheet or range is an error that shows the right ones", async () => {
    expect(await excelSheets(report)).toEqual([
      "Lookup",
      "Sales & Ann's costs",
      "Cells",
      "Units",
      "Scattered",
      "Empty",
    ]);
    await expect(read(report, { sheet: "Unit" })).rejects.toThrow('Did you mean "Units"? The sheets are "Lookup"');
    await expect(read(report, { sheet: 6 })).rejects.toThrow("at position 6");
    await expect(read(report, { sheet: "Units", range: "Cells!A1" })).rejects.toThrow("not the one that sheet names");
    for (const range of ["", "B", "C3:A1", "A0:B2", "A1:", "total"])
      await expect(read(report, { range })).rejects.toThrow("range must be like");
  });
});

describe("unusual and unsound files", () => {
  const inline = (xml: string) => `<c t="inlineStr"><is>${xml}</is></c>`;

  test("prefixes, cells without references, ISO dates, phonetic guides and uncomputed formulas", async () => {
    const names = `<row>${inline("<t>&#x1F600;</t><rPh><t>guide</t></rPh>")}${inline("<t><![CDATA[a&amp;]]></t>")}${inline("<t>f</t>")}</row>`;
    const { columns, text } = await read(
      withRows(`${names}<row><c><v>1</v></c><c t="d"><v>2020-01-02T03:04:05</v></c><c><f>A2</f><v/></c></row>`),
    );
    expect(columns).toEqual({
      "😀": ["integer", 1],
      "a&amp;": ["datetime", new Date("2020-01-02T03:04:05Z")],
      f: ["float64", null],
    });
    expect(text).toContain("C2 is a formula that has no stored value");
  });

  test("entities that the file defines are not expanded", async () => {
    const bytes = withRows(`<row>${inline("<t>&big;</t>")}</row>`, '<!DOCTYPE x [<!ENTITY big "grown">]>');
    const outcome = await read(bytes).then(({ frame }) => frame.names[0], String);
    expect(outcome).toMatch(/&big;|damaged/);
  });

  test("a changed digit fails the checksum", async () => {
    const bytes = Buffer.from(withRows("<row><c><v>12345</v></c></row>"));
    bytes.write("9", bytes.indexOf("12345"));
    await expect(read(bytes)).rejects.toThrow("fails its checksum");
  });

  test("a part that unpacks to more than it declares is refused", async () => {
    const parts = unzipSync(withRows("<row><c><v>1</v></c></row>".repeat(10_000)));
    const bytes = Buffer.from(zipSync(parts));
    // The size lies 22 bytes before the name in the archive's directory (APPNOTE, section 4.3.12).
    bytes.writeUInt32LE(100, bytes.lastIndexOf("xl/sheet 1.xml") - 22);
    await expect(read(bytes, { maxDecompressedBytes: 10_000 })).rejects.toThrow(/damaged.*uncompressed size/);
  });

  test("a cut workbook is said to be cut", async () => {
    await expect(read(withRows("").subarray(0, -10))).rejects.toThrow("the end of its zip archive is missing");
  });

  test("a sheet may be in UTF-16, and a part's name may have backslashes", async () => {
    const { "xl/sheet 1.xml": sheet, ...others } = unzipSync(withRows(`<row>${inline("<t>é€</t>")}</row>`));
    const wide = Buffer.from(`\ufeff${strFromU8(sheet!)}`, "utf16le");
    for (const bytes of [wide, Buffer.from(wide).swap16()])
      expect((await read(zipSync({ ...others, "xl\\sheet 1.xml": bytes }), { header: true })).frame.names).toEqual([
        "é€",
      ]);
  });

  test("other kinds of file are named", async () => {
    await expect(read(Uint8Array.of(9, 4, 6, 0))).rejects.toThrow("before Excel 5");
    await expect(read(zipSync({ "content.xml": strToU8("<text/>") }))).rejects.toThrow("OpenDocument");
    await expect(read(zipSync({ "a.csv": strToU8("a") }))).rejects.toThrow("not an xlsx, xls or ods workbook");
  });
});

describe("writing", () => {
  test("values come back, with a row that is all missing", async () => {
    const frame = everyType().select("mass", "2020", "wide", "big", "__proto__", "a.b", "day", "time").slice(0, 3);
    expect(await read(await encodeData(frame, "xlsx"))).toMatchObject({
      columns: { ...typed(frame), big: ["string", "9007199254740993", null, "-9223372036854775808"] },
      codes: ["numbers-as-text"],
    });
  });

  test("nothing of our own table is taken for a title, a total or a note", async () => {
    const frame = dataFrame({ 1: ["a", "b", "Total", "Source: none", null], 2: [1, 2, 3, null, null] });
    expect((await read(await encodeData(frame, "xlsx"))).columns).toEqual(typed(frame));
  });

  test("any text stays text, and no cell is a formula", async () => {
    const pieces = fc.constantFrom(
      "=1+1",
      "_x000D_",
      "_x0041",
      "_",
      "<f>",
      "&amp;",
      '"',
      " ",
      "\r",
      "\n",
      "\0",
      "\ud800",
      "\uffff",
      "😀",
      "007",
    );
    await fc.assert(
      fc.asyncProperty(fc.array(fc.string({ unit: pieces }), { minLength: 1 }), async (texts) => {
        const bytes = await encodeData(dataFrame({ s: column(texts, { type: "string" }) }), "xlsx");
        expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]!)).not.toContain("<f>");
        expect((await read(bytes)).columns.s).toEqual(["string", ...texts]);
      }),
      { seed: 5, numRuns: 40 },
    );
  });

  test("several frames become several sheets, whose names are checked", async () => {
    const [path, one] = [scratch("several.xlsx"), dataFrame({ n: [1] })];
    await writeExcel({ "A & B": one, Second: dataFrame({ n: [2] }) }, path);
    expect([await excelSheets(path), (await read(path, { sheet: 1 })).columns]).toEqual([
      ["A & B", "Second"],
      { n: ["integer", 2] },
    ]);
    await expect(writeExcel(one, path, { sheet: "a/b" })).rejects.toThrow("can't be named");
    await expect(writeExcel({ a: one, A: one }, path)).rejects.toThrow("Two sheets");
    await expect(writeExcel(dataFrame({ n: new Int32Array(2 ** 20) }), path)).rejects.toThrow(
      "A sheet holds 1048575 rows",
    );
  });
});

test("plain numbers that are asked for as dates are serial numbers, or digits", async () => {
  const { columns } = await read(await encodeData(dataFrame({ d: [43_831, 20_200_102] }), "xlsx"), {
    types: { d: "date" },
  });
  expect(columns.d).toEqual(["date", new Date("2020-01-01"), new Date("2020-01-02")]);
});

describe("doubts about cells", () => {
  const cell = (value: string | number) =>
    typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const sheet = (rows: (string | number)[][]) =>
    withRows(rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join(""));

  // prettier-ignore
  test.each<[string, (string | number)[][], string[], number]>([
    ["amounts typed as text", [["k", "price"], ["a", "$1.50"], ["b", "$2"]], ["numbers-as-text"], 2],
    ["dates that lost their format", [["k", "day"], ["a", 45294], ["b", 1463]], ["serial-dates"], 2],
    ["a title that starts like a total", [["k", "n"], ["a", 1], ["b", 2], ["Total Recall", 9]], ["kept-total"], 3],
    ["a hashtag", [["k", "n"], ["a", 1], ["b", 2], ["#rstats"]], [], 3],
    ["an id with no values", [["k", "n", "m"], [1, 1, 2], [2, 2, 3], ["P3"]], ["mixed-types"], 3],
    ["a total of amounts", [["k", "n"], ["a", "$1"], ["b", "$2"], ["Total", "$3"]], ["total-row", "numbers-as-text"], 2],
    ["a total of text", [["k", "n"], ["a", "1"], ["b", "2"], ["Total", "3"]], ["total-row", "numbers-as-text"], 2],
  ])("%s", async (_, rows, codes, nrow) => {
    expect(await read(sheet(rows))).toMatchObject({ codes, frame: { nrow } });
  });

  test("a total that is not the sum is an error until footer settles it", async () => {
    const book = sheet([
      ["k", "n"],
      ["a", 1],
      ["b", 2],
      ["Total", 9],
    ]);
    await expect(read(book)).rejects.toThrow(/^Line 4: .*footer/);
    expect((await read(book, { footer: false })).frame.nrow).toBe(3);
    expect((await read(book, { footer: 1 })).frame.nrow).toBe(2);
    await expect(read(book, { footer: 4 })).rejects.toThrow("fewer rows");
  });

  test("a row that only looks like units can be kept", async () => {
    const rain = sheet([
      ["place", "a", "b"],
      ["Oslo", "T", "T"],
      ["Rome", 3, 4],
      ["Bern", 4, 5],
    ]);
    expect((await read(rain)).text).toContain("unitsRow");
    expect((await read(rain, { unitsRow: false, missing: "T" })).columns.a).toEqual(["integer", null, 3, 4]);
  });
});

test("times in ISO 8601 cells lose the rounding error of their serial numbers", async () => {
  const cells = ["14:29:59.9999999999968050", "2024-04-01T08:29:59.99999979045242400", "PT27H0M0.000S"];
  const book = withRows(`<row>${cells.map((text) => `<c t="d"><v>${text}</v></c>`).join("")}</row>`);
  const { frame } = await read(book, { header: false });
  expect(Object.values(frame.row(0))).toEqual(["14:30:00", new Date("2024-04-01T08:30Z"), "27:00:00"]);
});

test("an integer of 16 digits is written as text, and no sheet is called History", async () => {
  const ids = dataFrame({ id: [999_999_999_999_999, 1_000_000_000_000_001] }, { types: { id: "integer" } });
  const xml = strFromU8(unzipSync(await encodeData(ids, "xlsx"))["xl/worksheets/sheet1.xml"]!);
  expect(xml).toMatch(/<v>999999999999999<\/v>.*">1000000000000001<\/t>/);
  await expect(encodeData(ids, "xlsx", { sheet: "history" })).rejects.toThrow("Excel reserves it");
});

test("a workbook loses its other sheets only with overwrite", async () => {
  const [path, frame] = [scratch("other-sheets.xlsx"), dataFrame({ n: [1] })];
  await writeExcel({ A: frame, B: frame }, path);
  await expect(writeExcel(frame, path, { sheet: "a" })).rejects.toThrow(/its sheet "B".*overwrite: true/);
  await expect(writeExcel({ B: frame, C: frame }, path)).rejects.toThrow('its sheet "A"');
  await expect(writeData(frame, path)).rejects.toThrow('its sheets "A", "B"');
  await writeExcel({ B: frame, A: frame, C: frame }, path);
  expect(await excelSheets(path)).toEqual(["B", "A", "C"]);
  await writeData(frame, path, { overwrite: true });
  expect(await excelSheets(path)).toEqual(["Sheet1"]);
  writeFileSync(path, Buffer.from("d0cf11e0a1b11ae1", "hex"));
  await expect(writeExcel(frame, path)).rejects.toThrow(/can't be read.*overwrite/);
});
