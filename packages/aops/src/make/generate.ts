import { checkFunction } from "@ogive/numeric/internal";
import { toShape } from "../input/to-shape.ts";
import { Collector } from "../loop/collect.ts";
import { copyView } from "../loop/copy.ts";
import { forEachSubscripts } from "../loop/subscripts.ts";
import type { DType, ElementOfDType, NdArray, Shape, Stored } from "../storage/types.ts";
import { wrap } from "../storage/wrap.ts";
import { type DTypeOptions, dtypeOption } from "./array.ts";

/**
 * An array of the results of `f`, which is called in row-major order with each position and its subscripts.
 *
 * @example
 * aops.generate([2, 2], (position) => position); // => [[0, 1], [2, 3]]
 * aops.generate([2, 2], (_, subscripts) => subscripts.join()); // => [["0,0", "0,1"], ["1,0", "1,1"]]
 */
export function generate<R, D extends DType | undefined = undefined>(
  shape: Shape,
  f: (position: number, subscripts: number[]) => R,
  options: DTypeOptions<D> = {},
): NdArray<ElementOfDType<D, Stored<R>>> {
  checkFunction(f, "f");
  const dtype = dtypeOption(options, "generate");
  const lengths = toShape(shape);
  const results = new Collector(lengths);
  forEachSubscripts(lengths, (subscripts, position) => results.push(f(position, subscripts.slice())));
  return wrap(dtype ? copyView(results.raw(), dtype, "The result of f") : results.inferred());
}
