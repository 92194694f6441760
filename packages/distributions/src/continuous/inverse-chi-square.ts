import { defineFamily, type Family } from "../family.ts";
import { POSITIVES } from "../fitting/usable-data.ts";
import { positive } from "../parameters.ts";
import { estimateInverseGamma, inverseGammaLaw } from "./inverse-gamma.ts";

/** The parameters of {@link inverseChiSquare}. */
export interface InverseChiSquareParams {
  /** The degrees of freedom, above 0. */
  df: number;
  /** The s^2 of Bayesian texts, above 0. Default 1 / df, which gives the plain reciprocal of a chi-square. */
  scale?: number;
}

/**
 * The scaled inverse chi-square distribution: that of `df * scale / X`, where X is chi-square.
 *
 * @example
 * dist.inverseChiSquare({ df: 10, scale: 4 }).mean; // => 5
 */
export const inverseChiSquare: Family<InverseChiSquareParams> = /* @__PURE__ */ defineFamily({
  name: "inverseChiSquare",
  parameters: ["df", "scale"],
  resolve: ({ df, scale }: InverseChiSquareParams) => ({
    df: positive(df, "df"),
    scale: positive(scale, "scale", 1 / df),
  }),
  law: ({ df, scale }) => inverseGammaLaw(df / 2, (df / 2) * scale),
  data: POSITIVES,
  estimate(x) {
    const { shape, scale } = estimateInverseGamma(x);
    return { df: 2 * shape, scale: scale / shape };
  },
});
