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

/** A browser takes a finger's drag for scrolling. For a drag along one axis, this `touch-action` leaves it only the other. */
export function touchAction(directions: string): string {
  return { x: "pan-y pinch-zoom", y: "pan-x pinch-zoom" }[directions] ?? "";
}

/**
 * Where a drag goes both ways, it is kept from scrolling only if it starts on one of these, so that the page can still be
 * scrolled from the axes. That takes a listener, since browsers ignore `touch-action` on the parts of an SVG.
 */
export const PANELS = "canvas, .role-mark *, :is(.role-frame, .role-scope) > g > .background";

export function holdDrag(event: TouchEvent): void {
  if (event.cancelable && event.touches.length === 1 && (event.target as Element).matches(PANELS))
    event.preventDefault();
}
