import { anova, lm } from "@ogive/models";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { onEachEngine } from "../engines.ts";
import { sample } from "../frames.ts";
import { asInMemory, expectSameFrame } from "../same.ts";

const figures = (fit) => {
  const { n, omitted, residualDf, sigma, rSquared, adjRSquared, logLik, aic } = fit;
  return {
    n,
    omitted,
    residualDf,
    sigma,
    rSquared,
    adjRSquared,
    logLik,
    aic,
  };
};

onEachEngine((engine) => {
  test.each([
    ["y ~ x1 + g"],
    ["y ~ x1 * size + flag + x2"],
    ["y ~ 0 + factor(k) + x1:g"],
    ["y ~ 1"],
    ["y ~ ns(x1, 3) + bs(k, df = 4, degree = 2)"],
    ["y ~ cut(x1, 3) + interaction(g, k > 3)"],
    ["y ~ poly(x1, 3) + scale(k) + day + offset(x1)"],
    ["ifelse(y > 0, log(y), NA) ~ sqrt(abs(x1)) + I(k %% 10 == 0) + ifelse(is.na(w) | g == 'a', 1, 0)"],
    [
      "y ~ exp(x1) + log1p(k) + expm1(x1 / 9) + plogis(x1) + sin(id) + pmax(x1, 0) + round(x1, 1) + I(id %/% 7) + I(abs(x1)^1.5)",
    ],
    ["y ~ x1 + I(2 * x1) + k"],
    ["log(abs(y)) ~ I(y + x1) + I(size == 'mid') + ordered(size) + I(k %in% c(0, 5)) + I(at / 86400 - day)"],
    ["flag ~ factor(g, c('b', 'a')):x1 + factor(k / 10 + x1 - x1) + ifelse(k, id > 9, x1)"],
    ["y ~ x1 + g", "w"],
  ])("%s %s", async (formula, weights) => {
    const [here, there] = [[], []];
    const expected = lm(formula, sample, { weights, onWarning: (warning) => here.push(warning) });
    const fit = await (await engine.load(sample)).lm(formula, { weights, onWarning: (warning) => there.push(warning) });
    expectClose(figures(fit), figures(expected), asInMemory(1e-7));
    expectSameFrame(fit.coefficients, expected.coefficients, 1e-7);
    expectSameFrame(anova(fit), anova(expected), 1e-7);
    const predicted = (model) => model.predict(sample.head(), { interval: "confidence", onWarning() {} });
    expectSameFrame(predicted(fit), predicted(expected), 1e-7);
    expect(there).toEqual(here);
  });

  test.each([
    ["y ~ x1 + I(x1 + 1e-6 * k)"],
    ["y ~ x1 + I(x1 + 1e-6 * k) + I(3 * x1) + g", "w"],
    ["y ~ poly(I(x1 + 300), 3, raw = TRUE)"],
    ["I(x1 + 1e-7 * y) ~ x1 + k"],
  ])("%s is refined to eight digits", async (formula, weights) => {
    const fits = [await (await engine.load(sample)).lm(formula, { weights }), lm(formula, sample, { weights })];
    const [found, expected] = fits.map((fit) => fit.coefficients.select("estimate", "stdError"));
    expectSameFrame(found, expected, 1e-8);
  });

  test.each([
    ["y ~ I(1 / k)", {}, /infinite/],
    ["y ~ k:I(1 / k)", {}, /infinite/],
    ["y ~ x1 + I(x1 + 1e-11 * k)", {}, /nearly collinear/],
    ["y ~ xx1", {}, /xx1/],
    ["y ~ x1", { vcov: { cluster: "g" } }, /only classical standard errors/],
    ["y ~ x1", { weights: "x1" }, /not negative/],
    ["y ~ log(-id)", {}, /is undefined in/],
  ])("refuses %s", async (formula, options, message) => {
    await expect((await engine.load(sample)).lm(formula, options)).rejects.toThrow(message);
  });
});
