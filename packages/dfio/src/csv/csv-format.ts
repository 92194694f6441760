import { tableOf } from "@ogive/data-frame/internal";
import type { FormatDescriptor } from "../any-format/descriptor.ts";
import { checkCsvReadOptions, CSV_READ_OPTIONS, type CsvReadOptions } from "./options.ts";
import { readCsvFrom } from "./read-csv.ts";
import { csvChunks } from "./write/csv-chunks.ts";
import { CSV_FORMAT_OPTIONS, styleOf, type CsvFormatOptions } from "./write/style.ts";

type DelimitedFormat<Name extends string> = FormatDescriptor<Name, CsvReadOptions, CsvFormatOptions>;

/** Delimited text has no signature, and is what remains when no other format is found. */
function delimitedFormat<Name extends string>(
  name: Name,
  extensions: [string, ...string[]],
  defaults: { delimiter?: string },
): DelimitedFormat<Name> {
  return {
    name,
    extensions,
    sniff: () => undefined,
    options: { read: CSV_READ_OPTIONS, write: CSV_FORMAT_OPTIONS },
    loadReader: async () => async (input, given) => {
      const options = { ...defaults, ...given };
      checkCsvReadOptions(options, "readData");
      return tableOf(await readCsvFrom(input, options));
    },
    loadWriter: async () => (table, options) =>
      csvChunks(table, styleOf({ ...options, delimiter: options.delimiter ?? defaults.delimiter ?? "," })),
  };
}

export const csvFormat: DelimitedFormat<"csv"> = /* @__PURE__ */ delimitedFormat("csv", [".csv", ".txt", ".dat"], {});

export const tsvFormat: DelimitedFormat<"tsv"> = /* @__PURE__ */ delimitedFormat("tsv", [".tsv", ".tab"], {
  delimiter: "\t",
});
