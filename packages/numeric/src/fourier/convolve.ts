import { checkChoice, checkOptions } from "../arguments/checks.ts";
import type { Numbers } from "../arguments/numbers.ts";
import { finiteValues } from "./finite-values.ts";
import { circularConvolution, smoothLength } from "./transform.ts";

/** Options of {@link convolve}. */
export interface ConvolveOptions {
  /**
   * `"direct"` sums the products, which keeps the digits of tiny terms. `"fft"` takes n log n, and its error in each term
   * is about 1e-16 of the largest. The default is direct up to 100 million products, or if one input has 256 values or fewer.
   */
  method?: "direct" | "fft";
}

const MOST_DIRECT_PRODUCTS = 1e8;
const LONGEST_DIRECT_KERNEL = 256;
/** While the product of the inputs' norms is below this, a transform errs by far less than 1/2. */
const EXACT_WHOLE_NUMBERS = 1e13;

/**
 * The full convolution, with one value fewer than `a` and `b` have together. It multiplies two polynomials, and gives the
 * distribution of a sum of two counts. In R it is `convolve(a, rev(b), type = "open")`.
 *
 * @example
 * convolve([1, 2, 3], [4, 5]); // => [4, 13, 22, 15]
 */
export function convolve(a: Numbers, b: Numbers, options: ConvolveOptions = {}): Float64Array {
  checkOptions(options, ["method"], "convolve");
  const [left, right] = [finiteValues(a, "a"), finiteValues(b, "b")];
  const [short, long] = left.length < right.length ? [left, right] : [right, left];
  if (short.length === 0) throw new RangeError(`convolve needs values, but ${left.length === 0 ? "a" : "b"} has none.`);
  const isSmall = short.length <= LONGEST_DIRECT_KERNEL || short.length * long.length <= MOST_DIRECT_PRODUCTS;
  const method = checkChoice(options.method ?? (isSmall ? "direct" : "fft"), ["direct", "fft"], "method");
  return method === "direct" ? sumProducts(short, long) : throughTransform(short, long);
}

function sumProducts(short: Float64Array, long: Float64Array): Float64Array {
  const result = new Float64Array(short.length + long.length - 1);
  for (let i = 0; i < long.length; i++) {
    const value = long[i]!;
    for (let j = 0; j < short.length; j++) result[i + j]! += value * short[j]!;
  }
  return result;
}

function throughTransform(a: Float64Array, b: Float64Array): Float64Array {
  const length = a.length + b.length - 1;
  const size = smoothLength(length);
  const asComplex = (values: Float64Array) => {
    const pairs = new Float64Array(2 * size);
    values.forEach((value, i) => (pairs[2 * i] = value));
    return pairs;
  };
  const pairs = circularConvolution(asComplex(a), asComplex(b));
  const normOf = (values: Float64Array) => Math.sqrt(values.reduce((total, value) => total + value * value, 0));
  const allAre = (test: (value: number) => boolean) => a.every(test) && b.every(test);
  const isWhole = allAre(Number.isInteger) && normOf(a) * normOf(b) < EXACT_WHOLE_NUMBERS;
  // Rounding must not make a count fractional, or a probability negative.
  const least = allAre((value) => value >= 0) ? 0 : -Infinity;
  return new Float64Array(length).map((_, i) =>
    Math.max(least, isWhole ? Math.round(pairs[2 * i]!) + 0 : pairs[2 * i]!),
  );
}
