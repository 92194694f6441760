import type { DataFrame } from "@ogive/data-frame";
import { checkBoolean } from "@ogive/numeric/internal";
import { boxAxis, boxGuides, projection, segment, type ViewpointOptions } from "../parts/box-3d.ts";
import { optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, panelSize, sentence } from "../parts/figure.ts";
import {
  FIGURE_OPTIONS,
  type FigureOptions,
  GROUP_OPTIONS,
  type GroupOptions,
  SAMPLE_OPTIONS,
  type SampleOptions,
  type ColumnName,
} from "../parts/options.ts";
import { SEGMENT } from "../parts/plane.ts";
import { rigidCanvas } from "../parts/rigid-canvas.ts";
import { recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { MUTED } from "../spec/theme.ts";
import { pointMark } from "./scatter.ts";

/** The options of {@link scatter3d}. */
export interface Scatter3dOptions<N extends string = string>
  extends FigureOptions, GroupOptions<N>, SampleOptions, ViewpointOptions {
  x: N;
  y: N;
  /** The height. */
  z: N;
  /** Whether to drop a line from each point to the floor. By default, for up to 200 points. */
  stems?: boolean;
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
  const axes = measures.map((measure) => boxAxis(measure, measure.values));
  const [color, facet] = [data.shade(), data.optionalFactor(options.facet)];
  const project = projection(options);
  const rows = Array.from(data.rowsToDraw(measures), (row) => {
    const [x, y, z] = measures.map(({ values }, i) => axes[i]!.scaled(values[row]!)) as [number, number, number];
    return { ...recordAt([...measures, color, facet], row), ...segment(project, [x, y, z], [x, y, -1]) };
  }).sort((a, b) => (a.position as number) - (b.position as number));
  const size = facet ? { width: 300, height: 270 } : { width: 480, height: 420 };
  const panel = panelSize(options, size);
  const pixels = Math.min(panel.width, panel.height) / 3.1;
  const plane = rigidCanvas(pixels, panel, options);
  const { walls, labels } = boxGuides(axes, project, { plane, pixels, facet });
  const layers = [
    walls,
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
    ...labels,
  ];
  const description = sentence(
    `Scatter plot in three dimensions of ${measures.map(({ title }) => title).join(", ")}`,
    color,
    facet,
  );
  return draw({ description, facet, size, note: data.note, layers }, options);
}
