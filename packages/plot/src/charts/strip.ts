import type { DataFrame } from "@ogive/data-frame";
import type { Numbers } from "@ogive/numeric";
import { checkChoice } from "@ogive/numeric/internal";
import { categoryLayout, type CategoryOptions } from "../parts/categories.ts";
import { free, oriented, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, sentence } from "../parts/figure.ts";
import {
  CHART_OPTIONS,
  SAMPLE_OPTIONS,
  type SampleOptions,
  type ColumnList,
  type ColumnName,
} from "../parts/options.ts";
import { framed, stacked } from "../parts/reshape.ts";
import { recordAt } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { pointMark } from "./scatter.ts";

/** The options of {@link strip}. */
export interface StripOptions<N extends string = string> extends CategoryOptions<N>, SampleOptions {
  /** The numbers, or several columns to draw a strip for each. */
  y?: ColumnList<N>;
  /** Dots spread across the strip (`"jitter"`, the default), equal values piled up into a dot plot, or short lines. */
  method?: "jitter" | "stack" | "tick";
}

/** Multiples of this, modulo 1, spread evenly without drawing on any random generator. */
const GOLDEN_RATIO = 0.6180339887498949;

/** Pixels across the strip for each row, so that equal ones pile up from one side. */
function piledOffsets(rows: Json[], room: number): number[] {
  const piles = new Map<string, number>();
  const places = rows.map((row) => {
    const id = JSON.stringify(row);
    piles.set(id, (piles.get(id) ?? 0) + 1);
    return piles.get(id)! - 1;
  });
  const step = Math.min(9, room / places.reduce((a, b) => Math.max(a, b), 1));
  return places.map((place) => place * step - room / 2);
}

/**
 * Every value as a dot, in a strip for each category.
 * It also takes one sample in place of a frame.
 *
 * @example
 * const iris = await datasets.load("iris");
 * await plot.strip(iris, { x: "Species", y: "Petal.Width" }).save("petals.svg");
 */
export function strip<S = never, K extends string = string>(
  data: DataFrame<S> | Numbers,
  options?: StripOptions<ColumnName<K, S>>,
): Plot;
export function strip(input: unknown, given: StripOptions = {}): Plot {
  const [frame, options] = stacked(...framed(input, given, "x"), given.x === undefined ? "x" : "color");
  const data = new ChartData("strip", frame, options, [
    "x",
    "y",
    "horizontal",
    "method",
    ...CHART_OPTIONS,
    ...SAMPLE_OPTIONS,
  ]);
  const method = checkChoice(options.method ?? "jitter", ["jitter", "stack", "tick"], "method");
  const { value, category, color, facet, horizontal, size, slot, placing } = categoryLayout(
    data,
    options,
    method === "tick" ? 56 : 120,
  );
  const records = Array.from(data.rowsToDraw([value], "use box or density"), (row) =>
    recordAt([value, category, color, facet], row),
  );
  const spread =
    method === "stack"
      ? piledOffsets(records, 0.8 * slot)
      : records.map((_, i) => (((i * GOLDEN_RATIO + 0.5) % 1) - 0.5) * Math.min(0.6 * slot, 70));
  // The mark's own offset both spreads the dots and sets colours side by side.
  const { xOffset: dodges, ...centred } = placing;
  const rows = records.map((record, i) => {
    const side = dodges ? color!.levels.indexOf(record[color!.key] as string) - (color!.levels.length - 1) / 2 : 0;
    const offset = side * slot + (method === "tick" ? 0 : horizontal ? -spread[i]! : spread[i]!);
    return { ...record, offset: Math.round(10 * offset) / 10 };
  });
  const tick = { type: "tick", size: Math.min(24, 0.7 * slot), orient: horizontal ? "vertical" : "horizontal" };
  const layer = {
    rows,
    mark: {
      ...(method === "tick" ? tick : pointMark(rows.length)),
      ...oriented(horizontal, { xOffset: { expr: "datum.offset" } }),
    },
    encoding: oriented(horizontal, { ...centred, y: free(value), tooltip: tooltip(category, color, value) }),
  };
  const description = sentence(`Strip plot of ${value.title}`, category, color, facet);
  return draw({ description, facet, size, note: data.note, layers: [layer] }, options);
}
