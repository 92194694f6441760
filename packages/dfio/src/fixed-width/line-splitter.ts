import { withRoom } from "../growing.ts";
import { CR, LF, SPACE, TAB } from "../csv/scan/dialect.ts";
import { concatBytes } from "../source/origin.ts";
import type { Fields } from "./options.ts";

const QUOTE = 34;

/** Rewrites lines of fixed width in UTF-8 as fields between tabs. Line breaks stay, so each line keeps its number. */
export class LineSplitter {
  /** The first line that has more than the fields hold. */
  longLine: number | undefined;
  /** The length of the line that has not yet ended. */
  heldBytes = 0;
  readonly #fields: Fields;
  readonly #skip: number;
  readonly #comment: Uint8Array;
  readonly #emptyRow: Uint8Array;
  #held: Uint8Array[] = [];
  #line = 1;
  #afterCr = false;
  /** The offset of each character of the line. */
  #offsets: Int32Array = new Int32Array(256);
  #out: Uint8Array = new Uint8Array(0);
  #length = 0;

  /** `missing` is the word to write for each field of a record that has nothing in any. */
  constructor(fields: Fields, skip: number, comment: string, missing: string) {
    [this.#fields, this.#skip, this.#comment] = [fields, skip, new TextEncoder().encode(comment)];
    this.#emptyRow = new TextEncoder().encode(`${missing}\t`.repeat(fields.spans.length));
  }

  /** Takes more bytes, and gives the lines that they complete. The next call writes over those. */
  add(piece: Uint8Array, final: boolean): Uint8Array {
    const whole = final ? piece.length : piece.findLastIndex((byte) => byte === LF || byte === CR) + 1;
    const bytes = whole > 0 || final ? concatBytes([...this.#held.splice(0), piece.subarray(0, whole)]) : undefined;
    this.#held.push(piece.slice(whole));
    this.heldBytes = (bytes ? 0 : this.heldBytes) + piece.length - whole;
    this.#length = 0;
    for (let start = 0; bytes && start < bytes.length;) start = this.#addLine(bytes, start);
    return this.#out.subarray(0, this.#length);
  }

  /** Gives the start of the next line. */
  #addLine(bytes: Uint8Array, start: number): number {
    let [end, bits] = [start, 0];
    for (let byte; end < bytes.length && (byte = bytes[end]!) !== LF && byte !== CR; end++) bits |= byte;
    let last = end;
    // DOS ends a file with Ctrl-Z.
    while (last > start && (bytes[last - 1]! === SPACE || bytes[last - 1] === 26)) last--;
    const isComment = this.#comment.length > 0 && this.#comment.every((byte, i) => bytes[start + i] === byte);
    if (last > start && this.#line > this.#skip) {
      if (isComment) this.#copy(this.#comment, 0, this.#comment.length);
      else this.#split(bytes, start, last, bits < 0x80);
    }
    if (end < bytes.length) this.#copy(bytes, end, end + 1);
    if (end > start || !this.#afterCr || bytes[end] !== LF) this.#line++;
    this.#afterCr = bytes[end] === CR;
    return end + 1;
  }

  #split(bytes: Uint8Array, start: number, end: number, isAscii: boolean): void {
    const count = isAscii ? end - start : this.#findCharacters(bytes, start, end);
    const offsetOf = (at: number): number => (at >= count ? end : isAscii ? start + at : this.#offsets[at]!);
    if (count > this.#fields.end) this.longLine ??= this.#line;
    const [first, { spans }] = [this.#length, this.#fields];
    for (const span of spans) this.#addField(bytes, offsetOf(span[0]), offsetOf(span[1]));
    // A record whose chosen fields are all blank is a row, and no blank line.
    if (this.#length - first === spans.length) {
      this.#length = first;
      this.#copy(this.#emptyRow, 0, this.#emptyRow.length);
    }
    this.#length--;
  }

  #findCharacters(bytes: Uint8Array, start: number, end: number): number {
    const offsets = (this.#offsets = withRoom(this.#offsets, end - start));
    let count = 0;
    for (let at = start; at < end; at++) if ((bytes[at]! & 0xc0) !== 0x80) offsets[count++] = at;
    return count;
  }

  /** Adds the field without its padding, and a tab. */
  #addField(bytes: Uint8Array, start: number, end: number): void {
    while (start < end && (bytes[start] === SPACE || bytes[start] === TAB)) start++;
    while (start < end && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
    const out = (this.#out = withRoom(this.#out, this.#length + 2 * (end - start) + 3));
    // A field that starts like a comment is no comment, or the line would have been one.
    let isQuoted = start < end && bytes[start] === this.#comment[0];
    for (let at = start; at < end; at++) isQuoted ||= bytes[at] === QUOTE || bytes[at] === TAB;
    let length = this.#length;
    if (isQuoted) out[length++] = QUOTE;
    for (let at = start; at < end; at++) if ((out[length++] = bytes[at]!) === QUOTE) out[length++] = QUOTE;
    if (isQuoted) out[length++] = QUOTE;
    out[length++] = TAB;
    this.#length = length;
  }

  #copy(bytes: Uint8Array, start: number, end: number): void {
    this.#out = withRoom(this.#out, this.#length + end - start);
    for (let at = start; at < end; at++) this.#out[this.#length++] = bytes[at]!;
  }
}
