import { lateColumn, type HeldColumn } from "../column/late-column.ts";
import { RowIndex } from "../column/row-index.ts";
import type { Vector } from "../column/vector.ts";
import { BLOCK } from "../sieve/row-tests.ts";
import { MS_PER_DAY } from "../time/calendar.ts";
import type { Zone } from "../time/time-zone.ts";

/** The days that may have a place in a table: about 90 years on either side of the first time. */
const PLACES = 1 << 16;

/**
 * A function of the day in a zone, counted from 1970, for each time. In a long column it is worked out once for each
 * day that occurs, and each row holds only its day's place.
 */
export function mapDays(
  times: Float64Array,
  zone: Zone,
  fn: (day: number) => number,
  vectorOf: (results: Float64Array) => Vector,
): HeldColumn {
  const dayOf = (time: number) => Math.floor((Math.floor(time) + zone(time)) / MS_PER_DAY);
  const forEachRow = () => vectorOf(times.map((time) => (time === time ? fn(dayOf(time)) : NaN)));
  const first = times.length < PLACES / 4 ? undefined : times.find((time) => time === time);
  if (first === undefined) return forEachRow();
  const origin = dayOf(first) - PLACES / 2;
  const [places, occurs] = [new Int32Array(times.length), new Uint8Array(PLACES)];
  for (let start = 0; start < times.length; start += BLOCK)
    if (!placeDays(times, start, Math.min(start + BLOCK, times.length), zone, origin, places, occurs))
      return forEachRow();
  const results = new Float64Array(occurs.lastIndexOf(1) + 1).fill(NaN);
  for (let place = occurs.indexOf(1); place < results.length; place++)
    if (occurs[place]) results[place] = fn(origin + place);
  return lateColumn(vectorOf(results), RowIndex.of(places, places.includes(-1)));
}

/** Says whether every day had a place. */
function placeDays(
  times: Float64Array,
  start: number,
  end: number,
  zone: Zone,
  origin: number,
  places: Int32Array,
  occurs: Uint8Array,
): boolean {
  for (let row = start; row < end; row++) {
    const time = times[row]!;
    if (time !== time) places[row] = -1;
    else {
      const place = Math.floor((Math.floor(time) + zone(time)) / MS_PER_DAY) - origin;
      if (!(place >= 0 && place < PLACES)) return false;
      occurs[(places[row] = place | 0)] = 1;
    }
  }
  return true;
}
