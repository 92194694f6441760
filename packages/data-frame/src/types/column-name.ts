import type { AnyRow } from "./row.ts";

/** The members of `K` that are not written out: `string`, and patterns such as `x${number}`. */
export type Unwritten<K> = K extends string ? (Record<never, never> extends Record<K, true> ? K : never) : never;

type Boxed<K> = K extends string ? { text: string } : never;

/**
 * Any text while `T` depends on a type parameter, or is `never`, and otherwise nothing. It lets generic code through
 * a check that the compiler cannot finish: an unresolved `keyof` is taken at its bound, which includes `string`.
 */
export type WhileUndecided<T> = Boxed<keyof ([T] extends [never] ? AnyRow : unknown)>["text"];

/** The names in a row type, or in any member of a union of them. */
export type NamesOf<S> = S extends unknown ? `${keyof S & (string | number)}` : never;

/**
 * The type of an option that names a column of a frame with rows `S`, where `K` is inferred from what is passed.
 * A misspelt literal is a compile error, and whatever the compiler cannot judge is checked at run time. The condition
 * also makes the error list the columns in place of this alias.
 */
export type ColumnName<K, S> = [K] extends [never]
  ? string
  : NamesOf<S> | Unwritten<K> | WhileUndecided<keyof S> | WhileUndecided<K>;
