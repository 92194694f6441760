import { f } from "@ogive/distributions";
import { sumBy } from "../hypothesis/group-moments.ts";

/** Pillai's trace, Wilks's lambda, the Hotelling-Lawley trace, or Roy's largest root. */
export type RootTest = "pillai" | "wilks" | "hotelling" | "roy";

export interface RootTestFigures {
  value: number;
  statistic: number;
  numeratorDf: number;
  denominatorDf: number;
  pValue: number;
}

type Approximation = [value: number, ratio: number, numeratorDf: number, denominatorDf: number];

/** The statistic, and the ratio of sums of squares that it stands for (Rencher 2002, section 6.1). */
function approximate(test: RootTest, roots: readonly number[], p: number, q: number, errorDf: number): Approximation {
  const [s, most] = [Math.min(p, q), Math.max(p, q)];
  switch (test) {
    case "pillai": {
      const trace = sumBy(roots, (root) => 1 / (1 + 1 / root));
      return [trace, trace / sumBy(roots, (root) => 1 / (1 + root)), p * q, s * (errorDf - p + s)];
    }
    case "wilks": {
      const logInverse = sumBy(roots, Math.log1p);
      const t = p * p + q * q > 5 ? Math.sqrt((p * p * q * q - 4) / (p * p + q * q - 5)) : 1;
      const denominatorDf = (errorDf - (p - q + 1) / 2) * t - (p * q - 2) / 2;
      return [Math.exp(-logInverse), Math.expm1(logInverse / t), p * q, denominatorDf];
    }
    case "hotelling": {
      const trace = sumBy(roots, Number);
      return [trace, trace / s, p * q, s * (errorDf - p - 1) + 2];
    }
    case "roy":
      return [roots[0]!, roots[0]!, most, errorDf - most + q];
  }
}

/**
 * The F test of a hypothesis with `df` degrees of freedom about several responses. `roots` are the eigenvalues of
 * H E^-1 that can be above 0, from the largest: as many as the lesser of `responses` and `df`.
 */
export function rootTest(
  test: RootTest,
  roots: readonly number[],
  { responses, df, errorDf }: { responses: number; df: number; errorDf: number },
): RootTestFigures {
  const [value, ratio, numeratorDf, denominatorDf] = approximate(test, roots, responses, df, errorDf);
  const statistic = denominatorDf > 0 ? (ratio * denominatorDf) / numeratorDf : NaN;
  const pValue = denominatorDf > 0 ? f({ df1: numeratorDf, df2: denominatorDf }).sf(statistic) : NaN;
  return { value, statistic, numeratorDf, denominatorDf, pValue };
}
