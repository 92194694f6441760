import {
  isCompoundType,
  isNumericType,
  MS_PER_DAY,
  numbersOf,
  timeOfDate,
  validityOf,
  valueReader,
  type ColumnNote,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { EditedColumn } from "./edited-column.ts";
import { parseValue } from "./parse-value.ts";
import { containing, textTest, type RowTest } from "./search.ts";

type Key = number | bigint;

const COMPARISONS: Record<string, (key: Key, low: Key, high: Key) => boolean> = {
  "=": (key, low, high) => key >= low && key <= high,
  "!=": (key, low, high) => key < low || key > high,
  "<": (key, low) => key < low,
  "<=": (key, _, high) => key <= high,
  ">": (key, _, high) => key > high,
  ">=": (key, low) => key >= low,
};

const unquoted = (text: string): string => /^"(.*)"$/s.exec(text.trim())?.[1] ?? text.trim();

/** The least and greatest keys that an operand stands for. A day in a column of times is that whole day. */
function boundsOf(operand: string, note: ColumnNote): [Key, Key] {
  const text = unquoted(operand);
  const isWhole = note.type === "bigint" && /^[+-]?\d+$/.test(text);
  const type = isNumericType(note.type) && note.type !== "float32" && !isWhole ? "float64" : note.type;
  const value = parseValue(text, { ...note, type });
  if (value === null) throw new TypeError('A comparison needs a value. For missing values, write "is missing".');
  if (value instanceof Date) {
    const time = timeOfDate(value);
    return [time, text.includes(":") ? time : time + MS_PER_DAY - 0.001];
  }
  const key = note.levels?.indexOf(value as string) ?? (typeof value === "bigint" ? value : Number(value));
  return [key, key];
}

/** Each row as something to compare, with NaN for a missing value, which meets no comparison. */
function keysOf(column: EditedColumn): (row: number) => Key {
  const vector = column.vector();
  const { storage } = vector;
  if (storage.layout === "codes") return (row) => (storage.values[row]! < 0 ? NaN : storage.values[row]!);
  if (storage.layout === "int64") {
    const read = valueReader(vector);
    return (row) => (read(row) as bigint | null) ?? NaN;
  }
  const numbers = numbersOf(vector);
  return (row) => numbers[row]!;
}

function conditionTest(column: EditedColumn, condition: string): RowTest {
  const { note } = column;
  const { type, levels, ordered } = note;
  const isText = type === "string" || isCompoundType(type);
  const missing = /^is (not )?missing$/i.exec(condition);
  if (missing || (condition === "NA" && !isText && !levels)) {
    const valid = validityOf(column.vector().storage);
    return (row) => (valid?.[row] !== 0) === Boolean(missing?.[1]);
  }
  const isLevel = levels?.includes(condition);
  const [, sign, operand = condition] = (isLevel ? null : /^(<=|>=|!=|<|>|=)=?(.*)$/s.exec(condition)) ?? [];
  const text = unquoted(operand);
  const ends = sign || isLevel || isText || (levels && !ordered) ? null : /^([^"]+?)\.\.([^"]+)$/.exec(condition);
  if (!sign && !ends && (isText || (levels && !levels.includes(text)))) return containing(column, text);
  if (isText && (sign === "=" || sign === "!=")) return textTest(column, (own) => (own === text) === (sign === "="));
  if (isText || (levels && !ordered && /[<>]/.test(sign ?? "")))
    throw new TypeError(`${quoted(sign!)} needs values with an order. Write = or != and a value, or part of the text.`);
  const [low, high] = ends ? [boundsOf(ends[1]!, note)[0], boundsOf(ends[2]!, note)[1]] : boundsOf(operand, note);
  const [keyAt, compare] = [keysOf(column), COMPARISONS[sign ?? "="]!];
  return (row) => compare(keyAt(row), low, high);
}

/** The test that a filter spells: conditions such as `> 5`, `1..5`, `= a` or `is missing`, with `|` for "or". */
export function filterTest(column: EditedColumn, filter: string): RowTest {
  const conditions = column.note.levels?.includes(filter) ? [filter] : filter.match(/(?:"[^"]*"|[^|])+/g);
  const tests = (conditions ?? [])
    .filter((condition) => condition.trim())
    .map((condition) => conditionTest(column, condition.trim()));
  return tests.length === 1 ? tests[0]! : (row) => tests.some((test) => test(row));
}
