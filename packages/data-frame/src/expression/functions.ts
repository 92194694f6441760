import { checkOptions, checkString } from "@ogive/numeric/internal";
import type { Alike } from "../types/expression-values.ts";
import type { NullOf, Present, Stored } from "../types/row.ts";
import { conditionNode, toNode, type ExprOf, type Operand } from "./expr-base.ts";
import { Expr } from "./expr.ts";
import type { ValueOf } from "./operands.ts";
import { recorded } from "./recording.ts";
import { toScalar, type Scalar } from "./scalar.ts";

/** The values of the first of the operands `P` that is present: null only if every one of them can be. */
type FirstPresent<P extends readonly unknown[]> =
  | Present<ValueOf<P[number]>>
  | (false extends { [K in keyof P]: null extends ValueOf<P[K]> ? true : false }[number] ? never : null);

/**
 * The number of rows in each group.
 *
 * @example
 * dataFrame({ g: ["a", "b", "a"] }).groupBy("g").summarize(() => ({ n: count() })); // => { g: ["a", "b"], n: [2, 1] }
 */
export function count(): Expr<number>;
export function count(...extra: unknown[]): Expr<number> {
  if (extra.length > 0)
    throw new TypeError("count() counts rows and takes no argument. To count a column's values, write c.x.count().");
  return recorded(new Expr({ op: "rowCount", args: [] }));
}

/**
 * The number of each row within its group, from 1 as in dplyr and SQL.
 *
 * @example
 * dataFrame({ g: ["a", "b", "a"] }).groupBy("g").mutate(() => ({ i: rowNumber() })).col("i"); // => [1, 1, 2]
 */
export function rowNumber(): Expr<number> {
  return recorded(new Expr({ op: "rowNumber", args: [] }));
}

/**
 * A single value as an expression, for when it must come first or carry a unit.
 *
 * @example
 * dataFrame({ x: [2, 4] }).mutate((c) => ({ x: lit(1).div(c.x) })); // => { x: [0.5, 0.25] }
 */
export function lit<T extends Scalar>(value: T, options: { readonly unit?: string } = {}): Expr<Stored<T>> {
  checkOptions(options, ["unit"], "lit");
  const unit = options.unit === undefined ? {} : { unit: checkString(options.unit, "unit") };
  return recorded(new Expr({ op: "literal", value: toScalar(value, "The argument of lit"), ...unit, args: [] }));
}

/**
 * `yes` where the condition holds, `no` where it does not, and missing where it is missing, like R's `ifelse`.
 *
 * @example
 * dataFrame({ x: [1, -1, null] }).mutate((c) => ({ x: when(c.x.gt(0), "up", "down") })); // => { x: ["up", "down", null] }
 */
export function when<
  C extends boolean | null,
  Y extends Scalar | ExprOf<unknown>,
  N extends Operand<null extends Y ? Scalar : Alike<ValueOf<Y>>> = null,
>(condition: ExprOf<C>, yes: Y, no?: N): Expr<ValueOf<Y> | ValueOf<N> | NullOf<C>> {
  if (arguments.length > 3)
    throw new TypeError("when takes one condition. For more, write caseWhen([a, 1], [b, 2], { otherwise: 3 }).");
  return recorded(
    new Expr({
      op: "when",
      args: [conditionNode(condition, "when"), toNode(yes, "yes"), toNode(no ?? null, "no")],
    }),
  );
}

/**
 * In each row, the first of the operands that is not missing.
 *
 * @example
 * dataFrame({ a: [1, null], b: [5, 6] }).mutate((c) => ({ a: coalesce(c.a, c.b, 0) })).col("a"); // => [1, 6]
 */
export function coalesce<P extends [Scalar | ExprOf<unknown>, ...(Scalar | ExprOf<unknown>)[]] | ExprOf<unknown>[]>(
  ...operands: P
): Expr<FirstPresent<P>> {
  if (operands.length === 0) throw new TypeError("coalesce needs at least one argument.");
  return recorded(
    new Expr({ op: "coalesce", args: operands.map((operand) => toNode(operand, "An argument of coalesce")) }),
  );
}
