import { viewOf } from "../binary/damage.ts";
import { CHUNK_BYTES } from "../source/origin.ts";
import type { RowBlock } from "./row-splitter.ts";

/** One column of a file whose rows have a fixed width. */
export interface CellWriter {
  /** The bytes that it takes in a row. */
  readonly cellBytes: number;
  /** Fills in its cells, which begin at `offset` in each row. */
  write(block: RowBlock, offset: number): void;
}

/** The rows in blocks, each of which is overwritten by the next. What no cell fills is `padding`. */
export function* rowBlocks(writers: readonly CellWriter[], nrow: number, padding: number): Generator<Uint8Array> {
  const rowBytes = writers.reduce((sum, { cellBytes }) => sum + cellBytes, 0);
  // With a multiple of 8 rows, SPSS's groups of 8 elements end where a block does.
  const rows = Math.min(8 * Math.ceil(CHUNK_BYTES / 8 / rowBytes), nrow);
  const bytes = new Uint8Array(rows * rowBytes);
  for (let first = 0; first < nrow; first += rows) {
    const end = Math.min(first + rows, nrow);
    const block = { bytes: bytes.fill(padding), view: viewOf(bytes), rowBytes, first, end };
    let offset = 0;
    for (const writer of writers) {
      writer.write(block, offset);
      offset += writer.cellBytes;
    }
    yield bytes.subarray(0, (end - first) * rowBytes);
  }
}
