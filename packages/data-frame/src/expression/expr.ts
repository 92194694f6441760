import type { MissingOptions } from "@ogive/numeric";
import {
  checkInteger,
  checkNumber,
  checkString,
  type QuantileType,
  type UncheckedColumn,
} from "@ogive/numeric/internal";
import type { AmountOptions } from "../amounts/read-amounts.ts";
import type { LevelOptions } from "../column/cast.ts";
import type { ColumnType } from "../column/column-type.ts";
import type { InvalidOptions } from "../column/invalid.ts";
import type { RollingStatistic } from "../kernels/rolling.ts";
import { checkTimePattern } from "../time/time-pattern.ts";
import type { TimeSpan } from "../time/time-span.ts";
import { checkTimeUnit, type TimeUnit } from "../time/time-units.ts";
import type { TimeZoneOptions } from "../time/time-zone.ts";
import type { CenturyOptions } from "../time/two-digit-year.ts";
import type {
  Alike,
  Category,
  Center,
  Closed,
  Joining,
  Numeric,
  Sought,
  Text,
  Time,
} from "../types/expression-values.ts";
import type { NullOf, Present, Stored, Unchecked } from "../types/row.ts";
import type { LevelText } from "../types/schema.ts";
import type { Declared, Level } from "../types/schema.ts";
import type { CastNull } from "../types/verb-rows.ts";
import {
  aggregateOperation,
  checkKey,
  joinTextOperation,
  listOperation,
  missingOption,
  nthOperation,
  quantileOperation,
  spreadOperation,
  type AggregateOptions,
  type ListOptions,
  type SpreadOptions,
} from "./arguments/aggregates.ts";
import { lumpOperation, relevelOperation, reorderOperation, type ReorderOptions } from "./arguments/categories.ts";
import {
  castOperation,
  cutOperation,
  mapOperation,
  recodeOperation,
  type CutClasses,
  type CutOptions,
  type RecodeOptions,
} from "./arguments/conversions.ts";
import { scalarsOf } from "./arguments/scalars.ts";
import {
  extractOperation,
  padOperation,
  patternOf,
  replaceOperation,
  sliceOperation,
  sought,
  toNumberOperation,
} from "./arguments/text.ts";
import {
  partOperation,
  plusOperations,
  toDateOperation,
  truncateOperation,
  zoneOption,
  type Period,
} from "./arguments/time.ts";
import {
  ewmOperation,
  rankOperation,
  rollingOperation,
  shiftOperation,
  type EwmOptions,
  type RankOptions,
  type RollingOptions,
  type ShiftOptions,
  type TimeWindowOptions,
} from "./arguments/windows.ts";
import {
  checkNoArguments,
  checkOneArgument,
  conditionNode,
  ExprBase,
  toNode,
  type ExprOf,
  type Operand,
} from "./expr-base.ts";
import { operationNode, type Operation } from "./node.ts";
import { recorded } from "./recording.ts";
import type { Scalar } from "./scalar.ts";

// A method is a typed signature and the node that it makes. Its arguments are checked in arguments/, and its work is
// done by its entry in ../operations/.

type Condition<A, B> = Expr<boolean | NullOf<A | B>>;

/** An expression of `B`, or a single value that is not null, to compare with values of type `A`. */
type ColumnLike<T> = { readonly levels: unknown; toArray(): T[] };

type Compared<A, B, V> = ExprOf<B> | Sought<A, V>;

/** The statistics of a moving window. */
export type Rolling = { readonly [K in RollingStatistic]: () => Expr<number | null> };

/** The expression that applies an operation to `self` and any further operands. */
export function derive<T>(self: ExprOf<unknown>, operation: Operation, ...operands: unknown[]): Expr<T> {
  const others = operands.map((operand) => toNode(operand, `The argument of ${operation.op}`));
  return recorded(new Expr(operationNode(operation, self.node, ...others)));
}

/** `any` or `all`. A value that settles the answer does so whatever the missing ones are, as in `or` and `and`. */
function quantify(self: ExprOf<unknown>, op: "any" | "all", options: MissingOptions): Expr<boolean | null> {
  const missing = missingOption(options, op);
  const result = derive<boolean | null>(self, { op, missing });
  if (missing !== "propagate") return result;
  return derive(result, { op: op === "any" ? "or" : "and" }, derive(self, { op, missing: "skip" }));
}

/**
 * A computation on whole columns whose values are of type `T`, such as `c.mpg.gt(20)`. It holds no data: `where`,
 * `mutate` and `summarize` evaluate it. Missing values propagate through every method that works row by row.
 */
export class Expr<out T = Unchecked> extends ExprBase<T> {
  // Arithmetic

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

  /**
   * The number as text with a fixed number of decimals, rounded as JavaScript's `toFixed` does it.
   *
   * @example
   * dataFrame({ x: [2, 3.14159] }).mutate((c) => ({ x: c.x.toFixed(2) })); // => { x: ["2.00", "3.14"] }
   */
  toFixed<A extends Numeric>(this: ExprOf<A>, decimals = 0): Expr<string | NullOf<A>> {
    return derive(this, { op: "toFixed", decimals: checkInteger(decimals, "decimals", { min: 0, max: 100 }) });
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

  // Comparisons and logic

  /** Whether the values are equal. It is missing where either is. */
  eq<A, B extends Alike<A> = never, V extends string = never>(
    this: ExprOf<A>,
    other: Compared<A, B, V>,
  ): Condition<A, B> {
    checkOneArgument(arguments.length, "eq", "a.isIn([b, d])");
    return derive(this, { op: "eq" }, other);
  }

  /** Whether the values differ. It is missing where either is. */
  ne<A, B extends Alike<A> = never, V extends string = never>(
    this: ExprOf<A>,
    other: Compared<A, B, V>,
  ): Condition<A, B> {
    checkOneArgument(arguments.length, "ne", "a.isIn([b, d]).not()");
    return derive(this, { op: "ne" }, other);
  }

  /** Greater than. Text compares by code point, and an ordered categorical by level. */
  gt<A, B extends Alike<A> = never, V extends string = never>(
    this: ExprOf<A>,
    other: Compared<A, B, V>,
  ): Condition<A, B> {
    return derive(this, { op: "gt" }, other);
  }

  /** Greater than or equal to. */
  ge<A, B extends Alike<A> = never, V extends string = never>(
    this: ExprOf<A>,
    other: Compared<A, B, V>,
  ): Condition<A, B> {
    return derive(this, { op: "ge" }, other);
  }

  /** Less than. */
  lt<A, B extends Alike<A> = never, V extends string = never>(
    this: ExprOf<A>,
    other: Compared<A, B, V>,
  ): Condition<A, B> {
    return derive(this, { op: "lt" }, other);
  }

  /** Less than or equal to. */
  le<A, B extends Alike<A> = never, V extends string = never>(
    this: ExprOf<A>,
    other: Compared<A, B, V>,
  ): Condition<A, B> {
    return derive(this, { op: "le" }, other);
  }

  /** Whether the value lies between the bounds, both included, as in dplyr and SQL. */
  between<A, B extends Alike<A> = never, C extends Alike<A> = never, V extends string = never>(
    this: ExprOf<A>,
    lower: Compared<A, B, V>,
    upper: Compared<A, C, V>,
  ): Condition<A, B | C> {
    return derive(derive(this, { op: "ge" }, lower), { op: "and" }, derive(this, { op: "le" }, upper));
  }

  /** Whether the value is among `values`. A missing value gives missing, unless `null` is among them. */
  isIn<A, V extends string = never>(
    this: ExprOf<A>,
    values:
      | readonly (Sought<A, V> | null)[]
      | (Iterable<Sought<A, V> | null> & object)
      | ColumnLike<Alike<A>>
      | UncheckedColumn,
  ): Expr<boolean | NullOf<A>> {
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

  // Missing values and conversions

  /**
   * Replaces missing values.
   *
   * @example
   * dataFrame({ x: [1, null, 3] }).mutate((c) => ({ x: c.x.fillMissing(c.x.mean()) })); // => { x: [1, 2, 3] }
   */
  fillMissing<A, B extends Alike<A>>(
    this: ExprOf<A>,
    value: Operand<B>,
  ): Expr<Joining<Present<A>, B> | (NullOf<A> & NullOf<B>)> {
    checkOneArgument(arguments.length, "fillMissing", "coalesce(a, b, d)");
    return derive(this, { op: "coalesce" }, value);
  }

  /** Makes missing each value that equals the given one, is in the given list, or meets the given condition. */
  missingIf<A, V extends string = never>(
    this: ExprOf<A>,
    test: Sought<A, V> | null | readonly (Sought<A, V> | null)[] | ExprOf<boolean | null>,
  ): Expr<A | null> {
    checkOneArgument(arguments.length, "missingIf", "a.missingIf([b, d])");
    const values = test instanceof ExprBase ? undefined : scalarsOf(Array.isArray(test) ? test : [test], "missingIf");
    return derive(this, { op: "missingIf" }, values ? derive(this, { op: "isIn", values }) : test);
  }

  /**
   * The value where the condition holds, and missing elsewhere, so that an aggregate takes only those rows.
   *
   * @example
   * dataFrame({ x: [1, -5, 3] }).summarize((c) => ({ gain: c.x.onlyIf(c.x.gt(0)).mean() })); // => { gain: [2] }
   */
  onlyIf(condition: ExprOf<boolean | null>): Expr<T | null> {
    checkOneArgument(arguments.length, "onlyIf", "a.onlyIf(b.and(d))");
    conditionNode(condition, "onlyIf");
    return derive(this, { op: "onlyIf" }, condition);
  }

  /**
   * Replaces values by a table. Those that it does not list are kept, unless `otherwise` is given. With
   * `categorical`, the new values are levels in the order of the table.
   *
   * @example
   * dataFrame({ x: [1, 2] }).mutate((c) => ({ x: c.x.recode({ 1: "yes", 2: "no" }) })); // => { x: ["yes", "no"] }
   */
  recode<A, const V extends Scalar, const O extends Scalar = never>(
    this: ExprOf<A>,
    table: ReadonlyMap<Alike<A>, V> | Readonly<Record<string, V>>,
    options: RecodeOptions<O> & { readonly categorical: true },
  ): Expr<([O] extends [never] ? string : Category<V | O>) | NullOf<A | V>>;
  recode<A, V extends Scalar, O extends Scalar = never>(
    this: ExprOf<A>,
    table: ReadonlyMap<Alike<A>, V> | Readonly<Record<string, V>>,
    options?: RecodeOptions<O> & { readonly categorical?: false },
  ): Expr<([NonNullable<V | O>] extends [never] ? A : never) | Stored<V | O> | NullOf<A>>;
  recode(table: object, options: RecodeOptions = {}): Expr {
    return derive(this, recodeOperation(table, options));
  }

  /**
   * A categorical of the interval that each number is in. A number in none is an error, unless `outside` is `"missing"`.
   * In place of edges, `{ quantiles: k }` or `{ natural: k }` finds `k` classes in each group.
   *
   * @example
   * dataFrame({ x: [5, 18] }).mutate((c) => ({ x: c.x.cut([0, 17, 65]) })); // => { x: ["(0,17]", "(17,65]"] }
   */
  cut<Label extends string = string>(
    this: ExprOf<Numeric>,
    edges: (Iterable<number> & object) | CutClasses,
    options: CutOptions<Label> = {},
  ): Expr<LevelText<NoInfer<Label>> | null> {
    return derive(this, cutOperation(edges, options));
  }

  /** Converts to another type. A fraction is an error as an integer, and so is unreadable text unless `invalid` is `"missing"`. */
  cast<A, K extends ColumnType, const L extends Level = string>(
    this: ExprOf<A>,
    type: K,
    options: LevelOptions<L> & InvalidOptions = {},
  ): Expr<Declared<{ type: K; levels: L[] }> | CastNull<A, K>> {
    return derive(this, castOperation(type, options));
  }

  /**
   * A categorical of the `valueLabels`, in the order of their codes, like haven's `as_factor`. A value that has no label
   * is a category of its own.
   *
   * @example
   * const survey = dataFrame({ x: column([2, 7], { valueLabels: { 1: "Yes", 2: "No" } }) });
   * survey.mutate((c) => ({ x: c.x.labelled() })).col("x").levels; // => ["Yes", "No", "7"]
   */
  labelled<A>(this: ExprOf<A>): Expr<string | NullOf<A>> {
    return derive(this, { op: "labelled" });
  }

  /** Converts to another unit of length, area, volume, mass, time or temperature, or a compound of these. */
  toUnit<A extends Numeric>(this: ExprOf<A>, unit: string): Expr<number | NullOf<A>> {
    return derive(this, { op: "toUnit", unit: checkString(unit, "unit") });
  }

  /**
   * Says what unit the values are in, or with `null` that they have none. It converts nothing.
   *
   * @example
   * const ages = dataFrame({ age: column([730.5], { unit: "d" }) });
   * ages.mutate((c) => ({ age: c.age.div(365.25).withUnit("yr") })).col("age").unit; // => "yr"
   */
  withUnit<A extends Numeric>(this: ExprOf<A>, unit: string | null): Expr<A> {
    return derive(this, { op: "withUnit", unit: unit === null ? null : checkString(unit, "unit") || null });
  }

  /** Applies any function to each value that is present; to text, once for each distinct value. */
  map<A, R, V>(
    this: ExprOf<A>,
    fn: (value: unknown extends A ? V : NonNullable<A>) => R,
    options: { readonly type?: ColumnType } = {},
  ): Expr<Stored<R> | NullOf<A>> {
    return derive(this, mapOperation(fn, options));
  }

  // Categories. Each gives a categorical, and takes any other column as one with its values in sorted order.

  /**
   * Puts the levels in the order in which they first appear in the whole column, like forcats' `fct_inorder`.
   *
   * @example
   * dataFrame({ k: ["b", "a", "b"] }).mutate((c) => ({ k: c.k.inOrder() })).col("k").levels; // => ["b", "a"]
   */
  inOrder<A>(this: ExprOf<A>): Expr<Category<A>> {
    return derive(this, { op: "inOrder" });
  }

  /**
   * Puts the levels that are commonest in the whole column first, like `fct_infreq`. Ties keep their order.
   *
   * @example
   * dataFrame({ k: ["a", "b", "b"] }).mutate((c) => ({ k: c.k.byFrequency() })).col("k").levels; // => ["b", "a"]
   */
  byFrequency<A>(this: ExprOf<A>): Expr<Category<A>> {
    return derive(this, { op: "byFrequency" });
  }

  /**
   * Sorts the levels by a statistic of `by` over the whole column, like `fct_reorder`. Missing values are skipped.
   *
   * @example
   * dataFrame({ k: ["a", "b"], y: [9, 1] }).mutate((c) => ({ k: c.k.reorder(c.y) })).col("k").levels; // => ["b", "a"]
   */
  reorder<A>(this: ExprOf<A>, by: ExprOf<unknown>, options: ReorderOptions = {}): Expr<Category<A>> {
    if (!(by instanceof ExprBase))
      throw new TypeError("reorder needs an expression to sort by, as in c.g.reorder(c.y).");
    return derive(this, reorderOperation(options), by);
  }

  /**
   * Keeps the `n` commonest levels of each group, and any that tie with the last of them, like `fct_lump_n`. The rest
   * become one level at the end, named `other`.
   *
   * @example
   * dataFrame({ k: ["a", "a", "b", "c"] }).mutate((c) => ({ k: c.k.lump(1) })); // => { k: ["a", "a", "Other", "Other"] }
   */
  lump<A, O extends string = "Other">(
    this: ExprOf<A>,
    n: number,
    options: { readonly other?: O | undefined } = {},
  ): Expr<Category<A> | NoInfer<O>> {
    return derive(this, lumpOperation(n, options));
  }

  /**
   * Moves levels to the front, like `fct_relevel`. The first is a model's reference. One that does not exist is an error.
   *
   * @example
   * dataFrame({ k: ["a", "b", "c"] }).mutate((c) => ({ k: c.k.relevel("c") })).col("k").levels; // => ["c", "a", "b"]
   */
  relevel<A, V extends string = never>(
    this: ExprOf<A>,
    ...first: Sought<NoInfer<A | Category<A>>, V>[]
  ): Expr<Category<A>> {
    return derive(this, relevelOperation(first));
  }

  /** Removes the levels that no row has, like R's `droplevels`. */
  dropLevels<A>(this: ExprOf<A>): Expr<Category<A>> {
    return derive(this, { op: "dropLevels" });
  }

  // Text

  /** The text in lower case. */
  lower<A extends Text>(this: ExprOf<A>): Expr<string | NullOf<A>> {
    return derive(this, { op: "lower" });
  }

  /** The text in upper case. */
  upper<A extends Text>(this: ExprOf<A>): Expr<string | NullOf<A>> {
    return derive(this, { op: "upper" });
  }

  /** The text with a capital at the start of each word, and the rest in lower case, like stringr's `str_to_title`. */
  titleCase<A extends Text>(this: ExprOf<A>): Expr<string | NullOf<A>> {
    return derive(this, { op: "titleCase" });
  }

  /** The text without white space at its ends. */
  trim<A extends Text>(this: ExprOf<A>): Expr<string | NullOf<A>> {
    return derive(this, { op: "trim" });
  }

  /** The number of code points in the text, or of items in the list. */
  length<A extends Text | readonly unknown[]>(this: ExprOf<A>): Expr<number | NullOf<A>> {
    return derive(this, { op: "length" });
  }

  /** Whether the text holds a string, taken literally, or matches a regular expression. */
  contains<A extends Text, B extends Text = never>(
    this: ExprOf<A>,
    part: Operand<B> | RegExp,
  ): Expr<boolean | NullOf<A | B>> {
    return part instanceof RegExp
      ? derive(this, { op: "matches", pattern: patternOf(part) })
      : derive(this, { op: "contains" }, part);
  }

  /** Whether the text begins with a string. */
  startsWith<A extends Text, B extends Text>(this: ExprOf<A>, prefix: Operand<B>): Expr<boolean | NullOf<A | B>> {
    return derive(this, { op: "startsWith" }, prefix);
  }

  /** Whether the text ends with a string. */
  endsWith<A extends Text, B extends Text>(this: ExprOf<A>, suffix: Operand<B>): Expr<boolean | NullOf<A | B>> {
    return derive(this, { op: "endsWith" }, suffix);
  }

  /** Replaces every occurrence of a string. A regular expression works as in JavaScript, with its `g` flag and `$1`. */
  replace<A extends Text>(this: ExprOf<A>, pattern: string | RegExp, replacement: string): Expr<string | NullOf<A>> {
    return derive(this, replaceOperation(pattern, replacement));
  }

  /** The code points from `start` up to `end`. A negative position counts from the end. */
  slice<A extends Text>(this: ExprOf<A>, start: number, end?: number): Expr<string | NullOf<A>> {
    return derive(this, sliceOperation(start, end));
  }

  /**
   * What a group captures in the first match, and missing where there is none. The group is a number or a name. By
   * default it is the first, or the whole match if there are no groups.
   *
   * @example
   * dataFrame({ s: ["wk12", "none"] }).mutate((c) => ({ s: c.s.extract(/wk(\d+)/) })); // => { s: ["12", null] }
   */
  extract(this: ExprOf<Text>, regExp: RegExp, group?: number | string): Expr<string | null> {
    return derive(this, extractOperation(regExp, group));
  }

  /** How many times a string, taken literally, or a regular expression occurs without overlapping. */
  countMatches<A extends Text>(this: ExprOf<A>, pattern: string | RegExp): Expr<number | NullOf<A>> {
    return derive(this, { op: "countMatches", pattern: sought(pattern, "pattern") });
  }

  /**
   * The text with `fill` repeated before it, up to `width` code points. Longer text is kept whole.
   *
   * @example
   * dataFrame({ zip: ["2134"] }).mutate((c) => ({ zip: c.zip.padStart(5, "0") })); // => { zip: ["02134"] }
   */
  padStart<A extends Text>(this: ExprOf<A>, width: number, fill = " "): Expr<string | NullOf<A>> {
    return derive(this, padOperation("padStart", width, fill));
  }

  /** The text with `fill` repeated after it, up to `width` code points. Longer text is kept whole. */
  padEnd<A extends Text>(this: ExprOf<A>, width: number, fill = " "): Expr<string | NullOf<A>> {
    return derive(this, padOperation("padEnd", width, fill));
  }

  /**
   * A list of the pieces between separators, like stringr's `str_split`. A string is taken literally, and `""` gives
   * the characters.
   *
   * @example
   * dataFrame({ s: ["a, b", "c"] }).mutate((c) => ({ s: c.s.split(/, ?/) })); // => { s: [["a", "b"], ["c"]] }
   */
  split<A extends Text>(this: ExprOf<A>, separator: string | RegExp): Expr<string[] | NullOf<A>> {
    checkOneArgument(arguments.length, "split", "a.split(/[,;]/) for several separators");
    return derive(this, { op: "split", separator: sought(separator, "separator") });
  }

  /** The text followed by each part, which may be of any type. It is missing where any part is. */
  concat<A extends Text, P extends Operand<Scalar>[]>(
    this: ExprOf<A>,
    ...parts: P
  ): Expr<string | NullOf<A | { [K in keyof P]: P[K] extends ExprOf<infer B> ? B : P[K] }[number]>> {
    return derive(this, { op: "concat" }, ...parts);
  }

  /**
   * Reads amounts as a reader does in a column that is declared numeric. A unit or currency sign becomes the column's
   * unit. Other text is an error, unless `invalid` is `"missing"`.
   *
   * @example
   * dataFrame({ s: ["$1,200.50", "($3)"] }).mutate((c) => ({ s: c.s.toNumber() })); // => { s: [1200.5, -3] }
   */
  toNumber(this: ExprOf<Text>, options: AmountOptions = {}): Expr<number | null> {
    return derive(this, toNumberOperation(options));
  }

  /**
   * Reads dates written in a format of strftime codes, or ISO 8601 dates if none is given. A format with a time of
   * day gives a `datetime`. Text that does not fit is an error, unless `invalid` is `"missing"`.
   *
   * @example
   * dataFrame({ d: ["31/01/2024"] }).mutate((c) => ({ d: c.d.toDate("%d/%m/%Y").month() })); // => { d: [1] }
   */
  toDate(
    this: ExprOf<Text>,
    format?: string,
    options: TimeZoneOptions & CenturyOptions & InvalidOptions = {},
  ): Expr<Date | null> {
    return derive(this, toDateOperation(format, options));
  }

  // Dates and times

  /** The year. */
  year<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("year", options));
  }

  /** The quarter of the year, from 1 to 4. */
  quarter<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("quarter", options));
  }

  /** The month, from 1 to 12. */
  month<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("month", options));
  }

  /** The day of the month, from 1. */
  day<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("day", options));
  }

  /** The day of the week, from 1 for Monday to 7 for Sunday. */
  weekday<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("weekday", options));
  }

  /** The day of the year, from 1 to 366. */
  dayOfYear<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("dayOfYear", options));
  }

  /** The ISO 8601 week, from 1 to 53. Weeks begin on Monday, and the first is the one with 4 January. */
  isoWeek<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("isoWeek", options));
  }

  /** The year that the ISO 8601 week belongs to, which near New Year may not be the calendar's. */
  isoYear<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("isoYear", options));
  }

  /** The hour, from 0 to 23. */
  hour<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("hour", options));
  }

  /** The minute, from 0 to 59. */
  minute<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("minute", options));
  }

  /** The whole second, from 0 to 59. */
  second<A extends Time>(this: ExprOf<A>, options?: TimeZoneOptions): Expr<number | NullOf<A>> {
    return derive(this, partOperation("second", options));
  }

  /**
   * The day that the zone's calendars show, as a `date`.
   *
   * @example
   * const calls = dataFrame({ t: [new Date("2024-03-05T23:30Z")] });
   * calls.mutate((c) => ({ t: c.t.date({ timeZone: "Europe/Berlin" }).format("%F") })); // => { t: ["2024-03-06"] }
   */
  date<A extends Time>(this: ExprOf<A>, options: TimeZoneOptions = {}): Expr<Date | NullOf<A>> {
    return derive(this, { op: "date", timeZone: zoneOption(options, "date") });
  }

  /**
   * The start of the period, such as `"month"` or `"15 minutes"`, that the time is in. A week begins on Monday.
   *
   * @example
   * dataFrame({ t: [new Date("2024-03-01T10:44Z")] }).mutate((c) => ({ t: c.t.truncate("15 minutes").format("%R") })); // => { t: ["10:30"] }
   */
  truncate<A extends Time>(this: ExprOf<A>, period: TimeSpan, options: TimeZoneOptions = {}): Expr<Date | NullOf<A>> {
    return derive(this, truncateOperation(period, options));
  }

  /**
   * The time as text, in a format of strftime codes.
   *
   * @example
   * dataFrame({ t: [new Date(0)] }).mutate((c) => ({ t: c.t.format("%d %b %Y") })); // => { t: ["01 Jan 1970"] }
   */
  format<A extends Time>(this: ExprOf<A>, format: string, options: TimeZoneOptions = {}): Expr<string | NullOf<A>> {
    return derive(this, { op: "format", format: checkTimePattern(format), timeZone: zoneOption(options, "format") });
  }

  /**
   * Moves the time. Days and longer units keep the time on the zone's clocks, and a month after 31 January is the last
   * day of February.
   *
   * @example
   * dataFrame({ t: [new Date("2024-01-31")] }).mutate((c) => ({ t: c.t.plus(1, "month").day() })); // => { t: [29] }
   */
  plus<A extends Time, B extends number | null>(
    this: ExprOf<A>,
    amount: Operand<B>,
    unit: TimeUnit | `${TimeUnit}s`,
    options?: TimeZoneOptions,
  ): Expr<Date | NullOf<A | B>>;
  plus<A extends Time, B extends number | null = number>(
    this: ExprOf<A>,
    period: Period<B>,
    options?: TimeZoneOptions,
  ): Expr<Date | NullOf<A | B>>;
  plus(this: ExprOf<Time>, amount: unknown, second?: unknown, third?: TimeZoneOptions): Expr<Time> {
    return plusOperations(amount, second, third).reduce((time, move) => derive(time, ...move), this as Expr<Time>);
  }

  /** The days from `origin` to this time, with a fraction for times of day. In a zone, its clocks are compared. */
  daysSince<A extends Time, B extends Time = never>(
    this: ExprOf<A>,
    origin: ExprOf<B> | Date | string,
    options: TimeZoneOptions = {},
  ): Expr<number | NullOf<A | B>> {
    return derive(this, { op: "daysSince", timeZone: zoneOption(options, "daysSince") }, origin);
  }

  /**
   * The time from `origin` to this one, with its fraction. Hours and shorter units count real time. Days and longer ones
   * go by the zone's calendar and clocks, so it is exactly 18 years on an 18th birthday.
   *
   * @example
   * dataFrame({ on: [new Date("2019-03-01")] }).mutate((c) => ({ age: c.on.since("2001-03-01", "year") })).col("age"); // => [18]
   */
  since<A extends Time, B extends Time = never>(
    this: ExprOf<A>,
    origin: ExprOf<B> | Date | string,
    unit: TimeUnit | `${TimeUnit}s`,
    options: TimeZoneOptions = {},
  ): Expr<number | NullOf<A | B>> {
    return derive(this, { op: "since", unit: checkTimeUnit(unit), timeZone: zoneOption(options, "since") }, origin);
  }

  // Aggregates give one value for each group. They skip missing values unless told `{ missing }` otherwise.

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

  /** The product as a float, which is 1 for no values. It overflows only if the result does. */
  product(this: ExprOf<Numeric>, options: MissingOptions = {}): Expr<number | null> {
    return derive(this, { op: "product", missing: missingOption(options, "product") });
  }

  /**
   * Whether any value is true, which is false for no values.
   *
   * @example
   * dataFrame({ x: [1, 5] }).summarize((c) => ({ some: c.x.gt(3).any(), every: c.x.gt(3).all() })); // => { some: [true], every: [false] }
   */
  any(this: ExprOf<boolean | null>, options?: { missing?: "skip" | "error" }): Expr<boolean>;
  any<A extends boolean | null>(this: ExprOf<A>, options: MissingOptions): Expr<boolean | NullOf<A>>;
  any(this: ExprOf<boolean | null>, options: MissingOptions = {}): Expr<boolean | null> {
    return quantify(this, "any", options);
  }

  /** Whether every value is true, which is true for no values. */
  all(this: ExprOf<boolean | null>, options?: { missing?: "skip" | "error" }): Expr<boolean>;
  all<A extends boolean | null>(this: ExprOf<A>, options: MissingOptions): Expr<boolean | NullOf<A>>;
  all(this: ExprOf<boolean | null>, options: MissingOptions = {}): Expr<boolean | null> {
    return quantify(this, "all", options);
  }

  /** The mean, which is missing for no values. */
  mean<A extends Numeric | Date>(this: ExprOf<A>, options: MissingOptions = {}): Expr<Center<A>> {
    return derive(this, { op: "mean", missing: missingOption(options, "mean") });
  }

  /** The sample variance, which is missing for fewer than two values. */
  variance(this: ExprOf<Numeric>, options: SpreadOptions = {}): Expr<number | null> {
    return derive(this, spreadOperation("variance", options));
  }

  /** The sample standard deviation, which is missing for fewer than two values. */
  sd(this: ExprOf<Numeric>, options: SpreadOptions = {}): Expr<number | null> {
    return derive(this, spreadOperation("sd", options));
  }

  /** The least value, of any type that has an order. */
  min(options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "min", missing: missingOption(options, "min") });
  }

  /** The greatest value, of any type that has an order. */
  max(options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "max", missing: missingOption(options, "max") });
  }

  /** The value, even if it is missing, in the first row that has the least key. Rows with no key are skipped. */
  minBy(key: ExprOf<unknown>, options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "minBy", missing: missingOption(options, "minBy") }, checkKey(key, "minBy"));
  }

  /**
   * The value, even if it is missing, in the first row that has the greatest key. Rows with no key are skipped.
   *
   * @example
   * dataFrame({ name: ["a", "b"], score: [3, 8] }).summarize((c) => ({ best: c.name.maxBy(c.score) })); // => { best: ["b"] }
   */
  maxBy(key: ExprOf<unknown>, options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "maxBy", missing: missingOption(options, "maxBy") }, checkKey(key, "maxBy"));
  }

  /** The most frequent value, of any type; the least of them if several are equally frequent. */
  mode(options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "mode", missing: missingOption(options, "mode") });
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
    return derive(this, quantileOperation(p, options));
  }

  /** The value in the first row, even if it is missing, as in dplyr. `{ missing: "skip" }` takes the first that is present. */
  first(options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "first", missing: missingOption(options, "first", [], "propagate") });
  }

  /** The value in the last row, even if it is missing. `{ missing: "skip" }` takes the last that is present. */
  last(options: MissingOptions = {}): Expr<T | null> {
    return derive(this, { op: "last", missing: missingOption(options, "last", [], "propagate") });
  }

  /**
   * The value at an index from 0, or from -1 at the end, and missing if there is no such row. Missing values are treated as in `first`.
   *
   * @example
   * dataFrame({ x: [5, 6, 7] }).summarize((c) => ({ second: c.x.nth(1), last: c.x.nth(-1) })); // => { second: [6], last: [7] }
   */
  nth(index: number, options: MissingOptions = {}): Expr<T | null> {
    return derive(this, nthOperation(index, options));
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

  /**
   * The values, of any type, as one text with a separator between them. It is empty for no values.
   *
   * @example
   * dataFrame({ x: ["a", null, "b"] }).summarize((c) => ({ x: c.x.joinText(", ") })); // => { x: ["a, b"] }
   */
  joinText(separator: string, options?: { missing?: "skip" | "error" }): Expr<string>;
  joinText(separator: string, options: MissingOptions): Expr<string | null>;
  joinText(separator: string, options: MissingOptions = {}): Expr<string | null> {
    return derive(this, joinTextOperation(separator, options));
  }

  /**
   * The values as a list, in the order of their rows. `{ missing: "keep" }` lists the missing ones too.
   *
   * @example
   * dataFrame({ x: [1, null, 3] }).summarize((c) => ({ x: c.x.list() })).col("x").get(0); // => [1, 3]
   */
  list<A>(this: ExprOf<A>, options?: { missing?: "skip" | "error" }): Expr<Present<A>[]>;
  list<A>(this: ExprOf<A>, options: { missing: "keep" }): Expr<A[]>;
  list<A>(this: ExprOf<A>, options: ListOptions): Expr<A[] | NullOf<A>>;
  list(options: ListOptions = {}): Expr<unknown> {
    return derive(this, listOperation(options));
  }

  /**
   * Applies any function to an array of each group's values that are present, which may be empty.
   *
   * @example
   * dataFrame({ x: [1, 2, 3, 90] }).summarize((c) => ({ x: c.x.aggregate((v) => mean(v, { trim: 0.25 })) })); // => { x: [2.5] }
   */
  aggregate<A, R, V>(
    this: ExprOf<A>,
    fn: (values: (unknown extends A ? V : NonNullable<A>)[]) => R,
    options: AggregateOptions = {},
  ): Expr<Stored<R> | null> {
    return derive(this, aggregateOperation(fn, options));
  }

  // Windows give a value for each row from the other rows of its group, in the frame's order.

  /** The value `n` rows earlier. */
  lag<A, B extends Alike<A> | null = null>(
    this: ExprOf<A>,
    n = 1,
    options: ShiftOptions<B> = {},
  ): Expr<Joining<A, B> | NullOf<B>> {
    return derive(this, ...shiftOperation("lag", n, options));
  }

  /** The value `n` rows later. */
  lead<A, B extends Alike<A> | null = null>(
    this: ExprOf<A>,
    n = 1,
    options: ShiftOptions<B> = {},
  ): Expr<Joining<A, B> | NullOf<B>> {
    return derive(this, ...shiftOperation("lead", n, options));
  }

  /** The change from `n` rows earlier; in days for a time. */
  diff<A extends Numeric | Date>(this: ExprOf<A>, n = 1): Expr<Closed<A> | null> {
    return derive(this, { op: "sub" }, derive(this, ...shiftOperation("lag", n, {})));
  }

  /** The running total. As in R, it is missing from the first missing value on; `{ missing: "skip" }` carries on. */
  cumsum<A extends Numeric>(this: ExprOf<A>, options: MissingOptions = {}): Expr<Closed<A>> {
    return derive(this, { op: "cumsum", missing: missingOption(options, "cumsum", [], "propagate") });
  }

  /** The running product, as a float. Missing values are treated as in `cumsum`. */
  cumprod<A extends Numeric>(this: ExprOf<A>, options: MissingOptions = {}): Expr<number | NullOf<A>> {
    return derive(this, { op: "cumprod", missing: missingOption(options, "cumprod", [], "propagate") });
  }

  /** The mean of the values so far. Missing values are treated as in `cumsum`. */
  cummean<A extends Numeric>(this: ExprOf<A>, options: MissingOptions = {}): Expr<number | NullOf<A>> {
    return derive(this, { op: "cummean", missing: missingOption(options, "cummean", [], "propagate") });
  }

  /** The least value so far. Missing values are treated as in `cumsum`. */
  cummin(options: MissingOptions = {}): Expr<T> {
    return derive(this, { op: "cummin", missing: missingOption(options, "cummin", [], "propagate") });
  }

  /** The greatest value so far. Missing values are treated as in `cumsum`. */
  cummax(options: MissingOptions = {}): Expr<T> {
    return derive(this, { op: "cummax", missing: missingOption(options, "cummax", [], "propagate") });
  }

  /**
   * The exponentially weighted mean: `alpha` times the value, plus `1 - alpha` times the last result. It starts at the
   * first value, and carries on after a missing one, as `movingAverage` does.
   *
   * @example
   * dataFrame({ x: [1, 2, 4] }).mutate((c) => ({ x: c.x.ewm({ alpha: 0.5 }) })); // => { x: [1, 1.5, 2.75] }
   */
  ewm<A extends Numeric>(this: ExprOf<A>, options: EwmOptions): Expr<number | NullOf<A>> {
    return derive(this, ewmOperation(options));
  }

  /**
   * Fills missing values along a straight line, taking the rows as evenly spaced. Those at either end stay missing.
   *
   * @example
   * dataFrame({ x: [1, null, null, 7, null] }).mutate((c) => ({ x: c.x.interpolate() })); // => { x: [1, 3, 5, 7, null] }
   */
  interpolate<A extends Numeric>(this: ExprOf<A>): Expr<number | NullOf<A>> {
    checkNoArguments(arguments.length, "interpolate");
    return derive(this, { op: "interpolate" });
  }

  /** The rank, from 1. A missing value has none. */
  rank<A>(this: ExprOf<A>, options: RankOptions = {}): Expr<number | NullOf<A>> {
    return derive(this, rankOperation(options));
  }

  /**
   * Which of `n` tiles of nearly equal size the value is in, from 1 for the least. As in dplyr, the larger tiles come
   * first, and tied values may be parted.
   *
   * @example
   * dataFrame({ x: [9, 1, 5] }).mutate((c) => ({ x: c.x.ntile(2) })); // => { x: [2, 1, 1] }
   */
  ntile<A>(this: ExprOf<A>, n: number): Expr<number | NullOf<A>> {
    checkOneArgument(arguments.length, "ntile", "a.ntile(n)");
    return derive(this, { op: "ntile", n: checkInteger(n, "n", { min: 1 }) });
  }

  /** The share of the other values that are less than this one, from 0 to 1. It is missing if there is no other. */
  percentRank(): Expr<number | null> {
    checkNoArguments(arguments.length, "percentRank");
    return derive(this, { op: "percentRank" });
  }

  /**
   * The number of the run of equal values that the row is in, from 1. Missing values make runs too.
   *
   * @example
   * dataFrame({ x: ["a", "a", "b", "a"] }).mutate((c) => ({ x: c.x.runId() })); // => { x: [1, 1, 2, 3] }
   */
  runId(): Expr<number> {
    checkNoArguments(arguments.length, "runId");
    return derive(this, { op: "runId" });
  }

  /**
   * A window of `n` rows that ends at each row. A statistic is missing until the window is full of values.
   *
   * @example
   * dataFrame({ x: [1, 2, 6] }).mutate((c) => ({ x: c.x.rolling(2).mean() })); // => { x: [null, 1.5, 4] }
   */
  rolling(this: ExprOf<Numeric>, n: number, options?: RollingOptions): Rolling;
  /**
   * A window of the rows whose `time` is in (t - span, t], for each row's time t. The rows may be in any order.
   *
   * @example
   * const sales = parseCsv("day,n\n2024-01-01,1\n2024-01-03,2\n2024-01-08,4\n");
   * sales.mutate((c) => ({ n: c.n.rolling("7 days", { time: c.day }).sum() })).col("n"); // => [1, 3, 6]
   */
  rolling(this: ExprOf<Numeric>, span: TimeSpan, options: TimeWindowOptions): Rolling;
  rolling(this: ExprOf<Numeric>, size: number | TimeSpan, options: RollingOptions = {}): Rolling {
    const operation = rollingOperation(size, options);
    const of = (statistic: RollingStatistic) => () => derive<number | null>(this, ...operation(statistic));
    return { sum: of("sum"), mean: of("mean"), sd: of("sd"), min: of("min"), max: of("max"), median: of("median") };
  }
}
