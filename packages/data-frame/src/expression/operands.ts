import type { Stored } from "../types/row.ts";
import { ExprBase, type ExprOf } from "./expr-base.ts";
import type { Scalar } from "./scalar.ts";

export type AnyOperand = Scalar | ExprOf<unknown>;

/** The type of an operand's values. */
export type ValueOf<O> = O extends ExprOf<infer T> ? T : Stored<O>;

/** The arguments of a function that takes any number of operands, and then perhaps its options. */
export function splitOptions<O extends object>(given: readonly unknown[]): [readonly unknown[], Partial<O>] {
  const last = given.at(-1);
  const isOperand = [ExprBase, Date, Array].some((kind) => last instanceof kind);
  return typeof last !== "object" || last === null || isOperand ? [given, {}] : [given.slice(0, -1), last];
}
