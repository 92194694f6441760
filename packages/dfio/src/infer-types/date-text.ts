import {
  fractionInMs,
  fractionPastMs,
  MAX_TIME,
  MONTH_NAMES,
  MS_PER_DAY,
  parseOffset,
  timeFromCivil,
  timeOfDay,
  withMicroseconds,
  yearFromTwoDigits,
} from "@ogive/data-frame/internal";
import { CLOCK, DATE, OFFSET, TOO_FINE, ZONED } from "./traits.ts";

/** The order of day, month and year in a date such as `03/06/21`. */
export type DateOrder = "dmy" | "mdy" | "ymd";

export const DATE_ORDERS: readonly DateOrder[] = ["dmy", "mdy", "ymd"];

/** A date as written, before its order is known. */
export interface DateParts {
  /** The three numbers. When the spelling fixes their meaning: year, month, day. */
  numbers: readonly [string, string, string];
  /** The separator of a date whose order is open; undefined when the spelling fixes it. */
  separator: string | undefined;
  /** Whole milliseconds from midnight, as the clock showed them, and by which the clock was ahead of UTC. */
  clock: number;
  offset: number;
  /** The digits after the second's decimal mark. */
  fraction: string;
  traits: number;
}

const LONGEST_DATE = 80;
/** The whole years in which a time holds microseconds. */
const MICROSECOND_YEARS = [1692, 2247] as const;
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? +/i;
const CLOCK_BEFORE_YEAR = /^([a-z]{3} +\d\d?) (\d\d:\d\d:\d\d(?: UTC| GMT| [+-]\d{4})?) (\d{4})$/i;
const BASIC_ISO = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/;
const TIME =
  /(?:T|,? +(?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?(?:([ap])\.?m\.?)? ?(?:Z|(?:UTC|GMT)? ?([+-]\d\d(?::?\d\d)?)?)$/i;
const YEAR_FIRST = /^(\d{4}|[+-]\d{6})(?:-(\d\d?)-(\d\d?)|\/(\d\d?)\/(\d\d?)|\.(\d\d)\.(\d\d)|年(\d\d?)月(\d\d?)日)$/;
const OPEN_ORDER = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[ /-]?(?:of )?([a-z]{3,9})\.?,?[ /-]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?(?: +|[/-])(\d\d?)(?:st|nd|rd|th)?(?:, ?| +|[/-])(\d{4}|\d\d)$/i;
const YEAR_THEN_NAME = /^(\d{4})[ /-]([a-z]{3,9})\.?[ /-](\d\d?)$/i;

type Day = Pick<DateParts, "numbers" | "separator">;

function named(year: string, name: string, day: string): Day | undefined {
  const start = name.toLowerCase();
  const month = MONTH_NAMES.findIndex((full) => full.toLowerCase().startsWith(start)) + 1;
  return month === 0 ? undefined : { numbers: [year, String(month), day], separator: undefined };
}

function splitDay(text: string): Day | undefined {
  let match: RegExpExecArray | null;
  if ((match = YEAR_FIRST.exec(text))) {
    return { numbers: match.slice(1).filter(Boolean) as [string, string, string], separator: undefined };
  }
  if ((match = OPEN_ORDER.exec(text))) {
    // `1.2.10` is a version.
    if (match[2] === "." && match[4]!.length === 2 && text.length !== "31.01.24".length) return undefined;
    return { numbers: [match[1]!, match[3]!, match[4]!], separator: match[2] };
  }
  if ((match = DAY_THEN_NAME.exec(text))) return named(match[3]!, match[2]!, match[1]!);
  if ((match = NAME_THEN_DAY.exec(text))) return named(match[3]!, match[1]!, match[2]!);
  if ((match = YEAR_THEN_NAME.exec(text))) return named(match[1]!, match[2]!, match[3]!);
  return undefined;
}

function clockOf([, hours, minutes, seconds = "0", fraction = "", half]: RegExpExecArray): number {
  let hour = Number(hours);
  if (half) hour = hour > 12 ? NaN : (hour % 12) + (/p/i.test(half) ? 12 : 0);
  const endOfDay = hour === 24 && Number(minutes! + seconds + fraction) === 0;
  const time = endOfDay ? MS_PER_DAY : timeOfDay(hour, Number(minutes), Number(seconds));
  return time + fractionInMs(fraction);
}

/** The parts of anything shaped like a date or a date and time. They may still name a day that never was. */
export function splitDate(text: string): DateParts | undefined {
  if (text.length > LONGEST_DATE || text.length < "1/1/24".length) return undefined;
  text = text.replace(WEEKDAY, "").replace(CLOCK_BEFORE_YEAR, "$1 $3 $2").replace(BASIC_ISO, "$1-$2-$3T$4:$5:$6");
  const time = TIME.exec(text);
  const day = splitDay(time ? text.slice(0, time.index) : text);
  if (!day) return undefined;
  const { numbers, separator } = day;
  if (!time) return { numbers, separator, clock: 0, offset: 0, fraction: "", traits: DATE };
  const [fraction = "", offset] = [time[4], parseOffset(time[6] ?? "Z")];
  const year = numbers[separator === undefined ? 0 : 2];
  const digitsHeld = year.length === 2 || (+year >= MICROSECOND_YEARS[0] && +year <= MICROSECOND_YEARS[1]) ? 6 : 3;
  const zoned = time[6] !== undefined || /(?:Z|UTC|GMT) ?$/i.test(text) ? ZONED : 0;
  const traits =
    DATE | CLOCK | zoned | (/[1-9]/.test(fraction.slice(digitsHeld)) ? TOO_FINE : 0) | (offset ? OFFSET : 0);
  return { numbers, separator, clock: clockOf(time), offset, fraction, traits };
}

/** Whether `text` is a time with an offset, or a word for UTC. */
export function namesZone(text: string): boolean {
  return ((splitDate(text.trim())?.traits ?? 0) & ZONED) !== 0;
}

/** As `splitDate`, for a column that the caller declared to be dates: it also takes `20240131`, and a month as its first day. */
export function splitDeclaredDate(text: string): DateParts | undefined {
  return splitDate(
    text
      .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
      .replace(/^(\d{4})[-/M](\d\d?)$/, "$1-$2-01")
      .replace(/^(\d\d?)[-/](\d{4})$/, "$2-$1-01")
      .replace(/^([a-z]{3,9})\.?[ -](\d{4})$/i, "1 $1 $2"),
  );
}

export function hasShortYear({ numbers, separator }: DateParts): boolean {
  return numbers[separator === undefined ? 0 : 2].length === 2;
}

function inOrder({ numbers: [a, b, c], separator }: DateParts, order: DateOrder): [string, string, string] {
  return separator === undefined || order === "ymd" ? [a, b, c] : order === "dmy" ? [c, b, a] : [c, a, b];
}

/** Whether the year has two digits on whose century programs disagree. */
export function needsCentury(parts: DateParts, order: DateOrder): boolean {
  const [year] = inOrder(parts, order);
  return year.length === 2 && Number.isNaN(yearFromTwoDigits(Number(year)));
}

/** Milliseconds since 1970, or NaN. Without `centuryStart`, a date that `needsCentury` is only checked, not settled. */
export function timeOf(parts: DateParts, order: DateOrder, centuryStart = 1969): number {
  const [year, month, day] = inOrder(parts, order);
  if (year.length < 2 || day.length > 2) return NaN;
  const fullYear = year.length > 2 ? Number(year) : yearFromTwoDigits(Number(year), centuryStart);
  const time = timeFromCivil(fullYear, Number(month), Number(day)) + parts.clock - parts.offset;
  return Math.abs(time) <= MAX_TIME ? withMicroseconds(time, fractionPastMs(parts.fraction)) : NaN;
}

/** Whether `text` is a date in some order. */
export function isDateText(text: string): boolean {
  const parts = splitDate(text);
  return parts !== undefined && DATE_ORDERS.some((order) => !Number.isNaN(timeOf(parts, order)));
}
