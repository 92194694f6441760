import { dropAliased, type Factor, scaledCondition } from "@ogive/fit/internal";
import {
  type Block,
  entry,
  frobeniusNorm,
  identity,
  invertUpper,
  multiply,
  part,
  rowMajor,
  solveUpper,
} from "@ogive/linalg/internal";
import { semidefiniteCholesky } from "@ogive/models/internal";
import type { Fetch } from "../../frame/fetch.ts";
import { problemError } from "../../query/guard.ts";
import type { Relation } from "../../query/relation.ts";
import { Scope } from "../../query/scope.ts";
import { aggregates } from "../moments.ts";
import { combination } from "./arithmetic.ts";

/** A weighted least squares problem, as SQL for each row. */
export interface Weighting {
  readonly weight: string;
  /** The weight times the response. */
  readonly score: string;
  /** Other aggregate calls, to be answered by the same query. */
  readonly calls?: readonly string[];
}

export interface Sums {
  /** The answers to the other calls. */
  readonly results: readonly number[];
  /** The sum of the scores times this combination of the columns. */
  scoreAlong(multiples: Float64Array): number;
  /** The triangle of the weighted columns and, beside them, the weighted response. It may take more queries. */
  triangle(): Promise<Float64Array>;
}

/** Cross-products square the condition number, so this one leaves ten digits. */
const WELL_CONDITIONED = 1e3;
/** A combination that is this small beside its column, and is then lost in the cross-products, shows it to be aliased. */
const NEGLIGIBLE = 1e-7;
const MOST_REFINEMENTS = 4;

/**
 * The QR factor of some columns under any weights, from cross-products. These are taken of combinations of the columns,
 * which are made orthogonal whenever the weights have left them far from it (CholeskyQR2: Yamamoto, Nakatsukasa,
 * Yanagisawa and Fukaya 2015).
 */
export class CrossProducts {
  readonly #fetch: Fetch;
  readonly #rows: Relation;
  readonly #columns: readonly string[];
  /** Upper triangular with a diagonal of ones. Its column j holds the multiples in combination j. */
  #basis: Block;

  /** `means` are given if the first column is all ones, so that the others can be centred. */
  constructor(fetch: Fetch, rows: Relation, columns: readonly string[], means: readonly number[] | undefined) {
    this.#fetch = fetch;
    this.#rows = rows;
    this.#columns = columns;
    this.#basis = identity(columns.length);
    for (let j = 1; means && j < columns.length; j++) this.#basis.data[j] = -means[j]!;
  }

  async sum(write: (scope: Scope) => Weighting, refinements = 0): Promise<Sums> {
    const basis = this.#basis;
    const size = basis.rows;
    const scope = new Scope(this.#rows);
    const { calls = [], ...weighting } = write(scope);
    const [weight, score] = [scope.short(weighting.weight), scope.short(weighting.score)];
    const combined = this.#columns.map((_, j) => combination(scope, this.#columns, columnOf(basis, j)));
    const products = combined.flatMap((a, i) => [
      ...combined.slice(i).map((b) => `sum(${weight} * ${a} * ${b})`),
      `sum(${score} * ${a})`,
    ]);
    const results = await aggregates(this.#fetch, scope.close(this.#rows), [...calls, ...products]);
    const sums = results.splice(calls.length);
    let next = 0;
    const gram = Array.from({ length: size + 1 }, (_, i) =>
      Array.from({ length: size + 1 }, (_, j) => (i < size && j >= i ? sums[next++]! : 0)),
    );
    return {
      results,
      scoreAlong: (multiples) =>
        solveUpper(basis, rowMajor(size, 1, multiples.slice())).data.reduce(
          (sum, x, i) => sum + x * gram[i]![size]!,
          0,
        ),
      triangle: async () => {
        if (!sums.every(Number.isFinite)) throw problemError("magnitude");
        const upper = rowMajor(size + 1, size + 1, Float64Array.from(semidefiniteCholesky(gram).flat()));
        const triangle = multiply(upper, bordered(invertUpper(basis)));
        if (isAccurate(gram, upper, triangle)) return triangle.data;
        if (refinements === MOST_REFINEMENTS) {
          throw new RangeError(
            "The predictors are too nearly collinear for a remote fit. Centre them or use poly(), or collect the rows and use glm.",
          );
        }
        this.#basis = orthogonalBasis(dropAliased(triangle.data, size + 1), size);
        return (await this.sum(write, refinements + 1)).triangle();
      },
    };
  }
}

function columnOf(matrix: Block, j: number): Float64Array {
  return Float64Array.from({ length: matrix.rows }, (_, i) => entry(matrix, i, j));
}

/** With a last row and column for the response, which is not combined with anything. */
function bordered(matrix: Block): Block {
  const result = identity(matrix.rows + 1);
  for (let j = 0; j < matrix.cols; j++)
    columnOf(matrix, j).forEach((value, i) => (result.data[i * result.cols + j] = value));
  return result;
}

/** `upper` is the factor of the combinations, whose cross-products are `gram`, and `triangle` that of the columns. */
function isAccurate(gram: readonly (readonly number[])[], upper: Block, triangle: Block): boolean {
  const all = Array.from({ length: upper.rows - 1 }, (_, j) => j);
  const kept = all.filter((j) => entry(upper, j, j) > 0);
  const isNegligible = (j: number) =>
    Math.sqrt(gram[j]![j]!) <= NEGLIGIBLE * frobeniusNorm(part(triangle, 0, j, j + 1, 1));
  const ofKept = Float64Array.from(kept.flatMap((i) => kept.map((j) => entry(upper, i, j))));
  return (
    all.every((j) => kept.includes(j) || isNegligible(j)) &&
    scaledCondition(rowMajor(kept.length, kept.length, ofKept)) <= WELL_CONDITIONED
  );
}

/** Each combination is what the earlier columns, but for the aliased ones, leave of its own. */
function orthogonalBasis({ kept, r, aliases }: Factor, size: number): Block {
  const basis = identity(size);
  const inverse = invertUpper(r);
  kept.forEach((column, j) => {
    for (let i = 0; i < j; i++) basis.data[kept[i]! * size + column] = entry(inverse, i, j) * entry(r, j, j);
  });
  for (const { column, combination: multiples } of aliases) {
    multiples.forEach((multiple, i) => (basis.data[kept[i]! * size + column] = -multiple));
  }
  return basis;
}
