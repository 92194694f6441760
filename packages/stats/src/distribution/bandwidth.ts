import { findRoot } from "@ogive/numeric";
import { checkChoice, checkNumber, orderOf, sumOf } from "@ogive/numeric/internal";
import { takeRows } from "../input/complete-rows.ts";
import { knownSize, type Sample } from "../input/sample.ts";
import { sampleIqr } from "../univariate/robust-spread.ts";
import { sampleSd } from "../univariate/spread.ts";
import { pairKernelSums } from "./pair-kernel-sums.ts";

/** Silverman's rule of thumb, Scott's, Sheather and Jones's plug-in method, or unbiased cross-validation. */
export type BandwidthRule = "nrd0" | "nrd" | "sj" | "ucv";

/** Terrell's (1990) bound, in standard deviations: no density is best estimated with a wider kernel. */
function oversmoothed(n: number): number {
  return 1.144 * n ** -0.2;
}

/** A sample in units of its scale, with weights that add up to n. */
interface Pairs {
  n: number;
  /** The weight of the pairs of an observation with itself. */
  diagonal: number;
  sum(order: number, bandwidth: number): number;
}

function pairsOf(sample: Sample, scale: number): Pairs {
  const n = knownSize(sample);
  const order = orderOf(sample.values);
  const middle = sample.values[order[order.length >> 1]!]!;
  const sorted = takeRows(sample.values, order).map((value) => (value - middle) / scale);
  const weights = sample.weights && takeRows(sample.weights, order).map((weight) => n * (weight / sample.total));
  const diagonal = weights && sample.weightType !== "frequency" ? sumOf(weights.map((weight) => weight ** 2)) : n;
  return { n, diagonal, sum: pairKernelSums(sorted, weights) };
}

/** Sheather and Jones (1991), equation 12, with the constants of Venables and Ripley (2002, section 5.6). */
function sheatherJones({ n, sum }: Pairs): number {
  const roughness = (order: number, g: number): number => Math.abs(sum(order, g)) / (n * (n - 1) * g ** (order + 1));
  const pilot = 1.357 * (roughness(4, 1.24 * n ** (-1 / 7)) / roughness(6, 1.23 * n ** (-1 / 9))) ** (1 / 7);
  const gap = (h: number): number => (2 * Math.sqrt(Math.PI) * n * roughness(4, pilot * h ** (5 / 7))) ** -0.2 - h;
  // The first term grows as h^(5/7) at both ends, so the gap is positive for a small h and negative for a large one.
  let [low, high] = [oversmoothed(n) / 10, oversmoothed(n)];
  while (gap(high) > 0) [low, high] = [high, 1.2 * high];
  while (gap(low) < 0) [low, high] = [low / 1.2, low];
  return findRoot(gap, low, high);
}

const GRID_STEP = 1.03;

/** The lowest local minimum of Scott and Terrell's (1987) criterion. With ties it also falls without end towards 0. */
function crossValidated({ n, diagonal, sum }: Pairs): number {
  const own = (2 * diagonal) / Math.sqrt(2 * Math.PI);
  const score = (h: number): number => (sum(0, Math.SQRT2 * h) / Math.SQRT2 - 2 * sum(0, h) + own) / h;
  // By the heat equation, the derivative of φ(d / h) / h in h is φ''(d / h) / h².
  const slope = (h: number): number => sum(2, Math.SQRT2 * h) / Math.SQRT2 - 2 * sum(2, h) - own;
  const widest = oversmoothed(n);
  const minima = slope(widest) <= 0 ? [widest] : [];
  for (let h = widest; h > widest * (minima.length > 0 ? 0.1 : 1e-9); h /= GRID_STEP)
    if (slope(h) > 0 && slope(h / GRID_STEP) <= 0) minima.push(findRoot(slope, h / GRID_STEP, h));
  if (minima.length > 0) return minima.reduce((best, h) => (score(h) < score(best) ? h : best));
  throw new RangeError(
    'Cross-validation finds no bandwidth, since too many values are tied. Use "sj", or pass a number.',
  );
}

/** The kernel's standard deviation for a sample of finite values. */
export function bandwidthOf(sample: Sample, bandwidth: number | BandwidthRule): number {
  if (typeof bandwidth === "number") return checkNumber(bandwidth, "bandwidth", { above: 0 });
  const rule = checkChoice(bandwidth, ["nrd0", "nrd", "sj", "ucv"], "bandwidth");
  if (sample.size <= 1)
    throw new RangeError("density needs at least 2 values to choose a bandwidth. Pass one in bandwidth.");
  const sd = sampleSd(sample);
  if (rule === "nrd0" || rule === "nrd") {
    const spread = Math.min(sd, sampleIqr(sample) / 1.34) || sd || Math.abs(sample.values[0]!) || 1;
    return (rule === "nrd0" ? 0.9 : 1.06) * spread * sample.size ** -0.2;
  }
  const scale = rule === "sj" ? Math.min(sd, sampleIqr(sample) / 1.349) : sd;
  if (!(scale > 0))
    throw new RangeError(`Too many values are equal for the bandwidth "${rule}". Use "nrd0", or pass a number.`);
  return scale * (rule === "sj" ? sheatherJones : crossValidated)(pairsOf(sample, scale));
}
