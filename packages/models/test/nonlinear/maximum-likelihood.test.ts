import { gamma, normal } from "@ogive/distributions";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, maximumLikelihood } from "../../src/index.ts";
import { type Cases, fixture, withWarnings } from "../fixture.ts";

const r = fixture<Cases>("nonlinear");
const waits: number[] = r.waits;
function terms(shape: number, rate: number) {
  const distribution = gamma({ shape, rate });
  return waits.map((wait) => distribution.logPdf(wait));
}
const fit = maximumLikelihood(({ shape, rate }) => terms(shape, rate), { shape: 1, rate: 1 });

test("fits a gamma distribution with no bounds, and counts the terms", () =>
  expectClose(fit, { ...r.gamma.fit, n: 60 }, 1e-6));

test("has profile intervals, robust errors and likelihood ratio tests", () => {
  expectClose(fit.confint().row(0), r.gamma.shape, 1e-6);
  expectClose(fit.withVcov("HC0").coefficients.col("stdError"), r.gamma.hc0, 1e-6);
  const exponential = maximumLikelihood(({ rate }) => terms(1, rate), { rate: 1 });
  expectClose(anova(exponential, fit), { statistic: r.gamma.againstExponential, df: 1 }, 1e-8);
});

test.each([1e-9, 1, 1e9])("gives a normal sample's closed forms at the scale %d", (size) => {
  const x = [1, 2, 4, 9].map((value) => (value + 100) * size);
  const sd = Math.sqrt(9.5) * size;
  const found = maximumLikelihood(({ mean, sd }) => x.map((value) => normal({ mean, sd }).logPdf(value)), {
    mean: 90 * size,
    sd: size,
  });
  expectClose(found.coefficients, { estimate: [104 * size, sd], stdError: [sd / 2, sd / Math.sqrt(8)] }, 1e-6);
});

test("prints no count, and has no BIC, if it is given a total and no n", () => {
  const total = maximumLikelihood(({ p }) => 3 * Math.log(p) + 9 * Math.log(1 - p), { p: 0.5 });
  expect([total.bic, total.glance().row(0).n, String(total).includes("NaN")]).toEqual([NaN, null, false]);
});

test("at a bound there is no standard error, but there is an interval", () => {
  const bounds = { lower: { p: 0 }, upper: { p: 1 } };
  const [none, codes] = withWarnings((options) =>
    maximumLikelihood(({ p }) => 12 * Math.log1p(-p), { p: 0.5 }, { ...bounds, ...options }),
  );
  expect([codes, none.coef("p").stdError]).toEqual([["at-bound"], null]);
  expectClose(none.confint().row(0), { lower: 0, upper: -Math.expm1(-3.841458820694124 / 24) }, 1e-6);
});

test.each<[string, (p: { a: number; b: number }) => unknown, string | RegExp]>([
  ["a ridge", ({ a, b }) => -((a + b - 1) ** 2), /do not determine "a", "b"/],
  ["an unused parameter", ({ a }) => -((a - 1) ** 2), /do not determine "b"/],
  ["separation", ({ a, b }) => -((a - 1) ** 2) - Math.log1p(Math.exp(-b)), /do not determine "b"|did not converge/],
  ["a negated likelihood", ({ a, b }) => a * a + b * b, "not its negative"],
  ["a kink", ({ a, b }) => -Math.abs(a - 1) - b * b, "kink"],
  ["a bad start", ({ a, b }) => Math.log(-a) + b, "is NaN at the start, a = 2, b = 2"],
  ["no result", () => undefined, "must give a number"],
])("%s is an error that says why", (_, logLik, words) =>
  expect(() => maximumLikelihood(logLik as never, { a: 2, b: 2 })).toThrow(words),
);
