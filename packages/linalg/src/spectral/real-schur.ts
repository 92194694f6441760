// Francis's double-shift QR iteration (Golub and Van Loan, Matrix Computations, 7.5).
import { type Block, columnMajor, entry, part, position, transposed } from "../dense/block.ts";
import { largestMagnitude, unitScale } from "../dense/magnitude.ts";
import { makeReflector } from "../factor/reflector.ts";
import { sweepCounter } from "./deflation.ts";
import { Givens } from "./givens.ts";

/** After this many sweeps with no value found, an arbitrary shift breaks the cycle. */
const PATIENCE = 10;
/** In a matrix scaled to 1, products of smaller entries underflow. */
const FLOOR = 1e-150;

/** The eigenvalues of the 2 x 2 block at (k, k) are its last entry plus gap ± root, or ± i root. */
export function blockEigenvalues(h: Block, k: number): { gap: number; root: number; isComplex: boolean } {
  const gap = (entry(h, k, k) - entry(h, k + 1, k + 1)) / 2;
  const scale = unitScale(Math.max(Math.abs(gap), Math.abs(entry(h, k, k + 1)), Math.abs(entry(h, k + 1, k))));
  const discriminant = (gap * scale) ** 2 + entry(h, k, k + 1) * scale * (entry(h, k + 1, k) * scale);
  return { gap, root: Math.sqrt(Math.abs(discriminant)) / scale, isComplex: discriminant < 0 };
}

/** Reflects two or three rows, from `row` on, in columns `start` to `end`. For two rows v[2] is 0. */
function reflectRows(a: Block, row: number, start: number, end: number, v: Block, tau: number): void {
  const { data, rowStride, colStride } = a;
  const third = (v.rows - 1) * rowStride;
  const v1 = v.data[1]!;
  const v2 = v.data[2]!;
  for (let j = start, at = position(a, row, start); j < end; j++, at += colStride) {
    const weight = tau * (data[at]! + v1 * data[at + rowStride]! + v2 * data[at + third]!);
    data[at]! -= weight;
    data[at + rowStride]! -= weight * v1;
    data[at + third]! -= weight * v2;
  }
}

function rotateRows(a: Block, row: number, start: number, end: number, { cosine, sine }: Givens): void {
  const { data, rowStride, colStride } = a;
  for (let j = start, at = position(a, row, start); j < end; j++, at += colStride) {
    const x = data[at]!;
    data[at] = cosine * x + sine * data[at + rowStride]!;
    data[at + rowStride] = cosine * data[at + rowStride]! - sine * x;
  }
}

/** Makes the 2 x 2 block at (k, k) triangular, if its eigenvalues are real, by turning an eigenvector onto an axis. */
function splitRealPair(h: Block, k: number, basis: Block | undefined): void {
  const { gap, root, isComplex } = blockEigenvalues(h, k);
  if (isComplex) return;
  const distance = gap + (gap < 0 ? -root : root);
  const [last, below] = [entry(h, k + 1, k + 1), entry(h, k + 1, k)];
  const other = distance === 0 ? last : last - (entry(h, k, k + 1) / distance) * below;
  const rotation = new Givens();
  rotation.aim(distance, below);
  rotateRows(h, k, k, h.cols, rotation);
  rotateRows(transposed(h), k, 0, k + 2, rotation);
  if (basis) rotateRows(basis, k, 0, basis.cols, rotation);
  h.data[position(h, k, k)] = last + distance;
  h.data[position(h, k + 1, k + 1)] = other;
  h.data[position(h, k + 1, k)] = 0;
}

/** Two shifts, center ± i spread. Of two real eigenvalues, the one nearer the last entry is used twice. */
function chooseShifts(h: Block, high: number, stalled: number): [center: number, spread: number] {
  const last = entry(h, high, high);
  if (stalled % PATIENCE === 0) {
    const size = Math.abs(entry(h, high, high - 1)) + Math.abs(entry(h, high - 1, high - 2));
    return [last + size * Math.cos(stalled), size * Math.sin(stalled)];
  }
  const { gap, root, isComplex } = blockEigenvalues(h, high - 1);
  return isComplex ? [last + gap, root] : [last + (gap - (gap < 0 ? -root : root)), 0];
}

/** The direction of the first column of (H - shift)(H - its conjugate), for the run that begins at `low`. */
function firstColumn(h: Block, low: number, [center, spread]: [number, number]): number[] {
  const near = entry(h, low, low) - center;
  const size = Math.abs(near) + Math.abs(spread) + Math.abs(entry(h, low + 1, low));
  const below = entry(h, low + 1, low) / size;
  return [
    near * (near / size) + spread * (spread / size) + entry(h, low, low + 1) * below,
    (near + (entry(h, low + 1, low + 1) - center)) * below,
    entry(h, low + 2, low + 1) * below,
  ];
}

function sweep(h: Block, low: number, high: number, shifts: [number, number], basis: Block | undefined): void {
  // Eigenvalues alone need nothing outside the run.
  const [top, end] = basis ? [0, h.cols] : [low, high + 1];
  const columns = transposed(h);
  const bulge = Float64Array.from(firstColumn(h, low, shifts));
  for (let k = low; k < high; k++) {
    const v = columnMajor(Math.min(3, high - k + 1), 1, bulge);
    if (k > low) for (let i = 0; i < 3; i++) bulge[i] = i < v.rows ? entry(h, k + i, k - 1) : 0;
    const tau = makeReflector(v);
    if (k > low) for (let i = 0; i < v.rows; i++) h.data[position(h, k + i, k - 1)] = i === 0 ? bulge[0]! : 0;
    reflectRows(h, k, k, end, v, tau);
    reflectRows(columns, k, top, Math.min(k + 3, high) + 1, v, tau);
    if (basis) reflectRows(basis, k, 0, basis.cols, v, tau);
  }
}

/** Small beside its neighbours on the diagonal; or, once the iteration has stalled, beside the whole matrix. */
function isNegligible(h: Block, row: number, stalledSize: number): boolean {
  const neighbours = Math.abs(entry(h, row - 1, row - 1)) + Math.abs(entry(h, row, row));
  return Math.abs(entry(h, row, row - 1)) <= Number.EPSILON * Math.max(neighbours, stalledSize) + FLOOR;
}

/**
 * Turns a Hessenberg matrix, in place, into a triangle with a 2 x 2 block for each complex pair, and the rows of
 * `basis` along with it. Without a basis only the diagonal blocks are right.
 */
export function reduceToSchur(h: Block, basis?: Block): void {
  const countSweep = sweepCounter(h.rows);
  for (let high = h.rows - 1, stalled = 0; high > 0;) {
    const stalledSize = stalled > 3 * PATIENCE ? largestMagnitude(part(h, 0, 0, high + 1, high + 1)) : 0;
    let low = high;
    while (low > 0 && !isNegligible(h, low, stalledSize)) low--;
    if (low > 0) h.data[position(h, low, low - 1)] = 0;
    if (high - low < 2) {
      if (low < high) splitRealPair(h, low, basis);
      high = low - 1;
      stalled = 0;
    } else {
      countSweep();
      sweep(h, low, high, chooseShifts(h, high, ++stalled), basis);
    }
  }
}
