import { type DecimalMark, SPARE_BYTES, type Utf8Texts } from "@ogive/data-frame/internal";
import { trimmed, withRoom } from "../../growing.ts";
import { LF, type Cursor } from "../scan/dialect.ts";
import type { Engine, EngineSetup, TextTable } from "./engine.ts";
import type { Kernels } from "./kernels.ts";

/** Texts that fill less of the memory than this are copied out, so that the memory can be freed. */
const SHARE_KEPT_IN_PLACE = 0.25;
const BYTES_KEPT_IN_PLACE = 1 << 22;

interface Views {
  bytes: Uint8Array;
  cells: Int32Array;
  lines: Int32Array;
  values: Float64Array;
  codes: Int32Array;
  fresh: Uint32Array;
}

/** The texts, end to end in an array of their own. Their bounds are rewritten in place. */
function packed({ bytes, bounds }: Utf8Texts, length: number): Utf8Texts {
  const copy = new Uint8Array(length + SPARE_BYTES);
  const [from, to] = [new DataView(bytes.buffer), new DataView(copy.buffer)];
  for (let i = 0, at = 0; i < bounds.length; i += 2) {
    const start = bounds[i]!;
    const size = bounds[i + 1]! - start;
    for (let done = 0; done < size; done += 4) to.setInt32(at + done, from.getInt32(start + done, true), true);
    bounds[i] = at;
    bounds[i + 1] = at += size;
  }
  return { bytes: copy, bounds };
}

/** The engine that works in the memory of the WebAssembly kernels. */
export class SimdEngine implements Engine {
  traits = 0;
  readonly #kernels: Kernels;
  readonly #setup: EngineSetup;
  /** Whether the dialect is one that the kernels can split. */
  readonly #scans: boolean;
  readonly #digitsMayBeMissing: boolean;
  readonly #cells: number;
  readonly #lines: number;
  readonly #values: number;
  readonly #fresh: number;
  #window = 0;
  #windowLength = 0;
  /** Text tables lie above this address. */
  #floor = 0;
  #cached: Views | undefined;

  constructor(kernels: Kernels, setup: EngineSetup) {
    const { dialect, width, blockRows } = setup;
    this.#kernels = kernels;
    this.#setup = setup;
    this.#scans = /^[\t!-~]?$/.test(dialect.delimiter) && dialect.quote !== "" && !dialect.backslash;
    this.#digitsMayBeMissing = [...setup.missing].some((word) => /^\d+$/.test(word));
    this.#cells = this.#allocate(8 * width * blockRows);
    this.#lines = this.#allocate(4 * blockRows);
    this.#values = this.#allocate(8 * blockRows);
    this.#fresh = this.#allocate(8 * blockRows);
    kernels.setBlock(this.#cells, width, dialect.quote.charCodeAt(0), this.#storeWords());
    const comment = new TextEncoder().encode(dialect.comment)[0] ?? -1;
    const longestRow = Math.min(setup.maxFieldBytes, 2 ** 31 - 1);
    kernels.setScan(dialect.delimiter.charCodeAt(0) || LF, comment, dialect.innerBreak, longestRow, this.#lines);
    this.releaseTexts();
  }

  get bytes(): Uint8Array {
    return this.#views().bytes;
  }

  get cells(): Int32Array {
    return this.#views().cells;
  }

  get lines(): Int32Array {
    return this.#views().lines;
  }

  get values(): Float64Array {
    return this.#views().values;
  }

  growWindow(length: number): void {
    const window = this.#allocate(length);
    new Uint8Array(this.#kernels.memory.buffer).copyWithin(window, this.#window, this.#window + this.#windowLength);
    this.#kernels.setText(window);
    [this.#window, this.#windowLength, this.#cached] = [window, length, undefined];
  }

  scanRows(cursor: Cursor, limit: number, rows: number, maxRows: number): number {
    if (!this.#scans) return rows;
    const scanned = this.#kernels.scanRows(cursor.offset, cursor.line, limit, rows, maxRows);
    if (scanned > rows) {
      cursor.offset = this.#kernels.stopOffset.value;
      cursor.line = this.#kernels.stopLine.value;
    }
    return scanned;
  }

  readIntegers(column: number, rows: number): Int32Array | undefined {
    if (this.#digitsMayBeMissing || !this.#kernels.readIntegers(column, rows, this.#values)) return undefined;
    return this.#views().codes.subarray(0, rows);
  }

  readNumbers(column: number, row: number, rows: number, mark: DecimalMark): number {
    const stop = this.#kernels.readNumbers(column, row, rows, mark.charCodeAt(0), this.#values);
    this.traits = stop > row ? this.#kernels.numberTraits.value : 0;
    return stop;
  }

  readTimes(column: number, row: number, rows: number): number {
    const stop = this.#kernels.readTimes(column, row, rows, this.#values);
    this.traits = stop > row ? this.#kernels.timeTraits.value : 0;
    return stop;
  }

  textTable(): TextTable {
    const table = this.#kernels.newTable() >>> 0;
    let bounds = new Uint32Array(0);
    let length = 0;
    return {
      intern: (column, rows) => {
        const added = 2 * this.#kernels.internTexts(table, column, rows, this.#values, this.#fresh);
        const { codes, fresh } = this.#views();
        if (added > 0) (bounds = withRoom(bounds, length + added)).set(fresh.subarray(0, added), length);
        length += added;
        return codes.subarray(0, rows);
      },
      finish: (lasting) => this.#texts(trimmed(bounds, length), lasting),
    };
  }

  releaseTexts(): void {
    this.#kernels.releaseTo(this.#floor);
    this.#kernels.resetTexts(Math.random() * 2 ** 32);
  }

  #allocate(size: number): number {
    const address = this.#kernels.allocate(size) >>> 0;
    this.#floor = address + size;
    return address;
  }

  #storeWords(): number {
    const words = [...this.#setup.missing].map((word) => new TextEncoder().encode(word));
    const start = this.#allocate(words.reduce((size, word) => size + 4 + word.length, 4));
    const { buffer } = this.#kernels.memory;
    let at = start;
    for (const word of words) {
      new DataView(buffer).setUint32(at, word.length, true);
      new Uint8Array(buffer).set(word, at + 4);
      at += 4 + word.length;
    }
    return start;
  }

  /** Growing the memory empties every view of it. */
  #views(): Views {
    if (this.#cached && this.#cached.lines.length > 0) return this.#cached;
    const { buffer } = this.#kernels.memory;
    const { width, blockRows } = this.#setup;
    return (this.#cached = {
      bytes: new Uint8Array(buffer, this.#window, this.#windowLength),
      cells: new Int32Array(buffer, this.#cells, 2 * width * blockRows),
      lines: new Int32Array(buffer, this.#lines, blockRows),
      values: new Float64Array(buffer, this.#values, blockRows),
      codes: new Int32Array(buffer, this.#values, blockRows),
      fresh: new Uint32Array(buffer, this.#fresh, 2 * blockRows),
    });
  }

  #texts(bounds: Uint32Array, lasting: boolean): Utf8Texts {
    const texts = { bytes: new Uint8Array(this.#kernels.memory.buffer), bounds };
    let length = 0;
    for (let i = 0; i < bounds.length; i += 2) length += bounds[i + 1]! - bounds[i]!;
    const worthKeeping = Math.max(BYTES_KEPT_IN_PLACE, SHARE_KEPT_IN_PLACE * (this.#kernels.heapTop() >>> 0));
    return lasting && length > worthKeeping ? texts : packed(texts, length);
  }
}
