import type { ColumnChoice } from "../choose/selector.ts";
import type { ExprOf } from "../expression/expr-base.ts";
import type { Expr } from "../expression/expr.ts";
import type { Scalar } from "../expression/scalar.ts";
import type { Chosen, KnownColumns } from "./chosen.ts";
import type { Joining } from "./expression-values.ts";
import type { AnyRow, Flatten, NullOf, Unchecked, ValueAt } from "./row.ts";
import type { Assigned, Dropped, ElementOf } from "./verb-rows.ts";

/** One name, or one for each piece of a name. */
export type NamesTo = string | readonly (string | null)[];

/** The options of `pivotLonger`. */
export interface PivotLongerOptions<N = NamesTo, V = string, Separator = string | RegExp, Prefix = string> {
  /**
   * The new column of names, or a column for each piece of them. The piece called `".value"` names the column that the
   * value goes to, and null discards one. Default `"name"`.
   */
  readonly namesTo?: N;
  /** The new column of values, unless `namesTo` has `".value"`. Default `"value"`. */
  readonly valuesTo?: V;
  /** Text to take off the start of each name that has it. */
  readonly namesPrefix?: Prefix;
  /** What lies between the pieces of a name. */
  readonly namesSeparator?: Separator;
  /** A regular expression with a group for each piece of a name. */
  readonly namesPattern?: RegExp;
  /** Whether rows with no value are left out. Default false. */
  readonly dropMissing?: boolean;
}

/** The options of `pivotWider`. */
export interface PivotWiderOptions<
  S = AnyRow,
  N = ColumnChoice,
  V = ColumnChoice,
  I = ColumnChoice,
  F = Scalar,
  R = ExprOf<unknown>,
> {
  /** The column whose values become names, or several. Default `"name"`. */
  readonly namesFrom?: KnownColumns<N, S>;
  /** The column whose values fill the cells, or several. Default `"value"`. */
  readonly valuesFrom?: KnownColumns<V, S>;
  /** The columns that identify a row. Default: all the others. */
  readonly id?: KnownColumns<I, S>;
  /** The value of a cell that no row gives. Default: missing. */
  readonly fill?: F;
  /** Makes one value of a cell's, as `(v) => v.mean()` does. Without it, two values for a cell are an error. */
  readonly aggregate?: (values: Expr<ValueAt<S, Chosen<V, S>>>) => R;
  /** Text to put before the names that come from `namesFrom`. */
  readonly namesPrefix?: string;
  /** What joins the parts of a name, where several columns are listed. Default `"_"`. */
  readonly namesSeparator?: string;
}

type Listed<N> = N extends readonly unknown[] ? N : [N];

/** The pieces of the name `K` that are called `".value"` in `N`. */
type ValueName<K, N, Separator extends string> = N extends readonly [infer First, ...infer Others]
  ? Others extends []
    ? First extends ".value"
      ? K & string
      : ""
    : K extends `${infer Piece}${Separator}${infer Rest}`
      ? `${First extends ".value" ? Piece : ""}${ValueName<Rest, Others, Separator>}`
      : never
  : string;

type Unprefixed<K, Prefix extends string> = K extends `${Prefix}${infer Rest}` ? Rest : K;

/** The value columns that `".value"` makes. A set of columns may lack one that the others have. */
type ValueColumns<S, K extends string, N, Separator, Prefix extends string> = [Separator] extends [string]
  ? string extends K | Separator | Prefix
    ? AnyRow
    : { [P in K as ValueName<Unprefixed<P, Prefix>, N, Separator>]: ValueAt<S, P> | null }
  : AnyRow;

/** `S` with the columns `K` stacked into the columns of names `N` and one of values `V`. */
export type Lengthened<
  S,
  K extends string,
  N,
  V extends string,
  Separator,
  Prefix extends string,
  Names extends string = Extract<Listed<N>[number], string>,
> = string extends Names
  ? AnyRow
  : ".value" extends Names
    ? Flatten<
        Dropped<S, K> & Record<Exclude<Names, ".value">, string> & ValueColumns<S, K, Listed<N>, Separator, Prefix>
      >
    : Assigned<Dropped<S, K>, { [P in Names | V]: P extends Names ? string : ValueAt<S, K> }>;

/** The columns `Kept` of `S`, and values `V` under any other name, since those come from the data. */
export type Spread<S, Kept, V> = Flatten<
  { [P in keyof S as P extends Kept ? (string extends P ? never : P) : never]: S[P] } & Record<string, V>
>;

type Cell<S, V, F, R> = Joining<[R] extends [never] ? ValueAt<S, V> : ElementOf<R>, F> | NullOf<F>;

/** The columns of `S` that identify a row: `I`, or all but the columns of names `N` and of values `V`. */
export type Widened<S, N extends string, V extends string, I extends string, F, R> = [I] extends [never]
  ? string extends N | V | keyof S
    ? Flatten<Dropped<S, N | V> & AnyRow>
    : Spread<S, Exclude<keyof S, N | V>, Cell<S, V, F, R>>
  : string extends I
    ? AnyRow
    : Spread<S, I, string extends keyof S ? Unchecked : Cell<S, V, F, R>>;

/** A column `N` of the old names, and the values of all the columns but `K`. */
export type Transposed<S, K extends string, N extends string> = string extends N
  ? AnyRow
  : Spread<Record<N, string>, N, string extends K | keyof S ? Unchecked : S[Exclude<keyof S, K>]>;
