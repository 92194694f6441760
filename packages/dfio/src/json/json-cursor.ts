import { quoted } from "@ogive/numeric/internal";
import { utf8Text } from "../binary/byte-strings.ts";
import { ParseError, type Place } from "../parse-error.ts";
import type { Turns } from "../source/turns.ts";
import {
  BACKSLASH,
  COLON,
  COMMA,
  DECLINED,
  EXACT_DIGITS,
  FRACTION,
  isSpace,
  isWordByte,
  NULL,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  RARE,
  TO_CLOSING,
  ValueScanner,
  ZERO,
} from "./value-scanner.ts";

const LINE_FEED = 0x0a;
/** What `peek` gives when nothing is left. */
export const END = -1;

const BLOCK_BYTES = 4096;
/** So many bytes are read between looks at the clock. */
const STRETCH_BYTES = 1 << 18;
const NUMBER = /^-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** The last three are not JSON, but Python writes them. */
const WORDS: Record<string, unknown> = {
  true: true,
  false: false,
  null: null,
  NaN: null,
  Infinity,
  "-Infinity": -Infinity,
};

export interface JsonLimits {
  maxDepth: number;
  maxFieldBytes: number;
}

/**
 * Reads JSON (RFC 8259) from UTF-8 bytes, a value at a time. Unlike `JSON.parse`, it keeps big integers exact, gives
 * keys in their order, tells the line of a fault, and needs no string as long as the file.
 */
export class JsonCursor {
  readonly bytes: Uint8Array;
  position = 0;
  /** Set whenever a number is written with a fraction or an exponent. */
  sawFraction = false;
  /** Where the value that `skip` passed last begins. */
  skippedFrom = 0;
  #depth = 0;
  /** The line at the start of each block, since every column of a wide table may need a line for its warning. */
  readonly #blockLines = [1];
  readonly #scanner: ValueScanner;
  readonly #source: string | undefined;
  readonly #limits: JsonLimits;
  readonly #turns: Turns | undefined;
  #lastTurn = 0;

  constructor(bytes: Uint8Array, source: string | undefined, limits: JsonLimits, turns?: Turns) {
    this.#turns = turns;
    this.bytes = bytes;
    this.#scanner = new ValueScanner(bytes, limits.maxFieldBytes);
    this.#source = source;
    this.#limits = limits;
  }

  placeAt(position: number): Place {
    const lines = this.#blockLines;
    const block = Math.floor(position / BLOCK_BYTES);
    while (lines.length <= block) lines.push(this.#lineAt(lines.length - 1, lines.length * BLOCK_BYTES));
    return { source: this.#source, line: this.#lineAt(block, position) };
  }

  #lineAt(block: number, position: number): number {
    let line = this.#blockLines[block]!;
    for (let at = block * BLOCK_BYTES; at < position; at++) if (this.bytes[at] === LINE_FEED) line++;
    return line;
  }

  error(reason: string, position: number = this.position): ParseError {
    return new ParseError(reason, this.placeAt(position));
  }

  /** The first byte of what comes next. */
  peek(): number {
    const bytes = this.bytes;
    for (let at = this.position; at < bytes.length; this.position = ++at) {
      const byte = bytes[at]!;
      if (!isSpace(byte)) return byte;
    }
    return END;
  }

  unexpected(wanted: string): ParseError {
    if (this.peek() === END) return this.error(`The JSON is cut short: it ends where ${wanted} should be.`);
    const found = new TextDecoder().decode(this.bytes.subarray(this.position, this.position + 20)).split(/[\r\n]/)[0]!;
    return this.error(`This is not valid JSON: expected ${wanted}, but found ${quoted(found)}.`);
  }

  value(): unknown {
    const first = this.peek();
    if (first === QUOTE) return this.#string();
    if (first === OPEN_ARRAY) {
      const items: unknown[] = [];
      this.eachItem(() => void items.push(this.value()));
      return items;
    }
    if (first !== OPEN_OBJECT) return this.#word();
    const members: [string, unknown][] = [];
    this.eachMember((key) => void members.push([key, this.value()]));
    return Object.fromEntries(members);
  }

  /** The value at a position that has been passed already. */
  valueAt(position: number): unknown {
    this.position = position;
    return this.value();
  }

  /** Checks a value and moves past it, keeping nothing. Gives its kind. */
  skip(): number {
    const first = this.peek();
    const end = this.#scanner.endOf((this.skippedFrom = this.position), this.#limits.maxDepth - this.#depth);
    if (end === DECLINED) return this.#skipRare(first);
    this.position = end;
    this.sawFraction ||= this.#scanner.kind === FRACTION;
    return this.#scanner.kind;
  }

  /** What lies inside is not scanned anew, which would take as many passes as it has levels. */
  #skipRare(first: number): number {
    if (first === OPEN_ARRAY) this.eachItem(() => this.#skipRare(this.peek()));
    else if (first === OPEN_OBJECT) this.eachMember(() => this.#skipRare(this.peek()));
    else if (this.value() === null) return NULL;
    return RARE;
  }

  /** As `skip`, for a value that may be most of the document. */
  async skipLong(): Promise<void> {
    const first = this.peek();
    if (first === OPEN_ARRAY) await this.eachItemInTurns(() => this.skip());
    else if (first === OPEN_OBJECT)
      await this.eachMemberInTurns(() => (this.#opensValues() ? this.skipLong() : void this.skip()));
    else this.value();
  }

  /** What a long loop must await, if anything, so that the signal is heeded. */
  pause(): Promise<void> | undefined {
    if (Math.abs(this.position - this.#lastTurn) < STRETCH_BYTES) return undefined;
    this.#lastTurn = this.position;
    return this.#turns?.giveWay();
  }

  /** Calls `read` at each item of the array that comes next. It must take the item. */
  eachItem(read: () => void): void {
    const closing = this.enter();
    for (let more = this.peek() !== closing; more; more = this.hasNext(closing)) read();
    this.leave();
  }

  /** As `eachItem`, for a long array. `read` may give a promise, or false to stop before its item. */
  async eachItemInTurns(read: () => unknown): Promise<void> {
    const closing = this.enter();
    for (let more = this.peek() !== closing; more; more = this.hasNext(closing)) {
      const result = read();
      if (result === false) break;
      if (result instanceof Promise) await result;
      const pause = this.pause();
      if (pause) await pause;
    }
    this.leave();
  }

  /** Calls `read` at each value of the object that comes next. It must take the value. */
  eachMember(read: (key: string) => void): void {
    this.eachItem(() => read(this.key()));
  }

  eachMemberInTurns(read: (key: string) => void | Promise<void>): Promise<void> {
    return this.eachItemInTurns(() => read(this.key()));
  }

  #opensValues(): boolean {
    return this.peek() === OPEN_ARRAY || this.peek() === OPEN_OBJECT;
  }

  /** Moves past an opening bracket, and gives the closing one. */
  enter(): number {
    const closing = this.peek() + TO_CLOSING;
    if (++this.#depth > this.#limits.maxDepth) {
      throw this.error(`The JSON is nested more than ${this.#limits.maxDepth} levels deep. Raise maxDepth to read it.`);
    }
    this.position++;
    return closing;
  }

  /** Moves past the comma after an item, if there is one. */
  hasNext(closing: number): boolean {
    const next = this.peek();
    const more = next === COMMA;
    if (more) this.position++;
    else if (next !== closing) throw this.unexpected(`"," or "${String.fromCharCode(closing)}"`);
    return more;
  }

  leave(): void {
    this.position++;
    this.#depth--;
  }

  /** Takes the name of a member, and its colon. */
  key(): string {
    if (this.peek() !== QUOTE) throw this.unexpected("a name in double quotes");
    const key = this.#string();
    if (this.peek() !== COLON) throw this.unexpected('":"');
    this.position++;
    return key;
  }

  #string(): string {
    const [bytes, start] = [this.bytes, this.position];
    let hasEscapes = false;
    let end = start + 1;
    for (; bytes[end] !== QUOTE; end++) {
      if (end >= bytes.length) throw this.error("The JSON is cut short: a string has no closing quote.");
      if (bytes[end]! < 0x20)
        throw this.error("This is not valid JSON: a string holds a raw line break or control character.");
      if (bytes[end] === BACKSLASH) {
        hasEscapes = true;
        end++;
      }
    }
    this.#checkLength(end - start - 1);
    try {
      const text = hasEscapes
        ? (JSON.parse(utf8Text(bytes, start, end + 1)) as string)
        : utf8Text(bytes, start + 1, end);
      this.position = end + 1;
      return text;
    } catch (error) {
      if (error instanceof SyntaxError) throw this.error("This is not valid JSON: a string holds a malformed escape.");
      throw error;
    }
  }

  /** A number, `true`, `false` or `null`. */
  #word(): unknown {
    const [bytes, start] = [this.bytes, this.position];
    let end = start;
    // Most words are short whole numbers, which need no string.
    let whole = 0;
    for (; bytes[end]! >= ZERO && bytes[end]! <= ZERO + 9; end++) whole = whole * 10 + (bytes[end]! - ZERO);
    const digits = end - start;
    if (
      (digits === 1 || (digits > 1 && digits <= EXACT_DIGITS && bytes[start] !== ZERO)) &&
      !isWordByte(bytes[end] ?? 0)
    ) {
      this.position = end;
      return whole;
    }
    while (isWordByte(bytes[end] ?? 0)) end++;
    this.#checkLength(end - start);
    const text = utf8Text(bytes, start, end);
    const match = NUMBER.exec(text);
    if (!match && !Object.hasOwn(WORDS, text)) throw this.unexpected("a value");
    this.position = end;
    if (!match) return WORDS[text];
    const number = Number(text);
    const isWhole = match[1] === undefined && match[2] === undefined;
    this.sawFraction ||= !isWhole;
    return isWhole && Number.isFinite(number) && !Number.isSafeInteger(number) ? BigInt(text) : number;
  }

  #checkLength(length: number): void {
    const { maxFieldBytes } = this.#limits;
    if (length > maxFieldBytes)
      throw this.error(`A value is longer than ${maxFieldBytes} bytes. Raise maxFieldBytes to read it.`);
  }
}
