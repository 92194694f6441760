import { ensure, partOf } from "../binary/damage.ts";
import type { FileText } from "../labelled/file-text.ts";
import { startsWith } from "../source/origin.ts";
import { formatName, type SasVariable } from "./data-set.ts";
import { Fields, type Header } from "./header.ts";

const [ROW_SIZE, COLUMN_SIZE] = [0xf7f7f7f7 | 0, 0xf6f6f6f6 | 0];
const [NAMES, TEXT, ATTRIBUTES, FORMAT] = [-1, -3, -4, -1026];
/** The counts of subheaders, the list of columns, and three of unknown use. */
const UNUSED = [-1024, -2, -5, -6, -7];
/** What a column may share with others: a format and a label. */
const LONGEST_SHARED_TEXT = 32 + 256;

/** Which block of text, where in it and how long. */
type TextReference = readonly [block: number, offset: number, length: number];

/** Gathers the description of a data set from its subheaders. */
export class Subheaders {
  rowLength = 0;
  /** With the deleted ones. */
  rowCount = 0;
  deletedCount = 0;
  #columnCount: number | undefined;
  #label: TextReference | undefined;
  readonly #header: Header;
  readonly #blocks: Uint8Array[] = [];
  readonly #names: TextReference[] = [];
  readonly #places: Pick<SasVariable, "offset" | "width" | "isText">[] = [];
  readonly #formats: [format: TextReference, label: TextReference][] = [];

  constructor(header: Header) {
    this.#header = header;
  }

  get columnCount(): number {
    return this.#columnCount ?? 0;
  }

  /** Whether each column has its last subheader, after which only rows come. */
  get hasEveryColumn(): boolean {
    const count = this.#columnCount ?? Infinity;
    return this.#formats.length >= count && this.#names.length >= count && this.#places.length >= count;
  }

  /** A label or a name that was changed later is in a block at the end of the file. */
  get hasEveryText(): boolean {
    const references = [...this.#names, ...this.#formats.flat(), ...(this.#label ? [this.#label] : [])];
    return references.every(([block, , length]) => length === 0 || block < this.#blocks.length);
  }

  /** Whether packed rows are in Ross's compression, and not in runs. */
  get usesRoss(): boolean {
    return this.#blocks.length > 0 && startsWith(this.#blocks[0]!.subarray(12), "SASYZCR2");
  }

  /** Takes in a subheader. False if the bytes are not one. */
  add(bytes: Uint8Array): boolean {
    const { word } = this.#header;
    if (bytes.length < word) return false;
    const fields = new Fields(bytes, this.#header);
    const reference = (at: number): TextReference => [fields.short(at), fields.short(at + 2), fields.short(at + 4)];
    const entries = (length: number, visit: (at: number) => void) => {
      for (let at = word + 8; at + length <= bytes.length - word - 4; at += length) visit(at);
      ensure(Math.max(this.#names.length, this.#places.length) <= this.columnCount, "it describes too many columns");
    };
    const signature = this.#signature(fields);
    switch (signature) {
      case ROW_SIZE:
        this.rowLength = fields.word(5 * word);
        this.rowCount = fields.word(6 * word);
        this.deletedCount = fields.word(7 * word);
        if (bytes.length >= 82 * word + 28) this.#label = reference(82 * word + 22);
        return true;
      case COLUMN_SIZE:
        this.#columnCount = fields.word(word);
        return true;
      case TEXT:
        ensure(this.#blocks.length < 2 ** 16, "it has more blocks of text than can be referred to");
        this.#blocks.push(bytes.slice(word));
        return true;
      case NAMES:
        entries(8, (at) => this.#names.push(reference(at)));
        return true;
      case ATTRIBUTES:
        entries(word + 8, (at) =>
          this.#places.push({
            offset: fields.word(at),
            width: fields.long(at + word),
            isText: bytes[at + word + 6] === 2,
          }),
        );
        return true;
      case FORMAT:
        ensure(this.#formats.length < this.columnCount, "it describes too many columns");
        this.#formats.push([reference(3 * word + 22), reference(3 * word + 28)]);
        return true;
      default:
        return UNUSED.includes(signature);
    }
  }

  label(text: FileText): string {
    return this.#text(this.#label, text);
  }

  variables(text: FileText): SasVariable[] {
    const count = this.#columnCount;
    ensure(this.#names.length === count && this.#places.length === count, "some of its columns are not described");
    const used = [...this.#names, ...this.#formats.flat()].reduce((sum, [, , length]) => sum + length, 0);
    const room = this.#blocks.reduce((sum, block) => sum + block.length, LONGEST_SHARED_TEXT * count);
    ensure(used <= room, "its texts overlap");
    return this.#places.map((place, i) => ({
      ...place,
      name: this.#text(this.#names[i], text),
      format: formatName(this.#text(this.#formats[i]?.[0], text)),
      label: this.#text(this.#formats[i]?.[1], text),
    }));
  }

  /** Of a big-endian word of 8 bytes it is the second half, but the two sizes have theirs in either. */
  #signature(fields: Fields): number {
    const first = fields.long(0) | 0;
    const { word, littleEndian } = this.#header;
    return word === 8 && !littleEndian && (first === -1 || first === 0) ? fields.long(4) | 0 : first;
  }

  #text(reference: TextReference | undefined, text: FileText): string {
    const [block = 0, offset = 0, length = 0] = reference ?? [];
    if (length === 0) return "";
    ensure(block < this.#blocks.length, "a text is missing");
    return text.padded(partOf(this.#blocks[block]!, offset, length));
  }
}
