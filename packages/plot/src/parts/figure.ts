import { checkInteger, checkNumber, checkString } from "@ogive/numeric/internal";
import { Plot } from "../plot.ts";
import { copy, isPlain, type Json, mapValues, merge } from "../spec/json.ts";
import { HEIGHT, WIDTH } from "../spec/theme.ts";
import { styleAxis } from "./axes.ts";
import { checkColor } from "./check-color.ts";
import { freeAxes, withOwnLevels } from "./facets.ts";
import { labelRoom } from "./label-room.ts";
import { colorRange, placeLegend } from "./legends.ts";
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

/** The size of the area inside the axes. One that follows its container is laid out at the size that suits it. */
export function panelSize(options: ChartOptions, suited: Figure["size"] = {}): { width: number; height: number } {
  const [width, height] = options.facet === undefined ? [WIDTH, HEIGHT] : [240, 190];
  const given = options.width === "container" ? undefined : options.width;
  return {
    width: checkNumber(given ?? suited.width ?? width, "width", SIDE),
    height: checkNumber(options.height ?? suited.height ?? height, "height", SIDE),
  };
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
  const layers = figure.layers.filter((layer) => !!layer).filter(({ rows }) => rows.length > 0);
  if (layers.length === 0) throw new RangeError("There is nothing to draw: no group has enough values.");
  const [suited, room] = [panelSize({ facet: options.facet }, figure.size), labelRoom(layers)];
  const pixels = panelSize(options, {
    width: Math.max(suited.width, room.width),
    height: Math.max(suited.height, room.height),
  });
  const size = { ...pixels, ...(options.width === "container" && { width: options.width }) };
  const free = freeAxes(options);
  const formats = Object.fromEntries(["x", "y", "color"].map((name) => [name, numberFormat(name, layers)]));
  const views = layers.map((layer, i) =>
    withOwnLevels(styleLayer(layer, options, pixels.width, formats, i === 0), free),
  );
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
    resolve: free.length > 0 ? { scale: Object.fromEntries(free.map((axis) => [axis, "independent"])) } : undefined,
  };
}

export function plotOf(source: Json, { onWarning, theme }: FigureOptions, hasRawRows = false): Plot {
  return new Plot({ source: copy(merge(source, { theme })) as Json, options: { onWarning }, hasRawRows });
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
