import { checkString } from "@ogive/numeric/internal";
import { quoted } from "../column/value-text.ts";
import { MAX_TIME, MS_PER_DAY } from "./calendar.ts";
import { parseOffset } from "./iso.ts";

/** Milliseconds that a zone's clocks are ahead of UTC at an instant. */
export type Zone = (time: number) => number;

/** An IANA zone such as `"Europe/Paris"`, or a fixed offset such as `"+05:30"`. The default is UTC. */
export function zoneNamed(name = "UTC"): Zone {
  const fixed = name === "UTC" ? 0 : /^[+-]\d\d(:?\d\d)?$/.test(name) ? parseOffset(name) : NaN;
  if (!Number.isNaN(fixed)) return () => fixed;
  const exact = offsetsFromIntl(name);
  // Asking Intl is slow, so each day is asked about once: its offsets, and the instant at which they change if they do.
  const days = new Map<number, { before: number; change: number; after: number }>();
  return (time) => {
    const day = Math.floor(time / MS_PER_DAY);
    let known = days.get(day);
    if (!known) {
      let [early, late] = [day * MS_PER_DAY, (day + 1) * MS_PER_DAY];
      const [before, after] = [exact(early), exact(late)];
      while (before !== after && late - early > 1) {
        const middle = Math.floor((early + late) / 2);
        if (exact(middle) === before) early = middle;
        else late = middle;
      }
      days.set(day, (known = { before, change: late, after }));
    }
    return time < known.change ? known.before : known.after;
  };
}

function offsetsFromIntl(timeZone: string): Zone {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw new RangeError(`Unknown timeZone ${quoted(timeZone)}. Use an IANA name such as "Europe/Paris".`);
  }
  return (time) => {
    const text = format.format(Math.max(-MAX_TIME, Math.min(MAX_TIME, time)));
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
    return (sign === "+" ? 1000 : -1000) * ((+hours * 60 + +minutes) * 60 + +seconds) || 0;
  };
}

/**
 * The instant at which a zone's clocks show `local`. A time that occurs twice is the first, and one that the clocks
 * skip moves forward by the gap, as in RFC 5545.
 */
export function instantOf(local: number, zone: Zone): number {
  const [before, after] = [zone(local - MS_PER_DAY), zone(local + MS_PER_DAY)];
  return zone(local - before) !== before && zone(local - after) === after ? local - after : local - before;
}

/** The option of every method that reads the calendar or the clock. */
export interface TimeZoneOptions {
  /** An IANA zone such as `"Europe/Paris"`, or an offset such as `"+05:30"`. Default UTC, never the machine's zone. */
  readonly timeZone?: string | undefined;
}

export function checkTimeZone({ timeZone }: TimeZoneOptions): string | undefined {
  if (timeZone !== undefined) zoneNamed(checkString(timeZone, "timeZone"));
  return timeZone;
}
