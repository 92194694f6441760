import { additionError, blend, corrected, correctedQuotient, countAtMost, varianceFrom } from "@ogive/numeric/internal";
import { withinRange, type WindowKernel } from "./rescale.ts";

export type RollingStatistic = "sum" | "mean" | "sd" | "min" | "max" | "median";

/** Its statistic is missing unless it has `minCount` values that are present. */
export interface MovingWindow {
  readonly statistic: RollingStatistic;
  readonly before: number;
  readonly after: number;
  readonly minCount: number;
}

// Subtracting a value that leaves the window would leave its rounding error behind, so nothing is ever subtracted.
// The window is two stacks (Tangwongsan, Hirzel and Schneider 2017): a summary of every suffix of its older part, and
// a running summary of its newer part. Each result merges one of the first with the second.

/** A statistic whose summaries are four doubles at an offset in one array, the first being the count. */
interface Summary {
  add(cells: Float64Array, at: number, value: number): void;
  /** The statistic of the values in two summaries, of which one may be empty. */
  merge(cells: Float64Array, a: number, b: number): number;
}

const SIZE = 4;

/** Count, and the least or greatest value. */
function extremes(pick: (a: number, b: number) => number): Summary {
  return {
    add: (cells, at, value) => void (cells[at + 1] = cells[at]!++ ? pick(cells[at + 1]!, value) : value),
    merge: (cells, a, b) => pick(cells[(cells[a] ? a : b) + 1]!, cells[(cells[b] ? b : a) + 1]!),
  };
}

/** Count, first value, mean less that value, and sum of squares: Welford's update, and Chan, Golub and LeVeque's merge. */
const SPREAD: Summary = {
  add(cells, at, value) {
    if (cells[at]!++ === 0) cells[at + 1] = value;
    const shifted = value - cells[at + 1]!;
    const deviation = shifted - cells[at + 2]!;
    cells[at + 2]! += deviation / cells[at]!;
    cells[at + 3]! += deviation * (shifted - cells[at + 2]!);
  },
  merge(cells, a, b) {
    const n = cells[a]! + cells[b]!;
    const weight = (cells[a]! * cells[b]!) / n;
    const gap = weight && cells[a + 1]! - cells[b + 1]! + (cells[a + 2]! - cells[b + 2]!);
    return Math.sqrt(varianceFrom(cells[a + 3]! + cells[b + 3]! + gap * gap * weight, n, 1));
  },
};

/** So many rows on each side, unless each window's start is given in `starts`. Those may fall as well as rise. */
type Reach = Pick<MovingWindow, "before" | "after" | "minCount">;

function slide(
  values: Float64Array,
  out: Float64Array,
  summary: Summary,
  cells: Float64Array,
  { before, after, minCount }: Reach,
  starts?: Int32Array,
): void {
  // Offset 0 holds the newer part, from `pivot` to `end`; offset k * SIZE holds the last k values before `pivot`, back to `first`.
  let first = 0;
  let pivot = 0;
  let end = 0;
  for (let row = 0; row < values.length; row++) {
    const start = starts ? starts[row]! : Math.max(0, row - before);
    for (; end < values.length && end <= row + after; end++)
      if (values[end] === values[end]) summary.add(cells, 0, values[end]!);
    if (start >= pivot || start < first) {
      first = start;
      pivot = end;
      cells.fill(0, 0, SIZE);
      for (let i = pivot - 1, at = SIZE; i >= start; i--, at += SIZE) {
        cells[at] = cells[at - SIZE]!;
        cells[at + 1] = cells[at + 1 - SIZE]!;
        cells[at + 2] = cells[at + 2 - SIZE]!;
        cells[at + 3] = cells[at + 3 - SIZE]!;
        if (values[i] === values[i]) summary.add(cells, at, values[i]!);
      }
    }
    const older = (pivot - start) * SIZE;
    out[row] = cells[older]! + cells[0]! >= minCount ? summary.merge(cells, older, 0) : NaN;
  }
}

/** Writes the count, total and rounding error of the last k values before `end` at offset k * SIZE, back to `start`. */
function suffixTotals(values: Float64Array, start: number, end: number, cells: Float64Array): void {
  for (let i = end - 1, at = SIZE, count = 0, total = 0, error = 0; i >= start; i--, at += SIZE) {
    const value = values[i]!;
    if (value === value) {
      error += additionError(total, value, total + value);
      total += value;
      count++;
    }
    cells[at] = count;
    cells[at + 1] = total;
    cells[at + 2] = error;
  }
}

/** `slide` for a compensated sum or mean. With the newer part in variables, it takes half the time. */
function slideTotals(
  values: Float64Array,
  out: Float64Array,
  cells: Float64Array,
  { statistic, before, after, minCount }: MovingWindow,
  starts?: Int32Array,
): void {
  const average = statistic === "mean";
  for (let row = 0, first = 0, pivot = 0, end = 0, count = 0, total = 0, error = 0; row < values.length; row++) {
    const start = starts ? starts[row]! : Math.max(0, row - before);
    for (; end < values.length && end <= row + after; end++) {
      const value = values[end]!;
      if (value !== value) continue;
      error += additionError(total, value, total + value);
      total += value;
      count++;
    }
    if (start >= pivot || start < first) {
      suffixTotals(values, (first = start), (pivot = end), cells);
      count = total = error = 0;
    }
    const older = (pivot - start) * SIZE;
    const n = cells[older]! + count;
    const sum = cells[older + 1]! + total;
    const lost = cells[older + 2]! + error + additionError(cells[older + 1]!, total, sum);
    if (n < minCount) out[row] = NaN;
    else if (average) out[row] = correctedQuotient(sum, lost, n);
    else out[row] = corrected(sum, lost);
  }
}

/** Adds a value, if it is present, to the first `n` of `sorted`, and gives their new number. */
function insertSorted(sorted: Float64Array, n: number, value: number): number {
  if (value !== value) return n;
  const at = countAtMost(sorted, value);
  sorted.copyWithin(at + 1, at, n)[at] = value;
  return n + 1;
}

/** Keeps the window's values sorted. The unused end of `sorted` is NaN, which a search treats as past every value. */
function slideMedian(
  values: Float64Array,
  out: Float64Array,
  sorted: Float64Array,
  { before, after, minCount }: Reach,
  starts?: Int32Array,
): void {
  let n = 0;
  for (let row = 0, first = 0, end = 0; row < values.length; row++) {
    const start = starts ? starts[row]! : Math.max(0, row - before);
    for (; first < start; first++) {
      if (values[first] !== values[first]) continue;
      const past = countAtMost(sorted, values[first]!);
      sorted.copyWithin(past - 1, past, n)[--n] = NaN;
    }
    while (first > start) n = insertSorted(sorted, n, values[--first]!);
    while (end < values.length && end <= row + after) n = insertSorted(sorted, n, values[end++]!);
    out[row] = n >= minCount ? blend(sorted[(n - 1) >> 1]!, sorted[n >> 1]!, 0.5) : NaN;
  }
  sorted.fill(NaN, 0, n);
}

/** A kernel that writes a rolling statistic of at most `longest` values. */
export function rollingKernel(node: MovingWindow, longest: number, starts?: Int32Array): WindowKernel {
  const width = Math.min(node.before + node.after + 1, longest);
  const { statistic } = node;
  if (statistic === "median") {
    const sorted = new Float64Array(width).fill(NaN);
    return (values, out) => slideMedian(values, out, sorted, node, starts);
  }
  const cells = new Float64Array((width + 1) * SIZE);
  if (statistic === "sum" || statistic === "mean")
    return withinRange((values, out) => slideTotals(values, out, cells, node, starts));
  const summary = statistic === "sd" ? SPREAD : extremes(Math[statistic]);
  return withinRange((values, out) => slide(values, out, summary, cells, node, starts), statistic === "sd");
}
