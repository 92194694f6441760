import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import { ColumnSelector } from "../choose/selector.ts";
import type { AlongRowOperations } from "../operations/along-row.ts";
import type { Closed, Numeric } from "../types/expression-values.ts";
import type { NullOf } from "../types/row.ts";
import { conditionNode, ExprBase, toNode, type ExprOf, type Operand } from "./expr-base.ts";
import { derive, Expr } from "./expr.ts";
import { splitOptions, type AnyOperand, type ValueOf } from "./operands.ts";
import { recorded } from "./recording.ts";

/** The last argument of `rowSum`, `rowMean`, `rowMin` and `rowMax`. */
export interface AlongRowOptions {
  /** How many of a row's values must be present for it to have a result. Default: all of them. */
  readonly minCount?: number | undefined;
}

type WithOptions<T> = readonly T[] | readonly [...T[], AlongRowOptions];

/** The values of the operands among the arguments `P`. */
type Values<P extends readonly unknown[]> = ValueOf<Extract<P[number], AnyOperand>>;

function refuseSelectors(caller: string, given: readonly unknown[]): void {
  if (given.some((value) => value instanceof ColumnSelector))
    throw new TypeError(
      `${caller} takes expressions. For a selector, write ${caller}(...Object.values(across(c, selector, fn))).`,
    );
}

function alongRow<T>(op: keyof AlongRowOperations, given: readonly unknown[]): Expr<T> {
  refuseSelectors(op, given);
  const isExpr = (value: unknown) => value instanceof ExprBase;
  const [operands, options] = splitOptions<AlongRowOptions>(given);
  if (Object.values(options).some(isExpr) || operands.some(Array.isArray))
    throw new TypeError(`${op} takes its values one by one: write ${op}(...list) or ${op}(...Object.values(record)).`);
  checkOptions(options, ["minCount"], op);
  if (operands.length === 0) throw new TypeError(`${op} needs at least one value.`);
  const range = { min: op === "rowSum" ? 0 : 1, max: operands.length };
  const minCount = checkInteger(options.minCount ?? operands.length, "minCount", range);
  return recorded(new Expr({ op, minCount, args: operands.map((operand) => toNode(operand, `An argument of ${op}`)) }));
}

/**
 * The sum of the values in each row. It is missing if any of them is, unless a last `{ minCount }` says how many will
 * do. `{ minCount: 0 }` is R's `rowSums` with `na.rm = TRUE`.
 *
 * @example
 * const items = dataFrame({ a: [1, 2], b: [10, null] });
 * items.mutate((c) => ({ total: rowSum(c.a, c.b) })).col("total"); // => [11, null]
 * items.mutate((c) => ({ total: rowSum(c.a, c.b, { minCount: 1 }) })).col("total"); // => [11, 2]
 */
export function rowSum<P extends WithOptions<Operand<Numeric>>>(...values: P): Expr<Closed<Values<P>>> {
  return alongRow("rowSum", values);
}

/**
 * The mean of the values in each row. It is missing if any of them is, unless a last `{ minCount }` says how many will do.
 *
 * @example
 * const items = dataFrame({ a: [1, 2], b: [2, null], d: [6, 4] });
 * items.mutate((c) => ({ score: rowMean(c.a, c.b, c.d, { minCount: 2 }) })).col("score"); // => [3, 3]
 */
export function rowMean(...values: WithOptions<Operand<Numeric>>): Expr<number | null> {
  return alongRow("rowMean", values);
}

/**
 * The least value in each row, of any type that has an order, like R's `pmin`. Missing values are treated as in `rowSum`.
 *
 * @example
 * dataFrame({ a: [1, 9], b: [5, 6] }).mutate((c) => ({ a: rowMin(c.a, c.b) })).col("a"); // => [1, 6]
 */
export function rowMin<P extends WithOptions<AnyOperand>>(...values: P): Expr<Values<P>> {
  return alongRow("rowMin", values);
}

/**
 * The greatest value in each row, of any type that has an order, like R's `pmax`. Missing values are treated as in `rowSum`.
 *
 * @example
 * dataFrame({ a: [1, 9], b: [5, null] }).mutate((c) => ({ a: rowMax(c.a, c.b, { minCount: 1 }) })).col("a"); // => [5, 9]
 */
export function rowMax<P extends WithOptions<AnyOperand>>(...values: P): Expr<Values<P>> {
  return alongRow("rowMax", values);
}

function joined<T>(op: "and" | "or", caller: string, conditions: readonly ExprOf<unknown>[]): Expr<T> {
  refuseSelectors(caller, conditions);
  if (conditions.length === 0) throw new TypeError(`${caller} needs at least one condition.`);
  for (const condition of conditions) conditionNode(condition, caller);
  // A lone condition is joined to itself, so that its type is checked too.
  const [first, second = first, ...rest] = conditions;
  return rest.reduce<Expr<T>>((all, next) => derive(all, { op }, next), derive(first!, { op }, second));
}

/**
 * Whether any of the conditions holds in each row, like dplyr's `if_any`. It is missing if none does and one is missing.
 *
 * @example
 * dataFrame({ a: [1, 0], b: [0, 0] }).where((c) => anyOf(c.a.gt(0), c.b.gt(0))).nrow; // => 1
 */
export function anyOf<P extends readonly ExprOf<boolean | null>[]>(
  ...conditions: P
): Expr<boolean | NullOf<Values<P>>> {
  return joined("or", "anyOf", conditions);
}

/**
 * Whether all of the conditions hold in each row, like dplyr's `if_all`. It is missing if none fails and one is missing.
 *
 * @example
 * dataFrame({ a: [1, 1], b: [1, 0] }).where((c) => allOf(c.a.gt(0), c.b.gt(0))).nrow; // => 1
 */
export function allOf<P extends readonly ExprOf<boolean | null>[]>(
  ...conditions: P
): Expr<boolean | NullOf<Values<P>>> {
  return joined("and", "allOf", conditions);
}
