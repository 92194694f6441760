// Unpacks Parquet's bit-packed values. A group of eight takes as many bytes as one takes bits.

/** The kernel has one page of memory: the packed bytes, and then the values. */
export const INPUT: usize = 1 << 10;
export const OUTPUT: usize = 1 << 15;
/** As many groups as fit there. */
export const MOST_GROUPS: i32 = 1 << 10;

/** For four values that start at these bits, the positions of the four bytes that hold each. */
function bytesOf(bits: v128): v128 {
  return i32x4.add(i32x4.mul(i32x4.shr_u(bits, 3), i32x4.splat(0x01010101)), i32x4.splat(0x03020100));
}

/** Lanes can't shift by different amounts, so each is multiplied until its value starts at bit 7. */
function factorsOf(bits: v128): v128 {
  const lastBytes = v128.or(v128.and(bits, i32x4.splat(7)), i32x4.splat(-256));
  return i8x16.swizzle(i8x16(-128, 64, 32, 16, 8, 4, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0), lastBytes);
}

/** Unpacks values of up to 25 bits and adds `base` to each. Gives the largest before that addition. */
export function unpackBits(groups: i32, width: i32, base: i32): i32 {
  const firstBits = i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(width));
  const secondBits = i32x4.add(firstBits, i32x4.splat((4 * width) & 7));
  const firstBytes = bytesOf(firstBits);
  const secondBytes = bytesOf(secondBits);
  const firstFactors = factorsOf(firstBits);
  const secondFactors = factorsOf(secondBits);
  const mask = i32x4.splat((1 << width) - 1);
  const bases = i32x4.splat(base);
  let largest = i32x4.splat(0);
  for (let from = INPUT, to = OUTPUT; groups > 0; groups--, from += width, to += 32) {
    const firstWords = i8x16.swizzle(v128.load(from), firstBytes);
    const secondWords = i8x16.swizzle(v128.load(from + (width >> 1)), secondBytes);
    const first = v128.and(i32x4.shr_u(i32x4.mul(firstWords, firstFactors), 7), mask);
    const second = v128.and(i32x4.shr_u(i32x4.mul(secondWords, secondFactors), 7), mask);
    largest = i32x4.max_s(largest, i32x4.max_s(first, second));
    v128.store(to, i32x4.add(first, bases));
    v128.store(to, i32x4.add(second, bases), 16);
  }
  return max(
    max(i32x4.extract_lane(largest, 0), i32x4.extract_lane(largest, 1)),
    max(i32x4.extract_lane(largest, 2), i32x4.extract_lane(largest, 3)),
  );
}
