import type { ColumnType } from "@ogive/data-frame";
import {
  isNumericType,
  isTemporalType,
  isTextType,
  LEAST_CLEAR_TIME,
  MS_PER_DAY,
  type NodeOf,
  valueText,
} from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import { guarded } from "../query/guard.ts";
import { choose, kindFor, onlyIf, type Value } from "../query/value.ts";
import { formatTime } from "./format-time.ts";
import { microsecondsOf, nearestMicrosecond } from "./microseconds.ts";
import { parseTime } from "./parse-time.ts";
import { trimmed } from "./pattern.ts";
import type { Step, Written } from "./step.ts";
import { isFiniteSql } from "./numbers.ts";

/** The least number that rounds to infinity as a `float32`. */
const FLOAT32_LIMIT = 2 ** 128 - 2 ** 103;

const DECIMAL = "^[+-]?([0-9]+([.][0-9]*)?|[.][0-9]+)([eE][+-]?[0-9]+)?$";
const INFINITE = "[iI][nN][fF]([iI][nN][iI][tT][yY])?$";

export function toText(step: Step, value: Value): string {
  const { dialect, scope } = step;
  const { sql, type, literal } = value;
  if (literal !== undefined) return literal === null ? dialect.missing("text") : dialect.text(valueText(literal, type));
  if (isTextType(type)) return sql;
  if (type === "boolean")
    return choose([
      [sql, dialect.text("true")],
      [`NOT ${sql}`, dialect.text("false")],
    ]);
  if (type === "date") return formatTime(scope, sql, "%Y-%m-%d");
  if (type === "datetime") {
    const full = scope.define(formatTime(scope, sql, "%Y-%m-%dT%H:%M:%S.%fZ"));
    return choose([[`${microsecondsOf(sql)} = 0`, dialect.replace(full, "'000Z'", "'Z'")]], full);
  }
  // Each engine has its own way with exponents and with the last digit.
  if (type.startsWith("float"))
    throw unsupported(dialect, `Writing a ${type} as text`, "Cast it to integer, or collect the rows first.");
  return dialect.convert(step.as(value, "int"), "int", "text");
}

function fromNumber(step: Step, value: Value, type: ColumnType): string {
  const { dialect } = step;
  const x = step.as(value, "double");
  const mayHaveFraction = value.type.startsWith("float") || value.type === "datetime";
  const whole = () =>
    mayHaveFraction ? step.scope.short(guarded(dialect, x, `${x} <> floor(${x})`, "fractional")) : x;
  switch (type) {
    case "boolean":
      return `(${x} <> 0)`;
    case "float32":
      return dialect.toFloat32(
        guarded(
          dialect,
          x,
          `abs(${x}) >= ${dialect.double(FLOAT32_LIMIT)} AND ${isFiniteSql(step.scope, x)}`,
          "float32",
        ),
      );
    case "integer":
      return guarded(dialect, whole(), `abs(${x}) >= ${2 ** 53}`, "inexact");
    case "bigint":
      if (value.kind !== "double") return step.as(value, "int");
      return dialect.convert(
        guarded(dialect, whole(), `abs(${x}) >= ${dialect.double(2 ** 63)}`, "overflow"),
        "double",
        "int",
      );
    case "date":
      return `(floor(${x} / ${MS_PER_DAY}) * ${MS_PER_DAY})`;
    default:
      return type === "datetime" ? nearestMicrosecond(step.scope, x) : x;
  }
}

function fromText(step: Step, text: string, type: ColumnType): string {
  const { dialect, scope } = step;
  const is = (pattern: string) => dialect.matches(text, pattern);
  if (type === "boolean")
    return choose([
      [is("^([tT]([rR][uU][eE])?|1)$"), dialect.boolean(true)],
      [is("^([fF]([aA][lL][sS][eE])?|0)$"), dialect.boolean(false)],
    ]);
  const fromDouble = (sql: string) =>
    fromNumber(step, { sql: scope.define(sql), kind: "double", type: "float64" }, type);
  if (isTemporalType(type)) return fromDouble(parseTime(scope, text));
  const decimal = (condition: string) => dialect.parseNumber(onlyIf(condition, text), "double");
  const infinities: [string, string][] = [
    [is(`^[+]?${INFINITE}`), dialect.double(Infinity)],
    [is(`^-${INFINITE}`), dialect.double(-Infinity)],
  ];
  if (type !== "bigint") return fromDouble(choose(infinities, decimal(is(DECIMAL))));
  // Digits that a double would round are read as they are. Any that might not fit are left for the double to refuse.
  const digits = `${is("^[+-]?[0-9]+$")} AND abs(${decimal(is(DECIMAL))}) < ${dialect.double(2 ** 63)}`;
  const exact = scope.define(dialect.parseNumber(onlyIf(digits, text), "int"));
  return `coalesce(${exact}, ${fromDouble(choose(infinities, decimal(`${is(DECIMAL)} AND (${exact} IS NULL)`)))})`;
}

/** Reads text with `read`, and deals with what that leaves missing as `invalid` says. */
export function readText(step: Step, invalid: NodeOf<"cast">["invalid"], read: (text: string) => string): string {
  const { dialect, scope, x } = step;
  const text = scope.define(trimmed(dialect, x.sql));
  const result = scope.short(read(text));
  const unreadable = `(${result} IS NULL) AND ${text} <> '' AND ${text} <> 'NA' AND ${text} <> 'NaN'`;
  return invalid === "error" ? guarded(dialect, result, unreadable, "invalid", text) : result;
}

function toCategorical(node: NodeOf<"cast">, step: Step): Written {
  const { dialect, scope, x } = step;
  const sql = scope.short(toText(step, x));
  if (!node.levels)
    return { sql, kind: "text", levels: x.levels, numbered: x.numbered || x.type === "integer" || x.type === "bigint" };
  const levels = node.levels.map((level) => valueText(level));
  if (new Set(levels).size < levels.length) throw new RangeError("levels cannot repeat a level.");
  const unknown = [`(${sql} IS NOT NULL)`, ...levels.map((level) => `${sql} <> ${dialect.text(level)}`)];
  return { sql: guarded(dialect, sql, unknown.join(" AND "), "level"), kind: "text", levels };
}

export function cast(step: Step, node: NodeOf<"cast">): Written {
  const { dialect, x } = step;
  const { type } = node;
  if (type === "list" || type === "object") throw unsupported(dialect, `cast to ${type}`);
  if (type === "categorical") return toCategorical(node, step);
  if (type === "string") return { sql: toText(step, x), kind: "text" };
  const kind = kindFor(type);
  if (x.literal === null) return { sql: dialect.missing(kind), kind };
  if (type === x.type) return { sql: x.sql, kind: x.kind, wide: x.wide };
  if (type === "date" && isNumericType(x.type)) {
    const [number, day] = [step.as(x, "double"), step.scope.short(fromNumber(step, x, type))];
    return { sql: guarded(dialect, day, `abs(${number}) < ${LEAST_CLEAR_TIME} AND ${number} <> ${day}`, "date"), kind };
  }
  if (!isTextType(x.type)) return { sql: fromNumber(step, x, type), kind };
  return { sql: readText(step, node.invalid, (text) => fromText(step, text, type)), kind };
}
