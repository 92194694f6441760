import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { excelSheets, ParseError, readData, readExcel, type ExcelReadOptions, type Source } from "../../src/index.ts";
import { fixture, scratchFolder, typed, warningLog } from "../any-format/samples.ts";
import { runs } from "../csv/reading.ts";

const scratch = scratchFolder();
const saved = (name: string) => fixture(`excel/${name}`);
const quiet = { onWarning() {} };

async function read(source: Source, options: ExcelReadOptions = {}) {
  const { codes, onWarning } = warningLog();
  return { columns: typed(await readData(source, { ...options, onWarning })), codes: codes() };
}

/** A spreadsheet whose one sheet holds the given rows. */
function odsWith(rows: string): Uint8Array {
  const content = `<o:document><o:spreadsheet><table:table table:name="S">${rows}</table:table></o:spreadsheet></o:document>`;
  return zipSync({ "content.xml": strToU8(content) }, { level: 0 });
}

const row = (cells: string, attributes = "") => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const cell = (content: string, attributes = "") => `<table:table-cell ${attributes}>${content}</table:table-cell>`;

describe.each([
  "libreoffice/report.xls",
  "libreoffice/report-1904.xls",
  "libreoffice/report.ods",
  "libreoffice/report-1904.ods",
  "gnumeric/report.xls",
  "gnumeric/report.ods",
])("%s reads as the xlsx workbook that it was saved from", (name) => {
  const original = saved("report.xlsx");

  test.each([{}, { sheet: 0 }, { sheet: "Units" }, { sheet: "Scattered" }, { sheet: "Empty" }, { range: "C4:E6" }])(
    "with %j",
    async (options) => expect(await read(saved(name), options)).toEqual(await read(original, options)),
  );

  test("in its sheets' names, errors, times and numbers typed as text", async () => {
    expect(await excelSheets(saved(name))).toEqual(await excelSheets(original));
    const options = { sheet: "Cells", columns: ["ratio", "clock", "2020", "mixed"] };
    expect(await read(saved(name), options)).toEqual(await read(original, options));
  });
});

test.each(["xls", "ods"])("%s keeps named ranges and parts of a second", async (format) => {
  const file = saved(`libreoffice/report-1904.${format}`);
  expect((await readExcel(file, { range: "regions" })).col("sold").toArray()).toEqual([10, 30, 60]);
  const cells = await readExcel(file, { sheet: "Cells", ...quiet });
  expect(cells.col("when").get(0)).toEqual(new Date("2021-03-28T02:30:15.250Z"));
  expect(cells.col("text").get(0)).toBe("a bold word");
});

describe("xls", () => {
  test("texts that are cut between records are whole", async () => {
    const rows = Array.from({ length: 24 }, (_, i) => ({
      text: ((i + 1) % 3 ? "é" : "ж").repeat(400) + (i + 1),
      n: (i - 11) * 1.25,
    }));
    expect((await readExcel(saved("libreoffice/long.xls"))).toRows()).toEqual(rows);
  });

  test("Excel 95's is read in its code page, with its dates and its formulas' texts", async () => {
    expect((await readExcel(saved("gnumeric/western-95.xls"))).col("city").toArray()).toEqual(["Zürich", "Málaga – €"]);
    const report = saved("gnumeric/report-95.xls");
    expect((await read(report)).columns.day).toEqual(["date", new Date("2020-01-02"), new Date("1904-01-02"), null]);
    expect((await readExcel(report, { sheet: "Cells", ...quiet })).col("text").get(1)).toBe("x007");
  });

  test("text under its name is read as text, and a web page is named as one", async () => {
    writeFileSync(scratch("export.xls"), "a\tb\n1\t2\n");
    expect((await readData(scratch("export.xls"))).toRows()).toEqual([{ a: 1, b: 2 }]);
    writeFileSync(scratch("page.xls"), "<html><table><tr><td>1</td></tr></table></html>");
    for (const reader of [readData, readExcel]) await expect(reader(scratch("page.xls"))).rejects.toThrow("a web page");
  });

  const whole = new Uint8Array(readFileSync(saved("libreoffice/report.xls")));

  test("a cut file is an error", async () => {
    for (let length = 0; length < whole.length - 512; length += 37)
      await expect(readExcel(whole.subarray(0, length), quiet)).rejects.toBeInstanceOf(ParseError);
  });

  test("a password is named", async () => {
    const secondRecord = Buffer.from(whole).indexOf(Uint8Array.of(9, 8, 16, 0, 0, 6, 5, 0)) + 20;
    await expect(readExcel(whole.with(secondRecord, 0x2f))).rejects.toThrow("locked with a password");
  });

  test.each(["libreoffice/report.xls", "libreoffice/long.xls", "gnumeric/report-95.xls"])(
    "fuzz: %s with wrong bytes is a ParseError or a sound frame",
    async (name) => {
      const sound = new Uint8Array(readFileSync(saved(name)));
      const edits = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))));
      const check = async (changes: [number, number][]) => {
        const bytes = sound.slice();
        for (const [at, byte] of changes) bytes[at] = byte;
        const frame = await readExcel(bytes, { ...quiet, maxDecompressedBytes: 2 ** 24 }).catch(
          (error: unknown) => void expect(error).toBeInstanceOf(ParseError),
        );
        for (const column of frame?.names ?? []) expect(frame!.col(column).toArray()).toHaveLength(frame!.nrow);
      };
      await fc.assert(fc.asyncProperty(edits, check), runs(200));
    },
  );
});

describe("ods", () => {
  test("repeated cells and spaces are spelt out", async () => {
    expect((await read(saved("libreoffice/repeats.ods"))).columns).toMatchObject({
      a: ["string", "0", "0", "0", "x   y"],
      c: ["integer", 0, 0, 0, 0],
    });
  });

  test("a cell's text is its paragraphs, without comments and drawings", async () => {
    const comment = "<office:annotation><dc:date>2020</dc:date><text:p>Why?</text:p></office:annotation>";
    const drawing = `<draw:frame><table:table>${row(cell("<text:p>inner</text:p>"))}</table:table></draw:frame>`;
    const text = "<text:p>a<text:tab/><text:span>&amp;b</text:span><text:line-break/>c</text:p>\n<text:p>d</text:p>";
    const rows =
      row(cell("<text:p>s</text:p>")) + row(cell(comment + drawing + text), 'table:number-rows-repeated="2"');
    expect((await readExcel(odsWith(rows), { header: true })).col("s").toArray()).toEqual(Array(2).fill("a\t&b\nc\nd"));
  });

  test("empty rows to the sheet's end cost nothing, and a value repeated as often is refused", async () => {
    const everywhere = (content: string) =>
      row(cell(content, 'table:number-columns-repeated="16384"'), 'table:number-rows-repeated="1048574"');
    const start = row(cell("<text:p>n</text:p>")) + row(cell("", 'office:value-type="float" office:value="2"'));
    expect((await readExcel(odsWith(start + everywhere("")))).toRows()).toEqual([{ n: 2 }]);
    await expect(readExcel(odsWith(everywhere("<text:p>x</text:p>")))).rejects.toThrow("Raise maxDecompressedBytes");
    const spaces = row(cell('<text:p><text:s text:c="9000000000"/></text:p>'));
    await expect(readExcel(odsWith(spaces), { maxFieldBytes: 1000 })).rejects.toThrow("maxFieldBytes");
  });

  test("another kind of document, and a number that is none, are errors", async () => {
    await expect(readData(zipSync({ "content.xml": strToU8("<o:text/>") }))).rejects.toThrow("not a spreadsheet");
    const wrong = odsWith(row(cell("", 'office:value-type="float" office:value="1,5"')));
    await expect(readData(wrong)).rejects.toThrow("ods file is damaged");
  });

  test("fuzz: any nesting of its elements is a ParseError or a frame", async () => {
    const pieces = fc.constantFrom(
      ...["table:table", "table:table-row", "table:table-cell", "text:p", "office:annotation"].flatMap((name) => [
        `<${name}>`,
        `</${name}>`,
      ]),
      ...["-1", "0", "3", "1e9", "x"].flatMap((count) => [
        row(cell("<text:p>a</text:p>", `table:number-columns-repeated="${count}"`)),
        row(
          cell("", 'office:value-type="date" office:date-value="2020-02-30"'),
          `table:number-rows-repeated="${count}"`,
        ),
        `<text:s text:c="${count}"/>`,
      ]),
    );
    const check = async (parts: string[]) => {
      const outcome = await readExcel(odsWith(parts.join("")), { ...quiet, maxFieldBytes: 9999 }).catch(
        (error) => error,
      );
      expect(outcome instanceof ParseError || outcome.nrow >= 0, String(outcome)).toBe(true);
    };
    await fc.assert(fc.asyncProperty(fc.array(pieces), check), runs(200));
  });
});
