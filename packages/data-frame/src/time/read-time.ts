import { quoted } from "../column/value-text.ts";
import { daysFromCivil, MONTH_NAMES, MS_PER_DAY, timeFromCivil, WEEKDAY_NAMES, weekdayFromDays } from "./calendar.ts";
import { fractionInMs, fractionPastMs, parseOffset, timeOfDay } from "./iso.ts";
import { withMicroseconds } from "./microseconds.ts";
import { checkTimePattern, FIELDS, fieldsOf } from "./time-pattern.ts";
import { timePart } from "./time-units.ts";
import { instantOf, type Zone } from "./time-zone.ts";
import { yearFromTwoDigits } from "./two-digit-year.ts";

/** As `checkTimePattern`, for a pattern that must say enough to name a time. */
export function checkReadingPattern(given: string): string {
  const pattern = checkTimePattern(given);
  const fields = fieldsOf(pattern);
  const repeated = /(.).*\1/.exec(fields)?.[1];
  const refuse = (problem: string) => {
    throw new RangeError(`The format ${quoted(given)} has ${problem}.`);
  };
  if (repeated) refuse(`%${repeated} twice`);
  if (/[GV]/.test(fields) && (!/G.*V|V.*G/.test(fields) || /[YymbBdej]/.test(fields)))
    refuse('part of an ISO week date. Write %G and %V together, with no other year, month or day, as in "%G-W%V-%u"');
  if (!/[YyG]/.test(fields)) refuse("no year");
  if (/[de]/.test(fields) && !/[mbBj]/.test(fields)) refuse("a day but no month. For the day of the year, write %j");
  return pattern;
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
export function timeParser(pattern: string, zone: Zone, centuryStart?: number): (text: string) => number {
  const letters: string[] = [];
  const source = pattern.trim().replace(/%-?(.)|\s+|[^\w]/gs, (part, letter?: string) => {
    if (!letter || letter === "%") return part.trim() ? part.slice(-1).replace(/[\\^$.*+?()[\]{}|]/, "\\$&") : "\\s+";
    letters.push(letter);
    return `(${FIELDS[letter]!.shape})`;
  });
  const repeats = letters.filter((letter) => letters.some((other) => OVERRULED_BY[letter]?.includes(other)));
  const shape = new RegExp(`^${source}$`, "i");
  return (text) => {
    const match = shape.exec(text.trim());
    if (!match) return NaN;
    const found = Object.fromEntries(letters.map((letter, i) => [letter, match[i + 1]!]));
    const year = +(found.Y ?? found.G ?? yearFromTwoDigits(+found.y!, centuryStart));
    if (!Number.isNaN(year)) return assemble(year, found, repeats, zone);
    throw new RangeError(
      `The year in ${quoted(text)} could be 19${found.y} or 20${found.y}. Pass the first of the hundred years that two ` +
        "digits stand for, as in { centuryStart: 1930 }.",
    );
  };
}

function assemble(
  year: number,
  found: Partial<Record<string, string>>,
  repeats: readonly string[],
  zone: Zone,
): number {
  const name = (found.B ?? found.b)?.toLowerCase();
  const month = name ? MONTH_NAMES.findIndex((full) => full.toLowerCase().startsWith(name)) + 1 : +(found.m ?? 1);
  const day = found.V
    ? dayOfIsoWeek(year, found)
    : found.j
      ? daysFromCivil(year, 1, +found.j) * MS_PER_DAY
      : timeFromCivil(year, month, +(found.d ?? found.e ?? 1));
  if (found.j && timePart(day, "year") !== year) return NaN;
  let hour = +(found.H ?? found.I ?? 0);
  if (found.I && (+found.I < 1 || +found.I > 12)) return NaN;
  if (found.p && hour <= 12) hour = (hour % 12) + (/^p/i.test(found.p) ? 12 : 0);
  const fraction = found.f ?? found.L ?? "";
  const local = day + timeOfDay(hour, +(found.M ?? 0), +(found.S ?? 0)) + fractionInMs(fraction);
  if (Number.isNaN(local) || !repeats.every((letter) => agrees(letter, found[letter]!, local))) return NaN;
  return withMicroseconds(found.z ? local - parseOffset(found.z) : instantOf(local, zone), fractionPastMs(fraction));
}

/** The midnight of a week's weekday, by default its Monday. The first week is the one with 4 January. */
function dayOfIsoWeek(year: number, { V, u, A, a }: Partial<Record<string, string>>): number {
  const name = (A ?? a ?? "mon").toLowerCase();
  const weekday = +(u ?? WEEKDAY_NAMES.findIndex((full) => full.toLowerCase().startsWith(name)) + 1);
  const fourth = daysFromCivil(year, 1, 4);
  const day = (fourth - weekdayFromDays(fourth) + 7 * (+V! - 1) + weekday) * MS_PER_DAY;
  return weekday > 0 && timePart(day, "isoYear") === year ? day : NaN;
}

function agrees(letter: string, text: string, local: number): boolean {
  const written = FIELDS[letter]!.write(local, 0, 0);
  return +text === +written || text.slice(0, 3).toLowerCase() === written.slice(0, 3).toLowerCase();
}
