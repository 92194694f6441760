export type { Drops, SelectedNames, SelectorAt } from "./protocol/result-types.ts";
export type { Axis, Selectable, Selection, SelectionTypes } from "./protocol/selectable.ts";
