import type { CellRange } from "./cell-range.ts";
import type { Sheet } from "./sheet.ts";

/** An open workbook of any format. */
export interface Workbook {
  /** The sheets that hold cells, and not those that are charts. There is at least one. */
  readonly sheets: readonly SheetEntry[];
  /** The name of every sheet, charts included. */
  readonly tabs: readonly string[];
  readonly namedRanges: readonly NamedRange[];
  /** Whether Ogive wrote it and nothing has saved it since, so that each sheet is a bare table. */
  readonly isOurs: boolean;
}

export interface SheetEntry {
  name: string;
  isHidden: boolean;
  /** Formulas give their stored values. */
  read(range: CellRange): Promise<Sheet>;
}

export interface NamedRange {
  /** In lower case. */
  name: string;
  /** The sheet that alone knows the name, if the whole workbook does not. */
  scope: string | undefined;
  /** As Excel writes it: `'Sales'!$B$3:$F$20`. */
  reference: string;
}
