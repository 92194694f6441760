// The implicit symmetric QR iteration with Wilkinson's shift (Golub and Van Loan, Matrix Computations, 8.3.5).
import { deflate } from "./deflation.ts";
import { Givens } from "./givens.ts";
import type { RowRotator } from "./row-rotator.ts";
import type { Diagonals } from "./tridiagonalize.ts";

/** In a matrix scaled to 1, products of smaller entries underflow, which would stall a sweep. */
const FLOOR = 1e-150;

function sweep({ main, off }: Diagonals, from: number, to: number, rotation: Givens, vectors?: RowRotator): void {
  const step = from < to ? 1 : -1;
  const toOff = from < to ? 0 : -1;
  const last = off[to - step + toOff]!;
  const gap = (main[to - step]! - main[to]!) / 2;
  const shift = main[to]! - last * (last / (gap + (gap < 0 ? -1 : 1) * Math.hypot(gap, last)));

  let x = main[from]! - shift;
  let bulge = off[from + toOff]!;
  for (let i = from; i !== to; i += step) {
    const link = i + toOff;
    const length = rotation.aim(x, bulge);
    const { cosine, sine } = rotation;
    if (i !== from) off[link - step] = length;
    const mixed = (main[i + step]! - main[i]!) * sine + 2 * cosine * off[link]!;
    main[i]! += sine * mixed;
    main[i + step]! -= sine * mixed;
    x = off[link] = cosine * mixed - off[link]!;
    if (i + step !== to) {
      bulge = sine * off[link + step]!;
      off[link + step]! *= cosine;
    }
    vectors?.rotate(i, i + step, rotation);
  }
}

/** Leaves the eigenvalues, unsorted, on the main diagonal, and turns the rows of `vectors` along with it. */
export function diagonalizeTridiagonal(matrix: Diagonals, vectors?: RowRotator): void {
  const { main, off } = matrix;
  const rotation = new Givens();
  deflate(
    matrix,
    (i) => Math.abs(off[i]!) <= Number.EPSILON * Math.sqrt(Math.abs(main[i]! * main[i + 1]!)) + FLOOR,
    (from, to) => sweep(matrix, from, to, rotation, vectors),
  );
  vectors?.flush();
}
