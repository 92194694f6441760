import type { Numbers } from "@ogive/numeric";
import { checkChoice, checkInteger, checkNumber, quantilesInPlace } from "@ogive/numeric/internal";
import { readList } from "../input/numbers.ts";
import { prettyEdges } from "./pretty-edges.ts";

const MAX_BINS = 1e6;

/** How a histogram's bins are chosen. */
export interface BinOptions {
  /** Exactly this many equal bins, or a rule that picks about as many with round edges; `"sturges"` by default. */
  bins?: number | "sturges" | "scott" | "fd";
  /** The edges themselves, ascending. */
  edges?: Numbers;
  /** The span that the bins cover, instead of the data's. Values outside it are not counted. */
  range?: readonly [lower: number, upper: number];
  /** The end that belongs to a bin; `"right"` by default. The outermost bins hold both their ends. */
  closed?: "right" | "left";
  /** Whether a value that is infinite or beyond the `edges` throws (`"error"`, the default) or counts as missing. */
  outside?: "error" | "missing";
}

/** What the rules need to know of the finite values. `sd` is read only by `"scott"` and `"fd"`, and `iqr` by `"fd"`. */
export interface BinStatistics {
  n: number;
  min: number;
  max: number;
  sd: number;
  iqr: number;
}

export const BIN_OPTIONS = ["bins", "edges", "range", "closed", "outside"] as const;

function checkEdges(given: unknown, name: string): number[] {
  const edges = readList(given, name).map((edge) =>
    checkNumber(edge, `Each of the ${name}`, { infinite: name === "edges" }),
  );
  if (edges.length >= 2 && edges.every((edge, i) => i === 0 || edge > edges[i - 1]!)) return edges;
  throw new RangeError(`${name} must be two or more numbers in ascending order.`);
}

/** Sturges (1926), Scott (1979), and Freedman and Diaconis (1981), which gives way to Scott if the quartiles are equal. */
function suggestedBins(rule: BinOptions["bins"], statistics: BinStatistics, span: number): number {
  const { n } = statistics;
  if (checkChoice(rule, ["sturges", "scott", "fd"], "bins") === "sturges")
    return Math.ceil(Math.log2(Math.max(1, n)) + 1);
  const width = ((rule === "fd" && 2 * statistics.iqr) || 3.5 * statistics.sd) / Math.cbrt(n);
  return width > 0 && width < Infinity ? Math.max(1, Math.min(MAX_BINS, Math.ceil(span / width))) : 1;
}

/** The edges of a histogram. Data with no values get none, and constant data one bin around their value. */
export function histogramEdges(statistics: BinStatistics, { bins, edges, range }: BinOptions): number[] {
  if (edges !== undefined) {
    if (bins !== undefined || range !== undefined) throw new TypeError("Pass edges, or bins and range, but not both.");
    return checkEdges(edges, "edges");
  }
  if (range && range.length !== 2) throw new RangeError("range must be two numbers. For more, use edges.");
  let [min, max] = (range ? checkEdges(range, "range") : [statistics.min, statistics.max]) as [number, number];
  const count =
    typeof bins === "number"
      ? checkInteger(bins, "bins", { min: 1, max: MAX_BINS })
      : suggestedBins(bins ?? "sturges", statistics, max - min);
  if (!range && statistics.n === 0) return [];
  // Values that only rounding error separates have no room for edges between them.
  if (min === max || (!range && max - min <= 4 * Number.EPSILON * Math.abs(max) && !Number.isSafeInteger(max))) {
    const half = Math.max(0.5, Math.abs(min) * 1e-9);
    [min, max] = [min - half, max + half];
    if (typeof bins !== "number") return [min, max];
  }
  if (typeof bins !== "number" && !range && max - min < Infinity) return prettyEdges(min, max, count);
  const overflows = (max - min) * count === Infinity;
  const edgeAt = (i: number): number =>
    overflows ? min * (1 - i / count) + max * (i / count) : min + ((max - min) * i) / count;
  return Array.from({ length: count + 1 }, (_, i) => (i === count ? max : edgeAt(i)));
}

/**
 * The limits to compare values with: bin i holds those above `limits[i]` and up to `limits[i + 1]`. As in R, each is
 * its edge moved by 1e-7 of a bin, so that 0.1 + 0.2 falls where 0.3 does.
 */
export function binLimits(edges: readonly number[], { closed = "right" }: BinOptions): number[] {
  const right = checkChoice(closed, ["right", "left"], "closed") === "right";
  const widths = Float64Array.from(edges.slice(1), (edge, i) => edge - edges[i]!).filter(Number.isFinite);
  const fuzz = 1e-7 * (quantilesInPlace(widths, [0])[0] || 0);
  return edges.map((edge, i) => {
    const staysBelow = i > 0 && (right || i === edges.length - 1);
    if (!Number.isFinite(edge)) return edge;
    return staysBelow ? edge + fuzz : edge - Math.max(fuzz, Number.EPSILON * Math.abs(edge), Number.MIN_VALUE);
  });
}

/** Throws if values fell in no bin, unless the options allow for that. */
export function checkOutside(count: number, { edges, range, outside = range ? "missing" : "error" }: BinOptions): void {
  if (checkChoice(outside, ["error", "missing"], "outside") === "missing" || count === 0) return;
  const cause = edges || range ? "beyond the bins. Widen them, or pass" : "infinite. Pass";
  throw new RangeError(
    `${count} of the values ${count === 1 ? "is" : "are"} ${cause} { outside: "missing" } to leave such values out.`,
  );
}
