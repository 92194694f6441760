import { withRoom } from "../../growing.ts";
import { writeBytes, type Field } from "./field.ts";
import type { Style } from "./style.ts";

/** Words are written whole, and so reach up to this far past the text. */
const SLACK = 4;
/** A draft of about this size stays in the processor's cache. */
const DRAFT_BYTES = 1 << 16;
const FEWEST_ROWS = 16;
const LONGEST_DRAFT = 1 << 24;

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset);
}

/** Joins fields into lines, in a buffer that it reuses. */
export class RowWriter {
  length = 0;
  #bytes: Uint8Array;
  #draft = new Uint8Array(0);
  #starts = new Int32Array(0);
  #cursors = new Int32Array(0);
  readonly #style: Style;
  readonly #delimiter: Uint8Array;
  readonly #newline: Uint8Array;
  readonly #missing: Uint8Array;
  readonly #spelledMissing: Uint8Array;
  #blankLine: Uint8Array | undefined;

  constructor(style: Style) {
    const encoder = new TextEncoder();
    this.#style = style;
    this.#delimiter = encoder.encode(style.delimiter);
    this.#newline = encoder.encode(style.newline);
    this.#missing = encoder.encode(style.missing);
    this.#spelledMissing = encoder.encode(style.missing || "NA");
    this.#bytes = encoder.encode(style.bom ? "\ufeff" : "");
    this.length = this.#bytes.length;
  }

  /** Adds some of the rows from `firstRow` up to `end`, and gives their number. With `spelled`, no cell is left empty. */
  add(fields: readonly Field[], firstRow: number, end: number, spelled: boolean): number {
    const rows = this.#layOut(fields, firstRow, end);
    const draft = {
      out: viewOf(this.#draft),
      cursors: this.#cursors,
      firstRow,
      rows,
      delimiter: this.#delimiter.reduceRight((word, byte) => (word << 8) | byte, 0),
      delimiterLength: this.#delimiter.length,
      missing: spelled ? this.#spelledMissing : this.#missing,
    };
    for (const field of fields) field.write(draft);
    this.#join(draft.out, rows, fields.length);
    return rows;
  }

  /** The lines so far, which later ones overwrite. */
  take(): Uint8Array {
    const lines = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return lines;
  }

  /** Gives each line a stretch of the draft that is sure to hold it. */
  #layOut(fields: readonly Field[], firstRow: number, end: number): number {
    const perCell = this.#delimiter.length + this.#spelledMissing.length;
    const room = fields.reduce((total, field) => total + field.room + perCell, this.#newline.length + SLACK);
    const most = Math.min(end - firstRow, Math.max(FEWEST_ROWS, Math.ceil(DRAFT_BYTES / room)));
    const starts = (this.#starts = withRoom(this.#starts, most).fill(room));
    for (const field of fields) field.addRoom?.(starts, firstRow, most);
    let [rows, length] = [0, 0];
    for (; rows < most && length < LONGEST_DRAFT; rows++) {
      const start = length;
      length += starts[rows]!;
      starts[rows] = start;
    }
    (this.#cursors = withRoom(this.#cursors, starts.length)).set(starts);
    this.#draft = withRoom(this.#draft, length);
    this.#bytes = withRoom(this.#bytes, this.length + length);
    return rows;
  }

  #join(draft: DataView, rows: number, columns: number): void {
    const [starts, cursors, newline] = [this.#starts, this.#cursors, this.#newline];
    const out = viewOf(this.#bytes);
    const gap = this.#delimiter.length;
    let at = this.length;
    for (let row = 0; row < rows; row++) {
      const start = starts[row]!;
      const length = cursors[row]! - start - gap;
      if (length === (columns - 1) * gap) at = writeBytes(out, at, this.#lineOfMissing(columns));
      else {
        for (let i = 0; i < length; i += 4) out.setInt32(at + i, draft.getInt32(start + i, true), true);
        at += length;
      }
      at = writeBytes(out, at, newline);
    }
    this.length = at;
  }

  /** A reader passes over a line of nothing but delimiters. */
  #lineOfMissing(columns: number): Uint8Array {
    return (this.#blankLine ??= new TextEncoder().encode(
      new Array<string>(columns).fill("NA").join(this.#style.delimiter),
    ));
  }
}
