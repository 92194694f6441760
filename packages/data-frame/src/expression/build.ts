import type { UncheckedColumn } from "@ogive/numeric/internal";
import type { TypedColumns } from "../choose/selector.ts";
import { isColumnInput, type ColumnInput } from "../column/from-input.ts";
import { quoted } from "../column/value-text.ts";
import { entriesOf, noSuchColumn } from "../frame/table.ts";
import type { Known, ValueAt } from "../types/row.ts";
import { conditionNode, ExprBase, toNode, type ExprOf } from "./expr-base.ts";
import { Expr } from "./expr.ts";
import { columnNode, type ExprNode } from "./node.ts";
import { checkOperators } from "./operators/check-operators.ts";
import { record, recorded, type Run, type Withheld } from "./recording.ts";
import { asWritten, checkReplacedColumns, isFromAcross, type Assignment } from "./replaced-columns.ts";
import type { Scalar } from "./scalar.ts";

/** Under this key, a callback's `c` tells `across` which columns there are. */
export const SCOPE: unique symbol = /* @__PURE__ */ Symbol("scope");

export interface Scope {
  readonly columns: TypedColumns;
  /** The names of the columns that make the groups. */
  readonly keys: readonly string[];
}

/** For the compiler alone. The columns of a grouped frame also serve where those of a plain one are asked for. */
interface GroupedBy<G> {
  readonly [SCOPE]?: (key: G) => void;
}

/**
 * What a callback of `where`, `mutate` or `summarize` gets: each column as `c.name`, or as `c("name")`. `G` names the
 * keys of the groups.
 */
export type Columns<S, G = never> = GroupedBy<G> & { readonly [K in keyof S]-?: Expr<S[K]> } & (<K extends string>(
    name: Known<K, S>,
  ) => Expr<ValueAt<S, K>>);

/** What `where` takes: an expression, or a ready mask. */
export type Condition = ExprOf<boolean | null> | ColumnInput<boolean | null> | UncheckedColumn;

/** What `summarize` takes for each new column. */
export type Summaries = Readonly<Record<string, ExprOf<unknown> | Scalar>>;

/** What `mutate` takes for each column. */
export type Mutations = Readonly<Record<string, ExprOf<unknown> | Scalar | ColumnInput>>;

/** The names of a frame's columns, such as its `Map` of them. */
export interface NameSet {
  has(name: string): boolean;
  keys(): Iterable<string>;
}

/** The error for a name that is no column's, which in dplyr could be one that the same call has made. */
function unknownName(name: string, names: NameSet, verb: string, source: string): Error {
  const keys = Array.from(source.matchAll(/[{,]\s*["']?([\w$]+)["']?\s*:/g), ([, key]) => key);
  const error = noSuchColumn(name, names.keys());
  if (/mutate|summarize/.test(verb) && keys.includes(name))
    error.message += ` A column that this ${verb} makes cannot be read in it: hold its expression in a variable, or chain a mutate.`;
  return error;
}

function columnsProxy(scope: Scope, verb: string, source: string, prefix = ""): unknown {
  const names = scope.columns;
  const reference = (name: string) => {
    if (!names.has(name)) throw unknownName(name, names, verb, source);
    return recorded(new Expr(columnNode(prefix + name)));
  };
  return new Proxy(reference, {
    get: (_, name) => (typeof name === "string" ? reference(name) : name === SCOPE ? scope : undefined),
  });
}

/** What a callback gives, and a check of its operators for once the roots of that result are known. */
export function callWithColumns(
  build: unknown,
  scope: Scope,
  verb: string,
  right?: Scope,
): [run: Run, check: (roots: ExprNode[]) => void] {
  if (typeof build !== "function") return [{ result: build, made: [] }, () => {}];
  const source = String(build);
  const frames = right
    ? [columnsProxy(scope, verb, source, "left."), columnsProxy(right, verb, source, "right.")]
    : [columnsProxy(scope, verb, source)];
  const run = (withheld?: Withheld) => record(() => build(...frames), withheld);
  const first = run();
  return [first, (roots) => checkOperators(source, first, roots, verb, (some) => run(some).result)];
}

/** Calls the callback of `where`, and gives its condition. Ready values, such as a mask, are passed through. */
export function buildCondition(
  build: unknown,
  columns: TypedColumns,
  keys: readonly string[] = [],
): ExprNode | ColumnInput {
  const [{ result }, check] = callWithColumns(build, { columns, keys }, "where");
  const condition = isColumnInput(result) ? result : conditionNode(result, "where");
  check(isNode(condition) ? [condition] : []);
  return condition;
}

/** Calls the callback of `joinWhere`. The names of the columns in its condition begin with `left.` or `right.`. */
export function buildPairCondition(build: unknown, left: TypedColumns, right: TypedColumns): ExprNode {
  if (typeof build !== "function")
    throw new TypeError(
      `joinWhere needs a function such as (left, right) => left.x.ge(right.lo), not ${quoted(build)}.`,
    );
  const [{ result }, check] = callWithColumns(build, { columns: left, keys: [] }, "joinWhere", {
    columns: right,
    keys: [],
  });
  const condition = conditionNode(result, "joinWhere");
  check([condition]);
  return condition;
}

/** A new column's name, with its expression or its ready values. */
export type Built = [name: string, value: ExprNode | ColumnInput];

/** Calls the callback of `mutate`, `summarize` or `groupBy`, and gives each name with its expression or its ready values. */
export function buildColumns(
  build: unknown,
  known: TypedColumns,
  verb: "mutate" | "summarize" | "groupBy",
  keys: readonly string[] = [],
): Built[] {
  const [{ result, made }, check] = callWithColumns(build, { columns: known, keys }, verb);
  if (result === undefined || result instanceof ExprBase) {
    throw new TypeError(
      `${verb} needs an object of named results, in parentheses: ${verb}((c) => ({ name: c.x.mean() })).`,
    );
  }
  const given = entriesOf<unknown>(result, `The result of ${verb}`);
  const columns = given.map(([name, value]): Built => [
    name,
    isColumnInput(value) ? value : toNode(value, quoted(name)),
  ]);
  check(columns.map(([, value]) => value).filter(isNode));
  const assignments = columns.map(([name, value]): Assignment => [name, isNode(value) ? value : undefined]);
  const written = result instanceof Map ? assignments : asWritten(assignments, made);
  if (verb !== "summarize") checkReplacedColumns(written);
  if (!written.some(isFromAcross)) return columns;
  const values = new Map(columns);
  return written.map(([name]) => [name, values.get(name)!]);
}

export function isNode(value: ExprNode | ColumnInput): value is ExprNode {
  return !isColumnInput(value);
}
