import { DataFrame } from "@ogive/data-frame";
import { entriesOf, type Table, type Unchecked } from "@ogive/data-frame/internal";
import { checkBoolean, checkString } from "@ogive/numeric/internal";
import type { FormatDescriptor, Reader } from "../any-format/descriptor.ts";
import { readAs } from "../any-format/read-as.ts";
import { writeAs } from "../any-format/write-as.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import { withSource } from "../source/byte-source.ts";
import type { Source } from "../source/open-origin.ts";
import { startsWith, type Chunks } from "../source/origin.ts";
import { tableToWrite } from "../writing/table-to-write.ts";
import { writeFile } from "../writing/write-file.ts";
import { checkExcelOptions, EXCEL_READ_OPTIONS, type ExcelReadOptions, type ExcelWriteOptions } from "./options.ts";

/** Frames by the names of their sheets. */
export type Sheets = Readonly<Record<string, DataFrame<Unchecked>>> | ReadonlyMap<string, DataFrame<Unchecked>>;

/** A workbook of these sheets. With `path`, it must cost the workbook there none of its own. */
async function workbookChunks(
  sheets: ReadonlyMap<string, Table>,
  { overwrite = false }: ExcelWriteOptions,
  path: string | URL | undefined,
): Promise<Chunks> {
  const chunks = (await import("./xlsx/encode-excel.ts")).encodeExcel(sheets);
  if (!checkBoolean(overwrite, "overwrite") && path)
    await (await import("./other-sheets.ts")).refuseToRemoveSheets(path, [...sheets.keys()]);
  return chunks;
}

/** One reader takes a workbook of any format. */
async function loadReader(): Promise<Reader<ExcelReadOptions>> {
  const { decodeExcel } = await import("./decode-excel.ts");
  return (input, options) => {
    checkExcelOptions(options);
    return decodeExcel(input, options);
  };
}

/** An OpenDocument file begins with its type, which is not compressed. */
function isOpenDocument(head: Uint8Array): boolean {
  return startsWith(head, "PK\x03\x04") && startsWith(head.subarray(30), "mimetype");
}

export const xlsFormat: FormatDescriptor<"xls", ExcelReadOptions> = {
  name: "xls",
  extensions: [".xls"],
  // A locked xlsx workbook has the same container, and the reader says so.
  sniff: (head) => (startsWith(head, "\xd0\xcf\x11\xe0") ? "certain" : undefined),
  mayNameText: true,
  options: { read: EXCEL_READ_OPTIONS, write: {} },
  loadReader,
};

export const odsFormat: FormatDescriptor<"ods", ExcelReadOptions> = {
  name: "ods",
  extensions: [".ods"],
  sniff: (head) => (isOpenDocument(head) ? "certain" : undefined),
  options: { read: EXCEL_READ_OPTIONS, write: {} },
  loadReader,
};

export const xlsxFormat: FormatDescriptor<"xlsx", ExcelReadOptions, ExcelWriteOptions> = {
  name: "xlsx",
  extensions: [".xlsx"],
  // Any zip archive that is not a document has been unwrapped.
  sniff: (head) => (startsWith(head, "PK\x03\x04") && !isOpenDocument(head) ? "certain" : undefined),
  options: { read: EXCEL_READ_OPTIONS, write: { sheet: true, overwrite: true } },
  loadReader,
  loadWriter: async () => (table, options, path) =>
    workbookChunks(new Map([[checkString(options.sheet ?? "Sheet1", "sheet"), table]]), options, path),
};

/**
 * Reads a sheet of an xlsx, xls or ods workbook. Titles above the table, and notes and totals under it, are left out with a
 * warning, unless `range` says which cells to read. Formulas give their stored values, and error cells are missing.
 *
 * @example
 * await writeExcel(dataFrame({ item: ["nut", "bolt"], n: [4, 7] }), "stock.xlsx", { sheet: "May" });
 * await readExcel("stock.xlsx", { sheet: "May", range: "B1:B3" }); // => { n: [4, 7] }
 */
export async function readExcel<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: ExcelReadOptions<S, T> = {},
): Promise<FrameOf<S, T>> {
  return readAs(xlsxFormat, source, options, "readExcel");
}

/**
 * The names of a workbook's sheets, in order, hidden ones too.
 *
 * @example
 * await writeExcel({ May: dataFrame({ n: [4] }), June: dataFrame({ n: [7] }) }, "months.xlsx");
 * await excelSheets("months.xlsx"); // => ["May", "June"]
 */
export async function excelSheets(source: Source): Promise<string[]> {
  const { openWorkbook } = await import("./open-workbook.ts");
  const { workbook } = await withSource(source, {}, (input) => openWorkbook(input, {}));
  return workbook.sheets.map(({ name }) => name);
}

/**
 * Writes an xlsx workbook of one frame, or of several by their sheets' names. Text is always text, never a formula.
 * So is what a cell's number can't hold: an infinity, an integer past 15 digits, a date before March 1900, a time with
 * microseconds. An existing workbook that has other sheets is replaced only with `overwrite`.
 *
 * @example
 * await writeExcel(dataFrame({ note: ["=1+1", "007"] }), "notes.xlsx");
 * await readExcel("notes.xlsx"); // => { note: ["=1+1", "007"] }
 */
export async function writeExcel<S>(
  frames: DataFrame<S> | Sheets,
  path: string | URL,
  options: ExcelWriteOptions = {},
): Promise<void> {
  if (frames instanceof DataFrame || typeof frames !== "object" || frames === null || Array.isArray(frames)) {
    return writeAs(xlsxFormat, frames, path, options, "writeExcel");
  }
  const sheets = entriesOf(frames, "frames").map(
    ([name, frame]) => [name, tableToWrite(frame, options, ["overwrite"], "writeExcel")] as const,
  );
  await writeFile(path, await workbookChunks(new Map(sheets), options, path), options);
}
