import type { NdArray, Strided } from "@ogive/aops";
import type { Leaf, NumberArray } from "@ogive/aops/internal";
import type { Selectable, SelectionTypes } from "./selectable.ts";

type TypedArray = NumberArray | BigInt64Array | BigUint64Array;

/** Anything that can be selected from. */
export type Container = readonly unknown[] | TypedArray | Strided<unknown> | Selectable;

/** Whether a selector of type `S` drops its axis. An absent selector (`undefined`) keeps it. */
export type Drops<S> = S extends number | string
  ? true
  : S extends { resolve(axis: never): infer Meaning }
    ? Meaning extends number | string
      ? true
      : false
    : false;

/**
 * The names that a selector of type `S` picks from `Names`, as a union. A selector that is absent or `all` gives
 * `Names`. One whose choice is known only at run time (a position, a range, a mask) gives `string`.
 */
export type SelectedNames<S, Names, Depth extends unknown[] = []> = Depth["length"] extends 5
  ? string
  : S extends undefined | { readonly kind: "all" }
    ? Names
    : S extends string
      ? S
      : S extends readonly (infer Item)[]
        ? SelectedNames<Item, Names, [...Depth, 0]>
        : S extends { readonly kind: "nodrop"; readonly index: infer Index }
          ? SelectedNames<Index, Names, [...Depth, 0]>
          : S extends { readonly kind: "except"; readonly excluded: infer Excluded }
            ? string extends SelectedNames<Excluded, Names, [...Depth, 0]>
              ? string
              : Exclude<Names, SelectedNames<Excluded, Names, [...Depth, 0]>>
            : string;

/** The type of the selector for axis `N` in the tuple `Selectors`, or `undefined` if there is none. */
export type SelectorAt<Selectors, N extends number> = `${N}` extends keyof Selectors ? Selectors[`${N}`] : undefined;

type If<Condition, Then, Else> = Condition extends true ? Then : Else;

/** Whether every selector drops its axis. */
type AllDrop<S> = S extends readonly [infer First, ...infer Rest]
  ? If<Drops<First>, Rest extends [] ? true : AllDrop<Rest>, false>
  : S extends readonly []
    ? false
    : S extends readonly (infer Each)[]
      ? Drops<Each>
      : never;

type FromList<X, S> = S extends readonly []
  ? X extends readonly (infer Item)[]
    ? Item[]
    : X
  : S extends readonly [infer First, ...infer Rest]
    ? X extends TypedArray
      ? If<Drops<First>, Leaf<X>, X>
      : X extends readonly (infer Item)[]
        ? If<Drops<First>, FromList<Item, Rest>, FromList<Item, Rest>[]>
        : unknown
    : unknown;

type FromSelectable<X, S extends readonly unknown[]> = X extends {
  readonly selectionTypes?: infer Types extends SelectionTypes;
}
  ? SelectionTypes extends Types
    ? Undeclared<X, S>
    : (Types & { readonly selectors: S })["result"]
  : Undeclared<X, S>;

type Undeclared<X, S extends readonly unknown[]> = true extends Drops<S[number]> ? unknown : X;

/** The result of `select` on an `X` with selectors of the types `S`. */
export type Selected<X, S extends readonly unknown[]> = X extends Selectable
  ? FromSelectable<X, S>
  : X extends Strided<infer T>
    ? If<AllDrop<S>, T, NdArray<T>>
    : FromList<X, S>;

/** A container of the same kind as `X`, with any number of items. */
export type SameKind<X> = X extends Selectable ? X : Selected<X, []>;

/** What `which` and `mask` hand to a predicate: an element of an ndarray, or else what iterating gives. */
export type ItemOf<X> = X extends Strided<infer T> ? T : X extends Iterable<infer Item> ? Item : Selected<X, [number]>;
