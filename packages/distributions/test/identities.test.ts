import { integrate, Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as dist from "../src/index.ts";

const bimodal = dist.mixture([dist.normal(), dist.normal({ mean: 5, sd: 0.5 })], [0.4, 0.6]);
const zeroInflated = dist.mixture([dist.discrete({ probabilities: [1] }), dist.poisson({ rate: 6 })], [0.3, 0.7]);

/** Each has four finite moments. */
const CASES: dist.Distribution[] = [
  dist.normal({ mean: -2, sd: 3 }),
  dist.logNormal({ meanLog: 0.5, sdLog: 0.4 }),
  dist.uniform({ min: -1, max: 4 }),
  dist.exponential({ rate: 2.5 }),
  dist.gamma({ shape: 0.6, rate: 2 }),
  dist.gamma({ shape: 350, scale: 0.1 }),
  dist.inverseGamma({ shape: 9, scale: 3 }),
  dist.chiSquare({ df: 5 }),
  dist.inverseChiSquare({ df: 20, scale: 2 }),
  dist.beta({ alpha: 0.7, beta: 3 }),
  dist.beta({ alpha: 200, beta: 150 }),
  dist.studentT({ df: 9.5 }),
  dist.studentT({ df: Infinity }),
  dist.f({ df1: 5, df2: 24 }),
  dist.f({ df1: 5, df2: Infinity }),
  dist.f({ df1: Infinity, df2: 24 }),
  dist.chiSquare({ df: 1.5, ncp: 6 }),
  dist.laplace({ location: 1, scale: 2 }),
  dist.logistic({ location: -1, scale: 0.5 }),
  dist.weibull({ shape: 0.8, scale: 2 }),
  dist.weibull({ shape: 3, scale: 2 }),
  dist.weibull({ shape: 400, scale: 2 }),
  dist.rayleigh({ scale: 1.5 }),
  dist.gumbel({ location: 3, scale: 2 }),
  dist.pareto({ shape: 9, scale: 0.5 }),
  dist.triangular({ min: 0, mode: 1, max: 5 }),
  dist.bernoulli({ p: 0.3 }),
  dist.binomial({ n: 25, p: 0.8 }),
  dist.binomial({ n: 9000, p: 0.4 }),
  dist.poisson({ rate: 0.7 }),
  dist.poisson({ rate: 2500.5 }),
  dist.geometric({ p: 0.15 }),
  dist.negativeBinomial({ size: 0.6, p: 0.02 }),
  dist.negativeBinomial({ size: 12, p: 0.6 }),
  dist.hypergeometric({ successes: 1, failures: 2, draws: 2 }),
  dist.hypergeometric({ successes: 30, failures: 12, draws: 20 }),
  dist.hypergeometric({ successes: 20000, failures: 30000, draws: 10000 }),
  dist.discrete({ values: [4, -1.5, 0.25, 4, 9], probabilities: [1, 3, 2, 1.5, 0] }),
  dist.truncate(dist.normal(), { lower: -0.5, upper: 2 }),
  dist.truncate(dist.normal(), { lower: 50 }),
  dist.truncate(dist.cauchy(), { lower: -3, upper: 20 }),
  dist.truncate(dist.poisson({ rate: 3 }), { lower: 1 }),
  dist.truncate(dist.poisson({ rate: 3 }), { lower: 30.5, upper: 40 }),
  dist.truncate(bimodal, { lower: 1 }),
  dist.truncate(zeroInflated, { upper: 7 }),
  bimodal,
  zeroInflated,
  dist.affine(dist.gamma({ shape: 3 }), { shift: 2, scale: -0.5 }),
  dist.affine(dist.binomial({ n: 12, p: 0.3 }), { shift: 0.7, scale: 0.1 }),
  dist.affine(dist.poisson({ rate: 4 }), { shift: 0.7, scale: -0.1 }),
];
const WITHOUT_MOMENTS = [
  dist.cauchy({ location: 1, scale: 2 }),
  dist.studentT({ df: 0.7 }),
  dist.f({ df1: 1, df2: 1.5 }),
];
const LEVELS = [1e-9, 0.003, 0.2, 0.45, 0.7, 0.99];

/** The values of a discrete distribution, found from its quantiles alone. */
function atomsOf(d: dist.Distribution): number[] {
  const atoms = new Set<number>();
  for (let p = 1e-30; p < 0.6; p = d.cdf(d.quantile(p)) * (1 + 1e-9)) atoms.add(d.quantile(p));
  for (let x = d.median; d.sf(x) > 1e-30; atoms.add(x)) x = d.isf(d.sf(x) * (1 - 1e-9));
  return [...atoms];
}

/** The sum or integral of g times the density, up to a point. */
function weighted(d: dist.Distribution): (g: (x: number) => number, upTo?: number) => number {
  if (d.discrete) {
    const atoms = atomsOf(d);
    return (g, upTo = Infinity) => atoms.reduce((sum, x) => sum + (x <= upTo ? g(x) * d.pdf(x) : 0), 0);
  }
  const points = [1e-12, 1e-4, 0.1, 0.5].flatMap((p) => [d.quantile(p), d.isf(p)]);
  return (g, upTo = d.support.upper) =>
    integrate((x) => (d.pdf(x) > 0 ? g(x) * d.pdf(x) : 0), d.support.lower, upTo, { points }).value;
}

/** Pearson's test on cells cut at quantiles. */
function goodnessOfFit(d: dist.Distribution, x: Float64Array): number {
  const cuts = [0.002, 0.01, ...Array.from({ length: 19 }, (_, i) => (i + 1) / 20), 0.99, 0.998].map(d.quantile);
  const edges = [-Infinity, ...new Set(cuts.filter((cut) => cut < d.support.upper)), Infinity];
  const parts = edges.slice(1).map((to, i) => {
    const expected = x.length * (d.cdf(to) - d.cdf(edges[i]!));
    return (x.filter((value) => value > edges[i]! && value <= to).length - expected) ** 2 / expected;
  });
  return dist.chiSquare({ df: parts.length - 1 }).sf(parts.reduce((a, b) => a + b));
}

const named = (cases: dist.Distribution[]) => cases.map((d) => [String(d), d] as const);

describe.each(named([...CASES, ...WITHOUT_MOMENTS]))("%s", (_, d) => {
  const total = weighted(d);

  test("the density adds up to the cdf", () => {
    for (const x of LEVELS.slice(1).map(d.quantile))
      expectClose(
        total(() => 1, x),
        d.cdf(x),
        1e-8,
      );
  });

  test("the tails sum to 1, and the logarithms match", () => {
    for (const x of LEVELS.map(d.quantile)) {
      expectClose(d.cdf(x) + d.sf(x), 1, 1e-15);
      expectClose(Math.exp(d.logPdf(x)), d.pdf(x));
      expectClose(Math.exp(d.logCdf(x)), d.cdf(x));
      expectClose(Math.exp(d.logSf(x)), d.sf(x));
    }
  });

  test("the quantiles invert the tails", () => {
    if (d.discrete) {
      for (const k of atomsOf(d).filter((k, i, all) => all.length < 200 || i % 20 === 0)) {
        if (d.sf(k) > 1e-13) expect(d.quantile(d.cdf(k))).toBe(k);
        if (d.cdf(k) > 1e-13) expect(d.isf(d.sf(k))).toBe(k);
      }
      return;
    }
    for (const p of [1e-300, 1e-40, ...LEVELS]) {
      const around = (x: number): number[] =>
        Number.isFinite(x)
          ? [-1, 1].map((side) => x + side * (1e-12 * Math.abs(x) + 1e-300))
          : [x, Math.sign(x) * 1e308];
      for (const tails of [around(d.quantile(p)).map(d.cdf), around(d.isf(p)).map(d.sf)]) {
        expect(Math.min(...tails)).toBeLessThanOrEqual(p * (1 + 1e-12));
        expect(Math.max(...tails)).toBeGreaterThanOrEqual(p * (1 - 1e-12));
      }
    }
  });

  test("the ends and missing values are respected", () => {
    const { lower, upper } = d.support;
    expect([d.quantile(0), d.quantile(1), d.isf(0), d.isf(1)]).toEqual([lower, upper, upper, lower]);
    expect([d.cdf(lower - 1), d.sf(lower - 1), d.cdf(upper), d.sf(upper)]).toEqual([0, 1, 1, 0]);
    expect([d.pdf(lower - 1), d.pdf(upper + 1), d.logPdf(upper + 1)]).toEqual([0, 0, -Infinity]);
    for (const f of [d.pdf, d.logPdf, d.cdf, d.logCdf, d.sf, d.logSf, d.quantile, d.isf, d.mgf])
      expect(f(NaN)).toBeNaN();
  });

  test("no density is above the mode's", () => {
    const others = [...LEVELS.map(d.quantile), ...[-1, -1e-5, 1e-5, 1].map((step) => d.mode + step)];
    for (const x of others) expect(d.pdf(x)).toBeLessThanOrEqual(d.pdf(d.mode) * (1 + 1e-13));
  });

  test("the entropy is the mean of minus the log density", () => {
    expectClose(d.entropy, -total(d.logPdf), 1e-8);
  });

  test("a seeded sample passes a goodness-of-fit test", () => {
    expect(goodnessOfFit(d, d.sample(20_000, { random: new Random(11) }))).toBeGreaterThan(1e-4);
  });
});

describe.each(named(CASES))("%s", (_, d) => {
  const total = weighted(d);

  test("the moments match integration", () => {
    const central = (order: number): number => total((x) => 1 + ((x - d.mean) / d.sd) ** order) - 1;
    [0, 1, d.skewness, d.kurtosis + 3].forEach((expected, i) =>
      expectClose(central(i + 1), expected, { relative: 1e-8, absolute: 1e-8 }),
    );
  });

  test("the generating functions match integration", () => {
    for (const t of [-0.2, 0.2].map((step) => step / d.sd)) {
      if (d.mgf(t) < Infinity)
        expectClose(
          d.mgf(t),
          total((x) => Math.exp(t * x)),
          1e-8,
        );
      else expect(d.logPdf(Math.sign(t) * 1e30) + Math.abs(t) * 1e30).toBeGreaterThan(0);
    }
    const t = -1.3 / d.sd;
    const { re, im } = d.cf(t);
    expectClose(re, total((x) => 2 + Math.cos(t * x)) - 2, { absolute: 1e-8 });
    expectClose(im, total((x) => 2 + Math.sin(t * x)) - 2, { absolute: 1e-8 });
  });
});

test.each(
  named([
    dist.poisson({ rate: 1e9 }),
    dist.binomial({ n: 1e9, p: 0.3 }),
    dist.binomial({ n: 1e15, p: 1 - 2e-15 }),
    dist.hypergeometric({ successes: 1e9, failures: 2e9, draws: 1e8 }),
    dist.negativeBinomial({ size: 3, p: 1e-9 }),
    dist.gamma({ shape: 1e18 }),
    dist.gamma({ shape: 0.02 }),
    dist.beta({ alpha: 0.05, beta: 1e9 }),
  ]),
)("%s can be sampled, however extreme", (_, d) => {
  expect(goodnessOfFit(d, d.sample(20_000, { random: new Random(5) }))).toBeGreaterThan(1e-4);
});

test("every family is in the table", () => {
  const inOwnFiles = ["studentizedRange", "multivariateNormal", "multinomial", "dirichlet", "wishart"];
  expect(new Set([...[...CASES, ...WITHOUT_MOMENTS].map((d) => d.family), ...inOwnFiles])).toEqual(
    new Set(Object.keys(dist)),
  );
});
