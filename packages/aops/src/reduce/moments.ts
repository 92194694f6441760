import { checkNumber, missingPolicy } from "@ogive/numeric/internal";
import type { NumberOf } from "../arithmetic/elementwise.ts";
import { planesOf } from "../input/read-numbers.ts";
import { joinPlanes } from "../storage/planes.ts";
import type { NumericInput } from "../storage/types.ts";
import { rowMajor, type View } from "../storage/view.ts";
import { planReduction, type Reduced, type ReduceOptions, type Reduction } from "./lanes.ts";
import { MEAN, reduceLanes, skipMissing, type Statistic, SUM, varianceWith } from "./statistics.ts";

/** The real and any imaginary parts of a view. A complex number that lacks one part is missing in both. */
export function observedPlanes(view: View): Float64Array[] {
  const planes = planesOf(view, "The array");
  const [re, im] = planes as [Float64Array, Float64Array?];
  im?.forEach((part, i) => {
    if (Number.isNaN(part) || Number.isNaN(re[i])) re[i] = im[i] = NaN;
  });
  return planes;
}

function reducePlanes({ view, lanes }: Reduction, options: ReduceOptions, statistic: Statistic): Float64Array[] {
  return observedPlanes(view).map((values) => {
    const policy = missingPolicy(values, options, "The array");
    const results = reduceLanes(values, lanes, statistic);
    if (policy === "skip") skipMissing(results, values, lanes, statistic);
    return results;
  });
}

function linear(a: unknown, options: ReduceOptions, caller: string, statistic: Statistic): unknown {
  const reduction = planReduction(a, options, caller);
  return reduction.finish(joinPlanes(reducePlanes(reduction, options, statistic), reduction.shape));
}

/**
 * The compensated sum of all elements, or along `axis`. Missing values are skipped, and booleans count as 0 and 1.
 *
 * @example
 * aops.sum([[1, 2], [3, 4]]); // => 10
 * aops.sum([[1, 2], [3, 4]], { axis: 0 }); // => [4, 6]
 */
export function sum<A extends NumericInput, const O extends ReduceOptions = { axis?: undefined }>(
  a: A,
  options?: O,
): Reduced<NumberOf<A>, O>;
export function sum(a: unknown, options: ReduceOptions = {}): unknown {
  return linear(a, options, "sum", SUM);
}

/**
 * The mean of all elements, or along `axis`. Missing values are skipped, and the mean of nothing is NaN.
 *
 * @example
 * aops.mean([[1, 2], [3, 4]], { axis: 1 }); // => [1.5, 3.5]
 */
export function mean<A extends NumericInput, const O extends ReduceOptions = { axis?: undefined }>(
  a: A,
  options?: O,
): Reduced<NumberOf<A>, O>;
export function mean(a: unknown, options: ReduceOptions = {}): unknown {
  return linear(a, options, "mean", MEAN);
}

/** The options of `variance` and `sd`. */
export interface VarianceOptions extends ReduceOptions {
  /** The divisor is n minus this. Default 1, as in R; NumPy's default is 0. */
  ddof?: number;
}

function spread(a: unknown, options: VarianceOptions, caller: "variance" | "sd"): unknown {
  const reduction = planReduction(a, options, caller, ["ddof"]);
  const ddof = checkNumber(options.ddof ?? 1, "ddof", { min: 0 });
  const [re, im] = reducePlanes(reduction, options, varianceWith(ddof)) as [Float64Array, Float64Array?];
  const variances = im ? re.map((part, lane) => part + im[lane]!) : re;
  if (caller === "sd")
    for (let lane = 0; lane < variances.length; lane++) variances[lane] = Math.sqrt(variances[lane]!);
  return reduction.finish(rowMajor(variances, reduction.shape));
}

/**
 * The variance of all elements, or along `axis`, dividing by n - 1. Of complex numbers it is the real number built
 * on |z - mean|². Missing values are skipped.
 *
 * @example
 * aops.variance([[1, 5], [3, 7]], { axis: 0 }); // => [2, 2]
 * aops.variance([[1, 5], [3, 7]], { ddof: 0 }); // => 5
 */
export function variance<const O extends VarianceOptions = { axis?: undefined }>(
  a: NumericInput,
  options?: O,
): Reduced<number, O>;
export function variance(a: unknown, options: VarianceOptions = {}): unknown {
  return spread(a, options, "variance");
}

/**
 * The square root of `variance`.
 *
 * @example
 * aops.sd([2, 4, 6]); // => 2
 */
export function sd<const O extends VarianceOptions = { axis?: undefined }>(
  a: NumericInput,
  options?: O,
): Reduced<number, O>;
export function sd(a: unknown, options: VarianceOptions = {}): unknown {
  return spread(a, options, "sd");
}
