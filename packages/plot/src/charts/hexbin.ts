import type { DataFrame } from "@ogive/data-frame";
import { checkInteger } from "@ogive/numeric/internal";
import { channel, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { limitsOf } from "../parts/axes.ts";
import { freeAxes } from "../parts/facets.ts";
import { draw, panelSize, sentence } from "../parts/figure.ts";
import { AXES_OPTIONS, type ChartOptions, type ColumnName } from "../parts/options.ts";
import { spanning, spanOf, stretching } from "../parts/plane.ts";
import { alongAxis, cellValue, fromAxis, groupsOf, pairsIn, quantity, valuesIn } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";

/** The options of {@link hexbin}. */
export interface HexbinOptions<N extends string = string> extends Omit<ChartOptions<N>, "color"> {
  x: N;
  y: N;
  /** About how many hexagons fit across; 30 by default. */
  bins?: number;
}

/** The height of a row of hexagons, in widths of one. */
const ROW_HEIGHT = 0.8660254037844386;
const HEXAGON = "M0,-1L0.866,-0.5L0.866,0.5L0,1L-0.866,0.5L-0.866,-0.5Z";

/** One direction of the lattice: its first centre, the distance between centres, and their number. */
interface Lattice {
  start: number;
  step: number;
  count: number;
}

/**
 * Counts points by their nearest centre, where odd rows are shifted by half a hexagon. The centres form two
 * rectangular lattices, so there are two candidates (Carr, Littlefield, Nicholson and Littlefield 1987).
 */
function countHexagons(x: Float64Array, y: Float64Array, across: Lattice, up: Lattice): Int32Array {
  const counts = new Int32Array(across.count * up.count);
  const [perX, perY] = [1 / across.step, 0.5 / up.step];
  for (let i = 0; i < x.length; i++) {
    const u = (x[i]! - across.start) * perX;
    const v = (y[i]! - up.start) * perY;
    if (!(u >= 0 && u < across.count - 1 && v >= 0 && 2 * v < up.count - 2)) continue;
    const [evenU, evenV, oddU, oddV] = [(u + 0.5) | 0, (v + 0.5) | 0, u | 0, v | 0];
    const toEven = (u - evenU) ** 2 + 3 * (v - evenV) ** 2;
    const toOdd = (u - oddU - 0.5) ** 2 + 3 * (v - oddV - 0.5) ** 2;
    counts[toEven <= toOdd ? 2 * evenV * across.count + evenU : (2 * oddV + 1) * across.count + oddU]!++;
  }
  return counts;
}

/**
 * The number of points in each hexagon of a honeycomb, for when there are too many for a scatter plot.
 *
 * @example
 * const points = dataFrame({ a: dist.normal().sample(100_000), b: dist.normal().sample(100_000) });
 * await plot.hexbin(points, { x: "a", y: "b" }).save("cloud.svg");
 */
export function hexbin<S, K extends string>(frame: DataFrame<S>, options: HexbinOptions<ColumnName<K, S>>): Plot;
export function hexbin(frame: DataFrame, options: HexbinOptions): Plot {
  const data = new ChartData("hexbin", frame, options, [
    "x",
    "y",
    "bins",
    "facet",
    "facetColumns",
    "facetScales",
    "sort",
    ...AXES_OPTIONS,
  ]);
  if (options.width === "container")
    throw new TypeError("hexbin lays out its hexagons in pixels, so width must be a number.");
  if (options.xScale === "sqrt" || options.yScale === "sqrt") throw new RangeError("hexbin takes linear and log axes.");
  const x = data.measure(options.x, "x", options.xScale);
  const y = data.measure(options.y, "y", options.yScale);
  const facet = data.optionalFactor(options.facet);
  const panel = panelSize(options);
  const pixels = panel.width / (checkInteger(options.bins ?? (facet ? 18 : 30), "bins", { min: 1, max: 1000 }) + 2);
  const [xs, ys] = [alongAxis(x), alongAxis(y)];
  const axisOf = (
    axis: "x" | "y",
    values: Float64Array,
    length: number,
    spacing: number,
  ): Lattice & { span: number[] } => {
    const limits = limitsOf(options, axis)?.map((end) => (options[`${axis}Scale`] === "log" ? Math.log10(end) : end));
    const [low, high] = (limits?.toSorted((a, b) => a - b) ?? spanOf(values)) as [number, number];
    const margin = limits ? 0 : Math.min(pixels, length / 4);
    const perPixel = (high - low) / (length - 2 * margin);
    const step = spacing * perPixel;
    const span = [low - margin * perPixel, high + margin * perPixel];
    return { start: low - 2 * step, step, count: Math.ceil((high - low) / step) + 7, span };
  };
  const acrossOf = (values: Float64Array) => axisOf("x", values, panel.width, pixels);
  const upOf = (values: Float64Array) => axisOf("y", values, panel.height, pixels * ROW_HEIGHT);
  const free = freeAxes(options);
  const shared = { x: free.includes("x") ? undefined : acrossOf(xs), y: free.includes("y") ? undefined : upOf(ys) };
  const panels = [];
  const rows: Json[] = [];
  let most = 1;
  for (const group of groupsOf(facet)) {
    const [ownX, ownY] = free.length > 0 ? pairsIn(group, xs, ys) : [valuesIn(group, xs), valuesIn(group, ys)];
    if (ownX.length === 0) continue;
    const [across, up] = [shared.x ?? acrossOf(ownX), shared.y ?? upOf(ownY)];
    panels.push({ keys: group.keys, spans: [across.span, up.span] });
    countHexagons(ownX, ownY, across, up).forEach((count, cell) => {
      if (count === 0) return;
      const row = Math.floor(cell / across.count);
      const center = across.start + ((cell % across.count) + (row % 2) / 2) * across.step;
      const place = {
        [x.key]: cellValue(x, fromAxis(x, center)),
        [y.key]: cellValue(y, fromAxis(y, up.start + row * up.step)),
      };
      rows.push({ ...group.keys, ...place, count });
      most = Math.max(most, count);
    });
  }
  const count = quantity("count", "Count");
  const mark = { type: "point", shape: HEXAGON, filled: true, opacity: 1, size: (pixels / ROW_HEIGHT) ** 2 };
  const placing = { x: spanning(x, shared.x?.span), y: spanning(y, shared.y?.span) };
  const encoding = {
    ...placing,
    color: channel(count, {
      scale: { type: most > 100 ? "sqrt" : "linear", scheme: "viridis" },
      legend: { tickMinStep: 1 },
    }),
    tooltip: tooltip(x, y, count),
  };
  const description = sentence(`Hexagonal bins of ${y.title} against ${x.title}`, facet);
  const layers = [{ rows, mark, encoding }, free.length > 0 && { ...stretching(x, y, panels), encoding: placing }];
  return draw({ description, facet, layers }, options);
}
