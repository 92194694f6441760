import { type Block, rowMajor } from "@ogive/linalg/internal";
import { countAtMost } from "@ogive/numeric/internal";

/**
 * Several cubic splines on the same knots. Piece i begins at knot i - 1, and piece 0 runs back from the first knot.
 * Each piece has, for each spline in turn, four Taylor coefficients about that knot.
 */
export class CubicPieces {
  readonly #knots: Float64Array;
  readonly #count: number;
  readonly #terms: Float64Array;

  constructor(knots: Float64Array, count: number) {
    this.#knots = knots;
    this.#count = count;
    this.#terms = new Float64Array(4 * count * (knots.length + 1));
  }

  set(piece: number, spline: number, terms: ArrayLike<number>): void {
    this.#terms.set(terms, 4 * (piece * this.#count + spline));
  }

  /** A row for each point. */
  evaluate(points: Float64Array): Block {
    const [knots, count, terms] = [this.#knots, this.#count, this.#terms];
    const result = rowMajor(points.length, count);
    for (let i = 0; i < points.length; i++) {
      const piece = countAtMost(knots, points[i]!);
      const offset = points[i]! - knots[Math.max(piece - 1, 0)]!;
      for (let j = 0, at = 4 * piece * count; j < count; j++, at += 4) {
        result.data[i * count + j] =
          terms[at]! + offset * (terms[at + 1]! + offset * (terms[at + 2]! + offset * terms[at + 3]!));
      }
    }
    return result;
  }
}
