import type { Parameter, Uncertainty } from "../contract/estimation.ts";
import { combineColumns } from "../solvers/least-squares/linear-predictor.ts";

/** The degrees of freedom of one parameter's t statistic. */
export function parameterDf({ df }: Uncertainty, parameters: readonly Parameter[], index: number): number {
  if (typeof df === "number") return df;
  return parameters[index]!.aliased ? NaN : df([Float64Array.from(parameters, (_, j) => Number(j === index))]);
}

/** The variance of x'β for each row x of a matrix with a column for each parameter. Aliased ones count as 0. */
export function rowVariances(
  uncertainty: Uncertainty,
  parameters: readonly Parameter[],
  columns: readonly Float64Array[],
  length: number,
): Float64Array {
  if (uncertainty.variances) return uncertainty.variances(columns, length);
  const size = parameters.length;
  const bounded = [...parameters.keys()].filter((j) => !Number.isNaN(uncertainty.covariance[j * (size + 1)]));
  const used = bounded.map((j) => columns[j]!);
  const [result, product] = [new Float64Array(length), new Float64Array(length)];
  for (const j of bounded) {
    const covariances = Float64Array.from(bounded, (k) => uncertainty.covariance[j * size + k]!);
    addProducts(result, columns[j]!, combineColumns(used, covariances, undefined, product));
  }
  const unbounded = columns.filter((_, j) => !parameters[j]!.aliased && !bounded.includes(j));
  return result.map((variance, i) => (unbounded.some((column) => column[i] !== 0) ? NaN : Math.max(variance, 0)));
}

function addProducts(total: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let i = 0; i < total.length; i++) total[i]! += a[i]! * b[i]!;
}
