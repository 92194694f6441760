import { ensure } from "../binary/damage.ts";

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
  let largest = 0;
  let at = 0;
  for (let filled = 0; filled < output.length;) {
    let header = 0;
    for (let weight = 1, byte = 0x80; byte & 0x80; weight *= 0x80) {
      ensure(at < bytes.length, "a page has fewer values than it declares");
      header += ((byte = bytes[at++]!) & 0x7f) * weight;
    }
    const isPacked = header % 2 === 1;
    const declared = isPacked ? (header - 1) * 4 : header / 2;
    const count = Math.min(declared, output.length - filled);
    ensure(at + Math.ceil(((isPacked ? count : 1) * width) / 8) <= bytes.length, "a run of values is cut short");
    if (isPacked) {
      const unpack = width <= 24 ? unpackNarrow : unpackWide;
      largest = Math.max(largest, unpack(bytes, at, width, output, filled, filled + count, base));
      at += (declared / 8) * width;
    } else {
      let value = 0;
      for (let shift = 0; shift < width; shift += 8) value += bytes[at++]! * 2 ** shift;
      output.fill(value + base, filled, filled + count);
      if (count > 0) largest = Math.max(largest, value);
    }
    filled += count;
  }
  return largest;
}

/** Up to 24 bits, a value and the bits left over from a byte fit in one 32-bit integer. */
function unpackNarrow(
  bytes: Uint8Array,
  at: number,
  width: number,
  output: Int32Array,
  start: number,
  end: number,
  base: number,
): number {
  const mask = (1 << width) - 1;
  let largest = 0;
  for (let i = start, bits = 0, held = 0; i < end; i++) {
    for (; held < width; held += 8) bits |= bytes[at++]! << held;
    const value = bits & mask;
    if (value > largest) largest = value;
    output[i] = value + base;
    bits >>= width;
    held -= width;
  }
  return largest;
}

const unpackWide: typeof unpackNarrow = (bytes, at, width, output, start, end, base) => {
  let largest = 0;
  for (let i = start, bits = 0, held = 0; i < end; i++) {
    for (; held < width; held += 8) bits += bytes[at++]! * 2 ** held;
    const value = bits % 2 ** width;
    largest = Math.max(largest, value);
    output[i] = value + base;
    bits = Math.floor(bits / 2 ** width);
    held -= width;
  }
  return largest;
};
