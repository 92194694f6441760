import { describeSpec } from "../spec/describe.ts";
import { childViews, allViews, isPlain, type Json, merge, rewrite } from "../spec/json.ts";
import { configOf, themeNamed } from "../spec/theme.ts";
import { chooseColors } from "./colors.ts";
import { wrapLabels } from "./labels.ts";
import { panelsOf } from "./panels.ts";
import { recolor, recolorSurroundings } from "./recolor.ts";
import { tieSlopes } from "./slopes.ts";
import { chooseTicks } from "./ticks.ts";

/**
 * The last step from a resolved specification to the one that is drawn. It does what needs a whole panel, with all its
 * layers and its final size, and applies `theme`, which is not Vega-Lite's.
 */
export function finish(resolved: Json): Json {
  const { config: given, theme: name, ...spec } = rewrite(resolved, (node) => node) as Json;
  const [config, theme] = [isPlain(given) ? given : {}, themeNamed(name)];
  const { row, column, facet } = isPlain(spec.encoding) ? spec.encoding : ({} as Json);
  const isSingleView = ("mark" in spec || "layer" in spec) && !(row ?? column ?? facet);
  const inner = isSingleView ? [] : childViews(spec).flatMap(allViews);
  if (inner.some(({ width }) => width === "container"))
    throw new TypeError('width: "container" is for a plot of one panel. Give each panel a width in pixels.');
  panelsOf(spec).forEach((panel, index) => {
    tieSlopes(panel, index);
    chooseColors(panel, theme, config);
    chooseTicks(panel);
    wrapLabels(panel);
    recolor(panel, theme);
  });
  recolorSurroundings(spec, config, theme);
  return {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    description: describeSpec(spec),
    ...spec,
    config: merge(configOf(theme, isSingleView), config),
  };
}
