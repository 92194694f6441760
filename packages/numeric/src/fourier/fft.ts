import { checkBoolean, checkOptions, checkSameLength } from "../arguments/checks.ts";
import type { Numbers } from "../arguments/numbers.ts";
import { finiteValues } from "./finite-values.ts";
import { BLOCK, rootsOfUnity, writeRoot } from "./roots-of-unity.ts";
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
  const [data, spare, roots] = [values.slice(), new Float64Array(n), rootsOfUnity(n / 2)];
  const z = transform(data, roots, spare);
  // Fresh memory costs as much as the arithmetic, so the result takes over the arrays that are done with.
  const result = { re: z === spare ? data : spare, im: roots };
  const { re, im } = result;
  re[0] = z[0]! + z[1]!;
  re[n / 2] = z[0]! - z[1]!;
  im[0] = im[n / 2] = 0;
  const last = Math.floor(n / 4);
  const near = rootsOfUnity(n, Math.min(last, BLOCK));
  const far = new Float64Array(2);
  for (let start = 1; start <= last; start += BLOCK) {
    writeRoot(start, n, far, 0);
    untangle(z, result, start, Math.min(last + 1, start + BLOCK), near, far);
  }
  return result;
}

/** The frequencies k and n/2 - k, and their mirror images, for k from `start` up to `end`. Its root is `far` times one of `near`. */
function untangle(
  z: Float64Array,
  { re, im }: FourierTransform,
  start: number,
  end: number,
  near: Float64Array,
  far: Float64Array,
): void {
  const n = z.length;
  const half = n >> 1;
  for (let k = start, i = 0; k < end; k++, i += 2) {
    const a = 2 * k;
    const b = n - a;
    const rootRe = far[0]! * near[i]! - far[1]! * near[i + 1]!;
    const rootIm = far[0]! * near[i + 1]! + far[1]! * near[i]!;
    const evenRe = (z[a]! + z[b]!) / 2;
    const evenIm = (z[a + 1]! - z[b + 1]!) / 2;
    const oddRe = (z[a + 1]! + z[b + 1]!) / 2;
    const oddIm = (z[b]! - z[a]!) / 2;
    const turnedRe = oddRe * rootRe - oddIm * rootIm;
    const turnedIm = oddRe * rootIm + oddIm * rootRe;
    re[k] = re[n - k] = evenRe + turnedRe;
    re[half - k] = re[half + k] = evenRe - turnedRe;
    im[k] = evenIm + turnedIm;
    im[n - k] = 0 - (evenIm + turnedIm);
    im[half - k] = turnedIm - evenIm + 0;
    im[half + k] = evenIm - turnedIm;
  }
}
