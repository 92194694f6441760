import type { DataFrame } from "@ogive/data-frame";
import {
  floatVector,
  frameOf,
  lengthOf,
  makeTable,
  numbersOf,
  tableOf,
  take,
  takeRows,
  valuesOf,
  wholeVector,
} from "@ogive/data-frame/internal";
import type { MissingPolicy, Numbers } from "@ogive/numeric";
import { checkInteger, checkOptions, checkSameLength, sumOf } from "@ogive/numeric/internal";
import { readVector } from "../input/categories.ts";
import { isFrame, isTabular } from "../input/kinds.ts";
import { readNumbers } from "../input/numbers.ts";
import type { Values } from "../input/types.ts";
import { readWeights } from "../input/weights.ts";
import { type RowCounts, withRowCounts } from "../print/row-counts.ts";
import { categoryCounts } from "./category-counts.ts";

/** The options of {@link frequencies}. */
export interface FrequencyOptions {
  /** As elsewhere, or `"include"` to count missing values in a last row. */
  missing?: MissingPolicy | "include";
  /** What each value adds to its count; 1 by default. */
  weights?: Numbers;
}

/** A row of {@link frequencies}. `cumulative` is the running total of `proportion`. */
export interface FrequencyRow<T> {
  value: T;
  count: number;
  proportion: number;
  cumulative: number;
}

/** Counts as an `integer` column if they are all whole. */
export function countVector(counts: Float64Array): ReturnType<typeof floatVector> {
  return counts.every(Number.isInteger) ? wholeVector(counts) : floatVector(counts);
}

/**
 * How often each value occurs, sorted by value. A categorical column keeps the order of its levels, and its empty ones.
 *
 * @example
 * frequencies(["b", "a", "b", "b"]); // => { value: ["a", "b"], count: [1, 3], proportion: [0.25, 0.75], cumulative: [0.25, 1] }
 */
export function frequencies<T>(x: Values<T>, options: FrequencyOptions = {}): DataFrame<FrequencyRow<T>> & RowCounts {
  checkOptions(options, ["missing", "weights"], "frequencies");
  const vector = readVector(x, "x");
  const { values, counts, unknown, skipped } = categoryCounts(
    vector,
    readWeights(x, options, lengthOf(vector)),
    options.missing ?? "skip",
    "x",
  );
  if (unknown) counts.fill(NaN);
  let running = 0;
  const cumulative = counts.map((count) => (running += count));
  const table = frameOf<FrequencyRow<T>>(
    makeTable([
      ["value", values],
      ["count", countVector(counts)],
      ["proportion", floatVector(counts.map((count) => count / running))],
      ["cumulative", floatVector(cumulative.map((count) => count / running))],
    ]),
  );
  const omitted = unknown ? 0 : skipped;
  return withRowCounts(table, { n: lengthOf(vector) - omitted, omitted });
}

function repeatedRows(counts: unknown, length: number): Int32Array {
  const repeats = readNumbers(counts, "counts").map((count) => checkInteger(count, "Each count", { min: 0 }));
  checkSameLength(length, repeats.length, "values", "counts");
  const rows = new Int32Array(checkInteger(sumOf(repeats), "The total of the counts", { max: 2 ** 29 }));
  repeats.reduce((start, count, row) => (rows.fill(row, start, start + count), start + count), 0);
  return rows;
}

/**
 * The sample behind a frequency table: each value, or each row of a frame or of nested arrays, repeated by its count.
 * Numbers give a `Float64Array`.
 *
 * @example
 * fromFrequencies([5, 7], [2, 1]); // => [5, 5, 7]
 */
export function fromFrequencies<S>(frame: DataFrame<S>, counts: Numbers): DataFrame<S>;
export function fromFrequencies(values: Values<number>, counts: Numbers): Float64Array;
export function fromFrequencies<T>(values: Values<T>, counts: Numbers): T[];
export function fromFrequencies(values: unknown, counts: Numbers): unknown {
  if (isFrame(values)) return frameOf(takeRows(tableOf(values), repeatedRows(counts, values.nrow)));
  if (Array.isArray(values) && isTabular(values))
    return Array.from(repeatedRows(counts, values.length), (row) => Array.from(values[row]));
  const vector = readVector(values, "values");
  const repeated = take(vector, repeatedRows(counts, lengthOf(vector)));
  return /^(float|integer)/.test(vector.type) ? numbersOf(repeated) : valuesOf(repeated);
}
