import { frameOf, type Table } from "@ogive/data-frame/internal";
import type { CsvReadOptions } from "../csv/options.ts";
import type { ExcelReadOptions } from "../excel/options.ts";
import type { FixedWidthReadOptions } from "../fixed-width/options.ts";
import type { JsonReadOptions } from "../json/options.ts";
import { findSources } from "../many-files/find-sources.ts";
import { checkManyFilesOptions, type ManyFilesOptions } from "../many-files/options.ts";
import type { RdsReadOptions } from "../r/options.ts";
import { optionNames } from "../reading/option-set.ts";
import { checkReadOptions, READ_OPTIONS } from "../reading/read-options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import type { SasReadOptions } from "../sas/options.ts";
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
export interface DataReadOptions<
  S extends Schema | undefined = Schema | undefined,
  T extends Schema = Schema,
  F extends string = string,
>
  extends
    ManyFilesOptions<F>,
    CsvReadOptions<S, T>,
    FixedWidthReadOptions<S, T>,
    JsonReadOptions<S, T>,
    RdsReadOptions<S, T>,
    SasReadOptions<S, T>,
    ExcelReadOptions<S, T> {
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

type WithFile<S extends Schema | undefined, F extends string> = [F] extends [never]
  ? S
  : S extends Schema
    ? S & Record<F, "string">
    : S;

/**
 * Reads a table in any format that Ogive knows, such as CSV, Parquet, xlsx or SPSS, compressed or not. The first bytes
 * decide the format, and the name where they can't. An option that the format has no use for is an error. The files of
 * a folder, a glob or a list are stacked, with their columns matched by name.
 *
 * @example
 * await writeData(dataFrame({ id: [1, 2], city: ["Oslo", null] }), "places.parquet");
 * await readData("places.parquet"); // => { id: [1, 2], city: ["Oslo", null] }
 * (await readData("places.*", { fileColumn: "file" })).col("file"); // => ["places.parquet", "places.parquet"]
 */
export async function readData<
  const S extends Schema | undefined = undefined,
  const T extends Schema = Schema,
  const F extends string = never,
>(source: Source | readonly Source[], options: DataReadOptions<S, T, F> = {}): Promise<FrameOf<WithFile<S, F>, T>> {
  const own = ["format", "fileColumn", "partitions", ...new Set(allFormats().flatMap(ownOptions))];
  checkReadOptions(options, own, "readData");
  checkManyFilesOptions(options);
  return frameOf(await readTable(source, options)) as FrameOf<WithFile<S, F>, T>;
}

async function readTable(source: Source | readonly Source[], options: DataReadOptions): Promise<Table> {
  const { fileColumn, partitions, ...forOne } = options;
  const { format: name = (options.widths ?? options.positions) ? "fwf" : undefined } = options;
  const format = name === undefined ? undefined : formatCalled(name);
  const read = (input: ByteSource, given: DataReadOptions) => readFrom(input, format, given);
  const files = await findSources(source, options);
  if (!files && fileColumn === undefined && !partitions)
    return withSource(source as Source, forOne, (input) => read(input, forOne));
  const { readMany } = await import("../many-files/read-many.ts");
  return readMany(files ?? [{ source: source as Source }], read, options);
}
