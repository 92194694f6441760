import type { DataFrame } from "@ogive/data-frame";
import { tableOf } from "@ogive/data-frame/internal";
import { counted, formatCount } from "@ogive/display/internal";
import { checkChoice, checkInteger } from "@ogive/numeric/internal";
import { patternsOf, titleOf } from "@ogive/stats/internal";
import { channel, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, firstColor, type Layer } from "../parts/figure.ts";
import { type ColumnList, type ColumnName, FIGURE_OPTIONS, type FigureOptions } from "../parts/options.ts";
import { quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { BLUE, MUTED } from "../spec/theme.ts";
import { LINE_HEIGHT, wrap } from "../spec/wrap.ts";
import { type Caption, captionLayer, HEADING_AT_EDGE, LEFT, notesLayer, RIGHT, TOP, widthOf } from "./captions.ts";

/** The options of {@link missingness}. */
export interface MissingnessOptions<N extends string = string> extends Omit<FigureOptions, "legend"> {
  /** By default every column that has a missing value. */
  columns?: ColumnList<N>;
  /** The most patterns to draw, the commonest first; 15 by default. */
  patterns?: number;
  /** The order of the columns: by their missing values (`"descending"`, the default), or as in the frame. */
  sort?: "descending" | "appearance";
}

const LABEL_WIDTH = 280;
const BAR_WIDTH = 100;

/** A percentage that is never 0 for some, nor 100 for nearly all. */
function percentOf(count: number, total: number): string {
  const text = ((100 * count) / total).toFixed(count % total === 0 ? 0 : 1);
  return `${{ "0.0": "<0.1", "100.0": ">99.9" }[text] ?? text}%`;
}

/**
 * Which values are missing, and which are missing together. Each of the frame's columns has a line, which ends in its
 * share of missing values. Across it go the patterns of `missingPatterns`, each under its number of rows.
 *
 * @example
 * await plot.missingness(await datasets.load("lung")).save("missing.svg");
 */
export function missingness<S, K extends string = never>(
  frame: DataFrame<S>,
  options?: MissingnessOptions<ColumnName<K, S>>,
): Plot;
export function missingness(frame: DataFrame, options: MissingnessOptions = {}): Plot {
  const known = ["columns", "patterns", "sort", ...FIGURE_OPTIONS.filter((name) => name !== "legend")];
  const data = new ChartData("missingness", frame, options, known);
  const table = tableOf(
    options.columns === undefined ? frame : frame.select(...data.names(options.columns, "columns")),
  );
  const { nrow } = table;
  if (nrow === 0 || table.columns.size === 0)
    throw new RangeError(`missingness has nothing to draw: the frame has no ${nrow === 0 ? "rows" : "columns"}.`);
  const { lacks, counts } = patternsOf(table);
  const shown = [...counts.subarray(0, checkInteger(options.patterns ?? 15, "patterns", { min: 1 }))];
  const titles = Array.from(table.columns, ([name, { label }]) => titleOf(name, { label }));
  const all = Array.from(table.columns.keys(), (name, j) => ({
    label: titles.indexOf(titles[j]!) === titles.lastIndexOf(titles[j]!) ? titles[j]! : `${titles[j]} (${name})`,
    gaps: lacks[j]!,
    count: counts.reduce((sum, count, k) => sum + count * lacks[j]![k]!, 0),
  }));
  const incomplete = all.filter(({ count }) => count > 0);
  const chosen = options.columns === undefined && incomplete.length > 0 ? incomplete : all;
  if (checkChoice(options.sort ?? "descending", ["descending", "appearance"], "sort") === "descending")
    chosen.sort((a, b) => b.count - a.count);
  let height = 0;
  const variables = chosen.map((variable) => {
    const [lines, top] = [wrap(variable.label, LABEL_WIDTH), height];
    height += 8 + lines.length * LINE_HEIGHT;
    return { ...variable, lines, top, base: height, position: (top + height) / 2 };
  });

  const totals = shown.map(formatCount);
  const size = { width: shown.length * Math.max(26, widthOf(totals) + 8), height };
  const x = channel(quantity("start"), { scale: { domain: [0, shown.length], nice: false }, axis: null });
  const y = (key: string) => channel(quantity(key), { scale: { domain: [height, 0], nice: false }, axis: null });
  const color = firstColor(options) ?? BLUE;
  const name = { key: "label", title: "Column", type: "nominal" } as const;
  const cells = (isMissing: number, style: object): Layer => ({
    rows: variables.flatMap(({ label, gaps, top, base }) =>
      shown.flatMap((count, k) => (gaps[k] === isMissing ? [{ label, count, start: k, end: k + 1, top, base }] : [])),
    ),
    mark: { type: "rect", xOffset: 1, x2Offset: -1, yOffset: 1, y2Offset: -1, ...style },
    encoding: {
      x,
      x2: { field: "end" },
      y: y("top"),
      y2: { field: "base" },
      tooltip: tooltip(name, quantity("count", "Rows")),
    },
  });
  const bars = (share: (count: number) => number, style: object): Layer => ({
    rows: variables.map(({ label, count, position }) => ({
      label,
      count,
      position,
      end: 16 + BAR_WIDTH * share(count),
    })),
    mark: { type: "rule", strokeWidth: 10, xOffset: 16, x2Offset: { expr: "datum.end" }, ...style },
    encoding: { x: RIGHT, x2: RIGHT, y: y("position"), tooltip: tooltip(name, quantity("count", "Missing")) },
  });
  const pale = { color: MUTED, opacity: 0.18 };
  const left = -8 - Math.max(widthOf(["Rows"], true), widthOf(variables.flatMap(({ lines }) => lines)));
  const shares = variables.map(({ count }) => `${formatCount(count)} (${percentOf(count, nrow)})`);
  const right = 24 + BAR_WIDTH + widthOf(shares);
  const complete = counts.find((_, k) => lacks.every((gaps) => gaps[k] === 0)) ?? 0;
  const rest = counts.subarray(shown.length);
  const notes = [
    "A filled cell is missing in the number of rows above it.",
    `Complete rows: ${formatCount(complete)} of ${formatCount(nrow)} (${percentOf(complete, nrow)}).`,
    rest.length > 0 &&
      `Not drawn: ${counted(rest.length, "rarer pattern")}, in ${counted(
        rest.reduce((a, b) => a + b),
        "row",
      )}.`,
    chosen.length < all.length && `No value is missing in ${counted(all.length - chosen.length, "other column")}.`,
  ];
  const layers = [
    cells(1, { color }),
    cells(0, pale),
    bars(() => 1, pale),
    bars((count) => count / nrow, { color }),
    captionLayer([{ lines: ["Rows"], dx: -8, dy: -10, align: "right", bold: true }], { x: LEFT, y: TOP }),
    captionLayer(
      totals.map((total, k): Caption => ({ lines: [total], start: k + 0.5, dy: -10, align: "center" })),
      { x, y: TOP },
    ),
    captionLayer([{ lines: ["Missing"], dx: 16, dy: -10, bold: true }], { x: RIGHT, y: TOP }),
    captionLayer(
      variables.map(({ lines, position }): Caption => ({ lines, position, dx: -8, align: "right" })),
      { x: LEFT, y: y("position") },
    ),
    captionLayer(
      variables.map(({ position }, j): Caption => ({ lines: [shares[j]!], position, dx: right, align: "right" })),
      { x: RIGHT, y: y("position") },
    ),
    notesLayer([notes.filter(Boolean).join(" ")], { dx: left, dy: 10, width: right + size.width - left }),
  ];
  const description = `Missing values in ${incomplete.length} of ${counted(all.length, "column")}.`;
  return draw({ description, size, layers }, options).with(HEADING_AT_EDGE);
}
