import { inspect } from "node:util";
import { Random, setSeed } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as dist from "../src/index.ts";

const moments = (d: dist.Distribution): number[] => [d.mean, d.variance, d.skewness, d.kurtosis];

test("a bad, missing or unknown parameter is named", () => {
  expect(() => dist.normal({ sd: 0 })).toThrow("sd must be a finite number, above 0, not 0.");
  expect(() => dist.normal({ mean: NaN })).toThrow("mean");
  expect(() => dist.binomial({ n: 2.5, p: 0.5 })).toThrow("n must be a whole number");
  expect(() => dist.uniform({ min: 2, max: 2 })).toThrow("max");
  expect(() => dist.hypergeometric({ successes: 1, failures: 1, draws: 3 })).toThrow("draws");
  expect(() => dist.gamma({ shape: 1, rate: 2, scale: 2 })).toThrow("not both");
  expect(() => dist.discrete({ probabilities: [1, -1] })).toThrow("probabilities[1]");
  expect(() => dist.discrete({ probabilities: [1], values: [1, 2] })).toThrow("values has 2 values");
  expect(() => dist.studentT()).toThrow("df");
  expect(() => dist.normal({ sd: null })).toThrow("sd");
  expect(() => dist.logNormal({ meanlog: 1 })).toThrow('Did you mean "meanLog"?');
  expect(() => dist.normal(0, 1)).toThrow("normal({ mean, sd })");
});

test("a bad argument is named", () => {
  const d = dist.normal();
  expect(() => d.quantile(97.5)).toThrow("p must be a probability from 0 to 1, not 97.5.");
  expect(() => d.sample(-1)).toThrow("n must be");
  expect(() => d.cdf("1")).toThrow("x must be a number");
  expect(() => d.draw(new Random(1))).toThrow("{ random }");
  expect(() => d.sample(1, { seed: 1 })).toThrow("seed");
});

test("params hold the defaults and make the same distribution again", () => {
  const d = dist.gamma({ shape: 2, scale: 4 });
  expect(d.params).toEqual({ shape: 2, rate: 0.25, scale: 4 });
  expect(dist.gamma(d.params).mean).toBe(8);
  expect(dist.inverseChiSquare({ df: 4 }).params).toEqual({ df: 4, scale: 0.25 });
});

test("draws come from the shared generator unless one is given", () => {
  const d = dist.gamma({ shape: 2 });
  setSeed(9);
  expect([d.draw(), d.draw()]).toEqual([...d.sample(2, { random: new Random(9) })]);
});

test("moments that do not exist are infinite or NaN", () => {
  expect(moments(dist.cauchy())).toEqual([NaN, NaN, NaN, NaN]);
  expect(moments(dist.studentT({ df: 2 }))).toEqual([0, Infinity, NaN, NaN]);
  expect(moments(dist.studentT({ df: 3 }))).toEqual([0, 3, NaN, Infinity]);
  expect(moments(dist.studentT({ df: 4 }))).toEqual([0, 2, 0, Infinity]);
  expect(moments(dist.inverseGamma({ shape: 1 }))).toEqual([Infinity, Infinity, NaN, NaN]);
  expect(moments(dist.f({ df1: 3, df2: 6 })).slice(2)).toEqual([Infinity, Infinity]);
});

test("the mgf is infinite where it diverges", () => {
  const diverging = [dist.gamma({ shape: 2, rate: 1 }), dist.laplace(), dist.logNormal(), dist.geometric({ p: 0.5 })];
  expect(diverging.map((d) => d.mgf(1))).toEqual(diverging.map(() => Infinity));
  expect([dist.cauchy().mgf(0), dist.cauchy().mgf(-1e-9)]).toEqual([1, Infinity]);
});

test("the numerical cf copes with heavy tails", () => {
  for (const t of [1e-4, 0.3, 2, 15]) {
    expectClose(dist.studentT({ df: 1 }).cf(t).re, Math.exp(-t), { absolute: 1e-10 });
    expectClose(dist.studentT({ df: 3 }).cf(t).re, (1 + Math.sqrt(3) * t) * Math.exp(-Math.sqrt(3) * t), {
      absolute: 1e-10,
    });
    // The Lévy distribution.
    const { re, im } = dist.inverseGamma({ shape: 0.5, scale: 0.5 }).cf(t);
    expectClose(re, Math.exp(-Math.sqrt(t)) * Math.cos(Math.sqrt(t)), { absolute: 1e-10 });
    expectClose(im, Math.exp(-Math.sqrt(t)) * Math.sin(Math.sqrt(t)), { absolute: 1e-10 });
  }
});

test("the entropy of a wide count distribution nears the normal's", () => {
  expectClose(dist.poisson({ rate: 1e9 }).entropy, 0.5 * Math.log(2 * Math.PI * Math.E * 1e9) - 1 / 12e9);
  expectClose(dist.negativeBinomial({ size: 1, p: 1e-9 }).entropy, dist.geometric({ p: 1e-9 }).entropy);
});

test("a degenerate count distribution is a constant", () => {
  const constants = [
    [dist.binomial({ n: 4, p: 1 }), 4],
    [dist.binomial({ n: 0, p: 0.5 }), 0],
    [dist.poisson({ rate: 0 }), 0],
    [dist.geometric({ p: 1 }), 0],
    [dist.hypergeometric({ successes: 3, failures: 2, draws: 5 }), 3],
  ] as const;
  for (const [d, value] of constants) {
    expect([d.pdf(value), d.median, d.draw(), d.entropy, ...moments(d)]).toEqual([
      1,
      value,
      value,
      0,
      value,
      0,
      NaN,
      NaN,
    ]);
  }
});

test("a probability that is a cdf but for rounding finds its atom", () => {
  const coins = dist.binomial({ n: 3, p: 0.5 });
  expect([0.125, 0.5, 0.875].map(coins.quantile)).toEqual([0, 1, 2]);
  expect([0.875, 0.5, 0.125].map(coins.isf)).toEqual([0, 1, 2]);
  const tenths = dist.discrete({ probabilities: Array(10).fill(0.1) });
  expect([0.1, 0.3, 0.6, 0.7, 0.8, 0.9].map(tenths.quantile)).toEqual([0, 2, 5, 6, 7, 8]);
});

test("densities have their limits at the ends of the support", () => {
  expect([0.5, 1, 2].map((shape) => dist.gamma({ shape, rate: 3 }).pdf(0))).toEqual([Infinity, 3, 0]);
  expect([0.5, 1, 2].map((beta) => dist.beta({ alpha: 4, beta }).pdf(1))).toEqual([Infinity, 4, 0]);
  expect([1, 2, 3].map((df1) => dist.f({ df1, df2: 5 }).pdf(0))).toEqual([Infinity, 1, 0]);
});

test("a distribution prints as the call that makes it", () => {
  const d = dist.truncate(dist.mixture([dist.normal(), dist.cauchy()]), { lower: 0 });
  expect(inspect(d)).toBe(
    "truncate(mixture([normal({ mean: 0, sd: 1 }), cauchy({ location: 0, scale: 1 })], [0.5, 0.5]), { lower: 0, upper: Infinity })",
  );
  expect(String(dist.exponential.fit([1, 1]))).toBe(
    "exponential({ rate: 1 })\nn = 2, log-likelihood = -2, AIC = 6, BIC = 4.693147",
  );
});

test("JSON holds the family and its parameters", () => {
  expect(JSON.parse(JSON.stringify(dist.truncate(dist.poisson({ rate: 2 }), { lower: 1 })))).toEqual({
    family: "truncate",
    params: { base: { family: "poisson", params: { rate: 2 } }, lower: 1, upper: "Infinity" },
  });
});

test("a gamma is right where x times the rate underflows", () => {
  const d = dist.gamma({ shape: 0.5, rate: 1e-200 });
  expectClose(d.pdf(1e-200), 1 / Math.sqrt(Math.PI));
  expectClose(d.cdf(1e-200), 2e-200 / Math.sqrt(Math.PI));
});

test("the Rayleigh mgf holds far from 0", () => {
  expectClose(dist.rayleigh().mgf(30), 30 * Math.sqrt(2 * Math.PI) * Math.exp(450));
  expectClose(dist.rayleigh().mgf(-1e4), 1e-8 - 3e-16, 1e-10);
});

test("a count that misses a whole number only by rounding is that number, as in R", () => {
  const d = dist.binomial({ n: 100, p: 0.3 });
  // dbinom(0.29 * 100, 100, 0.3) and pbinom(0.29 * 100, 100, 0.3)
  expectClose(d.pdf(0.29 * 100), 0.0855615567991544);
  expectClose(d.cdf(0.29 * 100), 0.462339736015361);
  expect(d.pdf(29.000001)).toBe(0);
});

test("R's options for tails and logarithms are refused, though the arguments of map are not", () => {
  const d = dist.uniform();
  for (const method of ["pdf", "logPdf", "cdf", "logCdf", "sf", "logSf", "quantile", "isf"])
    expect(() => d[method](0.25, { lowerTail: false })).toThrow('"lowerTail"');
  expect([0.25, 0.5].map(d.sf)).toEqual([0.75, 0.5]);
});
