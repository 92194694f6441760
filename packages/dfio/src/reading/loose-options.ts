import { checkCenturyStart, type DecimalMark } from "@ogive/data-frame/internal";
import { checkBoolean, checkChoice, checkString, type WarningOptions } from "@ogive/numeric/internal";
import { DATE_ORDERS, type DateOrder } from "../infer-types/date-text.ts";

/** The options of readers whose cells each have a type of their own. */
export interface LooseOptions extends WarningOptions {
  /** Texts and numbers that stand for a missing value. By default `NA`, `null` and their kin do, except in a column of text. */
  missing?: string | number | readonly (string | number)[];
  /** The order of the parts of dates such as `03/06/2021`, where the column doesn't settle it. */
  dateOrder?: DateOrder;
  /** The earliest year that two digits can stand for. With 1930, `55` is 1955. Years from 30 to 68 need it. */
  centuryStart?: number;
  /** The decimal mark of numbers that are stored as text, where they don't settle it. */
  decimal?: DecimalMark;
  /** Whether text such as `$1,200.50` and `12%` is numbers with that unit. Default false. */
  amounts?: boolean;
}

export function checkLooseOptions(options: LooseOptions): void {
  const { missing, dateOrder, decimal, amounts } = options;
  for (const word of [missing ?? []].flat()) if (typeof word !== "number") checkString(word, "Each of missing");
  if (dateOrder !== undefined) checkChoice(dateOrder, DATE_ORDERS, "dateOrder");
  if (decimal !== undefined) checkChoice(decimal, [".", ","], "decimal");
  if (amounts !== undefined) checkBoolean(amounts, "amounts");
  checkCenturyStart(options);
}
