import type { AnyRow, Flatten, Name, NullOf, Present, Stored, ValueAt } from "./row.ts";
import type { ColumnType } from "../column/column-type.ts";
import type { Alike, Joining } from "./expression-values.ts";
import type { Declared } from "./schema.ts";

// The row type that each verb gives. Each is a single mapped type where it can be, so that long pipelines stay cheap.

/** The columns `K` of `S`. */
export type Selected<S, K extends string> = string extends K ? AnyRow : { [P in K]: ValueAt<S, P> } & {};

/** `S` without the columns `K`. */
export type Dropped<S, K extends string> = string extends K ? AnyRow : { [P in keyof S as Exclude<P, K>]: S[P] } & {};

/** `S` with the columns of `N` added or replaced. */
export type Assigned<S, N> = string extends keyof N
  ? AnyRow
  : string extends keyof S
    ? Flatten<{ [P in keyof S as Exclude<P, keyof N>]: S[P] } & N>
    : { [P in keyof S | keyof N]: P extends keyof N ? N[P] : S[P & keyof S] } & {};

/** `S` with its columns renamed by `M`. */
export type Renamed<S, M> = string extends keyof M | M[keyof M]
  ? AnyRow
  : { [P in keyof S as P extends keyof M ? M[P] & string : P]: S[P] } & {};

/** Makes each key of `M` that names no column a compile error that says so. */
export type OnlyColumns<M, S> = string extends keyof M | keyof S
  ? unknown
  : {
      [P in keyof M as `${P & (string | number)}` extends keyof S ? never : P]: {
        error: `No column ${P & (string | number)}`;
      };
    };

/** `S` with no missing value in the columns `K`. */
export type Completed<S, K> = string extends K ? S : { [P in keyof S]: P extends K ? Present<S[P]> : S[P] } & {};

/** `S` once the missing values of some columns are replaced by the values in `M`. */
export type Filled<S, M> = {
  [P in keyof S]: string extends keyof M
    ? S[P]
    : P extends keyof M
      ? Joining<Present<S[P]>, M[P]> | NullOf<M[P]>
      : S[P];
} & {};

/** Values to put in place of the missing ones in some columns of `S`. */
export type Fillers<S> = { [K in Name<S>]?: Alike<S[K]> };

/** `S` with new rows, which have only the columns `K` and those that `M` fills. */
export type Expanded<S, K, M> = Filled<
  { [P in keyof S]: S[P] | (string extends K ? null : P extends K ? never : null) },
  M
>;

/** `S` with the keys that a function of `groupBy` makes, if there is one. */
export type WithKeys<S, M> = [keyof M] extends [never] ? S : Assigned<S, RowFrom<M>>;

type TargetType<T> = T extends { type: infer U } ? U & ColumnType : T & ColumnType;

/** `null` if a value of type `A` may be missing once cast to `K`: it was already, or it is text that may be unreadable. */
export type CastNull<A, K> =
  NullOf<A> | (A extends string ? (K extends "string" | "categorical" | "object" ? never : null) : never);

/** `S` with the column types in `M`. */
export type Cast<S, M> = Assigned<
  S,
  { -readonly [P in keyof M]: Declared<M[P]> | CastNull<ValueAt<S, P>, TargetType<M[P]>> }
>;

/** A list's items keep the type that they were given in. */
type Made<A, T> = [T, Present<A>] extends ["list", readonly (infer Item)[]] ? Stored<Item>[] : Declared<T>;

/** `S` made with the column types in `M`, where a value that does not fit is an error. */
export type Typed<S, M> = [keyof M] extends [never]
  ? S
  : Assigned<S, { -readonly [P in keyof M]: Made<ValueAt<S, P>, M[P]> | NullOf<ValueAt<S, P>> }>;

/** The type of the column that an array, a column, an expression or a single value makes. */
export type ElementOf<V> = unknown extends V
  ? V
  : V extends { readonly valueType?: { value: infer T }; [Symbol.toPrimitive](): never }
    ? T
    : V extends string
      ? string
      : V extends { readonly levels: unknown; toArray(): (infer T)[] }
        ? T
        : V extends Iterable<infer T>
          ? Stored<T>
          : V extends { readonly stride: unknown; get(...indices: number[]): infer T }
            ? Stored<T>
            : Stored<V>;

/** The row type that an object of columns makes. */
export type RowFrom<C> = { -readonly [P in keyof C as `${P & (string | number)}`]-?: ElementOf<C[P]> } & {};
