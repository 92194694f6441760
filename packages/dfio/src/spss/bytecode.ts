import { viewOf } from "../binary/damage.ts";
import { CHUNK_BYTES, concatBytes } from "../source/origin.ts";
import { ELEMENT_BYTES, SYSTEM_MISSING } from "./formats.ts";

// Compressed data is groups of 8 codes, each followed by the elements that its codes do not stand for. A code from
// 1 to 251 is that number less the bias.

export const BIAS = 100;
const [PADDING, END, LITERAL, SPACES, MISSING] = [0, 252, 253, 254, 255];
const FOUR_SPACES = 0x20202020;
const GROUP = 8;
const LONGEST_GROUP = GROUP + GROUP * ELEMENT_BYTES;

/** Turns compressed data, in whatever pieces it comes, into what an uncompressed file has. */
export class Expander {
  /** Two words for each code, in the file's byte order. */
  readonly #elements = new Int32Array(512);
  readonly #words = new Int32Array(CHUNK_BYTES / 4);
  #filled = 0;
  #ended = false;
  #rest: Uint8Array = new Uint8Array(0);

  constructor(bias: number, systemMissing: number, littleEndian: boolean) {
    const view = new DataView(this.#elements.buffer);
    for (let code = 1; code < END; code++) view.setFloat64(ELEMENT_BYTES * code, code - bias, littleEndian);
    view.setFloat64(ELEMENT_BYTES * MISSING, systemMissing, littleEndian);
    this.#elements.fill(FOUR_SPACES, 2 * SPACES, 2 * SPACES + 2);
  }

  /** Whether the data so far ends inside a group. */
  get isInGroup(): boolean {
    return !this.#ended && this.#rest.length > 0;
  }

  /** Each piece is overwritten by the next. */
  *expand(chunk: Uint8Array): Generator<Uint8Array> {
    let at = 0;
    if (this.isInGroup) {
      const held = this.#rest.length;
      const joined = concatBytes([this.#rest, chunk.subarray(0, LONGEST_GROUP)]);
      at = this.#expandGroups(joined, 0) - held;
      if (at < 0) return void (this.#rest = joined);
    }
    for (let before = -1; at > before;) {
      at = this.#expandGroups(chunk, (before = at));
      yield new Uint8Array(this.#words.buffer, 0, 4 * this.#filled);
      this.#filled = 0;
    }
    this.#rest = chunk.slice(at);
  }

  /** Expands whole groups while there is room, and gives the position after the last. */
  #expandGroups(bytes: Uint8Array, at: number): number {
    if (this.#ended) return bytes.length;
    const [view, words, elements] = [viewOf(bytes), this.#words, this.#elements];
    let filled = this.#filled;
    while (filled + 2 * GROUP <= words.length && (at + LONGEST_GROUP <= bytes.length || isWhole(bytes, at))) {
      let literal = at + GROUP;
      for (const end = literal; at < end; at++) {
        const code = bytes[at]!;
        if (code === LITERAL) {
          words[filled++] = view.getInt32(literal, true);
          words[filled++] = view.getInt32(literal + 4, true);
          literal += ELEMENT_BYTES;
        } else if (code === END) {
          this.#ended = true;
          this.#filled = filled;
          return bytes.length;
        } else if (code !== PADDING) {
          words[filled++] = elements[2 * code]!;
          words[filled++] = elements[2 * code + 1]!;
        }
      }
      at = literal;
    }
    this.#filled = filled;
    return at;
  }
}

function isWhole(bytes: Uint8Array, start: number): boolean {
  let end = start + GROUP;
  for (let at = start; at < start + GROUP && bytes[at] !== END; at++) if (bytes[at] === LITERAL) end += ELEMENT_BYTES;
  return end <= bytes.length;
}

/** Compresses whole rows in little-endian order. `isText` has an entry for each element of a row. */
export function compressRows(rows: Uint8Array, isText: Uint8Array): Uint8Array {
  const source = viewOf(rows);
  const bytes = new Uint8Array(Math.ceil(rows.length / (GROUP * ELEMENT_BYTES)) * LONGEST_GROUP);
  const target = viewOf(bytes);
  let [codeAt, codesEnd, length] = [0, 0, 0];
  for (let at = 0, element = 0; at < rows.length; at += ELEMENT_BYTES) {
    if (codeAt === codesEnd) {
      codeAt = length;
      codesEnd = length += GROUP;
    }
    const low = source.getInt32(at, true);
    const high = source.getInt32(at + 4, true);
    const code = isText[element] ? textCode(low, high) : numberCode(source.getFloat64(at, true));
    if (++element === isText.length) element = 0;
    bytes[codeAt++] = code;
    if (code !== LITERAL) continue;
    target.setInt32(length, low, true);
    target.setInt32(length + 4, high, true);
    length += ELEMENT_BYTES;
  }
  return bytes.subarray(0, length);
}

function textCode(low: number, high: number): number {
  return low === FOUR_SPACES && high === FOUR_SPACES ? SPACES : LITERAL;
}

function numberCode(value: number): number {
  if (value === SYSTEM_MISSING) return MISSING;
  return Object.is(value | 0, value) && value > -BIAS && value < END - BIAS ? value + BIAS : LITERAL;
}
