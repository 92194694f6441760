import { countAtMost } from "@ogive/numeric/internal";
import { type BinOptions, histogram, type HistogramOptions, max, min } from "@ogive/stats";
import { binLimits } from "@ogive/stats/internal";
import { calendarEdges } from "./calendar-edges.ts";
import type { Field } from "./variables.ts";

/** The bins of a drawn histogram. */
export interface Bins {
  readonly edges: number[];
  /** The end that belongs to a bin. */
  readonly closed: "left" | "right";
  /** `"unit"` for a bin around each whole number, and `"calendar"` for periods, which count as equally wide. */
  readonly kind: "plain" | "unit" | "calendar";
}

/** More bars than this are each far thinner than a pixel. */
const MOST_BINS = 5000;
/** Whole numbers that span no more than this get a bar each. */
const SMALL_RANGE = 30;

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
  const isByRule = typeof bins !== "number" && !options.edges && !options.range && Number.isFinite(high - low);
  if (isByRule && type === "temporal")
    return { edges: calendarEdges(values, span, bins && 2 * edges.length), closed: "left", kind: "calendar" };
  if (!isByRule || !whole || Math.max(-low, high) >= 2 ** 52) return { edges, closed, kind: "plain" };

  const width = edges[1]! - edges[0]!;
  if (width <= 1 || (bins === undefined && high - low <= SMALL_RANGE))
    return { edges: Array.from({ length: high - low + 2 }, (_, i) => low + i - 0.5), closed, kind: "unit" };
  // An outermost bin holds both its ends, so no value may lie on the one that it takes in addition.
  const side = options.closed ?? (low === edges[0] ? "left" : "right");
  if (side === "right" && low === edges[0]) edges.unshift(low - width);
  if (side === "left" && high === edges.at(-1)) edges.push(high + width);
  return { edges, closed: side, kind: "plain" };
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
