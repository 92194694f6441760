import { dataFrame } from "@ogive/data-frame";
import { anova, glm, waldTest } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { onEachEngine } from "../engines.ts";
import { sample } from "../frames.ts";
import { asInMemory, expectSameFrame } from "../same.ts";

const random = new Random(11);
const draws = (draw) => sample.toRows().map(draw);
const trials = draws(() => random.integer(30));
const wins = draws(({ x1 }, i) => Math.floor((trials[i] + 1) * random.uniform() ** Math.exp(-x1 / 3)));
const data = sample.mutate({
  ok: draws(({ x1 }) => random.normal() < x1),
  answer: draws(({ x1 }) => (random.normal() < x1 / 2 ? "yes" : "no")),
  rare: draws(({ k }) => random.uniform() < 0.15 + k / 100),
  count: draws(({ x1, k }) => Math.floor(random.uniform() * (8 + k) * Math.exp(x1 / 4))),
  huge: draws(({ x1 }) => Math.round(1e9 * Math.exp(x1 / 4) + 3e4 * random.normal())),
  cost: draws(({ x1 }) => (6 + x1) * Math.exp(random.normal() / 3)),
  trials,
  wins,
  share: wins.map((count, i) => (trials[i] ? count / trials[i] : null)),
  whole: draws(() => random.integer(4)),
});

/** The first step of a Poisson fit with the identity link gives these a mean below 0. */
const steep = dataFrame({ x: [0, 1, 2, 3, 4, 5, 6, 7], y: [3, 0, 0, 1, 4, 9, 15, 30] });

const FIGURES = "n omitted residualDf nullDf deviance nullDeviance dispersion logLik aic converged family link".split(
  " ",
);
const figures = (fit) => Object.fromEntries(FIGURES.map((name) => [name, Number.isNaN(fit[name]) ? null : fit[name]]));
const linksOf = (formula, family, links, more = {}) => links.map((link) => [formula, { family, link, ...more }]);

onEachEngine((engine) => {
  async function both(formula, options, frame = data) {
    const [here, there] = [[], []];
    const expected = glm(formula, frame, { ...options, onWarning: (warning) => here.push(warning) });
    const table = await engine.load(frame);
    const fit = await table.glm(formula, { ...options, onWarning: (warning) => there.push(warning) });
    expect(there).toEqual(here);
    return [fit, expected];
  }
  const predicted = (fit, frame) => fit.predict(frame, { interval: "confidence", onWarning() {} });

  test.each([
    ...linksOf("ok ~ x1 + g", "binomial", ["logit", "probit", "cloglog", "cauchit"]),
    ...linksOf("rare ~ k", "binomial", ["log", "identity"], { weights: "whole" }),
    ...linksOf("cbind(wins, trials - wins) ~ x1 + flag", "binomial", ["logit", "probit", "cloglog"], { weights: "w" }),
    ...linksOf("count ~ x1 + k", "poisson", ["log", "identity", "sqrt"], { weights: "w" }),
    ...linksOf("cost ~ x1 + size", "gamma", ["inverse", "log", "identity", "sqrt"], { weights: "w" }),
    ...linksOf("cost ~ k + flag", "inverseGaussian", ["1/mu^2", "inverse", "log", "identity"], { weights: "w" }),
    ...linksOf("I(cost - 3) ~ x1", "gaussian", ["identity", "log", "sqrt"], { weights: "w" }),
    ["cost ~ x1", { link: "inverse" }],
    ["answer ~ x1 * size", { family: "binomial", contrasts: { size: "sum" } }],
    ["share ~ x1", { family: "binomial", weights: "trials" }],
    ["share ~ x1", { family: "quasibinomial" }],
    ["cost ~ poly(x1, 2) + offset(log(k + 1))", { family: "quasipoisson" }],
    ["count ~ 0 + size + offset(x1 / 4)", { family: "poisson" }],
    ["count ~ 1", { family: "poisson" }],
    ["count ~ x1", { family: "poisson", start: { x1: 0.5 } }],
    ["ok ~ x1 + I(2 * x1) + k + I(k - x1) + I(0 * k + 0.1) + g", { family: "binomial" }],
    ["ok ~ x1 + x2 + at", { family: "binomial" }],
    ["count ~ x1 + I(x1 + 1e-6 * k)", { family: "poisson" }],
    ["count ~ poly(I(x1 + 100), 3, raw = TRUE)", { family: "poisson" }],
  ])("%s %j", async (formula, options) => {
    const [fit, expected] = await both(formula, options);
    expectClose(figures(fit), figures(expected), asInMemory(1e-9));
    expectSameFrame(fit.coefficients, expected.coefficients, 1e-7);
    expectSameFrame(fit.confint({ method: "wald" }), expected.confint({ method: "wald" }), 1e-7);
    expectSameFrame(predicted(fit, data.head()), predicted(expected, data.head()), 1e-7);
    expect(fit.toJSON().success).toBe(expected.toJSON().success);
  });

  test("keeps the deviance's digits for counts of a billion", async () => {
    const [fit, expected] = await both("huge ~ x1", { family: "poisson" });
    expectClose(fit.deviance, expected.deviance, 1e-9);
  });

  test("halves a step that leaves the range of the mean", async () => {
    const [fit, expected] = await both("y ~ x", { family: "poisson", link: "identity" }, steep);
    expectSameFrame(fit.coefficients, expected.coefficients, 1e-8);
  });

  test.each([
    ["I(x1 > 0.3) ~ x1", { family: "binomial" }],
    ["I(x1 > 0.3) ~ x1 + k", { family: "binomial", link: "cloglog" }],
    ["I(ok & size != 'mid') ~ x1 + size", { family: "binomial" }],
    ["I(ok | size == 'low') ~ x1 + size", { family: "binomial", link: "probit", weights: "whole" }],
    ["I(count * (k > 0)) ~ x1 + factor(k) + I(2 * x1)", { family: "poisson" }],
    ["I(k > 5 | (k == 5 & ok)) ~ k + x1", { family: "binomial" }],
  ])("%s is separated", async (formula, options) => {
    const [fit, expected] = await both(formula, options);
    expect(fit.converged).toBe(false);
    const bounded = ({ coefficients }) => coefficients.dropMissing("stdError");
    expectSameFrame(bounded(fit), bounded(expected), 1e-6);
    expectSameFrame(predicted(fit, data.head(40)), predicted(expected, data.head(40)), 1e-6);
  });

  test("compares nested fits and tests hypotheses, and says what needs the rows", async () => {
    const [small, expectedSmall] = await both("cost ~ x1", { family: "gamma" });
    const [large, expectedLarge] = await both("cost ~ x1 + k", { family: "gamma" });
    expectClose(anova(small, large).pValue, anova(expectedSmall, expectedLarge).pValue, 1e-7);
    expectClose(waldTest(large, "k = 0").pValue, waldTest(expectedLarge, "k = 0").pValue, 1e-7);
    const [weighted] = await both("cost ~ x1 + k", { family: "gamma", weights: "id" });
    expect(() => anova(small, weighted)).toThrow("same response and weights");
    expect(() => anova(large)).toThrow("anova(smaller, larger)");
    expect(() => large.confint()).toThrow('Use method: "wald"');
    expect(() => large.withVcov("HC1")).toThrow("fitted on a server");
  });

  test.each([
    ["y ~ x1", { family: "poisson" }, /needs "y" to be 0 or more, but a row has -/],
    ["cost ~ x1", { family: "poisson" }, /whole numbers/],
    ["count ~ x1", { family: "gamma" }, /above 0, but a row has 0/],
    ["count ~ x1", { family: "binomial" }, /from 0 to 1/],
    ["share ~ x1", { family: "binomial" }, /not all whole/],
    ["cbind(wins, cost) ~ x1", { family: "binomial" }, /failures .* must be whole/],
    ["cbind(wins, trials) ~ x1", { family: "poisson" }, /pair of counts/],
    ["ok ~ I(1 / k)", { family: "binomial" }, /infinite/],
    ["ok ~ I(x1 * 1e-200)", { family: "binomial" }, /too large or too small/],
    ["I(y - 50) ~ x1", { link: "log" }, /outside the range of the link/],
    ["I(cost * (k > 0)) ~ factor(k)", { link: "log" }, /edge of its range/],
    ["I(count * (k > 0)) ~ factor(k)", { family: "poisson", link: "identity" }, /edge of its range/],
    ["ok ~ x1", { family: "binomial", maxIterations: 2 }, /did not converge in 2 iterations/],
    ["ok ~ x1", { family: "binomial", link: "sqrt" }, /link, for the binomial family/],
    ["ok ~ x1", { weights: "x1" }, /not negative/],
    ["ok ~ x1", { vcov: "HC1" }, /only classical standard errors/],
  ])("refuses %s %j", async (formula, options, message) => {
    await expect((await engine.load(data)).glm(formula, options)).rejects.toThrow(message);
  });
});
