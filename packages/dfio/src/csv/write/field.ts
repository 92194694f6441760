/** Writes the cells of one column. */
export interface Field {
  /** The most bytes that the cells of these rows can take, together. */
  room(start: number, end: number): number;
  /** Writes a cell at `at` and gives the offset after it. It writes nothing for a missing value. */
  write(out: DataView, at: number, row: number): number;
}
