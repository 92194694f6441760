import { countAtMost } from "@ogive/numeric/internal";
import { type BinOptions, histogram, type HistogramOptions, max, min } from "@ogive/stats";
import { binLimits } from "@ogive/stats/internal";
import { calendarEdges } from "./calendar-edges.ts";
import { countPresent, type Field } from "./variables.ts";

/** The bins of a drawn histogram. */
export interface Bins {
  readonly edges: number[];
  /** The end that belongs to a bin. */
  readonly closed: "left" | "right";
  /** `"unit"` for a bin around each whole number or other step, and `"calendar"` for periods, which count as equally wide. */
  readonly kind: "plain" | "unit" | "calendar";
}

/** More bars than this are each far thinner than a pixel. */
const MOST_BINS = 5000;
/** Whole numbers that span no more than this get a bar each. */
const SMALL_RANGE = 30;
/** With more steps than this to a bin, one more in the first is no peak. */
const COARSE_STEPS = 10;

/**
 * The bins of the statistic `histogram`, unless they are left to a rule and it would mislead: a bin that holds more
 * whole numbers than its neighbours is a false peak, and round numbers of milliseconds mean nothing.
 */
export function chooseBins(
  values: Float64Array,
  { type, whole }: Pick<Field, "type" | "whole">,
  options: Pick<HistogramOptions, keyof BinOptions | "weights" | "onWarning">,
): Bins {
  const { bins, closed = "right" } = options;
  const { edges } = histogram(values, options);
  if (edges.length - 1 > MOST_BINS) {
    const advice =
      typeof bins === "string"
        ? `The rule "${bins}" asks for so many when some values lie far out. Pass range, or a number of bins.`
        : "Pass fewer.";
    throw new RangeError(`A chart can show ${MOST_BINS} bins, not ${edges.length - 1}. ${advice}`);
  }
  const span = [min(values), max(values)] as const;
  const [low, high] = span;
  const isByRule = typeof bins !== "number" && !options.edges && Number.isFinite(high - low);
  const plain: Bins = { edges, closed, kind: "plain" };
  const around = (first: number, last: number, step: number): Bins => ({
    edges: Array.from({ length: Math.round((last - first) / step) + 2 }, (_, i) => first + (i - 0.5) * step),
    closed,
    kind: "unit",
  });
  if (!isByRule) return plain;
  const isWhole = whole !== undefined && Math.max(-low, high) < 2 ** 52;
  if (options.range) {
    const [first, last] = [Math.ceil(options.range[0]), Math.floor(options.range[1])];
    return isWhole && first <= last && last - first <= SMALL_RANGE ? around(first, last, 1) : plain;
  }
  if (type === "temporal")
    return { edges: calendarEdges(values, span, bins && 2 * edges.length), closed: "left", kind: "calendar" };

  const width = edges[1]! - edges[0]!;
  if (isWhole && (width <= 1 || (bins === undefined && high - low <= SMALL_RANGE))) return around(low, high, 1);
  // Bins this narrow would hold one step here and two, or none, there.
  const step = stepOf(values, COARSE_STEPS * edges.length);
  if (width < 1.99 * step) return around(low, high, step);
  if (!isWhole && Number.isNaN(step)) return plain;
  // An outermost bin holds both its ends, so no value may lie on the one that it takes in addition.
  const [isOnFirst, isOnLast] = [low - edges[0]!, edges.at(-1)! - high].map((gap) => gap < 1e-9 * width);
  const side = options.closed ?? (isOnFirst ? "left" : "right");
  if (side === "right" && isOnFirst) edges.unshift(edges[0]! - width);
  if (side === "left" && isOnLast) edges.push(edges.at(-1)! + width);
  return { edges, closed: side, kind: "plain" };
}

/** The spacing of values that repeat on an even scale, as half stars do. NaN if they don't, or take over `most` values. */
function stepOf(values: Float64Array, most: number): number {
  const distinct = new Set<number>();
  for (const value of values) if (value === value && distinct.add(value).size > most) return NaN;
  if (distinct.size < 3 || countPresent(values) < 2 * distinct.size) return NaN;
  const sorted = Float64Array.from(distinct).sort();
  const step = min(sorted.subarray(1).map((value, i) => value - sorted[i]!));
  const places = sorted.map((value) => (value - sorted[0]!) / step);
  return places.every((place) => Math.abs(place - Math.round(place)) < 1e-6) ? step : NaN;
}

/** The value that a bar of the kind `"unit"` stands for, without the rounding errors of its edges. */
export function centreOf({ edges }: Bins, bin: number): number {
  const [start, end] = [edges[bin]!, edges[bin + 1]!];
  const decimals = Math.max(0, Math.min(100, 8 - Math.floor(Math.log10(end - start))));
  return Number(((start + end) / 2).toFixed(decimals)) + 0;
}

/** The bin of each value, counted from 0; NaN for one that is missing or in none. */
export function binsOf(values: Float64Array, { edges, closed, kind }: Bins): Float64Array {
  // The usual allowance for rounding error is a quarter of a second at the end of a month.
  const limits = Float64Array.from(kind === "calendar" ? edges : binLimits(edges, { closed }));
  return values.map((value) => {
    const bin = value === value ? countAtMost(limits, value) - 1 : -1;
    return bin >= 0 && bin < edges.length - 1 ? bin : NaN;
  });
}

/** How many values, or how much weight, each bin holds. */
export function countIn(values: Float64Array, bins: Bins, weights?: Float64Array): number[] {
  const { edges, closed, kind } = bins;
  if (kind !== "calendar") return histogram(values, { edges, closed, weights, outside: "missing" }).counts;
  return histogram(binsOf(values, bins), { edges: edges.map((_, i) => i - 0.5), weights }).counts;
}
