import { checkFunction } from "@ogive/numeric/internal";
import { isPlainObject } from "../column/equal.ts";
import { quoted } from "../column/value-text.ts";
import { SCOPE, type Columns, type Scope } from "../expression/build.ts";
import { ExprBase, type ExprOf } from "../expression/expr-base.ts";
import type { Expr } from "../expression/expr.ts";
import { markSimultaneous } from "../expression/replaced-columns.ts";
import type { Scalar } from "../expression/scalar.ts";
import { repeatedName } from "../frame/table.ts";
import type { AcrossEach, AcrossOne } from "../types/across.ts";
import type { Chosen, KnownColumns } from "../types/chosen.ts";
import type { ValueAt } from "../types/row.ts";
import { chooseColumns, type ColumnChoice } from "./selector.ts";

type Result = ExprOf<unknown> | Scalar;
type Change<S, N, R = Result> = (column: Expr<ValueAt<S, N>>, name: N) => R;

/**
 * Applies a function to each of several columns, and gives the results by name, for `mutate` or `summarize` to return or
 * spread. A selector passes over the keys of the groups.
 *
 * @example
 * const frame = dataFrame({ g: [1, 1], x: [1, 3], y: [2, 6] });
 * frame.groupBy("g").summarize((c) => across(c, cols.numeric(), (v) => v.mean())); // => { g: [1], x: [2], y: [4] }
 */
export function across<S, K extends ColumnChoice, R extends Result, G = never>(
  c: Columns<S, G>,
  names: KnownColumns<K, NoInfer<S>>,
  fn: Change<S, Chosen<K, S, G>, R>,
): AcrossOne<S, Chosen<K, S, G>, R>;
/**
 * Applies each of several functions to each column. A result is named after its column and its function.
 *
 * @example
 * dataFrame({ x: [1, 3] }).summarize((c) => across(c, ["x"], { lo: (v) => v.min(), hi: (v) => v.max() })); // => { x_lo: [1], x_hi: [3] }
 */
export function across<S, K extends ColumnChoice, F extends Record<string, Change<S, Chosen<K, S, G>>>, G = never>(
  c: Columns<S, G>,
  names: KnownColumns<K, NoInfer<S>>,
  fns: F,
): AcrossEach<Chosen<K, S, G>, F>;
export function across(c: unknown, names: unknown, fns: unknown, ...extra: unknown[]): Record<string, unknown> {
  const scope = (c as { [SCOPE]?: Scope } | undefined)?.[SCOPE];
  if (!scope)
    throw new TypeError("across takes the callback's columns first, as in mutate((c) => across(c, names, fn)).");
  if (extra.length > 0) throw new TypeError("across takes no options. To name its results, pass { suffix: fn }.");
  const changes = suffixedFunctions(fns);
  const results = new Map<string, unknown>();
  for (const name of chooseColumns(scope.columns, names, "across", scope.keys)) {
    for (const [suffix, change] of changes) {
      if (results.has(name + suffix)) throw repeatedName(name + suffix);
      results.set(name + suffix, change((c as (name: string) => Expr)(name), name));
    }
  }
  markSimultaneous([...results.values()].flatMap((result) => (result instanceof ExprBase ? [result.node] : [])));
  return Object.fromEntries(results);
}

function suffixedFunctions(fns: unknown): [suffix: string, change: (column: Expr, name: string) => unknown][] {
  if (typeof fns === "function") return [["", fns as never]];
  if (!isPlainObject(fns) || Object.keys(fns).length === 0)
    throw new TypeError(`across needs a function such as (v) => v.mean(), or an object of them, not ${quoted(fns)}.`);
  return Object.entries(fns).map(([name, fn]) => {
    checkFunction(fn, `${quoted(name)} in across`);
    return [`_${name}`, fn as never];
  });
}
