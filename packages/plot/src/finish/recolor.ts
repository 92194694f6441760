import { allViews, isPlain, type Json } from "../spec/json.ts";
import type { Theme } from "../spec/theme.ts";
import { fillIn, isDiscrete, levelsOf, type Panel, partOf } from "./panels.ts";

const DASHES = [[1, 0], [7, 4], [2, 3], [9, 3, 2, 3], [13, 5], [5, 2, 2, 2, 2, 2]]; // prettier-ignore
const SHAPES = 8;

/** Greys alone are hard to tell apart, so lines also differ in their dashes and points in their shapes. */
function addPatterns(panel: Panel): void {
  const levels = levelsOf(panel.uses("color").filter(({ def }) => isDiscrete(def)));
  const isTaken = { strokeDash: panel.uses("strokeDash").length > 0, shape: panel.uses("shape").length > 0 };
  const colored = panel.marks
    .filter((view) => isPlain(partOf(view, "encoding").color))
    .map((view) => partOf(view, "mark"));
  const isShaped = (mark: Json): boolean => mark.type === "point" && !mark.shape;
  // One key cannot show both a dash and a shape, so lines give way only to points that are drawn first.
  const hasDashes = colored.some(({ type, strokeDash }) => type === "line" && !strokeDash);
  const isLines = hasDashes && !isShaped(colored[0]!) && !isTaken.shape;
  // A dash shows in a legend only if its line is long.
  const key = isLines ? { symbolType: "stroke", symbolSize: 700 } : { symbolStrokeWidth: 0 };
  if (isLines || (hasDashes && colored.some((mark) => isShaped(mark) && mark.filled)))
    for (const { def } of panel.uses("color")) fillIn(def, "legend", key);
  for (const view of panel.marks) {
    const [mark, encoding] = [partOf(view, "mark"), partOf(view, "encoding")];
    const { color } = encoding;
    if (!isPlain(color) || !isDiscrete(color) || !color.field) continue;
    const { domain } = partOf(color, "scale");
    const same = { ...color, type: "nominal" };
    if (mark.type === "line" && !mark.strokeDash && !isTaken.strokeDash)
      encoding.strokeDash = { ...same, scale: { ...(domain ? { domain } : {}), range: DASHES } };
    if (isShaped(mark) && !isLines && !isTaken.shape && levels.length <= SHAPES)
      encoding.shape = { ...same, scale: domain ? { domain } : {} };
  }
}

function swapColors(part: Json, keys: readonly string[], { swaps }: Theme): void {
  for (const key of keys) {
    const value = part[key];
    // White text is written on a dark mark, and not on the paper.
    if (typeof value !== "string" || (key === "color" && value === "white")) continue;
    if (Object.hasOwn(swaps, value)) part[key] = swaps[value];
  }
}

/** Gives a theme's colours to what lies around the panels: the notes above them, and their borders. */
export function recolorSurroundings(spec: Json, config: Json, theme: Theme): void {
  for (const view of allViews(spec)) swapColors(partOf(view, "title"), ["color"], theme);
  swapColors(partOf(config, "view"), ["stroke"], theme);
}

/** Puts a theme's own colours in place of those that the charts draw with. */
export function recolor(panel: Panel, theme: Theme): void {
  const swap = (part: Json, keys: readonly string[]): void => swapColors(part, keys, theme);
  for (const view of panel.marks) swap(partOf(view, "mark"), ["color", "stroke", "fill"]);
  for (const { def } of ["x", "y", "color", "size", "shape"].flatMap((channel) => panel.uses(channel))) {
    swap(partOf(def, "axis"), ["titleColor", "labelColor"]);
    swap(partOf(def, "legend"), ["fillColor"]);
    swap(partOf(def, "scale"), ["scheme"]);
  }
  if (theme.palette === undefined) addPatterns(panel);
}
