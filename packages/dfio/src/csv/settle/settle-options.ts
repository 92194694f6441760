import { optionNames } from "../../reading/option-set.ts";
import { READ_OPTIONS } from "../../reading/read-options.ts";
import { CSV_READ_OPTIONS, type CsvReadOptions } from "../options.ts";

/** These choose a part of the table, or govern the call and not what the text means. */
const OTHERS = ["schema", "columns", "limit", "threads", "signal", "onProgress", "onWarning"] as const;

/** The options of `readCsv` that say how a file's text becomes its whole table. */
export type CsvTableOptions = Omit<CsvReadOptions, (typeof OTHERS)[number]>;

/** Their names. */
export function csvTableOptions(): (keyof CsvTableOptions)[] {
  return [...READ_OPTIONS, ...optionNames(CSV_READ_OPTIONS)].filter(
    (name): name is keyof CsvTableOptions => !OTHERS.some((other) => other === name),
  );
}
