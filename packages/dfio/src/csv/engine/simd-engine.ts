import type { DecimalMark } from "../../typing/number-text.ts";
import { LF, type Cursor } from "../scan/dialect.ts";
import type { Engine, EngineSetup, TextTable } from "./engine.ts";
import type { Kernels } from "./kernels.ts";
import type { Utf8Texts } from "./utf8-texts.ts";

/** Texts that fill less of the memory than this are copied out, so that the memory can be freed. */
const SHARE_KEPT_IN_PLACE = 0.25;
const BYTES_KEPT_IN_PLACE = 1 << 22;

interface Views {
  bytes: Uint8Array;
  cells: Int32Array;
  lines: Int32Array;
  values: Float64Array;
  codes: Int32Array;
}

function packed({ bytes, starts, ends }: Utf8Texts, length: number): Utf8Texts {
  const copy = new Uint8Array(length);
  const offsets = new Uint32Array(starts.length + 1);
  let at = 0;
  for (let code = 0; code < starts.length; code++) {
    for (let i = starts[code]!, end = ends[code]!; i < end; i++) copy[at++] = bytes[i]!;
    offsets[code + 1] = at;
  }
  return { bytes: copy, starts: offsets.subarray(0, -1), ends: offsets.subarray(1) };
}

/** The engine that works in the memory of the WebAssembly kernels. */
export class SimdEngine implements Engine {
  traits = 0;
  readonly #kernels: Kernels;
  readonly #setup: EngineSetup;
  /** Whether the dialect is one that the kernels can split. */
  readonly #scans: boolean;
  readonly #cells: number;
  readonly #lines: number;
  readonly #values: number;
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
    this.#cells = this.#allocate(8 * width * blockRows);
    this.#lines = this.#allocate(4 * blockRows);
    this.#values = this.#allocate(8 * blockRows);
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
    return {
      intern: (column, rows) => {
        this.#kernels.internTexts(table, column, rows, this.#values);
        return this.#views().codes.subarray(0, rows);
      },
      finish: (lasting) => this.#textsOf(table, lasting),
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
    });
  }

  /** Reads a table in the layout that `assembly/intern-texts.ts` describes. */
  #textsOf(table: number, lasting: boolean): Utf8Texts {
    const { buffer } = this.#kernels.memory;
    const words = new Uint32Array(buffer);
    const [slots, mask, size] = [words[table / 4]! / 4, words[table / 4 + 1]!, words[table / 4 + 2]!];
    const texts = { bytes: new Uint8Array(buffer), starts: new Uint32Array(size), ends: new Uint32Array(size) };
    let length = 0;
    for (let slot = 0; slot <= mask; slot++) {
      const entry = words[slots + 2 * slot + 1]!;
      if (entry === 0) continue;
      const code = words[entry >>> 2]!;
      texts.starts[code] = entry + 8;
      texts.ends[code] = entry + 8 + words[(entry >>> 2) + 1]!;
      length += words[(entry >>> 2) + 1]!;
    }
    const inPlace =
      lasting && length > Math.max(BYTES_KEPT_IN_PLACE, SHARE_KEPT_IN_PLACE * (this.#kernels.heapTop() >>> 0));
    return inPlace ? texts : packed(texts, length);
  }
}
