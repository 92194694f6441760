import { readMatrix } from "@ogive/aops/internal";
import { rowMajor, symmetricEigenvalues } from "@ogive/linalg/internal";
import type { MissingPolicy } from "@ogive/numeric";
import { checkBoolean, checkChoice, checkOptions, firstNaN } from "@ogive/numeric/internal";
import { countRows } from "../input/complete-rows.ts";
import { isFrame } from "../input/kinds.ts";
import type { Axis, WeightOptions } from "../input/types.ts";
import { readVariables, type Variables } from "../input/variables.ts";
import { readWeights } from "../input/weights.ts";
import { ddofOf } from "../univariate/spread.ts";
import {
  associationMatrix,
  diagonal,
  type Measure,
  measurePair,
  symmetric,
  toCorrelations,
} from "./association-matrix.ts";
import { completeCases } from "./complete-cases.ts";
import type { SourceRows } from "./pair-matrix.ts";

/** The options of a function of several variables. */
export interface MultivariateOptions<N extends string = string> extends WeightOptions<N> {
  /** `"skip"` (the default) leaves out every row with a missing value, and `"pairwise"` only for the pairs it affects. */
  missing?: MissingPolicy | "pairwise";
  /** 0 (the default) if the variables are columns, and 1 if they are rows. */
  axis?: Axis;
}

/** The options of a function that needs only a covariance matrix. */
export interface CovarianceOptions<N extends string = string> extends MultivariateOptions<N> {
  /** Whether the input is the covariance matrix itself, and not the data. */
  covariance?: boolean;
  /** Covariances divide by n - `ddof`; 1 by default. */
  ddof?: number;
}

export const MULTIVARIATE_OPTIONS = ["missing", "weights", "weightType", "axis"] as const;

export function missingOf({ missing = "skip" }: MultivariateOptions): MissingPolicy | "pairwise" {
  return checkChoice(missing, ["skip", "pairwise", "propagate", "error"], "missing");
}

/** The row-major matrix of a measure, after the `missing` option. */
export function measureMatrix(
  variables: Pick<Variables, "columns" | "label">,
  weights: Float64Array | undefined,
  options: MultivariateOptions,
  measure: Measure,
): Float64Array {
  const missing = missingOf(options);
  const settings = { ...options, missing: missing === "pairwise" ? "skip" : missing };
  if (missing !== "pairwise") return associationMatrix(completeCases(variables, weights, settings), measure);
  const { columns, label } = variables;
  const whole = [...columns.keys()].filter((j) => firstNaN(columns[j]!) < 0);
  const casesOf = (indices: number[]): ReturnType<typeof completeCases> =>
    completeCases({ columns: indices.map((j) => columns[j]!), label }, weights, settings);
  const amongWhole = whole.length > 0 ? associationMatrix(casesOf(whole), measure) : [];
  return symmetric(columns.length, (i, j) => {
    const [row, column] = [whole.indexOf(i), whole.indexOf(j)];
    return row >= 0 && column >= 0
      ? amongWhole[row * whole.length + column]!
      : measurePair(casesOf([i, j]), 0, 1, measure);
  });
}

/** A matrix that a user says is a covariance matrix, if it can be one. */
export function readCovariance(matrix: unknown): Float64Array {
  const { data, rows, columns } = readMatrix(matrix, "The covariance matrix");
  if (rows !== columns) throw new RangeError(`A covariance matrix must be square, not ${rows} x ${columns}.`);
  const variances = diagonal(data);
  if (!data.every(Number.isFinite) || variances.some((variance) => variance < 0)) {
    throw new RangeError("A covariance matrix must be finite, with no negative variance.");
  }
  return symmetric(rows, (i, j) => {
    const [upper, lower] = [data[i * rows + j]!, data[j * rows + i]!];
    const limit = Math.sqrt(variances[i]!) * Math.sqrt(variances[j]!);
    if (Math.abs(upper - lower) > 1e-8 * limit)
      throw new RangeError(`A covariance matrix must be symmetric, but differs at [${i}, ${j}].`);
    if (Math.abs(upper) > limit * (1 + 1e-8))
      throw new RangeError(`The covariance at [${i}, ${j}] is larger than its variances allow.`);
    return upper;
  });
}

/** The eigenvalues of the correlations among the variables that vary, which show singularity whatever the units. */
export function correlationSpectrum(covariances: Float64Array): Float64Array {
  const size = Math.sqrt(covariances.length);
  const spectrum = symmetricEigenvalues(
    rowMajor(
      size,
      size,
      toCorrelations(covariances).map((r) => r || 0),
    ),
  );
  const noise = 8 * size * Number.EPSILON * spectrum[0]!;
  if (spectrum.at(-1)! < -Math.max(noise, 1e-8)) {
    throw new RangeError(
      "The covariance matrix has a negative eigenvalue, which rounding or pairwise deletion can cause.",
    );
  }
  return spectrum.map((value) => (value > noise ? value : 0));
}

/**
 * The covariance matrix of the data, or the one that was given, with the variables' names if they have any. A caller
 * that any multiple of it would serve says `anyScale`, and so needs no `weightType`.
 */
export function covarianceOf(
  caller: string,
  x: unknown,
  options: CovarianceOptions,
  { anyScale = false }: { anyScale?: boolean } = {},
): { matrix: Float64Array; size: number; names?: string[]; rows: SourceRows } {
  if (checkBoolean(options?.covariance ?? false, "covariance")) {
    checkOptions(options, ["covariance"], `${caller}, given a covariance matrix,`);
    const matrix = readCovariance(x);
    return {
      matrix,
      size: Math.sqrt(matrix.length),
      names: isFrame(x) ? [...x.names] : undefined,
      rows: { n: null, omitted: 0 },
    };
  }
  checkOptions(options, ["covariance", "ddof", ...MULTIVARIATE_OPTIONS], caller);
  const variables = readVariables(x, options);
  if (variables.columns.length === 0) throw new RangeError(`${caller} needs at least one variable.`);
  const weights = readWeights(x, options, variables.length);
  const matrix = measureMatrix(variables, weights, options, {
    method: "pearson",
    ddof: anyScale && options.weights !== undefined ? 0 : ddofOf(options),
  });
  return {
    matrix,
    size: variables.columns.length,
    names: variables.names,
    rows: countRows(variables.columns, weights, options),
  };
}
