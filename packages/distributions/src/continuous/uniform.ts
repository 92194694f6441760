import { checkNumber } from "@ogive/numeric/internal";
import { defineFamily, type Family } from "../family.ts";
import { REALS, requireSpread } from "../fitting/usable-data.ts";
import { polar } from "../law/complex.ts";
import type { Law } from "../law/law.ts";
import { finite } from "../parameters.ts";

/** The parameters of {@link uniform}. */
export interface UniformParams {
  /** Default 0. */
  min?: number;
  /** Above `min`. Default 1. */
  max?: number;
}

function law({ min, max }: Required<UniformParams>): Law {
  const width = max - min;
  const centre = min + width / 2;
  const tail = (x: number, upper: boolean): number => (upper ? max - x : x - min) / width;
  return {
    lower: min,
    upper: max,
    pdf: () => 1 / width,
    logPdf: () => 0 - Math.log(width),
    tail,
    logTail: (x, upper) => (tail(x, upper) < 0.5 ? Math.log(tail(x, upper)) : Math.log1p(-tail(x, !upper))),
    invert: (p, upper) => (upper ? max - p * width : min + p * width),
    draw: (random) => min + width * random.uniform(),
    mode: () => centre,
    moments: () => ({ mean: centre, variance: (width * width) / 12, skewness: 0, kurtosis: -1.2 }),
    entropy: () => Math.log(width),
    mgf: (t) => Math.exp(t * (t > 0 ? max : min)) * (-Math.expm1(-Math.abs(t * width)) / Math.abs(t * width)),
    cf: (t) => polar(Math.sin((t * width) / 2) / ((t * width) / 2), t * centre),
  };
}

/**
 * The uniform distribution on an interval. Its samples are those of R's `runif` for the same seed.
 *
 * @example
 * dist.uniform({ min: 2, max: 6 }).cdf(3); // => 0.25
 */
export const uniform: Family<UniformParams> = /* @__PURE__ */ defineFamily({
  name: "uniform",
  parameters: ["min", "max"],
  resolve(given: UniformParams) {
    const min = finite(given.min, "min", 0);
    const max = checkNumber(finite(given.max, "max", 1), "max", { above: min });
    finite(max - min, "max - min");
    return { min, max };
  },
  law,
  data: REALS,
  estimate(x) {
    requireSpread(x);
    return { min: x.reduce((a, b) => Math.min(a, b)), max: x.reduce((a, b) => Math.max(a, b)) };
  },
});
