import { Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as dist from "../src/index.ts";

type Params = Record<string, number>;
type AnyFamily = dist.Family<Params, Params, Params>;

const TRUTHS: [family: string, params: Params, known?: Params][] = [
  ["normal", { mean: 1e6, sd: 2 }],
  ["logNormal", { meanLog: 1, sdLog: 0.5 }],
  ["uniform", { min: -3, max: 8 }],
  ["exponential", { rate: 0.2 }],
  ["gamma", { shape: 0.3, rate: 4 }],
  ["gamma", { shape: 1e9, rate: 4 }],
  ["inverseGamma", { shape: 3, scale: 5 }],
  ["chiSquare", { df: 6.5 }],
  ["inverseChiSquare", { df: 7, scale: 2 }],
  ["beta", { alpha: 0.4, beta: 2 }],
  ["beta", { alpha: 800, beta: 3000 }],
  ["studentT", { df: 3 }],
  ["f", { df1: 4, df2: 7 }],
  ["cauchy", { location: 40, scale: 3 }],
  ["laplace", { location: -5, scale: 2 }],
  ["logistic", { location: 9, scale: 0.01 }],
  ["weibull", { shape: 2.2, scale: 1e200 }],
  ["rayleigh", { scale: 3 }],
  ["gumbel", { location: 1e6, scale: 3 }],
  ["pareto", { shape: 1.5, scale: 20 }],
  ["triangular", { min: 1, mode: 3, max: 9 }, { min: 1, max: 9 }],
  ["bernoulli", { p: 0.4 }],
  ["binomial", { n: 30, p: 0.2 }, { n: 30 }],
  ["binomial", { n: 12, p: 0.6 }],
  ["poisson", { rate: 7 }],
  ["geometric", { p: 0.1 }],
  ["negativeBinomial", { size: 2.5, p: 0.2 }],
  ["hypergeometric", { successes: 70, failures: 130, draws: 25 }, { population: 200, draws: 25 }],
];

describe.each(TRUTHS)("%s %o", (name, truth, known) => {
  const family = (dist as unknown as Record<string, AnyFamily>)[name]!;
  const x = family(truth).sample(5000, { random: new Random(3) });
  const fit = family.fit(x, known ?? {});
  const estimates = Object.fromEntries(Object.keys(truth).map((key) => [key, fit.params[key]!]));
  const logLik = (params: Params): number => x.map(family(params).logPdf).reduce((a, b) => a + b);

  test("the fit recovers the parameters, and reports its likelihood", () => {
    for (const key in truth) expectClose(estimates[key]!, truth[key]!, 0.1);
    expectClose(fit.logLik, logLik(estimates), 1e-11);
    expect(fit.n).toBe(5000);
  });

  test("no nearby parameters are more likely", () => {
    const free = Object.keys(truth).filter(
      (key) => !["n", "successes", "failures", "draws"].includes(key) && !(key in (known ?? {})),
    );
    for (const factor of [1 - 1e-5, 1 + 1e-5]) {
      for (const keys of [...free.map((key) => [key]), free]) {
        const moved = { ...estimates, ...Object.fromEntries(keys.map((key) => [key, estimates[key]! * factor])) };
        expect(logLik(moved)).toBeLessThanOrEqual(fit.logLik + 1e-9);
      }
    }
    expect(logLik(truth)).toBeLessThanOrEqual(fit.logLik + 1e-9);
  });

  test("data outside the support is refused", () => {
    const outside = family(truth).support.lower === 0 ? -1 : Infinity;
    expect(() => family.fit([x[0]!, outside], known ?? {})).toThrow(`x has ${outside} at index 1, outside the support`);
  });
});

test("the criteria count the parameters that were estimated", () => {
  const fit = dist.normal.fit([1, 2, null, 6]);
  const logLik = -1.5 * (Math.log((2 * Math.PI * 14) / 3) + 1);
  expect(fit.params).toEqual({ mean: 3, sd: Math.sqrt(14 / 3) });
  expectClose(fit.aic, 4 - 2 * logLik);
  expectClose(fit.bic, 2 * Math.log(3) - 2 * logLik);
  const told = dist.binomial.fit([1, 2, 3], { n: 5 });
  expectClose(told.aic, 2 - 2 * told.logLik);
});

test("discrete gives each value its share", () => {
  expect(dist.discrete.fit([2, 7, 2, -1]).params).toEqual({ values: [-1, 2, 7], probabilities: [0.25, 0.5, 0.25] });
});

test("light tails give infinite degrees of freedom", () => {
  expect(dist.studentT.fit([-1, -0.5, 0, 0.5, 1]).params.df).toBe(Infinity);
});

test("data with no best fit is refused with the reason", () => {
  const spreadFamilies = [dist.normal, dist.gamma, dist.beta, dist.weibull, dist.logistic, dist.uniform, dist.f];
  for (const family of spreadFamilies) expect(() => family.fit([0.5, 0.5])).toThrow("every value is 0.5");
  expect(() => dist.cauchy.fit([1, 1, 2, 3])).toThrow("half of them");
  expect(() => dist.negativeBinomial.fit([3, 4, 5])).toThrow("poisson.fit");
  expect(() => dist.binomial.fit([0, 0, 9])).toThrow("Give n");
  expect(() => dist.binomial.fit([0, 9], { n: 5 })).toThrow("outside the support");
  expect(() => dist.poisson.fit([1.5])).toThrow("whole numbers");
  expect(() => dist.poisson.fit([null])).toThrow("no values");
  expect(() => dist.poisson.fit([1, null], { missing: "error" })).toThrow("missing value at index 1");
  expect(() => dist.hypergeometric.fit([1, 2])).toThrow("population");
});

test("a beta fit keeps its digits for data that hardly varies", () => {
  // With mean 1/2 and variance v the shapes tend to 1 / (8 v).
  expectClose(dist.beta.fit([0.5 - 2 ** -24, 0.5 + 2 ** -24]).params.alpha, 2 ** 45, 1e-9);
});
