import { displayWidth, escapeTerminal, formatCount, formatFigure, showsWhole, truncate } from "@ogive/display/internal";
import { formatNumber } from "@ogive/numeric/internal";

const BLOCKS = "▁▂▃▄▅▆▇█";

/**
 * `significant` digits, or more if the values lie so close together that those would hide their spread. By default
 * there are four, and a value with at most four decimals is whole.
 */
export function statisticText(value: number, spread: number, significant?: number): string | null {
  if (Number.isNaN(value)) return null;
  const extra = spread > 0 && spread < Infinity ? Math.floor(Math.log10(Math.abs(value) / spread)) - 1 : 0;
  const shown = Math.min(15, (significant ?? 4) + Math.max(0, extra));
  if (significant === undefined && showsWhole(value)) return formatFigure(value, shown);
  if (Math.abs(value) < 1e10 || !Number.isFinite(value)) return formatNumber(value, shown);
  const scientific = value.toExponential(shown - 1).replace(/\.?0*e/, "e");
  return Math.abs(value) < 1e15 && value.toFixed(0).length <= scientific.length
    ? formatNumber(value, shown)
    : scientific;
}

/** A bar for each bin. Only an empty bin is blank. */
export function sparkline(heights: readonly number[]): string {
  const tallest = Math.max(...heights);
  return heights
    .map((height) => (height > 0 ? BLOCKS[Math.ceil((BLOCKS.length * height) / tallest) - 1] : " "))
    .join("");
}

/** Text from the data, safe for a terminal, and in quotes if it could be taken for missing or its ends would not show. */
export function valueLabel(text: string, width: number): string {
  const shown = truncate(escapeTerminal(text.slice(0, 8 * width)), width);
  return /^(NA)?$|^ | $/.test(text) ? `"${shown}"` : shown;
}

/** As many of `a (3), b (2), …` as fit. `unique` is the number of values, of which `counts` are the first. */
export function countsText(
  counts: readonly [string, number][],
  unique: number,
  width: number,
  longest: number,
): string {
  let line = "";
  for (const [i, [value, count]] of counts.entries()) {
    const tail = ` (${formatCount(count)})`;
    const more = i + 1 < unique ? ", …" : "";
    const item =
      valueLabel(value, i === 0 ? Math.max(2, Math.min(longest, width - tail.length - more.length)) : longest) + tail;
    if (i > 0 && displayWidth(`${line}, ${item}${more}`) > width) return `${line}, …`;
    line += i > 0 ? `, ${item}` : item;
  }
  return counts.length < unique ? `${line}, …` : line;
}
