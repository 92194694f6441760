import { checkBoolean, checkChoice, checkFunction, checkOptions, checkString } from "@ogive/numeric/internal";
import type { LevelOptions } from "../../column/cast.ts";
import { checkColumnType, type ColumnType, type ColumnValues } from "../../column/column-type.ts";
import { invalidPolicy, type InvalidOptions } from "../../column/invalid.ts";
import { valueText } from "../../column/value-text.ts";
import { entriesOf } from "../../frame/table.ts";
import type { NullOf, Present, Stored } from "../../types/row.ts";
import type { CastNull } from "../../types/verb-rows.ts";
import { checkOneArgument, derive, ExprBase, type ExprOf, type Numeric, type Operand } from "../expr-base.ts";
import type { Expr } from "../expr.ts";
import { toScalar, type Scalar } from "../scalar.ts";
import { LogicMethods, scalarsOf, type Alike } from "./logic.ts";

/** The options of `cut`. */
export interface CutOptions {
  /** A name for each interval. Default: like `"(0,2]"`. */
  readonly labels?: readonly string[] | undefined;
  /** Which end belongs to each interval. Default `"right"`. */
  readonly closed?: "left" | "right" | undefined;
  /** Whether the outermost edge that would be left out is included, like R's `include.lowest`. Default false. */
  readonly includeEnds?: boolean | undefined;
  /** Whether the result is an ordered categorical. Default false. */
  readonly ordered?: boolean | undefined;
  /** Whether a number that is in no interval throws (`"error"`, the default) or becomes missing (`"missing"`). */
  readonly outside?: "error" | "missing" | undefined;
}

function intervalLabels(edges: readonly number[], closed: string, includeEnds: boolean): string[] {
  const texts = edges.map((edge) => String(Number(edge.toPrecision(15))).replace("Infinity", "Inf"));
  return texts.slice(1).map((upper, i) => {
    const opening = closed === "left" || (includeEnds && i === 0) ? "[" : "(";
    const closing = closed === "right" || (includeEnds && i === edges.length - 2) ? "]" : ")";
    return `${opening}${texts[i]},${upper}${closing}`;
  });
}

export class RecodeMethods<out T> extends LogicMethods<T> {
  /**
   * Replaces missing values.
   *
   * @example
   * dataFrame({ x: [1, null, 3] }).mutate((c) => ({ x: c.x.fillMissing(c.x.mean()) })); // => { x: [1, 2, 3] }
   */
  fillMissing<A, B extends Alike<A>>(this: ExprOf<A>, value: Operand<B>): Expr<Present<A> | (NullOf<A> & NullOf<B>)> {
    checkOneArgument(arguments.length, "fillMissing", "coalesce(a, b, d)");
    return derive(this, { op: "coalesce" }, value);
  }

  /** Makes missing each value that equals the given one, is in the given list, or meets the given condition. */
  missingIf<A>(this: ExprOf<A>, test: Alike<A> | readonly Alike<A>[] | ExprOf<boolean | null>): Expr<A | null> {
    checkOneArgument(arguments.length, "missingIf", "a.missingIf([b, d])");
    const values = test instanceof ExprBase ? undefined : scalarsOf(Array.isArray(test) ? test : [test], "missingIf");
    return derive(this, { op: "missingIf" }, values ? derive(this, { op: "isIn", values }) : test);
  }

  /**
   * Replaces values by a table. Those that it does not list are kept, unless `otherwise` is given.
   *
   * @example
   * dataFrame({ x: [1, 2] }).mutate((c) => ({ x: c.x.recode({ 1: "yes", 2: "no" }) })); // => { x: ["yes", "no"] }
   */
  recode<A, V extends Scalar, O extends Scalar = never>(
    this: ExprOf<A>,
    table: ReadonlyMap<Alike<A>, V> | Readonly<Record<string, V>>,
    options: { readonly otherwise?: O } = {},
  ): Expr<([NonNullable<V | O>] extends [never] ? A : never) | Stored<V | O> | NullOf<A>> {
    checkOptions(options, ["otherwise"], "recode");
    const entries = entriesOf(table, "The table of recode");
    const [from, to] = [0, 1].map((side) =>
      scalarsOf(
        entries.map((entry) => entry[side]),
        "recode",
      ),
    );
    const otherwise = options.otherwise === undefined ? undefined : toScalar(options.otherwise, "otherwise");
    return derive(this, { op: "recode", from: from!, to: to!, otherwise });
  }

  /**
   * A categorical of the interval that each number is in. A number in none is an error, unless `outside` is `"missing"`.
   *
   * @example
   * dataFrame({ x: [5, 18] }).mutate((c) => ({ x: c.x.cut([0, 17, 65]) })); // => { x: ["(0,17]", "(17,65]"] }
   */
  cut(this: ExprOf<Numeric>, edges: Iterable<number> & object, options: CutOptions = {}): Expr<string | null> {
    checkOptions(options, ["labels", "closed", "includeEnds", "ordered", "outside"], "cut");
    const bounds = scalarsOf(edges, "cut") as number[];
    if (bounds.length < 2 || bounds.some((edge, i) => typeof edge !== "number" || edge <= (bounds[i - 1] ?? NaN))) {
      throw new RangeError("The edges of cut must be two or more numbers in increasing order.");
    }
    const closed = checkChoice(options.closed ?? "right", ["left", "right"], "closed");
    const includeEnds = checkBoolean(options.includeEnds ?? false, "includeEnds");
    const labels = Array.from(options.labels ?? intervalLabels(bounds, closed, includeEnds), (label) =>
      checkString(label, "A label"),
    );
    if (labels.length !== bounds.length - 1 || new Set(labels).size < labels.length) {
      throw new RangeError(`cut needs ${bounds.length - 1} distinct labels, one for each interval.`);
    }
    return derive(this, {
      op: "cut",
      edges: bounds,
      labels,
      closed,
      includeEnds,
      ordered: checkBoolean(options.ordered ?? false, "ordered"),
      outside: invalidPolicy(options.outside, "outside"),
    });
  }

  /** Converts to another type. A fraction is an error as an integer, and so is unreadable text unless `invalid` is `"missing"`. */
  cast<A, K extends ColumnType>(
    this: ExprOf<A>,
    type: K,
    options: LevelOptions & InvalidOptions = {},
  ): Expr<ColumnValues[K] | CastNull<A, K>> {
    checkOptions(options, ["levels", "ordered", "invalid"], "cast");
    const levels = options.levels ? scalarsOf(options.levels, "levels").map((level) => valueText(level)) : undefined;
    return derive(this, {
      op: "cast",
      type: checkColumnType(type),
      levels,
      ordered: options.ordered,
      invalid: invalidPolicy(options.invalid),
    });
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
    checkFunction(fn, "The argument of map");
    checkOptions(options, ["type"], "map");
    return derive(this, { op: "map", fn, type: options.type && checkColumnType(options.type) });
  }
}
