import { allViews, isPlain, type Json, listOf } from "../spec/json.ts";

/** The directions in which a drag on the plot selects or pans: `"x"`, `"y"`, `"xy"`, or none. */
export function dragDirections(spec: Json): string {
  const selections = allViews(spec).flatMap(({ params }) => listOf<Json>(params).map(({ select }) => select));
  const dragged = selections.flatMap((select) => {
    const { type, encodings = ["x", "y"] } = isPlain(select) ? select : ({ type: select } as Json);
    return type === "interval" ? listOf(encodings) : [];
  });
  return ["x", "y"].filter((axis) => dragged.includes(axis)).join("");
}

/** Chromium heeds the shape that is touched, and not the group around it. */
const PANELS = ":is(canvas, .role-mark *, :is(.role-frame, .role-scope) > g > .background)";

/**
 * A browser takes a finger's drag for scrolling unless told otherwise. This leaves it the directions that an element's
 * `data-drag` does not name, and all of them outside the panels.
 */
export const TOUCH_STYLE: string = [
  `[data-drag="x"] ${PANELS} { touch-action: pan-y pinch-zoom; }`,
  `[data-drag="y"] ${PANELS} { touch-action: pan-x pinch-zoom; }`,
  `[data-drag="xy"] ${PANELS} { touch-action: pinch-zoom; }`,
].join(" ");
