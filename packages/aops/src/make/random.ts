import { checkChoice, checkOptions, type RandomOptions, resolveRandom } from "@ogive/numeric/internal";
import { checkedSize, toShape } from "../input/to-shape.ts";
import type { NdArray, Shape } from "../storage/types.ts";
import { wrapReal } from "../storage/wrap.ts";
import type { DTypeOptions } from "./array.ts";

/** The options of `rand` and `randn`. */
export interface RandomArrayOptions extends RandomOptions, DTypeOptions<"float64" | "float32"> {}

const LARGEST_FLOAT32_BELOW_ONE = 1 - 2 ** -24;

function draws(shape: Shape, options: RandomArrayOptions, caller: "rand" | "randn"): NdArray {
  checkOptions(options, ["random", "dtype"], caller);
  const single = checkChoice(options.dtype ?? "float64", ["float64", "float32"], "dtype") === "float32";
  const lengths = toShape(shape);
  const random = resolveRandom(options.random);
  const values = new (single ? Float32Array : Float64Array)(checkedSize(lengths));
  const ceiling = single ? LARGEST_FLOAT32_BELOW_ONE : 1;
  for (let i = 0; i < values.length; i++) {
    values[i] = caller === "rand" ? Math.min(random.uniform(), ceiling) : random.normal();
  }
  return wrapReal(values, lengths);
}

/**
 * Uniform random numbers between 0 and 1, drawn in row-major order from the stream of R's `runif`.
 *
 * @example
 * aops.rand(2, { random: new Random(42) }); // => [0.914806, 0.937075]
 */
export function rand(shape: Shape, options: RandomArrayOptions = {}): NdArray {
  return draws(shape, options, "rand");
}

/**
 * Standard normal random numbers, drawn in row-major order from the stream of R's `rnorm`.
 *
 * @example
 * aops.randn(2, { random: new Random(42) }); // => [1.370958, -0.564698]
 */
export function randn(shape: Shape, options: RandomArrayOptions = {}): NdArray {
  return draws(shape, options, "randn");
}
