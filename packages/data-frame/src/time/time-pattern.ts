import { checkString } from "@ogive/numeric/internal";
import { quoted } from "../column/value-text.ts";
import { daysFromCivil, MONTH_NAMES, MS_PER_DAY, startOfDay, timeFromCivil, WEEKDAY_NAMES } from "./calendar.ts";
import { fractionInMs, parseOffset, timeOfDay } from "./iso.ts";
import { timePart } from "./time-units.ts";
import { instantOf, type Zone } from "./time-zone.ts";

interface Field {
  /** A regular expression for its text. */
  readonly shape: string;
  write(local: number, offset: number): string;
}

const padded = (value: number, width = 2) => (value < 0 ? "-" : "") + String(Math.abs(value)).padStart(width, "0");
const monthName = (local: number) => MONTH_NAMES[timePart(local, "month") - 1]!;
const weekdayName = (local: number) => WEEKDAY_NAMES[timePart(local, "weekday") - 1]!;
const TWO_DIGITS = "\\d\\d?";
const WORD = "[a-z]{3,9}";

/** The codes of POSIX strftime, with `%L` for milliseconds. Names are English whatever the locale. */
const FIELDS: Readonly<Record<string, Field>> = {
  Y: { shape: "\\d{4}", write: (local) => padded(timePart(local, "year"), 4) },
  y: { shape: "\\d\\d", write: (local) => padded(Math.abs(timePart(local, "year")) % 100) },
  m: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "month")) },
  B: { shape: WORD, write: monthName },
  b: { shape: WORD, write: (local) => monthName(local).slice(0, 3) },
  d: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "day")) },
  e: { shape: ` ?${TWO_DIGITS}`, write: (local) => String(timePart(local, "day")).padStart(2) },
  j: { shape: "\\d{1,3}", write: (local) => padded(timePart(local, "dayOfYear"), 3) },
  A: { shape: WORD, write: weekdayName },
  a: { shape: WORD, write: (local) => weekdayName(local).slice(0, 3) },
  u: { shape: "[1-7]", write: (local) => String(timePart(local, "weekday")) },
  H: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "hour")) },
  I: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "hour") % 12 || 12) },
  p: { shape: "[ap]m", write: (local) => (timePart(local, "hour") < 12 ? "AM" : "PM") },
  M: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "minute")) },
  S: { shape: TWO_DIGITS, write: (local) => padded(timePart(local, "second")) },
  L: { shape: "\\d{1,9}", write: (local) => padded((local - startOfDay(local)) % 1000, 3) },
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
  if (!checkString(pattern, "format").includes("%"))
    return pattern.replace(/([a-z])\1*/gi, (run) => LETTERS[run] ?? refuse(run));
  return pattern.replace(
    CODE,
    (code, _, letter: string) => SHORTHANDS[code] ?? (code === "%%" || letter in FIELDS ? code : refuse(code)),
  );
}

/** Whether a checked pattern has a time of day. */
export function hasClock(pattern: string): boolean {
  return [...pattern.matchAll(CODE)].some(([, , letter]) => "HIMSLz".includes(letter!));
}

export function formatTime(time: number, pattern: string, zone: Zone): string {
  const offset = zone(time);
  return pattern.replace(CODE, (_, unpadded: string, letter: string) => {
    const text = FIELDS[letter]?.write(time + offset, offset) ?? "%";
    return unpadded ? text.replace(/^[0 ]+(?=\d)/, "") : text;
  });
}

/** The fields that settle what another also says, which must then agree with them. */
const OVERRULED_BY: Readonly<Record<string, string>> = {
  y: "Y",
  m: "Bbj",
  B: "j",
  b: "Bj",
  d: "j",
  e: "dj",
  I: "H",
  p: "H",
};

/** A function from text in a checked pattern to its instant, or to NaN if it does not fit or names no real time. */
export function timeParser(pattern: string, zone: Zone): (text: string) => number {
  const letters: string[] = [];
  const source = pattern.trim().replace(/%-?(.)|\s+|[^\w]/gs, (part, letter?: string) => {
    if (!letter || letter === "%") return part.trim() ? part.slice(-1).replace(/[\\^$.*+?()[\]{}|]/, "\\$&") : "\\s+";
    if (letters.includes(letter)) throw new RangeError(`The format ${quoted(pattern)} has %${letter} twice.`);
    letters.push(letter);
    return `(${FIELDS[letter]!.shape})`;
  });
  if (!letters.includes("Y") && !letters.includes("y"))
    throw new RangeError(`The format ${quoted(pattern)} has no year.`);
  const repeats = letters.filter((letter) => letters.some((other) => OVERRULED_BY[letter]?.includes(other)));
  const shape = new RegExp(`^${source}$`, "i");
  return (text) => {
    const match = shape.exec(text.trim());
    return match
      ? assemble(Object.fromEntries(letters.map((letter, i) => [letter, match[i + 1]!])), repeats, zone)
      : NaN;
  };
}

function assemble(found: Partial<Record<string, string>>, repeats: readonly string[], zone: Zone): number {
  // POSIX puts the two-digit years from 69 in the twentieth century.
  const year = found.Y ? +found.Y : +found.y! + (+found.y! < 69 ? 2000 : 1900);
  const name = (found.B ?? found.b)?.toLowerCase();
  const month = name ? MONTH_NAMES.findIndex((full) => full.toLowerCase().startsWith(name)) + 1 : +(found.m ?? 1);
  const day = found.j
    ? daysFromCivil(year, 1, +found.j) * MS_PER_DAY
    : timeFromCivil(year, month, +(found.d ?? found.e ?? 1));
  if (found.j && timePart(day, "year") !== year) return NaN;
  let hour = +(found.H ?? found.I ?? 0);
  if (found.I && (+found.I < 1 || +found.I > 12)) return NaN;
  if (found.p && hour <= 12) hour = (hour % 12) + (/^p/i.test(found.p) ? 12 : 0);
  const local = day + timeOfDay(hour, +(found.M ?? 0), +(found.S ?? 0)) + fractionInMs(found.L ?? "");
  if (Number.isNaN(local) || !repeats.every((letter) => agrees(letter, found[letter]!, local))) return NaN;
  return found.z ? local - parseOffset(found.z) : instantOf(local, zone);
}

function agrees(letter: string, text: string, local: number): boolean {
  const written = FIELDS[letter]!.write(local, 0);
  return +text === +written || text.slice(0, 3).toLowerCase() === written.slice(0, 3).toLowerCase();
}
