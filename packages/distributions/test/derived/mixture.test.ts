import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { cauchy, mixture, normal, poisson, studentT } from "../../src/index.ts";

test("weights are scaled, and a component of weight 0 has no effect", () => {
  const d = mixture([normal(), normal({ mean: 4 }), cauchy()], [1, 3, 0]);
  expect(d.params.weights).toEqual([0.25, 0.75, 0]);
  expect([d.mean, d.variance]).toEqual([3, 4]);
});

test("the heaviest tail decides which moments exist", () => {
  const d = mixture([normal(), studentT({ df: 3 })]);
  expect([d.variance, d.skewness, d.kurtosis]).toEqual([2, NaN, Infinity]);
});

test("the mode may lie between the components' modes", () => {
  expectClose(mixture([normal(), normal({ mean: 1 })]).mode, 0.5, 1e-6);
});

test("components far apart add log 2 to the entropy", () => {
  expectClose(mixture([normal(), normal({ mean: 1e4 })]).entropy, normal().entropy + Math.LN2, 1e-9);
  const [near, far] = [poisson({ rate: 2 }), poisson({ rate: 1e6 })];
  expectClose(mixture([near, far]).entropy, (near.entropy + far.entropy) / 2 + Math.LN2, 1e-9);
});

test("bad components and weights are refused", () => {
  expect(() => mixture([normal(), poisson({ rate: 1 })])).toThrow("all continuous or all discrete");
  expect(() => mixture([normal()], [1, 2])).toThrow("weights has 2 values");
  expect(() => mixture([normal()], [0])).toThrow("weights");
  expect(() => mixture([])).toThrow("empty");
  expect(() => mixture([normal])).toThrow("distributions[0] must be a distribution");
});
