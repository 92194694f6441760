import {
  blend,
  groupedMeans,
  groupedSums,
  groupedVariances,
  quantilePosition,
  recentredSquares,
  selectRank,
  varianceFrom,
  type QuantileType,
} from "@ogive/numeric/internal";
import { offsetsFromSizes } from "../order/group-rows.ts";
import { isExtreme, rescaleGroups } from "./rescale.ts";

// Each kernel is one or two loops over the rows' group numbers, and skips NaN.

/** Doubles add integers exactly up to 2^53, so these sums need no compensation. */
export function integerSums(values: Int32Array, ids: Int32Array, count: number): Float64Array {
  if (count === 1) return Float64Array.of(integerTotal(values));
  const sums = new Float64Array(count);
  let row = 0;
  for (; row < values.length - 3; row += 4) {
    sums[ids[row]!]! += values[row]!;
    sums[ids[row + 1]!]! += values[row + 1]!;
    sums[ids[row + 2]!]! += values[row + 2]!;
    sums[ids[row + 3]!]! += values[row + 3]!;
  }
  for (; row < values.length; row++) sums[ids[row]!]! += values[row]!;
  return sums;
}

function integerTotal(values: Int32Array): number {
  let total = 0;
  let row = 0;
  for (; row < values.length - 3; row += 4)
    total += values[row]! + values[row + 1]! + values[row + 2]! + values[row + 3]!;
  for (; row < values.length; row++) total += values[row]!;
  return total;
}

/** The variance of all the values. Their deviations from the integer nearest the mean are exact. */
export function integerVariance(values: Int32Array, ddof: number): number {
  const n = values.length;
  const origin = Math.round(integerTotal(values) / n);
  let [deviations, squares] = [0, 0];
  // Adding by blocks keeps the rounding error small once the squares pass 2^53.
  for (let start = 0; start < n; start += 1024) {
    let block = 0;
    for (let row = start, end = Math.min(start + 1024, n); row < end; row++) {
      const deviation = values[row]! - origin;
      deviations += deviation;
      block += deviation * deviation;
    }
    squares += block;
  }
  return varianceFrom(recentredSquares(squares, deviations, n), n, ddof);
}

/** The result for a group with no rows is meaningless. */
export function extremeIntegers(values: Int32Array, ids: Int32Array, count: number, greatest: boolean): Int32Array {
  // Inverting the bits reverses the order, so one loop finds either extreme.
  const flip = greatest ? -1 : 0;
  const least = new Int32Array(count).fill(0x7fff_ffff);
  for (let row = 0; row < values.length; row++) {
    const value = values[row]! ^ flip;
    if (value < least[ids[row]!]!) least[ids[row]!] = value;
  }
  for (let group = 0; group < count; group++) least[group]! ^= flip;
  return least;
}

/** The first row of each group that has its least or greatest value, or -1. */
export function extremeRows(values: Float64Array, ids: Int32Array, count: number, greatest: boolean): Int32Array {
  const sign = greatest ? -1 : 1;
  const least = new Float64Array(count).fill(NaN);
  const rows = new Int32Array(count).fill(-1);
  for (let row = 0; row < values.length; row++) {
    const value = sign * values[row]!;
    const group = ids[row]!;
    if (!(value >= least[group]!) && value === value) {
      least[group] = value;
      rows[group] = row;
    }
  }
  return rows;
}

export function groupedQuantiles(
  values: Float64Array,
  ids: Int32Array,
  sizes: Int32Array,
  p: number,
  type: QuantileType,
): Float64Array {
  const count = sizes.length;
  const starts = offsetsFromSizes(sizes);
  const ends = starts.slice(0, count);
  const byGroup = new Float64Array(values.length);
  scatter(values, ids, byGroup, ends);
  const quantiles = new Float64Array(count).fill(NaN);
  for (let group = 0; group < count; group++) {
    const start = starts[group]!;
    const end = ends[group]!;
    if (end === start) continue;
    const { lower, upper, weight } = quantilePosition(end - start, p, type);
    selectRank(byGroup, start + lower, start, end);
    if (upper > lower) selectRank(byGroup, start + upper, start + upper, end);
    quantiles[group] = blend(byGroup[start + lower]!, byGroup[start + upper]!, weight);
  }
  return quantiles;
}

function scatter(values: Float64Array, ids: Int32Array, byGroup: Float64Array, next: Int32Array): void {
  let row = 0;
  // Four groups are read before any is written to, so that reads do not wait on writes.
  for (; row < values.length - 3; row += 4) {
    const a = ids[row]!;
    const b = ids[row + 1]!;
    const c = ids[row + 2]!;
    const d = ids[row + 3]!;
    append(byGroup, next, a, values[row]!);
    append(byGroup, next, b, values[row + 1]!);
    append(byGroup, next, c, values[row + 2]!);
    append(byGroup, next, d, values[row + 3]!);
  }
  for (; row < values.length; row++) append(byGroup, next, ids[row]!, values[row]!);
}

function append(byGroup: Float64Array, next: Int32Array, group: number, value: number): void {
  if (value === value) byGroup[next[group]!++] = value;
}

export function groupedSds(values: Float64Array, ids: Int32Array, count: number, ddof: number): Float64Array {
  const sds = groupedVariances(values, ids, count, ddof).map(Math.sqrt);
  const scaled = sds.some(isExtreme) ? rescaleGroups(values, ids, count) : undefined;
  if (!scaled || scaled.values === values) return sds;
  return groupedVariances(scaled.values, ids, count, ddof).map((v, group) => Math.sqrt(v) / scaled.factors[group]!);
}

/** Pearson's r by the corrected two-pass formula (Chan, Golub and LeVeque 1983). `x` and `y` are missing together. */
export function groupedCorrelations(
  x: Float64Array,
  y: Float64Array,
  ids: Int32Array,
  meansX: Float64Array,
  meansY: Float64Array,
): Float64Array {
  const count = meansX.length;
  let sums = deviationSums(x, y, ids, meansX, meansY);
  if (meansX.some((_, group) => isExtreme(sums[6 * group + 3]!) || isExtreme(sums[6 * group + 4]!))) {
    const [a, b] = [rescaleGroups(x, ids, count).values, rescaleGroups(y, ids, count).values];
    if (a !== x || b !== y) sums = deviationSums(a, b, ids, groupedMeans(a, ids, count), groupedMeans(b, ids, count));
  }
  return meansX.map((_, group) => {
    const at = 6 * group;
    const [n, dx, dy] = [sums[at]!, sums[at + 1]!, sums[at + 2]!];
    const scale = Math.sqrt(recentredSquares(sums[at + 3]!, dx, n)) * Math.sqrt(recentredSquares(sums[at + 4]!, dy, n));
    return scale > 0 && scale < Infinity ? Math.max(-1, Math.min(1, (sums[at + 5]! - (dx * dy) / n) / scale)) : NaN;
  });
}

/** Six sums for each group: of 1, dx, dy, dx², dy² and dx·dy. */
function deviationSums(
  x: Float64Array,
  y: Float64Array,
  ids: Int32Array,
  meansX: Float64Array,
  meansY: Float64Array,
): Float64Array {
  const sums = new Float64Array(6 * meansX.length);
  for (let row = 0; row < x.length; row++) {
    if (x[row] !== x[row]) continue;
    const group = ids[row]!;
    const dx = x[row]! - meansX[group]!;
    const dy = y[row]! - meansY[group]!;
    const at = 6 * group;
    sums[at]!++;
    sums[at + 1]! += dx;
    sums[at + 2]! += dy;
    sums[at + 3]! += dx * dx;
    sums[at + 4]! += dy * dy;
    sums[at + 5]! += dx * dy;
  }
  return sums;
}

/** `values` and `weights` are missing together. A value of weight zero does not count, even if it is infinite. */
export function groupedWeightedMeans(
  values: Float64Array,
  weights: Float64Array,
  ids: Int32Array,
  count: number,
): Float64Array {
  const means = weightedMeans(values, weights, ids, count);
  if (!means.some(isExtreme)) return means;
  const [scaled, scaledWeights] = [rescaleGroups(values, ids, count), rescaleGroups(weights, ids, count).values];
  if (scaled.values === values && scaledWeights === weights) return means;
  const again = weightedMeans(scaled.values, scaledWeights, ids, count);
  return means.map((mean, group) => (isExtreme(mean) ? again[group]! / scaled.factors[group]! : mean));
}

function weightedMeans(values: Float64Array, weights: Float64Array, ids: Int32Array, count: number): Float64Array {
  const products = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const weight = weights[row]!;
    if (weight < 0 || weight === Infinity)
      throw new RangeError(`Weights must be finite and not negative, but row ${row} has ${weight}.`);
    products[row] = weight === 0 ? 0 : weight * values[row]!;
  }
  const totals = groupedSums(weights, ids, count);
  return groupedSums(products, ids, count).map((sum, group) => sum / totals[group]!);
}
