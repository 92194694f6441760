import { beta, binomial } from "@ogive/distributions";
import { checkInteger, checkNumber, checkOptions } from "@ogive/numeric/internal";
import type { ConfidenceInterval } from "../test-fields.ts";
import { sidedInterval, sideOf, TEST_OPTIONS, type TestOptions } from "../test-options.ts";
import { testResult, type TestResult } from "../test-result.ts";
import { exactPValue } from "./exact-tails.ts";

/** The options of {@link binomialTest}. */
export interface BinomialTestOptions extends TestOptions {
  /** The chance of success under the null hypothesis; 0.5 by default. */
  p?: number;
}

/**
 * The exact test of `k` successes in `n` trials, with the interval of Clopper and Pearson (1934).
 *
 * @example
 * binomialTest(9, 10).pValue; // => 0.02148
 */
export function binomialTest(
  k: number,
  n: number,
  options: BinomialTestOptions = {},
): TestResult<null, number, ConfidenceInterval> {
  checkOptions(options, ["p", ...TEST_OPTIONS], "binomialTest");
  checkInteger(k, "k", { min: 0, max: checkInteger(n, "n", { min: 1 }) });
  const p = checkNumber(options.p ?? 0.5, "p", { min: 0, max: 1 });
  const side = sideOf(options);
  const lower = (tail: number): number => (k === 0 ? 0 : beta({ alpha: k, beta: n - k + 1 }).quantile(tail));
  const upper = (tail: number): number => (k === n ? 1 : beta({ alpha: k + 1, beta: n - k }).isf(tail));
  return testResult({
    ...side,
    method: "Exact binomial test",
    symbol: "successes",
    statistic: k,
    pValue: exactPValue(k, binomial({ n, p }), n * p, side.alternative),
    estimate: k / n,
    confInt: sidedInterval(side, lower, upper, [0, 1]),
    parameter: "chance of success",
    nullValue: p,
    n,
    omitted: 0,
    data: `${k} of ${n}`,
  });
}
