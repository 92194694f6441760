import type { Strided } from "@ogive/aops";
import type { ColumnLike, NumberArray } from "@ogive/aops/internal";
import type { UncheckedColumn } from "@ogive/numeric/internal";
import type { Axis } from "./selectable.ts";

/** A selector that works out its meaning from the axis that it is used on. Implement this to add your own. */
export interface SelectorObject<Meaning = Selector> {
  /** Any other selector. The result is checked like any other, and an index or a name drops the axis. */
  resolve(axis: Axis): Meaning;
}

/** One position: an index (negative counts from the end), a name, or a selector that comes to one. */
export type Position = number | string | SelectorObject<number | string>;

/** One flag for each position. A missing flag counts as false. */
export type Mask = readonly (boolean | null | undefined)[];

/** What to take along one axis. */
export type Selector =
  | number
  | string
  | { resolve(axis: Axis): Selector }
  | Mask
  | NumberArray
  | Strided<number | string | boolean | null>
  | ColumnLike<number | string | boolean | null>
  | UncheckedColumn
  | readonly Selector[];
