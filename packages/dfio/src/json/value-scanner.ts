import { viewOf } from "../binary/damage.ts";

// The kinds of value, as bits, so that one number says which a column has.
export const NULL = 0;
export const BOOLEAN = 1;
/** A number of at most 15 digits, with no fraction or exponent. */
export const WHOLE = 2;
export const FRACTION = 4;
export const TEXT = 8;
export const ESCAPED_TEXT = 16;
/** An array or object that `JSON.parse` reads as the cursor does. */
export const NESTED = 32;
/** Whatever only the cursor can read, such as a big integer or `NaN`. */
export const RARE = 64;

/** What the scanner gives in place of an end. */
export const DECLINED = -1;

export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const BACKSLASH = 0x5c;
export const OPEN_ARRAY = 0x5b;
export const OPEN_OBJECT = 0x7b;
/** In ASCII, each closing bracket lies two places after its opening one. */
export const TO_CLOSING = 2;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
export const ZERO = 0x30;
/** `null`, `true` and the `alse` of `false`, as little-endian words. */
const NULL_WORD = 0x6c6c756e;
const TRUE_WORD = 0x65757274;
const ALSE_WORD = 0x65736c61;
export const EXACT_DIGITS = 15;
/** `JSON.parse` takes one string, whose length is limited. */
const LONGEST_NESTED = 2 ** 28;

/** The byte that each escape of one letter stands for, and otherwise 0. */
export const SHORT_ESCAPES: Uint8Array = /* @__PURE__ */ new Uint8Array(256).map((_, byte) =>
  '\0"\\/\b\f\n\r\t'.charCodeAt('"\\/bfnrt'.indexOf(String.fromCharCode(byte)) + 1),
);

/** The value of four hexadecimal digits; negative if they are not that. */
export function codeUnitAt(bytes: Uint8Array, at: number): number {
  let unit = 0;
  for (let i = at; i < at + 4; i++) {
    const digit = bytes[i]! - ZERO;
    const letter = (bytes[i]! | 0x20) - 0x61;
    unit = (unit << 4) | (digit >>> 0 < 10 ? digit : letter >>> 0 < 6 ? letter + 10 : -1);
  }
  return unit;
}

/** Which byte of a little-endian word is the first to have a bit set. */
export function firstMarked(word: number): number {
  return (31 - Math.clz32(word & -word)) >> 3;
}

function shortWord(bytes: Uint8Array): number {
  return bytes.reduceRight((word, byte) => (word << 8) | byte, 0);
}

export function isSpace(byte: number): boolean {
  return byte <= 0x20 && (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09);
}

/** A digit, a letter, `+`, `-` or `.`. */
export function isWordByte(byte: number): boolean {
  return (byte - ZERO) >>> 0 < 10 || ((byte | 0x20) - 0x61) >>> 0 < 26 || byte === PLUS || (byte - MINUS) >>> 0 < 2;
}

/**
 * Finds where ordinary values end, and builds nothing. It declines whatever is rare, faulty or past a limit, so that
 * those have one definition, in the cursor.
 */
export class ValueScanner {
  /** The kind of the value whose end was found last. */
  kind: number = NULL;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #lastWord: number;
  readonly #longest: number;

  constructor(bytes: Uint8Array, maxFieldBytes: number) {
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
    this.#lastWord = bytes.length - 4;
    this.#longest = maxFieldBytes;
  }

  /** The end of the value at `start`, which may be nested `depth` levels deep. */
  endOf(start: number, depth: number): number {
    const first = this.#bytes[start] ?? 0;
    if (first === OPEN_ARRAY || first === OPEN_OBJECT) return this.#endOfNested(start, depth);
    const end = first === QUOTE ? this.#endOfText(start) : this.#endOfWord(start, first);
    return end - start > this.#longest ? DECLINED : end;
  }

  #endOfText(start: number): number {
    const bytes = this.#bytes;
    this.kind = TEXT;
    for (let at = start + 1; ;) {
      // The top bit of the first byte that is a quote, a backslash or a control character (Mycroft's test for a zero byte).
      const word = this.#wordAt(at);
      const stops = (((word ^ 0x02020202) - 0x21212121) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & ~word & 0x80808080;
      if (stops === 0) {
        at += 4;
        continue;
      }
      at += firstMarked(stops);
      if (bytes[at] === QUOTE) return at + 1;
      if (bytes[at] !== BACKSLASH || (at = this.#endOfEscape(at)) === DECLINED) return DECLINED;
      this.kind = ESCAPED_TEXT;
    }
  }

  /** Half of a surrogate pair is declined, since UTF-8 can't hold it. */
  #endOfEscape(at: number): number {
    const bytes = this.#bytes;
    if (bytes[at + 1] !== 0x75) return SHORT_ESCAPES[bytes[at + 1]!] === 0 ? DECLINED : at + 2;
    const unit = codeUnitAt(bytes, at + 2);
    if (unit >> 11 !== 0x1b) return unit < 0 ? DECLINED : at + 6;
    const isPair = unit >> 10 === 0x36 && bytes[at + 6] === BACKSLASH && bytes[at + 7] === 0x75;
    return isPair && codeUnitAt(bytes, at + 8) >> 10 === 0x37 ? at + 12 : DECLINED;
  }

  #endOfWord(start: number, first: number): number {
    let end = DECLINED;
    if (first <= ZERO + 9) end = this.#endOfNumber(start, first === MINUS ? start + 1 : start);
    else {
      const word = this.#wordAt(start);
      this.kind = word === NULL_WORD ? NULL : BOOLEAN;
      if (word === NULL_WORD || word === TRUE_WORD) end = start + 4;
      else if (first === 0x66 && this.#wordAt(start + 1) === ALSE_WORD) end = start + 5;
    }
    return end === DECLINED || isWordByte(this.#bytes[end] ?? 0) ? DECLINED : end;
  }

  #endOfNumber(start: number, digits: number): number {
    const bytes = this.#bytes;
    const whole = bytes[digits] === ZERO ? digits + 1 : this.#endOfDigits(digits);
    let end = whole;
    if (end !== DECLINED && bytes[end] === POINT) end = this.#endOfDigits(end + 1);
    if (end !== DECLINED && (bytes[end]! | 0x20) === 0x65)
      end = this.#endOfDigits(bytes[end + 1] === PLUS || bytes[end + 1] === MINUS ? end + 2 : end + 1);
    this.kind = end === whole ? WHOLE : FRACTION;
    const isMinusZero = digits > start && bytes[digits] === ZERO;
    return end === whole && (whole - digits > EXACT_DIGITS || isMinusZero) ? DECLINED : end;
  }

  #endOfDigits(start: number): number {
    for (let at = start; ; at += 4) {
      const word = this.#wordAt(at) ^ 0x30303030;
      const others = ((word + 0x76767676) | word) & 0x80808080;
      if (others === 0) continue;
      at += firstMarked(others);
      return at > start ? at : DECLINED;
    }
  }

  #endOfNested(start: number, depth: number): number {
    const bytes = this.#bytes;
    const closing = bytes[start]! + TO_CLOSING;
    if (depth === 0) return DECLINED;
    let at = this.#pastSpace(start + 1);
    for (let more = bytes[at] !== closing; more;) {
      if (closing === OPEN_OBJECT + TO_CLOSING) {
        if (bytes[at] !== QUOTE || (at = this.endOf(at, 0)) === DECLINED) return DECLINED;
        if (bytes[(at = this.#pastSpace(at))] !== COLON) return DECLINED;
        at = this.#pastSpace(at + 1);
      }
      if ((at = this.endOf(at, depth - 1)) === DECLINED) return DECLINED;
      more = bytes[(at = this.#pastSpace(at))] === COMMA;
      if (more) at = this.#pastSpace(at + 1);
      else if (bytes[at] !== closing) return DECLINED;
    }
    this.kind = NESTED;
    return at - start > LONGEST_NESTED ? DECLINED : at + 1;
  }

  #pastSpace(at: number): number {
    while (isSpace(this.#bytes[at] ?? 0)) at++;
    return at;
  }

  /** Past the end of the document there are zeros, which end any text or number. */
  #wordAt(at: number): number {
    return at <= this.#lastWord ? this.#view.getInt32(at, true) : shortWord(this.#bytes.subarray(at));
  }
}
