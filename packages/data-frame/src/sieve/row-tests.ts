import { simdSieve, type Sieve } from "./simd-sieve.ts";

// A filter takes a block of rows at a time, and each test looks only at the rows that those before it have left.

/** Work is done on this many rows at a time, so that intermediate results never leave the cache. */
export const BLOCK = 1024;

/** Below this many rows, a filter is not worth compiling WebAssembly for. */
const FEWEST_FOR_SIMD = 16 * BLOCK;

export interface RowTest {
  /** Moves to the front, in order, those of the first `count` of `rows` that pass, and counts them. The block is from `start`. */
  (rows: Int32Array, count: number, start: number): number;
  /** The tests that it is made of, if a row must pass them all. */
  readonly parts?: readonly RowTest[];
  /** The same test of a whole block, where the values lie side by side. */
  readonly sift?: (sieve: Sieve, start: number) => void;
}

export function allOfTests(tests: readonly RowTest[]): RowTest {
  const parts = tests.flatMap((test) => test.parts ?? test);
  const all: RowTest = (rows, count, start) => {
    for (let i = 0; i < parts.length && count > 0; i++) count = parts[i]!(rows, count, start);
    return count;
  };
  return Object.assign(all, { parts });
}

export function anyOfTests(tests: readonly RowTest[]): RowTest {
  const [trial, marks] = [new Int32Array(BLOCK), new Uint8Array(BLOCK)];
  return (rows, count, start) => {
    marks.fill(0);
    for (const test of tests) {
      trial.set(rows);
      mark(marks, trial, test(trial, count, start), start);
    }
    return keepMarked(marks, rows, rows, count, start);
  };
}

/** The rows below `nrow` that pass a test. */
export function rowsPassing(test: RowTest, nrow: number): Int32Array {
  // The part of this that is never written to takes no memory.
  const passed = new Int32Array(nrow);
  const rows = new Int32Array(Math.min(BLOCK, 4 * Math.ceil(nrow / 4)));
  const sifted = nrow >= FEWEST_FOR_SIMD ? siftedTest(test) : undefined;
  let total = 0;
  for (let start = 0; start < nrow; start += BLOCK) {
    const size = Math.min(BLOCK, nrow - start);
    const count = sifted && size === BLOCK ? sifted(rows, size, start) : test(countFrom(rows, start), size, start);
    passed.set(rows.subarray(0, count), total);
    total += count;
  }
  return passed.subarray(0, total);
}

/** The test for a whole block, which lists the rows itself, with as many of its parts as can be in WebAssembly. */
function siftedTest(test: RowTest): RowTest | undefined {
  const parts = test.parts ?? [test];
  const sifts = parts.flatMap(({ sift }) => sift ?? []);
  const sieve = sifts.length > 0 ? simdSieve() : undefined;
  if (!sieve) return undefined;
  const rest = allOfTests(parts.filter(({ sift }) => !sift));
  const listed = sieve.integers.subarray(0, BLOCK);
  return (rows, _, start) => {
    for (let i = 0; i < sifts.length; i++) sifts[i]!(sieve, start);
    const count = sieve.listRows(start);
    rows.set(listed);
    return rest(rows, count, start);
  };
}

function countFrom(rows: Int32Array, start: number): Int32Array {
  for (let i = 0; i < rows.length; i += 4) {
    rows[i] = start + i;
    rows[i + 1] = start + i + 1;
    rows[i + 2] = start + i + 2;
    rows[i + 3] = start + i + 3;
  }
  return rows;
}

function mark(marks: Uint8Array, rows: Int32Array, count: number, start: number): void {
  for (let i = 0; i < count; i++) marks[rows[i]! - start] = 1;
}

// In these loops `at` has the position of each row's value, and may be `rows` itself. Always writing and only sometimes
// advancing spares a branch that cannot be predicted.

export function keepMarked(marks: Uint8Array, at: Int32Array, rows: Int32Array, count: number, start = 0): number {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const passes = marks[at[i]! - start]!;
    rows[kept] = rows[i]!;
    kept += passes;
  }
  return kept;
}

/** `passing` has a mark for the code -1, and then one for each other code. */
export function keepCodes(
  codes: Int32Array,
  passing: Uint8Array,
  at: Int32Array,
  rows: Int32Array,
  count: number,
): number {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const passes = passing[codes[at[i]!]! + 1]!;
    rows[kept] = rows[i]!;
    kept += passes;
  }
  return kept;
}

export function keepIntegers(
  values: Int32Array,
  least: number,
  most: number,
  at: Int32Array,
  rows: Int32Array,
  count: number,
): number {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const value = values[at[i]!]!;
    rows[kept] = rows[i]!;
    kept += +(value >= least) & +(value <= most);
  }
  return kept;
}

export function keepFloats(
  values: Float64Array,
  least: number,
  most: number,
  at: Int32Array,
  rows: Int32Array,
  count: number,
  start = 0,
): number {
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const value = values[at[i]! - start]!;
    rows[kept] = rows[i]!;
    kept += +(value >= least) & +(value <= most);
  }
  return kept;
}
