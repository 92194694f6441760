import type { Dictionary } from "@ogive/data-frame/internal";
import { DEFAULT_MISSING } from "../../typing/text-cells.ts";
import { withRoom } from "../growing.ts";
import { decodeUtf8 } from "../decode/code-page.ts";
import { bytesAt, Utf8Dictionary, type Utf8Texts } from "../engine/utf8-texts.ts";
import { looksLikeFormula } from "../quoting.ts";
import type { Field } from "./field.ts";
import type { Style } from "./style.ts";

// The form of a text, as bits. A form of 0 is not yet known.
const KNOWN = 1;
const QUOTED = 2;
const HOLDS_QUOTE = 4;
const ESCAPED = 8;
/** Among the classes of bytes: a first byte that calls for a look at the whole text. */
const SUSPECT = 16;

const APOSTROPHE = 39;
const SPACE = 32;

function utf8Of(dictionary: Dictionary): Utf8Texts {
  if (dictionary instanceof Utf8Dictionary) return dictionary.texts;
  const encoder = new TextEncoder();
  const bounds = new Uint32Array(2 * dictionary.size);
  let bytes = new Uint8Array(256);
  for (let code = 0, at = 0; code < dictionary.size; code++) {
    const text = dictionary.get(code);
    bytes = withRoom(bytes, at + 3 * text.length);
    bounds[2 * code] = at;
    bounds[2 * code + 1] = at += encoder.encodeInto(text, bytes.subarray(at)).written;
  }
  return { bytes, bounds };
}

/** Writes text from its bytes, in quotes wherever a reader would otherwise change it. */
export class TextField implements Field {
  readonly #codes: Int32Array;
  readonly #texts: Utf8Texts;
  readonly #source: DataView;
  readonly #forms: Uint8Array;
  readonly #classes = new Uint8Array(256);
  readonly #words: string[];
  readonly #style: Style;
  readonly #quote: number;

  /** With `alone`, the column is the only one, so that a space could pass for the delimiter. */
  constructor(codes: Int32Array, dictionary: Dictionary, alone: boolean, style: Style) {
    const { bytes } = (this.#texts = utf8Of(dictionary));
    this.#codes = codes;
    this.#source = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#forms = new Uint8Array(dictionary.size);
    this.#words = [...DEFAULT_MISSING, style.missing];
    this.#style = style;
    this.#quote = style.quote.charCodeAt(0);
    const mark = (text: string, bits: number): void =>
      void (this.#classes[new TextEncoder().encode(text)[0]!]! |= bits);
    this.#classes.fill(QUOTED, 0, SPACE);
    for (const text of [...'",;|', style.delimiter, ...(alone ? " " : "")]) mark(text, QUOTED);
    for (const text of [..."' \t\r\n=+-@", ...this.#words.filter(Boolean)]) mark(text, SUSPECT);
    mark(style.quote, QUOTED | HOLDS_QUOTE);
  }

  textAt(row: number): string | undefined {
    return this.#codes[row]! < 0 ? undefined : decodeUtf8(bytesAt(this.#texts, this.#codes[row]!));
  }

  /** Puts the text of this row in quotes, wherever it occurs. */
  guard(row: number): void {
    const code = this.#codes[row]!;
    this.#forms[code] = this.#formOf(code) | QUOTED;
  }

  room(start: number, end: number): number {
    const { bounds } = this.#texts;
    let length = 0;
    for (let row = start; row < end; row++) {
      const code = this.#codes[row]!;
      if (code >= 0) length += bounds[2 * code + 1]! - bounds[2 * code]!;
    }
    return 2 * length + 3 * (end - start);
  }

  write(out: DataView, at: number, row: number): number {
    const code = this.#codes[row]!;
    if (code < 0) return at;
    const form = this.#forms[code] || (this.#forms[code] = this.#formOf(code));
    if (form === KNOWN) return this.#copy(out, at, code);
    if (form & QUOTED) out.setUint8(at++, this.#quote);
    if (form & ESCAPED) out.setUint8(at++, APOSTROPHE);
    if (form & ESCAPED && this.#quote === APOSTROPHE) out.setUint8(at++, APOSTROPHE);
    at = form & HOLDS_QUOTE ? this.#copyDoubling(out, at, code) : this.#copy(out, at, code);
    if (form & QUOTED) out.setUint8(at++, this.#quote);
    return at;
  }

  #formOf(code: number): number {
    const { bytes, bounds } = this.#texts;
    const classes = this.#classes;
    const start = bounds[2 * code]!;
    const end = bounds[2 * code + 1]!;
    if (start === end) return KNOWN | QUOTED;
    let form = bytes[end - 1] === SPACE ? QUOTED : 0;
    for (let i = start; i < end; i++) form |= classes[bytes[i]!]!;
    form = KNOWN | (form & ~SUSPECT);
    const first = bytes[start]!;
    // Of the texts that start with a letter, only a short one can be a missing word.
    if (!(classes[first]! & SUSPECT) || (first > 64 && end - start > Math.max(4, 3 * this.#style.missing.length)))
      return form;
    const text = decodeUtf8(bytes.subarray(start, end));
    if (this.#style.escapeFormulas && looksLikeFormula(text))
      return form | ESCAPED | (this.#quote === APOSTROPHE ? QUOTED : 0);
    return first === SPACE || first === APOSTROPHE || this.#words.includes(text) ? form | QUOTED : form;
  }

  /** Copies four bytes at a time where the source has them to spare; the surplus is overwritten next. */
  #copy(out: DataView, at: number, code: number): number {
    const source = this.#source;
    const start = this.#texts.bounds[2 * code]!;
    const length = this.#texts.bounds[2 * code + 1]! - start;
    if (start + length + 3 > this.#texts.bytes.length)
      for (let i = 0; i < length; i++) out.setUint8(at + i, source.getUint8(start + i));
    else for (let i = 0; i < length; i += 4) out.setInt32(at + i, source.getInt32(start + i, true), true);
    return at + length;
  }

  #copyDoubling(out: DataView, at: number, code: number): number {
    const { bytes, bounds } = this.#texts;
    for (let i = bounds[2 * code]!, end = bounds[2 * code + 1]!; i < end; i++) {
      out.setUint8(at++, bytes[i]!);
      if (bytes[i] === this.#quote) out.setUint8(at++, this.#quote);
    }
    return at;
  }
}
