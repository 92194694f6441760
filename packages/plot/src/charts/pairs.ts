import { cols, type DataFrame } from "@ogive/data-frame";
import { chooseBins, countIn } from "../parts/bins.ts";
import { channel, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { headingOf, panelSize, plotOf, sentence, viewOf } from "../parts/figure.ts";
import {
  FIGURE_OPTIONS,
  type FigureOptions,
  SAMPLE_OPTIONS,
  type SampleOptions,
  type ColumnList,
  type ColumnName,
} from "../parts/options.ts";
import { spanOf } from "../parts/plane.ts";
import { cellValue, type Measure, quantity, recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { type Json, merge } from "../spec/json.ts";
import { pointMark } from "./scatter.ts";
import { wholeTicks } from "../spec/encoding.ts";

/** The options of {@link pairs}. `width` and `height` are those of one panel. */
export interface PairsOptions<N extends string = string> extends FigureOptions, SampleOptions {
  /** By default every numeric column but `color`. */
  columns?: ColumnList<N>;
  /** A column shown by colour. */
  color?: N;
}

const MOST_COLUMNS = 12;

/**
 * A scatter plot of each pair of columns, with histograms down the diagonal. Dragging in one panel picks out the same
 * rows in all.
 *
 * @example
 * await plot.pairs(await datasets.load("iris"), { color: "Species" }).save("iris.html");
 */
export function pairs<S, K extends string>(frame: DataFrame<S>, options?: PairsOptions<ColumnName<K, S>>): Plot;
export function pairs(frame: DataFrame, options: PairsOptions = {}): Plot {
  const data = new ChartData("pairs", frame, options, ["columns", "color", ...FIGURE_OPTIONS, ...SAMPLE_OPTIONS]);
  const names = data.names(options.columns ?? cols.numeric(), "columns");
  if (names.length < 2 || names.length > MOST_COLUMNS)
    throw new RangeError(`pairs needs from 2 to ${MOST_COLUMNS} numeric columns. List them in columns.`);
  const measures = names.map((name) => data.measure(name, "columns"));
  const color = data.shade();
  const rows = Array.from(data.rowsToDraw([]), (row) => recordAt([...measures, color], row));
  const side = Math.max(80, Math.min(170, 600 / measures.length));
  const size = panelSize(options, { width: side, height: side });
  const position = (measure: Measure, labelled: boolean): Json => {
    const [low, high] = spanOf(measure.values);
    const scale = {
      domain: [low - 0.06 * (high - low), high + 0.06 * (high - low)],
      nice: false,
      zero: measure.type === "temporal" ? undefined : false,
    };
    return channel(measure, {
      scale,
      axis: {
        ...wholeTicks(measure.whole),
        tickCount: 3,
        labelFlush: false,
        ...(!labelled && { title: null, labels: false, ticks: false }),
      },
    });
  };
  const panel = (x: Measure, y: Measure, row: number, column: number): Json => {
    const placing = { x: position(x, row === measures.length - 1), y: position(y, column === 0) };
    if (row === column) return diagonal(x, placing, size, options);
    const mark = { ...pointMark(4 * rows.length), size: rows.length > 500 ? 8 : 18 };
    const encoding = { ...placing, color: optional(color), tooltip: tooltip(x, y, color) };
    const { data: _own, ...view } = viewOf(
      { description: "", size, layers: [{ rows, mark, encoding }] },
      // Each panel would repeat the warnings of the first.
      { ...options, color: undefined, ...(row > 0 || column > 1 ? { onWarning() {} } : {}) },
    );
    return merge(view, {
      params: [{ name: "brush", select: { type: "interval", resolve: "global" } }],
      encoding: { opacity: { condition: { param: "brush", value: 0.75 }, value: 0.08 } },
    });
  };
  const concat = measures.flatMap((y, row) => measures.map((x, column) => panel(x, y, row, column)));
  const description = sentence(`Scatter plot matrix of ${measures.map(({ title }) => title).join(", ")}`, color);
  const layout = {
    data: { values: rows },
    columns: measures.length,
    spacing: 8,
    concat,
    config: { view: { stroke: "#dddddd" } },
  };
  return plotOf(merge(headingOf(options, description, data.note), layout), options);
}

/** A histogram whose heights are stretched over the row's own axis, so that the axis can still label the row. */
function diagonal(measure: Measure, { x, y }: Record<"x" | "y", Json>, size: object, options: FigureOptions): Json {
  const [floor, ceiling] = (y.scale as { domain: [number, number] }).domain;
  const bins = chooseBins(measure.values, measure, measure.whole || measure.type === "temporal" ? {} : { bins: 12 });
  const counts = countIn(measure.values, bins);
  const [left, right] = (x.scale as { domain: [number, number] }).domain;
  const edges = bins.edges.map((edge) => Math.max(left, Math.min(right, edge)));
  const tallest = Math.max(...counts);
  const rows = counts.map((count, i) => ({
    start: cellValue(measure, edges[i]!),
    end: cellValue(measure, edges[i + 1]!),
    base: cellValue(measure, floor),
    top: cellValue(measure, floor + (0.9 * (ceiling - floor) * count) / tallest),
    count,
  }));
  const encoding = {
    x: merge(x, { field: "start", axis: { grid: false } }),
    y: merge(y, { field: "top", axis: { grid: false } }),
    x2: { field: "end" },
    y2: { field: "base" },
    tooltip: tooltip(
      { ...measure, key: "start", title: "From" },
      { ...measure, key: "end", title: "To" },
      quantity("count", "Count"),
    ),
  };
  const mark = { type: "rect", color: "#b8b8b8", stroke: "white", strokeWidth: 0.5, aria: false };
  return viewOf({ description: "", size, layers: [{ rows, mark, encoding }] }, options);
}
