export type { Container, Drops, Selected, SelectedNames, SelectorAt } from "./protocol/result-types.ts";
export type { Axis, Selectable, Selection, SelectionTypes } from "./protocol/selectable.ts";
export type { Position, Selector, SelectorObject } from "./protocol/selector.ts";
export { sample, type SampleOptions, splitSample } from "./sampling/sample.ts";
export type { SampleSize } from "./sampling/sample-size.ts";
export { ref, select, setSelection } from "./selecting/select.ts";
export { mask, which } from "./selecting/which.ts";
export { all, except, including, nodrop, range } from "./selectors/built-in.ts";
