import { MS_PER_DAY } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import type { Scope } from "../query/scope.ts";
import { choose, onlyIf } from "../query/value.ts";
import { firstOfMonth, instantOf, wholeMod } from "./calendar.ts";
import { FORMAT_PIECE } from "./format-time.ts";
import { withMicroseconds } from "./microseconds.ts";
import { plainCharacter, WHITE_SPACE } from "./pattern.ts";

/** A pattern with a named hole for each field, such as `<Y>`. */
interface Template {
  readonly pattern: string;
  readonly shapes: Readonly<Record<string, string>>;
}

const TWO = "[0-9][0-9]";
const ISO: Template = {
  pattern: "<Y>-<m>-<d>(?:[T ]<H>:<M>(?::<S>(?:[.,]<f>)?)? ?(?:Z|UTC|<sign><zH>(?::?<zM>)?)?)?",
  shapes: {
    Y: "[0-9]{4}|[+-][0-9]{6}",
    m: TWO,
    d: TWO,
    H: TWO,
    M: TWO,
    S: TWO,
    f: "[0-9]+",
    sign: "[+-]",
    zH: TWO,
    zM: TWO,
  },
};
const SHORT = "[0-9][0-9]?";
const SHAPES: Template["shapes"] = {
  Y: "[0-9]{4}",
  y: TWO,
  m: SHORT,
  d: SHORT,
  H: SHORT,
  M: SHORT,
  S: SHORT,
  f: "[0-9]{1,9}",
};

/** Any run of spaces stands for any other, and letters for those of either case. */
function literalPattern(text: string): string {
  return text.replace(/\s+|./gs, (part) => {
    if (/\s/.test(part)) return `[${WHITE_SPACE}]+`;
    return /[a-z<]/i.test(part) ? `[${part.toLowerCase()}${part.toUpperCase()}]` : plainCharacter(part);
  });
}

function templateOf(scope: Scope, format: string): Template {
  const pieces = Array.from(format.trim().matchAll(FORMAT_PIECE), ([text, , code]) => {
    if (!code) return literalPattern(text);
    if (code === "L") return "<f>";
    if (Object.hasOwn(SHAPES, code) && !(code === "y" && /%-?Y/.test(format))) return `<${code}>`;
    throw unsupported(scope.dialect, `toDate with %${code}`);
  });
  return { pattern: pieces.join(""), shapes: SHAPES };
}

interface Reading {
  readonly format?: string | undefined;
  readonly timeZone?: string | undefined;
  readonly centuryStart?: number | undefined;
}

/** The SQL for `yearFromTwoDigits`, which fails where the century is in doubt. */
function fullYear(scope: Scope, twoDigits: string, text: string, centuryStart: number | undefined): string {
  const start = centuryStart ?? 1930;
  const year = `(${start} + ${wholeMod(`(${twoDigits} - ${start % 100})`, 100)})`;
  const inDoubt = `${twoDigits} >= 30 AND ${twoDigits} <= 68`;
  return scope.define(centuryStart === undefined ? guarded(scope.dialect, year, inDoubt, "century", text) : year);
}

/** Milliseconds since 1970 from text in ISO 8601 or in a numeric format; missing if it is no such time. */
export function parseTime(scope: Scope, text: string, { format, timeZone, centuryStart }: Reading = {}): string {
  const { dialect } = scope;
  const { pattern, shapes } = format === undefined ? ISO : templateOf(scope, format);
  const capturing = (wanted?: string) =>
    `^${pattern.replace(/<(\w+)>/g, (_, name: string) => `(${name === wanted ? "" : "?:"}${shapes[name]})`)}$`;
  const captured = (name: string) => dialect.capture(text, capturing(name));
  const number = (name: string, absent: number) => {
    if (!pattern.includes(`<${name}>`)) return dialect.double(absent);
    const digits = scope.define(captured(name));
    return scope.define(
      `coalesce(${dialect.parseNumber(onlyIf(`${digits} <> ''`, digits), "double")}, ${dialect.double(absent)})`,
    );
  };
  const year = pattern.includes("<y>") ? fullYear(scope, number("y", 0), text, centuryStart) : number("Y", 1970);
  const [month, day] = [number("m", 1), number("d", 1)];
  const [hour, minute, second] = [number("H", 0), number("M", 0), number("S", 0)];
  const months = `(12 * ${year} + ${month} - 1)`;
  const days = scope.short(`(${firstOfMonth(scope, months)} + ${day} - 1)`);
  const valid = [
    dialect.matches(text, capturing()),
    `${month} >= 1 AND ${month} <= 12 AND ${day} >= 1 AND ${days} < ${firstOfMonth(scope, `${months} + 1`)}`,
    `${hour} < 24 AND ${minute} < 60 AND ${second} < 60`,
  ];
  let time = `(${days} * ${MS_PER_DAY} + ((${hour} * 60 + ${minute}) * 60 + ${second}) * 1000)`;
  if (format === undefined) {
    const [zoneHour, zoneMinute] = [number("zH", 0), number("zM", 0)];
    const sign = choose([[`${captured("sign")} = '-'`, "-1"]], "1");
    valid.push(`${zoneHour} < 24 AND ${zoneMinute} < 60`);
    time = `(${time} - ${sign} * (${zoneHour} * 60 + ${zoneMinute}) * 60000)`;
  }
  const instant = instantOf(scope, onlyIf(valid.join(" AND "), time), timeZone);
  if (!pattern.includes("<f>")) return instant;
  const fraction = scope.define(dialect.concat([`coalesce(${captured("f")}, '')`, "'000000'"]));
  const threeDigits = (from: string) => dialect.parseNumber(dialect.substring(fraction, from, "3")!, "double");
  return withMicroseconds(scope.define(`(${instant} + ${threeDigits("1")})`), scope.define(threeDigits("4")));
}
