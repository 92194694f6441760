import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import { ckmeans } from "simple-statistics";
import { perVariable } from "../input/per-variable.ts";
import type { Sample } from "../input/sample.ts";
import type { Axis, AxisOptions, NumericData, PerVariable } from "../input/types.ts";
import { extremes } from "../univariate/order-statistics.ts";

function breaksOf({ values }: Sample, classes: number): number[] {
  if (Number.isNaN(values[0])) return new Array<number>(classes + 1).fill(NaN);
  if (!values.every(Number.isFinite)) throw new RangeError("naturalBreaks needs finite values.");
  const distinct = new Set(values).size;
  if (distinct < classes) throw new RangeError(`Cannot make ${classes} classes from ${distinct} distinct values.`);
  // The library squares the values, so they are brought near 1 by a power of two, which is exact.
  const unit = 2 ** Math.floor(Math.log2(Math.max(...extremes(values).map(Math.abs)) / 2 || 1));
  const scaled = Array.from(values, (value) => value / unit);
  const clusters = ckmeans(scaled, classes).map((cluster) => cluster.map((value) => value * unit));
  const between = clusters.slice(1).map((cluster, i) => clusters[i]!.at(-1)! / 2 + cluster[0]! / 2);
  return [clusters[0]![0]!, ...between, clusters.at(-1)!.at(-1)!];
}

/**
 * The edges of the classes with the least variance within them (Jenks's natural breaks, found exactly as by Wang and
 * Song 2011): the minimum, the middle of each gap between classes, and the maximum.
 *
 * @example
 * naturalBreaks([1, 2, 3, 10, 11, 20, 22], 3); // => [1, 6.5, 15.5, 22]
 */
export function naturalBreaks<X extends NumericData, A extends Axis = undefined>(
  x: X,
  classes: number,
  options: AxisOptions<A> = {},
): PerVariable<X, A, number[]> {
  checkOptions(options, ["missing", "axis"], "naturalBreaks");
  checkInteger(classes, "classes", { min: 1 });
  return perVariable("naturalBreaks", x, options, (sample) => breaksOf(sample, classes));
}
