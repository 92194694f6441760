import { quoted } from "../column/value-text.ts";
import type { Expr } from "./expr.ts";
import { literalNode, type ExprNode, type Operation } from "./node.ts";
import { recorded } from "./recording.ts";
import { toScalar } from "./scalar.ts";

interface TypedExpr<out T> {
  readonly node: ExprNode;
  readonly valueType?: { value: T };
}

/** Only `Expr<unknown>` fits this: `holds` is compared strictly here, being a property and not a method. */
interface UncheckedExpr {
  readonly node: ExprNode;
  readonly holds?: (value: unknown) => void;
}

/**
 * An expression whose values are of type `T`, or of a type that is known only at run time. A method that needs certain
 * values asks for this as its `this`.
 */
export type ExprOf<T> = TypedExpr<T> | UncheckedExpr;

/** An expression, or a single value that is the same in every row. */
export type Operand<T> = ExprOf<T> | T;

/** What arithmetic takes. Booleans count as 0 and 1. */
export type Numeric = number | bigint | boolean | null;

export class ExprBase<out T> {
  /** The expression as plain data. */
  readonly node: ExprNode;
  /** For the compiler alone. */
  declare readonly valueType?: { value: T };
  /** For the compiler alone. */
  holds?(value: T): void;

  constructor(node: ExprNode) {
    this.node = node;
  }

  /** An expression has no single value, so JavaScript's own operators throw instead of giving a wrong answer. */
  [Symbol.toPrimitive](): never {
    const subject = this.node.op === "column" && /^[a-z_]\w*$/i.test(this.node.name) ? `c.${this.node.name}` : "c.x";
    throw new TypeError(
      `An expression stands for a whole column, so operators such as > and + do not work on it. Write ${subject}.gt(1), ` +
        `${subject}.lt(1), ${subject}.eq(1) or ${subject}.add(1); or use filter or addColumn, which take a function of one row.`,
    );
  }
}

export function toNode(operand: unknown, what: string): ExprNode {
  return operand instanceof ExprBase ? operand.node : literalNode(toScalar(operand, what));
}

/** The expression that applies an operation to `self` and any further operands. */
export function derive<T>(self: ExprOf<unknown>, operation: Operation, ...operands: unknown[]): Expr<T> {
  const args = [self.node, ...operands.map((operand) => toNode(operand, `The argument of ${operation.op}`))];
  // The class is taken from `self`, since its own module comes after those of the methods that it inherits.
  return recorded(new (self.constructor as new (node: ExprNode) => Expr<T>)({ ...operation, args }));
}

/** JavaScript would ignore a second argument, and with it part of the computation. */
export function checkOneArgument(count: number, method: string, instead = `a.${method}(b).${method}(d)`): void {
  if (count > 1) throw new TypeError(`${method} takes one argument, but got ${count}. Write ${instead}.`);
}

/** The error for a plain boolean where a condition on columns was meant. */
export function plainBooleanError(where: string): TypeError {
  return new TypeError(
    `${where} got a plain boolean, because === and ! cannot look inside a column. Write c.x.eq("a"), c.x.gt(1) or ` +
      "c.x.not(); or use filter or addColumn, which take a function of one row. For a constant, write lit(true) or lit(false).",
  );
}

export function conditionNode(condition: unknown, caller: string): ExprNode {
  if (condition instanceof ExprBase) return condition.node;
  if (typeof condition === "boolean") throw plainBooleanError(caller);
  throw new TypeError(`${caller} needs a condition such as c.x.gt(1), not ${quoted(condition)}.`);
}
