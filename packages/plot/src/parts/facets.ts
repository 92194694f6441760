import { checkChoice } from "@ogive/numeric/internal";
import { LONGEST_SORT } from "../spec/encoding.ts";
import { isPlain, type Json, mapValues } from "../spec/json.ts";
import type { ChartOptions } from "./options.ts";

/** The axes on which each panel has its own scale. */
export function freeAxes({ facet, facetScales = "fixed" }: ChartOptions): ("x" | "y")[] {
  const choice = checkChoice(facetScales, ["fixed", "free", "free-x", "free-y"], "facetScales");
  if (choice === "fixed") return [];
  if (facet === undefined) throw new TypeError("facetScales needs facet, the column that makes the panels.");
  return (["x", "y"] as const).filter((axis) => choice === "free" || choice === `free-${axis}`);
}

/** A layer in which a free axis has only the categories of its own panel, in the same order. */
export function withOwnLevels(view: Json, axes: readonly string[]): Json {
  const encoding = mapValues(view.encoding as Json, (def, channel) => {
    if (!axes.includes(channel) || !isPlain(def) || !isPlain(def.scale)) return def;
    const { domain, ...scale } = def.scale;
    const isListed = /nominal|ordinal/.test(String(def.type)) && Array.isArray(domain);
    return isListed && domain.length <= LONGEST_SORT ? { ...def, scale, sort: domain } : def;
  });
  return { ...view, encoding };
}
