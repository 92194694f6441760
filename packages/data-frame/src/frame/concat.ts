import type { Adjoined, Stacked } from "../types/join-rows.ts";
import { adjoinTables, stackTables } from "../verbs/concat.ts";
import { frameOf, type DataFrame } from "./data-frame.ts";
import { tableOf, type FrameView } from "./frame-view.ts";

type RowsOf<F> = F extends readonly (infer Frame)[] ? RowsOf<Frame> : F extends FrameView<infer S> ? S : never;
type Frames = readonly (FrameView<unknown> | readonly FrameView<unknown>[])[];

/**
 * Frames one under another, with their columns matched by name. A column that a frame lacks is missing there. It takes
 * frames, or arrays of them.
 *
 * @example
 * concatRows(dataFrame({ a: [1] }), dataFrame({ a: [2.5], b: ["x"] })); // => { a: [1, 2.5], b: [null, "x"] }
 */
export function concatRows<F extends Frames>(...frames: F): DataFrame<Stacked<RowsOf<F>>> {
  return frameOf(stackTables(frames.flat().map(tableOf)));
}

/**
 * Equally long frames side by side. A repeated name is an error.
 *
 * @example
 * concatColumns(dataFrame({ a: [1] }), dataFrame({ b: ["x"] })).names; // => ["a", "b"]
 */
export function concatColumns<F extends Frames>(...frames: F): DataFrame<Adjoined<RowsOf<F>>> {
  return frameOf(adjoinTables(frames.flat().map(tableOf)));
}
