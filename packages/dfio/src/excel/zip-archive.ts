import { Inflate } from "fflate";
import { crc32 } from "../binary/crc32.ts";
import { ensure, partOf, viewOf, type Spend } from "../binary/damage.ts";

// After PKWARE's APPNOTE, section 4.3. The library's own reader neither checks checksums nor limits what it unpacks.

const END_RECORD = 0x06054b50;
const END_RECORD_BYTES = 22;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands where the true number is in the Zip64 field. */
const TOO_LARGE = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate grows at most a thousandfold, so a piece of this size never unpacks to much. */
const PIECE_BYTES = 1 << 14;

interface Entry {
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  start: number;
}

/** The files of a zip archive. Names are compared without case, as in a workbook. */
export class ZipArchive {
  readonly #entries = new Map<string, Entry>();
  readonly #bytes: Uint8Array;
  readonly #spend: Spend;

  constructor(bytes: Uint8Array, spend: Spend) {
    this.#bytes = bytes;
    this.#spend = spend;
    const view = viewOf(bytes);
    for (let at = directoryStart(view); view.getUint32(at, true) === DIRECTORY_ENTRY;) {
      const [nameLength, extraLength, commentLength] = [28, 30, 32].map((offset) => view.getUint16(at + offset, true));
      const name = new TextDecoder().decode(partOf(bytes, at + 46, nameLength!));
      const wide = zip64Numbers(partOf(bytes, at + 46 + nameLength!, extraLength!));
      const [size, packedSize, start] = [24, 20, 42]
        .map((offset) => view.getUint32(at + offset, true))
        .map((number) => (number === TOO_LARGE ? wide.shift() : number)) as [number, number, number];
      const entry = {
        method: view.getUint16(at + 10, true),
        checksum: view.getInt32(at + 16, true),
        size,
        packedSize,
        start,
      };
      this.#entries.set(name.replaceAll("\\", "/").toLowerCase(), entry);
      at += 46 + nameLength! + extraLength! + commentLength!;
    }
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  /** Unpacks a file a piece at a time. */
  read(name: string, take: (piece: Uint8Array) => void): void {
    const entry = this.#entries.get(name.toLowerCase());
    ensure(entry, `${name} is missing`);
    ensure(entry.method === STORED || entry.method === DEFLATED, `${name} is packed in an unknown way`);
    this.#spend(entry.size);
    const header = viewOf(partOf(this.#bytes, entry.start, 30));
    const packed = partOf(
      this.#bytes,
      entry.start + 30 + header.getUint16(26, true) + header.getUint16(28, true),
      entry.packedSize,
    );
    let [size, checksum] = [0, 0];
    const accept = (piece: Uint8Array): void => {
      ensure((size += piece.length) <= entry.size, `${name} is longer than it declares`);
      checksum = crc32(piece, checksum);
      take(piece);
    };
    const inflater = new Inflate(accept);
    for (let at = 0; at < packed.length; at += PIECE_BYTES) {
      const piece = packed.subarray(at, at + PIECE_BYTES);
      if (entry.method === STORED) accept(piece);
      else inflater.push(piece, at + PIECE_BYTES >= packed.length);
    }
    ensure(size === entry.size && checksum === entry.checksum, `${name} fails its checksum`);
  }
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - END_RECORD_BYTES;
  const earliest = Math.max(0, end - 0xffff);
  while (end >= earliest && view.getUint32(end, true) !== END_RECORD) end--;
  ensure(end >= earliest, "the end of its zip archive is missing");
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR) return view.getUint32(end + 16, true);
  return Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
}

function zip64Numbers(extra: Uint8Array): number[] {
  const view = viewOf(extra);
  for (let at = 0; at + 4 <= extra.length; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    return Array.from({ length: view.getUint16(at + 2, true) >> 3 }, (_, i) =>
      Number(view.getBigUint64(at + 4 + 8 * i, true)),
    );
  }
  return [];
}
