import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as dist from "../src/index.ts";
import cases from "./fixtures/multivariate.json";

const S = [
  [4, 1, -1],
  [1, 3, 0.5],
  [-1, 0.5, 2],
];
const DRAWS = 20_000;
const average = (f: (draw: number) => number) =>
  Array.from({ length: DRAWS }, (_, k) => f(k)).reduce((a, b) => a + b) / DRAWS;

test.each(cases)("$family agrees with mpmath at $x", ({ family, params, x, logPdf }) => {
  expectClose(dist[family](params).logPdf(x), logPdf, 1e-12);
});

test.each([
  dist.multivariateNormal({ mean: [1, 2, 3], covariance: S }),
  dist.multivariateNormal({
    covariance: [
      [1, 2, 0],
      [2, 4, 0],
      [0, 0, 0],
    ],
  }),
  dist.multinomial({ n: 12, probabilities: [1, 3, 0, 4, 0] }),
  dist.dirichlet({ alpha: [0.002, 0.003, 0.001] }),
  dist.dirichlet({ alpha: [2, 5, 1] }),
])("a sample has the mean and covariance of distribution %#", (d) => {
  const [sample, { mean, covariance }] = [d.sample(DRAWS, { random: new Random(1) }), d];
  expect(sample.shape).toEqual([DRAWS, d.dimension]);
  const sd = (i: number) => Math.sqrt(covariance.get(i, i));
  mean.forEach((centre, i) => {
    expectClose(
      average((k) => sample.get(k, i)),
      centre,
      { absolute: 0.03 * sd(i) },
    );
    mean.forEach((other, j) => {
      const found = average((k) => (sample.get(k, i) - centre) * (sample.get(k, j) - other));
      expectClose(found, covariance.get(i, j), { absolute: 0.05 * sd(i) * sd(j) });
    });
  });
  expectClose(
    d.draw({ random: new Random(1) }),
    mean.map((_, i) => sample.get(0, i)),
    0,
  );
});

test("a Wishart sample has the known means and variances", () => {
  const d = dist.wishart({ df: 4.5, scale: S });
  const sample = d.sample(DRAWS, { random: new Random(2) });
  for (const [i, j] of [
    [0, 0],
    [2, 0],
    [1, 2],
    [2, 2],
  ] as const) {
    const variance = 4.5 * (S[i]![j]! ** 2 + S[i]![i]! * S[j]![j]!);
    expectClose(
      average((k) => sample.get(k, i, j)),
      d.mean.get(i, j),
      { absolute: 0.03 * Math.sqrt(variance) },
    );
    expectClose(
      average((k) => (sample.get(k, i, j) - 4.5 * S[i]![j]!) ** 2),
      variance,
      0.06,
    );
  }
  expect(d.pdf(d.draw())).toBeGreaterThan(0);
});

test("a point outside the support has no density, and a missing value gives NaN", () => {
  const counts = dist.multinomial({ n: 3, probabilities: [0.5, 0.5, 0] });
  expect(
    [
      [1, 1, 0],
      [1.5, 1.5, 0],
      [4, -1, 0],
      [1, 1, 1],
      [1, null, 0],
    ].map(counts.pdf),
  ).toEqual([0, 0, 0, 0, NaN]);
  expect(dist.multinomial({ n: 0, probabilities: [1, 1] }).pdf([0, 0])).toBe(1);
  expect(
    [
      [0.5, 0.6],
      [-1, 2],
      [0, 1],
    ].map(dist.dirichlet({ alpha: [2, 2] }).pdf),
  ).toEqual([0, 0, 0]);
  expect(dist.wishart({ df: 3, scale: [[1]] }).pdf([[-1]])).toBe(0);
  expect(dist.multivariateNormal({ mean: [0, 0] }).pdf([Infinity, 0])).toBe(0);
});

test("bad input is refused", () => {
  const normal = (covariance: number[][]) => dist.multivariateNormal({ mean: [0, 0], covariance });
  expect(() =>
    normal([
      [1, 2],
      [2, 1],
    ]),
  ).toThrow("positive semidefinite");
  expect(() =>
    normal([
      [-1, 0],
      [0, 0],
    ]),
  ).toThrow("positive semidefinite");
  expect(() =>
    normal([
      [1, 0.5],
      [0, 1],
    ]),
  ).toThrow("must be symmetric");
  expect(() => normal(S)).toThrow("mean has 2 values");
  expect(() =>
    normal([
      [1, 1],
      [1, 1],
    ]).pdf([0, 0]),
  ).toThrow("singular");
  expect(() => dist.multivariateNormal({ covariance: S }).pdf([0, 0])).toThrow("must have 3 values");
  expect(() => dist.wishart({ df: 2, scale: S })).toThrow("df must be");
  expect(() => dist.dirichlet({ alpha: [1, 0] })).toThrow("alpha[1]");
  expect(() => dist.dirichlet({ alpha: [1, 1] }).sample(1e12)).toThrow("n must be");
});

test("it prints as its call, and keeps its own copy of the parameters", () => {
  const mean = Float64Array.of(1, 2);
  const d = dist.multivariateNormal({ mean });
  mean[0] = d.mean[1] = 9;
  expect(String(d)).toBe("multivariateNormal({ mean: [1, 2], covariance: [[1, 0], [0, 1]] })");
  expect(d.mean).toEqual(Float64Array.of(1, 2));
  expect(dist.multivariateNormal(d.toJSON().params).params).toEqual(d.params);
});
