import type { UncheckedColumn } from "@ogive/numeric/internal";
import { isColumnInput } from "../../column/from-input.ts";
import { quoted } from "../../column/value-text.ts";
import type { NullOf } from "../../types/row.ts";
import { checkOneArgument, derive, type ExprOf, type Numeric, type Operand } from "../expr-base.ts";
import type { Expr } from "../expr.ts";
import { toScalar, type Scalar } from "../scalar.ts";
import { ArithmeticMethods } from "./arithmetic.ts";

/** The values that those of type `A` can be compared or combined with. A date also takes ISO 8601 text. */
export type Alike<A> = unknown extends A
  ? Scalar
  : | (A extends number | bigint
        ? number | bigint
        : A extends Date
          ? Date | string
          : A extends string
            ? string
            : A extends boolean
              ? boolean
              : A)
    | null;

type Condition<A, B> = Expr<boolean | NullOf<A | B>>;

/** An expression of `B`, or a single value that is not null, to compare with values of type `A`. */
type Compared<A, B> = ExprOf<B> | NonNullable<Alike<A>>;

export function scalarsOf(values: unknown, method: string): Scalar[] {
  if (!isColumnInput(values) || !(Symbol.iterator in values))
    throw new TypeError(`${method} takes an array of values, not ${quoted(values)}.`);
  return Array.from(values, (value) => toScalar(value ?? null, `A value of ${method}`));
}

export class LogicMethods<out T> extends ArithmeticMethods<T> {
  /** Whether the values are equal. It is missing where either is. */
  eq<A, B extends Alike<A> = never>(this: ExprOf<A>, other: Compared<A, B>): Condition<A, B> {
    checkOneArgument(arguments.length, "eq", "a.isIn([b, d])");
    return derive(this, { op: "eq" }, other);
  }

  /** Whether the values differ. It is missing where either is. */
  ne<A, B extends Alike<A> = never>(this: ExprOf<A>, other: Compared<A, B>): Condition<A, B> {
    checkOneArgument(arguments.length, "ne", "a.isIn([b, d]).not()");
    return derive(this, { op: "ne" }, other);
  }

  /** Greater than. Text compares by code point, and an ordered categorical by level. */
  gt<A, B extends Alike<A> = never>(this: ExprOf<A>, other: Compared<A, B>): Condition<A, B> {
    return derive(this, { op: "gt" }, other);
  }

  /** Greater than or equal to. */
  ge<A, B extends Alike<A> = never>(this: ExprOf<A>, other: Compared<A, B>): Condition<A, B> {
    return derive(this, { op: "ge" }, other);
  }

  /** Less than. */
  lt<A, B extends Alike<A> = never>(this: ExprOf<A>, other: Compared<A, B>): Condition<A, B> {
    return derive(this, { op: "lt" }, other);
  }

  /** Less than or equal to. */
  le<A, B extends Alike<A> = never>(this: ExprOf<A>, other: Compared<A, B>): Condition<A, B> {
    return derive(this, { op: "le" }, other);
  }

  /** Whether the value lies between the bounds, both included, as in dplyr and SQL. */
  between<A, B extends Alike<A> = never, C extends Alike<A> = never>(
    this: ExprOf<A>,
    lower: Compared<A, B>,
    upper: Compared<A, C>,
  ): Condition<A, B | C> {
    return derive(derive(this, { op: "ge" }, lower), { op: "and" }, derive(this, { op: "le" }, upper));
  }

  /** Whether the value is among `values`. A missing value gives missing, unless `null` is among them. */
  isIn<A>(this: ExprOf<A>, values: (Iterable<Alike<A>> & object) | UncheckedColumn): Expr<boolean | NullOf<A>> {
    return derive(this, { op: "isIn", values: scalarsOf(values, "isIn") });
  }

  /** Whether the value is missing. */
  isMissing(): Expr<boolean> {
    return derive(this, { op: "isMissing" });
  }

  /** Whether the value is neither infinite nor missing. As in R, it is never missing itself. */
  isFinite(this: ExprOf<Numeric>): Expr<boolean> {
    return derive(this, { op: "isFinite" });
  }

  /** Whether both hold. False and missing is false. */
  and<A extends boolean | null, B extends boolean | null>(this: ExprOf<A>, other: Operand<B>): Condition<A, B> {
    checkOneArgument(arguments.length, "and");
    return derive(this, { op: "and" }, other);
  }

  /** Whether either holds. True or missing is true. */
  or<A extends boolean | null, B extends boolean | null>(this: ExprOf<A>, other: Operand<B>): Condition<A, B> {
    checkOneArgument(arguments.length, "or");
    return derive(this, { op: "or" }, other);
  }

  /** The opposite. Missing stays missing. */
  not<A extends boolean | null>(this: ExprOf<A>): Expr<boolean | NullOf<A>> {
    return derive(this, { op: "not" });
  }
}
