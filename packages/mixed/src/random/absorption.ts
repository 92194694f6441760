import { addMultiple, difference, multiplyInto } from "@ogive/fit/internal";
import { NotPositiveDefiniteError } from "@ogive/linalg";
import {
  type Block,
  entry,
  factorCholesky,
  gram,
  identity,
  invertUpper,
  multiply,
  rowMajor,
  selfProduct,
  transposed,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import type { EffectSystem } from "./effect-system.ts";
import { addEffects, mixEffects, sumByGroup } from "./products.ts";
import { effectCount } from "./terms.ts";

/** Columns C regressed on the random effects: U minimises |E|² + |U|², where E = C - ZΛU under the weights. */
export interface Absorbed {
  readonly logDeterminant: number;
  /** U, row-major. */
  readonly spherical: Float64Array;
  /** Upper triangular, with R'R = E'WE + U'U, which is C'V⁻¹C for the marginal covariance V. */
  readonly r: Block;
  /** The columns of E. */
  residuals(): Float64Array[];
  /** Z'WE, row-major. */
  groupSums(): Float64Array;
}

/** If less than this share of a column's squares is left, a difference of cross-products has too few digits. */
const CANCELLED = 1e-4;

/** Penalised least squares on fixed columns and weights. It seldom goes back to the rows when the roots change. */
export class Absorption {
  readonly system: EffectSystem;
  /** Z'WZ. */
  readonly gram: Float64Array;
  readonly #columns: readonly Float64Array[];
  readonly #weights: Float64Array;
  readonly #squares: Float64Array;
  readonly #sums: Float64Array;

  constructor(system: EffectSystem, columns: readonly Float64Array[], weights: Float64Array) {
    this.system = system;
    this.gram = system.gram(weights);
    this.#columns = columns;
    this.#weights = weights;
    this.#squares = gram(columns, { weights });
    this.#sums = new Float64Array(effectCount(system.terms) * columns.length);
    const scratch = new Float64Array(weights.length);
    columns.forEach((column, j) => {
      const sums = sumByGroup(system.terms, multiplyInto(scratch, column, weights));
      sums.forEach((sum, k) => (this.#sums[k * columns.length + j] = sum));
    });
  }

  /** It leaves the system factored at these roots, and is `undefined` if rounding error prevents that. */
  at(roots: readonly Block[]): Absorbed | undefined {
    const { system } = this;
    const { terms, cholesky } = system;
    if (!system.factor(this.gram, roots)) return undefined;
    const width = this.#columns.length;
    const sides = mixEffects(terms, roots.map(transposed), this.#sums, width);
    const spherical = cholesky.solve(sides, width);
    const effects = mixEffects(terms, roots, spherical, width);
    const columnOf = (matrix: Float64Array, j: number, sign: number) =>
      new Float64Array(effectCount(terms)).map((_, k) => sign * matrix[k * width + j]!);
    const residuals = () =>
      this.#columns.map((column, j) => addEffects(terms, columnOf(effects, j, -1), column.slice()));
    const fromRows = () => {
      const upper = triangleOfColumns(residuals(), this.#weights.map(Math.sqrt));
      const stacked = this.#columns.map((_, j) => {
        const column = new Float64Array(width + effectCount(terms)).map((_, k) =>
          k < width ? upper[k * width + j]! : 0,
        );
        column.set(columnOf(spherical, j, 1), width);
        return column;
      });
      return rowMajor(width, width, triangleOfColumns(stacked));
    };
    return {
      logDeterminant: cholesky.logDeterminant(),
      spherical,
      r: this.#fromProducts(sides, spherical) ?? fromRows(),
      residuals,
      groupSums: () => {
        // This difference cancels where a root T is large, but there T'Z'WE = U gives it well. So the two are blended.
        const sums = difference(this.#sums, system.multiplyGram(this.gram, effects, width));
        addMultiple(sums, 1, effects);
        return mixEffects(terms, roots.map(shrinkage), sums, width);
      },
    };
  }

  #fromProducts(sides: Float64Array, spherical: Float64Array): Block | undefined {
    const [count, width] = [effectCount(this.system.terms), this.#columns.length];
    const explained = multiply(transposed(rowMajor(count, width, sides)), rowMajor(count, width, spherical));
    try {
      const lower = factorCholesky(rowMajor(width, width, difference(this.#squares, explained.data)));
      const hasDigits = (_: unknown, j: number) =>
        entry(lower, j, j) ** 2 > CANCELLED * this.#squares[j * (width + 1)]!;
      return this.#columns.every(hasDigits) ? transposed(lower) : undefined;
    } catch (error) {
      if (error instanceof NotPositiveDefiniteError) return undefined;
      throw error;
    }
  }
}

/** (I + TT')⁻¹. */
function shrinkage(root: Block): Block {
  const size = root.rows;
  const unit = identity(size).data;
  const stacked = Array.from({ length: size }, (_, i) =>
    Float64Array.from({ length: 2 * size }, (_, j) => (j < size ? entry(root, i, j) : unit[i * size + j - size]!)),
  );
  return selfProduct(transposed(invertUpper(rowMajor(size, size, triangleOfColumns(stacked)))));
}
