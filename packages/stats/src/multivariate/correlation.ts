import type { Numbers, WarningOptions } from "@ogive/numeric";
import { checkBoolean, checkOptions, checkSameLength, warn, withoutNaN } from "@ogive/numeric/internal";
import { countRows } from "../input/complete-rows.ts";
import { secondAndOptions } from "../input/kinds.ts";
import type { ColumnOf, NumericData, Observations } from "../input/types.ts";
import { readVariables } from "../input/variables.ts";
import { readWeights } from "../input/weights.ts";
import { ddofOf } from "../univariate/spread.ts";
import { type CorrelationMethod, methodOf } from "./association.ts";
import { type Measure, measurePair, toCorrelations } from "./association-matrix.ts";
import { completeCases } from "./complete-cases.ts";
import {
  covarianceOf,
  measureMatrix,
  missingOf,
  MULTIVARIATE_OPTIONS,
  type MultivariateOptions,
} from "./covariance-input.ts";
import { type PairMatrix, pairMatrix } from "./pair-matrix.ts";

/** The options of {@link cov}. */
export interface CovOptions<N extends string = string> extends MultivariateOptions<N> {
  /** `"pearson"` by default. */
  method?: CorrelationMethod;
  /** The divisor is n - `ddof`; 1 by default. */
  ddof?: number;
}

/** The options of {@link cor}. */
export interface CorOptions<N extends string = string> extends MultivariateOptions<N>, WarningOptions {
  /** `"pearson"` by default. Kendall's is tau-b. */
  method?: CorrelationMethod;
  /** Whether the input is a covariance matrix to rescale, and not the data. */
  covariance?: boolean;
}

function warnOfConstants(columns: Float64Array[], label: (index: number) => string, options: WarningOptions): void {
  const constant = columns
    .map(withoutNaN)
    .findIndex((values) => values.length > 1 && values.every((value) => value === values[0]));
  if (constant >= 0)
    warn(options, "zero-variance", `${label(constant)} is constant, so its correlations are undefined.`);
}

function associate(x: unknown, y: unknown, options: CorOptions, measure: Measure): number | PairMatrix {
  const left = readVariables(x, options);
  const right = y === undefined ? undefined : readVariables(y, options, "y");
  if (right) checkSameLength(left.length, right.length, "x", "y");
  else if (left.kind === "sample")
    throw new TypeError("One sample has nothing to vary with. Pass a second sample, a matrix or a frame.");
  const split = left.columns.length;
  const columns = [...left.columns, ...(right?.columns ?? [])];
  const label = (j: number): string => (j < split ? left.label(j) : right!.label(j - split));
  const weights = readWeights(x, options, left.length);
  const missing = missingOf(options);
  const cases = (): ReturnType<typeof completeCases> =>
    completeCases({ columns, label }, weights, { ...options, missing: missing === "pairwise" ? "skip" : missing });

  const single = left.kind === "sample" && right?.kind === "sample";
  const all = single
    ? Float64Array.of(measurePair(cases(), 0, 1, measure))
    : measureMatrix({ columns, label }, weights, options, measure);
  if (measure.ddof === undefined && all.includes(NaN))
    warnOfConstants(missing === "pairwise" && !single ? columns : cases().columns, label, options);
  if (single) return all[0]!;
  const entries = right ? all.filter((_, at) => at < split * columns.length && at % columns.length >= split) : all;
  const [down, across] = [left, right ?? left].map(({ columns, names }) => ({ size: columns.length, names }));
  return pairMatrix(entries, countRows(columns, weights, options), down!, across);
}

/**
 * The covariance of two samples; the matrix of covariances among the columns of a matrix or a frame; or those
 * between the columns of two.
 *
 * @example
 * cov([1, 2, 3], [2, 4, 9]); // => 3.5
 * cov([[1, 2], [2, 4], [3, 9]]); // => [[1, 3.5], [3.5, 13]]
 */
export function cov(x: Numbers, y: Numbers, options?: CovOptions): number;
export function cov<X extends Observations, K extends string = string>(
  x: X,
  options?: CovOptions<ColumnOf<K, X>>,
): PairMatrix;
export function cov<X extends NumericData, K extends string = string>(
  x: X,
  y: NumericData,
  options?: CovOptions<ColumnOf<K, X>>,
): PairMatrix;
export function cov(x: unknown, second?: unknown, third?: CovOptions): number | PairMatrix {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(options, ["method", "ddof", ...MULTIVARIATE_OPTIONS], "cov");
  return associate(x, y, options, { method: methodOf(options), ddof: ddofOf(options) });
}

/**
 * The correlation of two samples; the matrix of correlations among the columns of a matrix or a frame; or those
 * between the columns of two. A constant variable gives NaN and a warning.
 *
 * @example
 * cor([1, 2, 3], [2, 4, 9]); // => 0.9707
 * cor([1, 2, 3], [2, 4, 9], { method: "spearman" }); // => 1
 */
export function cor(x: Numbers, y: Numbers, options?: CorOptions): number;
export function cor<X extends Observations, K extends string = string>(
  x: X,
  options?: CorOptions<ColumnOf<K, X>>,
): PairMatrix;
export function cor<X extends NumericData, K extends string = string>(
  x: X,
  y: NumericData,
  options?: CorOptions<ColumnOf<K, X>>,
): PairMatrix;
export function cor(x: unknown, second?: unknown, third?: CorOptions): number | PairMatrix {
  const [y, options] = secondAndOptions(second, third);
  checkOptions(options, ["method", "covariance", "onWarning", ...MULTIVARIATE_OPTIONS], "cor");
  if (!checkBoolean(options.covariance ?? false, "covariance"))
    return associate(x, y, options, { method: methodOf(options) });
  if (y !== undefined) throw new TypeError("cor takes one covariance matrix, not two.");
  const { matrix, rows, ...variables } = covarianceOf("cor", x, options);
  return pairMatrix(toCorrelations(matrix), rows, variables);
}
