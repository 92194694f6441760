import type { DataFrame } from "@ogive/data-frame";
import { checkBoolean, quoted } from "@ogive/numeric/internal";
import { aggregated } from "../../parts/aggregate.ts";
import { channel, optional, tooltip } from "../../parts/channels.ts";
import { ChartData } from "../../parts/chart-data.ts";
import { draw, type Layer, panelSize, sentence } from "../../parts/figure.ts";
import {
  type AxesOptions,
  type ColumnName,
  FIGURE_OPTIONS,
  type FigureOptions,
  type GroupOptions,
} from "../../parts/options.ts";
import { type Factor, type Field, groupsOf, quantity } from "../../parts/variables.ts";
import type { Plot } from "../../plot.ts";
import { type Json, merge } from "../../spec/json.ts";
import { MUTED } from "../../spec/theme.ts";
import { roomFor, sideLabels, type Span } from "./side-labels.ts";
import { type Cell, type Tile, tilesOf, withEmptyCells } from "./tiles.ts";

/** The options of {@link mosaic}. */
export interface MosaicOptions<N extends string = string>
  extends FigureOptions, Omit<GroupOptions<N>, "color">, Pick<AxesOptions, "xLabel" | "yLabel" | "yFormat"> {
  /** The categories that make the columns. */
  x: N;
  /** The categories that split each column. */
  y: N;
  /** A column of counts, if each row stands for several. */
  weights?: N;
  /** Whether to colour the tiles by their Pearson residuals under independence, in place of by `y`; false by default. */
  shade?: boolean;
}

/** Friendly's (1994) steps of residuals, each with its least value. */
const SHADES = [
  { least: 4, name: "4 or more", color: "#2166ac", grey: "#1a1a1a" },
  { least: 2, name: "2 to 4", color: "#92c5de", grey: "#666666" },
  { least: -2, name: "−2 to 2", color: "#e4e4e4", grey: "#aaaaaa" },
  { least: -4, name: "−4 to −2", color: "#f4a582", grey: "#dddddd" },
  { least: -Infinity, name: "Under −4", color: "#b2182b", grey: "#ffffff" },
];
const MOST_LEVELS = 200;
const GAP = 4;

/** The cells that hold something, panel by panel. */
function cellsOf(data: ChartData, x: Factor, y: Factor, facet: Factor | undefined, weights?: string): Cell[][] {
  const groups = groupsOf(facet, x, y);
  const amounts = weights === undefined ? undefined : data.measure(weights, "weights");
  if (amounts?.values.some((value) => value < 0))
    throw new RangeError(`A mosaic cannot show the negative weights in ${quoted(weights!)}.`);
  const counts = amounts ? aggregated(groups, amounts, "sum").values : groups.map(({ rows }) => rows!.length);
  const panels = new Map<unknown, Cell[]>();
  groups.forEach(({ keys, rows }, i) => {
    const [panel, count] = [facet && keys[facet.key], counts[i]];
    if (!count) return;
    if (!panels.has(panel)) panels.set(panel, []);
    panels.get(panel)!.push({ keys, column: x.ids[rows![0]!]!, row: y.ids[rows![0]!]!, count });
  });
  return [...panels.values()];
}

function columnSpans(tiles: Tile[], x: Factor): Span[] {
  return tiles
    .filter(({ column }, i) => column !== tiles[i - 1]?.column)
    .map(({ keys, column, left, right }) => ({
      keys,
      text: x.levels[column]!,
      middle: (left + right) / 2,
      length: right - left,
    }));
}

function rowSpans(tiles: Tile[], y: Factor): Span[] {
  return tiles
    .filter(({ column }) => column === tiles[0]!.column)
    .map(({ keys, row, base, top }) => ({ keys, text: y.levels[row]!, middle: (base + top) / 2, length: top - base }));
}

/**
 * A mosaic plot of two categorical columns. Each column is as wide as its share of the rows, and is split by `y`, so a
 * tile's area is as its count.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * await plot.mosaic(cars, { x: "cyl", y: "gear" }).save("mosaic.svg");
 */
export function mosaic<S, K extends string>(frame: DataFrame<S>, options: MosaicOptions<ColumnName<K, S>>): Plot;
export function mosaic(frame: DataFrame, options: MosaicOptions): Plot {
  const own = ["x", "y", "weights", "shade", "facet", "facetColumns", "sort", "xLabel", "yLabel", "yFormat"];
  const data = new ChartData("mosaic", frame, options, [...own, ...FIGURE_OPTIONS]);
  const amounts = options.weights === undefined ? undefined : data.measure(options.weights, "weights").values;
  const x = data.categories(options.x, "x", ({ rows }) =>
    rows!.reduce((sum, row) => sum + (amounts ? amounts[row] || 0 : 1), 0),
  );
  const [y, facet] = [data.factor(options.y, "y"), data.optionalFactor(options.facet)];
  for (const { title, levels } of [x, y])
    if (levels.length > MOST_LEVELS)
      throw new RangeError(
        `${quoted(title)} has ${levels.length} levels, too many for a mosaic. Group them with cut or lump.`,
      );
  const shade = checkBoolean(options.shade ?? false, "shade");
  if (shade && options.yFormat !== undefined) throw new TypeError("A shaded mosaic has no axis of shares for yFormat.");
  const usual = panelSize({ facet: options.facet });
  const size = {
    width: Math.max(usual.width, Math.min(2400, Math.ceil(1.2 * roomFor(x.levels, "x")))),
    height: Math.max(usual.height, shade ? roomFor(y.levels, "y") : 0),
  };
  const { width, height } = panelSize(options, size);
  const keysOf = (column: number, row: number): Json => ({ [x.key]: x.levels[column], [y.key]: y.levels[row] });
  // A shaded tile is known only by its place in the column, so an empty cell keeps its place as a line.
  const panels = cellsOf(data, x, y, facet, options.weights).map((cells) =>
    shade ? tilesOf(withEmptyCells(cells, keysOf), GAP / width, GAP / height) : tilesOf(cells, GAP / width, 0),
  );
  const rows = panels.flat().map(({ keys, count, share, left, right, base, top, residual }) => ({
    ...{ ...keys, count, share, start: left, end: right, base, top, height: residual },
    caption: shade ? SHADES.find(({ least }) => residual >= least)!.name : undefined,
  }));
  const below = sideLabels(
    panels.map((tiles) => columnSpans(tiles, x)),
    "x",
    { width, height },
  );
  const beside = shade
    ? sideLabels(
        panels.map((tiles) => rowSpans(tiles, y)),
        "y",
        { width, height },
      )
    : undefined;

  // The labels are marks, so the axis only holds the title, beyond them. A facet's panel makes that room itself.
  const titleOnly = (reach: number): Json => ({
    labels: false,
    ticks: false,
    domain: false,
    minExtent: facet ? 0 : reach,
  });
  const side = (key: string, title: string, axis: Json): Json =>
    channel(quantity(key, title), { scale: { domain: [0, 1], nice: false }, axis: { grid: false, ...axis } });
  const axes = {
    x: side("start", x.title, titleOnly(below.reach)),
    y: beside ? side("base", y.title, titleOnly(beside.reach)) : side("base", "Share", { format: "%", domain: false }),
  };
  const steps: Field = {
    key: "caption",
    title: "Pearson residual",
    type: "nominal",
    levels: SHADES.map(({ name }) => name),
  };
  const color = shade
    ? channel(steps, { scale: { range: SHADES.map((step) => (options.theme === "print" ? step.grey : step.color)) } })
    : optional(y, { legend: { values: y.levels.toReversed() } });
  const details = [
    ...tooltip(x, y, quantity("count", "Count")),
    { field: "share", type: "quantitative", title: "Share of the column", format: ".1%" },
    { field: "height", type: "quantitative", title: steps.title, format: ".2f" },
  ];
  const onAxis = (labels: Layer[], axis: "x" | "y"): Layer[] =>
    labels.map((layer) => ({ ...layer, encoding: merge({ [axis]: axes[axis] }, layer.encoding) }));
  const layers = [
    {
      rows,
      mark: { type: "rect", stroke: shade ? MUTED : "white", strokeWidth: 0.75 },
      encoding: { ...axes, x2: { field: "end" }, y2: { field: "top" }, color, tooltip: details },
    },
    ...onAxis(below.layers, "x"),
    ...onAxis(beside?.layers ?? [], "y"),
  ];
  return draw({ description: sentence(`Mosaic plot of ${y.title}`, x, facet), facet, size, layers }, options);
}
