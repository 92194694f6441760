import type { Scalar } from "../expression/scalar.ts";
import type { Unwritten, WhileUndecided } from "./column-name.ts";
import type { NullOf, Unchecked } from "./row.ts";

/** What arithmetic takes. Booleans count as 0 and 1. */
export type Numeric = number | bigint | boolean | null;

export type Text = string | null;

export type Time = Date | null;

/** The value of a sum or a product of `A` and `B`. Big integers stay big, unless they meet a fraction. */
export type Closed<A, B = A> = Numeric extends A | B | null
  ? Unchecked
  : | ([Extract<A | B, bigint>] extends [never]
        ? number
        : [Extract<A | B, number>] extends [never]
          ? bigint
          : bigint | number)
    | NullOf<A | B>;

/** The values that those of type `A` can be compared or combined with. A date also takes ISO 8601 text. */
export type Alike<A> = unknown extends A
  ? Scalar
  : | (A extends number | bigint
        ? number | bigint
        : A extends Date
          ? Date | string
          : A extends string
            ? string
            : A extends boolean
              ? boolean
              : A)
    | null;

/**
 * A value to look for among those of type `A`, where `V` is inferred from what is passed. If `A` has declared levels,
 * text that is written out must be one of them.
 */
export type Sought<A, V> =
  | (unknown extends A ? NonNullable<Scalar> : A extends string ? NoInfer<A> | Unwritten<V> : NonNullable<Alike<A>>)
  | (V & WhileUndecided<V | 0>);

/** `A` once values of type `B` have been put among them, which adds to declared levels. */
export type Joining<A, B> = A extends string ? A | (unknown extends B ? string : Extract<B, string>) : A;

/** The mean or a quantile of values of type `A`. */
export type Center<A> = Numeric extends A
  ? Unchecked
  : (A extends Date ? Date : A extends null ? never : number) | null;

/** The values of a categorical that is made from values of type `A`. Declared levels stay known. */
export type Category<A> = unknown extends A ? string | null : A extends string | null ? A : string;
