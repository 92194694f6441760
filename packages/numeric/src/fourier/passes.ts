// Passes of Stockham's self-sorting transform (Van Loan 1992, section 1.7). Each splits `stride` interleaved transforms
// into `radix` times as many, from `x` into `y`. Complex numbers are pairs of doubles, and `stride` counts doubles.

export function passOfTwo(x: Float64Array, y: Float64Array, roots: Float64Array, stride: number): void {
  const part = x.length >> 1;
  for (let j = 0; j < part; j += stride) {
    const wr = roots[j]!;
    const wi = roots[j + 1]!;
    for (let i = j, o = 2 * j; i < j + stride; i += 2, o += 2) {
      const re = x[i]! - x[i + part]!;
      const im = x[i + 1]! - x[i + part + 1]!;
      y[o] = x[i]! + x[i + part]!;
      y[o + 1] = x[i + 1]! + x[i + part + 1]!;
      y[o + stride] = re * wr - im * wi;
      y[o + stride + 1] = re * wi + im * wr;
    }
  }
}

function rotateInto(y: Float64Array, at: number, re: number, im: number, roots: Float64Array, root: number): void {
  y[at] = re * roots[root]! - im * roots[root + 1]!;
  y[at + 1] = re * roots[root + 1]! + im * roots[root]!;
}

export function passOfFour(x: Float64Array, y: Float64Array, roots: Float64Array, stride: number): void {
  const part = x.length >> 2;
  for (let j = 0; j < part; j += stride) {
    for (let a = j, o = 4 * j; a < j + stride; a += 2, o += 2) {
      const b = a + part;
      const c = b + part;
      const d = c + part;
      const evenRe = x[a]! + x[c]!;
      const evenIm = x[a + 1]! + x[c + 1]!;
      const oddRe = x[b]! + x[d]!;
      const oddIm = x[b + 1]! + x[d + 1]!;
      const acRe = x[a]! - x[c]!;
      const acIm = x[a + 1]! - x[c + 1]!;
      const bdRe = x[b]! - x[d]!;
      const bdIm = x[b + 1]! - x[d + 1]!;
      y[o] = evenRe + oddRe;
      y[o + 1] = evenIm + oddIm;
      rotateInto(y, o + stride, acRe + bdIm, acIm - bdRe, roots, j);
      rotateInto(y, o + 2 * stride, evenRe - oddRe, evenIm - oddIm, roots, 2 * j);
      rotateInto(y, o + 3 * stride, acRe - bdIm, acIm + bdRe, roots, 3 * j);
    }
  }
}

export function passOfFive(x: Float64Array, y: Float64Array, roots: Float64Array, stride: number): void {
  const part = (x.length / 5) | 0;
  const [cos1, sin1, cos2, sin2] = [roots[part]!, roots[part + 1]!, roots[2 * part]!, roots[2 * part + 1]!];
  for (let j = 0; j < part; j += stride) {
    for (let a = j, o = 5 * j; a < j + stride; a += 2, o += 2) {
      const b = a + part;
      const c = b + part;
      const d = c + part;
      const e = d + part;
      const outerRe = x[b]! + x[e]!;
      const outerIm = x[b + 1]! + x[e + 1]!;
      const innerRe = x[c]! + x[d]!;
      const innerIm = x[c + 1]! + x[d + 1]!;
      const beRe = x[b]! - x[e]!;
      const beIm = x[b + 1]! - x[e + 1]!;
      const cdRe = x[c]! - x[d]!;
      const cdIm = x[c + 1]! - x[d + 1]!;
      const re1 = x[a]! + cos1 * outerRe + cos2 * innerRe;
      const im1 = x[a + 1]! + cos1 * outerIm + cos2 * innerIm;
      const re2 = x[a]! + cos2 * outerRe + cos1 * innerRe;
      const im2 = x[a + 1]! + cos2 * outerIm + cos1 * innerIm;
      const turnRe1 = sin1 * beIm + sin2 * cdIm;
      const turnIm1 = sin1 * beRe + sin2 * cdRe;
      const turnRe2 = sin2 * beIm - sin1 * cdIm;
      const turnIm2 = sin2 * beRe - sin1 * cdRe;
      y[o] = x[a]! + outerRe + innerRe;
      y[o + 1] = x[a + 1]! + outerIm + innerIm;
      rotateInto(y, o + stride, re1 - turnRe1, im1 + turnIm1, roots, j);
      rotateInto(y, o + 2 * stride, re2 - turnRe2, im2 + turnIm2, roots, 2 * j);
      rotateInto(y, o + 3 * stride, re2 + turnRe2, im2 - turnIm2, roots, 3 * j);
      rotateInto(y, o + 4 * stride, re1 + turnRe1, im1 - turnIm1, roots, 4 * j);
    }
  }
}

/** For any odd radix. Outputs k and `radix` - k share their sums. */
export function passOfOdd(x: Float64Array, y: Float64Array, roots: Float64Array, stride: number, radix: number): void {
  const part = (x.length / radix) | 0;
  const whole = x.length;
  for (let j = 0; j < part; j += stride) {
    for (let a = j, o = radix * j; a < j + stride; a += 2, o += 2) {
      for (let k = 0; 2 * k < radix; k++) {
        let re = x[a]!;
        let im = x[a + 1]!;
        let turnRe = 0;
        let turnIm = 0;
        for (let low = a + part, high = a + whole - part, root = 0; low < high; low += part, high -= part) {
          root += k * part;
          if (root >= whole) root -= whole;
          re += roots[root]! * (x[low]! + x[high]!);
          im += roots[root]! * (x[low + 1]! + x[high + 1]!);
          turnRe += roots[root + 1]! * (x[low + 1]! - x[high + 1]!);
          turnIm += roots[root + 1]! * (x[low]! - x[high]!);
        }
        rotateInto(y, o + k * stride, re - turnRe, im + turnIm, roots, k * j);
        if (k > 0) rotateInto(y, o + (radix - k) * stride, re + turnRe, im - turnIm, roots, (radix - k) * j);
      }
    }
  }
}
