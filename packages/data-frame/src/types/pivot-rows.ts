import type { AnyRow, Flatten, KnownNames, ValueAt } from "./row.ts";
import type { Assigned, Dropped } from "./verb-rows.ts";
import type { Scalar } from "../expression/scalar.ts";

/** The options of `pivotLonger`. */
export interface PivotLongerOptions<N = string, V = string> {
  /** The new column of names. Default `"name"`. */
  readonly namesTo?: N;
  /** The new column of values. Default `"value"`. */
  readonly valuesTo?: V;
  /** Whether rows with a missing value are left out. Default false. */
  readonly dropMissing?: boolean;
}

/** The options of `pivotWider`. Where one lists several columns, the new names are joined with `_`. */
export interface PivotWiderOptions<S = AnyRow, K extends string = string, I extends string = string> {
  /** The column whose values become names. Default `"name"`. */
  readonly namesFrom?: KnownNames<K, S>;
  /** The column whose values fill the cells. Default `"value"`. */
  readonly valuesFrom?: KnownNames<K, S>;
  /** The columns that identify a row. Default: all the others. */
  readonly id?: KnownNames<I, S>;
  /** The value of a cell that no row gives. Default: missing. */
  readonly fill?: Scalar;
}

/** `S` with the columns `K` stacked into a column of names `N` and one of values `V`. */
export type Lengthened<S, K extends string, N extends string, V extends string> = Assigned<
  Dropped<S, K>,
  { [P in N | V]: P extends N ? string : ValueAt<S, K> }
>;

/** The identifying columns of `S`, and any other name, since the new ones come from the data. */
export type Widened<S, K extends string, I extends string> = Flatten<
  { [P in keyof S as P extends K ? never : [I] extends [never] ? P : P extends I ? P : never]: S[P] } & AnyRow
>;
