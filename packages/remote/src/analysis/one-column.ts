import { type AnyRow, type Columns, desc, type ExprOf } from "@ogive/data-frame";
import { isNumericType, numbersOf, type Table, take, valuesOf, vectorNamed } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { columnNamed, type Relation } from "../query/relation.ts";
import type { Value } from "../query/value.ts";
import { countBy, mutate, summarize, where } from "../verbs/expressions.ts";
import { sortBy } from "../verbs/rows.ts";

// The analyses are pipelines of the ordinary verbs over one column at a time. Under the name `x`, beside keys that
// are numbered, it cannot clash with the names of their results.

export type Build<Result = Record<string, ExprOf<unknown>>> = (c: Columns<AnyRow>) => Result;

export interface OneColumn {
  readonly rows: Relation;
  readonly keys: readonly string[];
}

export function oneColumn(relation: Relation, name: string, by: readonly string[] = []): OneColumn {
  const keys = by.map((key, i) => [`key${i}`, columnNamed(relation, key)] as const);
  const x = { ...columnNamed(relation, name), unit: undefined };
  return { rows: { ...relation, columns: new Map([...keys, ["x", x]]) }, keys: keys.map(([key]) => key) };
}

/** A column that a statistic can take. */
export function numberColumn(relation: Relation, name: string): Value {
  const column = columnNamed(relation, name);
  if (isNumericType(column.type) || column.type === "boolean") return column;
  throw new TypeError(
    `Column ${quoted(name)} is of type ${column.type}, but numbers are needed. Select the others first.`,
  );
}

/** One row for each group. Quantiles go through a sort, which is not limited by the engine's memory. */
export function statistics({ rows, keys }: OneColumn, build: Build): Relation {
  return summarize(rows, keys, build, { spills: true });
}

export function keeping({ rows, keys }: OneColumn, build: Build<ExprOf<boolean | null>>): OneColumn {
  return { rows: where(rows, [], build), keys };
}

/** Each value's `count` in each group, from the most frequent; equally frequent ones are sorted, and missing is last. */
export function tally({ rows, keys }: OneColumn): OneColumn {
  const build: Build = (c) => ({ absent: c("x").isMissing() });
  return { rows: sortBy(mutate(countBy(rows, [...keys, "x"]), [], build), ["absent", desc("count"), "x"]), keys };
}

/** A row of a result as numbers: NaN for missing, and milliseconds for a time. */
export function numbersAt(table: Table, row: number, skipped: readonly string[] = []): Record<string, number> {
  const names = [...table.columns.keys()].filter((name) => !skipped.includes(name));
  return Object.fromEntries(
    names.map((name) => [name, numbersOf(take(vectorNamed(table, name), Int32Array.of(row)))[0]!]),
  );
}

export function cellsOf<T>(table: Table, name: string): T[] {
  return valuesOf(vectorNamed(table, name)) as T[];
}
