import { checkBoolean, checkInteger, checkOptions, quoted, showValue } from "@ogive/numeric/internal";
import { headingOf, plotOf } from "./parts/figure.ts";
import { layeredFacets } from "./parts/layered-facets.ts";
import { isRule, overlay } from "./parts/overlay.ts";
import { partsOf, Plot } from "./plot.ts";
import { allViews, isPlain, type Json, listOf, merge } from "./spec/json.ts";
import type { ThemeName } from "./spec/theme.ts";

/** The options of {@link row} and {@link column}. */
export interface ComposeOptions {
  title?: string;
  subtitle?: string;
  /** What a screen reader says. By default, the descriptions of the parts. */
  description?: string;
  /** One theme for all the parts. By default, the first that any of them has. */
  theme?: ThemeName;
}

/** The options of {@link layer}. */
export interface LayerOptions extends ComposeOptions {
  /** Gives the second of two plots its own y axis, on the right. */
  secondAxis?: boolean;
}

/** The options of {@link grid}. */
export interface GridOptions extends ComposeOptions {
  /** How many plots go in a row. By default the grid is about square. */
  columns?: number;
}

/** Plots, one by one or as a list, and then perhaps options. */
export type PlotsThen<Options> = (Plot | readonly Plot[] | Options | undefined)[];

/** What only the outermost view of a specification may have. */
const TOP_LEVEL = ["$schema", "background", "padding", "autosize", "config", "datasets", "usermeta", "theme"];

/** An offset that was shared would also move the marks of the parts that have none. */
const OWN_OFFSETS: Json = { xOffset: "independent", yOffset: "independent" };

/** Each part keeps the legends that it had alone. */
const OWN_LEGENDS: Json = {
  scale: { color: "independent", size: "independent", shape: "independent", strokeDash: "independent", ...OWN_OFFSETS },
};

function readParts<O>(caller: string, args: unknown[], own: string[]): { plots: Plot[]; options: O & ComposeOptions } {
  const options = isPlain(args.at(-1)) ? args.pop() : {};
  checkOptions(options, ["title", "subtitle", "description", "theme", ...own], caller);
  const plots = args.flat().filter((part) => part !== undefined);
  for (const part of plots) {
    if (part instanceof Plot) continue;
    throw new TypeError(`${caller} takes plots, not ${showValue(part)}.${isPlain(part) ? " Options come last." : ""}`);
  }
  if (plots.length === 0) throw new RangeError(`${caller} needs at least one plot.`);
  return { plots: plots as Plot[], options: options as O & ComposeOptions };
}

/** Lifts out what the parts may no longer hold, and makes a plot of what `arrange` does with the rest. */
function combine(plots: Plot[], options: ComposeOptions, arrange: (views: Json[]) => Json): Plot {
  let top: Json = {};
  const variables = new Map<unknown, Json>();
  const views = plots.map((plot) => {
    const { params, ...source } = partsOf(plot).source;
    for (const [name, rows] of Object.entries(source.datasets ?? {})) {
      const earlier = (top.datasets as Json | undefined)?.[name] ?? rows;
      const same = earlier === rows || (Array.isArray(rows) && JSON.stringify(earlier) === JSON.stringify(rows));
      if (!same) throw new RangeError(`Two of the plots have different data sets named ${quoted(name)}.`);
    }
    const entries = Object.entries(source);
    top = merge(Object.fromEntries(entries.filter(([key]) => TOP_LEVEL.includes(key))), top);
    const selections = listOf<Json>(params).filter((param) => "select" in param && "mark" in source);
    for (const param of listOf<Json>(params)) if (!selections.includes(param)) variables.set(param.name, param);
    const view = Object.fromEntries(entries.filter(([key]) => !TOP_LEVEL.includes(key)));
    return selections.length > 0 ? { ...view, params: selections } : view;
  });
  const heading = headingOf(options, plots.map((plot) => partsOf(plot).spec.description).join(" "));
  const source = merge(
    { ...top, params: variables.size > 0 ? [...variables.values()] : undefined, ...arrange(views) },
    { ...heading, theme: options.theme },
  );
  return plotOf(
    source,
    partsOf(plots[0]!).options,
    plots.some((plot) => partsOf(plot).hasRawRows),
  );
}

/**
 * Plots drawn over each other on the same axes. The first sets the size, the title and the axes' labels, and each
 * later one without a colour gets the next. A ribbon has the colour of the plot after it. Plots with the same `facet`
 * are layered panel by panel, and a rule is drawn in every panel.
 *
 * @example
 * const sample = dist.normal().sample(500);
 * const bars = plot.histogram(sample, { frequency: "density" });
 * await plot.layer(bars, plot.distribution(dist.normal())).save("fit.svg");
 */
export function layer(...parts: PlotsThen<LayerOptions>): Plot {
  const { plots, options } = readParts<LayerOptions>("layer", parts, ["secondAxis"]);
  const secondAxis = checkBoolean(options.secondAxis ?? false, "secondAxis");
  if (secondAxis && plots.length !== 2) throw new RangeError("secondAxis needs exactly two plots.");
  const finished = plots.map((plot) => partsOf(plot).spec);
  const layered = (views: Json[]): Json => {
    const { width, height } = views.find((view) => !isRule(view)) ?? views[0]!;
    const bare = views.map(({ width: _width, height: _height, title: _title, notes: _notes, ...view }) => view);
    const isOffset = bare
      .flatMap(allViews)
      .some(({ encoding }) => isPlain(encoding) && (encoding.xOffset ?? encoding.yOffset));
    const scale = { ...(isOffset && OWN_OFFSETS), ...(secondAxis && { y: "independent" }) };
    const resolve = isOffset || secondAxis ? { scale } : undefined;
    return { width, height, layer: overlay(bare, finished, !secondAxis), resolve };
  };
  return combine(plots, options, (views) => {
    const { title } = views.find((view) => !isRule(view)) ?? views[0]!;
    const notes = [...new Set(views.flatMap((view) => listOf(view.notes)))];
    return {
      title: options.subtitle === undefined || isPlain(title) ? title : { text: title },
      notes: notes.length > 0 ? notes : undefined,
      ...(views.every((view) => view.mark ?? view.layer) ? layered(views) : layeredFacets(views, layered)),
    };
  });
}

/**
 * Plots side by side.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * await plot.row(plot.histogram(cars, { x: "mpg" }), plot.qq(cars, { y: "mpg" })).save("mpg.svg");
 */
export function row(...parts: PlotsThen<ComposeOptions>): Plot {
  const { plots, options } = readParts("row", parts, []);
  return combine(plots, options, (hconcat) => ({ hconcat, resolve: OWN_LEGENDS }));
}

/**
 * Plots one above another.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * await plot.column(plot.histogram(cars, { x: "mpg" }), plot.box(cars, { x: "mpg" })).save("mpg.svg");
 */
export function column(...parts: PlotsThen<ComposeOptions>): Plot {
  const { plots, options } = readParts("column", parts, []);
  return combine(plots, options, (vconcat) => ({ vconcat, resolve: OWN_LEGENDS }));
}

/**
 * Plots in rows and columns.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * const panels = ["mpg", "wt", "hp", "qsec"].map((x) => plot.histogram(cars, { x, width: 240, height: 160 }));
 * await plot.grid(panels, { columns: 2 }).save("panels.svg");
 */
export function grid(...parts: PlotsThen<GridOptions>): Plot {
  const { plots, options } = readParts<GridOptions>("grid", parts, ["columns"]);
  const columns = checkInteger(options.columns ?? Math.ceil(Math.sqrt(plots.length)), "columns", { min: 1 });
  return combine(plots, options, (concat) => ({ concat, columns, resolve: OWN_LEGENDS }));
}
