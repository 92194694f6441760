import { locationOf, scan, toVector, type HeldColumn } from "../column/late-column.ts";
import { numbersOf } from "../column/read.ts";
import type { RowIndex } from "../column/row-index.ts";
import type { Float64Storage, Int32Storage, Validity } from "../column/storage.ts";
import { takeFloat64 } from "../column/take.ts";
import type { Vector } from "../column/vector.ts";
import type { Register } from "../kernels/steps.ts";
import { hasRangeTest } from "../sieve/column-tests.ts";
import { BLOCK } from "../sieve/row-tests.ts";

/** Brings one node's register to the `n` rows from `start`. */
export type Instruction = (start: number, n: number) => void;

/** Loads a column's values as doubles, with NaN for missing. Doubles and integers need not be gathered for it. */
export function loader(column: HeldColumn, out: Register): Instruction {
  const { source, index } = hasRangeTest(column) ? scan(column) : locationOf(toVector(column));
  return index ? indexedLoader(source.storage as Float64Storage | Int32Storage, index, out) : directLoader(source, out);
}

/** A whole block of doubles is used where it lies. Anything else is copied. */
function directLoader(vector: Vector, out: Register): Instruction {
  const { storage } = vector;
  const direct = storage.layout === "float32" || storage.layout === "int32" || storage.layout === "boolean";
  const values = direct ? storage.values : numbersOf(vector);
  const valid = "valid" in storage ? storage.valid : undefined;
  const own = out.block;
  return (start, n) => {
    const part = values.subarray(start, start + n);
    if (n === BLOCK && part instanceof Float64Array) out.block = part;
    else {
      (out.block = own).set(part);
      if (valid) markMissing(own, valid, start, n);
    }
  };
}

function indexedLoader(storage: Float64Storage | Int32Storage, index: RowIndex, out: Register): Instruction {
  const rows = index.rows();
  return (start, n) => {
    const part = rows.subarray(start, start + n);
    if (storage.layout === "float64") takeFloat64(storage.values, part, index.gaps, out.block);
    else loadIntegers(out.block, storage.values, storage.valid, part);
  };
}

function loadIntegers(out: Float64Array, values: Int32Array, valid: Validity, rows: Int32Array): void {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i]!;
    out[i] = row < 0 || (valid !== undefined && !valid[row]) ? NaN : values[row]!;
  }
}

function markMissing(out: Float64Array, valid: Uint8Array, start: number, n: number): void {
  for (let i = 0; i < n; i++) if (!valid[start + i]) out[i] = NaN;
}
