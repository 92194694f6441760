import { ensure } from "../binary/damage.ts";

/**
 * DELTA_BINARY_PACKED values of 32 bits ("Encodings"), in arithmetic modulo 2^32. Some writers work in 64 bits, so the
 * first value, a block's least delta and the packed deltas may each be wider than the values.
 */
export function readDeltaInt32(bytes: Uint8Array, count: number): Int32Array {
  let at = 0;
  const varint = (): bigint => {
    let value = 0n;
    for (let shift = 0n, byte = 128; byte >= 128; shift += 7n) {
      ensure(at < bytes.length && shift < 70n, "a page is cut short");
      value |= BigInt((byte = bytes[at++]!) & 127) << shift;
    }
    return value;
  };
  const zigzag = (): number => {
    const value = varint();
    return Number(BigInt.asIntN(32, (value >> 1n) ^ -(value & 1n)));
  };
  const [blockSize, miniblocks, declared] = [Number(varint()), Number(varint()), Number(varint())];
  const size = blockSize / miniblocks;
  ensure(size > 0 && size % 8 === 0 && declared >= count, "deltas are malformed");
  const values = new Int32Array(count);
  values[0] = zigzag();
  for (let filled = 1; filled < count;) {
    const least = zigzag();
    const widths = bytes.subarray(at, (at += miniblocks));
    for (let i = 0; i < miniblocks && filled < count; i++) {
      const [width, end] = [widths[i]!, Math.min(filled + size, count)];
      ensure(width <= 64 && at + Math.ceil(((end - filled) * width) / 8) <= bytes.length, "a page is cut short");
      addDeltas(bytes.subarray(at), width, least, values, filled, end);
      at += (size * width) / 8;
      filled = end;
    }
  }
  return values;
}

function addDeltas(
  packed: Uint8Array,
  width: number,
  least: number,
  values: Int32Array,
  start: number,
  end: number,
): void {
  const kept = Math.min(width, 32);
  const mask = kept === 32 ? -1 : 2 ** kept - 1;
  for (let i = start, bit = 0; i < end; i++, bit += width) {
    let delta = 0;
    for (let byte = bit >>> 3, shift = -(bit & 7); shift < kept && kept > 0; byte++, shift += 8)
      delta |= shift < 0 ? packed[byte]! >>> -shift : packed[byte]! << shift;
    values[i] = values[i - 1]! + least + (delta & mask);
  }
}
