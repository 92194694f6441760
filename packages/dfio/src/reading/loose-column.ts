import type { Vector } from "@ogive/data-frame/internal";
import type { Place } from "../parse-error.ts";

/** Cells that are all numbers, all booleans, all nested or all text, which need not be looked at one by one. */
export interface AlikeCells {
  /** In the narrowest type that holds them, unless numbers are to be wide. */
  vector(isWide: boolean): Vector;
  /** For text: its times and their traits, if it is all plainly ISO 8601. */
  times?(): { times: Float64Array; traits: number } | undefined;
}

/** A column whose cells each have a type of their own, as in JSON and in a spreadsheet. */
export interface LooseColumn {
  /** Null or undefined where a value is missing. */
  values(): readonly unknown[];
  /** The same values, where they are known to be of one kind. */
  alike?: AlikeCells | undefined;
  /** Whether the cells were written as fractions or with a time of day, even if none needed to be. */
  isWide: boolean;
  placeOf(row: number): Place;
}
