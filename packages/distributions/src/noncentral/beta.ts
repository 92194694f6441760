import { plainValue, poissonDensity, rescaled } from "@ogive/special/internal";
import { densityAtZero, smallerOf } from "../law/from-scaled.ts";
import type { Law, Moments } from "../law/law.ts";
import { searchedLaw } from "../law/searched.ts";
import { momentsAbout } from "../numerical/summaries.ts";
import { drawCount } from "../sampling/noncentral.ts";
import { drawGammaRatio } from "../sampling/gamma.ts";
import { betaMixture } from "./beta-mixture.ts";
import { strideAt } from "./poisson-mixture.ts";
import { centralMoments } from "../law/product-moments.ts";

type MomentsOfShapes = (a: number, b: number) => Moments;

function moments(a: number, b: number, mean: number, central: MomentsOfShapes): Moments {
  const stride = strideAt(mean, 1);
  const reach = 12 * Math.sqrt(mean) + 30;
  const sums = [0, 0, 0, 0, 0];
  for (let count = Math.max(0, Math.floor((mean - reach) / stride) * stride); count < mean + reach; count += stride) {
    const weight = stride * plainValue(poissonDensity(count, mean));
    const [, , second, third, fourth] = centralMoments(central(a + count, b));
    const shift = (b / (a + b + mean)) * ((count - mean) / (a + b + count));
    sums[1]! += weight * shift;
    sums[2]! += weight * (second + shift ** 2);
    sums[3]! += weight * (third + 3 * shift * second + shift ** 3);
    sums[4]! += weight * (fourth + 4 * shift * third + 6 * shift ** 2 * second + shift ** 4);
  }
  return momentsAbout((a + mean) / (a + b + mean), 1, (order) => sums[order]!);
}

/** The share that a noncentral chi-square variable has of its sum with a central one. */
export function noncentralBetaLaw(a: number, b: number, ncp: number, central: MomentsOfShapes): Law {
  const mean = ncp / 2;
  const mixture = betaMixture(a, b, mean, 1);
  return searchedLaw(
    {
      lower: 0,
      upper: 1,
      density(x) {
        if (x === 0) return { ...densityAtZero(a, b), exponent: a === 1 ? -mean : 0 };
        return x === 1 ? densityAtZero(b, a + mean) : rescaled(mixture.kernel(x, 1 - x), 1, x * (1 - x));
      },
      smallerTail: (x) => smallerOf((upper) => mixture.tail(x, 1 - x, upper), mixture.isHigh(x, 1 - x)),
      draw: (random) => 1 / (1 + drawGammaRatio(b, a + drawCount(mean, random), random)),
      moments: () => moments(a, b, mean, central),
    },
    (a + mean) / (a + b + mean),
  );
}
