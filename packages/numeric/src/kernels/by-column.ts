import { additionError, corrected, correctedQuotient } from "./error-free.ts";
import { BLOCK, recentredSquares, varianceFrom } from "./moments.ts";
import { meanOf, sumOf } from "./sum.ts";

// Each kernel reduces the columns of a contiguous row-major matrix, reading it in memory order. NaN propagates.

/** Columns are taken this many at a time, so that their accumulators stay in the cache. */
const STRIP = 1024;

/** Some neighbouring columns: `values` begins at the top of the first, and rows lie `step` apart. */
interface Strip {
  values: Float64Array;
  rows: number;
  step: number;
}

/** Has `reduce` fill in the results of each strip, and lends it `spares` arrays of zeros as long as those results. */
function byStrips(
  values: Float64Array,
  rows: number,
  columns: number,
  spares: number,
  reduce: (strip: Strip, results: Float64Array, ...spare: Float64Array[]) => void,
): Float64Array {
  const results = new Float64Array(columns);
  const spare = Array.from({ length: spares }, () => new Float64Array(Math.min(columns, STRIP)));
  for (let first = 0; first < columns; first += STRIP) {
    const part = results.subarray(first, first + STRIP);
    const strip = { values: values.subarray(first), rows, step: columns };
    reduce(strip, part, ...spare.map((array) => array.fill(0).subarray(0, part.length)));
  }
  return results;
}

function addRow(values: Float64Array, start: number, totals: Float64Array, errors: Float64Array): void {
  for (let j = 0; j < totals.length; j++) {
    const value = values[start + j]!;
    const total = totals[j]!;
    const next = total + value;
    totals[j] = next;
    errors[j]! += additionError(total, value, next);
  }
}

/** Two rows a pass halve the traffic to the accumulators. */
function addTwoRows(
  values: Float64Array,
  start: number,
  step: number,
  totals: Float64Array,
  errors: Float64Array,
): void {
  for (let j = 0; j < totals.length; j++) {
    const upper = values[start + j]!;
    const lower = values[start + step + j]!;
    const total = totals[j]!;
    const pair = upper + lower;
    const next = total + pair;
    totals[j] = next;
    errors[j]! += additionError(upper, lower, pair) + additionError(total, pair, next);
  }
}

function columnOf({ values, rows, step }: Strip, j: number): Float64Array {
  const column = new Float64Array(rows);
  for (let i = 0; i < rows; i++) column[i] = values[i * step + j]!;
  return column;
}

function stripTotals(strip: Strip, totals: Float64Array, errors: Float64Array, average: boolean): void {
  const { values, rows, step } = strip;
  if (rows % 2 === 1) addRow(values, 0, totals, errors);
  for (let i = rows % 2; i < rows; i += 2) addTwoRows(values, i * step, step, totals, errors);
  for (let j = 0; j < totals.length; j++) {
    const total = totals[j]!;
    if (!Number.isFinite(total)) totals[j] = (average ? meanOf : sumOf)(columnOf(strip, j));
    else totals[j] = average ? correctedQuotient(total, errors[j]!, rows) : corrected(total, errors[j]!);
  }
}

/** The compensated sum of each column. */
export function columnSums(values: Float64Array, rows: number, columns: number): Float64Array {
  return byStrips(values, rows, columns, 1, (strip, sums, errors) => stripTotals(strip, sums, errors, false));
}

/** The mean of each column. */
export function columnMeans(values: Float64Array, rows: number, columns: number): Float64Array {
  return byStrips(values, rows, columns, 1, (strip, means, errors) => stripTotals(strip, means, errors, true));
}

function addDeviations(
  values: Float64Array,
  start: number,
  means: Float64Array,
  sums: Float64Array,
  squares: Float64Array,
): void {
  for (let j = 0; j < means.length; j++) {
    const deviation = values[start + j]! - means[j]!;
    sums[j]! += deviation;
    squares[j]! += deviation * deviation;
  }
}

/** The variance of each column, dividing by `rows - ddof`. */
export function columnVariances(values: Float64Array, rows: number, columns: number, ddof = 1): Float64Array {
  return byStrips(values, rows, columns, 4, (strip, squares, means, deviations, block, errors) => {
    stripTotals(strip, means, errors, true);
    errors.fill(0);
    for (let from = 0; from < rows; from += BLOCK) {
      block.fill(0);
      for (let i = from; i < Math.min(from + BLOCK, rows); i++)
        addDeviations(strip.values, i * columns, means, deviations, block);
      addRow(block, 0, squares, errors);
    }
    for (let j = 0; j < squares.length; j++) {
      squares[j] = varianceFrom(recentredSquares(corrected(squares[j]!, errors[j]!), deviations[j]!, rows), rows, ddof);
    }
  });
}
