import { ensure, partOf } from "../binary/damage.ts";
import type { RandomAccess } from "../source/byte-source.ts";
import { CHUNK_BYTES } from "../source/origin.ts";
import { Fields, type Header } from "./header.ts";

const [HAS_DELETED, DATA, MIXED, AMENDED, INDEX] = [0x80, 0x100, 0x200, 0x400, 0x9000];

/** An entry of a page's table: where a subheader or a row lies, and in what state. */
export interface Pointer {
  readonly offset: number;
  readonly length: number;
  readonly state: number;
  /** 1 for a row, and for a subheader of varying length. */
  readonly type: number;
}

/** A page: a table of pointers, then rows of a fixed length, and at its end what the pointers point to. */
export class Page {
  readonly bytes: Uint8Array;
  readonly pointerCount: number;
  /** The rows after the pointers, deleted ones too. */
  readonly rowCount: number;
  /** Whether it holds descriptions that were changed later. */
  readonly isAmendment: boolean;
  readonly #hasDeleted: boolean;
  readonly #fields: Fields;
  readonly #header: Header;

  constructor(bytes: Uint8Array, header: Header) {
    this.bytes = bytes;
    this.#header = header;
    const fields = (this.#fields = new Fields(bytes, header));
    const at = 4 * header.word;
    const type = fields.short(at);
    const isIndex = (type & INDEX) !== 0;
    this.pointerCount = isIndex || type & DATA ? 0 : fields.short(at + 4);
    this.rowCount = !isIndex && type & (DATA | MIXED) ? fields.short(at + 2) - this.pointerCount : 0;
    this.isAmendment = (type & AMENDED) !== 0;
    this.#hasDeleted = (type & HAS_DELETED) !== 0;
    ensure(this.rowCount >= 0 && this.#pointerAt(this.pointerCount) <= bytes.length, "a page's counts are wrong");
  }

  pointer(index: number): Pointer {
    const { word } = this.#header;
    const at = this.#pointerAt(index);
    const [state, type] = [this.bytes[at + 2 * word]!, this.bytes[at + 2 * word + 1]!];
    return { offset: this.#fields.word(at), length: this.#fields.word(at + word), state, type };
  }

  content({ offset, length }: Pointer): Uint8Array {
    return partOf(this.bytes, offset, length);
  }

  /** Where the rows begin: at a multiple of 8, except in files of Stat/Transfer, which leaves no filler. */
  get rowStart(): number {
    const at = this.#pointerAt(this.pointerCount);
    if (at % 8 === 0) return at;
    const isFiller = [0, 0x20202020].includes(this.#fields.long(at));
    return isFiller || !/^\d\.0000M0/.test(this.#header.release) ? at + 4 : at;
  }

  /** A bit for each row, from the highest of a byte down, which is set if the row is deleted. They follow the free space. */
  deletedFlags(rowLength: number): Uint8Array | undefined {
    if (!this.#hasDeleted) return undefined;
    const start = this.rowStart + this.rowCount * rowLength + this.#fields.word(3 * this.#header.word);
    return partOf(this.bytes, start, Math.ceil(this.rowCount / 8));
  }

  #pointerAt(index: number): number {
    const { word } = this.#header;
    return 4 * word + 8 + 3 * word * index;
  }
}

/** The bytes of the pages from `first` on, which is counted from 0. */
export async function* pageBytes(file: RandomAccess, header: Header, first = 0): AsyncGenerator<Uint8Array> {
  const { length, pageLength, pageCount } = header;
  const together = Math.ceil(CHUNK_BYTES / pageLength);
  for (let page = first; page < pageCount; page += together) {
    const bytes = await file.range(
      length + page * pageLength,
      length + Math.min(page + together, pageCount) * pageLength,
    );
    for (let at = 0; at < bytes.length; at += pageLength) yield bytes.subarray(at, at + pageLength);
  }
}
