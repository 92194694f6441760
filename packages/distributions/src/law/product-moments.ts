import type { Moments } from "./law.ts";

type FivePowers = [number, number, number, number, number];

/** The central moments of orders 0 to 4. */
export function centralMoments({ variance, skewness, kurtosis }: Moments): FivePowers {
  return [1, 0, variance, skewness * variance ** 1.5, (kurtosis + 3) * variance ** 2];
}

/** The moments of XY for independent X and Y, whose deviation is (X - EX) Y + EX (Y - EY). */
export function productMoments(x: Moments, y: Moments): Moments {
  const [, , x2, x3, x4] = centralMoments(x);
  const [, , y2, y3, y4] = centralMoments(y);
  const [a, b] = [x.mean, y.mean];
  const variance = x2 * (y2 + b * b) + a * a * y2;
  const third = x3 * (y3 + 3 * b * y2 + b ** 3) + 3 * a * x2 * (y3 + 2 * b * y2) + a ** 3 * y3;
  const fourth =
    x4 * (y4 + 4 * b * y3 + 6 * b * b * y2 + b ** 4) +
    4 * a * x3 * (y4 + 3 * b * y3 + 3 * b * b * y2) +
    6 * a * a * x2 * (y4 + 2 * b * y3 + b * b * y2) +
    a ** 4 * y4;
  return { mean: a * b, variance, skewness: third / variance ** 1.5, kurtosis: fourth / variance ** 2 - 3 };
}
