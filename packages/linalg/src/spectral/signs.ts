import { type Block, entry, part } from "../dense/block.ts";
import { largestMagnitude } from "../dense/magnitude.ts";

/** Entries this close to the largest count as equal to it, so that rounding doesn't decide between them. */
const NEAR_TIE = 0.99999999;

/** Where a one-row matrix has its largest entry; the first, in a tie. */
export function leadingIndex(row: Block): number {
  const large = NEAR_TIE * largestMagnitude(row);
  let j = 0;
  while (Math.abs(entry(row, 0, j)) < large) j++;
  return j;
}

/** The sign of each row's largest entry. Multiplying by it fixes the direction of a vector. */
export function leadingSigns(vectors: Block): Float64Array {
  return new Float64Array(vectors.rows).map((_, i) =>
    entry(vectors, i, leadingIndex(part(vectors, i, 0, 1))) < 0 ? -1 : 1,
  );
}
