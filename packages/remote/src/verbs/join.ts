import type { ColumnType } from "@ogive/data-frame";
import { type KeyPair, keyType, mergedDescription, planJoin } from "@ogive/data-frame/internal";
import { type Kind, unsupported } from "../dialects/dialect.ts";
import { columnNamed, type OrderTerm, type Relation, selectFrom, subquery, uniqueColumns } from "../query/relation.ts";
import { Scope } from "../query/scope.ts";
import { allPresent, choose, groupKey, literalSql, sqlAs, type Value } from "../query/value.ts";
import { sharedKind } from "../operations/comparisons.ts";

interface Key {
  readonly name: string;
  readonly pair: KeyPair;
  readonly type: ColumnType;
  readonly kind: Kind;
}

/** One side of a join, with all that it brings under names that the other side does not use. */
interface Side {
  readonly from: string;
  readonly names: readonly string[];
  readonly columns: Map<string, Value>;
  readonly order: readonly OrderTerm[];
  /** Missing in just the rows that this side had no part in. */
  readonly marker: string;
}

/** The side's keys as the join compares them. Where a key must be present, `flag` keeps missing ones from matching. */
function keyList(relation: Relation, keys: readonly Key[], side: 0 | 1, flag: string | undefined): string[] {
  const { dialect } = relation;
  const sqls = keys.map(({ pair, type, kind }) =>
    groupKey({ sql: sqlAs(dialect, columnNamed(relation, pair[side]), kind), type, kind }),
  );
  if (!flag) return sqls.map((sql, i) => `${sql} AS ${keys[i]!.name}`);
  return [
    ...keys.map(({ name, kind }, i) => `coalesce(${sqls[i]}, ${literalSql(dialect, 0, kind)}) AS ${name}`),
    `${choose([[allPresent(sqls), "0"]], String(side + 1))} AS ${flag}`,
  ];
}

function project(relation: Relation, scope: Scope, keys: readonly string[], alias: string, onlyKeys = false): Side {
  const { dialect } = relation;
  const list: string[] = [];
  const names: string[] = [];
  const named = (sql: string) => {
    names.push(scope.newName());
    list.push(`${dialect.nullable(sql)} AS ${names.at(-1)}`);
    return names.at(-1)!;
  };
  const marker = named("1");
  const columns = new Map<string, Value>();
  for (const [name, value] of onlyKeys ? [] : relation.columns)
    columns.set(name, { ...value, sql: named(value.sql), loose: undefined, stored: undefined });
  const order = onlyKeys ? [] : relation.order.map((term) => ({ ...term, sql: named(term.sql) }));
  const rows = selectFrom(relation, [...keys, ...list]);
  return {
    from: subquery(onlyKeys ? rows.replace("SELECT", "SELECT DISTINCT") : rows, alias),
    names,
    columns,
    order,
    marker,
  };
}

/** A key that takes the right side's value in the rows that only the right side has. */
function mergedKey({ dialect }: Scope, { type, kind }: Key, left: Value, right: Value): Value {
  const sql = `coalesce(${sqlAs(dialect, left, kind)}, ${sqlAs(dialect, right, kind)})`;
  const merged = { sql, kind, type, ...mergedDescription([left, right]), wide: left.wide || right.wide };
  if (type !== "categorical") return merged;
  if (!left.levels || !right.levels)
    throw unsupported(dialect, "A right or full join on categoricals with unlisted levels", "Give cast the levels.");
  const levels = [...new Set([...left.levels, ...right.levels])];
  return { ...merged, levels, ordered: left.ordered && right.ordered && String(left.levels) === String(right.levels) };
}

export function join(left: Relation, right: Relation, options: unknown): Relation {
  const { dialect } = left;
  const { how, pairs, suffix } = planJoin([...left.columns.keys()], [...right.columns.keys()], options);
  const scope = new Scope({ dialect, nextName: Math.max(left.nextName, right.nextName) });
  const keys = pairs.map((pair): Key => {
    const sides = [columnNamed(left, pair[0]), columnNamed(right, pair[1])] as const;
    return { name: scope.newName(), pair, type: keyType(pair, ...sides), kind: sharedKind(sides) };
  });
  const flag = dialect.needsPresentKeys && keys.length > 0 ? scope.newName() : undefined;
  const filtering = how === "semi" || how === "anti";
  const a = project(left, scope, keyList(left, keys, 0, flag), "left");
  const b = project(right, scope, keyList(right, keys, 1, flag), "right", filtering);

  const using = `USING (${[...keys.map(({ name }) => name), ...(flag ? [flag] : [])].join(", ")})`;
  const side = ({ inner: "INNER", semi: "INNER", left: "LEFT", anti: "LEFT", right: "RIGHT", full: "FULL" } as const)[
    how as "inner"
  ];
  const joined =
    how === "cross" ? `${a.from}\nCROSS JOIN ${b.from}` : `${a.from}\n${dialect.join(side)} ${b.from}\n${using}`;

  const keepsRight = how === "right" || how === "full";
  const columns = new Map(a.columns);
  for (const key of keepsRight ? keys : [])
    columns.set(key.pair[0], mergedKey(scope, key, a.columns.get(key.pair[0])!, b.columns.get(key.pair[1])!));
  const added = [...b.columns]
    .filter(([name]) => !pairs.some((pair) => pair[1] === name))
    .map(([name, value]) => [left.columns.has(name) ? name + suffix : name, value] as const);
  return scope.close({
    dialect,
    from: subquery(selectFrom({ from: joined, filters: [] }, [...a.names, ...b.names])),
    filters: how === "anti" ? [`(${b.marker} IS NULL)`] : [],
    columns: uniqueColumns([...columns, ...added]),
    order: a.order.length === 0 ? [] : [...(keepsRight ? [{ sql: a.marker }] : []), ...a.order, ...b.order],
    nextName: 0,
    shortcuts: [...left.shortcuts, ...right.shortcuts],
  });
}
