import { deflate, inflate } from "#platform";
import { ByteCursor } from "../binary/byte-cursor.ts";
import { ByteWriter } from "../binary/byte-writer.ts";
import { damageError, ensure, reportingDamage, type Spend } from "../binary/damage.ts";
import type { Place } from "../parse-error.ts";
import type { RandomAccess } from "../source/byte-source.ts";
import { gatherBytes } from "../source/origin.ts";
import { BIAS } from "./bytecode.ts";
import type { Records } from "./read-records.ts";

// The data of a .zsav file is a header, blocks of bytecode that zlib has packed, and a trailer that lists them.

/** The size of the header, of the start of the trailer, and of each entry in it. */
const ENTRY_BYTES = 24;
const BLOCK_BYTES = 0x3ff000;

interface Block {
  start: number;
  size: number;
  packedSize: number;
}

async function listBlocks(file: RandomAccess, { dataStart, littleEndian }: Records, place: Place): Promise<Block[]> {
  const header = new ByteCursor(await file.range(dataStart, dataStart + ENTRY_BYTES), littleEndian);
  const [trailerStart, trailerBytes] = reportingDamage("SPSS", place, () => {
    const [own, start, length] = [header.int64(), header.int64(), header.int64()];
    ensure(own === dataStart && start > own && length >= ENTRY_BYTES, "its list of blocks is misplaced");
    ensure(start + length <= file.size, "it ends too soon");
    return [start, length];
  });
  const trailer = new ByteCursor(await file.range(trailerStart, trailerStart + trailerBytes), littleEndian);
  return reportingDamage("SPSS", place, () => {
    const length = trailer.seek(20).counted(trailer.int32(), ENTRY_BYTES);
    let end = dataStart + ENTRY_BYTES;
    const blocks = Array.from({ length }, () => {
      trailer.skip(8);
      const block = { start: trailer.int64(), size: trailer.uint32(), packedSize: trailer.uint32() };
      ensure(block.start === end, "its blocks do not follow one another");
      end += block.packedSize;
      return block;
    });
    ensure(end === trailerStart, "its blocks do not follow one another");
    return blocks;
  });
}

export async function* unpackBlocks(
  file: RandomAccess,
  records: Records,
  spend: Spend,
  place: Place,
): AsyncGenerator<Uint8Array> {
  for (const { start, size, packedSize } of await listBlocks(file, records, place)) {
    spend(size);
    const packed = await file.range(start, start + packedSize);
    try {
      let left = size;
      for await (const piece of inflate([packed])) {
        ensure((left -= piece.length) >= 0, "a block is longer than it declares");
        yield piece;
      }
      ensure(left === 0, "a block is shorter than it declares");
    } catch (cause) {
      throw damageError("SPSS", place, cause);
    }
  }
}

function* inBlocks(pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
  const block = new Uint8Array(BLOCK_BYTES);
  let filled = 0;
  for (let piece of pieces) {
    while (piece.length > 0) {
      const part = piece.subarray(0, BLOCK_BYTES - filled);
      block.set(part, filled);
      piece = piece.subarray(part.length);
      filled = (filled + part.length) % BLOCK_BYTES;
      if (filled === 0) yield block;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}

/** The header tells where the trailer is, so the packed blocks are held until all are made. */
export async function* packBlocks(
  bytecode: Iterable<Uint8Array>,
  dataStart: number,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  const blocks: Uint8Array[] = [];
  const entries = new ByteWriter();
  let [position, packedPosition] = [dataStart, dataStart + ENTRY_BYTES];
  for (const block of inBlocks(bytecode)) {
    signal?.throwIfAborted();
    const packed = await gatherBytes(deflate([block]));
    blocks.push(packed);
    entries.int64(position, packedPosition).int32(block.length, packed.length);
    position += block.length;
    packedPosition += packed.length;
  }
  yield new ByteWriter().int64(dataStart, packedPosition, ENTRY_BYTES + entries.length).written();
  yield* blocks;
  yield new ByteWriter().int64(-BIAS, 0).int32(BLOCK_BYTES, blocks.length).bytes(entries.written()).written();
}
