import type { Influence } from "../contract/estimation.ts";
import { combineColumns, unscaledVariances } from "../solvers/least-squares/linear-predictor.ts";
import { multiplyInto, sumOfSquares } from "../solvers/least-squares/vectors.ts";
import { keptColumns, type Regression, unscaledCovariance } from "./regression.ts";

export interface WeightedResiduals {
  /** The roots of the last least squares step's weights, with the sign of the link's slope. */
  readonly roots: Float64Array | undefined;
  readonly deviance: Float64Array;
  readonly pearson: Float64Array;
  readonly isDispersionFixed: boolean;
  /** The effective number of coefficients, if a penalty makes it less than their count. */
  readonly df?: number;
}

const FULL_LEVERAGE = 1 - 1e-13;

/**
 * The deletion diagnostics of Belsley, Kuh and Welsch (1980), with the one-step forms of Williams (1987) for a
 * generalised model. In a linear model the two kinds of residual are the same, and the formulas are exact.
 * `absorbed` is what any effects that were taken out of the columns add to each row's leverage.
 */
export function influenceOf(
  { factor, dispersion, n }: Regression,
  columns: readonly Float64Array[],
  { roots, deviance, pearson, isDispersionFixed, df = factor.kept.length }: WeightedResiduals,
  absorbed?: Float64Array,
): Influence {
  const kept = keptColumns(factor, columns);
  const leverage = unscaledVariances(kept, factor.r, deviance.length).map((variance, i) => {
    const hat = variance * (roots?.[i] ?? 1) ** 2 + (absorbed?.[i] ?? 0);
    return hat > FULL_LEVERAGE ? 1 : hat;
  });
  const freedom = leverage.map((hat, i) => (hat === 1 || roots?.[i] === 0 ? NaN : 1 - hat));
  const squares = sumOfSquares(deviance);
  const dispersionWithout = (i: number) =>
    n - df > 1 ? Math.max(0, squares - deviance[i]! ** 2 / freedom[i]!) / (n - df - 1) : NaN;
  const standardize = (residual: number, i: number) => residual / Math.sqrt(dispersion * freedom[i]!);
  return {
    leverage,
    standardized: deviance.map(standardize),
    standardizedPearson: pearson.map(standardize),
    studentized: deviance.map((residual, i) => {
      const drop = residual * residual + (leverage[i]! * pearson[i]! ** 2) / freedom[i]!;
      return Math.sign(residual) * Math.sqrt(drop / (isDispersionFixed ? 1 : dispersionWithout(i)));
    }),
    cooksDistance: pearson.map((residual, i) => ((residual / freedom[i]!) ** 2 * leverage[i]!) / (dispersion * df)),
    df,
    dfbetas() {
      const unscaled = unscaledCovariance(factor);
      const pulls = deviance.map(
        (residual, i) => ((roots?.[i] ?? 1) * residual) / freedom[i]! / Math.sqrt(dispersionWithout(i)),
      );
      return kept.map((_, j) => {
        const row = unscaled.subarray(j * kept.length, (j + 1) * kept.length);
        const weights = row.map((value) => value / Math.sqrt(row[j]!));
        const changes = combineColumns(kept, weights, undefined, new Float64Array(pulls.length));
        return multiplyInto(changes, changes, pulls);
      });
    },
  };
}
