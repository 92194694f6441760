import type { MissingOptions, MissingPolicy } from "@ogive/numeric";
import { checkChoice, checkNumber, checkOptions, type QuantileType } from "@ogive/numeric/internal";
import type { Unchecked } from "../../types/row.ts";
import { derive, type ExprOf, type Numeric, type Operand } from "../expr-base.ts";
import type { Expr } from "../expr.ts";
import type { Closed } from "./arithmetic.ts";
import { TimeMethods } from "./time.ts";

/** The options of `variance` and `sd`. */
export interface SpreadOptions extends MissingOptions {
  /** The sum of squares is divided by `n - ddof`. Default 1. */
  readonly ddof?: number | undefined;
}

/** The mean or a quantile of values of type `A`. */
type Center<A> = Numeric extends A ? Unchecked : (A extends Date ? Date : A extends null ? never : number) | null;

export function missingOption(
  options: MissingOptions,
  method: string,
  others: string[] = [],
  usual: MissingPolicy = "skip",
): MissingPolicy {
  checkOptions(options, ["missing", ...others], method);
  return checkChoice(options.missing ?? usual, ["skip", "propagate", "error"], "missing");
}

function spread<T>(self: ExprOf<Numeric>, op: "variance" | "sd", options: SpreadOptions): Expr<T> {
  return derive(self, {
    op,
    missing: missingOption(options, op, ["ddof"]),
    ddof: checkNumber(options.ddof ?? 1, "ddof", { min: 0 }),
  });
}

/** Aggregates give one value for each group. They skip missing values unless told `{ missing }` otherwise. */
export class AggregateMethods<out T> extends TimeMethods<T> {
  /** The number of values that are present. For the number of rows, use the free function `count()`. */
  count(): Expr<number> {
    return derive(this, { op: "count" });
  }

  /** The compensated sum, which is 0 for no values. The sum of booleans counts those that are true. */
  sum<A extends Numeric>(this: ExprOf<A>, options?: { missing?: "skip" | "error" }): Expr<Closed<NonNullable<A>>>;
  sum<A extends Numeric>(this: ExprOf<A>, options: MissingOptions): Expr<Closed<A>>;
  sum(this: ExprOf<Numeric>, options: MissingOptions = {}): Expr<Numeric> {
    return derive(this, { op: "sum", missing: missingOption(options, "sum") });
  }

  /** The mean, which is missing for no values. */
  mean<A extends Numeric | Date>(this: ExprOf<A>, options: MissingOptions = {}): Expr<Center<A>> {
    return derive(this, { op: "mean", missing: missingOption(options, "mean") });
  }

  /** The sample variance, which is missing for fewer than two values. */
  variance(this: ExprOf<Numeric>, options: SpreadOptions = {}): Expr<number | null> {
    return spread(this, "variance", options);
  }

  /** The sample standard deviation, which is missing for fewer than two values. */
  sd(this: ExprOf<Numeric>, options: SpreadOptions = {}): Expr<number | null> {
    return spread(this, "sd", options);
  }

  /** The least value, of any type that has an order. */
  min(options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "min", missing: missingOption(options, "min") });
  }

  /** The greatest value, of any type that has an order. */
  max(options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "max", missing: missingOption(options, "max") });
  }

  /** The median. */
  median<A extends Numeric | Date>(this: ExprOf<A>, options: MissingOptions = {}): Expr<Center<A>> {
    return derive(this, { op: "quantile", p: 0.5, type: 7, missing: missingOption(options, "median") });
  }

  /** The quantile at probability `p`, of type 7 of Hyndman and Fan (1996) unless another is given. */
  quantile<A extends Numeric | Date>(
    this: ExprOf<A>,
    p: number,
    options: MissingOptions & { type?: QuantileType } = {},
  ): Expr<Center<A>> {
    const missing = missingOption(options, "quantile", ["type"]);
    const type = checkChoice(options.type ?? 7, [1, 2, 3, 4, 5, 6, 7, 8, 9], "type");
    return derive(this, { op: "quantile", p: checkNumber(p, "p", { min: 0, max: 1 }), type, missing });
  }

  /** The value in the first row, even if it is missing, as in dplyr. `{ missing: "skip" }` takes the first that is present. */
  first(options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "first", missing: missingOption(options, "first", [], "propagate") });
  }

  /** The value in the last row, even if it is missing. `{ missing: "skip" }` takes the last that is present. */
  last(options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "last", missing: missingOption(options, "last", [], "propagate") });
  }

  /** The number of distinct values that are present. */
  nUnique(options?: { missing?: "skip" | "error" }): Expr<number>;
  nUnique(options: MissingOptions): Expr<number | null>;
  nUnique(options: MissingOptions = {}): Expr<number | null> {
    return derive(this, { op: "nUnique", missing: missingOption(options, "nUnique") });
  }

  /** Pearson's correlation over the complete pairs. It is missing where either side is constant. */
  cor(this: ExprOf<Numeric>, other: ExprOf<Numeric>, options: MissingOptions = {}): Expr<number | null> {
    return derive(this, { op: "cor", missing: missingOption(options, "cor") }, other);
  }

  /** The weighted mean over the complete pairs. A negative weight is an error. */
  weightedMean(this: ExprOf<Numeric>, weights: Operand<Numeric>, options: MissingOptions = {}): Expr<number | null> {
    return derive(this, { op: "weightedMean", missing: missingOption(options, "weightedMean") }, weights);
  }
}
