import { isNumericType, lengthOf, valueReader, type Vector } from "@ogive/data-frame/internal";
import type { Typing } from "./text-cells.ts";

const DATE_NAME =
  /(?<![a-z])(?:date|datum|fecha|day|time(?:stamp)?|created|updated|joined|born|dob)(?![a-z])|(?:date|datum)"$/i;
/** 1990 and 2040, in a spreadsheet's days since the end of 1899. */
const FIRST_SERIAL = 32_874;
const LAST_SERIAL = 51_136;
/** 1903 and 2100. One number beyond these rules dates out. */
const LEAST_SERIAL = 1097;
const GREATEST_SERIAL = 73_051;

/** Whether the fraction of a day is a whole minute that takes many decimals to write, as few other numbers are. */
function isClockTime(serial: number): boolean {
  const distance = (value: number) => Math.abs(value - Math.round(value));
  return distance(serial * 1440) < 1e-3 && distance(serial * 1e4) > 1e-3;
}

/** Warns of numbers whose range, and name or decimals, suggest they were dates until a spreadsheet lost their format. */
export function warnOfSerialDates(vector: Vector, typing: Typing): void {
  if (!isNumericType(vector.type)) return;
  const valueAt = valueReader(vector);
  let [inside, outside, clockTimes] = [0, 0, 0];
  for (let row = 0; row < lengthOf(vector); row++) {
    const value = Number(valueAt(row) ?? NaN);
    if (value < LEAST_SERIAL || value > GREATEST_SERIAL) return;
    if (value >= FIRST_SERIAL && value <= LAST_SERIAL) {
      inside++;
      if (isClockTime(value)) clockTimes++;
    } else if (!Number.isNaN(value)) outside++;
  }
  const isLikely = DATE_NAME.test(typing.label) ? inside >= outside : 2 * clockTimes > inside + outside;
  if (inside === 0 || !isLikely) return;
  typing.warn(
    "serial-dates",
    `Column ${typing.label} was read as numbers, but may be dates as a spreadsheet counts them, in days since 1899-12-30.`,
  );
}
