import { DataFrame } from "@ogive/data-frame";
import { checkBoolean, checkInteger, checkNumber, checkOptions } from "@ogive/numeric/internal";
import { channel, tooltip } from "../../parts/channels.ts";
import { ChartData } from "../../parts/chart-data.ts";
import { limitsOf } from "../../parts/axes.ts";
import { freeAxes } from "../../parts/facets.ts";
import { draw, sentence } from "../../parts/figure.ts";
import {
  AXES_OPTIONS,
  type AxesOptions,
  type ChartOptions,
  type ColumnName,
  type SampleOrColumn,
} from "../../parts/options.ts";
import { roundValues, SEGMENT, spanning, spanOf, stretching } from "../../parts/plane.ts";
import {
  alongAxis,
  cellValue,
  type Factor,
  type Field,
  fromAxis,
  groupsOf,
  pairsIn,
  quantity,
  valuesIn,
} from "../../parts/variables.ts";
import type { Plot } from "../../plot.ts";
import type { Json } from "../../spec/json.ts";
import type { Matrix } from "../heatmap.ts";
import { bands } from "./bands.ts";
import { isolines } from "./isolines.ts";
import { densitySurface, griddedSurface, matrixSurface, sampledSurface, type Surface } from "./surface.ts";

/** The options of {@link contour} for a matrix or a function. */
export interface SurfaceOptions extends AxesOptions {
  /** The heights of the lines, or about how many there are to be; 10 by default. */
  levels?: number | readonly number[];
  /** Whether to colour the ground between the lines. */
  filled?: boolean;
}

/** The options of {@link contour} for a frame. */
export interface ContourOptions<N extends string = string> extends SurfaceOptions, Omit<ChartOptions<N>, "color"> {
  x: N;
  y: N;
  /** The height at each node of a grid. Without it, the density of the points is drawn. */
  z?: N;
  /** A factor for the density's bandwidths. */
  adjust?: number;
}

type Axis = Field & { log: boolean };

interface Landscape {
  readonly x: Axis;
  readonly y: Axis;
  readonly title: string;
  readonly facet?: Factor | undefined;
  readonly panels: { keys: Json; surface: Surface }[];
}

function frameLandscape(frame: DataFrame, options: Partial<ContourOptions>): Landscape {
  const own = ["x", "y", "z", "adjust", "levels", "filled", "facet", "facetColumns", "facetScales", "sort"];
  const data = new ChartData("contour", frame, options, [...own, ...AXES_OPTIONS]);
  const [x, y] = [data.measure(options.x, "x", options.xScale), data.measure(options.y, "y", options.yScale)];
  const z = options.z === undefined ? undefined : data.measure(options.z, "z");
  const facet = data.optionalFactor(options.facet);
  const [xs, ys] = [alongAxis(x), alongAxis(y)];
  const panels = groupsOf(facet).map((group) => ({
    keys: group.keys,
    surface: z
      ? griddedSurface(valuesIn(group, xs), valuesIn(group, ys), valuesIn(group, z.values), "contour")
      : densitySurface(...pairsIn(group, xs, ys), options.adjust),
  }));
  return { x, y, title: z?.title ?? "Density", facet, panels };
}

function plainLandscape(input: Matrix | ((x: number, y: number) => number), options: SurfaceOptions): Landscape {
  checkOptions(options, ["levels", "filled", ...AXES_OPTIONS.filter((name) => !name.endsWith("Scale"))], "contour");
  const landscape = (surface: Surface, x: string, y: string): Landscape => ({
    x: { ...quantity(x), log: false },
    y: { ...quantity(y), log: false },
    title: "z",
    panels: [{ keys: {}, surface }],
  });
  if (typeof input === "function") {
    const [xSpan, ySpan] = [limitsOf(options, "x"), limitsOf(options, "y")];
    if (!xSpan || !ySpan) throw new TypeError("The contours of a function need xLimits and yLimits.");
    return landscape(sampledSurface(input, xSpan, ySpan), "x", "y");
  }
  return landscape(matrixSurface(input), "column", "row");
}

/**
 * Lines of equal height: of the density of points, of heights on a grid, of a matrix, or of a function within
 * `xLimits` and `yLimits`.
 *
 * @example
 * const geyser = await datasets.load("faithful");
 * await plot.contour(geyser, { x: "eruptions", y: "waiting" }).save("geyser.svg");
 * await plot.contour((x, y) => x * y, { xLimits: [-1, 1], yLimits: [-1, 1], filled: true }).save("saddle.svg");
 */
export function contour<S = never, K extends string = string>(
  data: DataFrame<S> | Matrix | ((x: number, y: number) => number),
  options: SampleOrColumn<S, ContourOptions<ColumnName<K, S>>>,
): Plot;
/** The contours of a matrix, with its first row at the bottom. */
export function contour(heights: Matrix): Plot;
export function contour(input: unknown, options: Partial<ContourOptions> = {}): Plot {
  const { x, y, title, facet, panels } =
    input instanceof DataFrame ? frameLandscape(input, options) : plainLandscape(input as Matrix, options);
  const span = (part: keyof Surface): [number, number] =>
    spanOf(Float64Array.from(panels.flatMap(({ surface }) => spanOf(surface[part]))));
  const [low, high] = span("z");
  const { levels: wanted = 10 } = options;
  const levels = Array.isArray(wanted)
    ? Float64Array.from(wanted, (level) => checkNumber(level, "Each of levels")).sort()
    : Float64Array.from(roundValues(low, high, checkInteger(wanted, "levels", { min: 1, max: 200 }))).filter(
        (level) => level > low && level < high,
      );
  const place = (axis: Axis, at: number): unknown => cellValue(axis, fromAxis(axis, at));
  let paths = 0;
  const lines = panels.flatMap(({ keys, surface }) =>
    isolines(surface, levels).flatMap(({ height, path }) => {
      paths++;
      return path.map(([across, up], position) => ({
        ...keys,
        [x.key]: place(x, across),
        [y.key]: place(y, up),
        height,
        n: paths,
        position,
      }));
    }),
  );
  if (lines.length === 0) throw new RangeError("contour has nothing to draw: the heights cross none of the levels.");
  const filled = checkBoolean(options.filled ?? false, "filled");
  const ground = (filled ? panels : []).flatMap(({ keys, surface }) =>
    bands(surface, levels, low).map(([left, bottom, right, top, height]) => ({
      ...keys,
      [x.key]: place(x, left!),
      [y.key]: place(y, bottom!),
      across2: place(x, right!),
      up2: place(y, top!),
      height,
    })),
  );
  const height = quantity("height", title);
  const free = freeAxes(options);
  const shared = (axis: "x" | "y"): number[] | undefined => (free.includes(axis) ? undefined : span(axis));
  const own = panels.map(({ keys, surface }) => ({ keys, spans: [spanOf(surface.x), spanOf(surface.y)] }));
  const placing = { x: spanning(x, shared("x")), y: spanning(y, shared("y")), tooltip: tooltip(height) };
  const color = channel(height, { scale: { scheme: { name: "viridis", extent: [0, filled ? 1 : 0.85] } } });
  const path = { detail: { field: "n", type: "nominal" }, order: { field: "position", type: "quantitative" } };
  const layers = [
    // Each run overlaps the next by a little, or seams would show between them.
    {
      rows: ground,
      mark: { type: "rect", aria: false, x2Offset: 0.7, y2Offset: -0.7 },
      encoding: { ...placing, ...SEGMENT, color },
    },
    {
      rows: lines,
      mark: { type: "line", strokeWidth: filled ? 1 : 1.5, ...(filled && { color: "white", opacity: 0.7 }) },
      encoding: { ...placing, ...path, color: filled ? undefined : color },
    },
    free.length > 0 && { ...stretching(x, y, own), encoding: { x: placing.x, y: placing.y } },
  ];
  return draw(
    { description: sentence(`Contours of ${title} over ${x.title} and ${y.title}`, facet), facet, layers },
    options,
  );
}
