import { formatIsoDate, formatIsoTime, MS_PER_DAY } from "@ogive/data-frame/internal";
import { type Cell, decimalsFor, formatCount, formatFixed, formatForPaper, type View } from "@ogive/display/internal";
import type { Described } from "./describe.ts";
import type { Counts, Measures } from "./figures.ts";

type Measurement = Extract<Described, { type: unknown }>;

/** Times whose quartiles lie this far apart are shown as days. */
const LONG_SPREAD = 30 * MS_PER_DAY;
/** The most decimals that are added to show a small median or first quartile. */
const MOST_FOR_SKEW = 3;

/** The first of these that is positive and finite. */
function firstSize(...sizes: number[]): number {
  return sizes.find((size) => size > 0 && size < Infinity) ?? NaN;
}

/** The middle one of the groups' spreads, so that neither an outlier nor a small group settles the decimals. */
function usualSize(figures: readonly Measures[], spread: (measures: Measures) => number): number {
  const sizes = figures.map(spread).filter((size) => size > 0 && size < Infinity);
  return sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? NaN;
}

function numberTexts(kind: "mean" | "median", figures: readonly Measures[], values: readonly number[]): Cell[] {
  const [range, sd, size] = [
    usualSize(figures, ({ quartiles }) => quartiles[2] - quartiles[0]),
    usualSize(figures, ({ sd }) => sd),
    usualSize(figures, ({ mean }) => Math.abs(mean)),
  ];
  if (kind === "mean") return formatForPaper(values, decimalsFor(firstSize(sd, size), 1));
  const areWhole = values.every((value) => Number.isInteger(value) || !Number.isFinite(value));
  const bySpread = decimalsFor(firstSize(range, sd, size), 1, 20);
  // In skewed data, such as 0.4 [0.2, 25], the lower figures are small beside the spread.
  const isPositive = figures.every(({ quartiles }) => !(quartiles[0] < 0));
  const bySize = (k: number): number =>
    decimalsFor(
      usualSize(figures, ({ quartiles }) => quartiles[k]!),
      0,
      10,
    );
  const bySkew = isPositive ? Math.min(Math.max(bySize(1), bySize(0) - 1), bySpread + MOST_FOR_SKEW) : 0;
  return formatForPaper(values, areWhole ? 0 : Math.max(bySpread, bySkew));
}

/** The first quartile, the median and the third quartile of each group's dates or times. */
export function timeCells({ name, type, figures }: Measurement, view: View): [Cell[], Cell[], Cell[]] {
  const range = usualSize(figures, ({ quartiles }) => quartiles[2] - quartiles[0]);
  const write = (time: number): string => {
    if (type === "date" || range >= LONG_SPREAD) return formatIsoDate(Math.floor(time / MS_PER_DAY) * MS_PER_DAY);
    const text = formatIsoTime(Math.round(time)).replace("T", " ");
    return text.replace(range >= 3_600_000 ? /:\d\d(\.\d+)?Z$/ : /(\.000)?Z$/, "");
  };
  const cellsAt = (k: number): Cell[] => {
    const dates = figures.map(({ n, quartiles }) => (n > 0 ? new Date(quartiles[k]!) : null));
    return [...view.cells(name, dates, () => dates.map((date) => date && write(date.getTime())))];
  };
  return [cellsAt(0), cellsAt(1), cellsAt(2)];
}

/** `61.2 (9.1)` or `61 [55, 68]` for each group. */
export function measureCells({ name, kind, figures }: Measurement, view: View): Cell[] {
  const each = figures.map(({ mean, sd, quartiles: [q1, median, q3] }) =>
    kind === "mean" ? [mean, sd] : [median, q1, q3],
  );
  const values = each.flat();
  const texts = view.numbers(name, values, () => numberTexts(kind, figures, values));
  return each.map(({ length }, g) => {
    const [center, ...spread] = texts.slice(g * length, (g + 1) * length);
    if (center === null) return null;
    const inside = spread.map((text) => text ?? view.missing).join(", ");
    return kind === "mean" ? `${center} (${inside})` : `${center} [${inside}]`;
  });
}

/** Sums of weights, with decimals that suit the size of the smallest group. */
export function weightTexts(sums: readonly number[], smallestTotal: number, view: View): readonly Cell[] {
  return view.numbers("count", sums, () =>
    sums.map((sum) => formatCount(formatFixed(sum, decimalsFor(smallestTotal / 10, 1, 1000)))),
  );
}

/** Neither 0.0 nor 100.0 stands for less than none or all. */
function percentText(percent: number): Cell {
  if (Number.isNaN(percent)) return null;
  const text = formatFixed(percent, 1);
  return text === "0.0" && percent > 0 ? "<0.1" : text === "100.0" && percent < 100 ? ">99.9" : text;
}

/** `12 (34.5)` for one level in each group. */
export function countCells(
  figures: readonly Counts[],
  level: number,
  writeCounts: (counts: number[]) => readonly Cell[],
  view: View,
): Cell[] {
  const counts = writeCounts(figures.map(({ counts }) => counts[level]!));
  const percents = figures.map(({ proportions }) => 100 * proportions[level]!);
  // One at a time, since a level that is rare in every group is no reason for another notation.
  return percents.map((percent, g) => {
    const text = view.numbers("percent", [percent], () => [percentText(percent)])[0];
    return text === null ? null : `${counts[g]} (${text})`;
  });
}
