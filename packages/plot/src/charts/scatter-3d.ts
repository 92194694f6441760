import type { DataFrame } from "@ogive/data-frame";
import { checkBoolean, checkNumber, formatNumber } from "@ogive/numeric/internal";
import { optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, type Layer, sentence } from "../parts/figure.ts";
import {
  FIGURE_OPTIONS,
  type FigureOptions,
  GROUP_OPTIONS,
  type GroupOptions,
  SAMPLE_OPTIONS,
  type SampleOptions,
  type ColumnName,
} from "../parts/options.ts";
import { canvas, CAPTION, roundValues, SEGMENT, spanOf } from "../parts/plane.ts";
import { cellValue, groupsOf, type Measure, recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { INK, MUTED } from "../spec/theme.ts";
import { pointMark } from "./scatter.ts";

/** The options of {@link scatter3d}. */
export interface Scatter3dOptions<N extends string = string> extends FigureOptions, GroupOptions<N>, SampleOptions {
  x: N;
  y: N;
  /** The height. */
  z: N;
  /** Degrees by which the box is turned about its upright axis; 35 by default. */
  azimuth?: number;
  /** Degrees above the floor from which it is seen; 22 by default. */
  elevation?: number;
  /** Whether to drop a line from each point to the floor. By default, for up to 200 points. */
  stems?: boolean;
}

/** A place in the box, each coordinate from -1 to 1. */
type Place = readonly [x: number, y: number, z: number];

/** A parallel projection. `position` grows towards the viewer. */
function projection(
  azimuth: number,
  elevation: number,
): (place: Place) => Record<"across" | "up" | "position", number> {
  const [turn, tilt] = [(azimuth * Math.PI) / 180, (elevation * Math.PI) / 180];
  return ([x, y, z]) => {
    const depth = x * Math.sin(turn) + y * Math.cos(turn);
    return {
      across: x * Math.cos(turn) - y * Math.sin(turn),
      up: z * Math.cos(tilt) + depth * Math.sin(tilt),
      position: z * Math.sin(tilt) - depth * Math.cos(tilt),
    };
  };
}

function axisOf(measure: Measure): { title: string; scaled(value: number): number; ticks: [number, string][] } {
  const edges = roundValues(...spanOf(measure.values), 4);
  const scaled = (value: number): number => (2 * (value - edges[0]!)) / (edges.at(-1)! - edges[0]!) - 1;
  const text = (edge: number): string =>
    measure.type === "temporal" ? String(cellValue(measure, edge)).slice(0, 10) : formatNumber(edge);
  const wholes = measure.whole ? edges.filter(Number.isInteger) : [];
  const ticks = wholes.length > 0 ? wholes : edges;
  return { title: measure.title, scaled, ticks: ticks.map((edge) => [scaled(edge), text(edge)]) };
}

/**
 * Points in a box, seen from one side.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * await plot.scatter3d(cars, { x: "wt", y: "hp", z: "mpg", color: "cyl" }).save("cars.svg");
 */
export function scatter3d<S, K extends string>(frame: DataFrame<S>, options: Scatter3dOptions<ColumnName<K, S>>): Plot;
export function scatter3d(frame: DataFrame, options: Scatter3dOptions): Plot {
  const own = ["x", "y", "z", "azimuth", "elevation", "stems"];
  const data = new ChartData("scatter3d", frame, options, [
    ...own,
    ...FIGURE_OPTIONS,
    ...GROUP_OPTIONS,
    ...SAMPLE_OPTIONS,
  ]);
  const measures = (["x", "y", "z"] as const).map((role) => data.measure(options[role], role));
  const axes = measures.map(axisOf);
  const [color, facet] = [data.shade(), data.optionalFactor(options.facet)];
  const project = projection(
    checkNumber(options.azimuth ?? 35, "azimuth"),
    checkNumber(options.elevation ?? 22, "elevation", { min: 0, max: 90 }),
  );
  const segment = (from: Place, to: Place): Json => ({
    ...project(from),
    across2: project(to).across,
    up2: project(to).up,
  });
  const rows = Array.from(data.rowsToDraw(measures), (row) => {
    const [x, y, z] = measures.map(({ values }, i) => axes[i]!.scaled(values[row]!)) as [number, number, number];
    return { ...recordAt([...measures, color, facet], row), ...segment([x, y, z], [x, y, -1]) };
  }).sort((a, b) => (a.position as number) - (b.position as number));

  // The walls stand on the far sides, the floor's labels on the near sides, and the height's on the leftmost edge.
  const [nearX, nearY] = [project([1, 0, 0]), project([0, 1, 0])].map(({ position }) => (position > 0 ? 1 : -1)) as [
    number,
    number,
  ];
  const left = project([nearX, -nearY, 0]).across < 0 ? [nearX, -nearY] : [-nearX, nearY];
  const [xTicks, yTicks, zTicks] = axes.map(({ ticks }) => ticks.map(([at]) => at)) as [number[], number[], number[]];
  const grid = [
    ...xTicks.flatMap((x) => [segment([x, -1, -1], [x, 1, -1]), segment([x, -nearY, -1], [x, -nearY, 1])]),
    ...yTicks.flatMap((y) => [segment([-1, y, -1], [1, y, -1]), segment([-nearX, y, -1], [-nearX, y, 1])]),
    ...zTicks.flatMap((z) => [segment([-1, -nearY, z], [1, -nearY, z]), segment([-nearX, -1, z], [-nearX, 1, z])]),
  ];
  const beside = [
    (at: number, gap: number): Json => project([at, nearY * (1 + gap), -1]),
    (at: number, gap: number): Json => project([nearX * (1 + gap), at, -1]),
    (at: number, gap: number): Json => {
      const { across, up } = project([left[0]!, left[1]!, at]);
      return { across: across - gap * 0.6, up: up + 0.04 };
    },
  ];
  const ticks = axes.flatMap((axis, i) => axis.ticks.map(([at, caption]) => ({ ...beside[i]!(at, 0.2), caption })));
  const titles = axes.map(({ title }, i) => ({
    ...beside[i]!(0, i === 2 ? 0.5 : 0.75),
    caption: title,
    offset: i === 2 ? 270 : 0,
  }));
  const plane = canvas(1.6);
  const guide = (guides: Json[], mark: Json, channels: Json): Layer => ({
    rows: groupsOf(facet).flatMap(({ keys }) => guides.map((row) => ({ ...keys, ...row }))),
    mark: { tooltip: null, aria: false, ...mark },
    encoding: { ...plane, ...channels },
  });
  const layers = [
    guide(grid, { type: "rule", color: "#dddddd" }, SEGMENT),
    checkBoolean(options.stems ?? rows.length <= 200, "stems") && {
      rows,
      mark: { type: "rule", color: MUTED, opacity: 0.5, tooltip: null, aria: false },
      encoding: { ...plane, ...SEGMENT },
    },
    {
      rows,
      mark: pointMark(rows.length),
      encoding: { ...plane, color: optional(color), tooltip: tooltip(...measures, color) },
    },
    guide(ticks, { type: "text", color: INK }, CAPTION),
    guide(titles, { type: "text", color: INK, fontSize: 13, angle: { expr: "datum.offset" } }, CAPTION),
  ];
  const size = facet ? { width: 300, height: 270 } : { width: 480, height: 420 };
  const description = sentence(
    `Scatter plot in three dimensions of ${measures.map(({ title }) => title).join(", ")}`,
    color,
    facet,
  );
  return draw({ description, facet, size, note: data.note, layers }, options);
}
