import type { Dialect } from "../dialects/dialect.ts";
import { choose, sortKey, type Value } from "../query/value.ts";
import type { Written } from "./step.ts";

/** What a result keeps of the value that it was picked from. */
export function pickedFrom({ kind, wide, levels, numbered }: Value, sql: string): Written {
  return { sql, kind, wide, levels, numbered };
}

/** Picks one of a value's rows with `min` or `max`. `pick` is given SQL that those take and that sorts rightly. */
export function throughExtreme(dialect: Dialect, value: Value, pick: (key: string) => string): Written {
  const { kind, levels, numbered } = value;
  if (kind === "boolean")
    return pickedFrom(value, `(${pick(dialect.nullable(dialect.convert(value.sql, kind, "int")))} = 1)`);
  const key = pick(dialect.nullable(sortKey(dialect, value)));
  if (levels?.length)
    return pickedFrom(value, choose(levels.map((level, i) => [`${key} = ${i}`, dialect.text(level)])));
  return pickedFrom(value, numbered ? dialect.convert(key, "int", "text") : key);
}
