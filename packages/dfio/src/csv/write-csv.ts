import type { DataFrame } from "@ogive/data-frame";
import { tableOf } from "@ogive/data-frame/internal";
import { checkOptions } from "@ogive/numeric/internal";
import { extensionAmong } from "../any-format/extensions.ts";
import { writeAs } from "../any-format/write-as.ts";
import { optionNames } from "../reading/option-set.ts";
import type { WriteOptions } from "../writing/write-file.ts";
import { decodeUtf8 } from "../encoding/utf8.ts";
import { csvFormat, tsvFormat } from "./csv-format.ts";
import { csvChunks } from "./write/csv-chunks.ts";
import { CSV_FORMAT_OPTIONS, styleOf, type CsvFormatOptions } from "./write/style.ts";

/** The options of `writeCsv`. */
export interface CsvWriteOptions extends CsvFormatOptions, WriteOptions {}

/**
 * A frame as delimited text, which reads back with the same values. Numbers keep every digit, and times are ISO 8601
 * in UTC.
 *
 * @example
 * formatCsv(dataFrame({ name: ["Ada", "NA"], age: [36, null] })); // => 'name,age\nAda,36\n"NA",\n'
 */
export function formatCsv<R>(frame: DataFrame<R>, options: CsvFormatOptions = {}): string {
  checkOptions(options, optionNames(CSV_FORMAT_OPTIONS), "formatCsv");
  return Array.from(csvChunks(tableOf(frame), styleOf(options)), decodeUtf8).join("");
}

/**
 * Writes a frame as delimited text in UTF-8: with tabs if the name ends in `.tsv`, and gzipped if in `.gz`. A failure
 * leaves any old file whole.
 *
 * @example
 * await writeCsv(dataFrame({ x: [1.5, null], y: ["a", "b"] }), "points.csv");
 * await readCsv("points.csv"); // => { x: [1.5, null], y: ["a", "b"] }
 */
export async function writeCsv<R>(
  frame: DataFrame<R>,
  path: string | URL,
  options: CsvWriteOptions = {},
): Promise<void> {
  const format = extensionAmong(tsvFormat.extensions, path) ? tsvFormat : csvFormat;
  await writeAs<CsvWriteOptions>(format, frame, path, options, "writeCsv");
}
