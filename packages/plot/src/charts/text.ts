import type { DataFrame } from "@ogive/data-frame";
import { checkChoice, checkNumber, formatNumber } from "@ogive/numeric/internal";
import { free, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, firstColor, sentence } from "../parts/figure.ts";
import {
  CHART_OPTIONS,
  type ChartOptions,
  type ColumnName,
  SAMPLE_OPTIONS,
  type SampleOptions,
} from "../parts/options.ts";
import { CAPTION } from "../parts/plane.ts";
import { type Factor, isFactor, type Measure, recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { isMissingLevel } from "../spec/names.ts";
import { INK } from "../spec/theme.ts";

/** The options of {@link text}. */
export interface TextOptions<N extends string = string> extends ChartOptions<N>, SampleOptions {
  x: N;
  y: N;
  /** The column to write. A row in which it is missing gets no text. */
  label: N;
  /** Which part of the text is at its point; `"center"` by default. */
  align?: "left" | "center" | "right";
  /** Pixels by which the text moves to the right; 0 by default. */
  dx?: number;
  /** Pixels by which it moves down; 0 by default. */
  dy?: number;
  /** In pixels; 11 by default. */
  fontSize?: number;
  /** Degrees clockwise; 0 by default. */
  angle?: number;
}

function captionAt(label: Measure | Factor, row: number): string | undefined {
  if (!isFactor(label)) return Number.isNaN(label.values[row]) ? undefined : formatNumber(label.values[row]!);
  const level = label.levels[label.ids[row]!];
  return isMissingLevel(level) ? undefined : level;
}

/**
 * A column's values written at their points, alone or as the labels of another chart.
 *
 * @example
 * const towns = dataFrame({ name: ["Ayr", "Bath", "Cork"], rain: [98, 81, 123], sun: [13, 16, 14] });
 * const names = plot.text(towns, { x: "rain", y: "sun", label: "name", dy: -10 });
 * await plot.layer(plot.scatter(towns, { x: "rain", y: "sun" }), names).save("towns.svg");
 */
export function text<S, K extends string>(frame: DataFrame<S>, options: TextOptions<ColumnName<K, S>>): Plot;
export function text(frame: DataFrame, options: TextOptions): Plot {
  const own = ["x", "y", "label", "align", "dx", "dy", "fontSize", "angle"];
  const data = new ChartData("text", frame, options, [...own, ...CHART_OPTIONS, ...SAMPLE_OPTIONS]);
  const [x, y] = [data.variable(options.x, "x", options.xScale), data.variable(options.y, "y", options.yScale)];
  const levels = data.factor(options.label, "label");
  const isFraction =
    data.isMeasure(options.label) && levels.type === "nominal" && levels.levels.some((level) => level.includes("."));
  const label = isFraction ? data.detail(options.label) : levels;
  const [color, facet] = [data.shade(), data.optionalFactor(options.facet)];
  const rows = Array.from(data.rowsToDraw([x, y], "label only some rows"), (row) => ({
    ...recordAt([x, y, color, facet], row),
    caption: captionAt(label, row),
  })).filter(({ caption }) => caption !== undefined);
  if (rows.length === 0) throw new RangeError("text has nothing to draw: every label is missing.");
  const mark = {
    type: "text",
    color: firstColor(options) ?? INK,
    lineBreak: "\n",
    align: checkChoice(options.align ?? "center", ["left", "center", "right"], "align"),
    dx: checkNumber(options.dx ?? 0, "dx"),
    dy: checkNumber(options.dy ?? 0, "dy"),
    fontSize: checkNumber(options.fontSize ?? 11, "fontSize", { above: 0, max: 1000 }),
    angle: ((checkNumber(options.angle ?? 0, "angle") % 360) + 360) % 360,
  };
  const position = (field: Measure | Factor, padding: number) =>
    free(field, isFactor(field) ? {} : { scale: { padding } });
  const encoding = {
    x: position(x, 40),
    y: position(y, 16),
    ...CAPTION,
    color: optional(color),
    tooltip: tooltip(x, y, color),
  };
  const description = sentence(`${label.title} at ${y.title} against ${x.title}`, color, facet);
  return draw({ description, facet, note: data.note, layers: [{ rows, mark, encoding }] }, options);
}
