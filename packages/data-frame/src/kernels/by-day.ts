import { MS_PER_DAY } from "../time/calendar.ts";
import type { Zone } from "../time/time-zone.ts";

/** The days of 180 years each have a place of their own. Days that are further apart may take turns at one. */
const MOST_PLACES = 1 << 16;

/** A function of the day in a zone, counted from 1970, for each time. It is worked out about once for each distinct day. */
export function mapDays(times: Float64Array, zone: Zone, fn: (day: number) => number): Float64Array {
  const places = Math.min(MOST_PLACES, 2 ** (32 - Math.clz32(times.length)));
  // A day and its result, side by side.
  const known = new Float64Array(2 * places).fill(NaN);
  const result = new Float64Array(times.length);
  for (let row = 0; row < times.length; row++) {
    const time = times[row]!;
    if (time !== time) result[row] = NaN;
    else {
      const day = Math.floor((Math.floor(time) + zone(time)) / MS_PER_DAY);
      const at = 2 * (day & (places - 1));
      if (known[at] !== day) {
        known[at] = day;
        known[at + 1] = fn(day);
      }
      result[row] = known[at + 1]!;
    }
  }
  return result;
}
