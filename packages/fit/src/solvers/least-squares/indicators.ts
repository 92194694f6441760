// A factor's indicators are orthogonal, so they can be taken out of the other columns with no reflections. That turns
// the work for n rows and p levels from np² into np.
import { triangleOfColumns } from "@ogive/linalg/internal";
import { rotateAway } from "./factor.ts";

/** Fewer save less than the search for them costs. */
const FEWEST = 16;

/** Neighbouring columns of 0 and 1, of which no row has a 1 in two. */
export interface Indicators {
  readonly first: number;
  readonly count: number;
  /** For each row, which of them has its 1; -1 if none has. */
  readonly levels: Int32Array;
}

/** The longest run of them, if it is long enough to help. */
export function findIndicators(columns: readonly Float64Array[]): Indicators | undefined {
  if (columns.length < FEWEST) return undefined;
  const ones = new Int32Array(columns[0]!.length);
  const owners = new Int32Array(ones.length).fill(-1);
  let best: Indicators | undefined;
  for (let j = 0, first = 0; j <= columns.length; j++) {
    const found = j < columns.length ? positionsOfOnes(columns[j]!, ones) : -1;
    const rows = ones.subarray(0, Math.max(found, 0));
    if (found < 0 || rows.some((row) => owners[row]! >= first)) {
      if (j - first >= (best?.count ?? FEWEST)) {
        best = { first, count: j - first, levels: owners.map((owner) => Math.max(owner - first, -1)) };
      }
      first = found < 0 ? j + 1 : j;
    }
    for (const row of rows) owners[row] = j;
  }
  return best;
}

/** How many there are; -1 if some value is neither 0 nor 1. */
function positionsOfOnes(column: Float64Array, positions: Int32Array): number {
  let count = 0;
  for (let i = 0; i < column.length; i++) {
    if (column[i] === 0) continue;
    if (column[i] !== 1) return -1;
    positions[count++] = i;
  }
  return count;
}

/**
 * What `triangleOfColumns` gives for the columns, with each row times its root, and then `last` as it is. It is
 * `undefined` if the roots' squares overflow.
 */
export function triangleWithIndicators(
  { first, count, levels }: Indicators,
  columns: readonly Float64Array[],
  last: Float64Array,
  roots: Float64Array = new Float64Array(last.length).fill(1),
): Float64Array | undefined {
  const lengths = innerProducts(levels, count, roots, roots).map(Math.sqrt);
  if (lengths.includes(Infinity)) return undefined;
  const units = roots.map((root, i) => (lengths[levels[i]!] ? root / lengths[levels[i]!]! : 0));
  const size = columns.length + 1;
  const triangle = new Float64Array(size * size);
  lengths.forEach((length, k) => (triangle[k * size + first + k] = length));

  const others = Array.from({ length: size - count }, (_, k) => (k < first ? k : k + count));
  const rests = others.map((j) => {
    const rest = columns[j]?.map((value, i) => value * roots[i]!) ?? last.slice();
    // The second pass takes out the rounding error of the first one's sums.
    for (let pass = 0; pass < 2; pass++) {
      const shares = innerProducts(levels, count, units, rest);
      shares.forEach((share, k) => (triangle[k * size + j]! += share));
      subtractShares(rest, levels, units, shares);
    }
    return rest;
  });
  const corner = triangleOfColumns(rests);
  others.forEach((_, i) =>
    others.forEach((j, k) => (triangle[(count + i) * size + j] = corner[i * others.length + k]!)),
  );

  // It is triangular with the indicators first. Rotations put the earlier columns back before them.
  for (let column = 0; column < size; column++) {
    for (let row = size - 1; row > column; row--) rotateAway(triangle, size, row, column);
    const row = triangle.subarray(column * (size + 1), (column + 1) * size);
    if (row[0]! < 0) row.set(row.map((value) => -value));
  }
  return triangle;
}

function innerProducts(levels: Int32Array, count: number, a: Float64Array, b: Float64Array): Float64Array {
  const sums = new Float64Array(count);
  for (let i = 0; i < levels.length; i++) if (levels[i]! >= 0) sums[levels[i]!]! += a[i]! * b[i]!;
  return sums;
}

function subtractShares(values: Float64Array, levels: Int32Array, units: Float64Array, shares: Float64Array): void {
  for (let i = 0; i < levels.length; i++) if (levels[i]! >= 0) values[i]! -= units[i]! * shares[levels[i]!]!;
}
