import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import { omittedNote } from "../print/row-counts.ts";

/** The rows behind a result that a covariance matrix can give too, in which case `n` is null. */
export interface SourceRows {
  /** The number of rows that were used. */
  readonly n: number | null;
  /** The number of rows that were left out for missing values. `"pairwise"` leaves out no whole row. */
  readonly omitted: number;
}

/** A matrix with an entry for each pair of variables. It prints with their names. */
export type PairMatrix = NdArray & SourceRows;

interface Side {
  readonly size: number;
  readonly names?: readonly string[] | undefined;
}

/** Row-major entries for the variables `down` the side and those `across` the top, which are the same by default. */
export function pairMatrix(entries: Float64Array, rows: SourceRows, down: Side, across: Side = down): PairMatrix {
  const matrix = Object.assign(wrapReal(entries, [down.size, across.size]), rows);
  return withNames(matrix, [down.names, across.names], omittedNote(rows));
}
