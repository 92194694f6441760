import { passOfFive, passOfFour, passOfOdd, passOfTwo } from "./passes.ts";
import { rootsOfUnity, writeRoot } from "./roots-of-unity.ts";

/** Above this prime factor, a convolution is quicker than a pass. */
const LARGEST_RADIX = 150;

/** The least length, from `n` up, with no prime factor above 5. */
export function smoothLength(n: number): number {
  let best = Infinity;
  for (let fives = 1; fives < 5 * n; fives *= 5) {
    for (let odd = fives; odd < best; odd *= 3) {
      let length = odd;
      while (length < n) length *= 2;
      best = Math.min(best, length);
    }
  }
  return best;
}

function radicesOf(n: number): number[] | undefined {
  const radices: number[] = [];
  let rest = n;
  for (; rest % 4 === 0; rest /= 4) radices.push(4);
  for (let radix = 2; radix <= LARGEST_RADIX && rest > 1; radix++) {
    for (; rest % radix === 0; rest /= radix) radices.push(radix);
  }
  return rest === 1 ? radices : undefined;
}

/** The forward transform of one or more interleaved complex numbers. It overwrites `data` and `spare`, and may return either. */
export function transform(data: Float64Array, knownRoots?: Float64Array, spare?: Float64Array): Float64Array {
  const n = data.length / 2;
  const radices = radicesOf(n);
  if (!radices) return chirpTransform(data);
  const roots = knownRoots ?? rootsOfUnity(n);
  let [from, to]: [Float64Array, Float64Array] = [data, spare ?? new Float64Array(data.length)];
  let stride = 2;
  for (const radix of radices) {
    const pass = radix === 4 ? passOfFour : radix === 2 ? passOfTwo : radix === 5 ? passOfFive : passOfOdd;
    pass(from, to, roots, stride, radix);
    [from, to] = [to, from];
    stride *= radix;
  }
  return from;
}

/** Overwrites `a` with its products with `b`, conjugated if `sign` is -1. */
function multiplyInto(a: Float64Array, b: Float64Array, sign: 1 | -1): Float64Array {
  for (let i = 0; i < b.length; i += 2) {
    const re = a[i]!;
    a[i] = re * b[i]! - a[i + 1]! * b[i + 1]!;
    a[i + 1] = sign * (re * b[i + 1]! + a[i + 1]! * b[i]!);
  }
  return a;
}

/** The circular convolution of two lists of complex numbers of one smooth length, both of which it overwrites. */
export function circularConvolution(a: Float64Array, b: Float64Array): Float64Array {
  const n = a.length / 2;
  const roots = rootsOfUnity(n);
  const result = transform(multiplyInto(transform(a, roots), transform(b, roots), -1), roots);
  for (let i = 0; i < result.length; i += 2) {
    result[i]! /= n;
    result[i + 1]! /= -n;
  }
  return result;
}

/** A transform of any length, as a convolution with a chirp (Bluestein 1970). */
function chirpTransform(data: Float64Array): Float64Array {
  const n = data.length / 2;
  const size = 2 * smoothLength(2 * n - 1);
  const chirp = new Float64Array(2 * n);
  const kernel = new Float64Array(size);
  // The squares are kept modulo 2n, where they are exact.
  for (let k = 0, square = 0; k < n; square = (square + 2 * k++ + 1) % (2 * n)) {
    writeRoot(square, 2 * n, chirp, 2 * k);
    const mirror = (size - 2 * k) % size;
    kernel[2 * k] = kernel[mirror] = chirp[2 * k]!;
    kernel[2 * k + 1] = kernel[mirror + 1] = -chirp[2 * k + 1]!;
  }
  const padded = new Float64Array(size);
  padded.set(multiplyInto(data, chirp, 1));
  return multiplyInto(chirp, circularConvolution(padded, kernel).subarray(0, 2 * n), 1);
}
