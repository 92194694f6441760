import { checkInteger, checkString } from "@ogive/numeric/internal";
import { checkLooseOptions, type LooseOptions } from "../reading/loose-options.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { Schema } from "../reading/schema.ts";
import type { WriteOptions } from "../writing/write-file.ts";
import { checkShapeOptions, SHAPE_OPTIONS, type ShapeOptions } from "../shape/options.ts";
import type { OptionSet } from "../reading/option-set.ts";

/** The options of `readExcel`. */
export interface ExcelReadOptions<S extends Schema | undefined = Schema | undefined, T extends Schema = Schema>
  extends ReadOptions<S, T>, LooseOptions, ShapeOptions {
  /** The sheet's name, or its position from 0. By default, the first that is not hidden. */
  sheet?: string | number;
  /** The cells to read: `"B3:F20"`, `"B:F"`, `"3:20"`, a corner `"B3"`, `"Sales!B3:F20"`, or a range's name. */
  range?: string;
}

/** The options of `writeExcel`. */
export interface ExcelWriteOptions extends WriteOptions {
  /** The name of the sheet, when one frame is written. Default `"Sheet1"`. */
  sheet?: string;
  /** Whether a workbook at the path may be replaced although it has other sheets, which are lost. Default false. */
  overwrite?: boolean;
}

export const EXCEL_READ_OPTIONS: OptionSet<ExcelReadOptions, ReadOptions> = {
  ...SHAPE_OPTIONS,
  sheet: true,
  range: true,
  missing: true,
  dateOrder: true,
  centuryStart: true,
  decimal: true,
  amounts: true,
};

export function checkExcelOptions(options: ExcelReadOptions): void {
  const { sheet, range } = options;
  checkLooseOptions(options);
  checkShapeOptions(options);
  if (sheet !== undefined && typeof sheet !== "string") checkInteger(sheet, "sheet", { min: 0 });
  if (range !== undefined) checkString(range, "range");
}
