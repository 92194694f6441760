import { isNumericType, lengthOf, valueReader, type Vector } from "@ogive/data-frame/internal";
import type { Typing } from "./text-cells.ts";

const DATE_NAME =
  /(?<![a-z])(?:date|datum|fecha|day|time(?:stamp)?|created|updated|joined|born|dob)(?![a-z])|(?:date|datum)"$/i;
/** 1990 and 2040, in a spreadsheet's days since the end of 1899. */
const FIRST_SERIAL = 32_874;
const LAST_SERIAL = 51_136;

/** Warns of numbers that a column's name and range suggest were dates until a spreadsheet lost their format. */
export function warnOfSerialDates(vector: Vector, typing: Typing): void {
  if (!isNumericType(vector.type) || !DATE_NAME.test(typing.label)) return;
  const valueAt = valueReader(vector);
  for (let row = 0; row < lengthOf(vector); row++) {
    const value = Number(valueAt(row) ?? FIRST_SERIAL);
    if (value < FIRST_SERIAL || value > LAST_SERIAL) return;
  }
  typing.warn(
    "serial-dates",
    `Column ${typing.label} was read as numbers, but may be dates as a spreadsheet counts them, in days since 1899-12-30.`,
  );
}
