/** How many doubles the shared kernel's memory holds. It never grows: larger problems pass through it in blocks. */
export const KERNEL_CAPACITY = 655_360;

/** The columns that `shearRows` works on at once. */
export const STRIP_WIDTH = 16;

/**
 * The inner loops, over positions in one scratch array. Whoever uses `memory` copies data in and results out without
 * calling other code in between. Every length, width and count of rows or columns is a positive multiple of 4.
 */
export interface Kernel {
  readonly memory: Float64Array;
  /**
   * Writes the `rows` x `cols` product of two packed operands to `c`, by rows. An operand is a run of panels, each
   * four rows of `a` or columns of `b`, interleaved. Entries more than `reach` right of the diagonal may be skipped.
   */
  multiplyPanels(rows: number, cols: number, depth: number, a: number, b: number, c: number, reach: number): void;
  /**
   * Applies `count` shears to the rows of `STRIP_WIDTH` at `strip`. Each takes three doubles: the numbers of rows x and
   * y as two 32-bit integers, and then p and q. It replaces x by x + p y, and y by y + q x.
   */
  shearRows(count: number, shears: number, strip: number): void;
  /**
   * Subtracts v w' + w v' from a symmetric matrix, and adds the result times `next` to `image`. The matrix is stored by
   * columns, as its lower triangle and the whole of each 2 x 2 block on the diagonal. `order` need only be even.
   */
  updateSymmetric(order: number, a: number, stride: number, v: number, w: number, next: number, image: number): void;
  /** Adds x times its weight to each column of `a`, and then multiplies them by I - tau u u'. */
  reflectColumns(
    rows: number,
    cols: number,
    a: number,
    stride: number,
    x: number,
    weights: number,
    u: number,
    tau: number,
  ): void;
  /** Adds each column of `a` times its weight to the vector at `target`. */
  addColumns(rows: number, cols: number, a: number, stride: number, weights: number, target: number): void;
  dot(length: number, first: number, second: number): number;
  /** Adds `factor` times the vector at `source` to the one at `target`. */
  addScaled(length: number, factor: number, source: number, target: number): void;
}

/** The next multiple of 4. */
export function padded(length: number): number {
  return (length + 3) & ~3;
}
