import { frameOf, type Table } from "@ogive/data-frame/internal";
import type { CsvReadOptions } from "../csv/options.ts";
import type { ExcelReadOptions } from "../excel/options.ts";
import type { JsonReadOptions } from "../json/options.ts";
import { optionNames } from "../reading/option-set.ts";
import { checkReadOptions, READ_OPTIONS } from "../reading/read-options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import { withSource, type ByteSource } from "../source/byte-source.ts";
import type { Source } from "../source/open-origin.ts";
import {
  allFormats,
  detectFormat,
  formatCalled,
  optionsFor,
  SNIFFED_BYTES,
  type Format,
  type ListedFormat,
} from "./formats.ts";

/** The options of {@link readData}: those of the reader for the format that it finds. */
export interface DataReadOptions<S extends Schema | undefined = Schema | undefined, T extends Schema = Schema>
  extends CsvReadOptions<S, T>, JsonReadOptions<S, T>, ExcelReadOptions<S, T> {
  /** The format, where neither the content nor the name tells it. */
  format?: Format;
}

/** This compiles only while `DataReadOptions` has the options of every format. */
function ownOptions(format: ListedFormat): (keyof DataReadOptions)[] {
  return optionNames(format.options.read);
}

async function readFrom(input: ByteSource, chosen: ListedFormat | undefined, given: DataReadOptions): Promise<Table> {
  const format = chosen ?? detectFormat(await input.peek(SNIFFED_BYTES), input.contentName);
  const options = optionsFor(given, [...READ_OPTIONS, ...ownOptions(format)], format.name, input.name);
  return (await format.loadReader())(input, options);
}

/**
 * Reads a table in any format that Ogive knows, such as CSV, JSON, Parquet or xlsx, gzipped or not. The first bytes
 * decide the format, and the name where they can't. An option that the format has no use for is an error.
 *
 * @example
 * await writeData(dataFrame({ id: [1, 2], city: ["Oslo", null] }), "places.parquet");
 * await readData("places.parquet"); // => { id: [1, 2], city: ["Oslo", null] }
 */
export async function readData<const S extends Schema | undefined = undefined, const T extends Schema = Schema>(
  source: Source,
  options: DataReadOptions<S, T> = {},
): Promise<FrameOf<S, T>> {
  checkReadOptions(options, ["format", ...new Set(allFormats().flatMap(ownOptions))], "readData");
  const format = options.format === undefined ? undefined : formatCalled(options.format);
  return frameOf(await withSource(source, options, (input) => readFrom(input, format, options))) as FrameOf<S, T>;
}
