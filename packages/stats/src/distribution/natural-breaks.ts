import { naturalEdges } from "@ogive/data-frame/internal";
import { checkInteger, checkOptions } from "@ogive/numeric/internal";
import { perVariable } from "../input/per-variable.ts";
import type { Sample } from "../input/sample.ts";
import type { Axis, AxisOptions, NumericData, PerVariable } from "../input/types.ts";

function breaksOf({ values }: Sample, classes: number): number[] {
  if (Number.isNaN(values[0])) return new Array<number>(classes + 1).fill(NaN);
  return naturalEdges(values, classes, "naturalBreaks");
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
