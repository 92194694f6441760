// Parlett and Reinsch (1969), with the norms of James, Langou and Lowery (2014), "On matrix balancing and eigenvector
// computation", which include the diagonal and so stop before scaling harms the eigenvectors.
import { type Block, entry, part, position, transposed } from "../dense/block.ts";
import { takeRows } from "../dense/copy.ts";
import { frobeniusNorm, scaleInPlace } from "../dense/magnitude.ts";

/** A similar matrix: entry (i, j) is the original's (order[i], order[j]) times scales[j] / scales[i]. */
export interface Balanced {
  /** Column-major. */
  readonly matrix: Block;
  readonly order: number[];
  readonly scales: Float64Array;
}

const LARGEST_SCALE = 1e120;

/** Takes out of `active`, one after another, the rows that have no other entry in an active column. */
function peelRows(a: Block, active: Set<number>): number[] {
  const links = new Int32Array(a.rows);
  for (const i of active) for (const j of active) if (i !== j && entry(a, i, j) !== 0) links[i]!++;
  const peeled = [...active].filter((i) => links[i] === 0);
  for (const j of peeled) {
    active.delete(j);
    for (const i of active) if (entry(a, i, j) !== 0 && --links[i]! === 0) peeled.push(i);
  }
  return peeled;
}

function equalizeNorms(a: Block, start: number, size: number): Float64Array {
  const scales = new Float64Array(a.rows).fill(1);
  for (let changed = true; changed;) {
    changed = false;
    for (let i = start; i < start + size; i++) {
      const column = frobeniusNorm(part(a, start, i, size, 1));
      const row = frobeniusNorm(part(a, i, start, 1, size));
      const factor = 2 ** Math.round((Math.log2(row) - Math.log2(column)) / 2);
      const scale = scales[i]! * factor;
      const helps = column * factor + row / factor < 0.95 * (column + row);
      if (!helps || scale > LARGEST_SCALE || scale < 1 / LARGEST_SCALE) continue;
      const diagonal = entry(a, i, i);
      scaleInPlace(part(a, 0, i, a.rows, 1), factor);
      scaleInPlace(part(a, i, 0, 1), 1 / factor);
      a.data[position(a, i, i)] = diagonal;
      scales[i] = scale;
      changed = true;
    }
  }
  return scales;
}

/** Moves eigenvalues that the pattern of zeros gives away to the ends, and evens out the rest by powers of two. */
export function balance(a: Block): Balanced {
  const active = new Set(Array.from({ length: a.rows }, (_, i) => i));
  const last = peelRows(a, active).reverse();
  const first = peelRows(transposed(a), active);
  const order = [...first, ...active, ...last];
  const matrix = transposed(takeRows(transposed(takeRows(a, order)), order));
  return { matrix, order, scales: equalizeNorms(matrix, first.length, active.size) };
}
