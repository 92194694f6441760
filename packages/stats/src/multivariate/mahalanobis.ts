import { multiply, rowMajor } from "@ogive/linalg/internal";
import type { MissingOptions, Numbers } from "@ogive/numeric";
import { checkNoOptions, checkOptions } from "@ogive/numeric/internal";
import { isFrame } from "../input/kinds.ts";
import type { Observations } from "../input/types.ts";
import { checkSameUnit } from "../input/units.ts";
import { readVariables, transposed, type Variables } from "../input/variables.ts";
import { groupMoments } from "../hypothesis/group-moments.ts";
import { type NumberPerVariable, numberPerVariable } from "../transform/scale.ts";
import { sampleMean } from "../univariate/sample-moments.ts";
import { associationMatrix, diagonal } from "./association-matrix.ts";
import { type Cases, completeCases } from "./complete-cases.ts";
import { readCovariance } from "./covariance-input.ts";
import { whitening } from "./precision.ts";

/** The squared distance of each row from the centre; NaN for a row with a missing value. */
function squaredDistances(
  columns: Float64Array[],
  length: number,
  center: number[],
  covariances: Float64Array,
): Float64Array {
  const size = columns.length;
  const variances = diagonal(covariances);
  if (variances.length !== size)
    throw new RangeError(`The data have ${size} variables, but the covariance matrix has ${variances.length}.`);
  const standardized = rowMajor(size, length);
  columns.forEach((values, j) =>
    standardized.data.set(
      values.map((value) => (value - center[j]!) / Math.sqrt(variances[j]!)),
      j * length,
    ),
  );
  const { data } = multiply(rowMajor(size, size, whitening(covariances)), standardized);
  const distances = new Float64Array(length);
  for (let j = 0; j < size; j++) for (let i = 0; i < length; i++) distances[i]! += data[j * length + i]! ** 2;
  return distances;
}

function sampleCovariance(cases: Cases, ddof = 1): Float64Array {
  return associationMatrix(cases, { method: "pearson", ddof });
}

/**
 * The squared Mahalanobis distance of each row, or of one point, from a centre. The centre and the covariance matrix
 * default to those of the complete rows.
 *
 * @example
 * mahalanobis([[1, 0], [1, 4]], [0, 0], [[1, 0], [0, 4]]); // => [1, 5]
 */
export function mahalanobis(rows: Observations, center?: NumberPerVariable, covariance?: Observations): Float64Array;
export function mahalanobis(point: Numbers, center: NumberPerVariable, covariance: Observations): number;
export function mahalanobis(
  x: unknown,
  center?: NumberPerVariable,
  covariance?: Observations,
  extra?: unknown,
): Float64Array | number {
  checkNoOptions(extra, "mahalanobis");
  let variables: Variables = readVariables(x);
  const isPoint = variables.kind === "sample";
  if (isPoint && (center === undefined || covariance === undefined))
    throw new TypeError("The distance of one point needs a center and a covariance matrix.");
  if (isPoint) variables = { ...variables, columns: transposed(variables.columns, variables.length), length: 1 };
  const cases = (): Cases => completeCases(variables, undefined, {});
  const means = ({ columns, ...rows }: Cases): number[] => columns.map((values) => sampleMean({ ...rows, values }));
  const distances = squaredDistances(
    variables.columns,
    variables.length,
    center === undefined ? means(cases()) : numberPerVariable(center, variables, "center"),
    covariance === undefined ? sampleCovariance(cases()) : readCovariance(covariance),
  );
  return isPoint ? distances[0]! : distances;
}

/**
 * Mahalanobis's D² between the means of two samples of the same variables, under their pooled covariance.
 *
 * @example
 * mahalanobisBetween([[1], [2], [3]], [[5], [6], [7]]); // => 16
 */
export function mahalanobisBetween(x: Observations, y: Observations, options: MissingOptions = {}): number {
  checkOptions(options, ["missing"], "mahalanobisBetween");
  const inSameOrder = isFrame(x) && isFrame(y) && x.ncol === y.ncol ? y.select(...x.names) : y;
  const [a, b] = [readVariables(x), readVariables(inSameOrder, {}, "y")].map((variables) =>
    completeCases(variables, undefined, options),
  ) as [Cases, Cases];
  if (a.columns.length !== b.columns.length)
    throw new RangeError(`x has ${a.columns.length} variables, but y has ${b.columns.length}.`);
  if (isFrame(x) && isFrame(y)) for (const name of x.names) checkSameUnit([x.col(name), y.col(name)]);
  const other = sampleCovariance(b, 0);
  const pooled = sampleCovariance(a, 0).map(
    (value, at) => (a.size * value + b.size * other[at]!) / (a.size + b.size - 2),
  );
  const gaps = a.columns
    .map((values, j) => groupMoments([values, b.columns[j]!]))
    .map(([first, second]) => Float64Array.of(first!.offset - second!.offset));
  return squaredDistances(
    gaps,
    1,
    gaps.map(() => 0),
    pooled,
  )[0]!;
}
