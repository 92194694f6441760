// The implicit QR iteration on a bidiagonal matrix, with the zero-shift sweep of Demmel and Kahan (1990), "Accurate
// singular values of bidiagonal matrices". A sweep upwards is a sweep downwards on the reversed transpose.
import { deflate } from "./deflation.ts";
import { Givens } from "./givens.ts";
import type { RowRotator } from "./row-rotator.ts";
import type { Diagonals } from "./tridiagonalize.ts";

/** In a matrix scaled to 1, smaller entries are about to underflow. */
const FLOOR = 1e-290;
const TOLERANCE = 2 * Number.EPSILON;
/** A shift would blur the small values of a run whose diagonal spans more than this ratio. */
const GRADED = 1e-7;

/** The rotation of one side of the matrix, and the singular vectors that follow it. */
interface Side {
  readonly rotation: Givens;
  readonly vectors: RowRotator | undefined;
}

/** The smaller singular value of [[f, g], [0, h]], from its sum with and difference from the larger. */
function smallerSingularValue(f: number, g: number, h: number): number {
  const [first, second] = [Math.abs(f), Math.abs(h)];
  const larger = (Math.hypot(first + second, g) + Math.hypot(first - second, g)) / 2;
  return (first / larger) * second;
}

function shiftedSweep({ main, off }: Diagonals, from: number, to: number, left: Side, right: Side): void {
  const step = from < to ? 1 : -1;
  const toOff = from < to ? 0 : -1;
  const shift = smallerSingularValue(main[to - step]!, off[to - step + toOff]!, main[to]!);
  let x = (Math.abs(main[from]!) - shift) * (Math.sign(main[from]!) + shift / main[from]!);
  let bulge = off[from + toOff]!;
  for (let i = from; i !== to; i += step) {
    const link = i + toOff;
    const length = right.rotation.aim(x, bulge);
    if (i !== from) off[link - step] = length;
    let { cosine, sine } = right.rotation;
    const beside = cosine * off[link]! - sine * main[i]!;
    const below = cosine * main[i + step]!;
    main[i] = left.rotation.aim(cosine * main[i]! + sine * off[link]!, sine * main[i + step]!);
    ({ cosine, sine } = left.rotation);
    x = off[link] = cosine * beside + sine * below;
    main[i + step] = cosine * below - sine * beside;
    if (i + step !== to) {
      bulge = sine * off[link + step]!;
      off[link + step]! *= cosine;
    }
    right.vectors?.rotate(i, i + step, right.rotation);
    left.vectors?.rotate(i, i + step, left.rotation);
  }
}

/** Subtracts nothing, so every entry keeps its relative accuracy; and it moves a zero on the diagonal to the end. */
function zeroShiftSweep({ main, off }: Diagonals, from: number, to: number, left: Side, right: Side): void {
  const step = from < to ? 1 : -1;
  const toOff = from < to ? 0 : -1;
  right.rotation.cosine = left.rotation.cosine = 1;
  for (let i = from; i !== to; i += step) {
    const length = right.rotation.aim(main[i]! * right.rotation.cosine, off[i + toOff]!);
    if (i !== from) off[i + toOff - step] = left.rotation.sine * length;
    main[i] = left.rotation.aim(left.rotation.cosine * length, main[i + step]! * right.rotation.sine);
    right.vectors?.rotate(i, i + step, right.rotation);
    left.vectors?.rotate(i, i + step, left.rotation);
  }
  const last = main[to]! * right.rotation.cosine;
  main[to] = last * left.rotation.cosine;
  off[to - step + toOff] = last * left.rotation.sine;
}

function isGraded({ main, off }: Diagonals, low: number, high: number): boolean {
  let smallest = Math.abs(main[high]!);
  let largest = smallest;
  for (let i = low; i < high; i++) {
    smallest = Math.min(smallest, Math.abs(main[i]!));
    largest = Math.max(largest, Math.abs(main[i]!), Math.abs(off[i]!));
  }
  // Without a shift a long run converges slowly, so the longer the run, the wider its span must be.
  return smallest * (high - low) <= GRADED * largest;
}

/** Leaves the singular values, signed and unsorted, on the main diagonal, and turns the rows of U' and V' with it. */
export function diagonalizeBidiagonal(matrix: Diagonals, ut?: RowRotator, vt?: RowRotator): void {
  const { main, off } = matrix;
  const u = { rotation: new Givens(), vectors: ut };
  const v = { rotation: new Givens(), vectors: vt };
  deflate(
    matrix,
    (i) => Math.abs(off[i]!) <= TOLERANCE * Math.min(Math.abs(main[i]!), Math.abs(main[i + 1]!)) + FLOOR,
    (from, to) => {
      const sweep = isGraded(matrix, Math.min(from, to), Math.max(from, to)) ? zeroShiftSweep : shiftedSweep;
      if (from < to) sweep(matrix, from, to, u, v);
      else sweep(matrix, from, to, v, u);
    },
  );
  ut?.flush();
  vt?.flush();
}
