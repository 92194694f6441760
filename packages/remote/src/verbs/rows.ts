import type { Descending } from "@ogive/data-frame";
import { chooseSome, type ColumnChoice } from "@ogive/data-frame/internal";
import { checkInteger } from "@ogive/numeric/internal";
import { Grouping, Partition } from "../query/grouping.ts";
import { columnNamed, orderBy, type OrderTerm, type Relation, selectFrom, subquery } from "../query/relation.ts";
import { orderClause } from "../query/statement.ts";
import { groupKey, sortKey, type Value } from "../query/value.ts";
import { keyColumns } from "./expressions.ts";

/** Rows that tie keep the order that they had. */
function sorted(relation: Relation, terms: readonly OrderTerm[]): Relation {
  const order = [...terms, ...relation.order].filter(
    (term, i, all) => all.findIndex(({ sql }) => sql === term.sql) === i,
  );
  return terms.length > 0 ? { ...relation, order, inOrder: false } : relation;
}

export function sortBy(relation: Relation, keys: readonly (string | Descending)[]): Relation {
  if (keys.length === 0) throw new TypeError("sortBy needs the name of at least one column.");
  const terms = keys.map((key) => {
    const descending = typeof key === "object" && key?.descending === true;
    return {
      sql: sortKey(relation.dialect, columnNamed(relation, descending ? key.name : (key as string))),
      descending,
    };
  });
  return sorted(relation, terms);
}

function limited(relation: Relation, ...clauses: string[]): Relation {
  return { ...relation, from: subquery(selectFrom(relation, ["*"], ...clauses)), filters: [] };
}

/** The first `n` rows of each group, or all but the last if `n` is negative, in the order that they had. */
function firstRows(relation: Relation, keys: readonly Value[], n: number, verb: string): Relation {
  const { dialect, order } = relation;
  if (n === Infinity) return relation;
  if (n === 0 || n === -Infinity) return limited(relation, "LIMIT 0");
  if (n > 0 && keys.length === 0) return limited(relation, orderClause(relation), `LIMIT ${n}`);
  const rows = new Partition(relation, keys);
  if (n > 0 && dialect.limitBy) {
    const names = keys.map((key) => rows.scope.define(groupKey(key)));
    return limited(rows.close(), orderBy(order), dialect.limitBy(n, names));
  }
  const position = rows.over(verb, "row_number()", order);
  const last = n > 0 ? String(n) : `${rows.over(verb, "count(*)")} - ${-n}`;
  return { ...rows.close(), filters: [`(${position} <= ${last})`] };
}

export function head(relation: Relation, names: readonly string[], n: number): Relation {
  checkInteger(n, "n", { infinite: true });
  const keys = keyColumns(relation, names);
  const terms = keys.map((key) => ({ sql: sortKey(relation.dialect, key) }));
  return sorted(firstRows(relation, keys, n, "head"), terms);
}

export function distinct(relation: Relation, given: readonly ColumnChoice[]): Relation {
  const names =
    given.length > 0 ? [...new Set(chooseSome(relation.columns, given, "distinct"))] : [...relation.columns.keys()];
  const keys = keyColumns(relation, names);
  if (relation.order.length > 0 || names.length < relation.columns.size)
    return firstRows(relation, keys, 1, "distinct");
  const grouping = new Grouping(relation, keys);
  const columns = Array.from(relation.columns.keys(), (name) => [name, grouping.keys[names.indexOf(name)]!] as const);
  return { ...grouping.close(new Map(columns)), order: [] };
}
