import { isTemporalType } from "@ogive/data-frame/internal";
import { orderBy, type Relation, selectFrom, subquery } from "./relation.ts";
import { Scope } from "./scope.ts";

export function orderClause({ order, inOrder }: Relation): string {
  return inOrder ? "" : orderBy(order);
}

/**
 * The query whose columns are the relation's, by position: their own names could hide those of the table. Each text
 * has one character put before it, since DuckDB's client drops a byte-order mark that comes first.
 */
export function fetchStatement(relation: Relation, limit: number): string {
  const names = new Scope(relation);
  const list = Array.from(
    relation.columns.values(),
    ({ sql, kind }) => `${kind === "text" ? relation.dialect.concat(["'.'", sql]) : sql} AS ${names.newName()}`,
  );
  const clauses = [orderClause(relation), Number.isFinite(limit) ? `LIMIT ${limit}` : ""];
  return selectFrom(relation, list.length > 0 ? list : [`1 AS ${names.newName()}`], ...clauses);
}

/** The same rows under their own names and with the engine's own times, for people to read or to build on. */
export function publicStatement(relation: Relation): string {
  const { dialect } = relation;
  const names = new Scope(relation);
  const inner: string[] = [];
  const named = (sql: string) => {
    const name = names.newName();
    inner.push(`${sql} AS ${name}`);
    return name;
  };
  const list = Array.from(relation.columns, ([name, { sql, type, kind }]) => {
    const own = named(sql);
    const native = isTemporalType(type) ? dialect.nativeTime(own, type) : own;
    const whole = type === "integer" && kind === "double" ? dialect.convert(own, kind, "int") : native;
    return `${whole} AS ${dialect.identifier(name)}`;
  });
  const order = relation.inOrder ? [] : relation.order.map((term) => ({ ...term, sql: named(term.sql) }));
  return selectFrom({ from: subquery(selectFrom(relation, inner)), filters: [] }, list, orderBy(order));
}
