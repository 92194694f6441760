import { checkChoice, quoted, warn } from "@ogive/numeric/internal";
import { isPlain, type Json, merge } from "../spec/json.ts";
import { isReserved } from "../spec/names.ts";
import { MUTED, PALETTE } from "../spec/theme.ts";
import { checkColor } from "./check-color.ts";
import type { FigureOptions } from "./options.ts";

const LEGEND_PLACES = ["right", "left", "top", "bottom", "top-left", "top-right", "bottom-left", "bottom-right"];

/** The scale that the options give to a colour, if any. */
export function colorRange(def: Json, { colors, onWarning }: FigureOptions): Json {
  const levels = (def.scale as { domain?: string[] } | undefined)?.domain;
  const discrete = def.type === "nominal" || def.type === "ordinal";
  if (colors === undefined) {
    if (def.type !== "nominal" || !levels || levels.length <= PALETTE.length) return {};
    const problem = `${quoted(String(def.title))} has ${levels.length} levels, so their colours are hard to tell apart.`;
    if (def.legend !== null) warn({ onWarning }, "many-colors", problem);
    return { scale: { scheme: "turbo" } };
  }
  if (Array.isArray(colors) && discrete && levels && colors.length > 1 && colors.length < levels.length) {
    const problem = `colors has ${colors.length} colours, but ${quoted(String(def.title))} has ${levels.length} levels`;
    throw new RangeError(`${problem}. Give one for each.`);
  }
  if (!isPlain(colors)) {
    const range = Array.isArray(colors) ? colors : discrete ? [colors] : ["white", colors];
    return { scale: { range: range.map(checkColor), scheme: undefined } };
  }
  if (!discrete || !levels) throw new TypeError("colors names levels, but the colour shows a gradient. Pass a list.");
  const names = levels.map((level) => (isReserved(level.trimEnd()) ? level.trimEnd() : level));
  for (const name of Object.keys(colors)) checkChoice(name, names, "A level in colors");
  return { scale: { range: names.map((name) => (Object.hasOwn(colors, name) ? checkColor(colors[name]) : MUTED)) } };
}

export function placeLegend(def: Json, { legend = true }: FigureOptions): Json {
  const place = checkChoice(legend, [true, false, ...LEGEND_PLACES], "legend");
  if (place === true || def.legend === null) return def;
  const inside = place && place.includes("-") && { fillColor: "white", padding: 6, offset: 8 };
  return merge(def, { legend: place ? { orient: place, ...inside } : null });
}
