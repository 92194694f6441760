import { logPdfAt, quantileAt } from "../law/evaluate.ts";
import type { Law, Moments } from "../law/law.ts";
import { expectation } from "./expectation.ts";

/** The moments, from the expectations of the first four powers of (X - centre) / unit. */
export function momentsAbout(centre: number, unit: number, power: (order: number) => number): Moments {
  const [m1, m2, m3, m4] = [power(1), power(2), power(3), power(4)];
  const variance = m2 - m1 * m1;
  return {
    mean: centre + unit * m1,
    variance: variance * unit * unit,
    skewness: (m3 - m1 * (3 * m2 - 2 * m1 * m1)) / variance / Math.sqrt(variance),
    kurtosis: (m4 - m1 * (4 * m3 - m1 * (6 * m2 - 3 * m1 * m1))) / variance / variance - 3,
  };
}

/** The same law, remembering its quantiles: the integrals for the four moments ask for much the same ones. */
function remembering(law: Law): Law {
  const known = new Map<number, number>();
  function invert(p: number, upper: boolean): number {
    const key = upper ? -p : p;
    if (!known.has(key)) known.set(key, law.invert(p, upper));
    return known.get(key)!;
  }
  return { ...law, invert };
}

/** The moments below `divergentOrder`. The median is within one sd of the mean, so little cancels. */
export function numericalMoments(original: Law, divergentOrder: number): Moments {
  const law = remembering(original);
  const median = quantileAt(law, 0.5, false);
  const spread = quantileAt(law, 0.25, true) - quantileAt(law, 0.25, false);
  const unit = spread > 0 && spread < Infinity ? 2 ** Math.round(Math.log2(spread)) : 1;
  const power = (order: number): number =>
    expectation(law, (x, weight) => {
      const deviation = (x - median) / unit;
      return weight * deviation * deviation ** (order - 1);
    });
  return momentsAbout(median, unit, (order) => (order < divergentOrder ? power(order) : NaN));
}

export function numericalEntropy(law: Law): number {
  return expectation(law, (x, weight) => {
    const logDensity = logPdfAt(law, x);
    // A quantile that has rounded to an end of the support may find no finite density there.
    return Number.isFinite(logDensity) || weight > 1e-7 ? 0 - weight * logDensity : 0;
  });
}

export function numericalMgf(law: Law, t: number): number {
  return expectation(law, (x, weight) => Math.exp(t * x + Math.log(weight)));
}
