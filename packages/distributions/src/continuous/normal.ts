import { normalQuantile } from "@ogive/numeric";
import { meanOf, varianceOf } from "@ogive/numeric/internal";
import { normalDensity, normalLogSf, normalSf, plainValue } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { REALS, requireSpread } from "../fitting/usable-data.ts";
import { type StandardShape, symmetricLaw } from "../law/symmetric.ts";
import { finite, positive } from "../parameters.ts";

/** The parameters of {@link normal}. */
export interface NormalParams {
  /** Default 0. */
  mean?: number;
  /** The standard deviation, above 0. Default 1. */
  sd?: number;
}

const LOG_SQRT_2PI = 0.9189385332046728;

export const STANDARD_NORMAL: StandardShape = {
  pdf: (z) => plainValue(normalDensity(z)),
  logPdf: (z) => -0.5 * z * z - LOG_SQRT_2PI,
  sf: normalSf,
  logSf: normalLogSf,
  isf: (p) => -normalQuantile(p),
  draw: (random) => random.normal(),
  variance: 1,
  kurtosis: 0,
  entropy: () => LOG_SQRT_2PI + 0.5,
  logMgf: (t) => 0.5 * t * t,
  cf: (t) => Math.exp(-0.5 * t * t),
};

export function estimateNormal(x: Float64Array): Required<NormalParams> {
  return { mean: meanOf(x), sd: Math.sqrt(varianceOf(x, 0)) };
}

/**
 * The normal distribution. Its samples are those of R's `rnorm` for the same seed.
 *
 * @example
 * dist.normal({ mean: 100, sd: 15 }).sf(130); // => 0.02275013
 */
export const normal: Family<NormalParams> = /* @__PURE__ */ defineFamily({
  name: "normal",
  parameters: ["mean", "sd"],
  resolve: ({ mean, sd }: NormalParams) => ({ mean: finite(mean, "mean", 0), sd: positive(sd, "sd", 1) }),
  law: ({ mean, sd }) => symmetricLaw(STANDARD_NORMAL, mean, sd),
  data: REALS,
  estimate(x) {
    requireSpread(x);
    return estimateNormal(x);
  },
});
