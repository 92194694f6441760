import type { MatrixInput, VectorInput } from "@ogive/aops";
import { isNdArray } from "@ogive/aops/internal";
import { checkInteger, checkOptions, checkSameLength, showValue } from "@ogive/numeric/internal";
import { type Block, entry } from "../dense/block.ts";
import { rowMajorCopy } from "../dense/copy.ts";
import { readMatrix, readOperand } from "../operand/read.ts";
import { compress, type Compressed } from "./compressed.ts";
import { CompressedMatrix, type SparseMatrix } from "./sparse-matrix.ts";

/** Rows and columns are numbered with 32-bit integers. */
const LENGTH = { min: 0, max: 2_147_483_646 };

/** A sparse matrix in coordinate form: entry k is `values[k]`, at `rows[k]` and `columns[k]`. */
export interface SparseCoordinates {
  /** The numbers of rows and of columns. */
  shape: readonly number[];
  rows: VectorInput;
  columns: VectorInput;
  values: VectorInput;
}

function readList(input: unknown, name: string): Float64Array {
  return rowMajorCopy(readOperand(input, name, { kind: "vector" }).re).data;
}

function readIndices(input: unknown, name: string, limit: number): Int32Array {
  const list = readList(input, name);
  const bad = list.findIndex((index) => !Number.isInteger(index) || index < 0 || index >= limit);
  if (bad >= 0) checkInteger(list[bad], `${name}[${bad}]`, { min: 0, below: limit });
  return new Int32Array(list);
}

function fromCoordinates(coordinates: SparseCoordinates): Compressed {
  checkOptions(coordinates, ["shape", "rows", "columns", "values"], "sparse");
  const { shape } = coordinates;
  if (!Array.isArray(shape) || shape.length !== 2) {
    throw new TypeError(`shape must list the numbers of rows and of columns, not ${showValue(shape)}.`);
  }
  const [rows, cols] = [checkInteger(shape[0], "shape[0]", LENGTH), checkInteger(shape[1], "shape[1]", LENGTH)];
  const rowOf = readIndices(coordinates.rows, "rows", rows);
  const columnOf = readIndices(coordinates.columns, "columns", cols);
  const values = readList(coordinates.values, "values");
  checkSameLength(rowOf.length, columnOf.length, "rows", "columns");
  checkSameLength(rowOf.length, values.length, "rows", "values");
  return compress(rows, cols, rowOf, columnOf, values);
}

function fromDense(a: Block): Compressed {
  const [rowOf, columnOf, values]: [number[], number[], number[]] = [[], [], []];
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.cols; j++) {
      if (entry(a, i, j) === 0) continue;
      rowOf.push(i);
      columnOf.push(j);
      values.push(entry(a, i, j));
    }
  }
  return compress(a.rows, a.cols, new Int32Array(rowOf), new Int32Array(columnOf), new Float64Array(values));
}

/**
 * A sparse matrix, from coordinates in any order or from a dense matrix. Entries given for the same place are added,
 * and zeros are not stored.
 *
 * @example
 * const a = sparse({ shape: [3, 3], rows: [0, 2], columns: [0, 1], values: [5, 4] });
 * matmul(a, [1, 2, 3]); // => [5, 0, 8]
 */
export function sparse(source: SparseCoordinates | MatrixInput | SparseMatrix): SparseMatrix {
  if (source instanceof CompressedMatrix) return source;
  const isDense =
    typeof source !== "object" || source === null || Array.isArray(source) || isNdArray(source) || "toMatrix" in source;
  return new CompressedMatrix(
    isDense ? fromDense(readMatrix(source, "sparse")) : fromCoordinates(source as SparseCoordinates),
  );
}

/**
 * A sparse matrix with ones on its diagonal; square unless `columns` is given.
 *
 * @example
 * speye(2).toDense(); // => [[1, 0], [0, 1]]
 */
export function speye(rows: number, columns: number = rows): SparseMatrix {
  const order = Math.min(
    checkInteger(rows, "The number of rows", LENGTH),
    checkInteger(columns, "The number of columns", LENGTH),
  );
  const indices = new Int32Array(order).map((_, i) => i);
  return new CompressedMatrix(compress(rows, columns, indices, indices, new Float64Array(order).fill(1)));
}
