// Logistic regressions on two groups, whose estimates, errors and profile bounds have closed forms.
import { gram } from "@ogive/linalg/internal";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { largestCombination, maximizeLikelihood, orthogonalized, partsOfMaximum } from "../src/internal.ts";

const CHI_SQUARE_95 = 3.841458820694124;

/** Each group has 10 rows, and x is `origin` in the first and 1 more in the second. */
function logistic(successes: [number, number], origin = 0, maxIterations = 100) {
  const y = Float64Array.from({ length: 20 }, (_, i) => Number(i % 10 < successes[Math.floor(i / 10)]!));
  const { columns, basis } = orthogonalized(
    [y.map(() => 1), y.map((_, i) => origin + Math.floor(i / 10))],
    undefined,
    20,
  );
  const problem = {
    start: new Float64Array(2),
    basis,
    lightest: 1,
    maxIterations,
    reach: (step: Float64Array) => largestCombination(columns, step),
    at([a, b]: Float64Array) {
      const margins = y.map((each, i) => (2 * each - 1) * (a! * columns[0]![i]! + b! * columns[1]![i]!));
      const misses = margins.map((margin) => 1 / (1 + Math.exp(margin)));
      return {
        value: margins.reduce((sum, margin) => sum - Math.log1p(Math.exp(-margin)), 0),
        derivatives: () => ({
          gradient: Float64Array.from(columns, (x) =>
            x.reduce((sum, v, i) => sum + v * (2 * y[i]! - 1) * misses[i]!, 0),
          ),
          information: gram(columns, { weights: misses.map((miss) => miss * (1 - miss)) }),
        }),
      };
    },
  };
  const parameters = ["(Intercept)", "x"].map((name, j) => ({ name, term: j ? name : null, aliased: false }));
  return partsOfMaximum({ problem, maximum: maximizeLikelihood(problem), parameters, residualDf: 18 });
}
const binomial = (k: number, n: number) => k * Math.log(k / n) + (n - k) * Math.log(1 - k / n);

test.each([0, 1e7])("gives the log odds ratio, Woolf's variance and the deviances with x at %d", (origin) => {
  const { estimates, uncertainty, deviance, converged } = logistic([3, 8], origin);
  expect(converged).toBe(true);
  expectClose(estimates[1], Math.log((8 * 7) / (2 * 3)), 1e-8);
  expectClose(uncertainty.covariance[3], 1 / 3 + 1 / 7 + 1 / 8 + 1 / 2, 1e-7);
  const expected = [-40 * Math.log(0.5), -2 * binomial(11, 20), -2 * (binomial(3, 10) + binomial(8, 10))];
  expectClose(deviance.steps([], [[0], [1]]).remaining, expected, 1e-8);
});

test("a profile bound is where the deviance has risen by the chi-square quantile", () => {
  const p = 1 / (1 + Math.exp(-logistic([3, 8]).profile(0, 1, 0.025, {})));
  expectClose(2 * (binomial(3, 10) - 3 * Math.log(p) - 7 * Math.log(1 - p)), CHI_SQUARE_95, 1e-8);
});

test("under separation only the runaway estimate loses its variance, and is bounded on one side", () => {
  const { estimates, uncertainty, profile, converged } = logistic([3, 10]);
  expect(converged).toBe(false);
  expectClose(estimates[0], Math.log(3 / 7), 1e-8);
  expectClose(uncertainty.covariance[0], 1 / 3 + 1 / 7, 1e-6);
  expect(uncertainty.covariance[3]).toBeNaN();
  expect(profile(1, 1, 0.025, {})).toBe(Infinity);
  expect(profile(1, -1, 0.025, {})).toBeGreaterThan(0);
  expect([...logistic([0, 10]).uncertainty.covariance]).toEqual([NaN, NaN, NaN, NaN]);
});

test("a search that is cut short is an error", () => {
  expect(() => logistic([3, 8], 0, 2)).toThrow(/did not converge in 2 iterations/);
});
