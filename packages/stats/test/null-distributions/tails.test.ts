import { readFileSync } from "node:fs";
import { studentizedRange } from "@ogive/distributions";
import { factorial } from "@ogive/special";
import fc from "fast-check";
import { expect, it } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { fisherTest } from "../../src/index.ts";
import { kolmogorovAbove, limitingKolmogorovAbove } from "../../src/null-distributions/kolmogorov.ts";
import {
  concordanceDistribution,
  rankSumDistribution,
  signedRankDistribution,
} from "../../src/null-distributions/rank-statistics.ts";

const { ranges, limits } = JSON.parse(
  readFileSync(new URL("../fixtures/null-distributions.json", import.meta.url), "utf8"),
) as {
  ranges: [number, number, number, number][];
  limits: [number, number][];
};

it.each(ranges)("the studentized range above %d, for %d means and %d df, is mpmath's", (q, k, df, p) => {
  expectClose(studentizedRange({ groups: k, df }).sf(q), p, 1e-10);
});

it("the studentized range's quantile inverts it", () => {
  const [q, k, df, p] = ranges[0]!;
  expectClose(studentizedRange({ groups: k, df }).isf(p), q, 1e-9);
});

it.each(limits)("Kolmogorov's limit above %d is mpmath's", (x, p) => expectClose(limitingKolmogorovAbove(x), p));

it("the most extreme statistic has the chance of one arrangement", () => {
  expectClose(signedRankDistribution(49).atLeast(1225) * 2 ** 49, 1);
  expectClose((rankSumDistribution(40, 45).atLeast(1800) * factorial(85)) / factorial(40) / factorial(45), 1);
  expectClose(concordanceDistribution(40).atLeast(780) * factorial(40), 1);
  expectClose(kolmogorovAbove(0.96, 20) / (2 * 0.04 ** 20), 1, 1e-11);
});

it("a sample too large for an exact p-value is refused, not waited for", () => {
  expect(() => rankSumDistribution(2000, 2000)).toThrow("exact: false");
});

it("the network algorithm equals going through every 2 x 4 table", () => {
  const row = fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 4, maxLength: 4 });
  const ways = (totals: number[], taken: number[]) =>
    totals.reduce((product, n, j) => (product * factorial(n)) / factorial(taken[j]!) / factorial(n - taken[j]!), 1);
  const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
  const property = fc.property(row, row, (top, bottom) => {
    fc.pre(sum(top) + sum(bottom) > 0);
    const totals = top.map((count, j) => count + bottom[j]!);
    const all = totals
      .reduce<number[][]>(
        (rows, n) => rows.flatMap((start) => Array.from({ length: n + 1 }, (_, k) => [...start, k])),
        [[]],
      )
      .filter((taken) => sum(taken) === sum(top))
      .map((taken) => ways(totals, taken));
    expectClose(
      fisherTest([top, bottom]).pValue,
      sum(all.filter((count) => count <= ways(totals, top) * (1 + 1e-9))) / sum(all),
      1e-10,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
