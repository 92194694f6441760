import { ensure, viewOf } from "../binary/damage.ts";

/** From this length, a call to `fill` is quicker than a loop. */
const LONG_RUN = 64;

/**
 * Fills `output` from Parquet's mixture of repeated and bit-packed runs ("Encodings", RLE = 3), adding `base` to each
 * value. Gives the largest value before that addition. The library's decoder trusts the lengths of runs, and takes
 * several times as long.
 */
export function readHybridRuns(bytes: Uint8Array, width: number, output: Int32Array, base = 0): number {
  ensure(width >= 0 && width <= 32, "a bit width is past 32");
  if (width === 0) {
    output.fill(base);
    return 0;
  }
  const view = viewOf(bytes);
  const valueBytes = (width + 7) >> 3;
  let largest = 0;
  for (let filled = 0, at = 0; filled < output.length;) {
    let header = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
      if (at >= bytes.length || shift > 28) throw new Error("a page has fewer values than it declares");
      header |= ((byte = bytes[at++]!) & 0x7f) << shift;
    }
    const isPacked = (header & 1) === 1;
    const length = header >>> 1;
    const end = filled + Math.min(isPacked ? length * 8 : length, output.length - filled);
    if (at + (isPacked ? ((end - filled) * width) / 8 : valueBytes) > bytes.length)
      throw new Error("a run of values is cut short");
    if (isPacked) {
      largest = Math.max(largest, unpack(view, at, width, output, filled, end, base));
      at += length * width;
    } else {
      let value = 0;
      for (let i = 0; i < valueBytes; i++) value |= bytes[at++]! << (8 * i);
      if (end - filled > LONG_RUN) output.fill(value + base, filled, end);
      else for (let i = filled; i < end; i++) output[i] = value + base;
      if (length > 0) largest = Math.max(largest, value >>> 0);
    }
    filled = end;
  }
  return largest;
}

/** Whether the runs begin with at least `count` repeats of `value`, as the levels of a page with no null do. */
export function opensWithRun(bytes: Uint8Array, value: number, count: number): boolean {
  const last = bytes.findIndex((byte) => byte < 0x80);
  const header = bytes.subarray(0, last + 1).reduceRight((sum, byte) => sum * 0x80 + (byte & 0x7f), 0);
  return header % 2 === 0 && header / 2 >= count && bytes[last + 1] === value;
}

/** A value of up to 25 bits lies within the 32 that begin at its first byte. Those at the very end are left to `bitsAt`. */
function unpack(
  view: DataView,
  at: number,
  width: number,
  output: Int32Array,
  start: number,
  end: number,
  base: number,
): number {
  const mask = (1 << width) - 1;
  const room = Math.min(view.byteLength - at - 4, 2 ** 27);
  const quickEnd = width > 25 ? start : Math.min(end, start + Math.floor((room * 8) / width));
  let largest = 0;
  let i = start;
  for (let bit = 0; i < quickEnd - 3; i += 4, bit += width) {
    const a = (view.getInt32(at + (bit >> 3), true) >> (bit & 7)) & mask;
    const b = (view.getInt32(at + ((bit += width) >> 3), true) >> (bit & 7)) & mask;
    const c = (view.getInt32(at + ((bit += width) >> 3), true) >> (bit & 7)) & mask;
    const d = (view.getInt32(at + ((bit += width) >> 3), true) >> (bit & 7)) & mask;
    if (a > largest || b > largest || c > largest || d > largest) largest = Math.max(a, b, c, d);
    output[i] = a + base;
    output[i + 1] = b + base;
    output[i + 2] = c + base;
    output[i + 3] = d + base;
  }
  for (; i < end; i++) {
    const value = bitsAt(view, 8 * at + (i - start) * width, width);
    largest = Math.max(largest, value);
    output[i] = value + base;
  }
  return largest;
}

function bitsAt(view: DataView, first: number, width: number): number {
  let bits = 0;
  for (let at = Math.ceil((first + width) / 8) - 1; at >= Math.floor(first / 8); at--)
    bits = bits * 256 + view.getUint8(at);
  return Math.floor(bits / 2 ** (first % 8)) % 2 ** width;
}
