import { checkInteger, checkNumber } from "@ogive/numeric/internal";
import type { NullOf, Unchecked } from "../../types/row.ts";
import { checkOneArgument, derive, ExprBase, type ExprOf, type Numeric, type Operand } from "../expr-base.ts";
import type { Expr } from "../expr.ts";

/** The value of a sum or a product of `A` and `B`. Big integers stay big, unless they meet a fraction. */
export type Closed<A, B = A> = Numeric extends A | B | null
  ? Unchecked
  : | ([Extract<A | B, bigint>] extends [never]
        ? number
        : [Extract<A | B, number>] extends [never]
          ? bigint
          : bigint | number)
    | NullOf<A | B>;

export class ArithmeticMethods<out T> extends ExprBase<T> {
  /** The sum. Two different units are an error. */
  add<A extends Numeric, B extends Numeric>(this: ExprOf<A>, other: Operand<B>): Expr<Closed<A, B>> {
    checkOneArgument(arguments.length, "add");
    return derive(this, { op: "add" }, other);
  }

  /** The difference. Two different units are an error. */
  sub<A extends Numeric, B extends Numeric>(this: ExprOf<A>, other: Operand<B>): Expr<Closed<A, B>> {
    checkOneArgument(arguments.length, "sub");
    return derive(this, { op: "sub" }, other);
  }

  /** The product, in the product of the units. */
  mul<A extends Numeric, B extends Numeric>(this: ExprOf<A>, other: Operand<B>): Expr<Closed<A, B>> {
    checkOneArgument(arguments.length, "mul");
    return derive(this, { op: "mul" }, other);
  }

  /** The quotient, with its fraction even for integers. Zero over zero is missing. */
  div(this: ExprOf<Numeric>, other: Operand<Numeric>): Expr<number | null> {
    checkOneArgument(arguments.length, "div");
    return derive(this, { op: "div" }, other);
  }

  /** The power. A fractional power of a negative number is missing. */
  pow(this: ExprOf<Numeric>, exponent: Operand<Numeric>): Expr<number | null> {
    return derive(this, { op: "pow" }, exponent);
  }

  /** The remainder with the sign of the divisor, like R's `%%`. It is missing where the divisor is zero. */
  mod<A extends Numeric, B extends Numeric>(this: ExprOf<A>, divisor: Operand<B>): Expr<Closed<A, B> | null> {
    return derive(this, { op: "mod" }, divisor);
  }

  /** The negative. */
  neg<A extends Numeric>(this: ExprOf<A>): Expr<Closed<A>> {
    return derive(this, { op: "neg" });
  }

  /** The absolute value. */
  abs<A extends Numeric>(this: ExprOf<A>): Expr<Closed<A>> {
    return derive(this, { op: "abs" });
  }

  /** -1, 0 or 1, as the value is negative, zero or positive. */
  sign<A extends Numeric>(this: ExprOf<A>): Expr<number | NullOf<A>> {
    return derive(this, { op: "sign" });
  }

  /** The square root, which is missing for a negative number. */
  sqrt(this: ExprOf<Numeric>): Expr<number | null> {
    return derive(this, { op: "sqrt" });
  }

  /** The exponential. */
  exp<A extends Numeric>(this: ExprOf<A>): Expr<number | NullOf<A>> {
    return derive(this, { op: "exp" });
  }

  /** The exponential less 1, which keeps its digits near zero. */
  expm1<A extends Numeric>(this: ExprOf<A>): Expr<number | NullOf<A>> {
    return derive(this, { op: "expm1" });
  }

  /** The logarithm, natural unless a base is given. It is missing for a negative number. */
  log(this: ExprOf<Numeric>, base?: number): Expr<number | null> {
    if (base === undefined || base === 2 || base === 10) return derive(this, { op: `log${base ?? ""}` });
    return derive(derive(this, { op: "log" }), { op: "div" }, Math.log(checkNumber(base, "base", { above: 0 })));
  }

  /** The logarithm to base 10. It is missing for a negative number. */
  log10(this: ExprOf<Numeric>): Expr<number | null> {
    return derive(this, { op: "log10" });
  }

  /** The natural logarithm of 1 plus the value, which keeps its digits near zero. It is missing below -1. */
  log1p(this: ExprOf<Numeric>): Expr<number | null> {
    return derive(this, { op: "log1p" });
  }

  /** The sine of an angle in radians. It is missing for an infinite one. */
  sin(this: ExprOf<Numeric>): Expr<number | null> {
    return derive(this, { op: "sin" });
  }

  /** The cosine of an angle in radians. It is missing for an infinite one. */
  cos(this: ExprOf<Numeric>): Expr<number | null> {
    return derive(this, { op: "cos" });
  }

  /** The tangent of an angle in radians. It is missing for an infinite one. */
  tan(this: ExprOf<Numeric>): Expr<number | null> {
    return derive(this, { op: "tan" });
  }

  /** The angle in radians, from -π/2 to π/2, that has this sine. It is missing outside -1 to 1. */
  asin(this: ExprOf<Numeric>): Expr<number | null> {
    return derive(this, { op: "asin" });
  }

  /** The angle in radians, from 0 to π, that has this cosine. It is missing outside -1 to 1. */
  acos(this: ExprOf<Numeric>): Expr<number | null> {
    return derive(this, { op: "acos" });
  }

  /** The angle in radians, from -π/2 to π/2, that has this tangent. */
  atan<A extends Numeric>(this: ExprOf<A>): Expr<number | NullOf<A>> {
    return derive(this, { op: "atan" });
  }

  /**
   * The angle in radians, from -π to π, of the point that has this value as its y. `c.y.atan2(c.x)` is R's `atan2(y, x)`.
   *
   * @example
   * dataFrame({ x: [-1], y: [0] }).mutate((c) => ({ angle: c.y.atan2(c.x) })).col("angle"); // => [3.1416]
   */
  atan2<A extends Numeric, B extends Numeric>(this: ExprOf<A>, x: Operand<B>): Expr<number | NullOf<A | B>> {
    return derive(this, { op: "atan2" }, x);
  }

  /** Rounds to a number of decimal places, which may be negative. A half goes to the even digit, as in R. */
  round<A extends Numeric>(this: ExprOf<A>, digits = 0): Expr<Closed<A>> {
    return derive(this, { op: "round", digits: checkInteger(digits, "digits", { min: -308, max: 308 }) });
  }

  /** Rounds down to a whole number. */
  floor<A extends Numeric>(this: ExprOf<A>): Expr<Closed<A>> {
    return derive(this, { op: "floor" });
  }

  /** Rounds up to a whole number. */
  ceil<A extends Numeric>(this: ExprOf<A>): Expr<Closed<A>> {
    return derive(this, { op: "ceil" });
  }

  /** Limits the values to a range. A bound of `null` leaves that side open. */
  clip<A extends Numeric, B extends Numeric = never>(
    this: ExprOf<A>,
    lower: ExprOf<B> | number | bigint | null,
    upper: ExprOf<B> | number | bigint | null = null,
  ): Expr<Closed<A, B>> {
    if (typeof lower === "number" && typeof upper === "number" && lower > upper) {
      throw new RangeError(`The lower bound of clip, ${lower}, is above the upper one, ${upper}.`);
    }
    const raised = lower == null || lower === -Infinity ? this : derive(this, { op: "atLeast" }, lower);
    return upper === null || upper === Infinity ? (raised as never) : derive(raised, { op: "atMost" }, upper);
  }
}
