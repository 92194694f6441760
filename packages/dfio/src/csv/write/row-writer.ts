import { withRoom } from "../growing.ts";
import type { Field } from "./field.ts";
import type { Style } from "./style.ts";

/** Fields may scribble this far past what they write. */
const SLACK = 8;

function put(out: DataView, at: number, bytes: Uint8Array): number {
  for (let i = 0; i < bytes.length; i++) out.setUint8(at + i, bytes[i]!);
  return at + bytes.length;
}

/** Joins fields into lines, in a buffer that it reuses. */
export class RowWriter {
  length = 0;
  #bytes: Uint8Array;
  readonly #delimiter: Uint8Array;
  readonly #newline: Uint8Array;
  readonly #missing: Uint8Array;
  /** For a row that would be blank, or look like a note, if its missing values were empty. */
  readonly #spelledMissing: Uint8Array;

  constructor({ delimiter, newline, missing, bom }: Style) {
    const encoder = new TextEncoder();
    this.#delimiter = encoder.encode(delimiter);
    this.#newline = encoder.encode(newline);
    this.#missing = encoder.encode(missing);
    this.#spelledMissing = encoder.encode(missing || "NA");
    this.#bytes = encoder.encode(bom ? "\ufeff" : "");
    this.length = this.#bytes.length;
  }

  /** The most bytes that these rows can take. */
  room(fields: readonly Field[], start: number, end: number): number {
    const perCell = this.#delimiter.length + this.#newline.length + this.#spelledMissing.length;
    return fields.reduce((total, field) => total + field.room(start, end) + perCell * (end - start), SLACK);
  }

  add(fields: readonly Field[], start: number, end: number, noteLike: ReadonlySet<number>): void {
    this.#bytes = withRoom(this.#bytes, this.length + this.room(fields, start, end));
    const out = new DataView(this.#bytes.buffer, this.#bytes.byteOffset);
    const blank = (fields.length - 1) * this.#delimiter.length;
    let at = this.length;
    for (let row = start; row < end; row++) {
      let after = this.#writeRow(out, at, fields, row, this.#missing);
      if (after - at === blank || (noteLike.size > 0 && noteLike.has(row)))
        after = this.#writeRow(out, at, fields, row, this.#spelledMissing);
      at = put(out, after, this.#newline);
    }
    this.length = at;
  }

  /** The lines so far, which later ones overwrite. */
  take(): Uint8Array {
    const lines = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return lines;
  }

  #writeRow(out: DataView, at: number, fields: readonly Field[], row: number, missing: Uint8Array): number {
    const delimiter = this.#delimiter;
    for (let column = 0; column < fields.length; column++) {
      const after = fields[column]!.write(out, at, row);
      at = put(out, after === at ? put(out, at, missing) : after, delimiter);
    }
    return at - delimiter.length;
  }
}
