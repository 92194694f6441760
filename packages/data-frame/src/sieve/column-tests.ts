import { locationOf, scan, toVector, type HeldColumn, type Location } from "../column/late-column.ts";
import { validityOf } from "../column/read.ts";
import type { RowIndex } from "../column/row-index.ts";
import type { CodeStorage, Validity } from "../column/storage.ts";
import { takeInt32 } from "../column/take.ts";
import { allOfTests, BLOCK, keepCodes, keepFloats, keepIntegers, keepMarked, type RowTest } from "./row-tests.ts";

// Tests of one column, which read its values where they lie and so gather nothing.

/** The numbers from `least` to `most`, both included. */
export type Range = readonly [least: number, most: number];

type PositionTest = (at: Int32Array, rows: Int32Array, count: number) => number;

/** A row that the index does not have fails. */
function through(index: RowIndex | undefined, test: PositionTest): RowTest {
  if (!index) return (rows, count) => test(rows, rows, count);
  const [positions, at] = [index.rows(), new Int32Array(BLOCK)];
  return (rows, given) => {
    const count = index.gaps ? keepIntegers(positions, 0, 0x7fff_ffff, rows, rows, given) : given;
    return test(takeInt32(positions, rows.subarray(0, count), false, at), rows, count);
  };
}

function marked(index: RowIndex | undefined, marks: Validity): RowTest[] {
  return marks ? [through(index, (at, rows, count) => keepMarked(marks, at, rows, count))] : [];
}

/** The next double above `x`, or below it for a `step` of -1. Nothing lies beyond an infinity, and so that gives NaN. */
export function neighbour(x: number, step: 1 | -1): number {
  if (x === 0) return step * Number.MIN_VALUE;
  if (x !== x || x === step * Infinity) return NaN;
  const float = Float64Array.of(x);
  new BigInt64Array(float.buffer)[0]! += BigInt(step * Math.sign(x));
  return float[0]!;
}

export function hasRangeTest(column: HeldColumn): boolean {
  const { layout } = locationOf(column).source.storage;
  return layout === "float64" || layout === "int32";
}

/** For a column that `hasRangeTest`. */
export function rangeTest(column: HeldColumn, [least, most]: Range): RowTest {
  const { source, index } = scan(column);
  const { storage } = source;
  if (storage.layout === "float64")
    return through(index, (at, rows, count) => keepFloats(storage.values, least, most, at, rows, count));
  const [low, high] = [Math.max(Math.ceil(least), -0x8000_0000), Math.min(Math.floor(most), 0x7fff_ffff)];
  if (!(low <= high) || storage.layout !== "int32") return () => 0;
  const inRange = through(index, (at, rows, count) => keepIntegers(storage.values, low | 0, high | 0, at, rows, count));
  return allOfTests([inRange, ...marked(index, storage.valid)]);
}

/** For a column of text. `passing` has a mark for a missing value, and then one for each entry of the dictionary. */
export function codeTest(column: HeldColumn, passing: Uint8Array): RowTest {
  const { source, index }: Location =
    passing[0] && locationOf(column).index?.gaps ? { source: toVector(column) } : scan(column);
  const { values } = source.storage as CodeStorage;
  return through(index, (at, rows, count) => keepCodes(values, passing, at, rows, count));
}

/** A column that holds no booleans has no value that is true. */
export function trueTest(column: HeldColumn): RowTest {
  const { source, index } = scan(column);
  const { storage } = source;
  if (storage.layout !== "boolean") return () => 0;
  return allOfTests([...marked(index, storage.values), ...marked(index, storage.valid)]);
}

export function presentTest(column: HeldColumn): RowTest {
  const { source, index } = scan(column);
  const { storage } = source;
  if (storage.layout === "float64")
    return through(index, (at, rows, count) => keepFloats(storage.values, -Infinity, Infinity, at, rows, count));
  if (storage.layout === "codes")
    return through(index, (at, rows, count) => keepIntegers(storage.values, 0, 0x7fff_ffff, at, rows, count));
  const [test] = marked(index, validityOf(storage));
  return test ?? through(index?.gaps ? index : undefined, (_at, _rows, count) => count);
}
