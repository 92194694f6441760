import type { DecimalMark } from "@ogive/data-frame/internal";
import { checkBoolean, checkChoice, checkString, showValue } from "@ogive/numeric/internal";
import { checkPunctuation } from "../options.ts";
import type { OptionSet } from "../../reading/option-set.ts";

/** The options of `formatCsv`. */
export interface CsvFormatOptions {
  /** What separates fields. Default `","`; `writeCsv` uses a tab for a `.tsv` file. */
  delimiter?: string;
  /** The quote character. Default `"`. */
  quote?: string;
  /** Whether the first line names the columns. Default true. */
  header?: boolean;
  /** What a missing value is written as. Default: nothing, or `NA` where the row would otherwise be empty. */
  missing?: string;
  /** The decimal mark. Default `"."`. */
  decimal?: DecimalMark;
  /** What ends a line. Default `"\n"`. */
  newline?: "\n" | "\r\n";
  /** Whether to start with a byte-order mark, by which Excel knows UTF-8. Default false. */
  bom?: boolean;
  /** Whether text that a spreadsheet would run as a formula is written behind an apostrophe. Default true. */
  escapeFormulas?: boolean;
}

export const CSV_FORMAT_OPTIONS: OptionSet<CsvFormatOptions> = {
  delimiter: true,
  quote: true,
  header: true,
  missing: true,
  decimal: true,
  newline: true,
  bom: true,
  escapeFormulas: true,
};

export type Style = Readonly<Required<CsvFormatOptions>>;

export function styleOf(options: CsvFormatOptions): Style {
  const {
    delimiter = ",",
    quote = '"',
    header = true,
    decimal = ".",
    newline = "\n",
    bom = false,
    escapeFormulas = true,
  } = options;
  checkPunctuation(delimiter, quote);
  if (!/^[^\p{L}\d.:+-]+$/u.test(delimiter) || !/^[^.,:+-]$/.test(quote)) {
    throw new RangeError(
      `The delimiter ${showValue(delimiter)} and the quote ${showValue(quote)} must be signs that no number or date has.`,
    );
  }
  if (new TextEncoder().encode(delimiter).length > 4)
    throw new RangeError("A written delimiter has at most four bytes.");
  // Runs of spaces are one delimiter, so they can't mark off an empty field.
  const missing = checkString(options.missing ?? "", "missing") || (delimiter === " " ? "NA" : "");
  if ([delimiter, quote, "\n", "\r"].some((mark) => missing.includes(mark))) {
    throw new RangeError(`missing can't hold the delimiter, the quote or a line break, as ${showValue(missing)} does.`);
  }
  return {
    delimiter,
    quote,
    missing,
    header: checkBoolean(header, "header"),
    decimal: checkChoice(decimal, [".", ","], "decimal"),
    newline: checkChoice(newline, ["\n", "\r\n"], "newline"),
    bom: checkBoolean(bom, "bom"),
    escapeFormulas: checkBoolean(escapeFormulas, "escapeFormulas"),
  };
}
