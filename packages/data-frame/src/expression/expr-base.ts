import { quoted } from "../column/value-text.ts";
import { literalNode, type ExprNode } from "./node.ts";
import { toScalar } from "./scalar.ts";

interface AnyExpr {
  /** @internal */
  readonly node: ExprNode;
  [Symbol.toPrimitive](): never;
}

interface TypedExpr<out T> extends AnyExpr {
  readonly valueType?: { value: T };
}

/** Only `Expr<unknown>` fits this: `holds` is compared strictly here, being a property and not a method. */
interface UncheckedExpr extends AnyExpr {
  readonly holds?: (value: unknown) => void;
}

/**
 * An expression whose values are of type `T`, or of a type that is known only at run time. A method that needs certain
 * values asks for this as its `this`.
 */
export type ExprOf<T> = TypedExpr<T> | UncheckedExpr;

/** An expression, or a single value that is the same in every row. */
export type Operand<T> = ExprOf<T> | T;

export class ExprBase<out T> {
  /** @internal */
  readonly node: ExprNode;
  /** For the compiler alone. */
  declare readonly valueType?: { value: T };
  /** For the compiler alone. */
  holds?(value: T): void;

  /** @internal */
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

/** JavaScript would ignore a second argument, and with it part of the computation. */
export function checkOneArgument(count: number, method: string, instead = `a.${method}(b).${method}(d)`): void {
  if (count > 1) throw new TypeError(`${method} takes one argument, but got ${count}. Write ${instead}.`);
}

/** JavaScript would ignore options that a method does not have. */
export function checkNoArguments(count: number, method: string): void {
  if (count > 0) throw new TypeError(`${method} takes no arguments.`);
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
