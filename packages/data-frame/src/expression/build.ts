import type { UncheckedColumn } from "@ogive/numeric/internal";
import { isColumnInput, type ColumnInput } from "../column/from-input.ts";
import { quoted } from "../column/value-text.ts";
import { entriesOf, noSuchColumn } from "../frame/table.ts";
import type { Known, ValueAt } from "../types/row.ts";
import { conditionNode, ExprBase, toNode, type ExprOf } from "./expr-base.ts";
import { Expr } from "./expr.ts";
import type { ExprNode, Scalar } from "./node.ts";
import { checkOperators } from "./operators/check-operators.ts";
import { record, recorded } from "./recording.ts";
import { checkReplacedColumns } from "./replaced-columns.ts";

/** What a callback of `where`, `mutate` or `summarize` gets: each column as `c.name`, or as `c("name")`. */
export type Columns<S> = { readonly [K in keyof S]-?: Expr<S[K]> } & (<K extends string>(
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

function columnsProxy(names: NameSet): unknown {
  const reference = (name: string) => {
    if (!names.has(name)) throw noSuchColumn(name, names.keys());
    return recorded(new Expr({ op: "column", name, args: [] }));
  };
  return new Proxy(reference, { get: (_, name) => (typeof name === "string" ? reference(name) : undefined) });
}

/** What a callback gives, and a check of its operators for once the roots of that result are known. */
function call(build: unknown, names: NameSet, verb: string): [result: unknown, check: (roots: ExprNode[]) => void] {
  if (typeof build !== "function") return [build, () => {}];
  const run = (withheld?: ReadonlySet<number>) => record(() => build(columnsProxy(names)), withheld);
  const first = run();
  return [first.result, (roots) => checkOperators(String(build), first, roots, verb, (some) => run(some).result)];
}

/** Calls the callback of `where`, and gives its condition. Ready values, such as a mask, are passed through. */
export function buildCondition(build: unknown, names: NameSet): ExprNode | ColumnInput {
  const [result, check] = call(build, names, "where");
  const condition = isColumnInput(result) ? result : conditionNode(result, "where");
  check(isNode(condition) ? [condition] : []);
  return condition;
}

/** Calls the callback of `mutate` or `summarize`, and gives each name with its expression or its ready values. */
export function buildColumns(
  build: unknown,
  names: NameSet,
  verb: "mutate" | "summarize",
): [string, ExprNode | ColumnInput][] {
  const [result, check] = call(build, names, verb);
  if (result === undefined || result instanceof ExprBase) {
    throw new TypeError(
      `${verb} needs an object of named results, in parentheses: ${verb}((c) => ({ name: c.x.mean() })).`,
    );
  }
  const given = entriesOf<unknown>(result, `The result of ${verb}`);
  const columns = given.map(([name, value]): [string, ExprNode | ColumnInput] => [
    name,
    isColumnInput(value) ? value : toNode(value, quoted(name)),
  ]);
  check(columns.map(([, value]) => value).filter(isNode));
  if (verb === "mutate")
    checkReplacedColumns(columns.map(([name, value]) => [name, isNode(value) ? value : undefined]));
  return columns;
}

export function isNode(value: ExprNode | ColumnInput): value is ExprNode {
  return !isColumnInput(value);
}
