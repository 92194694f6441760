/** A matrix laid over a Float64Array. Entry (i, j) is at `offset + i * rowStride + j * colStride`. */
export interface Block {
  readonly data: Float64Array;
  readonly rows: number;
  readonly cols: number;
  readonly offset: number;
  readonly rowStride: number;
  readonly colStride: number;
}

/** Every block is made here, so that all have one hidden class. */
export function block(
  data: Float64Array,
  rows: number,
  cols: number,
  offset: number,
  rowStride: number,
  colStride: number,
): Block {
  // `| 0` turns -0 and whole doubles into small integers, which keeps index arithmetic out of floating point.
  return {
    data,
    rows: rows | 0,
    cols: cols | 0,
    offset: offset | 0,
    rowStride: rowStride | 0,
    colStride: colStride | 0,
  };
}

/** A matrix stored row after row: zeros, or a view of `data`. */
export function rowMajor(rows: number, cols: number, data: Float64Array = new Float64Array(rows * cols)): Block {
  return block(data, rows, cols, 0, cols, 1);
}

/** A matrix stored column after column: zeros, or a view of `data`. */
export function columnMajor(rows: number, cols: number, data: Float64Array = new Float64Array(rows * cols)): Block {
  return block(data, rows, cols, 0, 1, rows);
}

/** A row-major matrix with ones on the diagonal. */
export function identity(rows: number, cols: number = rows): Block {
  const result = rowMajor(rows, cols);
  for (let i = 0; i < Math.min(rows, cols); i++) result.data[i * cols + i] = 1;
  return result;
}

export function position(a: Block, row: number, col: number): number {
  return a.offset + row * a.rowStride + col * a.colStride;
}

export function entry(a: Block, row: number, col: number): number {
  return a.data[position(a, row, col)]!;
}

/** A view whose first entry is (row, col). It runs to the end unless given a size. */
export function part(
  a: Block,
  row: number,
  col: number,
  rows: number = a.rows - row,
  cols: number = a.cols - col,
): Block {
  return block(a.data, rows, cols, position(a, row, col), a.rowStride, a.colStride);
}

/** A view with rows and columns exchanged. */
export function transposed(a: Block): Block {
  return block(a.data, a.cols, a.rows, a.offset, a.colStride, a.rowStride);
}

/** A view with the last row first. */
export function upsideDown(a: Block): Block {
  return block(a.data, a.rows, a.cols, position(a, a.rows - 1, 0), -a.rowStride, a.colStride);
}

/** Whether walking along rows is the quicker way through memory. */
export function runsByRows(a: Block): boolean {
  return a.rows === 1 || (a.cols !== 1 && Math.abs(a.colStride) <= Math.abs(a.rowStride));
}
