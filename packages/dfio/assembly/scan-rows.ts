// Splits regular rows into cells, 64 bytes at a time, by the bit masks of Langdale and Lemire, "Parsing Gigabytes of
// JSON per Second" (2019). It stops before any row that needs judgement and leaves that one to `RecordScanner`.

import { cellAt, quote, text, width } from "./block";

const TAB: u32 = 9;
const LF: u32 = 10;
const CR: u32 = 13;
const SPACE: u32 = 32;

let delimiter: u32 = 0;
let comment: i32 = -1;
let innerBreak: u32 = LF;
let longestRow: i32 = 0;
let lines: usize = 0;

/** Where the scan stopped: the offset and the line of the first row that was not taken. */
export let stopOffset: i32 = 0;
export let stopLine: i32 = 0;

export function setScan(delimiterByte: u32, commentByte: i32, breakByte: u32, rowLimit: i32, lineArray: usize): void {
  delimiter = delimiterByte;
  comment = commentByte;
  innerBreak = breakByte;
  longestRow = rowLimit;
  lines = lineArray;
}

/** A bit for each of the 64 bytes at `address` that equals `byte`. */
function matches(address: usize, byte: v128): u64 {
  const low =
    i8x16.bitmask(i8x16.eq(v128.load(address), byte)) | (i8x16.bitmask(i8x16.eq(v128.load(address, 16), byte)) << 16);
  const high =
    i8x16.bitmask(i8x16.eq(v128.load(address, 32), byte)) |
    (i8x16.bitmask(i8x16.eq(v128.load(address, 48), byte)) << 16);
  return u64(u32(low)) | (u64(u32(high)) << 32);
}

/** A bit for each of the 64 bytes at `address` that is a space or a control character. */
function blanks(address: usize): u64 {
  const space = i8x16.splat(i8(SPACE));
  const low =
    i8x16.bitmask(i8x16.le_u(v128.load(address), space)) |
    (i8x16.bitmask(i8x16.le_u(v128.load(address, 16), space)) << 16);
  const high =
    i8x16.bitmask(i8x16.le_u(v128.load(address, 32), space)) |
    (i8x16.bitmask(i8x16.le_u(v128.load(address, 48), space)) << 16);
  return u64(u32(low)) | (u64(u32(high)) << 32);
}

/** Each bit becomes the parity of the bits up to it. */
function prefixParity(bits: u64): u64 {
  bits ^= bits << 1;
  bits ^= bits << 2;
  bits ^= bits << 4;
  bits ^= bits << 8;
  bits ^= bits << 16;
  return bits ^ (bits << 32);
}

function isPadding(byte: u32): bool {
  return byte === SPACE || byte === TAB;
}

function mayBeComment(address: usize): bool {
  return comment >= 0 && (i32(load<u8>(address)) === comment || load<u8>(address) <= SPACE);
}

/** Takes rows that end before `limit` into the block, from `row` up to `maxRows`. Gives the new number of rows. */
export function scanRows(offset: i32, line: i32, limit: i32, row: i32, maxRows: i32): i32 {
  const base = text;
  const quoteByte = quote;
  const rowSize = usize(width) << 3;
  let cell = cellAt(row, 0);
  let rowEnd = cell + rowSize;
  let start = offset;
  let content = 0;
  let innerLines = 0;
  // No cell that starts from here on has a quote or padding, as far as the scan has come.
  let bareFrom = offset;
  // What the last byte of the 64 before was, in the lowest bit; `quoted` fills all bits.
  let quoted: u64 = 0;
  let afterBoundary: u64 = 1;
  let afterClose: u64 = 0;
  let afterReturn: u64 = 0;
  stopOffset = offset;
  stopLine = line;
  if (inline.always(mayBeComment(base + offset))) return row;

  for (let at = offset; at < limit; at += 64) {
    const feeds = inline.always(matches(base + at, i8x16.splat(i8(LF))));
    const returns = inline.always(matches(base + at, i8x16.splat(i8(CR))));
    const quotes = inline.always(matches(base + at, i8x16.splat(i8(quoteByte))));
    const breaks = feeds | returns;
    let ends = breaks | inline.always(matches(base + at, i8x16.splat(i8(delimiter))));
    const boundaries = ends | quotes;
    let inner: u64 = 0;
    let stray: u64 = 0;
    if (quotes | quoted | afterClose) {
      const inside = inline.always(prefixParity(quotes)) ^ quoted;
      const closes = quotes & ~inside;
      stray = (quotes & inside & ~((boundaries << 1) | afterBoundary)) | (((closes << 1) | afterClose) & ~boundaries);
      ends &= ~inside & ~stray & (stray - 1);
      inner = (innerBreak === LF ? feeds : returns) & inside;
      quoted = u64(i64(inside) >> 63);
      afterClose = closes >> 63;
    }
    ends &= ~(feeds & ((returns << 1) | afterReturn));
    afterBoundary = boundaries >> 63;
    afterReturn = returns >> 63;

    if (quotes | (inline.always(blanks(base + at)) & ~boundaries)) bareFrom = at + 64;

    for (; ends !== 0; ends &= ends - 1) {
      const end = at + i32(ctz(ends));
      let first = start;
      let last = end;
      if (start >= bareFrom) content |= end - start;
      else if (load<u8>(base + start) === quoteByte) {
        content |= end - start - 2;
        first = ~(start + 1);
        last = end - 1;
      } else {
        if (min(u32(load<u8>(base + start)), u32(load<u8>(base + end - 1))) <= SPACE) {
          while (first < last && inline.always(isPadding(load<u8>(base + first)))) first++;
          while (first < last && inline.always(isPadding(load<u8>(base + last - 1)))) last--;
        }
        content |= last - first;
      }
      store<i32>(cell, first);
      store<i32>(cell, last, 4);
      cell += 8;
      start = end + 1;

      const bit = ends & ~(ends - 1);
      if (!(breaks & bit)) {
        if (cell === rowEnd) return row;
        continue;
      }
      if (cell !== rowEnd || content === 0 || end + 2 > limit || end - stopOffset > longestRow) return row;
      if (returns & bit) {
        if (load<u8>(base + start) === CR) return row;
        if (load<u8>(base + start) === LF) start++;
      }
      store<i32>(lines + (usize(row) << 2), stopLine);
      stopLine += 1 + innerLines + i32(popcnt(inner & (bit - 1)));
      stopOffset = start;
      if (++row === maxRows || inline.always(mayBeComment(base + start))) return row;
      inner &= ~(bit - 1);
      innerLines = 0;
      content = 0;
      rowEnd += rowSize;
    }
    if (stray) return row;
    innerLines += i32(popcnt(inner));
  }
  return row;
}
