// The layout is that of "SAS7BDAT Database Binary Format" (Shotwell and Cummins, 2013, with later additions).
import { ensure, viewOf } from "../binary/damage.ts";

/** Enough for every field that is read. */
export const HEADER_BYTES = 288;

/** The Encoding Standard's labels, by SAS's number. Those that it lacks keep SAS's name, for the error. */
const ENCODINGS = new Map<number, string | undefined>([
  // Unspecified, ASCII and "any" say nothing of the bytes past 127.
  [0, undefined],
  [28, undefined],
  [204, undefined],
  [20, "utf-8"],
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 15].map((part, i): [number, string] => [29 + i, `iso-8859-${part}`]),
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((i): [number, string] => [60 + i, `windows-${1250 + i}`]),
  [49, "ibm866"],
  [51, "windows-874"],
  [69, "macintosh"],
  [118, "big5"],
  [123, "big5"],
  [125, "gbk"],
  [126, "gbk"],
  [134, "euc-jp"],
  [136, "shift_jis"],
  [138, "shift_jis"],
  [140, "euc-kr"],
  [141, "euc-kr"],
  [142, "euc-kr"],
  [167, "iso-2022-jp"],
  [205, "gb18030"],
  [227, "iso-8859-14"],
  [246, "x-mac-cyrillic"],
]);

/** Reads integers in a file's byte order. A word has 4 bytes or 8. */
export class Fields {
  readonly bytes: Uint8Array;
  readonly #view: DataView;
  readonly #layout: Layout;

  constructor(bytes: Uint8Array, layout: Layout) {
    this.bytes = bytes;
    this.#view = viewOf(bytes);
    this.#layout = layout;
  }

  short(at: number): number {
    return this.#view.getUint16(at, this.#layout.littleEndian);
  }

  long(at: number): number {
    return this.#view.getUint32(at, this.#layout.littleEndian);
  }

  word(at: number): number {
    const { word, littleEndian } = this.#layout;
    if (word === 4) return this.long(at);
    return this.long(littleEndian ? at + 4 : at) * 2 ** 32 + this.long(littleEndian ? at : at + 4);
  }
}

export interface Layout {
  readonly word: 4 | 8;
  readonly littleEndian: boolean;
}

/** What data sets and catalogues begin with. */
export interface Header extends Layout {
  /** 4 where doubles are aligned to 8 bytes, and otherwise 0. */
  readonly padding: number;
  readonly encoding: string | undefined;
  readonly name: Uint8Array;
  readonly release: string;
  readonly length: number;
  readonly pageLength: number;
  readonly pageCount: number;
}

export function readHeader(bytes: Uint8Array, fileSize: number): Header {
  ensure(bytes.length >= HEADER_BYTES, "it ends in its header");
  const layout: Layout = { word: bytes[32] === 0x33 ? 8 : 4, littleEndian: bytes[37] === 1 };
  const padding = bytes[35] === 0x33 ? 4 : 0;
  const fields = new Fields(bytes, layout);
  const [length, pageLength] = [fields.long(196 + padding), fields.long(200 + padding)];
  const pageCount = fields.word(204 + padding);
  ensure(length >= HEADER_BYTES && pageLength >= 256 && pageCount > 0, "its header is malformed");
  ensure(length + pageLength * pageCount <= fileSize, "it lacks some of its pages");
  const code = bytes[70]!;
  const releaseAt = 212 + padding + layout.word;
  return {
    ...layout,
    padding,
    encoding: ENCODINGS.has(code) ? ENCODINGS.get(code) : `SAS's encoding ${code}`,
    name: bytes.slice(92, 124),
    release: String.fromCharCode(...bytes.subarray(releaseAt, releaseAt + 8)),
    length,
    pageLength,
    pageCount,
  };
}
