import { type Block, entry, multiply, rowMajor, SparseCholesky, transposed } from "@ogive/linalg/internal";
import { type Crossing, type Pattern, patternOf } from "./crossings.ts";
import { zeroSquares } from "./products.ts";
import { effectCount, type RandomTerm } from "./terms.ts";

/**
 * A = Λ'Z'WZΛ + I, the precision of the spherical random effects (Bates, Mächler, Bolker and Walker 2015). Z'WZ, A and the
 * wanted part of A⁻¹ all have the entries of one `Pattern`.
 */
export class EffectSystem {
  readonly terms: readonly RandomTerm[];
  /** Holds the last factor, until anything else that shares the system asks for another. */
  readonly cholesky: SparseCholesky;
  readonly #pattern: Pattern;

  constructor(terms: readonly RandomTerm[]) {
    this.terms = terms;
    this.#pattern = patternOf(terms);
    this.cholesky = new SparseCholesky(effectCount(terms), this.#pattern.rows, this.#pattern.columns);
  }

  /** About how many multiplications one factorisation costs. */
  get work(): number {
    return this.cholesky.work + 10 * this.#pattern.rows.length;
  }

  /** Z'WZ. */
  gram(weights: Float64Array): Float64Array {
    const gram = new Float64Array(this.#pattern.rows.length);
    this.#forEachPair(({ cellOfRow, cellSize }, start, a, b) => {
      for (let i = 0; i < weights.length; i++) gram[start + cellOfRow[i]! * cellSize]! += weights[i]! * a[i]! * b[i]!;
    });
    return gram;
  }

  /** Says whether A is positive definite. */
  factor(gram: Float64Array, roots: readonly Block[]): boolean {
    const { rows, columns } = this.#pattern;
    const entries = this.#transformed(gram, roots);
    for (let k = 0; k < entries.length; k++) if (rows[k] === columns[k]) entries[k]! += 1;
    return this.cholesky.factor(entries);
  }

  /** Z'WZ times a row-major matrix. */
  multiplyGram(gram: Float64Array, matrix: Float64Array, width: number): Float64Array {
    const { crossings, rows, columns } = this.#pattern;
    const result = new Float64Array(matrix.length);
    for (const { first, second, start, cellCount, cellSize } of crossings) {
      for (let k = start; k < start + cellCount * cellSize; k++) {
        const row = rows[k]! * width;
        const column = columns[k]! * width;
        for (let c = 0; c < width; c++) result[row + c]! += gram[k]! * matrix[column + c]!;
        if (first !== second) for (let c = 0; c < width; c++) result[column + c]! += gram[k]! * matrix[row + c]!;
      }
    }
    return result;
  }

  /** The derivatives of log |A| by each root, which are tr(A⁻¹ dA). */
  determinantSlopes(gram: Float64Array, roots: readonly Block[], inverse: Float64Array): Block[] {
    const slopes = zeroSquares(this.terms);
    for (const crossing of this.#pattern.crossings) {
      const { first, second, cellSize } = crossing;
      const [a, b] = [roots[first]!, roots[second]!];
      const sums = multiply(transposed(cellsIn(gram, crossing)), cellsIn(inverse, crossing)).data;
      forEachProduct(a, b, (p, q, i, j) => {
        const sum = (first === second ? 1 : 2) * sums[(p * b.rows + q) * cellSize + i * b.rows + j]!;
        slopes[first]!.data[p * a.rows + i]! += sum * entry(b, q, j);
        slopes[second]!.data[q * b.rows + j]! += sum * entry(a, p, i);
      });
    }
    return slopes;
  }

  /** z'ΛA⁻¹Λ'z for each row z of Z. */
  rowVariances(roots: readonly Block[], inverse: Float64Array): Float64Array {
    const covariances = this.#transformed(inverse, roots.map(transposed));
    const variances = new Float64Array(this.terms[0]!.codes.length);
    this.#forEachPair(({ first, second, cellOfRow, cellSize }, start, a, b) => {
      const count = first === second ? 1 : 2;
      for (let i = 0; i < variances.length; i++) {
        variances[i]! += count * covariances[start + cellOfRow[i]! * cellSize]! * a[i]! * b[i]!;
      }
    });
    return variances;
  }

  /** The diagonal of ΛA⁻¹Λ'. */
  effectVariances(roots: readonly Block[], inverse: Float64Array): Float64Array {
    const { rows, columns } = this.#pattern;
    const variances = new Float64Array(effectCount(this.terms));
    this.#transformed(inverse, roots.map(transposed)).forEach((value, k) => {
      if (rows[k] === columns[k]) variances[rows[k]!] = value;
    });
    return variances;
  }

  /** Λ'MΛ: each cell, as a row, times the Kronecker product of its two roots. */
  #transformed(entries: Float64Array, roots: readonly Block[]): Float64Array {
    const result = new Float64Array(entries.length);
    for (const crossing of this.#pattern.crossings) {
      const { first, second, cellSize, start } = crossing;
      const [a, b] = [roots[first]!, roots[second]!];
      const product = rowMajor(cellSize, cellSize);
      forEachProduct(a, b, (p, q, i, j) => {
        product.data[(p * b.rows + q) * cellSize + i * b.rows + j] = entry(a, p, i) * entry(b, q, j);
      });
      result.set(multiply(cellsIn(entries, crossing), product).data, start);
    }
    return result;
  }

  /** Each pair of Z's columns, with the position of its entry in the first cell. */
  #forEachPair(visit: (crossing: Crossing, start: number, a: Float64Array, b: Float64Array) => void): void {
    for (const crossing of this.#pattern.crossings) {
      let start = crossing.start;
      for (const a of this.terms[crossing.first]!.columns) {
        for (const b of this.terms[crossing.second]!.columns) visit(crossing, start++, a, b);
      }
    }
  }
}

function cellsIn(entries: Float64Array, { start, cellCount, cellSize }: Crossing): Block {
  return rowMajor(cellCount, cellSize, entries.subarray(start, start + cellCount * cellSize));
}

/** Each entry (p, i) of `a` with each entry (q, j) of `b`. */
function forEachProduct(a: Block, b: Block, visit: (p: number, q: number, i: number, j: number) => void): void {
  for (let p = 0; p < a.rows; p++) {
    for (let q = 0; q < b.rows; q++) {
      for (let i = 0; i < a.rows; i++) for (let j = 0; j < b.rows; j++) visit(p, q, i, j);
    }
  }
}
