import type { Complex } from "@ogive/aops";

export function minus(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** Within a factor of 1.5 of the modulus, and much cheaper. */
export function roughSize({ re, im }: Complex): number {
  return Math.abs(re) + Math.abs(im);
}

export function over(a: Complex, b: Complex): Complex {
  const size = roughSize(b);
  const [re, im] = [b.re / size, b.im / size];
  const denominator = b.re * re + b.im * im;
  return { re: (a.re * re + a.im * im) / denominator, im: (a.im * re - a.re * im) / denominator };
}
