import { type Json, listOf, mapExpressions, rewrite } from "../spec/json.ts";
import { type Panel, partOf } from "./panels.ts";

/** The style of a line that is placed by reading the panel's scales, which it calls `'x'` and `'y'`. */
export const SLOPE_STYLE = "slope";

/** Ties each sloping rule to its panel's scales. Vega-Lite names those after their view, so the view gets a name. */
export function tieSlopes(panel: Panel, index: number): void {
  const slopes = panel.marks.filter((view) => partOf(view, "mark").style === SLOPE_STYLE);
  if (slopes.length === 0) return;
  const { view, facet } = panel;
  const names: Record<string, string> = {};
  for (const axis of ["x", "y"]) {
    const uses = panel.uses(axis);
    if (uses.some(({ def }) => def.type !== "quantitative") || partOf(partOf(view, "resolve"), "scale")[axis])
      throw new TypeError(`A rule with a slope needs one ${axis} axis of numbers.`);
    if (uses.length === 0) view.layer = [...listOf(view.layer), ...[0, 1].map((datum) => unseen(axis, datum))];
    const owner = facet && !panel.isFree(axis) ? facet : view;
    owner.name ??= `${owner === view ? "panel" : "panels"}${index}`;
    names[axis] = `'${String(owner.name).replace(/\W/g, "_")}_${axis}'`;
  }
  const renamed = (code: string): string => code.replace(/'([xy])'/g, (_, axis: string) => names[axis]!);
  for (const slope of slopes) slope.encoding = rewrite(slope.encoding, (node) => mapExpressions(node, renamed));
}

/** A mark that only makes an axis reach a value. */
function unseen(axis: string, datum: number): Json {
  const mark = { type: "point", opacity: 0, tooltip: null, aria: false };
  return { data: { values: [{}] }, mark, encoding: { [axis]: { datum, type: "quantitative" } } };
}
