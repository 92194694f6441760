import { log1pmx } from "@ogive/numeric";
import { gamma } from "./gamma.ts";

/** From here up, the series below is exact to rounding. */
const STIRLING_START = 10;
// B(2k) / (2k (2k - 1)), with B the Bernoulli numbers.
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400];
const SQRT_2PI = 2.5066282746310007;
// A Chebyshev fit from 1/2 to 10 in w = (sqrt(a) - 1.5) / (sqrt(a) + 1.5), highest power first.
const MIDDLE_RANGE = [
  -2.786275526521668, 3.0794554723009435, -1.116898133741264, 0.7201610401648189, -1.0085081727838956,
  1.1963647585633004, -1.5747958367878718, 1.7020100714647564, -1.3462617678905373, 1.0059913087906054,
  -1.0899084250377054, 1.4233279495308186, -1.5897662597751494, 1.4430683995388172, -1.189035440528813,
  1.0907021298800963, -1.2080894183145368, 1.3992010723545574, -1.4848530221888256, 1.3809304115997336,
  -1.1134440015325346, 0.7580804696628557, -0.3782676364314527, 2.6006042880775833,
];

/** a! e^a / a^a for a >= 0: the factorial without its fast growth. It is 1 at 0, and nears sqrt(2 pi a). */
export function scaledFactorial(a: number): number {
  if (a < 1e-20) return 1;
  if (a < 0.5) return (a * gamma(a) * Math.exp(a)) / a ** a;
  const root = Math.sqrt(a);
  let sum = 0;
  if (a < STIRLING_START) {
    const w = (root - 1.5) / (root + 1.5);
    for (let k = 0; k < MIDDLE_RANGE.length; k++) sum = sum * w + MIDDLE_RANGE[k]!;
    return root * sum;
  }
  const step = 1 / (a * a);
  for (let k = STIRLING.length - 1; k >= 0; k--) sum = sum * step + STIRLING[k]!;
  return SQRT_2PI * root * Math.exp(sum / a);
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
