import { defineFamily, type Family } from "../family.ts";
import { average, inverseDigamma } from "../fitting/solve-score.ts";
import { POSITIVES } from "../fitting/usable-data.ts";
import { noncentralChiSquareLaw } from "../noncentral/chi-square.ts";
import { noncentrality, positive } from "../parameters.ts";
import { gammaLaw } from "./gamma.ts";

/** The parameters of {@link chiSquare}. */
export interface ChiSquareParams {
  /** The degrees of freedom, above 0 and not necessarily whole. */
  df: number;
  /** The noncentrality, from 0 up: the sum of the squared means of the normals. Default 0. */
  ncp?: number;
}

/**
 * The distribution of a sum of `df` squared normals of variance 1, whose means are 0 unless `ncp` is given.
 *
 * @example
 * dist.chiSquare({ df: 1 }).isf(0.05); // => 3.841459
 * dist.chiSquare({ df: 1, ncp: 8 }).sf(3.841459); // => 0.80743
 */
export const chiSquare: Family<ChiSquareParams, ChiSquareParams> = /* @__PURE__ */ defineFamily({
  name: "chiSquare",
  parameters: ["df", "ncp"],
  resolve: ({ df, ncp }: ChiSquareParams) => ({ df: positive(df, "df"), ...noncentrality(ncp) }),
  law: ({ df, ncp }) => (ncp ? noncentralChiSquareLaw(df, ncp, 1) : gammaLaw(df / 2, 1, 2)),
  data: POSITIVES,
  estimate: (x): ChiSquareParams => ({ df: 2 * inverseDigamma(average(x, Math.log) - Math.LN2) }),
  estimated: () => 1,
});
