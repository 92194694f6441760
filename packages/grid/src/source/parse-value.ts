import { column, type ColumnType } from "@ogive/data-frame";
import {
  DEFAULT_MISSING,
  isTextType,
  parseTaggedJson,
  quotedList,
  readList,
  valueText,
  type ColumnNote,
} from "@ogive/data-frame/internal";
import { didYouMean, quoted } from "@ogive/numeric/internal";

const NUMBER = "a number. Write it like -1234.5, with no commas or unit";
const WANTED: Record<Exclude<ColumnType, "string" | "categorical">, string> = {
  float64: NUMBER,
  float32: `${NUMBER}, and within ±3.4e38`,
  integer: "a whole number within ±2^53. Write digits only",
  bigint: "a whole number within ±2^63. Write digits only",
  boolean: "true or false",
  date: "a date. Write it like 2024-01-31",
  datetime: "a time. Write it like 2024-01-31 14:30:00, in UTC or with an offset such as +01:00",
  list: 'a list. Write it like [1, 2] or ["a", "b"]',
  object: 'JSON. Write it like 12, "text" or {"a": 1}',
};

/** Whether converting `text` to `value` dropped something that was typed, such as a fraction or a time of day. */
function losesSomething(text: string, value: unknown, type: ColumnType): boolean {
  if (type === "integer" || type === "bigint")
    return !/^[+-]?\d+(\.0*)?$/.test(text) || BigInt(text.split(".")[0]!) !== BigInt(value as number);
  if (type === "date") return !/^[+-]?[\d-]+([T ]00:00(:00(\.0+)?)?Z?)?$/.test(text);
  if (value === Infinity || value === -Infinity) return /\d/.test(text);
  return value === 0 && /^[^e]*[1-9]/i.test(text);
}

function read(text: string, type: ColumnType): unknown {
  try {
    if (type === "object") return parseTaggedJson(text);
    if (type === "list") return readList(text) ?? undefined;
    const value = column([text], { type }).get(0);
    return losesSomething(text, value, type) ? undefined : value;
  } catch {
    return undefined;
  }
}

/** The one code that has `text` as its label. */
function codeLabelled(text: string, { valueLabels }: ColumnNote): number | string | undefined {
  const codes = [...(valueLabels ?? [])].filter(([, label]) => label === text);
  return codes.length === 1 ? codes[0]![0] : undefined;
}

function parseItem(item: unknown, note: ColumnNote): unknown {
  if (item === null || note.type === "object") return item;
  if (Array.isArray(item) && note.items) return item.map((inner) => parseItem(inner, note.items!));
  return parseValue(typeof item === "string" ? item : valueText(item), note);
}

/** The value that a user's text stands for in a column. Throws, in words for that user, if it stands for none. */
export function parseValue(typed: string, note: ColumnNote): unknown {
  const { type, levels } = note;
  if (type === "string" || levels?.includes(typed)) return typed;
  const text = typed.trim();
  if (levels?.includes(text)) return text;
  const isMissing = text === "" || DEFAULT_MISSING.includes(text);
  const value = isMissing || isTextType(type) ? undefined : read(text, type);
  if (value !== undefined) return note.items ? parseItem(value, note) : value;
  const code = type === "list" ? undefined : codeLabelled(text, note);
  if (code !== undefined) return parseValue(String(code), { ...note, valueLabels: null });
  if (isMissing) return null;
  if (type !== "categorical") throw new TypeError(`${quoted(text)} is not ${WANTED[type]}.`);
  throw new RangeError(`${quoted(text)} is not among the levels ${quotedList(levels!)}.${didYouMean(text, levels!)}`);
}
