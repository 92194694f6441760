import { digamma } from "@ogive/special";
import { GammaIntegral, rescaled } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { POSITIVES, requireSpread } from "../fitting/usable-data.ts";
import { fromScaled, mirrored, type ScaledLaw } from "../law/from-scaled.ts";
import { type Law, powerTail } from "../law/law.ts";
import { POWER_EDGE, withPowerEnd } from "../law/power-end.ts";
import { positive } from "../parameters.ts";
import { drawGamma } from "../sampling/gamma.ts";
import { estimateGamma, gammaEntropy } from "./gamma.ts";

/** The parameters of {@link inverseGamma}. */
export interface InverseGammaParams {
  /** Above 0. */
  shape: number;
  /** The rate of the gamma variable that this is the reciprocal of, above 0. Default 1. */
  scale?: number;
}

export function inverseGammaLaw(shape: number, scale: number): Law {
  const integral = new GammaIntegral(shape);
  const body: ScaledLaw = {
    lower: 0,
    upper: Infinity,
    upperTail: powerTail(shape),
    density: (x) => (x === 0 ? { factor: 0, exponent: 0 } : rescaled(integral.kernel(scale / x), 1, x)),
    smallerTail: (x) => mirrored(integral.tailAt(scale / x)),
    invert: (p, upper) => scale / integral.invert(p, !upper),
    draw: (random) => scale / drawGamma(shape, random),
    mode: () => scale / (shape + 1),
    moments: () => ({
      mean: scale / (shape - 1),
      variance: (scale / (shape - 1)) ** 2 / (shape - 2),
      skewness: (4 * Math.sqrt(shape - 2)) / (shape - 3),
      kurtosis: (30 * shape - 66) / (shape - 3) / (shape - 4),
    }),
    entropy: () => gammaEntropy(shape) - 2 * digamma(shape) + Math.log(scale),
  };
  return fromScaled(withPowerEnd(body, "upper", scale / POWER_EDGE, shape));
}

export function estimateInverseGamma(x: Float64Array): Required<InverseGammaParams> {
  requireSpread(x);
  const { shape, rate } = estimateGamma(x.map((value) => 1 / value));
  return { shape, scale: rate };
}

/**
 * The distribution of `scale / G`, where G is gamma with this shape and rate 1.
 *
 * @example
 * dist.inverseGamma({ shape: 3, scale: 4 }).mean; // => 2
 */
export const inverseGamma: Family<InverseGammaParams> = /* @__PURE__ */ defineFamily({
  name: "inverseGamma",
  parameters: ["shape", "scale"],
  resolve: ({ shape, scale }: InverseGammaParams) => ({
    shape: positive(shape, "shape"),
    scale: positive(scale, "scale", 1),
  }),
  law: ({ shape, scale }) => inverseGammaLaw(shape, scale),
  data: POSITIVES,
  estimate: estimateInverseGamma,
});
