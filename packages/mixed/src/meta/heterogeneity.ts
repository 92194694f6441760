import { chiSquareTest } from "@ogive/fit/internal";
import type { TestResult } from "@ogive/stats";
import type { MetaSolution } from "./estimation.ts";
import { residualDf } from "./tau-squared.ts";
import { residualTrace } from "./weighted-fit.ts";

/** Cochran's Q, of what any moderators leave. */
export function heterogeneityTest({ fixed, studies: { data } }: MetaSolution): TestResult<number, null, null> {
  const method = `Cochran's Q test of ${data.design.terms.length > 0 ? "residual " : ""}heterogeneity`;
  const subject = { method, data: data.design.formula, n: data.length, omitted: data.omitted };
  return chiSquareTest(subject, fixed.q, residualDf(fixed));
}

/** Higgins and Thompson's (2002) share of tau² in its sum with a typical study's variance. With no tau², it is from Q. */
export function iSquaredOf({ settings, studies, fixed, fit }: MetaSolution): number {
  const df = residualDf(fixed);
  if (settings.method === "fixed") return fixed.q > df ? 1 - df / fixed.q : 0;
  return fit.tauSquared / (fit.tauSquared + df / residualTrace(studies, fixed));
}
