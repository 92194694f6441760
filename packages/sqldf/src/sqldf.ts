import { openDatabase } from "#sqlite";
import type { DataFrame, Schema } from "@ogive/data-frame";
import type { PartlyTyped } from "@ogive/data-frame/internal";
import { type Query, runQuery, runScript, type SqlOptions, type SqlTables } from "./run-script.ts";

/**
 * Runs SQLite's SQL over frames, which it never changes. Of several statements, the last gives the result.
 * Missing is `NULL`. A result column that is a frame's column keeps its type, levels, unit and label.
 * `sd`, `variance` and `median` are aggregates beside SQLite's own.
 *
 * @example
 * const pets = dataFrame({ kind: ["cat", "dog", "cat"], kg: [4, 30, 5] });
 * const sql = "select kind, avg(kg) as kg from pets where kg < ? group by kind";
 * await sqldf(sql, { pets }, { params: [10] }); // => { kind: ["cat"], kg: [4.5] }
 */
export function sqldf<const T extends Schema = Schema>(
  sql: string,
  frames: SqlTables = {},
  options: SqlOptions<T> = {},
): Promise<DataFrame<PartlyTyped<T>>> {
  return runScript(openDatabase, sql, frames, options) as Promise<DataFrame<PartlyTyped<T>>>;
}

/** Runs a query that another process has delegated. */
export function runQueryHere(query: Query, frames: SqlTables, options: SqlOptions): Promise<DataFrame> {
  return runQuery(openDatabase, query, frames, options);
}
