import { Dictionary } from "./dictionary.ts";
import { notNegative } from "./read.ts";
import { checkItemCount, neededValidity, type CodeStorage, type Storage, type Validity } from "./storage.ts";
import type { Vector } from "./vector.ts";

/**
 * The values at the given rows, with the same type and metadata. A row of -1 gives a missing value; a caller that
 * knows whether there is one says so in `gaps`, which saves a search.
 */
export function take(vector: Vector, rows: Int32Array, gaps: boolean = rows.includes(-1)): Vector {
  return rowTaker(rows, gaps)(vector);
}

/**
 * `take` for several columns, which then share one mask of the gaps. Given `scratch`, of 8 bytes for each of `rows`, a
 * result may lie in it, and so lasts only until the next.
 */
export function rowTaker(rows: Int32Array, gaps: boolean, scratch?: ArrayBuffer): (vector: Vector) => Vector {
  let present: Validity;
  const takeValidity = (valid: Validity) =>
    valid ? neededValidity(takeBytes(valid, rows)) : gaps ? (present ??= notNegative(rows)) : undefined;
  const integers = scratch && new Int32Array(scratch, 0, rows.length);
  const doubles = scratch && new Float64Array(scratch);
  const takeStorage = (storage: Storage): Storage => {
    switch (storage.layout) {
      case "float64":
        return { ...storage, values: takeFloat64(storage.values, rows, gaps, doubles) };
      case "float32":
        return { ...storage, values: takeFloat32(storage.values, rows) };
      case "codes":
        return { ...storage, values: takeInt32(storage.values, rows, gaps, integers) };
      case "int32":
        return {
          ...storage,
          values: takeInt32(storage.values, rows, gaps, integers),
          valid: takeValidity(storage.valid),
        };
      case "int64":
        return { ...storage, values: takeInt64(storage.values, rows), valid: takeValidity(storage.valid) };
      case "boolean":
        return { ...storage, values: takeBytes(storage.values, rows), valid: takeValidity(storage.valid) };
      case "list": {
        const { offsets, itemRows } = rangesEndToEnd(
          takeInt32(storage.offsets, rows, gaps),
          takeInt32(storage.offsets.subarray(1), rows, gaps),
        );
        return { ...storage, offsets, items: take(storage.items, itemRows, false), valid: takeValidity(storage.valid) };
      }
      case "object":
        return { ...storage, values: Array.from(rows, (row) => (row < 0 ? null : storage.values[row])) };
    }
  };
  return (vector) => ({ ...vector, storage: takeStorage(vector.storage) });
}

/** The positions from each start up to its end, and where each range begins among them. */
export function rangesEndToEnd(starts: Int32Array, ends: Int32Array): { offsets: Int32Array; itemRows: Int32Array } {
  const offsets = new Int32Array(starts.length + 1);
  let count = 0;
  for (let i = 0; i < starts.length; i++) offsets[i + 1] = count += ends[i]! - starts[i]!;
  const itemRows = new Int32Array(checkItemCount(count));
  for (let i = 0, at = 0; i < starts.length; i++)
    for (let row = starts[i]!; row < ends[i]!; row++) itemRows[at++] = row;
  return { offsets, itemRows };
}

// One loop for each array type, so that each stays monomorphic however types mix in a program. The two common ones
// move four values a turn, because V8 checks the arrays afresh in every turn, and that costs more than a move.

/** A loop that is called for one stretch after another is compiled once, and not again when its first call ends. */
const STRETCH = 4096;

export function takeFloat64(
  values: Float64Array,
  rows: Int32Array,
  gaps = true,
  taken: Float64Array = new Float64Array(rows.length),
): Float64Array {
  let i = 0;
  for (const end = gaps ? 0 : rows.length & ~3; i < end; i = Math.min(i + STRETCH, end))
    moveFloat64(values, rows, taken, i, Math.min(i + STRETCH, end));
  for (; i < rows.length; i++) taken[i] = rows[i]! < 0 ? NaN : values[rows[i]!]!;
  return taken;
}

function moveFloat64(values: Float64Array, rows: Int32Array, taken: Float64Array, start: number, end: number): void {
  for (let i = start; i < end; i += 4) {
    const a = values[rows[i]!]!;
    const b = values[rows[i + 1]!]!;
    const c = values[rows[i + 2]!]!;
    const d = values[rows[i + 3]!]!;
    taken[i] = a;
    taken[i + 1] = b;
    taken[i + 2] = c;
    taken[i + 3] = d;
  }
}

function takeFloat32(values: Float32Array, rows: Int32Array): Float32Array {
  const taken = new Float32Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = rows[i]! < 0 ? NaN : values[rows[i]!]!;
  return taken;
}

/** A row of -1 gives -1. `taken` may be `rows` itself. */
export function takeInt32(
  values: Int32Array,
  rows: Int32Array,
  gaps = true,
  taken: Int32Array = new Int32Array(rows.length),
): Int32Array {
  let i = 0;
  for (const end = gaps ? 0 : rows.length & ~3; i < end; i = Math.min(i + STRETCH, end))
    moveInt32(values, rows, taken, i, Math.min(i + STRETCH, end));
  for (; i < rows.length; i++) {
    // All ones for a gap, which spares a branch that cannot be predicted.
    const gap = rows[i]! >> 31;
    taken[i] = values[rows[i]! & ~gap]! | gap;
  }
  return taken;
}

function moveInt32(values: Int32Array, rows: Int32Array, taken: Int32Array, start: number, end: number): void {
  for (let i = start; i < end; i += 4) {
    const a = values[rows[i]!]!;
    const b = values[rows[i + 1]!]!;
    const c = values[rows[i + 2]!]!;
    const d = values[rows[i + 3]!]!;
    taken[i] = a;
    taken[i + 1] = b;
    taken[i + 2] = c;
    taken[i + 3] = d;
  }
}

function takeInt64(values: BigInt64Array, rows: Int32Array): BigInt64Array {
  const taken = new BigInt64Array(rows.length);
  for (let i = 0; i < rows.length; i++) if (rows[i]! >= 0) taken[i] = values[rows[i]!]!;
  return taken;
}

function takeBytes(values: Uint8Array, rows: Int32Array): Uint8Array {
  const taken = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) if (rows[i]! >= 0) taken[i] = values[rows[i]!]!;
  return taken;
}

/** The positions of the ones in a mask of zeros and ones. */
export function rowsWhere(mask: Uint8Array): Int32Array {
  // Always writing and only sometimes advancing spares a branch that cannot be predicted.
  const rows = new Int32Array(mask.length + 1);
  let count = 0;
  let i = 0;
  for (; i < mask.length - 3; i += 4) {
    rows[count] = i;
    rows[(count += mask[i]!)] = i + 1;
    rows[(count += mask[i + 1]!)] = i + 2;
    rows[(count += mask[i + 2]!)] = i + 3;
    count += mask[i + 3]!;
  }
  for (; i < mask.length; count += mask[i++]!) rows[count] = i;
  return rows.subarray(0, count);
}

/** The same text with a dictionary of only the strings in use, in their old order. */
export function withoutUnusedCodes(storage: CodeStorage): CodeStorage {
  const { values, dictionary } = storage;
  const used = new Uint8Array(dictionary.size);
  for (let i = 0; i < values.length; i++) if (values[i]! >= 0) used[values[i]!] = 1;
  if (!used.includes(0)) return storage;
  const kept = rowsWhere(used);
  const renumbered = new Int32Array(dictionary.size);
  for (let code = 0; code < kept.length; code++) renumbered[kept[code]!] = code;
  const compact = new Dictionary(kept.length, (code) => dictionary.get(kept[code]!));
  return { layout: "codes", values: takeInt32(renumbered, values), dictionary: compact };
}
