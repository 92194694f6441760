import type { ColumnType } from "@ogive/data-frame";
import { type JoinPlan, type KeyPair, keyType, mergedDescription, planJoin } from "@ogive/data-frame/internal";
import { type Kind, unsupported } from "../dialects/dialect.ts";
import { columnNamed, type OrderTerm, type Relation, selectFrom, subquery, uniqueColumns } from "../query/relation.ts";
import { Scope } from "../query/scope.ts";
import { allPresent, choose, groupKey, literalSql, sqlAs, type Value } from "../query/value.ts";
import { sharedKind } from "../operations/comparisons.ts";
import { relationshipCheck } from "./relationship.ts";

interface Key {
  readonly name: string;
  readonly pair: KeyPair;
  readonly type: ColumnType;
  readonly kind: Kind;
}

/** One side of a join, with all that it brings under names that the other side does not use. */
export interface Side {
  readonly from: string;
  readonly names: readonly string[];
  readonly columns: Map<string, Value>;
  readonly order: readonly OrderTerm[];
  /** Missing in just the rows that this side had no part in. */
  readonly marker: string;
  /** Values that are no columns, and serve only the join. */
  readonly hidden: readonly Value[];
  readonly shortcuts: Relation["shortcuts"];
}

interface Projection {
  readonly keys?: readonly string[];
  readonly hidden?: readonly Value[] | undefined;
  readonly onlyKeys?: boolean;
  /** A clause to end the side's query with. */
  readonly fence?: string | undefined;
}

/** The side's keys as the join compares them. With `flag`, none is missing, and the flag tells which were. */
function keyList(
  relation: Relation,
  keys: readonly Key[],
  side: 0 | 1,
  flag: string | undefined,
  matchMissing: boolean,
): string[] {
  const { dialect } = relation;
  const sqls = keys.map(({ pair, type, kind }) =>
    groupKey({ sql: sqlAs(dialect, columnNamed(relation, pair[side]), kind), type, kind }),
  );
  if (!flag) return sqls.map((sql, i) => `${sql} AS ${keys[i]!.name}`);
  const gaps = matchMissing
    ? dialect.concat(sqls.map((sql) => choose([[`${sql} IS NULL`, "'1'"]], "'0'")))
    : choose([[allPresent(sqls), "0"]], String(side + 1));
  return [
    ...keys.map(({ name, kind }, i) => `coalesce(${sqls[i]}, ${literalSql(dialect, 0, kind)}) AS ${name}`),
    `${gaps} AS ${flag}`,
  ];
}

export function project(
  relation: Relation,
  scope: Scope,
  alias: string,
  { keys = [], hidden = [], onlyKeys = false, fence = "" }: Projection,
): Side {
  const { dialect } = relation;
  const list: string[] = [];
  const names: string[] = [];
  const named = (sql: string) => {
    names.push(scope.newName());
    list.push(`${dialect.nullable(sql)} AS ${names.at(-1)}`);
    return names.at(-1)!;
  };
  const marker = named("1");
  const carried = (value: Value): Value => ({ ...value, sql: named(value.sql), loose: undefined, stored: undefined });
  const columns = new Map(Array.from(onlyKeys ? [] : relation.columns, ([name, value]) => [name, carried(value)]));
  const extras = hidden.map((value) => {
    // A comparison sees the infinite times of a table's own column, as in a range that never ends.
    const stored = value.stored && { ...value.stored, endless: named(value.stored.endless) };
    return { ...carried(value), stored };
  });
  const order = onlyKeys ? [] : relation.order.map((term) => ({ ...term, sql: named(term.sql) }));
  const rows = selectFrom(relation, [...keys, ...list], fence);
  return {
    from: subquery(onlyKeys ? rows.replace("SELECT", "SELECT DISTINCT") : rows, alias),
    names,
    columns,
    order,
    marker,
    hidden: extras,
    shortcuts: relation.shortcuts,
  };
}

/** A key that takes the right side's value in the rows that only the right side has. */
function mergedKey({ dialect }: Scope, { type, kind }: Key, left: Value, right: Value): Value {
  const sql = `coalesce(${sqlAs(dialect, left, kind)}, ${sqlAs(dialect, right, kind)})`;
  const merged = { sql, kind, type, ...mergedDescription([left, right]), wide: left.wide || right.wide };
  if (type !== "categorical") return merged;
  if (!left.levels || !right.levels)
    throw unsupported(dialect, "Merging categoricals with unlisted levels", "Give cast the levels.");
  const levels = [...new Set([...left.levels, ...right.levels])];
  return { ...merged, levels, ordered: left.ordered && right.ordered && String(left.levels) === String(right.levels) };
}

/** The rows of a FROM clause over both sides, in the left side's order with the unmatched right rows last. */
export function joinedRows(
  scope: Scope,
  [a, b]: readonly [Side, Side],
  from: string,
  { how, suffix }: Pick<JoinPlan, "how" | "suffix">,
): Relation {
  const isFilter = how === "semi" || how === "anti";
  const added = Array.from(
    isFilter ? [] : b.columns,
    ([name, value]) => [a.columns.has(name) ? name + suffix : name, value] as const,
  );
  const lonelyLast = how === "right" || how === "full" ? [{ sql: a.marker }] : [];
  return scope.close({
    dialect: scope.dialect,
    from: subquery(selectFrom({ from, filters: [] }, [...a.names, ...b.names])),
    filters: [],
    columns: uniqueColumns([...a.columns, ...added]),
    order: a.order.length === 0 ? [] : [...lonelyLast, ...a.order, ...b.order],
    nextName: 0,
    shortcuts: [...a.shortcuts, ...b.shortcuts],
  });
}

/** With `matchMissing`, a missing key matches another. */
export function join(given: Relation, other: Relation, options: unknown, matchMissing = false): Relation {
  const { dialect } = given;
  const plan = planJoin(given.columns, other.columns, options);
  const { how, pairs } = plan;
  const check = relationshipCheck(given, other, plan);
  const [left, right] = check?.sides ?? [given, other];
  const scope = new Scope({ dialect, nextName: Math.max(left.nextName, right.nextName) });
  const keys = pairs.map((pair): Key => {
    const sides = [columnNamed(left, pair[0]), columnNamed(right, pair[1])] as const;
    return { name: scope.newName(), pair, type: keyType(pair, ...sides), kind: sharedKind(sides) };
  });
  const flag = (dialect.needsPresentKeys || matchMissing) && keys.length > 0 ? scope.newName() : undefined;
  const a = project(left, scope, "left", {
    keys: keyList(left, keys, 0, flag, matchMissing),
    hidden: check?.hidden[0],
  });
  const b = project(right, scope, "right", {
    keys: keyList(right, keys, 1, flag, matchMissing),
    hidden: check?.hidden[1],
    onlyKeys: how === "semi" || how === "anti",
  });

  const using = `USING (${[...keys.map(({ name }) => name), ...(flag ? [flag] : [])].join(", ")})`;
  const side = ({ inner: "INNER", semi: "INNER", left: "LEFT", anti: "LEFT", right: "RIGHT", full: "FULL" } as const)[
    how as "inner"
  ];
  const from =
    how === "cross" ? `${a.from}\nCROSS JOIN ${b.from}` : `${a.from}\n${dialect.join(side)} ${b.from}\n${using}`;

  for (const key of how === "right" || how === "full" ? keys : [])
    a.columns.set(key.pair[0], mergedKey(scope, key, a.columns.get(key.pair[0])!, b.columns.get(key.pair[1])!));
  for (const [, name] of pairs) b.columns.delete(name);
  const kept = how === "anti" ? `(${b.marker} IS NULL)` : undefined;
  const filter = check ? check.filter(a.hidden, b.hidden, kept) : kept;
  return { ...joinedRows(scope, [a, b], from, plan), filters: filter ? [filter] : [] };
}
