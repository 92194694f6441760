import { checkCenturyStart, type DecimalMark } from "@ogive/data-frame/internal";
import { checkBoolean, checkChoice, checkInteger, checkString, showValue } from "@ogive/numeric/internal";
import { checkEncoding } from "../encoding/utf8-converter.ts";
import { checkReadOptions, type ReadOptions } from "../reading/read-options.ts";
import type { Schema } from "../reading/schema.ts";
import { checkShapeOptions, SHAPE_OPTIONS, type ShapeOptions } from "../shape/options.ts";
import { DATE_ORDERS, type DateOrder } from "../infer-types/date-text.ts";
import { optionNames, type OptionSet } from "../reading/option-set.ts";

/** The options of `readCsv` and `parseCsv`. Whatever is left out is detected. */
export interface CsvReadOptions<S extends Schema | undefined = Schema | undefined, T extends Schema = Schema>
  extends ReadOptions<S, T>, ShapeOptions {
  /** What separates fields. `" "` stands for any run of spaces and tabs, and `""` reads each line as one field. */
  delimiter?: string;
  /** The quote character; `""` or `false` if quotes are ordinary text. Default `"`, or `'` in a file that uses it. */
  quote?: string | false;
  /** Names for the columns, in place of the header's. */
  names?: readonly string[];
  /** How many lines to pass over. The table then starts at the next line with content: no title is looked for. */
  skip?: number;
  /** Lines that start with this are left out. */
  comment?: string;
  /** The words for a missing value, in place of `NA`, `N/A`, `NaN`, `null`, `NULL` and `#N/A`. Empty is always missing. */
  missing?: string | number | readonly (string | number)[];
  /** The decimal mark. */
  decimal?: DecimalMark;
  /** The thousands separator; `""` for none. */
  thousands?: string;
  /** Such as `"windows-1252"` or `"shift_jis"`. Default: the HTTP charset, else UTF-8. A byte-order mark overrules it. */
  encoding?: string;
  /** The order of the parts of a date such as `03/06/2021`. */
  dateOrder?: DateOrder;
  /** The earliest year that two digits can stand for. With 1930, `55` is 1955. Years from 30 to 68 need it. */
  centuryStart?: number;
  /** Whether columns of money and percentages, such as `$1,200.50` and `12%`, are numbers with that unit. Default false. */
  amounts?: boolean;
  /** Whether the apostrophe before text that looks like a formula is taken off. Default true. */
  escapeFormulas?: boolean;
  /** The most threads that a large file is read on, in Node. Default: one for each core, up to 4. */
  threads?: number;
}

export const CSV_READ_OPTIONS: OptionSet<CsvReadOptions, ReadOptions> = {
  ...SHAPE_OPTIONS,
  delimiter: true,
  quote: true,
  names: true,
  skip: true,
  comment: true,
  missing: true,
  decimal: true,
  thousands: true,
  encoding: true,
  dateOrder: true,
  centuryStart: true,
  amounts: true,
  escapeFormulas: true,
  threads: true,
};

/** Checks a delimiter and a quote, for reading or writing. */
export function checkPunctuation(delimiter: unknown, quote: unknown): void {
  if (quote !== undefined && !/^[!-/:-@[-`{-~]?$/.test(checkString(quote, "quote"))) {
    throw new RangeError(`quote must be one ASCII punctuation mark, not ${showValue(quote)}.`);
  }
  if (delimiter === undefined) return;
  const text = checkString(delimiter, "delimiter");
  if (/[\r\n]/.test(text) || (quote !== "" && text.includes((quote as string | undefined) ?? '"'))) {
    throw new RangeError(`delimiter can't hold a line break or the quote, as ${showValue(text)} does.`);
  }
}

function checkMarks({ decimal, thousands }: CsvReadOptions): void {
  if (decimal !== undefined) checkChoice(decimal, [".", ","], "decimal");
  if (thousands === undefined) return;
  if (!/^[^\d+-]?$/.test(checkString(thousands, "thousands")) || thousands === decimal) {
    throw new RangeError(`thousands must be one character, and not the decimal mark, unlike ${showValue(thousands)}.`);
  }
}

export function checkCsvReadOptions(options: CsvReadOptions, caller: string, own: readonly string[] = []): void {
  checkReadOptions(options, [...optionNames(CSV_READ_OPTIONS), ...own], caller);
  const { names, skip, comment, missing, encoding, dateOrder, threads } = options;
  checkPunctuation(options.delimiter, options.quote === false ? "" : options.quote);
  checkMarks(options);
  for (const name of ["amounts", "escapeFormulas"] as const) {
    if (options[name] !== undefined) checkBoolean(options[name], name);
  }
  if (
    names !== undefined &&
    !(Array.isArray(names) && names.length > 0 && names.every((name) => typeof name === "string"))
  ) {
    throw new TypeError(`names must be a list of strings, not ${showValue(names)}.`);
  }
  if (skip !== undefined) checkInteger(skip, "skip", { min: 0 });
  if (threads !== undefined) checkInteger(threads, "threads", { min: 1 });
  if (comment !== undefined && /[\r\n]/.test(checkString(comment, "comment"))) {
    throw new RangeError("comment can't hold a line break.");
  }
  if (
    missing !== undefined &&
    ![missing].flat().every((word) => typeof word === "string" || typeof word === "number")
  ) {
    throw new TypeError(`missing must be a list of words such as ["NA", "-99"], not ${showValue(missing)}.`);
  }
  if (encoding !== undefined) checkEncoding(encoding);
  if (dateOrder !== undefined) checkChoice(dateOrder, DATE_ORDERS, "dateOrder");
  checkCenturyStart(options);
  checkShapeOptions(options);
}
