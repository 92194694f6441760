// Decimal digits, many at a time. Each byte is a digit's value, from 0 to 9.

/* eslint-disable no-loss-of-precision -- These literals are 64-bit integers. */

/** Eight digits, the first in the lowest byte. */
export function eightDigits(word: u64): u64 {
  word = (word * 10 + (word >> 8)) & 0x00ff00ff00ff00ff;
  word = (word * 100 + (word >> 16)) & 0x0000ffff0000ffff;
  return (word * 10000 + (word >> 32)) & 0xffffffff;
}

export function areDigits(word: u64): bool {
  return ((word | (word + 0x7676767676767676)) & 0x8080808080808080) === 0;
}

/** `eightDigits` of each half of a vector, in its first two 32-bit lanes. */
export function eightDigitValues(digits: v128): v128 {
  const pairs = i16x8.shr_u(i16x8.mul(digits, i16x8.splat(10 * 256 + 1)), 8);
  const fours = i32x4.dot_i16x8_s(pairs, i32x4.splat((1 << 16) + 100));
  return i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(fours, fours), i32x4.splat((1 << 16) + 10_000));
}
