import { defineFamily, type Family } from "../family.ts";
import { average, inverseDigamma } from "../fitting/solve-score.ts";
import { POSITIVES } from "../fitting/usable-data.ts";
import { positive } from "../parameters.ts";
import { gammaLaw } from "./gamma.ts";

/** The parameter of {@link chiSquare}. */
export interface ChiSquareParams {
  /** The degrees of freedom, above 0 and not necessarily whole. */
  df: number;
}

/**
 * The distribution of a sum of `df` squared standard normals.
 *
 * @example
 * dist.chiSquare({ df: 1 }).isf(0.05); // => 3.841459
 */
export const chiSquare: Family<ChiSquareParams> = /* @__PURE__ */ defineFamily({
  name: "chiSquare",
  parameters: ["df"],
  resolve: ({ df }: ChiSquareParams) => ({ df: positive(df, "df") }),
  law: ({ df }) => gammaLaw(df / 2, 1, 2),
  data: POSITIVES,
  estimate: (x) => ({ df: 2 * inverseDigamma(average(x, Math.log) - Math.LN2) }),
});
