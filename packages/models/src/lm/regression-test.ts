import {
  type Estimation,
  fTest,
  type FTestResult,
  jointTest,
  partOf,
  robustDf,
  unitContrasts,
} from "@ogive/fit/internal";
import type { LinearEstimation } from "./estimation.ts";

/** That every coefficient but the intercept is 0: by the `classical` statistic, or with other errors by Wald's. */
export function regressionTest(estimation: LinearEstimation, classical: number): FTestResult {
  const { regression, deviance, n, omitted } = estimation;
  const tested = regression.factor.kept.slice(Number(regression.design.intercept));
  const robust = partOf(estimation, "uncertainty")?.robust;
  const method = robust ? `Wald test of the regression, with standard errors ${robust}` : "F test of the regression";
  const statistic = robust ? waldStatistic(estimation, tested) : classical;
  const subject = { method, data: regression.design.formula, n, omitted };
  return fTest(subject, statistic, [tested.length, robustDf(estimation) ?? deviance.residualDf]);
}

/** NaN if the covariance cannot test so many, as with fewer clusters than coefficients. The rest of the fit stands. */
export function waldStatistic(estimation: Estimation, tested: readonly number[]): number {
  try {
    return jointTest(estimation, unitContrasts(estimation, tested)).statistic;
  } catch (error) {
    if (error instanceof RangeError) return NaN;
    throw error;
  }
}
