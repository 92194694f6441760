import type { DataFrame } from "@ogive/data-frame";
import { quoted, showValue } from "@ogive/numeric/internal";
import type { ArrowWriteOptions } from "../arrow/arrow.ts";
import type { CsvFormatOptions } from "../csv/write/style.ts";
import type { ExcelWriteOptions } from "../excel/options.ts";
import type { JsonWriteOptions } from "../json/options.ts";
import type { ParquetWriteOptions } from "../parquet/parquet.ts";
import { optionNames } from "../reading/option-set.ts";
import { gatherBytes, type Chunks } from "../source/origin.ts";
import { tableToWrite } from "../writing/table-to-write.ts";
import { WRITE_OPTIONS, writeFile, type WriteOptions } from "../writing/write-file.ts";
import { allFormats, claimOfName, formatCalled, optionsFor, type Format, type ListedFormat } from "./formats.ts";

/** The options of {@link writeData}: those of the writer for the format that it chooses. */
export interface DataWriteOptions
  extends CsvFormatOptions, JsonWriteOptions, ParquetWriteOptions, ArrowWriteOptions, ExcelWriteOptions {
  /** The format, where the name doesn't tell it. */
  format?: Format;
}

/** This compiles only while `DataWriteOptions` has the options of every format. */
function ownOptions(format: ListedFormat): (keyof DataWriteOptions)[] {
  return optionNames(format.options.write);
}

function usualEndings(): string {
  return allFormats()
    .flatMap((format) => (format.loadWriter ? [format.extensions[0]] : []))
    .sort()
    .join(", ");
}

async function chunksOf(
  frame: unknown,
  format: ListedFormat,
  path: string | URL | undefined,
  given: DataWriteOptions,
  caller: string,
): Promise<Chunks> {
  const table = tableToWrite(frame, given, ["format", ...new Set(allFormats().flatMap(ownOptions))], caller);
  if (!format.loadWriter)
    throw new RangeError(`The format ${format.name} can be read, but not written. Write one of ${usualEndings()}.`);
  const options = optionsFor(given, [...WRITE_OPTIONS, ...ownOptions(format)], format.name);
  return (await format.loadWriter())(table, options, path);
}

/**
 * Writes a frame in the format that the file's name ends in, such as `.csv`, `.jsonl`, `.parquet` or `.xlsx`, with
 * `.gz` after it for gzip. A failure leaves any old file whole.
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
  const format = options?.format === undefined ? claimOfName(String(path))?.format : formatCalled(options.format);
  if (!format) {
    throw new RangeError(
      `Can't tell a format from the name ${quoted(String(path))}. End it in one of ${usualEndings()}, or set format.`,
    );
  }
  await writeFile(path, await chunksOf(frame, format, path, options, "writeData"), options);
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
  const chunks = await chunksOf(frame, formatCalled(format), undefined, options, "encodeData");
  const idle = ["format", "overwrite", ...WRITE_OPTIONS].find((key) => key in options);
  if (idle) throw new TypeError(`encodeData has no option ${idle}.`);
  return gatherBytes(chunks);
}
