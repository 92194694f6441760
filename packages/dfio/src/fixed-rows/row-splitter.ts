import { MAX_ROWS } from "@ogive/data-frame/internal";
import { ensure, viewOf, type Spend } from "../binary/damage.ts";
import { withRoom } from "../growing.ts";

/** Whole rows of one width, end to end. */
export interface RowBlock {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly rowBytes: number;
  /** The position in the table of its first row, and of the row after its last. */
  readonly first: number;
  readonly end: number;
}

/** Collects one column. */
export interface CellReader {
  /** Makes room for this many rows in all. */
  reserve(rows: number): void;
  read(block: RowBlock): void;
}

/** A block is gone through once for each column, so it should stay in the processor's cache. */
const BLOCK_BYTES = 1 << 17;
const LEAST_BLOCK_ROWS = 32;

function rowsPerBlock(rowBytes: number): number {
  return Math.max(Math.floor(BLOCK_BYTES / rowBytes), LEAST_BLOCK_ROWS);
}

/** `array`, or a copy with room for exactly `length` values. */
export function reserved<T extends Uint8Array | Int32Array | Float32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(length);
  longer.set(array);
  return longer;
}

interface Rows {
  readonly rowBytes: number;
  /** No more than these are read. */
  readonly wanted: number;
  /** As many as the size of the file makes credible. Room for more is made only as they come. */
  readonly credible: number;
}

/** Cuts bytes, in whatever pieces they come, into rows for the readers of columns. */
export class RowSplitter {
  /** The whole rows so far, with those that were not wanted. */
  count = 0;
  readonly #readers: readonly CellReader[];
  readonly #rows: Rows;
  readonly #spend: Spend;
  #capacity = 0;
  #partial = new Uint8Array(0);
  #partialLength = 0;

  constructor(readers: readonly CellReader[], rows: Rows, spend: Spend) {
    this.#readers = readers;
    this.#rows = rows;
    this.#spend = spend;
  }

  /** Whether the bytes so far end inside a row. */
  get isInRow(): boolean {
    return this.#partialLength > 0;
  }

  add(bytes: Uint8Array): void {
    const { rowBytes } = this.#rows;
    let at = this.isInRow ? this.#hold(bytes.subarray(0, rowBytes - this.#partialLength)) : 0;
    if (this.#partialLength === rowBytes) {
      this.#read(this.#partial, 1);
      this.#partialLength = 0;
    }
    while (bytes.length - at >= rowBytes) {
      const rows = Math.min(Math.floor((bytes.length - at) / rowBytes), rowsPerBlock(rowBytes));
      this.#read(bytes.subarray(at), rows);
      at += rows * rowBytes;
    }
    this.#hold(bytes.subarray(at));
  }

  #hold(bytes: Uint8Array): number {
    this.#partial = withRoom(this.#partial, this.#partialLength + bytes.length);
    this.#partial.set(bytes, this.#partialLength);
    this.#partialLength += bytes.length;
    return bytes.length;
  }

  #read(bytes: Uint8Array, rows: number): void {
    const { rowBytes, wanted, credible } = this.#rows;
    const first = this.count;
    const end = Math.min((this.count += rows), wanted);
    if (end <= first) return;
    ensure(end <= MAX_ROWS, "it has more rows than a frame holds");
    this.#spend(8 * (end - first) * this.#readers.length);
    if (end > this.#capacity) {
      this.#capacity = Math.min(Math.max(end, credible, 2 * this.#capacity), wanted, MAX_ROWS);
      for (const reader of this.#readers) reader.reserve(this.#capacity);
    }
    const block = { bytes, view: viewOf(bytes), rowBytes, first, end };
    for (const reader of this.#readers) reader.read(block);
  }
}
