// The container of old Office files: a small file system of chained sectors ([MS-CFB]).
import { ByteCursor } from "../../binary/byte-cursor.ts";
import { ensure, viewOf } from "../../binary/damage.ts";
import { concatBytes } from "../../source/origin.ts";

/** Larger numbers mark the end of a chain, or an unused sector. */
const LAST_SECTOR = 0xfffffffa;
const TABLE_SECTORS_IN_HEADER = 109;
const MINI_SECTOR_BYTES = 64;
const ENTRY_BYTES = 128;
const STREAM = 2;

/** Sectors of one size, and the table that gives each one's successor. */
interface Volume {
  sector(index: number): Uint8Array;
  readonly successors: Uint32Array;
}

interface Entry {
  name: string;
  isStream: boolean;
  siblings: number[];
  child: number;
  start: number;
  size: number;
}

function numbersIn(bytes: Uint8Array): Uint32Array {
  const view = viewOf(bytes);
  return new Uint32Array(bytes.length >> 2).map((_, i) => view.getUint32(4 * i, true));
}

/** Each sector of a chain serves once, so a chain is never longer than the file. */
function chain({ sector, successors }: Volume, start: number, size?: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  const isUsed = new Uint8Array(successors.length);
  for (let index = start; index <= LAST_SECTOR; index = successors[index]!) {
    ensure(isUsed[index] === 0, "a chain of sectors is broken");
    ensure(pieces.length === 0 || pieces.at(-1)!.length === sector(0).length, "it ends too soon");
    isUsed[index] = 1;
    pieces.push(sector(index));
  }
  const bytes = concatBytes(pieces);
  ensure(bytes.length >= (size ?? 0), "it ends too soon");
  return bytes.subarray(0, size);
}

function entryAt(directory: Uint8Array, index: number): Entry {
  const cursor = new ByteCursor(directory, true).seek(index * ENTRY_BYTES);
  const units = Array.from({ length: 32 }, () => cursor.uint16());
  const name = String.fromCharCode(...units.slice(0, Math.max(0, cursor.uint16() / 2 - 1)));
  const isStream = (cursor.uint16() & 0xff) === STREAM;
  const [left, right, child] = [cursor.uint32(), cursor.uint32(), cursor.uint32()];
  cursor.skip(36);
  return { name, isStream, siblings: [left, right], child, start: cursor.uint32(), size: cursor.uint32() };
}

function mainVolume(bytes: Uint8Array): Volume {
  const header = new ByteCursor(bytes, true);
  const shift = header.seek(30).uint16();
  ensure(shift === 9 || shift === 12, "its sectors have no valid size");
  const sector = (index: number) => {
    ensure((index + 1) * 2 ** shift < bytes.length, "it ends too soon");
    return bytes.subarray((index + 1) * 2 ** shift, (index + 2) * 2 ** shift);
  };
  const count = header.seek(44).uint32();
  ensure(count * 2 ** shift <= bytes.length, "it ends too soon");
  let next = header.seek(68).uint32();
  const listed = [...numbersIn(header.seek(76).take(4 * TABLE_SECTORS_IN_HEADER))];
  while (listed.length < count) {
    const more = numbersIn(sector(next));
    ensure(more.length > 1, "it ends too soon");
    listed.push(...more.subarray(0, -1));
    next = more.at(-1)!;
  }
  return { sector, successors: numbersIn(concatBytes(listed.slice(0, count).map(sector))) };
}

/** The streams at the top of a compound file, by their names in lower case. Those of embedded documents are not among them. */
export function topStreams(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const header = new ByteCursor(bytes, true);
  const volume = mainVolume(bytes);
  const directory = chain(volume, header.seek(48).uint32());
  const [smallestOrdinary, miniTable] = [header.seek(56).uint32(), header.uint32()];
  const root = entryAt(directory, 0);
  function miniVolume(): Volume {
    const all = chain(volume, root.start, root.size);
    const sector = (index: number) => all.subarray(index * MINI_SECTOR_BYTES, (index + 1) * MINI_SECTOR_BYTES);
    return { sector, successors: numbersIn(chain(volume, miniTable)) };
  }
  const streams = new Map<string, () => Uint8Array>();
  const indices = new Set([root.child]);
  for (const index of indices) {
    if (index > LAST_SECTOR) continue;
    const { name, isStream, siblings, start, size } = entryAt(directory, index);
    for (const sibling of siblings) indices.add(sibling);
    if (isStream)
      streams.set(name.toLowerCase(), () => chain(size < smallestOrdinary ? miniVolume() : volume, start, size));
  }
  return streams;
}
