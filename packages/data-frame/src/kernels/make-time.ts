import type { ColumnType } from "../column/column-type.ts";
import type { InvalidPolicy } from "../column/invalid.ts";
import { numbersOf } from "../column/read.ts";
import { floatVector, type Vector } from "../column/vector.ts";
import { MAX_TIME, timeFromCivil } from "../time/calendar.ts";
import { timeOfDay } from "../time/iso.ts";
import { withMicroseconds } from "../time/microseconds.ts";
import { instantOf, type Zone } from "../time/time-zone.ts";

export const TIME_FIELDS: readonly string[] = ["year", "month", "day", "hour", "minute", "second"];

/** NaN unless the fields name a real time. Only the second may have a fraction. */
function timeOf(fields: readonly number[], zone: Zone): number {
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = fields;
  if (year % 1 || month % 1 || day % 1 || hour % 1 || minute % 1 || Math.min(hour, minute, second) < 0) return NaN;
  const microseconds = Math.round(second * 1e6);
  const local = timeFromCivil(year, month, day) + timeOfDay(hour, minute, 0) + Math.floor(microseconds / 1000);
  return second < 60 && Math.abs(local) <= MAX_TIME
    ? withMicroseconds(instantOf(local, zone), microseconds % 1000)
    : NaN;
}

/** Times from columns of the first three or all of `TIME_FIELDS`. */
export function makeTimes(parts: readonly Vector[], type: ColumnType, zone: Zone, invalid: InvalidPolicy): Vector {
  const columns = parts.map(numbersOf);
  const fields = columns.map(() => NaN);
  const times = columns[0]!.map((_, row) => {
    for (let i = 0; i < fields.length; i++) fields[i] = columns[i]![row]!;
    if (fields.includes(NaN)) return NaN;
    const time = timeOf(fields, zone);
    if (time === time || invalid === "missing") return time;
    throw new RangeError(
      `There is no ${type} with ${fields.map((value, i) => `${TIME_FIELDS[i]} ${value}`).join(", ")}. ` +
        'Correct it, or pass { invalid: "missing" } to make it missing.',
    );
  });
  return floatVector(times, type);
}
