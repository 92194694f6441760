import { pad, terminalWidth } from "@ogive/display/internal";
import type { Numbers, WarningOptions } from "@ogive/numeric";
import { checkInteger, checkOptions, formatNumber, toFloat64 } from "@ogive/numeric/internal";
import type { BinOptions } from "@ogive/stats";
import { BIN_OPTIONS } from "@ogive/stats/internal";
import { centreOf, chooseBins, countIn } from "../parts/bins.ts";
import { wholeness } from "../spec/frame-data.ts";

/** The options of {@link textHistogram}. */
export interface TextHistogramOptions extends BinOptions, WarningOptions {
  /** The most characters in a line. By default the terminal's width, up to 80. */
  width?: number;
}

const EIGHTHS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];

/** The edges to the fewest digits, from four, that still tell them apart. */
function edgeTexts(edges: number[]): string[] {
  for (let digits = 4; ; digits++) {
    const texts = edges.map((edge) => formatNumber(edge, digits));
    if (digits === 17 || new Set(texts).size === edges.length) return texts;
  }
}

/**
 * A histogram as lines of text, with the bins and counts of the chart `histogram`.
 *
 * @example
 * plot.textHistogram([1, 2, 2, 3], { edges: [0, 2, 4], width: 15 }); // => "[0, 2] 3 ██████\n(2, 4] 1 ██"
 */
export function textHistogram(values: Numbers, options: TextHistogramOptions = {}): string {
  checkOptions(options, ["width", "onWarning", ...BIN_OPTIONS], "textHistogram");
  const { width = Math.min(80, terminalWidth()), ...binning } = options;
  checkInteger(width, "width", { min: 1 });
  const sample = toFloat64(values, "values");
  const chosen = chooseBins(sample, { type: "quantitative", whole: wholeness(sample) }, binning);
  const { edges } = chosen;
  if (edges.length === 0) return "(no values)";
  const counts = countIn(sample, chosen);
  const texts = edgeTexts(edges);
  const right = chosen.closed === "right";
  const bins = counts.map((_, i) =>
    chosen.kind === "unit"
      ? String(centreOf(chosen, i))
      : `${!right || i === 0 ? "[" : "("}${texts[i]}, ${texts[i + 1]}${right || i === counts.length - 1 ? "]" : ")"}`,
  );
  const most = counts.reduce((a, b) => Math.max(a, b));
  const [binWidth, countWidth] = [bins.reduce((a, b) => Math.max(a, b.length), 0), String(most).length];
  const room = Math.max(1, width - binWidth - countWidth - 2);
  const lines = counts.map((count, i) => {
    const eighths = count === 0 ? 0 : Math.max(1, Math.round((8 * room * count) / most));
    const bar = "█".repeat(eighths >> 3) + EIGHTHS[eighths & 7]!;
    return `${pad(bins[i]!, binWidth, "right")} ${pad(String(count), countWidth, "right")} ${bar}`.trimEnd();
  });
  return lines.join("\n");
}
