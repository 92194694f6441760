import { checkBoolean, checkOptions, checkSameLength } from "../arguments/checks.ts";
import type { Numbers } from "../arguments/numbers.ts";
import { finiteValues } from "./finite-values.ts";
import { rootsOfUnity } from "./roots-of-unity.ts";
import { transform } from "./transform.ts";

/** Options of {@link fft}. */
export interface FftOptions {
  /** Whether the exponent is positive. As in R, the result is not divided by the length. Default false. */
  inverse?: boolean;
}

/** The real and imaginary parts of a Fourier transform. */
export interface FourierTransform {
  re: Float64Array;
  im: Float64Array;
}

/**
 * The discrete Fourier transform of real numbers, or of complex ones given as `{ re, im }`. Any length takes time in
 * proportion to n log n. It is unscaled, as in R, so the inverse of a transform is n times the input.
 *
 * @example
 * fft([1, 2, 3, 4]); // => { re: [10, -2, -2, -2], im: [0, 2, 0, -2] }
 * fft(fft([1, 2, 3, 4]), { inverse: true }).re; // => [4, 8, 12, 16]
 */
export function fft(x: Numbers | { re: Numbers; im: Numbers }, options: FftOptions = {}): FourierTransform {
  checkOptions(options, ["inverse"], "fft");
  const inverse = checkBoolean(options.inverse ?? false, "inverse");
  const isComplex = typeof x === "object" && x !== null && "re" in x;
  const re = isComplex ? finiteValues(x.re, "x.re") : finiteValues(x, "x");
  const im = isComplex ? finiteValues(x.im, "x.im") : undefined;
  if (im) checkSameLength(re.length, im.length, "x.re", "x.im");
  if (re.length === 0) return { re: new Float64Array(0), im: new Float64Array(0) };

  const result = im || re.length % 2 === 1 ? complexTransform(re, im) : realTransform(re);
  // The inverse is the same transform at the negated frequencies.
  if (inverse) for (const part of [result.re, result.im]) part.subarray(1).reverse();
  return result;
}

function complexTransform(real: Float64Array, imaginary: Float64Array | undefined): FourierTransform {
  const n = real.length;
  const data = new Float64Array(2 * n);
  for (let k = 0; k < n; k++) data[2 * k] = real[k]!;
  if (imaginary) for (let k = 0; k < n; k++) data[2 * k + 1] = imaginary[k]!;
  const pairs = transform(data);
  const [re, im] = [new Float64Array(n), new Float64Array(n)];
  for (let k = 0; k < n; k++) {
    re[k] = pairs[2 * k]! + 0;
    im[k] = pairs[2 * k + 1]! + 0;
  }
  if (!imaginary) im[0] = 0;
  return { re, im };
}

/** Reads an even count of real numbers as half as many complex ones, and untangles the result (Cooley, Lewis and Welch 1970). */
function realTransform(values: Float64Array): FourierTransform {
  const n = values.length;
  const half = n / 2;
  const z = transform(values.slice());
  const roots = rootsOfUnity(n, half);
  const [re, im] = [new Float64Array(n), new Float64Array(n)];
  re[0] = z[0]! + z[1]!;
  re[half] = z[0]! - z[1]!;
  for (let k = 1; k < half; k++) {
    const a = 2 * k;
    const b = n - a;
    const oddRe = z[a + 1]! + z[b + 1]!;
    const oddIm = z[b]! - z[a]!;
    re[k] = re[n - k] = (z[a]! + z[b]! + (oddRe * roots[a]! - oddIm * roots[a + 1]!)) / 2;
    im[k] = (z[a + 1]! - z[b + 1]! + (oddRe * roots[a + 1]! + oddIm * roots[a]!)) / 2;
    im[n - k] = 0 - im[k]!;
  }
  return { re, im };
}
