import { tooManyColumns } from "../../reading/plan-columns.ts";
import { DEFAULT_LIMITS } from "../../reading/read-options.ts";
import type { Job } from "../job.ts";
import { BACKSLASH, CR, LF, pastBreak, SPACE, TAB, type Cursor, type Dialect } from "./dialect.ts";

const STOP = 1;
const PADDING = 2;
const INCOMPLETE = -1;

/** Splits one record into fields. This is the definition of the syntax, which the SIMD scan only hurries along. */
export class RecordScanner {
  /** Each field's start, complemented if it is quoted, and end. Padding and outer quotes lie outside. */
  bounds: Int32Array = new Int32Array(64);
  /** The number of fields; 0 for a comment. */
  count = 0;
  /** Whether some field has a quote that is out of place. */
  stray = false;

  readonly #job: Job;
  readonly #dialect: Dialect;
  readonly #classes = new Uint8Array(256);
  readonly #delimiter: Uint8Array;
  readonly #comment: Uint8Array;
  readonly #quote: number;
  readonly #maxFieldBytes: number;
  readonly #maxColumns: number;
  #end = 0;
  #final = false;
  #line = 0;

  constructor(dialect: Dialect, job: Job) {
    this.#job = job;
    this.#dialect = dialect;
    this.#delimiter = new TextEncoder().encode(dialect.delimiter);
    this.#comment = new TextEncoder().encode(dialect.comment);
    this.#quote = dialect.quote ? dialect.quote.charCodeAt(0) : -1;
    this.#maxFieldBytes = job.options.maxFieldBytes ?? DEFAULT_LIMITS.maxFieldBytes;
    this.#maxColumns = job.options.maxColumns ?? DEFAULT_LIMITS.maxColumns;
    const classes = this.#classes;
    classes[SPACE] = classes[TAB] = dialect.delimiter === " " ? PADDING | STOP : PADDING;
    classes[CR] = classes[LF] = STOP;
    if (dialect.delimiter !== " " && dialect.delimiter !== "") classes[this.#delimiter[0]!] = STOP;
  }

  /** Scans the record at the cursor and moves past it. False if it may go on past `end`, which `final` rules out. */
  scan(bytes: Uint8Array, cursor: Cursor, end: number, final: boolean): boolean {
    this.#end = end;
    this.#final = final;
    this.#line = cursor.line;
    this.count = 0;
    this.stray = false;
    let offset = this.#pastComment(bytes, cursor.offset);
    if (offset === cursor.offset) offset = this.#fields(bytes, offset);
    const next =
      offset === INCOMPLETE ? undefined : offset < end ? pastBreak(bytes, offset, end, final) : final ? end : undefined;
    if (next === undefined) return false;
    cursor.offset = next;
    cursor.line = this.#line + 1;
    return true;
  }

  #fields(bytes: Uint8Array, offset: number): number {
    const end = this.#end;
    const classes = this.#classes;
    const spaced = this.#dialect.delimiter === " ";
    for (;;) {
      while (offset < end && classes[bytes[offset]!]! & PADDING) offset++;
      if (spaced && this.count > 0 && this.#endsRecord(bytes, offset)) return offset;
      if (offset < end && bytes[offset] === this.#quote) offset = this.#quoted(bytes, offset);
      else {
        const start = offset;
        while (offset < end && !(classes[bytes[offset]!]! & STOP)) offset++;
        if (this.#delimiter.length > 1) while (!this.#endsField(bytes, offset)) offset++;
        if (offset - start > this.#maxFieldBytes) throw this.#tooLong("");
        this.#add(start, this.#unpadded(bytes, start, offset));
      }
      if (offset === INCOMPLETE || this.#endsRecord(bytes, offset)) return offset;
      offset += this.#delimiter.length;
    }
  }

  /** Adds the field whose opening quote is at `open`, and gives the offset of what ends it. */
  #quoted(bytes: Uint8Array, open: number): number {
    const end = this.#end;
    const quote = this.#quote;
    const { innerBreak, backslash } = this.#dialect;
    let breaks = 0;
    let close = open + 1;
    for (; close < end; close++) {
      const byte = bytes[close]!;
      if (byte === innerBreak) breaks++;
      else if (byte === quote) {
        if (close + 1 === end || bytes[close + 1] !== quote) break;
        close++;
      } else if (backslash && byte === BACKSLASH && (bytes[close + 1] === quote || bytes[close + 1] === BACKSLASH))
        close++;
    }
    if (Math.min(close, end) - open - 1 > this.#maxFieldBytes) throw this.#tooLong(" Is a closing quote missing?");
    if (close >= end && this.#final) throw this.#unclosed("is never closed");
    if (close + 1 >= end && !this.#final) return INCOMPLETE;

    let after = close + 1;
    while (after < end && this.#classes[bytes[after]!] === PADDING) after++;
    if (after + this.#delimiter.length > end && !this.#final) return INCOMPLETE;
    if (!this.#endsField(bytes, after)) {
      if (breaks > 0)
        throw this.#unclosed(`is not closed: text follows the next quote, on line ${this.#line + breaks}`);
      return this.#strayQuoted(bytes, open, after);
    }
    this.#add(~(open + 1), close);
    this.#line += breaks;
    return after;
  }

  /** `"a "b" c"` is quoted text whose inner quotes were not doubled, and `"a" b` is plain text. Both end on their line. */
  #strayQuoted(bytes: Uint8Array, open: number, offset: number): number {
    this.stray = true;
    let balanced = true;
    let firstClosed: number | undefined;
    for (; ; offset++) {
      if (offset - open > this.#maxFieldBytes) throw this.#tooLong("");
      if (offset >= this.#end && !this.#final) return INCOMPLETE;
      if (!this.#endsField(bytes, offset)) {
        if (bytes[offset] === this.#quote) balanced = !balanced;
        continue;
      }
      if (balanced) break;
      if (bytes[this.#unpadded(bytes, open, offset) - 1] === this.#quote) firstClosed ??= offset;
      if (!this.#endsRecord(bytes, offset)) continue;
      if (firstClosed === undefined) throw this.#unclosed("is never closed");
      offset = firstClosed;
      break;
    }
    const last = this.#unpadded(bytes, open, offset);
    if (bytes[last - 1] === this.#quote) this.#add(~(open + 1), last - 1);
    else this.#add(open, last);
    return offset;
  }

  /** The end of the comment at `start`, or `start` if there is none. */
  #pastComment(bytes: Uint8Array, start: number): number {
    if (this.#comment.length === 0) return start;
    let offset = start;
    while (offset < this.#end && this.#classes[bytes[offset]!]! & PADDING) offset++;
    if (!this.#holds(bytes, offset, this.#comment)) return start;
    while (!this.#endsRecord(bytes, offset)) offset++;
    if (offset - start > this.#maxFieldBytes) throw this.#tooLong("");
    return offset;
  }

  #holds(bytes: Uint8Array, offset: number, sought: Uint8Array): boolean {
    return offset + sought.length <= this.#end && sought.every((byte, i) => bytes[offset + i] === byte);
  }

  #endsRecord(bytes: Uint8Array, offset: number): boolean {
    return offset >= this.#end || bytes[offset] === LF || bytes[offset] === CR;
  }

  #endsField(bytes: Uint8Array, offset: number): boolean {
    if (this.#endsRecord(bytes, offset)) return true;
    if (this.#delimiter.length > 1) return this.#holds(bytes, offset, this.#delimiter);
    return (this.#classes[bytes[offset]!]! & STOP) !== 0;
  }

  #unpadded(bytes: Uint8Array, start: number, end: number): number {
    while (end > start && this.#classes[bytes[end - 1]!]! & PADDING) end--;
    return end;
  }

  #add(start: number, end: number): void {
    // One field more is allowed here, for a trailing delimiter.
    if (this.count > this.#maxColumns)
      throw tooManyColumns(this.#maxColumns, { source: this.#job.source.name, line: this.#line });
    if (2 * this.count === this.bounds.length) {
      const old = this.bounds;
      (this.bounds = new Int32Array(2 * old.length)).set(old);
    }
    this.bounds[2 * this.count] = start;
    this.bounds[2 * this.count++ + 1] = end;
  }

  #tooLong(hint: string): Error {
    return this.#job.error(
      `A field is longer than ${this.#maxFieldBytes} bytes.${hint} Raise maxFieldBytes to read it.`,
      this.#line,
    );
  }

  #unclosed(problem: string): Error {
    return this.#job.error(
      `The quote that opens field ${this.count + 1} ${problem}. Close it, or pass quote: "".`,
      this.#line,
    );
  }
}
