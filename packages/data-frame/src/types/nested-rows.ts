import type { AnyRow, Flatten, NullOf, Present, Stored, ValueAt } from "./row.ts";
import type { Assigned, Dropped } from "./verb-rows.ts";

type KeysOf<R> = R extends unknown ? keyof R : never;
type FieldOf<R, K> = R extends unknown ? (K extends keyof R ? Stored<R[K]> : null) : never;

/** The row type that records of the types `R` make, with `Gap` where a record may be missing. */
export type RowFromRecords<R, Prefix extends string = "", Gap = never> =
  string extends KeysOf<R>
    ? AnyRow
    : { [K in KeysOf<R> as `${Prefix}${K & (string | number)}`]: FieldOf<R, K> | Gap } & {};

/** `S` with the fields of the records in column `K` in its place. */
export type Unnested<S, K extends string, Separator extends string, V = ValueAt<S, K>> = Flatten<
  Dropped<S, K> &
    (unknown extends V
      ? AnyRow
      : string extends Separator
        ? AnyRow
        : RowFromRecords<Present<V>, [Separator] extends [never] ? "" : `${K}${Separator}`, NullOf<V>>)
>;

type ItemOf<V> = unknown extends V
  ? V
  : V extends string
    ? V
    : V extends ArrayLike<infer Item>
      ? Exclude<Item, undefined>
      : V;

/** `S` with an item in place of each list in the columns `K`. An empty list gives a missing one. */
export type Exploded<S, K extends string> = string extends K
  ? AnyRow
  : { [P in keyof S]: P extends K ? ItemOf<S[P]> | null : string extends P ? unknown : S[P] } & {};

/** A piece is missing where the text is, or where the options `O` let it be absent. */
type Piece<V, O> = O extends { on: unknown; tooFew?: "error" | undefined } ? string | NullOf<V> : string | null;

/** `S` with column `K` cut as the options `O` say. */
export type Separated<S, K extends string, O extends { readonly into: readonly (string | null)[] }> = Assigned<
  O extends { keep: true } ? S : Dropped<S, K>,
  Record<Extract<O["into"][number], string>, Piece<ValueAt<S, K>, O>>
>;
