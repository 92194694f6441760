import type { ColumnChoice } from "../choose/selector.ts";
import type { JoinKind } from "../verbs/join.ts";
import type { Relationship } from "../verbs/relationship.ts";
import type { Chosen } from "./chosen.ts";
import type { AnyRow, Flatten, Name, ValueAt } from "./row.ts";

/** The keys of a join: a name that both frames have, a list of such names or selectors, or left names with their right ones. */
export type JoinOn = ColumnChoice | readonly ColumnChoice[] | Readonly<Record<string, string>>;

type ValidKeys<L, R> = (Name<L> & Name<R>) | readonly (Name<L> & Name<R>)[] | { readonly [K in Name<L>]?: Name<R> };

/** Accepts literal keys only if they name columns. Those that are merely strings are checked at run time. */
export type KnownKeys<On, L, R> = string extends keyof KeyMap<On, L> | KeyMap<On, L>[keyof KeyMap<On, L>]
  ? On
  : [keyof KeyMap<On, L>, KeyMap<On, L>[keyof KeyMap<On, L>]] extends [keyof L, keyof R]
    ? On
    : ValidKeys<L, R>;

/** The options of `join`. */
export interface JoinOptions<On, How = JoinKind, Suffix = string> {
  /** The keys. Default: every name that both frames have. */
  readonly on?: On;
  /** Default `"inner"`. `semi` and `anti` keep the left rows that have a match, or have none, and add no columns. */
  readonly how?: How;
  /** Added to a right column's name if the left frame has it too. Default `"_right"`. */
  readonly suffix?: Suffix;
  /** Checked: with `"many-to-one"`, it is an error for a left row to match two right rows. Default `"many-to-many"`. */
  readonly relationship?: Relationship | undefined;
}

/** Which rows `joinWhere` keeps. */
export type JoinWhereKind = Exclude<JoinKind, "cross">;

/** The options of `joinWhere`. */
export type JoinWhereOptions<How = JoinWhereKind, Suffix = string> = Pick<
  JoinOptions<never, How, Suffix>,
  "how" | "suffix"
>;

/** The options of `joinAsOf`. */
export interface JoinAsOfOptions<On, By, Suffix = string> {
  /** The column of times or numbers: a name, or a left name with its right one. */
  readonly on: On;
  /** Keys that must be equal as well. */
  readonly by?: By;
  /** Added to a right column's name if the left frame has it too. Default `"_right"`. */
  readonly suffix?: Suffix;
}

/** The keys as an object from left names to right ones. */
export type KeyMap<On, L> = [On] extends [ColumnChoice]
  ? { [K in Chosen<On, L>]: K }
  : [On] extends [readonly (infer N extends ColumnChoice)[]]
    ? { [K in Chosen<N, L>]: K }
    : On;

type RightSide<L, R, Used, Suffix extends string, Gap> = {
  [
    K in keyof R as K extends Used
      ? never
      : string extends keyof L
        ? K
        : K extends keyof L
          ? `${K & string}${Suffix}`
          : K
  ]: R[K] | Gap;
};

/** Where unmatched right rows are kept, the left columns have gaps, apart from the keys, which come from either side. */
type LeftSide<L, R, Keys, How> = [Extract<How, "right" | "full">] extends [never]
  ? L
  : { [K in keyof L]: K extends keyof Keys ? ValueAt<R, Keys[K]> | (How extends "full" ? L[K] : never) : L[K] | null };

type Both<L, R, Keys, How, Suffix extends string> = string extends keyof L | keyof Keys
  ? AnyRow
  : Flatten<
      LeftSide<L, R, Keys, How> & RightSide<L, R, Keys[keyof Keys], Suffix, How extends "left" | "full" ? null : never>
    >;

/** The row type of a join. The outer side's columns may be missing. */
export type Joined<L, R, On, How, Suffix extends string = "_right"> =
  // `any` must take the second branch, or TypeScript infers nullable rows from any subtype of a frame.
  [Exclude<How, "semi" | "anti">] extends [never]
    ? L
    : Both<
        L,
        R,
        [How] extends ["cross"] ? unknown : KeyMap<[On] extends [never] ? Name<L> & Name<R> : On, L>,
        How,
        Suffix
      >;

/** The row type of `joinWhere`, which keeps every column of both sides. */
export type JoinedWhere<L, R, How, Suffix extends string> = Joined<L, R, Record<never, never>, How, Suffix>;

/** The row type of an as-of join. */
export type JoinedAsOf<L, R, On, By, Suffix extends string> = Both<
  L,
  R,
  KeyMap<By, L> & KeyMap<On extends object ? On[keyof On] & keyof On & string : On, L>,
  "left",
  Suffix
>;

type NamesIn<S> = S extends unknown ? keyof S : never;
type ValuesIn<S, K> = S extends unknown ? (K extends keyof S ? S[K] : null) : never;

/** The row type of frames with the row types in the union `S`, one under another. */
export type Stacked<S> = string extends NamesIn<S> ? AnyRow : { [K in NamesIn<S>]: ValuesIn<S, K> } & {};

/** Makes it a compile error for rows `R` to have other names than rows `S`. */
export type SameNames<S, R> = string extends keyof S | keyof R
  ? unknown
  : [Exclude<keyof S | keyof R, keyof S & keyof R>] extends [never]
    ? unknown
    : { error: `Only one frame has the column ${Exclude<keyof S | keyof R, keyof S & keyof R> & string}` };

/** The row type of frames with the row types in the union `S`, side by side. */
export type Adjoined<S> =
  string extends NamesIn<S>
    ? AnyRow
    : { [K in NamesIn<S>]: S extends unknown ? (K extends keyof S ? S[K] : never) : never } & {};
