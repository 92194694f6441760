import { noSuchColumn } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Dialect } from "../dialects/dialect.ts";
import type { Value } from "./value.ts";

export interface OrderTerm {
  readonly sql: string;
  readonly descending?: boolean | undefined;
}

/**
 * A part of a query, and a faster one that fails where it would differ. Treating NaN as missing, or centring values
 * before their variance, is wasted on most data, so the query is tried without it first.
 */
export interface Shortcut {
  readonly careful: string;
  readonly hopeful: string;
  readonly failsAs: "finite" | "narrow";
}

/** A query in the making. Verbs add to it without nesting wherever they can, so that it stays one plain SELECT. */
export interface Relation {
  readonly dialect: Dialect;
  readonly from: string;
  readonly filters: readonly string[];
  readonly columns: ReadonlyMap<string, Value>;
  /** The order of the rows. Empty if they have none. */
  readonly order: readonly OrderTerm[];
  /** Whether the engine gives the rows in that order unasked, so that `head` need not read them all. */
  readonly inOrder?: boolean | undefined;
  /** The number of the next made-up name. */
  readonly nextName: number;
  /** One whose text holds another comes after it. */
  readonly shortcuts: readonly Shortcut[];
}

export const NAME_PREFIX = "_og";

/** The first number from which made-up names cannot be among `names`. */
export function firstFreeName(names: Iterable<string>): number {
  const taken = Array.from(names, (name) => Number(new RegExp(`^${NAME_PREFIX}(\\d+)$`, "i").exec(name)?.[1] ?? -1));
  return Math.max(-1, ...taken) + 1;
}

export function columnNamed({ columns }: Relation, name: string): Value {
  const column = columns.get(name);
  if (!column) throw noSuchColumn(name, columns.keys());
  return column;
}

export function uniqueColumns(entries: Iterable<readonly [string, Value]>): Map<string, Value> {
  const columns = new Map<string, Value>();
  for (const [name, value] of entries) {
    if (typeof name !== "string") throw new TypeError(`A column's name must be a string, not ${quoted(name)}.`);
    if (columns.has(name))
      throw new RangeError(`The name ${quoted(name)} would be repeated. Rename one of the columns.`);
    columns.set(name, value);
  }
  return columns;
}

export function orderBy(order: readonly OrderTerm[]): string {
  if (order.length === 0) return "";
  return `ORDER BY ${order.map(({ sql, descending }) => `${sql} ${descending ? "DESC" : "ASC"} NULLS LAST`).join(", ")}`;
}

export function selectFrom(
  { from, filters }: Pick<Relation, "from" | "filters">,
  list: readonly string[],
  ...clauses: string[]
): string {
  const where = filters.length > 0 ? `WHERE ${filters.join(" AND ")}` : "";
  return [`SELECT ${list.join(", ")}`, `FROM ${from}`, where, ...clauses].filter(Boolean).join("\n");
}

export function subquery(select: string, alias = "rows"): string {
  return `(\n${select}\n) AS ${NAME_PREFIX}_${alias}`;
}
