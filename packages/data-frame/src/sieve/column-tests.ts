import { locationOf, scan, toVector, type HeldColumn, type Location } from "../column/late-column.ts";
import { validityOf } from "../column/read.ts";
import type { RowIndex } from "../column/row-index.ts";
import type { CodeStorage, Validity } from "../column/storage.ts";
import { takeInt32 } from "../column/take.ts";
import { allOfTests, BLOCK, keepCodes, keepFloats, keepIntegers, keepMarked, type RowTest } from "./row-tests.ts";

// Tests of one column, which read its values where they lie and so gather nothing.

/** The numbers from `least` to `most`, both included. */
export type Range = readonly [least: number, most: number];

const INT32_MAX = 0x7fff_ffff;

type PositionTest = (at: Int32Array, rows: Int32Array, count: number) => number;

/** A row that the index does not have fails. */
function through(index: RowIndex | undefined, test: PositionTest, sift?: RowTest["sift"]): RowTest {
  if (!index) return Object.assign((rows: Int32Array, count: number) => test(rows, rows, count), sift && { sift });
  const [positions, at] = [index.rows(), new Int32Array(Math.min(BLOCK, index.length))];
  return (rows, given) => {
    const count = index.gaps ? keepIntegers(positions, 0, INT32_MAX, rows, rows, given) : given;
    return test(takeInt32(positions, rows.subarray(0, count), false, at), rows, count);
  };
}

function floatsWithin(index: RowIndex | undefined, values: Float64Array, least: number, most: number): RowTest {
  return through(
    index,
    (at, rows, count) => keepFloats(values, least, most, at, rows, count),
    (sieve, start) => {
      sieve.floats.set(values.subarray(start, start + BLOCK));
      sieve.keepFloats(least, most);
    },
  );
}

function integersWithin(index: RowIndex | undefined, values: Int32Array, least: number, most: number): RowTest {
  return through(
    index,
    (at, rows, count) => keepIntegers(values, least, most, at, rows, count),
    (sieve, start) => {
      sieve.integers.set(values.subarray(start, start + BLOCK));
      sieve.keepIntegers(least, most);
    },
  );
}

function marked(index: RowIndex | undefined, marks: Validity): RowTest[] {
  if (!marks) return [];
  const sift: RowTest["sift"] = (sieve, start) => {
    sieve.bytes.set(marks.subarray(start, start + BLOCK));
    sieve.keepMarked();
  };
  return [through(index, (at, rows, count) => keepMarked(marks, at, rows, count), sift)];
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
  if (storage.layout === "float64") return floatsWithin(index, storage.values, least, most);
  const [low, high] = [Math.max(Math.ceil(least), -0x8000_0000), Math.min(Math.floor(most), INT32_MAX)];
  if (!(low <= high) || storage.layout !== "int32") return () => 0;
  const inRange = integersWithin(index, storage.values, low | 0, high | 0);
  return allOfTests([inRange, ...marked(index, storage.valid)]);
}

/** For a column of text. `passing` has a mark for a missing value, and then one for each entry of the dictionary. */
export function codeTest(column: HeldColumn, passing: Uint8Array): RowTest {
  const { source, index }: Location =
    passing[0] && locationOf(column).index?.gaps ? { source: toVector(column) } : scan(column);
  const { values } = source.storage as CodeStorage;
  const [first, last] = [passing.indexOf(1), passing.lastIndexOf(1)];
  if (first >= 0 && !passing.subarray(first, last).includes(0))
    return integersWithin(index, values, first - 1, last - 1);
  const test: PositionTest = (at, rows, count) => keepCodes(values, passing, at, rows, count);
  if (passing.length > 32) return through(index, test);
  const bits = passing.reduce((all, passes, i) => all | (passes << i), 0);
  return through(index, test, (sieve, start) => {
    sieve.integers.set(values.subarray(start, start + BLOCK));
    sieve.keepCodes(bits);
  });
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
  if (storage.layout === "float64") return floatsWithin(index, storage.values, -Infinity, Infinity);
  if (storage.layout === "codes") return integersWithin(index, storage.values, 0, INT32_MAX);
  const [test] = marked(index, validityOf(storage));
  return test ?? through(index?.gaps ? index : undefined, (_at, _rows, count) => count);
}
