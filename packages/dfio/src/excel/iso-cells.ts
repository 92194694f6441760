import { MS_PER_DAY, parseIsoTime } from "@ogive/data-frame/internal";
import { clockText } from "./serial-dates.ts";

const CLOCK = /^T?(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?Z?$/;
const SPAN = /^(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

/** A time of day or a span, in a cell of ISO 8601 text, as a cell of a serial number gives it. */
export function isoClockText(stored: string): string | undefined {
  const [clock, span] = [CLOCK.exec(stored), SPAN.exec(stored)];
  if (!clock && !span) return undefined;
  const [sign, days = 0, hours = 0, minutes = 0, seconds = 0] = clock ? ["", 0, ...clock.slice(1)] : span!.slice(1);
  const milliseconds = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
  return clockText((sign ? -1 : 1) * (+days + milliseconds / MS_PER_DAY));
}

/** The time in a cell of ISO 8601 text, or NaN. Excel prints a serial number there, with its rounding error. */
export function isoCellTime(stored: string): number {
  const time = parseIsoTime(stored);
  return /[.,]\d{7}/.test(stored) ? Math.round(time) : time;
}
