// The commonest column of all: short counts, none of them missing. It is read two cells at a time, with no branch.

import { cellAt, text, width } from "./block";
import { eightDigitValues } from "./digits";

/** By a cell's length: the least value that has no leading zero. No value reaches those of lengths 0 and 9. */
const LEAST = memory.data<u32>([-1, 0, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, -1]);
/** The eight bytes from a cell's length onwards keep that many of the last bytes of a word. */
const KEPT = memory.data<u8>([0, 0, 0, 0, 0, 0, 0, 0, 255, 255, 255, 255, 255, 255, 255, 255, 255]);

function lengthOf(cell: usize): usize {
  return min<u32>(load<u32>(cell, 4) - load<u32>(cell), 9);
}

/** Writes the column to `integers`, which has room for one more, and says whether each cell was one to eight digits. */
export function readIntegers(column: i32, rows: i32, integers: usize): bool {
  const base = text - 8;
  const stride = usize(width) << 3;
  const last = cellAt(rows - 1, column);
  let greatestDigits = i8x16.splat(0);
  let tooSmall = i8x16.splat(0);
  let starts = 0;
  for (let first = cellAt(0, column); first <= last; first += 2 * stride, integers += 8) {
    const second = min(first + stride, last);
    const firstLength = inline.always(lengthOf(first));
    const secondLength = inline.always(lengthOf(second));
    starts |= load<i32>(first) | load<i32>(second);
    const bytes = v128.load64_lane(base + load<u32>(second, 4), v128.load64_zero(base + load<u32>(first, 4)), 1);
    const kept = v128.load64_lane(KEPT + secondLength, v128.load64_zero(KEPT + firstLength), 1);
    const least = v128.load32_lane(LEAST + (secondLength << 2), v128.load32_zero(LEAST + (firstLength << 2)), 1);
    const digits = v128.and(v128.xor(bytes, i8x16.splat(48)), kept);
    const values = inline.always(eightDigitValues(digits));
    greatestDigits = i8x16.max_u(greatestDigits, digits);
    tooSmall = v128.or(tooSmall, v128.xor(values, i32x4.max_u(values, least)));
    v128.store64_lane(integers, values, 0);
  }
  return starts >= 0 && !v128.any_true(v128.or(tooSmall, i8x16.gt_u(greatestDigits, i8x16.splat(9))));
}
