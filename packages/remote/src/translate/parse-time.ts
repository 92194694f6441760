import { MS_PER_DAY } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { unsupported } from "../dialects/dialect.ts";
import type { Scope } from "../query/scope.ts";
import { choose, onlyIf } from "../query/value.ts";
import { firstOfMonth, instantOf } from "./calendar.ts";
import { FORMAT_PIECE } from "./format-time.ts";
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
const SHAPES: Template["shapes"] = { Y: "[0-9]{4}", m: SHORT, d: SHORT, H: SHORT, M: SHORT, S: SHORT };

/** Any run of spaces stands for any other, and letters for those of either case. */
function literalPattern(text: string): string {
  return text.replace(/\s+|./gs, (part) => {
    if (/\s/.test(part)) return `[${WHITE_SPACE}]+`;
    return /[a-z<]/i.test(part) ? `[${part.toLowerCase()}${part.toUpperCase()}]` : plainCharacter(part);
  });
}

function templateOf(scope: Scope, format: string): Template {
  if (!/%-?[Yy]/.test(format)) throw new RangeError(`The format ${quoted(format)} has no year.`);
  const pieces = Array.from(format.trim().matchAll(FORMAT_PIECE), ([text, , code]) => {
    if (!code) return literalPattern(text);
    if (Object.hasOwn(SHAPES, code)) return `<${code}>`;
    throw unsupported(scope.dialect, `toDate with %${code}`);
  });
  return { pattern: pieces.join(""), shapes: SHAPES };
}

/** Milliseconds since 1970 from text in ISO 8601 or in a numeric format; missing if it is no such time. */
export function parseTime(scope: Scope, text: string, format?: string, zone?: string): string {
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
  const [year, month, day] = [number("Y", 1970), number("m", 1), number("d", 1)];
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
    const thousandths = dialect.substring(dialect.concat([`coalesce(${captured("f")}, '')`, "'000'"]), "1", "3")!;
    const [zoneHour, zoneMinute] = [number("zH", 0), number("zM", 0)];
    const sign = choose([[`${captured("sign")} = '-'`, "-1"]], "1");
    valid.push(`${zoneHour} < 24 AND ${zoneMinute} < 60`);
    time = `(${time} + ${dialect.parseNumber(thousandths, "double")} - ${sign} * (${zoneHour} * 60 + ${zoneMinute}) * 60000)`;
  }
  return instantOf(scope, onlyIf(valid.join(" AND "), time), zone);
}
