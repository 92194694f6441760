// Tests a whole block of a column, which the caller has copied to the start of memory. Each row has a bit, which is set
// once the row has failed a test.

const BLOCK: usize = 1024;
const FAILED: usize = 8 * BLOCK;

function strike(row: usize, passing: i32): void {
  store<u8>(row >> 3, load<u8>(row >> 3, FAILED) | ~passing, FAILED);
}

function floatsWithin(values: v128, least: v128, most: v128): i32 {
  return i64x2.bitmask(v128.and(f64x2.ge(values, least), f64x2.le(values, most)));
}

function integersWithin(values: v128, least: v128, most: v128): i32 {
  return i32x4.bitmask(v128.and(i32x4.ge_s(values, least), i32x4.le_s(values, most)));
}

export function keepFloats(least: f64, most: f64): void {
  const low = f64x2.splat(least);
  const high = f64x2.splat(most);
  for (let row: usize = 0; row < BLOCK; row += 8) {
    const at = row << 3;
    const first = floatsWithin(v128.load(at), low, high) | (floatsWithin(v128.load(at, 16), low, high) << 2);
    const second = floatsWithin(v128.load(at, 32), low, high) | (floatsWithin(v128.load(at, 48), low, high) << 2);
    strike(row, first | (second << 4));
  }
}

export function keepIntegers(least: i32, most: i32): void {
  const low = i32x4.splat(least);
  const high = i32x4.splat(most);
  for (let row: usize = 0; row < BLOCK; row += 8) {
    const at = row << 2;
    strike(row, integersWithin(v128.load(at), low, high) | (integersWithin(v128.load(at, 16), low, high) << 4));
  }
}

/** Bit 0 of `passing` is for the code -1, and bit 31 for the code 30. */
export function keepCodes(passing: u32): void {
  for (let row: usize = 0; row < BLOCK; row += 8) {
    let passed = 0;
    for (let k: usize = 0; k < 8; k++) passed |= ((passing >> (load<i32>((row + k) << 2) + 1)) & 1) << (<i32>k);
    strike(row, passed);
  }
}

export function keepMarked(): void {
  for (let row: usize = 0; row < BLOCK; row += 16) {
    const unmarked = i8x16.bitmask(i8x16.eq(v128.load(row), i8x16.splat(0)));
    store<u16>(row >> 3, load<u16>(row >> 3, FAILED) | unmarked, FAILED);
  }
}

/** Writes the rows that have not failed to the start of memory, counts them, and clears the bits for the next block. */
export function listRows(start: i32): i32 {
  let count = 0;
  for (let row: usize = 0; row < BLOCK; row += 64) {
    for (let left = ~load<u64>(row >> 3, FAILED); left !== 0; left &= left - 1)
      store<i32>(count++ << 2, start + <i32>row + <i32>ctz(left));
    store<u64>(row >> 3, 0, FAILED);
  }
  return count;
}
