import type { Vector } from "@ogive/data-frame/internal";
import { type Sample, unweighted } from "../input/sample.ts";

/** Integers that a double would round: their exact ends, and their distances from the least, which keep their spread. */
export interface BigIntegers {
  min: bigint;
  max: bigint;
  excess: Sample;
}

/** Undefined unless a value in `rows`, or in the whole vector, is past 2^53. */
export function bigIntegers({ storage }: Vector, rows?: Int32Array): BigIntegers | undefined {
  if (storage.layout !== "int64") return undefined;
  const { values, valid } = storage;
  const present = rows
    ? BigInt64Array.from(valid ? rows.filter((row) => valid[row]) : rows, (row) => values[row]!)
    : valid
      ? values.filter((_, row) => valid[row])
      : values;
  let [min = 0n] = present;
  let max = min;
  for (const value of present) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (Number.isSafeInteger(Number(min)) && Number.isSafeInteger(Number(max))) return undefined;
  return { min, max, excess: unweighted(new Float64Array(present.length).map((_, i) => Number(present[i]! - min))) };
}
