import { ByteWriter } from "../binary/byte-writer.ts";
import type { CellWriter } from "../fixed-rows/row-blocks.ts";
import type { EncodedTexts } from "../labelled/to-write.ts";
import { CHUNK_BYTES } from "../source/origin.ts";
import { cellBytes, STRL_TEXT, type Layout } from "./layout.ts";

interface Strls extends EncodedTexts {
  readonly position: number;
  /** The row, counted from 1, in which each text first appears. 0 for the empty text, which is not stored. */
  readonly firstRows: Int32Array;
}

/** "GSO", the variable, the row, the kind and the length come before a text, and a zero after it. */
const FRAME_BYTES = 3 + 4 + 8 + 1 + 4 + 1;

/** Stores each long text of a column once, under the variable and the row in which it first appears. */
export class StrlWriter {
  /** The length of all the records. */
  length = 0;
  readonly #layout: Layout;
  readonly #columns: Strls[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  column(texts: EncodedTexts, position: number): CellWriter {
    const { codes, offsets } = texts;
    const firstRows = new Int32Array(offsets.length - 1);
    codes.forEach((code, row) => {
      if (code < 0 || firstRows[code]! > 0 || offsets[code] === offsets[code + 1]) return;
      firstRows[code] = row + 1;
      this.length += FRAME_BYTES + offsets[code + 1]! - offsets[code]!;
    });
    this.#columns.push({ ...texts, position, firstRows });
    const { strlVariable } = this.#layout;
    return {
      cellBytes: cellBytes("strL"),
      write({ view, rowBytes, first, end }, at) {
        for (let row = first; row < end; row++, at += rowBytes) {
          if (codes[row]! < 0 || firstRows[codes[row]!] === 0) continue;
          view.setUint32(at, position, true);
          view.setUint32(at + strlVariable, firstRows[codes[row]!]!, true);
        }
      },
    };
  }

  /** The records, which Stata wants in the order of their cells. */
  *records(): Generator<Uint8Array> {
    const out = new ByteWriter();
    for (let row = 0; row < (this.#columns[0]?.codes.length ?? 0); row++) {
      for (const { codes, bytes, offsets, position, firstRows } of this.#columns) {
        const code = codes[row]!;
        if (code < 0 || firstRows[code] !== row + 1) continue;
        const text = bytes.subarray(offsets[code], offsets[code + 1]);
        out
          .text("GSO")
          .int32(position)
          .int64(row + 1)
          .unsigned(STRL_TEXT, 1)
          .int32(text.length + 1)
          .bytes(text)
          .fill(1);
      }
      if (out.length < CHUNK_BYTES) continue;
      yield out.written();
      out.length = 0;
    }
    yield out.written();
  }
}
