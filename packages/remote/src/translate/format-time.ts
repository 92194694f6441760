import { MONTH_NAMES, type TimePart, WEEKDAY_NAMES } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import type { Scope } from "../query/scope.ts";
import { choose, onlyIf } from "../query/value.ts";
import { floorDiv, localTime, timePart, wholeMod } from "./calendar.ts";
import { microsecondsOf } from "./microseconds.ts";

/** Splits a format into strftime codes, with the `-` that drops padding, and the text between them. */
export const FORMAT_PIECE: RegExp = /%(-?)(.)|[^%]+/gs;

/** A time as text, in strftime codes. Names are English whatever the server's locale. */
export function formatTime(scope: Scope, time: string, format: string, zone?: string): string {
  const { dialect } = scope;
  const local = localTime(scope, `floor(${time})`, zone);
  const part = (name: TimePart) => scope.define(timePart(scope, local, name));
  const named = (name: TimePart, names: readonly string[], length?: number) =>
    choose(names.map((word, i) => [`${part(name)} = ${i + 1}`, dialect.text(word.slice(0, length))]));
  const digits = (x: string, width: number, filler = "0") => {
    const text = dialect.convert(dialect.convert(`abs(${x})`, "double", "int"), "int", "text");
    const padding = Array.from({ length: width - 1 }, (_, i) =>
      choose([[`abs(${x}) < ${10 ** (i + 1)}`, dialect.text(filler)]], dialect.text("")),
    );
    return scope.short(dialect.concat([...padding, text]));
  };
  const sign = (x: string, plus: string) => choose([[`${x} < 0`, dialect.text("-")]], dialect.text(plus));

  const field = (code: string, padded: boolean): string => {
    const number = (x: string, width = 2, filler = "0") => digits(x, padded ? width : 1, filler);
    const plain = { m: "month", d: "day", H: "hour", M: "minute", S: "second", V: "isoWeek" }[code] as
      TimePart | undefined;
    if (plain) return number(part(plain));
    switch (code) {
      case "Y":
      case "G": {
        const year = part(code === "Y" ? "year" : "isoYear");
        return dialect.concat([sign(year, ""), number(year, 4)]);
      }
      case "y":
        return number(wholeMod(`abs(${part("year")})`, 100));
      case "e":
        return number(part("day"), 2, " ");
      case "j":
        return number(part("dayOfYear"), 3);
      case "u":
        return number(part("weekday"), 1);
      case "I":
        return number(`(${wholeMod(`(${part("hour")} + 11)`, 12)} + 1)`);
      case "L":
        return number(wholeMod(local, 1000), 3);
      case "f":
        return number(scope.define(`(${wholeMod(local, 1000)} * 1000 + ${microsecondsOf(time)})`), 6);
      case "p":
        return choose([[`${part("hour")} < 12`, dialect.text("AM")]], dialect.text("PM"));
      case "B":
      case "b":
        return named("month", MONTH_NAMES, code === "b" ? 3 : undefined);
      case "A":
      case "a":
        return named("weekday", WEEKDAY_NAMES, code === "a" ? 3 : undefined);
      case "z": {
        const offset = scope.define(`(${local} - floor(${time}))`);
        const minutes = floorDiv(`abs(${offset})`, 60_000);
        return dialect.concat([sign(offset, "+"), digits(floorDiv(minutes, 60), 2), digits(wholeMod(minutes, 60), 2)]);
      }
      case "%":
        return dialect.text("%");
      default:
        throw unsupported(dialect, `format with %${code}`);
    }
  };

  const pieces = Array.from(format.matchAll(FORMAT_PIECE), ([text, bare, code]) =>
    code ? field(code, !bare) : dialect.text(text),
  );
  return onlyIf(`${time} IS NOT NULL`, dialect.concat([dialect.text(""), ...pieces]));
}
