// Eigenvectors of a real Schur form by back substitution (Golub and Van Loan, Matrix Computations, 7.6.4).
import type { Complex } from "@ogive/aops";
import { type Block, entry } from "../dense/block.ts";
import { minus, over, roughSize, times } from "./complex-scalar.ts";

/** A vector is rescaled once an entry passes this, so that the next division cannot overflow. */
const LARGE = 1e30;
const SMALLEST_PIVOT = 1e-200;

/** Whether rows `row - 1` and `row` form a 2 x 2 block. */
export function endsPair(t: Block, row: number): boolean {
  return row > 0 && entry(t, row, row - 1) !== 0;
}

/** Solves (T - value I) x = b upwards, in place and up to a factor. */
class Substitution {
  readonly #t: Block;
  readonly #value: Complex;
  readonly #re: Float64Array;
  readonly #im: Float64Array;

  constructor(t: Block, value: Complex, re: Float64Array, im: Float64Array) {
    this.#t = t;
    this.#value = value;
    this.#re = re;
    this.#im = im;
  }

  shifted(row: number, col: number): Complex {
    const unshifted = { re: entry(this.#t, row, col), im: 0 };
    return row === col ? minus(unshifted, this.#value) : unshifted;
  }

  /** A repeated eigenvalue gives a zero pivot, which is moved by no more than rounding error. */
  #divide(numerator: Complex, pivot: Complex): Complex {
    const floor = Math.max(Number.EPSILON * roughSize(this.#value), SMALLEST_PIVOT);
    return over(numerator, roughSize(pivot) < floor ? { re: floor, im: 0 } : pivot);
  }

  #rightSide(row: number, firstKnown: number): Complex {
    const { data, cols } = this.#t;
    let re = this.#re[row]!;
    let im = this.#im[row]!;
    for (let j = firstKnown; j < this.#re.length; j++) {
      re -= data[row * cols + j]! * this.#re[j]!;
      im -= data[row * cols + j]! * this.#im[j]!;
    }
    return { re, im };
  }

  store(...entries: [row: number, value: Complex][]): void {
    for (const [row, { re, im }] of entries) [this.#re[row], this.#im[row]] = [re, im];
    const size = Math.max(...entries.map(([, value]) => roughSize(value)));
    if (size > LARGE) for (const part of [this.#re, this.#im]) part.set(part.map((value) => value / size));
  }

  solveFrom(last: number): void {
    for (let row = last; row >= 0; row--) {
      if (endsPair(this.#t, row)) this.#solvePair(row--);
      else this.#solveRow(row);
    }
  }

  #solveRow(row: number): void {
    this.store([row, this.#divide(this.#rightSide(row, row + 1), this.shifted(row, row))]);
  }

  /** Elimination with complete pivoting in the block of rows `last - 1` and `last`. */
  #solvePair(last: number): void {
    let [row, col] = [last, last];
    for (const i of [last - 1, last]) {
      for (const j of [last - 1, last]) {
        if (roughSize(this.shifted(i, j)) > roughSize(this.shifted(row, col))) [row, col] = [i, j];
      }
    }
    const [otherRow, otherCol] = [2 * last - 1 - row, 2 * last - 1 - col];
    const [pivot, beside, side] = [this.shifted(row, col), this.shifted(row, otherCol), this.#rightSide(row, last + 1)];
    const multiplier = over(this.shifted(otherRow, col), pivot);
    const second = this.#divide(
      minus(this.#rightSide(otherRow, last + 1), times(multiplier, side)),
      minus(this.shifted(otherRow, otherCol), times(multiplier, beside)),
    );
    this.store([otherCol, second], [col, over(minus(side, times(beside, second)), pivot)]);
  }
}

/** Fills `re` and `im` with the eigenvector of the row-major `t` for `value`, whose block ends where they do. */
export function schurVector(t: Block, value: Complex, re: Float64Array, im: Float64Array): void {
  const system = new Substitution(t, value, re, im);
  const row = re.length - 1;
  if (endsPair(t, row)) {
    // The block's two equations are one; the row with the larger entry off the diagonal states it more accurately.
    const used = Math.abs(entry(t, row, row - 1)) > Math.abs(entry(t, row - 1, row)) ? row : row - 1;
    system.store([row - 1, system.shifted(used, row)], [row, minus({ re: 0, im: 0 }, system.shifted(used, row - 1))]);
  } else re[row] = 1;
  system.solveFrom(row - (endsPair(t, row) ? 2 : 1));
}

/** One step of inverse iteration, in place: turns almost any vector into an eigenvector for a nearly right `value`. */
export function inverseIterate(t: Block, value: Complex, re: Float64Array, im: Float64Array): void {
  new Substitution(t, value, re, im).solveFrom(t.rows - 1);
}
