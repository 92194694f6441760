import { checkString } from "@ogive/numeric/internal";
import { quoted } from "../column/value-text.ts";
import { MONTH_NAMES, startOfDay, WEEKDAY_NAMES } from "./calendar.ts";
import { microsecondsOf } from "./microseconds.ts";
import { timePart } from "./time-units.ts";
import type { Zone } from "./time-zone.ts";

interface Field {
  /** A regular expression for its text. */
  readonly shape: string;
  /** `local` is the clock's reading in whole milliseconds. */
  write(local: number, offset: number, microseconds: number): string;
}

const padded = (value: number, width = 2) => (value < 0 ? "-" : "") + String(Math.abs(value)).padStart(width, "0");
const monthName = (local: number): string => MONTH_NAMES[timePart(local, "month") - 1]!;
const weekdayName = (local: number): string => WEEKDAY_NAMES[timePart(local, "weekday") - 1]!;
const milliseconds = (local: number) => (local - startOfDay(local)) % 1000;
const TWO_DIGITS = "\\d\\d?";
const WORD = "[a-z]{3,9}";

/** The codes of POSIX strftime, with `%L` for milliseconds and `%f` for microseconds. Names are English whatever the locale. */
export const FIELDS: Readonly<Record<string, Field>> = {
  Y: { shape: "\\d{4}", write: (local) => padded(timePart(local, "year"), 4) },
  y: { shape: "\\d\\d", write: (local) => padded(Math.abs(timePart(local, "year")) % 100) },
  m: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "month")) },
  B: { shape: WORD, write: monthName },
  b: { shape: WORD, write: (local) => monthName(local).slice(0, 3) },
  d: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "day")) },
  e: { shape: ` ?${TWO_DIGITS}`, write: (local) => String(timePart(local, "day")).padStart(2) },
  j: { shape: "\\d{1,3}", write: (local) => padded(timePart(local, "dayOfYear"), 3) },
  G: { shape: "\\d{4}", write: (local) => padded(timePart(local, "isoYear"), 4) },
  V: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "isoWeek")) },
  A: { shape: WORD, write: weekdayName },
  a: { shape: WORD, write: (local) => weekdayName(local).slice(0, 3) },
  u: { shape: "[1-7]", write: (local) => String(timePart(local, "weekday")) },
  H: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "hour")) },
  I: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "hour") % 12 || 12) },
  p: { shape: "[ap]m", write: (local) => (timePart(local, "hour") < 12 ? "AM" : "PM") },
  M: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "minute")) },
  S: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "second")) },
  L: { shape: "\\d{1,9}", write: (local) => padded(milliseconds(local), 3) },
  f: { shape: "\\d{1,9}", write: (local, _, microseconds) => padded(milliseconds(local) * 1000 + microseconds, 6) },
  z: { shape: "Z|[+-]\\d\\d(?::?\\d\\d)?", write: (_, offset) => offsetText(offset) },
};

function offsetText(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / 60_000);
  return (offset < 0 ? "-" : "+") + padded(Math.floor(minutes / 60)) + padded(minutes % 60);
}

const SHORTHANDS: Readonly<Record<string, string>> = { "%F": "%Y-%m-%d", "%T": "%H:%M:%S", "%R": "%H:%M" };

/** The letters that JavaScript date libraries use. */
const LETTERS: Readonly<Record<string, string>> = {
  YYYY: "%Y",
  yyyy: "%Y",
  YY: "%y",
  yy: "%y",
  MMMM: "%B",
  MMM: "%b",
  MM: "%m",
  M: "%-m",
  DD: "%d",
  dd: "%d",
  D: "%-d",
  d: "%-d",
  HH: "%H",
  H: "%-H",
  mm: "%M",
  ss: "%S",
  SSS: "%L",
  SSSSSS: "%f",
  T: "T",
};

const CODE = /%(-?)(.?)/gs;

/** A pattern in strftime codes with no shorthand, from one in those codes or in letters such as `YYYY-MM-DD`. */
export function checkTimePattern(pattern: string): string {
  const refuse = (part: string) => {
    throw new RangeError(
      `The format ${quoted(pattern)} has the unknown code ${quoted(part)}. Write one like "%Y-%m-%d %H:%M".`,
    );
  };
  const codes = checkString(pattern, "format").includes("%")
    ? pattern.replace(
        CODE,
        (code, _, letter: string) => SHORTHANDS[code] ?? (code === "%%" || letter in FIELDS ? code : refuse(code)),
      )
    : pattern.replace(/([a-z])\1*/gi, (run) => LETTERS[run] ?? refuse(run));
  checkMonthsAndMinutes(codes, pattern);
  return codes;
}

/** The letters of a checked pattern's codes, in order. */
export function fieldsOf(pattern: string): string {
  return Array.from(pattern.matchAll(CODE), ([, , letter]) => letter)
    .join("")
    .replaceAll("%", "");
}

/** The codes for the month and the minute differ only in case, and the two notations have them opposite ways. */
function checkMonthsAndMinutes(codes: string, given: string): void {
  const fields = fieldsOf(codes);
  const [month, minute] = given.includes("%") ? ["%m", "%M"] : ["MM", "mm"];
  const refuse = (problem: string) => {
    throw new RangeError(`The format ${quoted(given)} has ${problem}.`);
  };
  const hasDate = /[Yyde]/.test(fields);
  const strayMinute = /[HI]/.test(fields)
    ? /(?<![HI])M(?!S)/.test(fields) && hasDate && !/[mbBj]/.test(fields)
    : fields.includes("M") && (hasDate || !fields.includes("MS"));
  if (strayMinute) refuse(`minutes (${minute}) without an hour. For the month, write ${month}`);
  if (/%-?[HI]:%-?m|%-?m:%-?S/.test(codes) || (/[HI]m/.test(fields) && /m.*m|^[^Yyde]*$/.test(fields)))
    refuse(`the month (${month}) in its time of day. For minutes, write ${minute}`);
}

/** Whether a checked pattern has a time of day. */
export function hasClock(pattern: string): boolean {
  return /[HIMSLfz]/.test(fieldsOf(pattern));
}

export function formatTime(time: number, pattern: string, zone: Zone): string {
  const offset = zone(time);
  return pattern.replace(CODE, (_, unpadded: string, letter: string) => {
    const text = FIELDS[letter]?.write(Math.floor(time) + offset, offset, microsecondsOf(time)) ?? "%";
    return unpadded ? text.replace(/^[0 ]+(?=\d)/, "") : text;
  });
}
