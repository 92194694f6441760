import { counted } from "@ogive/display/internal";
import { checkBoolean, checkNumber, formatNumber } from "@ogive/numeric/internal";
import { channel } from "../../parts/channels.ts";
import { formatOf, limitsOf } from "../../parts/axes.ts";
import { draw, type Layer, panelSize } from "../../parts/figure.ts";
import { quantity } from "../../parts/variables.ts";
import type { Plot } from "../../plot.ts";
import { INK, MUTED } from "../../spec/theme.ts";
import { LINE_HEIGHT, wrap } from "../../spec/wrap.ts";
import { type Caption, captionLayer, HEADING_AT_EDGE, LEFT, notesLayer, RIGHT, TOP, widthOf } from "../captions.ts";
import { inFormat } from "./figure-format.ts";
import { type Frame, intervalLayers, type Placed } from "./marks.ts";
import type { ForestStyleOptions, ForestTable, Line } from "./table.ts";

const PANEL_WIDTH = 280;
const LABEL_WIDTH = 260;
const INDENT = 14;
const GAP = 18;
const INTERVAL_HEIGHT = 16;
const PADDING = 6;
const MOST_LINES = 2000;

export function checkLineCount(count: number): void {
  if (count <= MOST_LINES) return;
  throw new RangeError(`A forest plot of ${counted(count, "row")} could not be read. Draw at most ${MOST_LINES}.`);
}

/** The axis writes a true minus sign, and so do the figures beside it. */
function withMinus(text: string): string {
  return text.replace(/(?<=^|[( ])-(?=[\d∞$])/g, "−");
}

/** Each line's wrapped label, and its distances from the top. */
function stack(lines: readonly Line[]): (Line & { text: string[]; top: number; base: number })[] {
  let base = 0;
  return lines.map((line) => {
    const text = wrap(line.label, LABEL_WIDTH - line.indent * INDENT);
    const top = base;
    base += PADDING + Math.max(2 + text.length * LINE_HEIGHT, line.intervals.length * INTERVAL_HEIGHT);
    return { ...line, text, top, base };
  });
}

/** The ends of an axis that holds every finite figure and the line of no effect, with a margin. */
function domainOf(placed: readonly Placed[], reference: number | null, log: boolean): [number, number] {
  const values = [...placed.flatMap(({ estimate, lower, upper }) => [estimate, lower, upper]), reference ?? NaN];
  const negative = log ? values.find((value) => value < 0) : undefined;
  if (negative !== undefined)
    throw new RangeError(
      `A log axis cannot show ${formatNumber(negative)}. If these are logarithms, use exponentiate.`,
    );
  const along = values.map((value) => (log ? Math.log10(value) : value)).filter(Number.isFinite);
  const [low, high] = along.length > 0 ? [Math.min(...along), Math.max(...along)] : [0, 0];
  const margin = 0.05 * (high - low) || 0.3 * Math.abs(low) || 0.5;
  const power = (at: number): number => 10 ** Math.max(-300, Math.min(300, at));
  return log ? [power(low - margin), power(high + margin)] : [low - margin, high + margin];
}

/** A table of labels and figures, with the intervals between them. */
export function drawForest(table: ForestTable, given: ForestStyleOptions): Plot {
  checkLineCount(table.lines.length);
  const options = { ...given, xScale: given.xScale ?? (table.isRatio ? "log" : "linear") } as const;
  checkBoolean(given.legend ?? true, "legend");
  const log = options.xScale === "log";
  const { reference: neutral = Number(table.isRatio || log) } = options;
  const reference = neutral === null ? null : checkNumber(neutral, "reference", log ? { above: 0 } : {});
  const lines = stack(table.lines);
  const size = { width: PANEL_WIDTH, height: lines.at(-1)!.base + 2 };
  const { width } = panelSize(options, size);
  const format = formatOf(options, "x", false);
  const placed = lines.flatMap(({ label, bold = false, intervals, top, base }) =>
    intervals.map((interval, i): Placed => {
      return {
        ...interval,
        cells: interval.cells.map((text, c) => (format && c === 0 ? inFormat(text, interval, format) : text)),
        label,
        bold,
        position: (top + base) / 2 + (i - (intervals.length - 1) / 2) * INTERVAL_HEIGHT,
      };
    }),
  );
  const domain =
    (limitsOf(options, "x")?.toSorted((a, b) => a - b) as [number, number]) ?? domainOf(placed, reference, log);
  const axis = { grid: false, labelFlush: false, tickCount: Math.max(3, Math.round(width / (format ? 80 : 50))) };
  const frame: Frame = {
    domain,
    x: (key) => channel(quantity(key, table.axisTitle), { scale: { domain, nice: false, zero: false }, axis }),
    y: (key) => channel(quantity(key), { scale: { domain: [size.height, 0], nice: false }, axis: null }),
  };

  const labelWidths = lines.map(({ text, bold, indent }) => widthOf(text, bold) + indent * INDENT);
  const stub = wrap(table.stub, LABEL_WIDTH);
  const left = -GAP - Math.max(widthOf(stub, true), ...labelWidths);
  let right = 0;
  const headings = checkBoolean(options.figures ?? true, "figures") ? table.headings : [];
  const columns = headings.map((heading, c) => {
    const widest = widthOf(placed.map(({ cells }) => withMinus(cells[c] ?? "")));
    const text = wrap(heading, Math.max(widest, 150));
    return { text, dx: (right += GAP + Math.max(widest, widthOf(text, true))) };
  });
  const heading = (text: string[], more: object): Caption => {
    return { lines: text, dy: -5 - (text.length * LINE_HEIGHT) / 2, bold: true, ...more };
  };
  const labels = lines.map(({ text, indent, bold = false, top, base }) => {
    return { lines: text, dx: left + indent * INDENT, bold, position: (top + base) / 2 };
  });
  const cells = placed.flatMap(({ cells, position, bold }) =>
    columns.map(({ dx }, c): Caption => {
      return { lines: [withMinus(cells[c] ?? "")], dx, align: "right", bold, position };
    }),
  );
  const edges = [...lines.filter(({ opens }) => opens).map(({ top }) => top), lines.at(-1)!.base];
  const across = { clip: false, tooltip: null, aria: false, xOffset: left - 4, x2Offset: right + 4 };
  const y = frame.y("position");
  const series = table.series && { type: "nominal" as const, ...table.series, key: "series" };
  const layers: (Layer | false)[] = [
    {
      rows: edges.slice(1).flatMap((base, i) => (i % 2 ? [{ position: edges[i], base }] : [])),
      mark: { type: "rect", color: MUTED, opacity: 0.09, ...across },
      encoding: { x: LEFT, x2: RIGHT, y, y2: { field: "base" } },
    },
    {
      rows: [{ position: 0 }],
      mark: { type: "rule", color: INK, ...across },
      encoding: { x: LEFT, x2: RIGHT, y },
    },
    {
      rows: reference !== null && reference >= domain[0] && reference <= domain[1] ? [{ start: reference }] : [],
      mark: { type: "rule", color: MUTED, strokeDash: [4, 3], tooltip: null, aria: false },
      encoding: { x: frame.x("start") },
    },
    ...intervalLayers(placed, frame, series, options),
    captionLayer([heading(stub, { dx: left })], { x: LEFT, y: TOP }),
    captionLayer(
      columns.map(({ text, dx }) => heading(text, { dx, align: "right" })),
      { x: RIGHT, y: TOP },
    ),
    captionLayer(labels, { x: LEFT, y }),
    captionLayer(cells, { x: RIGHT, y }),
    checkBoolean(options.notes ?? true, "notes") &&
      notesLayer(table.notes, { dx: left, dy: 50, width: right + width - left }),
  ];
  return draw({ description: table.description, size, layers }, options).with(HEADING_AT_EDGE);
}
