import type { WarningOptions } from "@ogive/numeric";
import { warn, type UncheckedColumn } from "@ogive/numeric/internal";
import { isColumnInput, type ColumnInput } from "../column/from-input.ts";
import { quoted } from "../column/value-text.ts";
import { entriesOf, noSuchColumn } from "../frame/table.ts";
import type { Known, ValueAt } from "../types/row.ts";
import { conditionNode, ExprBase, plainBooleanError, recordingNodes, toNode, type ExprOf } from "./expr-base.ts";
import { Expr } from "./expr.ts";
import { postOrder, type ExprNode, type Scalar } from "./node.ts";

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
    return new Expr({ op: "column", name, args: [] });
  };
  return new Proxy(reference, { get: (_, name) => (typeof name === "string" ? reference(name) : undefined) });
}

function call(build: unknown, names: NameSet): [result: unknown, made: ExprNode[]] {
  return typeof build === "function" ? recordingNodes(() => build(columnsProxy(names))) : [build, []];
}

const CONDITION = /^(eq|ne|gt|ge|lt|le|and|or|not|is[A-Z].*|contains|matches|startsWith|endsWith)$/;

/**
 * JavaScript's `===`, `&&` and `?:` cannot be intercepted, but they leave traces. `c.x === 1` leaves a plain boolean
 * and a column that nothing uses, and `a && b` leaves a condition that nothing uses.
 */
function checkForOperators(
  made: readonly ExprNode[],
  roots: readonly ExprNode[],
  verb: string,
  options: WarningOptions,
): void {
  const used = new Set(postOrder(roots));
  const unused = made.filter((node) => !used.has(node));
  const conditions = [...roots, ...[...used].flatMap(({ op, args }) => (op === "and" || op === "or" ? args : []))];
  const anyPlain = conditions.some((node) => node.op === "literal" && typeof node.value === "boolean");
  if (anyPlain && unused.some((node) => node.op === "column")) throw plainBooleanError(verb);
  if (!unused.some((node) => CONDITION.test(node.op))) return;
  const advice = "&&, || and ?: do not work on columns: write a.and(b), a.or(b) or when(a, yes, no).";
  warn(options, "unused-condition", `A condition made in ${verb} is not part of its result. ${advice}`);
}

/** Calls the callback of `where`, and gives its condition. Ready values, such as a mask, are passed through. */
export function buildCondition(build: unknown, names: NameSet, options: WarningOptions = {}): ExprNode | ColumnInput {
  const [result, made] = call(build, names);
  if (isColumnInput(result)) return result;
  const node = conditionNode(result, "where");
  checkForOperators(made, [node], "where", options);
  return node;
}

/** Calls the callback of `mutate` or `summarize`, and gives each name with its expression or its ready values. */
export function buildColumns(
  build: unknown,
  names: NameSet,
  verb: string,
  options: WarningOptions = {},
): [string, ExprNode | ColumnInput][] {
  const [result, made] = call(build, names);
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
  checkForOperators(made, columns.map(([, value]) => value).filter(isNode), verb, options);
  return columns;
}

export function isNode(value: ExprNode | ColumnInput): value is ExprNode {
  return !isColumnInput(value);
}
