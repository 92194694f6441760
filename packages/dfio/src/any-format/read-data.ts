import type { DataFrame } from "@ogive/data-frame";
import { checkChoice } from "@ogive/numeric/internal";
import { readArrowFrom } from "../arrow/arrow.ts";
import { checkCsvReadOptions, CSV_READ_OPTIONS, type CsvReadOptions } from "../csv/options.ts";
import { readCsvFrom } from "../csv/read-csv.ts";
import { readExcelFrom } from "../excel/excel.ts";
import { EXCEL_READ_OPTIONS, type ExcelReadOptions } from "../excel/options.ts";
import { readJsonFrom } from "../json/json.ts";
import { JSON_READ_OPTIONS, type JsonReadOptions } from "../json/options.ts";
import { readParquetFrom } from "../parquet/parquet.ts";
import { checkReadOptions, READ_OPTIONS } from "../reading/read-options.ts";
import type { FrameOf, Schema } from "../reading/schema.ts";
import { withSource, type ByteSource } from "../source/byte-source.ts";
import type { Source } from "../source/open-origin.ts";
import { detectFormat, FORMATS, optionsFor, SNIFFED_BYTES, type Format } from "./formats.ts";

/** The options of {@link readData}: those of the reader for the format that it finds. */
export interface DataReadOptions<S extends Schema | undefined = Schema | undefined>
  extends CsvReadOptions<S>, JsonReadOptions<S>, ExcelReadOptions<S> {
  /** The format, where neither the content nor the name tells it. */
  format?: Format;
}

async function readAnyFormat(input: ByteSource, given: DataReadOptions): Promise<DataFrame> {
  const format = given.format ?? detectFormat(await input.peek(SNIFFED_BYTES), input.name);
  const taking = (own: readonly string[]) => optionsFor(given, [...READ_OPTIONS, ...own], format, input.name);
  switch (format) {
    case "parquet":
      return readParquetFrom(input, taking([]));
    case "arrow":
      return readArrowFrom(input, taking([]));
    case "xlsx":
      return readExcelFrom(input, taking(EXCEL_READ_OPTIONS));
    case "json":
    case "jsonl":
    case "ogive.json":
      return readJsonFrom(input, {
        ...(given.format === "jsonl" && { layout: "lines" }),
        ...taking(JSON_READ_OPTIONS),
      });
    case "csv":
    case "tsv": {
      const options = { ...(format === "tsv" && { delimiter: "\t" }), ...taking(CSV_READ_OPTIONS) };
      checkCsvReadOptions(options, "readData");
      return readCsvFrom(input, options);
    }
  }
}

/**
 * Reads delimited text, JSON, JSON Lines, `.ogive.json`, Parquet, Arrow or xlsx, gzipped or not. The first bytes
 * decide the format, and the name where they can't. An option that the format has no use for is an error.
 *
 * @example
 * await writeData(dataFrame({ id: [1, 2], city: ["Oslo", null] }), "places.parquet");
 * await readData("places.parquet"); // => { id: [1, 2], city: ["Oslo", null] }
 */
export async function readData<const S extends Schema | undefined = undefined>(
  source: Source,
  options: DataReadOptions<S> = {},
): Promise<FrameOf<S>> {
  checkReadOptions(
    options,
    ["format", ...new Set([...CSV_READ_OPTIONS, ...JSON_READ_OPTIONS, ...EXCEL_READ_OPTIONS])],
    "readData",
  );
  if (options.format !== undefined) checkChoice(options.format, FORMATS, "format");
  return (await withSource(source, options, (input) => readAnyFormat(input, options))) as FrameOf<S>;
}
