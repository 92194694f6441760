import fc from "fast-check";
import { expect, test } from "vitest";
import { parseIsoTime } from "../../src/time/iso.ts";
import { checkReadingPattern, timeParser } from "../../src/time/read-time.ts";
import { formatTime } from "../../src/time/time-pattern.ts";
import { runs } from "../fuzz-runs.ts";

const utc = () => 0;
const instant = fc.integer({ min: -3e13, max: 2e14 });
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(..."0123456789-+:.TZ ", "")), { maxLength: 2 });

function edited(text: string, changes: [at: number, cut: number, insert: string][]): string {
  return changes.reduce((so, [at, cut, insert]) => [...so].toSpliced(at % (so.length + 1), cut, insert).join(""), text);
}

test("fuzz: what passes for ISO 8601 is the time that Date gives, on a day that exists", () => {
  fc.assert(
    fc.property(instant, fc.constantFrom("Z", "+05:30", "-11:00"), edits, (time, zone, changes) => {
      const text = edited(new Date(time).toISOString().replace("Z", zone), changes);
      const parsed = parseIsoTime(text);
      if (changes.length === 0) expect(parsed).not.toBeNaN();
      if (Number.isNaN(parsed)) return;
      const day = /^[+-]?\d+-\d\d-\d\d/.exec(text)![0];
      expect(new Date(`${day}T00:00Z`).getUTCDate()).toBe(Number(day.slice(-2)));
      if (/T.*\d(Z|[+-]\d\d:\d\d)$/.test(text)) expect(parsed).toBe(Date.parse(text));
    }),
    runs(1500),
  );
});

const code = fc.constantFrom(..."YymBbdejAauHIpMSLzFTR%".split("").map((letter) => `%${letter}`), "%-d", "%-m", "%-H");
const literal = fc.oneof(fc.constantFrom(..." -/:.,T([\\*?$^|{"), fc.string({ unit: "binary", maxLength: 1 }));
const anyPattern = fc
  .array(fc.tuple(code, literal), { maxLength: 5 })
  .chain((parts) => fc.shuffledSubarray([["%Y", " "], ...parts], { minLength: parts.length + 1 }))
  .map((parts) => parts.map(([field, after]) => field! + (/^[\p{L}\d%]?$/u.test(after!) ? " " : after!)).join(""));

test("fuzz: any format is refused in words, or reads a time that it would write the same way", () => {
  fc.assert(
    fc.property(anyPattern, instant, edits, (given, time, changes) => {
      let pattern: string;
      let parse: (text: string) => number;
      try {
        parse = timeParser((pattern = checkReadingPattern(given)), utc);
      } catch (error) {
        expect(String(error)).toMatch(/^RangeError: The format [^\p{Cc}]*$/u);
        return;
      }
      const text = formatTime(time, pattern, utc);
      const other = parse(edited(text, changes));
      expect(new Date(other).getTime()).toBe(other);
      // A weekday is not read.
      if (!/%[Aau]/.test(pattern)) expect(formatTime(parse(text), pattern, utc)).toBe(text);
    }),
    runs(600),
  );
});

test.each([
  ["%Y %H %I", "1970 00 12", 0],
  ["%Y %H %I", "1970 01 02", NaN],
  ["%Y %H %p", "1970 1 PM", 13 * 3_600_000],
  ["%Y %H %p", "1970 13 AM", NaN],
  ["%Y-%m %b", "1970-01 Feb", NaN],
  ["%Y %j %d", "1970 032 01", 31 * 86_400_000],
  ["%Y %j %d", "1970 032 02", NaN],
])("fields that say the same thing must agree: %s, %s", (pattern, text, time) => {
  expect(timeParser(pattern, utc)(text)).toBe(time);
});
