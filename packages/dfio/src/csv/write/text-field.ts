import { bytesAt, DEFAULT_MISSING, type Dictionary, SPARE_BYTES, type Utf8Texts } from "@ogive/data-frame/internal";
import { looksLikeFormula } from "@ogive/display/internal";
import { withRoom } from "../../growing.ts";
import { decodeUtf8 } from "../../encoding/utf8.ts";
import { writeBytes, type Draft, type Field } from "./field.ts";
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
  if (dictionary.utf8) return dictionary.utf8;
  const encoder = new TextEncoder();
  const bounds = new Uint32Array(2 * dictionary.size);
  let bytes = new Uint8Array(256);
  for (let code = 0, at = 0; code < dictionary.size; code++) {
    const text = dictionary.get(code);
    bytes = withRoom(bytes, at + 3 * text.length + SPARE_BYTES);
    bounds[2 * code] = at;
    bounds[2 * code + 1] = at += encoder.encodeInto(text, bytes.subarray(at)).written;
  }
  return { bytes, bounds };
}

/** Copies four bytes at a time. The surplus is overwritten next. */
function copy(source: DataView, start: number, end: number, out: DataView, at: number): number {
  for (let i = 0; start + i < end; i += 4) out.setInt32(at + i, source.getInt32(start + i, true), true);
  return at + end - start;
}

/** Writes text from its bytes, in quotes wherever a reader would otherwise change it. */
export class TextField implements Field {
  /** Two quotes and a doubled apostrophe. */
  readonly room = 4;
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

  addRoom(rooms: Int32Array, firstRow: number, rows: number): void {
    const [codes, { bounds }] = [this.#codes, this.#texts];
    for (let i = 0; i < rows; i++) {
      const code = codes[firstRow + i]!;
      if (code >= 0) rooms[i]! += 2 * (bounds[2 * code + 1]! - bounds[2 * code]!);
    }
  }

  write({ out, cursors, firstRow, rows, delimiter, delimiterLength, missing }: Draft): void {
    const [codes, forms, source, { bounds }] = [this.#codes, this.#forms, this.#source, this.#texts];
    for (let i = 0; i < rows; i++) {
      const code = codes[firstRow + i]!;
      let at = cursors[i]!;
      if (code < 0) at = writeBytes(out, at, missing);
      else if (forms[code] === KNOWN) at = copy(source, bounds[2 * code]!, bounds[2 * code + 1]!, out, at);
      else at = this.#writeText(out, at, code);
      out.setInt32(at, delimiter, true);
      cursors[i] = at + delimiterLength;
    }
  }

  #writeText(out: DataView, at: number, code: number): number {
    const form = this.#forms[code] || (this.#forms[code] = this.#formOf(code));
    const { bounds } = this.#texts;
    if (form & QUOTED) out.setUint8(at++, this.#quote);
    if (form & ESCAPED) out.setUint8(at++, APOSTROPHE);
    if (form & ESCAPED && this.#quote === APOSTROPHE) out.setUint8(at++, APOSTROPHE);
    at =
      form & HOLDS_QUOTE
        ? this.#copyDoubling(out, at, code)
        : copy(this.#source, bounds[2 * code]!, bounds[2 * code + 1]!, out, at);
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

  #copyDoubling(out: DataView, at: number, code: number): number {
    const { bytes, bounds } = this.#texts;
    for (let i = bounds[2 * code]!, end = bounds[2 * code + 1]!; i < end; i++) {
      out.setUint8(at++, bytes[i]!);
      if (bytes[i] === this.#quote) out.setUint8(at++, this.#quote);
    }
    return at;
  }
}
