import type { Estimation, Parameter, Uncertainty } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";
import { combineColumns } from "../solvers/least-squares/linear-predictor.ts";

/** Completes "Standard errors are …". The degrees of freedom of chosen errors need not be the model's, so it gives them. */
export function errorsInWords({ robust = "classical", chosen, df }: Uncertainty): string {
  const hasOwnDf = !chosen || df === Infinity || ("df" in chosen.own && chosen.own.df === df);
  return hasOwnDf ? robust : `${robust}, on ${df as number} df`;
}

/** A sentence that names the errors, unless they are classical. */
export function errorNotes(estimation: Estimation): string[] {
  const uncertainty = partOf(estimation, "uncertainty");
  return uncertainty?.robust ? [`Standard errors are ${errorsInWords(uncertainty)}.`] : [];
}

/** A title, followed by the name of the errors unless they are classical. */
export function withErrors(title: string, estimation: Estimation): string {
  return [title, ...errorNotes(estimation)].join(". ");
}

/** The degrees of freedom of errors that are not classical, which take the place of a family's usual ones. */
export function robustDf(estimation: Estimation): number | undefined {
  const { robust, df } = partOf(estimation, "uncertainty") ?? {};
  return robust && typeof df === "number" ? df : undefined;
}

/** What completes "Standard errors are …", unless they are classical. */
export function robustOf(estimation: Estimation): string | undefined {
  return partOf(estimation, "uncertainty")?.robust;
}

/** The fit with the model's own covariance, in place of any that the option `vcov` chose. */
export function withOwnErrors(estimation: Estimation): Estimation {
  return { ...estimation, uncertainty: partOf(estimation, "uncertainty")?.chosen?.own ?? estimation.uncertainty };
}

/** The fit with the degrees of freedom that are customary in this use. */
export function withDfFor(estimation: Estimation, use: NonNullable<Uncertainty["asymptoticIn"]>[number]): Estimation {
  const uncertainty = partOf(estimation, "uncertainty");
  if (!uncertainty?.asymptoticIn?.includes(use)) return estimation;
  return { ...estimation, uncertainty: { ...uncertainty, df: Infinity } };
}

/** The degrees of freedom of the t or F statistic of these contrasts. */
export function contrastsDf({ df }: Uncertainty, contrasts: readonly Float64Array[]): number {
  return typeof df === "number" ? df : df(contrasts);
}

/** The standard error of one weighted sum of the parameters; NaN if it has none. */
export function contrastStdError(
  uncertainty: Uncertainty,
  parameters: readonly Parameter[],
  contrast: Float64Array,
): number {
  const columns = Array.from(contrast, (weight) => Float64Array.of(weight));
  return Math.sqrt(rowVariances(uncertainty, parameters, columns, 1)[0]!);
}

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
