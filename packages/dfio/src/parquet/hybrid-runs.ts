import { ensure, viewOf } from "../binary/damage.ts";
import { unpackRun } from "./packed-run.ts";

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
  const page = { bytes, view: viewOf(bytes), width, output, base };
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
      largest = Math.max(largest, unpackRun(page, at, filled, end));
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
