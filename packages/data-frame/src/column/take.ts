import { Dictionary } from "./dictionary.ts";
import { neededValidity, type CodeStorage, type Storage, type Validity } from "./storage.ts";
import type { Vector } from "./vector.ts";

/**
 * The values at the given rows, with the same type and metadata. A row of -1 gives a missing value; a caller that
 * knows whether there is one says so in `gaps`, which saves a search.
 */
export function take(vector: Vector, rows: Int32Array, gaps: boolean = rows.includes(-1)): Vector {
  return { ...vector, storage: takeStorage(vector.storage, rows, gaps) };
}

function takeStorage(storage: Storage, rows: Int32Array, gaps: boolean): Storage {
  switch (storage.layout) {
    case "float64":
      return { ...storage, values: takeFloat64(storage.values, rows) };
    case "float32":
      return { ...storage, values: takeFloat32(storage.values, rows) };
    case "codes":
      return { ...storage, values: takeInt32(storage.values, rows) };
    case "int32":
      return { ...storage, values: takeInt32(storage.values, rows), valid: takeValidity(storage.valid, rows, gaps) };
    case "int64":
      return { ...storage, values: takeInt64(storage.values, rows), valid: takeValidity(storage.valid, rows, gaps) };
    case "boolean":
      return { ...storage, values: takeBytes(storage.values, rows), valid: takeValidity(storage.valid, rows, gaps) };
    case "object":
      return { ...storage, values: Array.from(rows, (row) => (row < 0 ? null : storage.values[row])) };
  }
}

// One loop for each array type, so that each stays monomorphic however types mix in a program.

export function takeFloat64(values: Float64Array, rows: Int32Array): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = rows[i]! < 0 ? NaN : values[rows[i]!]!;
  return taken;
}

function takeFloat32(values: Float32Array, rows: Int32Array): Float32Array {
  const taken = new Float32Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = rows[i]! < 0 ? NaN : values[rows[i]!]!;
  return taken;
}

/** A row of -1 gives -1. */
export function takeInt32(values: Int32Array, rows: Int32Array): Int32Array {
  const taken = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = rows[i]! < 0 ? -1 : values[rows[i]!]!;
  return taken;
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

function takeValidity(valid: Validity, rows: Int32Array, gaps: boolean): Validity {
  if (valid) return neededValidity(takeBytes(valid, rows));
  if (!gaps) return undefined;
  const present = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) present[i] = ~rows[i]! >>> 31;
  return neededValidity(present);
}

/** The rows from `start` up to `end`. */
export function rowRange(start: number, end: number): Int32Array {
  const rows = new Int32Array(Math.max(0, end - start));
  for (let i = 0; i < rows.length; i++) rows[i] = start + i;
  return rows;
}

/** The positions of the ones in a mask of zeros and ones. */
export function rowsWhere(mask: Uint8Array): Int32Array {
  let count = 0;
  for (let i = 0; i < mask.length; i++) count += mask[i]!;
  const rows = new Int32Array(count);
  // Always writing and only sometimes advancing spares a branch that cannot be predicted.
  for (let i = 0, next = 0; next < count; i++) {
    rows[next] = i;
    next += mask[i]!;
  }
  return rows;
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
