import { isPlain, type Json, listOf } from "../spec/json.ts";
import { isRule } from "./overlay.ts";

/** The rows of a view that has one panel for each level of a field, as the one-line charts write it. */
function rowsOf({ data, facet, transform }: Json): Json[] | undefined {
  const isSimple = isPlain(facet) && "field" in facet && !transform && isPlain(data) && Array.isArray(data.values);
  return isSimple ? (data.values as Json[]) : undefined;
}

/**
 * Layers of views that are faceted by the same column, and of rules, as one faceted view. A facet splits only its own
 * table, so the layers share one and each picks out its rows.
 */
export function layeredFacets(views: readonly Json[], layered: (panels: Json[]) => Json): Json {
  const faceted = views.filter((view) => !isRule(view));
  const facets = faceted.map(({ facet }) => (facet ?? {}) as Json);
  if (!faceted.every(rowsOf) || facets.some(({ field }) => field !== facets[0]!.field))
    throw new TypeError(
      "layer takes plots of one panel, or plots that all have the same facet, and no row, column or grid.",
    );
  let key = "plot";
  while (faceted.some((view) => rowsOf(view)!.some((row) => key in row))) key += "_";
  const values = faceted.flatMap((view, i) => rowsOf(view)!.map((row) => ({ ...row, [key]: i })));
  const panels = views.map((view) => {
    if (isRule(view)) return view;
    const panel = view.spec as Json;
    const filter = { field: key, equal: faceted.indexOf(view) };
    return { ...panel, transform: [{ filter }, ...listOf(panel.transform)] };
  });
  const sort = [...new Set(facets.flatMap((facet) => listOf(facet.sort)))];
  const facet = facets.every((def) => Array.isArray(def.sort)) ? { ...facets[0], sort } : facets[0];
  const { columns, resolve } = faceted[0]!;
  return { data: { values }, facet, columns, resolve, spec: layered(panels) };
}
