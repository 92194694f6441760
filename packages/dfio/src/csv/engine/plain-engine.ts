import type { DecimalMark } from "@ogive/data-frame/internal";
import { AMBIGUOUS, ENDS_IN_ZERO, FRACTIONAL, SETTLED, WHOLE } from "../../infer-types/traits.ts";
import { startOf, type Cursor } from "../scan/dialect.ts";
import { ByteInterner } from "../../binary/byte-interner.ts";
import type { Engine, EngineSetup, TextTable } from "./engine.ts";

const MINUS = 45;
const ZERO = 48;
/** So many digits, and ten to such a power, are exact doubles, and their quotient is rounded once. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** Makes each doubled quote single, in place, and gives the new end. */
function undouble(bytes: Uint8Array, start: number, end: number, quote: number): number {
  let out = start;
  for (let i = start; i < end; i++) {
    if ((bytes[out++] = bytes[i]!) === quote && i + 1 < end && bytes[i + 1] === quote) i++;
  }
  return out;
}

/** The engine for small input, and wherever WebAssembly is missing or forbidden. */
export class PlainEngine implements Engine {
  bytes: Uint8Array = new Uint8Array(0);
  readonly cells: Int32Array;
  readonly lines: Int32Array;
  readonly values: Float64Array;
  traits = 0;
  readonly #codes: Int32Array;
  readonly #width: number;
  readonly #quote: number;
  readonly #words: Uint8Array[];
  readonly #startsWord = new Uint8Array(256);

  constructor({ dialect, width, blockRows, missing }: EngineSetup) {
    this.cells = new Int32Array(2 * width * blockRows);
    this.lines = new Int32Array(blockRows);
    this.values = new Float64Array(blockRows);
    this.#codes = new Int32Array(blockRows);
    this.#width = width;
    this.#quote = dialect.quote.charCodeAt(0);
    this.#words = [...missing].map((word) => new TextEncoder().encode(word));
    for (const word of this.#words) this.#startsWord[word[0]!] = 1;
  }

  growWindow(length: number): void {
    const old = this.bytes;
    (this.bytes = new Uint8Array(length)).set(old);
  }

  scanRows(_cursor: Cursor, _limit: number, rows: number): number {
    return rows;
  }

  readNumbers(column: number, row: number, rows: number, mark: DecimalMark): number {
    const markByte = mark.charCodeAt(0);
    this.traits = 0;
    for (let cell = 2 * (row * this.#width + column); row < rows; row++, cell += 2 * this.#width) {
      const start = startOf(this.cells[cell]!);
      const end = this.cells[cell + 1]!;
      if (this.#isMissing(start, end)) this.values[row] = NaN;
      else if (!this.#readShortNumber(start, end, markByte, row)) break;
    }
    return row;
  }

  readTimes(_column: number, row: number): number {
    this.traits = 0;
    return row;
  }

  textTable(): TextTable {
    const interner = new ByteInterner();
    return { intern: (column, rows) => this.#intern(interner, column, rows), finish: () => interner.texts() };
  }

  releaseTexts(): void {}

  #intern(interner: ByteInterner, column: number, rows: number): Int32Array {
    const { bytes, cells } = this;
    for (let row = 0, cell = 2 * column; row < rows; row++, cell += 2 * this.#width) {
      const start = cells[cell]!;
      const end = cells[cell + 1]!;
      if (start < 0) this.#codes[row] = interner.codeOf(bytes, ~start, undouble(bytes, ~start, end, this.#quote));
      else this.#codes[row] = this.#isMissing(start, end) ? -1 : interner.codeOf(bytes, start, end);
    }
    return this.#codes.subarray(0, rows);
  }

  #isMissing(start: number, end: number): boolean {
    return start === end || (this.#startsWord[this.bytes[start]!] === 1 && this.#isWord(start, end));
  }

  #isWord(start: number, end: number): boolean {
    return this.#words.some(
      (word) => word.length === end - start && word.every((byte, i) => this.bytes[start + i] === byte),
    );
  }

  /** Reads an optional minus, digits with no leading zero, and an optional fraction. */
  #readShortNumber(start: number, end: number, mark: number, row: number): boolean {
    const { bytes } = this;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let digits = 0;
    let point = end;
    for (let i = first; i < end; i++) {
      const digit = bytes[i]! - ZERO;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (bytes[i] === mark && point === end) point = i;
      else return false;
    }
    const zeroFirst = bytes[first] === ZERO;
    const decimals = Math.max(0, end - point - 1);
    if (point === first || point - first + decimals > EXACT_DIGITS || (zeroFirst && point - first > 1)) return false;
    this.values[row] = (first > start ? -digits : digits) / POWERS_OF_TEN[decimals]!;
    if (point === end) this.traits |= WHOLE;
    else if (decimals !== 3 || point - first > 3 || zeroFirst) this.traits |= FRACTIONAL | SETTLED;
    else this.traits |= bytes[end - 1] === ZERO ? AMBIGUOUS | ENDS_IN_ZERO : AMBIGUOUS;
    return true;
  }
}
