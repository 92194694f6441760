/** Whether a selector of type `S` drops its axis. An absent selector (`undefined`) keeps it. */
export type Drops<S> = S extends number | string | { readonly drops: true } ? true : false;

/**
 * The names that a selector of type `S` picks from `Names`, as a union. A selector that is absent or `all` gives
 * `Names`. One whose choice is known only at run time (a position, a range, a mask) gives `string`.
 */
export type SelectedNames<S, Names> = S extends undefined | { readonly kind: "all" }
  ? Names
  : S extends string
    ? S
    : S extends readonly (infer Item)[]
      ? SelectedNames<Item, Names>
      : S extends { readonly kind: "nodrop"; readonly index: infer Index }
        ? SelectedNames<Index, Names>
        : S extends { readonly kind: "except"; readonly excluded: infer Excluded }
          ? string extends SelectedNames<Excluded, Names>
            ? string
            : Exclude<Names, SelectedNames<Excluded, Names>>
          : string;

/** The type of the selector for axis `N` in the tuple `Selectors`, or `undefined` if there is none. */
export type SelectorAt<Selectors, N extends number> = `${N}` extends keyof Selectors ? Selectors[`${N}`] : undefined;
