/** How many doubles a kernel's memory holds. It never grows: larger problems pass through it a block at a time. */
export const KERNEL_CAPACITY = 655_360;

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
  /** Applies `count` plane rotations, each stored as (row, other row, cosine, sine), to the rows at `strip`. */
  rotateRows(count: number, rotations: number, strip: number, width: number): void;
  dot(length: number, first: number, second: number): number;
  /** Adds `factor` times the vector at `source` to the one at `target`. */
  addScaled(length: number, factor: number, source: number, target: number): void;
}

/** The next multiple of 4. */
export function padded(length: number): number {
  return (length + 3) & ~3;
}
