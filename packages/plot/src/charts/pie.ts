import type { DataFrame } from "@ogive/data-frame";
import { checkBoolean, checkNumber, quoted } from "@ogive/numeric/internal";
import { aggregated, shares } from "../parts/aggregate.ts";
import { channel, optional, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, panelSize, sentence } from "../parts/figure.ts";
import {
  FIGURE_OPTIONS,
  type FigureOptions,
  GROUP_OPTIONS,
  type GroupOptions,
  type ColumnName,
} from "../parts/options.ts";
import { CAPTION } from "../parts/plane.ts";
import { framed } from "../parts/reshape.ts";
import { stackRows } from "../parts/stack.ts";
import { groupsOf, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { INK } from "../spec/theme.ts";
import { sortedLevels } from "./bar.ts";

/** The options of {@link pie}. */
export interface PieOptions<N extends string = string> extends FigureOptions, GroupOptions<N> {
  /** The categories, which `color` may name instead. */
  x?: N;
  /** The numbers to sum. Without it, rows are counted. */
  y?: N;
  /** The radius of a hole in the middle, as a share of the whole. */
  hole?: number;
  /** Whether to write each sector's percentage beside it; true by default. */
  labels?: boolean;
}

/**
 * Each category's share of the rows, or of the sum of `y`, as a sector.
 * Given one sample in place of a frame, it counts the values.
 *
 * @example
 * await plot.pie(await datasets.load("mtcars"), { x: "cyl", hole: 0.5 }).save("engines.svg");
 */
export function pie<S = never, K extends string = string>(
  data: DataFrame<S> | Iterable<string | number | boolean | null>,
  options?: PieOptions<ColumnName<K, S>>,
): Plot;
export function pie(input: unknown, given: PieOptions = {}): Plot {
  const [frame, options] = framed(input, given, "x");
  const data = new ChartData("pie", frame, options, ["x", "y", "hole", "labels", ...FIGURE_OPTIONS, ...GROUP_OPTIONS]);
  const name = options.x ?? options.color;
  if ((options.color ?? name) !== name)
    throw new TypeError("A pie has one set of categories: name it in x or in color.");
  const [category, facet] = [data.categories(name, "x"), data.optionalFactor(options.facet)];
  const groups = groupsOf(facet, category);
  const { field, values } =
    options.y === undefined
      ? { field: quantity("count", "Count"), values: groups.map(({ rows }) => rows!.length) }
      : aggregated(groups, data.measure(options.y, "y"), "sum");
  if (values.some((value) => value! < 0))
    throw new RangeError(`A pie cannot show the negative totals in ${quoted(options.y!)}.`);
  const parts = shares(groups, values, [facet], 1);
  const sectors = groups
    .map(({ keys }, i) => ({ ...keys, [field.key]: values[i], share: parts[i] }))
    .filter(({ share }) => share! > 0);
  const domain = sortedLevels(
    category,
    groups.map(({ keys }, i) => ({ ...keys, height: values[i] })),
    "height",
    options.sort,
  );
  const place = (sector: object): number => domain.indexOf((sector as Record<string, string>)[category.key]!);
  const rows = stackRows(
    sectors.toSorted((a, b) => place(a) - place(b)),
    "share",
    [facet],
    false,
  ).map((row) => ({
    ...row,
    position: ((row.base as number) + (row.top as number)) / 2,
    caption: (row.share as number) < 0.02 ? "" : `${Math.round(100 * (row.share as number))}%`,
  }));
  const size = facet ? { width: 200, height: 200 } : { width: 320, height: 320 };
  const radius = Math.max(4, Math.min(...Object.values(panelSize(options, size))) / 2 - 30);
  const turn = (key: string): object => channel(quantity(key), { stack: null, scale: { domain: [0, 1] } });
  const summary = [
    ...tooltip(category, field),
    { field: "share", type: "quantitative", title: "Share", format: ".1%" },
  ];
  const innerRadius = radius * checkNumber(options.hole ?? 0, "hole", { min: 0, below: 1 });
  const layers = [
    {
      rows,
      mark: { type: "arc", radius, innerRadius, stroke: "white" },
      encoding: {
        theta: turn("base"),
        theta2: { field: "top" },
        color: optional({ ...category, levels: domain, unsorted: category.unsorted ?? category.levels }),
        tooltip: summary,
      },
    },
    checkBoolean(options.labels ?? true, "labels") && {
      rows,
      mark: { type: "text", radius: radius + 17, fontSize: 12, color: INK, aria: false },
      encoding: { theta: turn("position"), ...CAPTION, tooltip: summary },
    },
  ];
  return draw({ description: sentence(`Pie chart of ${field.title}`, category, facet), facet, size, layers }, options);
}
