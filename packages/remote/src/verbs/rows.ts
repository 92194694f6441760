import {
  checkSortable,
  chooseSome,
  type ColumnChoice,
  planTop,
  type SortTerm,
  sortTerms,
  type TopOptions,
} from "@ogive/data-frame/internal";
import { checkInteger } from "@ogive/numeric/internal";
import { broadcasting, Grouping, Partition } from "../query/grouping.ts";
import { orderBy, type OrderTerm, type Relation, selectFrom, subquery } from "../query/relation.ts";
import { orderClause } from "../query/statement.ts";
import { groupKey, sortKey, type Value } from "../query/value.ts";
import { Translator } from "../translate/translator.ts";
import { keyColumns } from "./expressions.ts";

/** Rows that tie keep the order that they had. */
function sorted(relation: Relation, terms: readonly OrderTerm[]): Relation {
  const order = [...terms, ...relation.order].filter(
    (term, i, all) => all.findIndex(({ sql }) => sql === term.sql) === i,
  );
  return terms.length > 0 ? { ...relation, order, inOrder: false } : relation;
}

/** The relation with the keys in reach, and its order by them. Aggregates in the keys are taken within the groups. */
function withSortKeys(
  relation: Relation,
  terms: readonly SortTerm[],
  groups: readonly Value[] = [],
): [Relation, OrderTerm[]] {
  const rows = new Partition(relation, groups);
  const translator = new Translator(broadcasting(rows));
  const order = terms.map(({ node, descending }) => {
    const value = translator.translate(node);
    checkSortable(node, value.type);
    const sql = sortKey(relation.dialect, value);
    // In ORDER BY a constant is refused, or taken for a position.
    return { sql: translator.infoOf(node).extent === "constant" ? rows.scope.define(sql) : sql, descending };
  });
  return [rows.close(), order];
}

export function sortBy(relation: Relation, keys: readonly unknown[]): Relation {
  return sorted(...withSortKeys(relation, sortTerms(keys, relation.columns, "sortBy")));
}

function limited(relation: Relation, ...clauses: string[]): Relation {
  return { ...relation, from: subquery(selectFrom(relation, ["*"], ...clauses)), filters: [] };
}

/** The first `n` rows of each group, or all but the last if `n` is negative, with any that tie with them in `ties`. */
function firstRows(
  relation: Relation,
  keys: readonly Value[],
  n: number,
  verb: string,
  ties?: readonly OrderTerm[],
): Relation {
  const { dialect, order } = relation;
  if (n === Infinity) return relation;
  if (n === 0 || n === -Infinity) return limited(relation, "LIMIT 0");
  if (n > 0 && !ties && keys.length === 0) return limited(relation, orderClause(relation), `LIMIT ${n}`);
  const rows = new Partition(relation, keys);
  if (n > 0 && !ties && dialect.limitBy) {
    const names = keys.map((key) => rows.scope.define(groupKey(key)));
    return limited(rows.close(), orderBy(order), dialect.limitBy(n, names));
  }
  const position = ties ? rows.over(verb, "rank()", ties) : rows.over(verb, "row_number()", order);
  const last = n > 0 ? String(n) : `${rows.over(verb, "count(*)")} - ${-n}`;
  return { ...rows.close(), filters: [`(${position} <= ${last})`] };
}

export function head(relation: Relation, names: readonly string[], n: number): Relation {
  checkInteger(n, "n", { infinite: true });
  const keys = keyColumns(relation, names);
  return byGroup(firstRows(relation, keys, n, "head"), keys);
}

function byGroup(relation: Relation, keys: readonly Value[]): Relation {
  return sorted(
    relation,
    keys.map((key) => ({ sql: sortKey(relation.dialect, key) })),
  );
}

export function top(
  relation: Relation,
  names: readonly string[],
  n: number,
  key: unknown,
  options: TopOptions,
): Relation {
  const { terms, withTies } = planTop(relation.columns, n, key, options);
  const keys = keyColumns(relation, names);
  const [keyed, order] = withSortKeys(relation, terms, keys);
  return byGroup(firstRows(sorted(keyed, order), keys, n, "top", withTies ? order : undefined), keys);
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
