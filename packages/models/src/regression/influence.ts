import type { DataFrame } from "@ogive/data-frame";
import { unscaledVariances } from "../least-squares/linear-predictor.ts";
import { sumOfSquares } from "../least-squares/vectors.ts";
import { keptColumns, type Regression } from "./regression.ts";
import { resultFrame } from "./result-frame.ts";

/** One row for each row of the fit. What is undefined for a row of leverage 1 or of weight 0 is missing. */
export type InfluenceTable = DataFrame<{
  /** The diagonal of the hat matrix. */
  leverage: number;
  /** The residual over its standard error. */
  standardized: number | null;
  /** The same, with the variance estimated without that row. */
  studentized: number | null;
  cooksDistance: number | null;
}>;

export interface WeightedResiduals {
  /** The weights of the last least squares step. */
  readonly weights: Float64Array | undefined;
  readonly deviance: Float64Array;
  readonly pearson: Float64Array;
  readonly isDispersionFixed: boolean;
}

const FULL_LEVERAGE = 1 - 1e-13;

/**
 * The deletion diagnostics of Belsley, Kuh and Welsch (1980), with the one-step forms of Williams (1987) for a
 * generalised model. In a linear model the two kinds of residual are the same, and the formulas are exact.
 */
export function influenceOf(
  { factor, dispersion, n }: Regression,
  columns: readonly Float64Array[],
  { weights, deviance, pearson, isDispersionFixed }: WeightedResiduals,
): InfluenceTable {
  const rank = factor.kept.length;
  const leverage = unscaledVariances(keptColumns(factor, columns), factor.r, deviance.length).map((variance, i) => {
    const hat = variance * (weights?.[i] ?? 1);
    return hat > FULL_LEVERAGE ? 1 : hat;
  });
  const freedom = leverage.map((hat, i) => (hat === 1 || weights?.[i] === 0 ? NaN : 1 - hat));
  const squares = sumOfSquares(deviance);
  const dispersionWithout = (i: number) =>
    isDispersionFixed
      ? 1
      : n - rank > 1
        ? Math.max(0, squares - deviance[i]! ** 2 / freedom[i]!) / (n - rank - 1)
        : NaN;
  return resultFrame({
    leverage,
    standardized: deviance.map((residual, i) => residual / Math.sqrt(dispersion * freedom[i]!)),
    studentized: deviance.map((residual, i) => {
      const drop = residual * residual + (leverage[i]! * pearson[i]! ** 2) / freedom[i]!;
      return Math.sign(residual) * Math.sqrt(drop / dispersionWithout(i));
    }),
    cooksDistance: pearson.map((residual, i) => ((residual / freedom[i]!) ** 2 * leverage[i]!) / (dispersion * rank)),
  });
}
