/** What an array shows beside its elements. Views of it and arrays computed from it have none. */
export interface Labelling {
  /** For each axis, the name of each position. */
  readonly names: readonly (readonly string[] | undefined)[];
  readonly notes: readonly string[];
}

const labellings = /* @__PURE__ */ new WeakMap<object, Labelling>();

export function labellingOf(array: object): Labelling {
  return labellings.get(array) ?? { names: [], notes: [] };
}

/** The same array, which now prints with these names along its axes, and these notes below. */
export function withNames<A extends object>(array: A, names: Labelling["names"], notes: readonly string[] = []): A {
  labellings.set(array, { names, notes });
  return array;
}
