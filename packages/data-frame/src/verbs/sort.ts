import { checkString } from "@ogive/numeric/internal";
import { chooseColumns, type ColumnSelector, type TypedColumns } from "../choose/selector.ts";
import { isCompoundType, type ColumnType } from "../column/column-type.ts";
import { quoted } from "../column/value-text.ts";
import { Evaluator } from "../evaluate/evaluator.ts";
import { callWithColumns, type Columns } from "../expression/build.ts";
import { ExprBase, plainBooleanError, type ExprOf } from "../expression/expr-base.ts";
import { columnNode, type ExprNode } from "../expression/node.ts";
import { deferRows, type Table } from "../frame/table.ts";
import type { Groups } from "../order/groups.ts";
import { sortedIndex } from "../order/leading-rows.ts";
import type { SortKey } from "../order/sort-rows.ts";
import type { Known, Name } from "../types/row.ts";

/** A column to sort by from greatest to least. Make one with `desc`. */
export interface Descending<K extends string = string> {
  readonly name: K;
  readonly descending: true;
}

/** An expression to sort by from greatest to least. */
interface DescendingExpr {
  readonly expression: ExprOf<unknown>;
  readonly descending: true;
}

type ComputedKey = ExprOf<unknown> | DescendingExpr;

/** A key of `sortBy` on a frame with rows `S`. `K` is inferred only to let in names that are merely strings. */
export type SortName<K, S> =
  | Name<S>
  | Known<K, S>
  | Descending<Name<S> | (Known<K, S> & string)>
  | ColumnSelector
  | ((c: Columns<S>) => ComputedKey | readonly ComputedKey[]);

/** One such key, or a list of them. */
export type SortNames<K, S> = SortName<K, S> | readonly SortName<K, S>[];

/**
 * Marks a key of `sortBy`, a name or an expression, as descending. Missing values still come last.
 *
 * @example
 * dataFrame({ x: [1, null, 3] }).sortBy(desc("x")); // => { x: [3, 1, null] }
 * dataFrame({ x: [1, -5, 3] }).sortBy((c) => desc(c.x.abs())); // => { x: [-5, 3, 1] }
 */
export function desc<K extends string | ExprOf<unknown>>(key: K): K extends string ? Descending<K> : DescendingExpr;
export function desc(key: unknown): Descending | DescendingExpr {
  if (key instanceof ExprBase) return { expression: key, descending: true };
  return { name: checkString(key, "The argument of desc"), descending: true };
}

export interface SortTerm {
  readonly node: ExprNode;
  readonly descending: boolean;
}

/** Names, selectors and functions of the columns, as expressions with their directions. */
export function sortTerms(keys: readonly unknown[], columns: TypedColumns, verb: string): SortTerm[] {
  const terms = keys.flatMap((key): SortTerm[] => {
    if (typeof key === "function") return computedTerms(key, columns, verb);
    const descending = (key as Descending | null)?.descending === true;
    const names = chooseColumns(columns, [descending ? (key as Descending).name : key], verb);
    return names.map((name) => ({ node: columnNode(name), descending }));
  });
  if (terms.length === 0) throw new TypeError(`${verb} needs the name of at least one column.`);
  return terms;
}

function computedTerms(build: unknown, columns: TypedColumns, verb: string): SortTerm[] {
  const [{ result }, check] = callWithColumns(build, { columns, keys: [] }, verb);
  const terms = [result].flat().map((key): SortTerm => {
    const { expression = key } = key instanceof ExprBase ? {} : ((key ?? {}) as Partial<DescendingExpr>);
    if (expression instanceof ExprBase) return { node: expression.node, descending: expression !== key };
    if (typeof key === "boolean") throw plainBooleanError(verb);
    throw new TypeError(
      `The function of ${verb} must give an expression such as c.x.abs() or desc(c.x), or a list of them, not ${quoted(key)}.`,
    );
  });
  check(terms.map(({ node }) => node));
  return terms;
}

export function checkSortable(node: ExprNode, type: ColumnType): void {
  if (!isCompoundType(type)) return;
  const subject = node.op === "column" ? quoted(node.name) : "that expression";
  throw new TypeError(`Cannot sort by ${subject}: ${type}s have no order. Cast it first.`);
}

export function evaluateSortTerms(table: Table, terms: readonly SortTerm[], groups?: Groups): SortKey[] {
  const evaluator = new Evaluator(table, groups);
  return terms.map(({ node, descending }) => {
    const vector = evaluator.evaluate(node);
    checkSortable(node, vector.type);
    return { vector, direction: descending ? "descending" : "ascending" };
  });
}

export function sortBy(table: Table, keys: readonly unknown[]): Table {
  const sortKeys = evaluateSortTerms(table, sortTerms(keys, table.columns, "sortBy"));
  return deferRows(table, sortedIndex(sortKeys, table.nrow));
}
