// What pandas and Polars say of a column in its Arrow field. Parquet files carry the same fields in their metadata.
import {
  cast,
  isTextType,
  MS_PER_DAY,
  numbersOf,
  withoutUnusedCodes,
  type CodeStorage,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Field } from "@uwdata/flechette";
import { timeVector, type Doubt } from "../binary/numbers.ts";

export const EXTENSION_KEY = "ARROW:extension:name";
export const DURATION_UNITS: readonly string[] = ["s", "ms", "µs", "ns"];

const months = (count: number) => (period: number) => Date.UTC(1970, count * period);
/** The start of each kind of pandas' periods, which are counted from 1970. */
const PERIOD_STARTS = new Map<string, [type: "date" | "datetime", start: (period: number) => number]>([
  ["Y-DEC", ["date", months(12)]],
  ["A-DEC", ["date", months(12)]],
  ["Q-DEC", ["date", months(3)]],
  ["M", ["date", months(1)]],
  ["W-SUN", ["date", (period) => (7 * period - 10) * MS_PER_DAY]],
  ["D", ["date", (period) => period * MS_PER_DAY]],
  ["h", ["datetime", (period) => period * 3_600_000]],
  ["min", ["datetime", (period) => period * 60_000]],
  ["s", ["datetime", (period) => period * 1000]],
]);

function periodStarts(vector: Vector, details: string, doubt: Doubt): Vector {
  const frequency = /"freq":\s*"([^"]*)"/.exec(details)?.[1] ?? "";
  const [type, start] = PERIOD_STARTS.get(frequency) ?? [];
  if (type) return timeVector(numbersOf(vector).map(start!), type, doubt);
  doubt("periods", `holds pandas' periods of ${quoted(frequency)}, which were read as their counts since 1970`);
  return vector;
}

/** The levels of a Polars Enum: each is its length in bytes, a semicolon and its text. */
function enumLevels(listed: string): string[] {
  const bytes = new TextEncoder().encode(listed);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const levels: string[] = [];
  for (let at = 0, mark; (mark = bytes.indexOf(59, at)) > at;) {
    const length = Number(decoder.decode(bytes.subarray(at, mark)));
    if (!(Number.isInteger(length) && length >= 0)) break;
    levels.push(decoder.decode(bytes.subarray(mark + 1, (at = mark + 1 + length))));
  }
  return levels;
}

function asPolarsCategories(vector: Vector, metadata: ReadonlyMap<string, string>): Vector {
  const listed = metadata.get("_PL_ENUM_VALUES2") ?? metadata.get("_PL_ENUM_VALUES");
  // The dictionary of a Polars Categorical is in order of appearance, but the column sorts as text.
  if (listed === undefined)
    return metadata.has("_PL_CATEGORICAL2") ? cast(cast(vector, "string"), "categorical") : vector;
  const levels = enumLevels(listed);
  const all = new Set([...levels, ...withoutUnusedCodes(vector.storage as CodeStorage).dictionary.toArray()]);
  return cast(vector, "categorical", { levels: [...all], ordered: all.size === levels.length });
}

/** The column as what the metadata of its field says that it is. */
export function withFieldMeaning(vector: Vector, { metadata }: Field, doubt: Doubt): Vector {
  if (!metadata) return vector;
  if (metadata.get(EXTENSION_KEY) === "pandas.period" && vector.type === "integer")
    return periodStarts(vector, metadata.get("ARROW:extension:metadata") ?? "", doubt);
  if (metadata.get(EXTENSION_KEY) === "arrow.bool8" && vector.type === "integer") return cast(vector, "boolean");
  return isTextType(vector.type) ? asPolarsCategories(vector, metadata) : vector;
}
