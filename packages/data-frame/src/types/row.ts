/** A value in a frame whose shape the compiler does not know. Expressions and statistics check it at run time. */
export type Unchecked = unknown;

/** The row of a frame whose shape the compiler does not know: any name is accepted. */
export type AnyRow = Record<string, Unchecked>;

/** The names of a row type's columns. */
export type Name<S> = keyof S & string;

type Checked<K, S> = string extends K ? K : K extends keyof S ? K : Name<S>;

/**
 * Accepts a literal only if it names a column. A name that is merely a `string` is checked at run time. The
 * intersection serves generic callers, for whom the condition is never resolved.
 */
export type Known<K, S> = (K & keyof S) | Checked<K, S>;

/** The type of column `K`. */
export type ValueAt<S, K> = K extends keyof S ? S[K] : Unchecked;

/** Shows a computed type as a plain list of columns in tooltips and errors. */
export type Flatten<S> = { [K in keyof S]: S[K] } & {};

/** `null` if `T` may be missing, and otherwise nothing. */
export type NullOf<T> = unknown extends T ? null : T extends null | undefined ? null : never;

/** `T` without `null`. A value of unknown type stays so. */
export type Present<T> = unknown extends T ? T : NonNullable<T>;

/** The type that a value has once it is in a column: literals widen, and `undefined` becomes `null`. */
export type Stored<T> = unknown extends T
  ? T
  : T extends number
    ? number
    : T extends string
      ? string
      : T extends boolean
        ? boolean
        : T extends bigint
          ? bigint
          : T extends undefined
            ? null
            : T;
