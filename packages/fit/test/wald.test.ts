import { describe, expect, it } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import type { Uncertainty } from "../src/contract/estimation.ts";
import { jointTest } from "../src/inference/wald.ts";
import { sketch } from "./sketch.ts";

function test(estimates: number[], covariance: number[], rows: number[][], more: Partial<Uncertainty> = {}) {
  const uncertainty = { covariance: Float64Array.from(covariance), df: Infinity, ...more };
  const { estimation } = sketch({ a: estimates[0]!, b: estimates[1]! }, { uncertainty });
  const contrasts = rows.map((row) => Float64Array.from(row.slice(0, 2)));
  const targets = rows.map((row) => row[2] ?? 0);
  return jointTest(estimation, contrasts, targets);
}

// prettier-ignore
const [BOTH, MIXED] = [[[1, 0], [0, 1]], [[1, 1], [1, -1]]];

describe("jointTest", () => {
  it("is chi-square with infinite degrees of freedom, and otherwise F", () => {
    // (1, 2) [2 1; 1 2]⁻¹ (1, 2)' = 2, and both tails have closed forms on 2 degrees of freedom.
    const { statistic, pValue } = test([1, 2], [2, 1, 1, 2], BOTH);
    expectClose([statistic, pValue], [2, Math.exp(-1)], 1e-14);
    const f = test([1, 2], [2, 1, 1, 2], BOTH, { df: ({ length }) => 5 * length });
    expectClose(f, { statistic: 1, df: 2, residualDf: 10, pValue: 1.2 ** -5 }, 1e-14);
  });

  it("measures from the targets", () => {
    expectClose(test([1, 2], [2, 1, 1, 2], [[1, -1, 3]]).statistic, 8, 1e-14);
  });

  it("does not depend on the coefficients' scales", () => {
    expectClose(test([1e-20, 2e20], [2e-40, 1, 1, 2e40], BOTH).statistic, 2, 1e-14);
    expectClose(test([1e-20, 2e20], [2e-40, 1, 1, 2e40], MIXED).statistic, 2, 1e-14);
  });

  it("refuses a covariance of too low a rank", () => {
    expect(() => test([1, 2], [0.1, 0.3, 0.3, 0.9], BOTH)).toThrow("too low a rank to test 2 restrictions");
    const clustered = { rank: 1, robust: "clustered by g (2 clusters)" };
    expect(() => test([1, 2], [2, 1, 1, 2], BOTH, clustered)).toThrow("clustered by g (2 clusters)");
  });

  it("refuses repeated restrictions, and only those on a parameter with no error", () => {
    expect(() => test([1, 2], [2, 1, 1, 2], [...BOTH, [0.1, 0.3]])).toThrow("follows from the others");
    expect(() => test([1, 2], [4, NaN, NaN, NaN], BOTH)).toThrow('"b", which has no standard error');
    expectClose(test([1, NaN], [4, NaN, NaN, NaN], [[1, 0]]).statistic, 0.25, 1e-14);
  });

  it("takes a fit's own statistic", () => {
    const own = (_: unknown, departures: Float64Array) => ({
      statistic: departures[0]! + departures[1]!,
      residualDf: 9,
    });
    expect(test([1, 2], [2, 1, 1, 2], BOTH, { df: 9, jointTest: own }).statistic).toBe(3);
  });
});
