import { checkBoolean } from "@ogive/numeric/internal";
import { median } from "@ogive/stats";
import type { Json } from "../spec/json.ts";
import { HEIGHT, WIDTH } from "../spec/theme.ts";
import { channel, optional } from "./channels.ts";
import type { ChartData } from "./chart-data.ts";
import { type Figure, panelSize } from "./figure.ts";
import type { ChartOptions } from "./options.ts";
import { type Factor, type Measure, valuesIn } from "./variables.ts";

/** The options of the charts that compare numbers across categories. */
export interface CategoryOptions<N extends string = string> extends ChartOptions<N> {
  /** The categories. If `x` holds the numbers and `y` the categories, the chart lies on its side. */
  x?: N;
  /** Lays the chart on its side, with the categories down the left. */
  horizontal?: boolean;
}

/** Which column holds the categories and which the numbers, and which way the chart lies. */
export function orientation(
  data: ChartData,
  options: CategoryOptions & { y?: string },
): { category: string | undefined; value: string | undefined; horizontal: boolean } {
  const { x, y } = options;
  const swapped = data.isMeasure(x) && !data.isMeasure(y);
  const horizontal = checkBoolean(options.horizontal ?? swapped, "horizontal");
  return swapped ? { category: y, value: x, horizontal } : { category: x, value: y, horizontal };
}

/** A size at which each of `slots` bars or boxes has `room` pixels, or about half that when they lie on their side. */
export function sizeFor(slots: number, horizontal: boolean, options: ChartOptions, room: number): Figure["size"] {
  const small = options.facet !== undefined;
  const within = (low: number, value: number, high: number): number => Math.max(low, Math.min(high, value));
  if (horizontal)
    return { height: within(room, slots * room * 0.55, Math.max(small ? 190 : HEIGHT, Math.min(slots * 16, 1600))) };
  return { width: within(small ? 120 : 200, slots * room, Math.max(small ? 240 : WIDTH, Math.min(slots * 14, 960))) };
}

/** The parts that box plots, strip plots and error bars share. */
export interface CategoryLayout {
  readonly value: Measure;
  readonly category: Factor | undefined;
  readonly color: Factor | undefined;
  readonly facet: Factor | undefined;
  readonly horizontal: boolean;
  readonly size: Figure["size"];
  /** The pixels across one group's place. */
  readonly slot: number;
  /** The channels that place and colour a group, for an upright chart. */
  readonly placing: Json;
}

export function categoryLayout(
  data: ChartData,
  options: CategoryOptions & { y?: string },
  room: number,
  centre: (values: Float64Array) => number = median,
): CategoryLayout {
  const { horizontal, ...names } = orientation(data, options);
  const value = data.measure(names.value, "y", horizontal ? options.xScale : options.yScale);
  const name = names.category ?? options.color;
  const category =
    name === undefined ? name : data.categories(name, "x", (level) => centre(valuesIn(level, value.values)));
  const { color, facet } = data.groupings();
  const dodged = color?.key === category?.key ? undefined : color;
  const slots = (category?.levels.length ?? 1) * (dodged?.levels.length ?? 1);
  const size = sizeFor(slots, horizontal, options, horizontal ? room : Math.max(room, 90));
  const panel = panelSize(options, size);
  const extent = horizontal ? panel.height : panel.width;
  const placing = {
    x: category
      ? channel(category, { scale: { type: "band", paddingInner: dodged ? 0.2 : 0, paddingOuter: dodged ? 0.1 : 0 } })
      : { value: options.width === "container" && !horizontal ? { expr: "width / 2" } : extent / 2 },
    xOffset: dodged && channel(dodged),
    color: optional(color, dodged ? {} : { legend: null }),
  };
  return { value, category, color, facet, horizontal, size, slot: ((dodged ? 0.8 : 1) * extent) / slots, placing };
}
