import { groupRows, lengthOf, valueReader } from "@ogive/data-frame/internal";
import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import { readVector } from "../input/categories.ts";
import { perVariable } from "../input/per-variable.ts";
import type { Sample } from "../input/sample.ts";
import type { Axis, AxisOptions, NumericData, PerVariable, Values } from "../input/types.ts";

/** Runs of equal values: how long each is, and what it repeats. */
export interface RunLengths<T> {
  lengths: number[];
  values: T[];
}

/**
 * The runs of equal neighbours in a sample of any type. As in R's `rle`, each missing value is a run of its own.
 *
 * @example
 * runLengths([2, 2, 0, 4, 4, 4]); // => { lengths: [2, 1, 3], values: [2, 0, 4] }
 */
export function runLengths<T>(x: Values<T>): RunLengths<T | null> {
  const vector = readVector(x, "x");
  const read = valueReader(vector);
  const listIds = vector.type === "list" ? groupRows([vector], lengthOf(vector), "any").ids : undefined;
  const runs: RunLengths<T | null> = { lengths: [], values: [] };
  for (let row = 0; row < lengthOf(vector); row++) {
    const value = read(row) as T | null;
    const repeats = listIds ? listIds[row] === listIds[row - 1] : value?.valueOf() === runs.values.at(-1)?.valueOf();
    if (value !== null && repeats) runs.lengths[runs.lengths.length - 1]!++;
    else {
      runs.lengths.push(1);
      runs.values.push(value);
    }
  }
  return runs;
}

function countRuns({ values }: Sample, longest: number): number[] {
  const counts = new Array<number>(longest).fill(Number.isNaN(values[0]) ? NaN : 0);
  for (let start = 0, end = 1; start < values.length; start = end++) {
    while (end < values.length && values[end]! >= values[end - 1]!) end++;
    counts[Math.min(end - start, longest) - 1]!++;
  }
  return counts;
}

/**
 * Counts the upward runs of length 1, 2, … and `longest` or more. A run ends where a value falls.
 *
 * @example
 * runCount([1, 2, 3, 1, 0, 5], 3); // => [1, 1, 1]
 */
export function runCount<X extends NumericData, A extends Axis = undefined>(
  x: X,
  longest: number,
  options: AxisOptions<A> = {},
): PerVariable<X, A, number[]> {
  checkOptions(options, ["missing", "axis"], "runCount");
  checkInteger(longest, "longest", { min: 1, max: 1e7 });
  return perVariable("runCount", x, options, (sample) => countRuns(sample, longest));
}
