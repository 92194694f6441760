import { checkChoice, checkInteger, checkNumber, checkString, quoted, showValue, warn } from "@ogive/numeric/internal";
import { Plot } from "../plot.ts";
import { copy, isPlain, type Json, mapValues, merge } from "../spec/json.ts";
import { isReserved } from "../spec/names.ts";
import { HEIGHT, MUTED, PALETTE, WIDTH } from "../spec/theme.ts";
import { labelAngle } from "./channels.ts";
import { checkColor } from "./check-color.ts";
import { numberFormat } from "./number-format.ts";
import type { AxesOptions, ChartOptions, FigureOptions } from "./options.ts";
import type { Factor } from "./variables.ts";

/** One kind of mark, and the rows that it draws. */
export interface Layer {
  readonly rows: readonly Json[];
  readonly mark: Json;
  readonly encoding: Json;
}

/** What a chart has worked out, before the options that all charts share are applied. */
export interface Figure {
  readonly description: string;
  readonly layers: readonly (Layer | false | undefined)[];
  readonly facet?: Factor | undefined;
  readonly note?: string | undefined;
  /** The size that suits it, where the usual one does not. */
  readonly size?: { width?: number; height?: number };
}

const SIDE = { above: 0, max: 100_000 };
const LEGEND_PLACES = ["right", "left", "top", "bottom", "top-left", "top-right", "bottom-left", "bottom-right"];

/** The size of the area inside the axes. */
export function panelSize(options: ChartOptions, suited: Figure["size"] = {}): { width: number; height: number } {
  const [width, height] = options.facet === undefined ? [WIDTH, HEIGHT] : [240, 190];
  return {
    width: checkNumber(options.width ?? suited.width ?? width, "width", SIDE),
    height: checkNumber(options.height ?? suited.height ?? height, "height", SIDE),
  };
}

/** The checked ends of an axis, as numbers. */
export function limitsOf(options: AxesOptions, axis: "x" | "y"): [number, number] | undefined {
  const [name, limits] = [`${axis}Limits`, options[`${axis}Limits`]];
  if (limits === undefined) return undefined;
  if (!Array.isArray(limits) || limits.length !== 2 || +limits[0] === +limits[1])
    throw new TypeError(`${name} must be two different numbers or dates, not ${showValue(limits)}.`);
  const rule = options[`${axis}Scale`] === "log" ? { above: 0 } : {};
  return limits.map((end) => checkNumber(end instanceof Date ? end.getTime() : end, name, rule)) as [number, number];
}

function styleAxis(def: Json, axis: "x" | "y", options: AxesOptions, width: number): Json {
  const type = checkChoice(options[`${axis}Scale`] ?? "linear", ["linear", "log", "sqrt"], `${axis}Scale`);
  const limits = limitsOf(options, axis);
  const label = options[`${axis}Label`];
  const styled = merge(def, { title: label == null ? label : checkString(label, `${axis}Label`) });
  const { zero, ...scale } = (def.scale ?? {}) as Json;
  if (def.type === "nominal" || def.type === "ordinal") {
    if (limits || type !== "linear")
      throw new TypeError(`The ${axis} axis shows categories, so it takes no scale or limits.`);
    const slants = axis === "x" && Array.isArray(scale.domain) && def.axis !== null;
    return slants ? merge({ axis: labelAngle(scale.domain as unknown[], width) }, styled) : styled;
  }
  if (type !== "linear" && def.type === "temporal")
    throw new TypeError(`The ${axis} axis shows times, so it must be linear.`);
  styled.scale = {
    ...scale,
    ...(type !== "linear" && { type }),
    ...(type !== "log" && def.type !== "temporal" && { zero }),
    ...(limits && { domain: limits, nice: false, padding: 0, zero: undefined }),
  };
  const ticks = { tickCount: axis === "x" ? Math.max(3, Math.round(width / 70)) : 6 };
  return def.axis === null ? styled : merge({ axis: ticks }, styled);
}

function colorRange(def: Json, { colors, onWarning }: FigureOptions): Json {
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

function placeLegend(def: Json, { legend = true }: FigureOptions): Json {
  const place = checkChoice(legend, [true, false, ...LEGEND_PLACES], "legend");
  if (place === true || def.legend === null) return def;
  const inside = place && place.includes("-") && { fillColor: "white", padding: 6, offset: 8 };
  return merge(def, { legend: place ? { orient: place, ...inside } : null });
}

function withFormat(def: Json, guide: "axis" | "legend", format: unknown): Json {
  return format && def.type === "quantitative" && def[guide] !== null
    ? merge({ [guide]: { format } }, copy(def) as Json)
    : def;
}

/** The colour that `colors` gives to marks that show no column by it. */
export function firstColor({ colors }: FigureOptions): string | undefined {
  const color = Array.isArray(colors) ? colors[0] : typeof colors === "string" ? colors : undefined;
  return color === undefined ? color : checkColor(color);
}

function styleLayer(layer: Layer, options: AxesOptions, width: number, formats: Json, first: boolean): Json {
  const encoding = mapValues(layer.encoding, (given, name) => {
    if (!isPlain(given) || !("field" in given)) return given;
    const def = withFormat(given, name === "color" ? "legend" : "axis", formats[name]);
    if (name === "x" || name === "y") return styleAxis(def, name, options, width);
    if (!["color", "size", "shape"].includes(name)) return def;
    const placed = placeLegend(def, options);
    if (name !== "color") return placed;
    const { scale } = colorRange(placed, first ? options : { ...options, onWarning: () => {} });
    return scale ? { ...placed, scale: { ...(def.scale as Json), ...scale } } : placed;
  });
  const clip = (options.xLimits ?? options.yLimits) && true;
  return { mark: { color: firstColor(options), clip, ...layer.mark }, encoding };
}

/** The title and the description, as properties of a specification. */
export function headingOf(options: FigureOptions, description: string, note?: string): Json {
  const [text, subtitle] = [options.title, options.subtitle].map((line) =>
    line === undefined ? line : checkString(line, "A title"),
  );
  return {
    description: checkString(options.description ?? description, "description"),
    title: subtitle === undefined ? text : { text, subtitle },
    notes: note && [note],
  };
}

/** The view of a figure, without its heading. */
export function viewOf(figure: Figure, options: ChartOptions): Json {
  const size = panelSize(options, figure.size);
  const layers = figure.layers.filter((layer) => !!layer).filter(({ rows }) => rows.length > 0);
  if (layers.length === 0) throw new RangeError("There is nothing to draw: no group has enough values.");
  const formats = Object.fromEntries(["x", "y", "color"].map((name) => [name, numberFormat(name, layers)]));
  const views = layers.map((layer, i) => styleLayer(layer, options, size.width, formats, i === 0));
  const tables = [...new Set(layers.map(({ rows }) => rows))];
  const only = (all: Json[]): Json => (all.length === 1 ? all[0]! : { layer: all });
  const { facet } = figure;
  if (!facet) {
    const own = views.map((view, i) =>
      layers[i]!.rows === tables[0] ? view : { data: { values: layers[i]!.rows }, ...view },
    );
    return { data: { values: tables[0] }, ...size, ...only(own) };
  }
  // A facet splits only its own table, so the layers share one and each picks out its rows.
  const shared = tables.length > 1;
  const values = shared ? tables.flatMap((rows, layer) => rows.map((row) => ({ ...row, layer }))) : tables[0];
  const picked = views.map((view, i) =>
    shared ? { transform: [{ filter: { field: "layer", equal: tables.indexOf(layers[i]!.rows) } }], ...view } : view,
  );
  return {
    data: { values },
    facet: { field: facet.key, type: "nominal", title: facet.title, sort: facet.levels },
    columns: checkInteger(options.facetColumns ?? (facet.levels.length === 4 ? 2 : 3), "facetColumns", { min: 1 }),
    spec: { ...size, ...only(picked) },
  };
}

export function plotOf(source: Json, { onWarning }: FigureOptions, hasRawRows = false): Plot {
  return new Plot({ source: copy(source) as Json, options: { onWarning }, hasRawRows });
}

/** The plot of a figure, with the options that all charts share. */
export function draw(figure: Figure, options: ChartOptions): Plot {
  return plotOf({ ...headingOf(options, figure.description, figure.note), ...viewOf(figure, options) }, options);
}

/** `Box plot of Weight by Species.` */
export function sentence(subject: string, ...groups: ({ title: string } | undefined)[]): string {
  const titles = [...new Set(groups.filter((group) => group !== undefined).map(({ title }) => title))];
  return `${subject}${titles.length > 0 ? ` by ${titles.join(" and ")}` : ""}.`;
}
