import { checkChoice, checkString, type WarningOptions } from "@ogive/numeric/internal";
import { DATE_ORDERS, type DateOrder } from "../typing/date-text.ts";

/** The options of readers whose cells each have a type of their own. */
export interface LooseOptions extends WarningOptions {
  /** Texts and numbers that stand for a missing value. By default `NA`, `null` and their kin do, except in a column of text. */
  missing?: string | number | readonly (string | number)[];
  /** The order of the parts of dates such as `03/06/2021`, where the column doesn't settle it. */
  dateOrder?: DateOrder;
}

export const LOOSE_OPTIONS: readonly string[] = ["missing", "dateOrder"];

export function checkLooseOptions({ missing, dateOrder }: LooseOptions): void {
  for (const word of [missing ?? []].flat()) if (typeof word !== "number") checkString(word, "Each of missing");
  if (dateOrder !== undefined) checkChoice(dateOrder, DATE_ORDERS, "dateOrder");
}
