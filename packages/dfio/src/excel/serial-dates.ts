import { MS_PER_DAY } from "@ogive/data-frame/internal";

/** What a number format makes of a cell: a day, a day with its time, a time alone, or just a number. */
export type NumberKind = "number" | "date" | "datetime" | "clock";

/** The serial numbers of 1970-01-01 in the two date systems (ECMA-376, part 1, 18.17.4). */
const EPOCH_1900 = 25_569;
const EPOCH_1904 = 24_107;
/** The 1900 system counts a 29 February 1900, which never was. */
const FALSE_LEAP_DAY = 60;
/** The serial number of 10000-01-01, which no spreadsheet shows. */
const END_OF_DATES = 2_958_466;

/** The kind of a built-in format (18.8.30), with those of the East Asian and Thai editions. */
export function kindOfBuiltIn(id: number): NumberKind {
  const among = (...ranges: [number, number][]) => ranges.some(([first, last]) => id >= first && id <= last);
  if (id === 22 || id === 77) return "datetime";
  if (among([18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return "clock";
  return among([14, 17], [27, 36], [50, 58], [71, 74], [81, 81]) ? "date" : "number";
}

export function kindOfFormat(code: string): NumberKind {
  if (/\[(h+|m+|s+)\]/i.test(code)) return "clock";
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|am\/pm|a\/p/gi, "").split(";")[0]!;
  // A digit's place other than a second's fraction makes it a number, whatever letters stand beside it.
  if (/[#?0]/.test(bare.replace(/s[.,]0+/i, "s"))) return "number";
  const hasClock = /[hs]/i.test(bare);
  const hasDay = /[dy]|mmm/i.test(bare) || (!hasClock && /m/i.test(bare));
  return hasDay ? (hasClock ? "datetime" : "date") : hasClock ? "clock" : "number";
}

/** Milliseconds since 1970, or NaN for a number that is no date. */
export function timeOfSerial(serial: number, is1904: boolean): number {
  if (Math.abs(serial) >= END_OF_DATES) return NaN;
  if (is1904) return Math.round((serial - EPOCH_1904) * MS_PER_DAY);
  if (Math.floor(serial) === FALSE_LEAP_DAY) return NaN;
  const beforeLeapDay = serial >= 0 && serial < FALSE_LEAP_DAY;
  return Math.round((serial - EPOCH_1900 + Number(beforeLeapDay)) * MS_PER_DAY);
}

/** The serial number in the 1900 system, or undefined for a time on which spreadsheets don't agree, or too fine for them. */
export function serialOfTime(time: number): number | undefined {
  const serial = time / MS_PER_DAY + EPOCH_1900;
  return serial >= FALSE_LEAP_DAY + 1 && serial < END_OF_DATES && Number.isInteger(time) ? serial : undefined;
}

/** Days as hours, minutes and seconds: `09:30:00`, or `37:30:00` for a span. */
export function clockText(days: number): string {
  const milliseconds = Math.round(Math.abs(days) * MS_PER_DAY);
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, "0");
  const rest = new Date(milliseconds % 3_600_000).toISOString().slice("1970-01-01T00".length, -1).replace(".000", "");
  return (days < 0 ? "-" : "") + hours + rest;
}
