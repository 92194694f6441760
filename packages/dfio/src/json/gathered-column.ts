import { withRoom } from "../growing.ts";
import { NULL } from "./value-scanner.ts";

const LONGEST_STEP = 16;

/** The values found under one name, as places in the document. Nothing is kept for a row that has none. */
export class GatheredColumn {
  name: string | null;
  /** One more than the last row that was given a value, even if that was `null`. */
  length = 0;
  hasFractions = false;
  /** Whether each value was for a later row than the one before. */
  isInOrder = true;
  /** Values that were read already, which stand for the whole column. */
  given: readonly unknown[] | undefined;
  /** The column for the same name's next use within one record. */
  repeat: GatheredColumn | undefined;
  /** The repeat that was filled last, from which a search within the same record goes on. */
  latest: GatheredColumn | undefined;

  count = 0;
  rows: Int32Array = new Int32Array(0);
  kinds: Uint8Array = new Uint8Array(0);
  starts: Uint32Array | Float64Array;
  ends: Uint32Array | Float64Array;
  readonly #documentBytes: number;

  constructor(name: string | null, documentBytes: number) {
    this.name = name;
    this.#documentBytes = documentBytes;
    this.starts = this.ends = documentBytes < 2 ** 32 ? new Uint32Array(0) : new Float64Array(0);
  }

  add(row: number, kind: number, start: number, end: number): void {
    if (row < this.length) this.isInOrder = false;
    else {
      this.length = row + 1;
      if (kind === NULL) return;
    }
    const index = this.count++;
    if (index === this.rows.length) this.#grow(end);
    this.rows[index] = row;
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  /** Makes room for the values to come, if the rest of the document is like what lies before `position`. */
  #grow(position: number): void {
    const room = Math.ceil(this.count * Math.min((1.1 * this.#documentBytes) / position, LONGEST_STEP));
    this.rows = withRoom(this.rows, room);
    this.kinds = withRoom(this.kinds, room);
    this.starts = withRoom(this.starts, room);
    this.ends = withRoom(this.ends, room);
  }
}
