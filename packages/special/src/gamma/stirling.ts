import { log1pmx } from "@ogive/numeric";
import { gamma } from "./gamma.ts";

/** From here up, the series below is exact to rounding. */
const STIRLING_START = 10;
// B(2k) / (2k (2k - 1)), with B the Bernoulli numbers.
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400];
const SQRT_2PI = 2.5066282746310007;

/** a! e^a / a^a for a >= 0: the factorial without its fast growth. It is 1 at 0, and nears sqrt(2 pi a). */
export function scaledFactorial(a: number): number {
  if (a < 1e-20) return 1;
  if (a < STIRLING_START) return (a * gamma(a) * Math.exp(a)) / a ** a;
  const step = 1 / (a * a);
  let sum = 0;
  for (let k = STIRLING.length - 1; k >= 0; k--) sum = sum * step + STIRLING[k]!;
  return SQRT_2PI * Math.sqrt(a) * Math.exp(sum / a);
}

/** log(gamma(b + a) / (gamma(b) (b + 1)^a)), with a small relative error however small a is. */
export function logGammaGrowth(b: number, a: number): number {
  // gamma(z + 1) = z gamma(z) raises b into the range of Stirling's series.
  const first = b < STIRLING_START ? Math.log1p(a / b) : 0;
  let z = b < STIRLING_START ? b + 1 : b;
  let productLessOne = 0;
  for (; z < STIRLING_START; z++) productLessOne += (a / z) * (1 + productLessOne);

  // The series at z + a less that at z, term by term, with the factor a taken out of each difference.
  const u = 1 / (z + a);
  const v = 1 / z;
  let difference = -a * u * v;
  let carried = difference * (u + v) * v;
  let series = 0;
  for (const coefficient of STIRLING) {
    series += coefficient * difference;
    difference = u * u * difference + carried;
    carried *= v * v;
  }
  const leading = z * log1pmx(a / z) + (a - 0.5) * Math.log1p(a / z);
  return leading + series + (a * Math.log(z / (b + 1)) - Math.log1p(productLessOne)) - first;
}

/** log(a) - digamma(a) for a > 0, without the cancellation of the two for large a. */
export function logLessDigamma(a: number): number {
  let sum = 0;
  let z = a;
  for (; z < STIRLING_START; z++) sum += z < 1 ? 1 / z - Math.log1p(1 / z) : -log1pmx(1 / z);
  const step = 1 / (z * z);
  let series = 0;
  for (let k = STIRLING.length - 1; k >= 0; k--) series = series * step + (2 * k + 1) * STIRLING[k]!;
  return sum + 0.5 / z + series * step;
}
