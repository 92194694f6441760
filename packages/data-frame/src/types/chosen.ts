import type { ColumnChoice, ColumnSelector } from "../choose/selector.ts";
import type { ColumnType } from "../column/column-type.ts";
import type { AnyRow, Flatten, Known, Name } from "./row.ts";
import type { Selected } from "./verb-rows.ts";

// A verb takes `K extends ColumnChoice`, a union of names and selectors, as `KnownColumns<K, S>` or `...KnownList<K, S>`.
// `Chosen<K, S>` is then the names that it stands for, or `string` where the compiler cannot tell.

export type NumericType = "float64" | "float32" | "integer" | "bigint";

/** The types that a column with values `V` may have. */
type TypesOf<V> = [V] extends [number]
  ? Exclude<NumericType, "bigint">
  : [V] extends [bigint]
    ? "bigint"
    : [V] extends [number | bigint]
      ? NumericType
      : [V] extends [string]
        ? "string" | "categorical"
        : [V] extends [boolean]
          ? "boolean"
          : [V] extends [Date]
            ? "date" | "datetime"
            : [V] extends [readonly unknown[]]
              ? "list" | "object"
              : "object";

type IfAmong<P, Possible, Wanted> = [Possible] extends [Wanted]
  ? P
  : [Possible & Wanted] extends [never]
    ? never
    : string;

type OfType<S, Wanted> = {
  [P in Name<S>]: IfAmong<P, unknown extends S[P] ? ColumnType : TypesOf<NonNullable<S[P]>>, Wanted>;
}[Name<S>];

/** The names `N` without those in `X`, if those are known. */
type Without<N, X> = [X] extends [never] ? N : string extends X ? string : Exclude<N, X>;

type Matched<Rule, S> = string extends keyof S
  ? string
  : Rule extends { all: true }
    ? Name<S>
    : Rule extends { text: infer Text; like: infer Like }
      ? string extends Text
        ? string
        : Extract<Name<S>, Like>
      : Rule extends { types: infer Wanted }
        ? OfType<S, Wanted>
        : Rule extends { except: infer K }
          ? Without<Name<S>, Chosen<K, S>>
          : string;

/** The names in `S` that the names and selectors `K` stand for. Selectors pass over the names `Skipped`. */
export type Chosen<K, S, Skipped = never> = K extends string
  ? K
  : K extends ColumnSelector<infer Rule>
    ? Without<Matched<Rule, S>, Skipped> & string
    : never;

/** The names that selectors spell out. */
type Spelled<K> = K extends string
  ? string extends K
    ? never
    : K
  : K extends ColumnSelector<{ except: infer Inner } | { between: infer Inner }>
    ? unknown extends Inner
      ? never
      : Spelled<Inner>
    : never;

type CheckedSelector<K, S, Names = Spelled<K>> = [Names] extends [never]
  ? K
  : [Names] extends [keyof S]
    ? K
    : `No column ${Exclude<Names, keyof S> & string}`;

type CheckedChoice<K, S> = K extends ColumnSelector ? CheckedSelector<K, S> : Known<K, S>;

/** Accepts a name or a selector only if every literal in it names a column. The intersection serves generic callers. */
type KnownChoice<K, S> = (K & keyof S) | CheckedChoice<K, S>;

/** Names and selectors as rest arguments. The branch that is never taken has `K` inferred as the union of them all. */
export type KnownList<K, S> = [K] extends [unknown] ? KnownChoice<K, S>[] : K[];

/** A name, a selector, or a function that makes columns. */
export type KeyChoice = ColumnChoice | ((c: never) => unknown);

/** As `KnownList`, but an argument may also be the function `F`. */
export type KnownListOr<K, S, F> = [K] extends [unknown] ? (KnownChoice<K, S> | F)[] : (K | F)[];

/** A name, a selector, or a list of both. Nothing fits the last member, but with it an error points at the wrong item. */
export type KnownColumns<K, S> =
  | CheckedChoice<K, S>
  | ([K] extends [unknown] ? readonly KnownChoice<K, S>[] : readonly K[])
  | (ColumnSelector & { readonly rule: never });

/** The columns of `S` that `K` chooses. Those that are named keep their types beside a selector that cannot be followed. */
export type Picked<S, K> =
  string extends Chosen<K, S>
    ? [Extract<K, string>] extends [never]
      ? AnyRow
      : Flatten<Selected<S, Extract<K, string>> & AnyRow>
    : Selected<S, Chosen<K, S>>;
