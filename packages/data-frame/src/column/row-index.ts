import { areScattered, inBlockOrder } from "./scattered-rows.ts";
import { rowTaker, takeInt32 } from "./take.ts";
import { lengthOf, type Vector } from "./vector.ts";

/** Rows that are worked out when they are first needed. */
export interface PendingRows {
  all(): Int32Array;
  /** The rows at some positions, if they can be found for less than `all` costs. */
  at(positions: Int32Array, gaps: boolean): Int32Array | undefined;
}

/** A pending composition holds its parts, so a loop of verbs must not chain them without end. */
const DEEPEST = 3;

/** Which of a source's rows a result has, with -1 for no row. The columns that are taken from one source share it. */
export class RowIndex {
  readonly length: number;
  /** Whether any row may be -1. */
  readonly gaps: boolean;
  #rows: Int32Array | PendingRows;
  #depth = 0;
  #take: ((vector: Vector) => Vector) | undefined;
  #takes = 0;

  /** It keeps `rows`, which must not change afterwards. */
  constructor(rows: Int32Array | PendingRows, length: number, gaps: boolean) {
    this.#rows = rows;
    this.length = length;
    this.gaps = gaps;
  }

  static of(rows: Int32Array, gaps: boolean): RowIndex {
    return new RowIndex(rows, rows.length, gaps);
  }

  rows(): Int32Array {
    if (!(this.#rows instanceof Int32Array)) [this.#rows, this.#depth] = [this.#rows.all(), 0];
    return this.#rows;
  }

  #at(positions: Int32Array, gaps: boolean): Int32Array {
    const found = this.#rows instanceof Int32Array ? undefined : this.#rows.at(positions, gaps);
    return found ?? takeInt32(this.rows(), positions, gaps);
  }

  /** The source's rows that are left once `next` has chosen among these. */
  followedBy(next: RowIndex): RowIndex {
    if (this.#depth >= DEEPEST) this.rows();
    const pending: PendingRows = {
      all: () => this.#at(next.rows(), next.gaps),
      at: (positions, gaps) =>
        positions.length < next.length ? this.#at(next.#at(positions, gaps), gaps || next.gaps) : undefined,
    };
    const composed = new RowIndex(pending, next.length, this.gaps || next.gaps);
    composed.#depth = this.#depth + 1;
    return composed;
  }

  /** These rows of a column of the source. */
  take(vector: Vector): Vector {
    const rows = this.rows();
    // Ordering scattered rows by block pays only if several columns are taken.
    if (++this.#takes === 2 && areScattered(rows, lengthOf(vector))) {
      const { ordered, places } = inBlockOrder(rows, lengthOf(vector));
      const byBlock = rowTaker(ordered, this.gaps, new ArrayBuffer(8 * rows.length));
      const toPlaces = rowTaker(places, false);
      this.#take = (column) => toPlaces(byBlock(column));
    }
    return (this.#take ??= rowTaker(rows, this.gaps))(vector);
  }
}
