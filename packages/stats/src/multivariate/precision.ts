import { type Document, facts, heading, type View } from "@ogive/display/internal";
import { SingularMatrixError } from "@ogive/linalg";
import { factorCholesky, identity, rowMajor, selfProduct, solveLower } from "@ogive/linalg/internal";
import { shapedLike } from "../input/per-variable.ts";
import type { ByName, ColumnOf, Frame, Observations } from "../input/types.ts";
import { asResult, type Fields, type Forms } from "../print/result.ts";
import { omittedNote } from "../print/row-counts.ts";
import { sumBy } from "../hypothesis/group-moments.ts";
import { diagonal, symmetric, toCorrelations } from "./association-matrix.ts";
import { correlationSpectrum, covarianceOf, type CovarianceOptions } from "./covariance-input.ts";
import { type PairMatrix, pairMatrix, type SourceRows } from "./pair-matrix.ts";

/** A number for each variable: by name for a frame, and otherwise a list. */
export type PerColumn<X> = X extends Frame ? ByName<X, number> : number[];

/** Measures of the overall spread of several variables (Peña and Rodríguez 2003). */
export interface GlobalVariances extends SourceRows, Forms {
  /** The sum of the variances. */
  total: number;
  /** Their mean. */
  mean: number;
  /** The determinant of the covariance matrix. */
  generalized: number;
  /** Its square root. */
  generalizedSd: number;
  /** Its pth root, for p variables. */
  effective: number;
  /** The square root of that. */
  effectiveSd: number;
}

/** The inverse of the Cholesky factor of the correlations, which turns standardised variables into uncorrelated ones. */
export function whitening(covariances: Float64Array): Float64Array {
  const size = Math.sqrt(covariances.length);
  if (!covariances.every(Number.isFinite)) return covariances.map(() => NaN);
  if (correlationSpectrum(covariances).includes(0)) {
    throw new SingularMatrixError(
      "The covariance matrix is singular: a variable is constant or a combination of the others, or there are too few rows.",
      0,
    );
  }
  return solveLower(factorCholesky(rowMajor(size, size, toCorrelations(covariances))), identity(size)).data;
}

function inverseCorrelations(covariances: Float64Array, size: number): Float64Array {
  return selfProduct(rowMajor(size, size, whitening(covariances))).data;
}

/**
 * The inverse of the covariance matrix.
 *
 * @example
 * precisionMatrix([[2, 0], [0, 4]], { covariance: true }); // => [[0.500, 0], [0, 0.250]]
 */
export function precisionMatrix<X extends Observations, K extends string = string>(
  x: X,
  options: CovarianceOptions<ColumnOf<K, X>> = {},
): PairMatrix {
  const { matrix, size, names, rows } = covarianceOf("precisionMatrix", x, options);
  const inverse = inverseCorrelations(matrix, size);
  const spreads = diagonal(matrix).map(Math.sqrt);
  const entries = symmetric(size, (i, j) => inverse[i * size + j]! / spreads[i]! / spreads[j]!);
  return pairMatrix(entries, rows, { size, names });
}

/**
 * The correlation of each pair of variables once all the others are held fixed. The diagonal is 1.
 *
 * @example
 * partialCor([[1, 0.5, 0.5], [0.5, 1, 0.5], [0.5, 0.5, 1]], { covariance: true }).get(0, 1); // => 0.3333
 */
export function partialCor<X extends Observations, K extends string = string>(
  x: X,
  options: CovarianceOptions<ColumnOf<K, X>> = {},
): PairMatrix {
  const { matrix, size, names, rows } = covarianceOf("partialCor", x, options, { anyScale: true });
  const partial = toCorrelations(inverseCorrelations(matrix, size)).map((r, at) => (at % (size + 1) === 0 ? r : 0 - r));
  return pairMatrix(partial, rows, { size, names });
}

/**
 * For each variable, the share of its variance that the others explain: the R² of its regression on them.
 *
 * @example
 * squaredMultipleCor([[1, 0.5], [0.5, 1]], { covariance: true }); // => [0.250, 0.250]
 */
export function squaredMultipleCor<X extends Observations, K extends string = string>(
  x: X,
  options: CovarianceOptions<ColumnOf<K, X>> = {},
): PerColumn<X> {
  const { matrix, size, names } = covarianceOf("squaredMultipleCor", x, options, { anyScale: true });
  const shares = diagonal(inverseCorrelations(matrix, size)).map((inflation) => Math.max(0, 1 - 1 / inflation));
  return shapedLike({ kind: "matrix", names }, shares) as PerColumn<X>;
}

function variancesDocument(variances: Fields<GlobalVariances>, view: View): Document {
  const names = ["total", "mean", "generalized", "generalizedSd", "effective", "effectiveSd"] as const;
  const rows = names.map((name) => [name, view.number(name, variances[name])] as const);
  return [heading("Global variances"), facts(rows, { align: "decimal", notes: omittedNote(variances) })];
}

/**
 * The total, generalized and effective variances of several variables.
 *
 * @example
 * globalVariances([[2, 0], [0, 8]], { covariance: true }).effective; // => 4.000
 */
export function globalVariances<X extends Observations, K extends string = string>(
  x: X,
  options: CovarianceOptions<ColumnOf<K, X>> = {},
): GlobalVariances {
  const { matrix, size, rows } = covarianceOf("globalVariances", x, options);
  const variances = diagonal(matrix);
  const total = sumBy(variances, Number);
  const logDeterminant = matrix.every(Number.isFinite)
    ? sumBy([...variances, ...correlationSpectrum(matrix)], Math.log)
    : NaN;
  const root = (degree: number): number => Math.exp(logDeterminant / degree);
  const fields = {
    total,
    mean: total / size,
    generalized: root(1),
    generalizedSd: root(2),
    effective: root(size),
    effectiveSd: root(2 * size),
    ...rows,
  };
  return asResult(fields, variancesDocument);
}
