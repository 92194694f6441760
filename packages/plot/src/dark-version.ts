import { partsOf, Plot } from "./plot.ts";

/** A plot as a dark page should show it; undefined if it has a theme or a background of its own. */
export function darkVersion(plot: Plot): Plot | undefined {
  const { source, hasRawRows, spec } = partsOf(plot);
  const background = spec.background ?? (spec.config as { background?: unknown }).background;
  if (source.theme !== undefined || background !== "white") return undefined;
  // Its warnings were given when it was made.
  return new Plot({ source: { ...source, theme: "dark" }, options: { onWarning() {} }, hasRawRows });
}
