import { checkBoolean, checkInteger, checkString } from "@ogive/numeric/internal";
import { checkLooseOptions, type LooseOptions } from "../reading/loose-options.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { Schema } from "../reading/schema.ts";
import type { WriteOptions } from "../writing/write-file.ts";
import { checkFooter } from "../shape/footer-option.ts";
import type { OptionSet } from "../reading/option-set.ts";

/** The options of `readExcel`. */
export interface ExcelReadOptions<S extends Schema | undefined = Schema | undefined, T extends Schema = Schema>
  extends ReadOptions<S, T>, LooseOptions {
  /** The sheet's name, or its position from 0. By default, the first that is not hidden. */
  sheet?: string | number;
  /** The cells to read: `"B3:F20"`, `"B:F"`, `"3:20"`, a corner `"B3"`, `"Sales!B3:F20"`, or a range's name. */
  range?: string;
  /** Whether the table's first row holds the names. Detected by default. */
  header?: boolean;
  /** `false` if the row under the header is data; `true` to take it for units even if they are not well known. */
  unitsRow?: boolean;
  /** `false` if the last rows are data, or how many to leave out. By default, notes and a total are looked for. */
  footer?: boolean | number;
}

/** The options of `writeExcel`. */
export interface ExcelWriteOptions extends WriteOptions {
  /** The name of the sheet, when one frame is written. Default `"Sheet1"`. */
  sheet?: string;
  /** Whether a workbook at the path may be replaced although it has other sheets, which are lost. Default false. */
  overwrite?: boolean;
}

export const EXCEL_READ_OPTIONS: OptionSet<ExcelReadOptions, ReadOptions> = {
  sheet: true,
  range: true,
  header: true,
  unitsRow: true,
  footer: true,
  missing: true,
  dateOrder: true,
  centuryStart: true,
  decimal: true,
  amounts: true,
};

export function checkExcelOptions(options: ExcelReadOptions): void {
  const { sheet, range, header, unitsRow } = options;
  checkLooseOptions(options);
  checkFooter(options.footer);
  if (sheet !== undefined && typeof sheet !== "string") checkInteger(sheet, "sheet", { min: 0 });
  if (range !== undefined) checkString(range, "range");
  if (header !== undefined) checkBoolean(header, "header");
  if (unitsRow !== undefined) checkBoolean(unitsRow, "unitsRow");
}
