import { checkChoice } from "@ogive/numeric/internal";
import { SLOPE_STYLE } from "../finish/slopes.ts";
import { allViews, isPlain, type Json, listOf, mapValues } from "../spec/json.ts";
import { ACCENT, PALETTE } from "../spec/theme.ts";
import { timeLabels } from "../spec/time-labels.ts";

/** The styles by which a mark tells `layer` that it only accompanies another plot. */
export const BAND_STYLE = "band";
export const RULE_STYLE = "reference";
/** Its y axis is better named by another plot. */
export const UNTITLED_STYLE = "untitled";

type Leading = Record<string, Json | undefined>;

function marksOf(view: Json): Json[] {
  const marks = allViews(view).flatMap(({ mark }) => listOf(mark));
  return marks.map((mark) => (isPlain(mark) ? mark : { type: mark }));
}

function isStyled(view: Json, ...styles: string[]): boolean {
  return marksOf(view).every(({ style }) => listOf<string>(style).some((name) => styles.includes(name)));
}

/** Whether a view is only reference lines, which have no rows, no size and no axes of their own. */
export function isRule(view: Json): boolean {
  return isStyled(view, RULE_STYLE, SLOPE_STYLE);
}

function firstOn(view: Json, axis: string): Json | undefined {
  const defs = allViews(view).map(({ encoding }) => (isPlain(encoding) ? encoding[axis] : undefined));
  return defs.filter(isPlain).find((def) => "field" in def);
}

/** A rule's place on an axis of categories, which may be named by numbers or times. */
function atCategory({ datum, type }: Json, lead: Json, axis: string): Json {
  const level = type === "temporal" ? timeLabels([datum as number])[0]! : String(datum);
  const { domain } = (lead.scale ?? {}) as Json;
  if (!Array.isArray(domain)) return { datum, type: lead.type, bandPosition: 0.5 };
  return { datum: checkChoice(level, domain as string[], `A rule's ${axis}`), type: lead.type, bandPosition: 0.5 };
}

/** A layer gives way to the leading one on the axes that they share, and takes `color` unless it has its own. */
function overlaid(view: Json, leading: Leading, color: string | undefined, leads: boolean): Json {
  const encoding = mapValues((view.encoding ?? {}) as Json, (def, axis) => {
    const lead = leading[axis];
    if (!lead || !isPlain(def)) return def;
    const isDiscrete = /nominal|ordinal/.test(String(lead.type));
    if ("datum" in def && isRule(view)) {
      if (isDiscrete) return atCategory(def, lead, axis);
      if (def.type === lead.type) return def;
      const kind =
        lead.type === "temporal" ? "times, so a rule on it needs a Date" : "numbers, so a rule on it needs one";
      throw new TypeError(`The ${axis} axis shows ${kind}.`);
    }
    if (!("field" in def)) return def;
    const unstated = (part: "scale" | "axis"): unknown => {
      const [own, first] = [def[part], (lead[part] ?? {}) as Json];
      if (leads || !isPlain(own)) return own;
      const isUnion = (key: string): boolean => key === "domain" && /nominal|ordinal/.test(String(def.type));
      return mapValues(own, (value, key) => (key in first && !isUnion(key) ? undefined : value));
    };
    return {
      ...def,
      title: lead.title === undefined ? lead.field : lead.title,
      scale: unstated("scale"),
      axis: unstated("axis"),
    };
  });
  const own = isPlain(view.mark) ? view.mark : { type: view.mark };
  return {
    ...view,
    encoding: view.encoding && encoding,
    mark:
      color === undefined
        ? view.mark
        : view.mark && { ...own, color: own.color ?? (own.type === "text" ? undefined : color) },
    layer: view.layer && listOf<Json>(view.layer).map((child) => overlaid(child, leading, color, leads)),
  };
}

/** Each plot's colour, where undefined is the first. A band has that of the plot which it is drawn for. */
function colorsOf(views: readonly Json[]): (string | undefined)[] {
  const colors = [...new Set([ACCENT, ...PALETTE.slice(2)])];
  const main = views.filter((view) => !isRule(view) && !isStyled(view, BAND_STYLE));
  return views.map((view, i) => {
    const owner = views.slice(i).find((later) => main.includes(later)) ?? main.at(-1);
    const place = owner ? main.indexOf(owner) : i;
    const given = owner && owner !== view && (marksOf(owner)[0]!.color as string | undefined);
    return given || (place === 0 ? undefined : colors[(place - 1) % colors.length]);
  });
}

/** Views made ready to share their axes. `finished` are the same views with their channels completed. */
export function overlay(views: readonly Json[], finished: readonly Json[], sharesY: boolean): Json[] {
  const first = Math.max(
    0,
    views.findIndex((view) => !isRule(view)),
  );
  const [x, y] = ["x", "y"].map((axis) => firstOn(finished[first]!, axis));
  const named = finished
    .filter((view) => !isStyled(view, UNTITLED_STYLE))
    .map((view) => firstOn(view, "y"))
    .find(Boolean);
  const title = named && (named.title === undefined ? named.field : named.title);
  const leading = { x, y: sharesY ? y && (named ? { ...y, title } : y) : undefined };
  const colors = colorsOf(views);
  const keepsItsOwn = !isStyled(views[first]!, BAND_STYLE);
  return views.map((view, i) => (i === first && keepsItsOwn ? view : overlaid(view, leading, colors[i], i === first)));
}
