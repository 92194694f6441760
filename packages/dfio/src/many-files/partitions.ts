import { cast, fromValues, valuesOf, valueText, type Vector } from "@ogive/data-frame/internal";

/** How Hive, Spark, Arrow and DuckDB name the folder of missing values. */
const MISSING = new Set(["__HIVE_DEFAULT_PARTITION__", "NULL", ""]);

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The names and values of the folders such as `year=2024` in a path. */
export function partitionsOf(path: string): Map<string, string | null> {
  const folders = path.split(/[/\\]/).slice(0, -1);
  const pairs = folders.map((folder) => /^([^=]+)=(.*)$/s.exec(folder)).filter((pair) => pair !== null);
  return new Map(pairs.map(([, name, value]) => [unescaped(name!), MISSING.has(value!) ? null : unescaped(value!)]));
}

/** Numbers, dates or booleans if each is written just as it would be printed, so that `007` stays text. */
export function typedPartition(texts: readonly (string | null)[]): Vector {
  const vector = fromValues(texts, "string");
  for (const type of ["integer", "bigint", "float64", "date", "boolean"] as const) {
    try {
      const typed = cast(vector, type);
      if (valuesOf(typed).every((value, i) => (value === null ? null : valueText(value, type)) === texts[i]))
        return typed;
    } catch {
      // The next type may suit.
    }
  }
  return vector;
}
