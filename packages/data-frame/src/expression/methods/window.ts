import type { MissingOptions } from "@ogive/numeric";
import { checkBoolean, checkChoice, checkInteger, checkOptions } from "@ogive/numeric/internal";
import type { NullOf } from "../../types/row.ts";
import { derive, type ExprOf, type Numeric, type Operand } from "../expr-base.ts";
import type { Expr } from "../expr.ts";
import type { RollingStatistic } from "../../kernels/rolling.ts";
import type { RankTies } from "../../kernels/windows.ts";
import { AggregateMethods, missingOption } from "./aggregate.ts";
import type { Closed } from "./arithmetic.ts";
import type { Alike } from "./logic.ts";

/** The options of `lag` and `lead`. */
export interface ShiftOptions<B> {
  /** The value where the row would be outside the group. Default: missing. */
  readonly fill?: Operand<B>;
}

/** The options of `rank`. */
export interface RankOptions {
  /** What tied values get. Default `"average"`, as in R. */
  readonly ties?: RankTies | undefined;
  /** Whether the greatest value has rank 1. Default false. */
  readonly descending?: boolean | undefined;
}

/** The options of `rolling`. */
export interface RollingOptions {
  /** Whether the window is centred on its row instead of ending there. An even one reaches further ahead. Default false. */
  readonly center?: boolean | undefined;
  /** How many values must be present in the window for a result. Default: all of them. */
  readonly minCount?: number | undefined;
}

/** The statistics of a moving window. */
export type Rolling = { readonly [K in RollingStatistic]: () => Expr<number | null> };

function shift<T>(self: ExprOf<unknown>, method: "lag" | "lead", n: number, options: ShiftOptions<unknown>): Expr<T> {
  checkOptions(options, ["fill"], method);
  checkInteger(n, "n", { min: 0 });
  return derive(
    self,
    { op: "lag", offset: method === "lag" ? n : 0 - n },
    ...(options.fill == null ? [] : [options.fill]),
  );
}

/** Windows give a value for each row from the other rows of its group, in the frame's order. */
export class WindowMethods<out T> extends AggregateMethods<T> {
  /** The value `n` rows earlier. */
  lag<A, B extends Alike<A> | null = null>(this: ExprOf<A>, n = 1, options: ShiftOptions<B> = {}): Expr<A | NullOf<B>> {
    return shift(this, "lag", n, options);
  }

  /** The value `n` rows later. */
  lead<A, B extends Alike<A> | null = null>(
    this: ExprOf<A>,
    n = 1,
    options: ShiftOptions<B> = {},
  ): Expr<A | NullOf<B>> {
    return shift(this, "lead", n, options);
  }

  /** The change from `n` rows earlier; in days for a time. */
  diff<A extends Numeric | Date>(this: ExprOf<A>, n = 1): Expr<Closed<A> | null> {
    return derive(this, { op: "sub" }, shift(this, "lag", n, {}));
  }

  /** The running total. As in R, it is missing from the first missing value on; `{ missing: "skip" }` carries on. */
  cumsum<A extends Numeric>(this: ExprOf<A>, options: MissingOptions = {}): Expr<Closed<A>> {
    return derive(this, { op: "cumsum", missing: missingOption(options, "cumsum", [], "propagate") });
  }

  /** The least value so far. Missing values are treated as in `cumsum`. */
  cummin(options: MissingOptions = {}): Expr<T> {
    return derive(this, { op: "cummin", missing: missingOption(options, "cummin", [], "propagate") });
  }

  /** The greatest value so far. Missing values are treated as in `cumsum`. */
  cummax(options: MissingOptions = {}): Expr<T> {
    return derive(this, { op: "cummax", missing: missingOption(options, "cummax", [], "propagate") });
  }

  /** The rank, from 1. A missing value has none. */
  rank<A>(this: ExprOf<A>, options: RankOptions = {}): Expr<number | NullOf<A>> {
    checkOptions(options, ["ties", "descending"], "rank");
    const ties = checkChoice(options.ties ?? "average", ["average", "min", "max", "first", "dense"], "ties");
    return derive(this, { op: "rank", ties, descending: checkBoolean(options.descending ?? false, "descending") });
  }

  /**
   * A window of `n` rows that ends at each row. A statistic is missing until the window is full of values.
   *
   * @example
   * dataFrame({ x: [1, 2, 6] }).mutate((c) => ({ x: c.x.rolling(2).mean() })); // => { x: [null, 1.5, 4] }
   */
  rolling(this: ExprOf<Numeric>, n: number, options: RollingOptions = {}): Rolling {
    checkOptions(options, ["center", "minCount"], "rolling");
    checkInteger(n, "n", { min: 1 });
    const minCount = checkInteger(options.minCount ?? n, "minCount", { min: 1, max: n });
    const after = checkBoolean(options.center ?? false, "center") ? Math.floor(n / 2) : 0;
    const of = (statistic: RollingStatistic) => () =>
      derive<number | null>(this, { op: "rolling", statistic, before: n - 1 - after, after, minCount });
    return { sum: of("sum"), mean: of("mean"), sd: of("sd"), min: of("min"), max: of("max"), median: of("median") };
  }
}
