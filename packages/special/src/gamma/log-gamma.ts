import { real } from "@ogive/numeric/internal";
import stdlibLogGamma from "@stdlib/math-base-special-gammaln";

// 1 - Euler's constant, then (-1)^k (zeta(k) - 1) / k: Abramowitz and Stegun 6.1.33.
const TAYLOR_AT_TWO = [
  0.42278433509846713, 0.3224670334241132, -0.0673523010531981, 0.020580808427784546, -0.007385551028673986,
  0.0028905103307415234, -0.001192753911703261, 0.0005096695247430425, -0.00022315475845357939, 9.945751278180853e-5,
  -4.492623673813314e-5, 2.050721277567069e-5, -9.439488275268397e-6, 4.374866789907488e-6, -2.039215753801366e-6,
  9.55141213040742e-7, -4.492469198764566e-7, 2.1207184805554665e-7, -1.0043224823968099e-7, 4.7698101693639804e-8,
  -2.2711094608943164e-8, 1.0838659214896955e-8, -5.183475041970047e-9, 2.4836745438024785e-9, -1.1921401405860912e-9,
  5.731367241678862e-10, -2.7595228851242334e-10,
];

/** log gamma(2 + z) for |z| <= 1/2. */
function nearTwo(z: number): number {
  let sum = 0;
  for (let k = TAYLOR_AT_TWO.length - 1; k >= 0; k--) sum = sum * z + TAYLOR_AT_TWO[k]!;
  return sum * z;
}

/** log |gamma(1 + z)|, with all its digits near the zeros at z = 0 and z = 1. */
export function logGamma1p(z: number): number {
  if (z < -0.5 || z > 1.5) return logGamma(1 + z);
  return z < 0.5 ? nearTwo(z) - Math.log1p(z) : nearTwo(z - 1);
}

/**
 * The logarithm of the absolute value of the gamma function; Infinity at 0 and the negative integers.
 *
 * @example
 * special.logGamma(1000); // => 5905.22042320918
 */
export function logGamma(x: number): number {
  // stdlib is off by up to 200 units between 1 and 2, and reduces the other small arguments to that range.
  if (!(Math.abs(real(x, "x")) <= 2.5)) return stdlibLogGamma(real(x, "x"));
  return x < 0.5 ? logGamma1p(x) - Math.log(Math.abs(x)) : logGamma1p(x - 1);
}
