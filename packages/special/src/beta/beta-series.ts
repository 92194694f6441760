import type { SlopedTail } from "../tail/tail.ts";

// DiDonato and Morris (1992), "Significant digit computation of the incomplete beta function ratios".

const TOLERANCE = 2 ** -55;
/** Several times what the slowest point of either method's region needs. */
const MAX_TERMS = 500;

/**
 * The lower tail over x^a y^b / B(a, b), where `gap` = a - (a + b) x is above -1. Their continued
 * fraction, summed as a series so that rounding does not build up.
 */
export function lowerFraction(a: number, b: number, x: number, y: number, gap: number): number {
  const first = (a / (a + 1)) * (gap + 1);
  let denominator = first;
  let inverseWidth = 1 / (a + 1);
  let sum = 0;
  for (let n = 1, ratio = 0, term = 1; n < MAX_TERMS && Math.abs(term) > TOLERANCE; n++) {
    const shared = (b - n) * x * inverseWidth * n;
    const numerator = (a + (n - 1)) * inverseWidth * ((a + b + (n - 1)) * x) * shared;
    inverseWidth = 1 / (a + 2 * n + 1);
    const next = n + shared + (a + n) * inverseWidth * (gap + 1 + n * (1 + y));
    const part = (numerator / denominator) * (1 + ratio);
    ratio = -part / (next + part);
    denominator = next;
    term *= ratio;
    sum += term;
  }
  return (1 + sum) / first;
}

/**
 * The upper tail from the power series in x, where a < 1 puts the lower tail near 1; undefined where
 * the lower tail is the smaller. `logLeading` is log(1 / (a B(a, b) (b + 1)^a)), and `upper` is the
 * side to report, for a caller that has exchanged the shapes.
 */
export function smallShapeUpperTail(
  a: number,
  b: number,
  x: number,
  logLeading: number,
  upper: boolean,
): SlopedTail | undefined {
  const logFirst = a * (x < 1e-300 ? Math.log(x) + Math.log1p(b) : Math.log(x * (b + 1))) + logLeading;
  if (logFirst < -0.6) return undefined;
  let sum = 0;
  for (let n = 1, term = 1; n < MAX_TERMS && Math.abs(term) > TOLERANCE; n++) {
    term *= ((n - b) * x) / n;
    sum += term / (a + n);
  }
  const firstLessOne = Math.expm1(logFirst);
  const scale = a * (1 + firstLessOne);
  const factor = -firstLessOne - scale * sum;
  return { upper, factor, exponent: 0, slope: (scale * Math.exp(b * Math.log1p(-x))) / factor };
}
