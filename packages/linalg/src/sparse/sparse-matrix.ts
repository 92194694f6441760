import type { NdArray } from "@ogive/aops";
import { wrapReal } from "@ogive/aops/internal";
import type { Shown } from "@ogive/display";
import { Displayable, type Document, heading, table, type TableColumn, type View } from "@ogive/display/internal";
import { checkInteger } from "@ogive/numeric/internal";
import { type Compressed, rowsOfEntries, transposeCompressed } from "./compressed.ts";

const BRIEF_ENTRIES = 20;

/** The entries that are not zero, in row-major order: as three lists, or one at a time by iteration. */
export interface SparseEntries extends Iterable<[row: number, column: number, value: number]> {
  rows: Int32Array;
  columns: Int32Array;
  values: Float64Array;
}

/** An immutable real matrix that stores only the entries that are not zero, in compressed rows. */
export interface SparseMatrix extends Shown {
  /** The numbers of rows and of columns. */
  readonly shape: readonly [number, number];
  /** How many entries are not zero. */
  readonly nnz: number;
  /** One entry. */
  get(row: number, column: number): number;
  /** A copy of the entries that are not zero. */
  entries(): SparseEntries;
  /** The matrix with rows and columns exchanged. */
  transpose(): SparseMatrix;
  /** The matrix as an ndarray. */
  toDense(): NdArray;
  /** The shape and the entries, as `sparse` takes them. */
  toJSON(): { shape: [number, number]; rows: number[]; columns: number[]; values: number[] };
}

export class CompressedMatrix extends Displayable implements SparseMatrix {
  readonly shape: readonly [number, number];
  readonly nnz: number;
  readonly storage: Compressed;

  constructor(storage: Compressed) {
    super();
    this.shape = Object.freeze([storage.rows, storage.cols] as const);
    this.nnz = storage.values.length;
    this.storage = storage;
  }

  get(row: number, column: number): number {
    const { rows, cols, starts, columns, values } = this.storage;
    checkInteger(row, "The row", { min: 0, below: rows });
    checkInteger(column, "The column", { min: 0, below: cols });
    const found = columns.subarray(starts[row], starts[row + 1]).indexOf(column);
    return found < 0 ? 0 : values[starts[row]! + found]!;
  }

  entries(): SparseEntries {
    const [rows, columns, values] = [
      rowsOfEntries(this.storage),
      this.storage.columns.slice(),
      this.storage.values.slice(),
    ];
    // Not enumerable, so that the lists can be spread into the argument of `sparse`.
    return Object.defineProperty({ rows, columns, values }, Symbol.iterator, {
      *value() {
        for (let k = 0; k < values.length; k++) yield [rows[k], columns[k], values[k]];
      },
    }) as SparseEntries;
  }

  transpose(): SparseMatrix {
    return new CompressedMatrix(transposeCompressed(this.storage));
  }

  toDense(): NdArray {
    const { rows, cols, columns, values } = this.storage;
    const data = new Float64Array(rows * cols);
    rowsOfEntries(this.storage).forEach((row, k) => (data[row * cols + columns[k]!] = values[k]!));
    return wrapReal(data, this.shape);
  }

  toJSON(): ReturnType<SparseMatrix["toJSON"]> {
    const { rows, columns, values } = this.entries();
    return { shape: [...this.shape], rows: [...rows], columns: [...columns], values: [...values] };
  }

  protected toDocument(view: View): Document {
    const { rows, cols, columns, values } = this.storage;
    const count = view.brief ? Math.min(this.nnz, BRIEF_ENTRIES) : this.nnz;
    const places = (heading: string, positions: Int32Array): TableColumn => ({
      heading,
      cells: Array.from(positions.subarray(0, count), String),
      align: "right",
    });
    const entries = [
      places("row", rowsOfEntries(this.storage)),
      places("column", columns),
      { heading: "value", cells: view.numbers("value", [...values.subarray(0, count)]), align: "right" } as const,
    ];
    const notes = count < this.nnz ? [`… and ${this.nnz - count} more`] : [];
    return [
      heading(`Sparse ${rows} x ${cols} matrix with ${this.nnz} ${this.nnz === 1 ? "entry" : "entries"}`),
      ...(count > 0 ? [table(entries, { notes, tight: true })] : []),
    ];
  }
}
