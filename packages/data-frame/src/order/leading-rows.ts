import { indexRange } from "@ogive/numeric/internal";
import { numbersOf } from "../column/read.ts";
import { RowIndex } from "../column/row-index.ts";
import type { CodeStorage } from "../column/storage.ts";
import { take, takeInt32 } from "../column/take.ts";
import { codeTest, hasRangeTest, neighbour, presentTest, rangeTest } from "../sieve/column-tests.ts";
import { allOfTests, anyOfTests, rowsPassing, type RowTest } from "../sieve/row-tests.ts";
import { sortRows, type SortKey } from "./sort-rows.ts";
import { textRanks } from "./text-order.ts";

/** Past this share of the rows, it is as quick to sort them all. */
const LARGEST_SHARE = 1 / 32;

const everyRow: RowTest = (_, count) => count;

/** The order of a sort, which is worked out only as far as it is read. */
export function sortedIndex(keys: readonly SortKey[], length: number): RowIndex {
  let leading: Int32Array = new Int32Array(0);
  const at = (positions: Int32Array, gaps: boolean) => {
    if (positions.length > LARGEST_SHARE * length) return undefined;
    const needed = 1 + positions.reduce((last, position) => Math.max(last, position), -1);
    // Growing by steps keeps paging through the result from costing a pass for each page.
    const count = Math.max(needed, 4 * leading.length);
    if (needed > leading.length) {
      if (count > LARGEST_SHARE * length) return undefined;
      leading = leadingRows(keys, length, count);
    }
    return takeInt32(leading, positions, gaps);
  };
  return new RowIndex({ all: () => sortRows(keys, length), at }, length, false);
}

/**
 * The first `count` of `sortRows`. The row that is `count`th in a sample has at least so many at or before it, so
 * only those are sorted (Floyd and Rivest 1975).
 */
export function leadingRows(keys: readonly SortKey[], length: number, count: number): Int32Array {
  if (count === 0 || count > LARGEST_SHARE * length) return sortRows(keys, length).subarray(0, count);
  const size = Math.ceil(Math.sqrt(length * count));
  const sample = indexRange(0, size).map((i) => Math.floor((i * length) / size));
  const pivot = inOrder(keys, sample)[count - 1]!;
  const test = keys.reduceRight((laterKeys, key) => {
    const sides = sidesOf(key, pivot);
    if (!sides) return everyRow;
    return laterKeys === everyRow
      ? sides.notAfter
      : allOfTests([sides.notAfter, anyOfTests([sides.before, laterKeys])]);
  }, everyRow);
  return inOrder(keys, rowsPassing(test, length)).slice(0, count);
}

function inOrder(keys: readonly SortKey[], rows: Int32Array): Int32Array {
  const taken = keys.map((key) => ({ ...key, vector: take(key.vector, rows, false) }));
  return takeInt32(rows, sortRows(taken, rows.length), false);
}

/** Tests of where a row lies beside the pivot by one key, if its type has them. Missing values come last. */
function sidesOf({ vector, direction }: SortKey, pivot: number): { before: RowTest; notAfter: RowTest } | undefined {
  const descending = direction === "descending";
  const missing = () => ({ before: presentTest(vector), notAfter: everyRow });
  if (hasRangeTest(vector)) {
    const bound = numbersOf(take(vector, Int32Array.of(pivot), false))[0]!;
    const upTo = (end: number) => rangeTest(vector, descending ? [end, Infinity] : [-Infinity, end]);
    return bound === bound ? { before: upTo(neighbour(bound, descending ? 1 : -1)), notAfter: upTo(bound) } : missing();
  }
  if (vector.storage.layout !== "codes" || vector.storage.dictionary.size > vector.storage.values.length)
    return undefined;
  const { values, dictionary }: CodeStorage = vector.storage;
  if (values[pivot]! < 0) return missing();
  const ranks = vector.type === "categorical" ? indexRange(0, dictionary.size) : textRanks(dictionary);
  const ahead = (margin: number) => {
    const passing = new Uint8Array(ranks.length + 1);
    const [sign, bound] = [descending ? -1 : 1, ranks[values[pivot]!]!];
    for (let code = 0; code < ranks.length; code++) passing[code + 1] = +(sign * (bound - ranks[code]!) >= margin);
    return codeTest(vector, passing);
  };
  return { before: ahead(1), notAfter: ahead(0) };
}
