import { chiSquareTest, fTest, type FTestResult, needPart, withCovariance } from "@ogive/fit/internal";
import type { TestResult } from "@ogive/stats";
import { waldStatistic } from "../lm/regression-test.ts";
import type { FeolsEstimation } from "./least-squares.ts";

/** A stage with the kind of errors that the fit has. A given matrix holds for no stage, which then has classical ones. */
export function withErrorsOf(fit: FeolsEstimation, stage: FeolsEstimation): FeolsEstimation {
  const vcov = needPart(fit, "uncertainty", "A stage").chosen?.kind;
  return vcov ? withCovariance(stage, { vcov, onWarning() {} }) : stage;
}

/** Wald's F test of a stage's `tested` parameters, with its own errors. */
function testOfStage(stage: FeolsEstimation, name: string, data: string): FTestResult {
  const { robust, df } = needPart(stage, "uncertainty", name);
  const method = robust ? `${name}, with standard errors ${robust}` : name;
  const { tested = [], n, omitted } = stage;
  return fTest({ method, data, n, omitted }, waldStatistic(stage, tested), [tested.length, df as number]);
}

/** That the excluded instruments add nothing to a first stage. */
export function weakInstrumentsTest(first: FeolsEstimation): FTestResult {
  return testOfStage(first, "First-stage F test for weak instruments", first.sample.design.formula);
}

/** That the first stages' residuals add nothing to least squares (Wu 1973; Hausman 1978). `null` if there are none. */
export function wuHausmanTest(fit: FeolsEstimation): FTestResult | null {
  const control = fit.stages?.control();
  if (!control?.tested?.length) return null;
  return testOfStage(withErrorsOf(fit, control), "Wu-Hausman test of exogeneity", fit.sample.design.formula);
}

/** Sargan (1958). `null` unless there are more instruments than are needed. */
export function sarganTest({ stages, sample, n, omitted }: FeolsEstimation): TestResult<number, null, null> | null {
  const { statistic, df } = stages?.sargan() ?? {};
  if (!df) return null;
  const method = "Sargan test of overidentifying restrictions, assuming independent errors of equal variance";
  return chiSquareTest({ method, data: sample.design.formula, n, omitted }, statistic!, df);
}
