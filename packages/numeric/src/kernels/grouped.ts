import { additionError, corrected, correctedQuotient } from "./error-free.ts";
import { recentredSquares, varianceFrom, varianceOf } from "./moments.ts";
import { meanOf, OVERFLOW_GUARD, sumOf } from "./sum.ts";

// Each kernel takes a group number from 0 to groupCount - 1 for every value, and skips NaN.

const SAMPLED = 1024;

/** Numbers that are never held whole. It gives each block in turn, with its first position, as often as it is called. */
export type Blocks = (visit: (block: Float64Array, start: number) => void) => void;

type Values = Float64Array | Blocks;

function eachBlock(values: Values, groups: Int32Array, visit: (block: Float64Array, groups: Int32Array) => void): void {
  if (typeof values === "function") values((block, start) => visit(block, groups.subarray(start)));
  else visit(values, groups);
}

/**
 * The statistic of one long group by the kernel for a single sample, which is several times as fast. That kernel does
 * not skip NaN, so it is tried only if the first values have none, and gives nothing if a later one is.
 */
function asOneSample(
  values: Values,
  groupCount: number,
  kernel: (values: Float64Array) => number,
): Float64Array | undefined {
  if (groupCount > 1 || typeof values === "function") return undefined;
  if (values.length <= SAMPLED || values.subarray(0, SAMPLED).includes(NaN)) return undefined;
  const result = kernel(values);
  return Number.isFinite(result) ? Float64Array.of(result) : undefined;
}

/** Total, error and count for each group, side by side so that a value touches one cache line. */
function accumulate(values: Values, groups: Int32Array, groupCount: number, scale = 1): Float64Array {
  const cells = new Float64Array(3 * groupCount);
  eachBlock(values, groups, (block, own) => addBlock(cells, scale === 1 ? block : block.map((x) => x * scale), own));
  return cells;
}

function addBlock(cells: Float64Array, values: Float64Array, groups: Int32Array): void {
  let i = 0;
  // Four groups are read before any is written to, so that reads do not wait on writes.
  for (; i < values.length - 3; i += 4) {
    const a = groups[i]!;
    const b = groups[i + 1]!;
    const c = groups[i + 2]!;
    const d = groups[i + 3]!;
    addTo(cells, a, values[i]!);
    addTo(cells, b, values[i + 1]!);
    addTo(cells, c, values[i + 2]!);
    addTo(cells, d, values[i + 3]!);
  }
  for (; i < values.length; i++) addTo(cells, groups[i]!, values[i]!);
}

function addTo(cells: Float64Array, group: number, value: number): void {
  if (value !== value) return;
  const at = 3 * group;
  const total = cells[at]!;
  const next = total + value;
  cells[at] = next;
  cells[at + 1]! += additionError(total, value, next);
  cells[at + 2]!++;
}

function finish(cells: Float64Array, average: boolean): Float64Array {
  const result = new Float64Array(cells.length / 3);
  for (let group = 0, at = 0; group < result.length; group++, at += 3) {
    result[group] = average
      ? correctedQuotient(cells[at]!, cells[at + 1]!, cells[at + 2]!)
      : corrected(cells[at]!, cells[at + 1]!);
  }
  return result;
}

function totals(values: Values, groups: Int32Array, groupCount: number, average: boolean): Float64Array {
  const cells = accumulate(values, groups, groupCount);
  const result = finish(cells, average);
  let rescaled: Float64Array | undefined;
  for (let group = 0; group < groupCount; group++) {
    if (Number.isFinite(cells[3 * group]!)) continue;
    rescaled ??= finish(accumulate(values, groups, groupCount, OVERFLOW_GUARD), average);
    result[group] = rescaled[group]! / OVERFLOW_GUARD;
  }
  return result;
}

/** The compensated sum of each group; 0 for a group with no values. */
export function groupedSums(values: Values, groups: Int32Array, groupCount: number): Float64Array {
  return asOneSample(values, groupCount, sumOf) ?? totals(values, groups, groupCount, false);
}

/** The mean of each group; NaN for a group with no values. */
export function groupedMeans(values: Values, groups: Int32Array, groupCount: number): Float64Array {
  return asOneSample(values, groupCount, meanOf) ?? totals(values, groups, groupCount, true);
}

/** The variance of each group, dividing by `n - ddof`. */
export function groupedVariances(values: Values, groups: Int32Array, groupCount: number, ddof = 1): Float64Array {
  const whole = asOneSample(values, groupCount, (sample) => varianceOf(sample, ddof));
  if (whole) return whole;
  const means = totals(values, groups, groupCount, true);
  const cells = new Float64Array(4 * groupCount);
  eachBlock(values, groups, (block, own) => addDeviations(cells, means, block, own));
  for (let group = 0, at = 0; group < groupCount; group++, at += 4) {
    const n = cells[at + 3]!;
    means[group] = varianceFrom(recentredSquares(corrected(cells[at]!, cells[at + 1]!), cells[at + 2]!, n), n, ddof);
  }
  return means;
}

/** For each group: the sum of squared deviations, its error, the sum of deviations and the count. */
function addDeviations(cells: Float64Array, means: Float64Array, values: Float64Array, groups: Int32Array): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value !== value) continue;
    const group = groups[i]!;
    const at = 4 * group;
    const deviation = value - means[group]!;
    const squares = cells[at]!;
    const next = squares + deviation * deviation;
    cells[at] = next;
    cells[at + 1]! += additionError(squares, deviation * deviation, next);
    cells[at + 2]! += deviation;
    cells[at + 3]!++;
  }
}
