import { type Block, position, rowMajor } from "../dense/block.ts";
import { compress, type Compressed } from "./compressed.ts";

export function sparseTimesDense({ rows, starts, columns, values }: Compressed, b: Block): Block {
  const { data, cols, colStride } = b;
  const c = rowMajor(rows, cols);
  for (let i = 0; i < rows; i++) {
    for (let k = starts[i]!; k < starts[i + 1]!; k++) {
      const value = values[k]!;
      let read = position(b, columns[k]!, 0);
      for (let j = 0; j < cols; j++, read += colStride) c.data[i * cols + j]! += value * data[read]!;
    }
  }
  return c;
}

export function denseTimesSparse(a: Block, { rows, cols, starts, columns, values }: Compressed): Block {
  const c = rowMajor(a.rows, cols);
  for (let i = 0; i < a.rows; i++) {
    for (let middle = 0; middle < rows; middle++) {
      const weight = a.data[position(a, i, middle)]!;
      for (let k = starts[middle]!; k < starts[middle + 1]!; k++)
        c.data[i * cols + columns[k]!]! += weight * values[k]!;
    }
  }
  return c;
}

/** How many places of the product receive a term. */
function countProductEntries(a: Compressed, b: Compressed): number {
  const lastRow = new Int32Array(b.cols).fill(-1);
  let count = 0;
  for (let i = 0; i < a.rows; i++) {
    for (let p = a.starts[i]!; p < a.starts[i + 1]!; p++) {
      for (let q = b.starts[a.columns[p]!]!; q < b.starts[a.columns[p]! + 1]!; q++) {
        if (lastRow[b.columns[q]!] !== i) count++;
        lastRow[b.columns[q]!] = i;
      }
    }
  }
  return count;
}

/** Gustavson's (1978) product: each row of the result gathers the rows of `b` that the row of `a` names. */
export function sparseTimesSparse(a: Compressed, b: Compressed): Compressed {
  const size = countProductEntries(a, b);
  const [rowOf, columnOf, valueOf] = [new Int32Array(size), new Int32Array(size), new Float64Array(size)];
  const slots = new Int32Array(b.cols).fill(-1);
  for (let i = 0, count = 0; i < a.rows; i++) {
    const rowStart = count;
    for (let p = a.starts[i]!; p < a.starts[i + 1]!; p++) {
      for (let q = b.starts[a.columns[p]!]!; q < b.starts[a.columns[p]! + 1]!; q++) {
        const column = b.columns[q]!;
        if (slots[column]! < rowStart) {
          rowOf[count] = i;
          columnOf[count] = column;
          slots[column] = count++;
        }
        valueOf[slots[column]!]! += a.values[p]! * b.values[q]!;
      }
    }
  }
  return compress(a.rows, b.cols, rowOf, columnOf, valueOf);
}
