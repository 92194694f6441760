/** One direction along which something can be selected. */
export interface Axis {
  readonly length: number;
  /** One name for each position, if the axis can be selected by name. */
  readonly names?: readonly string[];
  /** What messages call one position, such as `"row"` or `"column"`. */
  readonly noun?: string;
}

/** What a selector came to on one axis. */
export interface Selection {
  /** The chosen positions, in order, all within bounds. They may repeat. */
  readonly indices: Int32Array;
  /** Whether the axis is left out of the result. If so, there is exactly one index. */
  readonly drop: boolean;
  /** Whether this is every position in order. Check it first to avoid the work of listing `indices`. */
  readonly whole: boolean;
}

/**
 * A function on types, from the selectors of a call to its result. Extend it, and write `result` in terms of
 * `this["selectors"]`, which is the tuple of the selectors' types.
 */
export interface SelectionTypes {
  readonly selectors: readonly unknown[];
  readonly result: unknown;
}

/** What a class implements so that `select`, `ref`, `sample` and `splitSample` take it. */
export interface Selectable {
  /** The axes, outermost first. `sample` draws along the first. */
  selectionAxes(): readonly Axis[];
  /** The selected part, given one selection for each axis. When no axis is dropped it is of the same kind as this. */
  takeSelection(selections: readonly Selection[]): unknown;
  /** Overwrites the selected part, for `setSelection`. Immutable objects leave it out. */
  putSelection?(selections: readonly Selection[], value: unknown): void;
  /**
   * For the compiler alone (`declare readonly selectionTypes?: MyTypes`): the result type of `select`. Without it the
   * result has the object's own type when no axis is dropped, and is `unknown` otherwise.
   */
  readonly selectionTypes?: SelectionTypes;
}
