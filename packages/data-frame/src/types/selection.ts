import type { Drops, SelectedNames, SelectionTypes, SelectorAt } from "@ogive/select";
import type { Column } from "../column/column.ts";
import type { DataFrame } from "../frame/data-frame.ts";
import type { Name, ValueAt } from "./row.ts";
import type { Selected } from "./verb-rows.ts";

/** What `select` gives for a column of `T`. */
export interface ColumnSelection<out T> extends SelectionTypes {
  readonly result: Drops<SelectorAt<this["selectors"], 0>> extends true ? T : Column<T>;
}

type Part<S, DropsRow, DropsColumn, K extends string> = DropsColumn extends true
  ? DropsRow extends true
    ? ValueAt<S, K>
    : Column<ValueAt<S, K>>
  : DropsRow extends true
    ? Selected<S, K>
    : DataFrame<Selected<S, K>>;

/** What `select` gives for a frame with rows `S`. */
export interface FrameSelection<S> extends SelectionTypes {
  readonly result: Part<
    S,
    Drops<SelectorAt<this["selectors"], 0>>,
    Drops<SelectorAt<this["selectors"], 1>>,
    SelectedNames<SelectorAt<this["selectors"], 1>, Name<S>> & string
  >;
}
