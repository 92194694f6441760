import { ensure } from "../binary/damage.ts";
import type { RowSink } from "./data-set.ts";
import type { Page, Pointer } from "./page.ts";
import type { Unpack } from "./unpack-row.ts";

// The bits of a pointer's state. A row that an update has moved has both SKIPPED and MOVED where it belongs, with its new
// page and pointer in place of its offset and length, and MOVED alone where it now lies.
const [SKIPPED, MOVED, PACKED] = [1, 2, 4];
const BATCH_BYTES = 1 << 16;

export function isForwarding({ state }: Pointer): boolean {
  return state === (SKIPPED | MOVED);
}

export function isMovedRow({ state }: Pointer): boolean {
  return (state & ~PACKED) === MOVED;
}

export function isPackedRow({ state, length }: Pointer): boolean {
  return state === PACKED && length > 0;
}

/** Hands the rows of pages to a sink, unpacked and without the deleted ones, until it has as many as it wants. */
export class PageRows {
  /** With those past the wanted ones, as far as the pages have been read. */
  count = 0;
  readonly #wanted: number;
  readonly #rowLength: number;
  readonly #unpack: Unpack;
  readonly #sink: RowSink;
  #batch: Uint8Array | undefined;
  #batched = 0;

  constructor(wanted: number, rowLength: number, unpack: Unpack, sink: RowSink) {
    this.#wanted = wanted;
    this.#rowLength = rowLength;
    this.#unpack = unpack;
    this.#sink = sink;
  }

  /** Adds the rows that the pointers from `index` on point to. It stops at one that has moved, and gives its index. */
  addPointed(page: Page, index: number): number {
    for (; index < page.pointerCount; index++) {
      const pointer = page.pointer(index);
      if (isForwarding(pointer)) break;
      // A row that packing would not shorten is left as it is.
      const isWhole = pointer.state === 0 && pointer.type === 1 && pointer.length === this.#rowLength;
      if (isPackedRow(pointer) || (isWhole && !page.isAmendment)) this.addRow(page, pointer);
    }
    return index;
  }

  addRow({ bytes }: Page, { offset, length, state }: Pointer): void {
    if (this.count++ >= this.#wanted) return;
    const rowLength = this.#rowLength;
    ensure(offset + length <= bytes.length && (state & PACKED || length === rowLength), "a row lies outside its page");
    const batch = (this.#batch ??= new Uint8Array(Math.ceil(BATCH_BYTES / rowLength) * rowLength));
    const to = this.#batched++ * rowLength;
    if (state & PACKED) this.#unpack(bytes, offset, offset + length, batch, to, to + rowLength);
    else batch.set(bytes.subarray(offset, offset + length), to);
    if (to + rowLength === batch.length) this.flush();
  }

  /** Adds the rows that follow the pointers. */
  addPlain(page: Page): void {
    const { bytes, rowCount } = page;
    if (rowCount === 0) return;
    const [start, rowLength] = [page.rowStart, this.#rowLength];
    ensure(start + rowCount * rowLength <= bytes.length, "a row lies outside its page");
    this.flush();
    const deleted = page.deletedFlags(rowLength);
    for (let first = 0, end = deleted ? 0 : rowCount; first < rowCount; first = ++end) {
      while (end < rowCount && !(deleted![end >> 3]! & (128 >> (end & 7)))) end++;
      const taken = Math.min(end - first, this.#wanted - this.count);
      if (taken > 0) this.#sink(bytes.subarray(start + first * rowLength, start + (first + taken) * rowLength));
      this.count += end - first;
    }
  }

  flush(): void {
    if (this.#batched > 0) this.#sink(this.#batch!.subarray(0, this.#batched * this.#rowLength));
    this.#batched = 0;
  }
}
