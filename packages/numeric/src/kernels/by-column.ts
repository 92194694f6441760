import { additionError, corrected, correctedQuotient } from "./error-free.ts";
import { BLOCK, recentredSquares, varianceFrom } from "./moments.ts";
import { meanOf, sumOf } from "./sum.ts";

// Each kernel reduces the columns of a contiguous row-major matrix, reading it in memory order. NaN propagates.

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
function addTwoRows(values: Float64Array, start: number, totals: Float64Array, errors: Float64Array): void {
  const columns = totals.length;
  for (let j = 0; j < columns; j++) {
    const upper = values[start + j]!;
    const lower = values[start + columns + j]!;
    const total = totals[j]!;
    const between = total + upper;
    const next = between + lower;
    totals[j] = next;
    errors[j]! += additionError(total, upper, between) + additionError(between, lower, next);
  }
}

function columnTotals(values: Float64Array, rows: number, columns: number, average: boolean): Float64Array {
  const totals = new Float64Array(columns);
  const errors = new Float64Array(columns);
  for (let i = 0; i + 1 < rows; i += 2) addTwoRows(values, i * columns, totals, errors);
  if (rows % 2 === 1) addRow(values, (rows - 1) * columns, totals, errors);
  return totals.map((total, j) => {
    if (Number.isFinite(total)) return correctedQuotient(total, errors[j]!, average ? rows : 1);
    return (average ? meanOf : sumOf)(new Float64Array(rows).map((_, i) => values[i * columns + j]!));
  });
}

/** The compensated sum of each column. */
export function columnSums(values: Float64Array, rows: number, columns: number): Float64Array {
  return columnTotals(values, rows, columns, false);
}

/** The mean of each column. */
export function columnMeans(values: Float64Array, rows: number, columns: number): Float64Array {
  return columnTotals(values, rows, columns, true);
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
  const means = columnMeans(values, rows, columns);
  const deviations = new Float64Array(columns);
  const block = new Float64Array(columns);
  const squares = new Float64Array(columns);
  const errors = new Float64Array(columns);
  for (let from = 0; from < rows; from += BLOCK) {
    block.fill(0);
    for (let i = from; i < Math.min(from + BLOCK, rows); i++)
      addDeviations(values, i * columns, means, deviations, block);
    addRow(block, 0, squares, errors);
  }
  return squares.map((total, j) =>
    varianceFrom(recentredSquares(corrected(total, errors[j]!), deviations[j]!, rows), rows, ddof),
  );
}
