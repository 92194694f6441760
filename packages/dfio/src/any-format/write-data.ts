import type { DataFrame } from "@ogive/data-frame";
import { checkChoice, quoted, showValue } from "@ogive/numeric/internal";
import { ARROW_WRITE_OPTIONS, arrowChunks, type ArrowWriteOptions } from "../arrow/arrow.ts";
import { csvChunks } from "../csv/write/csv-chunks.ts";
import { CSV_FORMAT_OPTIONS, styleOf, type CsvFormatOptions } from "../csv/write/style.ts";
import { excelChunks } from "../excel/excel.ts";
import { EXCEL_WRITE_OPTIONS, type ExcelWriteOptions } from "../excel/options.ts";
import { jsonChunks } from "../json/json.ts";
import { JSON_WRITE_OPTIONS, type JsonWriteOptions } from "../json/options.ts";
import { PARQUET_WRITE_OPTIONS, parquetChunks, type ParquetWriteOptions } from "../parquet/parquet.ts";
import { concatBytes, type Chunks } from "../source/origin.ts";
import { tableToWrite } from "../writing/table-to-write.ts";
import { WRITE_OPTIONS, writeFile, type WriteOptions } from "../writing/write-file.ts";
import { formatOfName, FORMATS, optionsFor, type Format } from "./formats.ts";

/** The options of {@link writeData}: those of the writer for the format that it chooses. */
export interface DataWriteOptions
  extends CsvFormatOptions, JsonWriteOptions, ParquetWriteOptions, ArrowWriteOptions, ExcelWriteOptions {
  /** The format, where the name doesn't tell it. */
  format?: Format;
}

async function chunksOf(
  frame: unknown,
  format: Format,
  path: string | URL,
  given: DataWriteOptions,
  caller: string,
): Promise<Chunks> {
  const own = [CSV_FORMAT_OPTIONS, JSON_WRITE_OPTIONS, PARQUET_WRITE_OPTIONS, ARROW_WRITE_OPTIONS, EXCEL_WRITE_OPTIONS];
  const table = tableToWrite(frame, given, ["format", ...own.flat()], caller);
  const taking = (known: readonly string[]) => optionsFor(given, [...WRITE_OPTIONS, ...known], format);
  switch (format) {
    case "csv":
    case "tsv":
      return csvChunks(table, styleOf({ delimiter: format === "tsv" ? "\t" : ",", ...taking(CSV_FORMAT_OPTIONS) }));
    case "json":
    case "jsonl":
    case "ogive.json":
      return jsonChunks(table, taking(JSON_WRITE_OPTIONS), `.${format}`);
    case "parquet":
      return parquetChunks(table, taking(PARQUET_WRITE_OPTIONS));
    case "arrow":
      return arrowChunks(table, taking(ARROW_WRITE_OPTIONS), String(path));
    case "xlsx":
      return excelChunks(table, taking(EXCEL_WRITE_OPTIONS), path);
  }
}

/**
 * Writes a frame in the format that the file's name ends in: `.csv`, `.tsv`, `.json`, `.jsonl`, `.ogive.json`,
 * `.parquet`, `.arrow` or `.xlsx`, with `.gz` after it for gzip. A failure leaves any old file whole.
 *
 * @example
 * await writeData(dataFrame({ x: [1.5, null] }), "x.jsonl.gz");
 * await readData("x.jsonl.gz"); // => { x: [1.5, null] }
 */
export async function writeData<S>(
  frame: DataFrame<S>,
  path: string | URL,
  options: DataWriteOptions = {},
): Promise<void> {
  if (typeof path !== "string" && !(path instanceof URL)) {
    throw new TypeError(`writeData takes a frame and then a path, not ${showValue(path)}.`);
  }
  const format = options?.format ?? formatOfName(String(path));
  if (format === undefined) {
    const endings = FORMATS.map((name) => `.${name}`).join(", ");
    throw new RangeError(
      `Can't tell a format from the name ${quoted(String(path))}. End it in one of ${endings}, or set format.`,
    );
  }
  await writeFile(
    path,
    await chunksOf(frame, checkChoice(format, FORMATS, "format"), path, options, "writeData"),
    options,
  );
}

/**
 * The bytes that `writeData` would write, for a download or a response. It needs no file system, so it works in browsers.
 *
 * @example
 * const bytes = await encodeData(dataFrame({ x: [1, 2] }), "parquet");
 * await readData(bytes); // => { x: [1, 2] }
 */
export async function encodeData<S>(
  frame: DataFrame<S>,
  format: Format,
  options: Omit<DataWriteOptions, "format" | "overwrite" | keyof WriteOptions> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks = await chunksOf(frame, checkChoice(format, FORMATS, "format"), "", options, "encodeData");
  const idle = ["format", "overwrite", ...WRITE_OPTIONS].find((key) => key in options);
  if (idle) throw new TypeError(`encodeData has no option ${idle}.`);
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk.slice());
  return concatBytes(pieces);
}
