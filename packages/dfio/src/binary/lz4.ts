import { ensure, partOf, viewOf } from "./damage.ts";

// After Collet's "LZ4 Block Format Description" and "LZ4 Frame Format Description".

const FRAME_MAGIC = 0x184d2204;
const HAS_DICTIONARY = 0x01;
const HAS_CONTENT_SIZE = 0x08;
const HAS_BLOCK_CHECKSUMS = 0x10;
const SHORTEST_MATCH = 4;

/** Unpacks one block into `output` from `start`, and gives where it ended. Matches may reach into earlier blocks. */
function unpackBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let read = 0;
  let written = start;
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    if (nibble === 15) {
      do length += block[read]!;
      while (block[read++] === 255);
    }
    ensure(written + length <= output.length, "LZ4 data is longer than declared");
    return length;
  };
  while (read < block.length) {
    const token = block[read++]!;
    const literals = lengthFrom(token >> 4);
    for (let i = 0; i < literals; i++) output[written++] = block[read++]!;
    if (read === block.length) break;
    const distance = block[read++]! | (block[read++]! << 8);
    ensure(distance > 0 && distance <= written && read <= block.length, "LZ4 data is malformed");
    for (let left = lengthFrom(token & 15) + SHORTEST_MATCH; left > 0; left--, written++) {
      output[written] = output[written - distance]!;
    }
  }
  ensure(written <= output.length, "LZ4 data is longer than declared");
  return written;
}

export function unpackLz4Block(block: Uint8Array, length: number): Uint8Array {
  const output = new Uint8Array(length);
  return output.subarray(0, unpackBlock(block, output, 0));
}

export function unpackLz4Frame(frame: Uint8Array, length: number): Uint8Array {
  const view = viewOf(frame);
  const flags = view.getUint8(4);
  ensure(view.getUint32(0, true) === FRAME_MAGIC && !(flags & HAS_DICTIONARY), "an LZ4 frame is malformed");
  const output = new Uint8Array(length);
  let written = 0;
  for (let at = flags & HAS_CONTENT_SIZE ? 15 : 7; ;) {
    const header = view.getInt32(at, true);
    if (header === 0) return output.subarray(0, written);
    const block = partOf(frame, at + 4, header & 0x7fffffff);
    const isStored = header < 0;
    if (isStored) output.set(block, written);
    written = isStored ? written + block.length : unpackBlock(block, output, written);
    at += 4 + block.length + (flags & HAS_BLOCK_CHECKSUMS ? 4 : 0);
  }
}
