import { lengthOf, numbersOf, take, type Vector } from "@ogive/data-frame/internal";
import { firstNaN } from "@ogive/numeric/internal";
import { type Sample, unweighted } from "../input/sample.ts";

/** Whole numbers are tallied, and not copied, when there are at least this many for each value in their range. */
const ROWS_PER_TALLY = 16;

function copyPresent(values: Float64Array, target: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value === value) target[count++] = value;
  }
  return count;
}

function copyValid(values: Int32Array, valid: Uint8Array, target: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (valid[i]) target[count++] = values[i]!;
  return count;
}

function copyBig(values: BigInt64Array, valid: Uint8Array | undefined, target: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (!valid || valid[i]) target[count++] = Number(values[i]);
  return count;
}

/** Copies the values that are present to the start of `target`, and says how many they are. */
function copyInto(vector: Vector, target: Float64Array): number {
  const { storage } = vector;
  if (storage.layout === "int64") return copyBig(storage.values, storage.valid, target);
  if (storage.layout === "int32" && storage.valid) return copyValid(storage.values, storage.valid, target);
  if (storage.layout !== "int32" && storage.layout !== "float32") return copyPresent(numbersOf(vector), target);
  const { length } = storage.values;
  target.set(storage.values);
  return storage.layout === "int32" ? length : copyPresent(target.subarray(0, length), target);
}

/** Says whether every value had a slot. */
function countInto(counts: Int32Array, origin: number, values: Int32Array, valid: Uint8Array | undefined): boolean {
  for (let i = 0; i < values.length; i++) {
    if (valid && !valid[i]) continue;
    const slot = values[i]! - origin;
    if (slot < 0 || slot >= counts.length) return false;
    counts[slot]!++;
  }
  return true;
}

/** The distinct values with their counts as weights, or undefined as soon as their range proves too wide. */
function tally(values: Int32Array, valid: Uint8Array | undefined): Sample | undefined {
  const reach = Math.min(2 ** 18, Math.floor(values.length / ROWS_PER_TALLY));
  const first = valid ? valid.indexOf(1) : 0;
  if (reach < 4 || first < 0) return undefined;
  const origin = values[first]! - reach;
  const counts = new Int32Array(2 * reach);
  if (!countInto(counts, origin, values, valid)) return undefined;
  const distinct: number[] = [];
  const weights: number[] = [];
  let total = 0;
  for (let slot = 0; slot < counts.length; slot++) {
    if (counts[slot] === 0) continue;
    distinct.push(origin + slot);
    weights.push(counts[slot]!);
    total += counts[slot]!;
  }
  return {
    values: new Float64Array(distinct),
    weights: new Float64Array(weights),
    weightType: "frequency",
    total,
    size: total,
  };
}

/** Reads one column after another into one buffer, so that a frame of any width needs room for a single column. */
export class NumberReader {
  #buffer = new Float64Array(0);

  /**
   * The values that are present, in `rows` or in all, which last until the next call. Those of a `float64` column may
   * be its own storage; the caller may reorder any others.
   */
  read(whole: Vector, rows?: Int32Array): Sample {
    const vector = rows ? take(whole, rows, false) : whole;
    const { storage } = vector;
    if (vector.type === "float64" && firstNaN(numbersOf(vector)) < 0) return unweighted(numbersOf(vector));
    const tallied = storage.layout === "int32" ? tally(storage.values, storage.valid) : undefined;
    if (tallied) return tallied;
    const length = lengthOf(vector);
    if (this.#buffer.length < length) this.#buffer = new Float64Array(length);
    return unweighted(this.#buffer.subarray(0, copyInto(vector, this.#buffer)));
  }
}
