import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  anova,
  boxCox,
  breuschGodfreyTest,
  breuschPaganTest,
  crossValidate,
  deltaMethod,
  drop1,
  durbinWatsonTest,
  effectSizes,
  glm,
  lm,
  step,
  vif,
  waldTest,
} from "../../src/index.ts";
import { frameNamed, withWarnings } from "../fixture.ts";

const mixed = frameNamed("mixed");
const holed = mixed.where((c) => c.g!.ne("a").or(c.h!.ne("yes")));
const quiet = { onWarning() {} };

describe("hypotheses", () => {
  test("can name every coefficient, bare or in backticks", () => {
    const places = ["A", "New", "New York", "New-New", "a (b", "x = 1"];
    const frame = mixed.mutate({ city: Array.from({ length: 120 }, (_, i) => places[i % 6]!) });
    const fit = lm("y ~ city + g * h + a + I(a^2) + poly(b, 2) + `my var` * ok + dose + pos + log(pos)", frame);
    for (const { term, statistic, estimate } of fit.coefficients.toRows()) {
      expectClose(waldTest(fit, `${term}=0`).statistic, statistic! ** 2, 1e-9);
      expectClose(deltaMethod(fit, `2*\`${term.replaceAll("`", "")}\``).estimate, 2 * estimate!);
    }
  });

  test("keep their digits when a predictor is far from 0", () => {
    const [far, near] = [lm("y ~ I(a + 2000) + I((a + 2000)^2)", mixed), lm("y ~ a + I(a^2)", mixed)];
    const hypotheses = ["I(a + 2000)", "I((a + 2000)^2)"];
    expectClose(waldTest(far, hypotheses).statistic, near.fTest!.statistic, 1e-7);
    const robust = waldTest(near.withVcov("HC3"), ["a", "I(a^2)"]);
    expectClose(waldTest(far.withVcov("HC3"), hypotheses).statistic, robust.statistic, 1e-6);
  });

  test("the delta method of one coefficient is its row, with the fit's degrees of freedom", () => {
    const fit = lm("y ~ a", mixed, { vcov: { cluster: "trials" } });
    const result = deltaMethod(fit, "a", { level: 0.8 });
    expectClose(result, { ...fit.coefficients.row(1), ...fit.confint({ level: 0.8 }).row(1), df: 17 }, 1e-10);
    expect(String(result)).toContain("clustered by trials");
    expect(waldTest(fit, "a").method).toContain("clustered by trials");
  });

  test("tell a function from a coefficient of the same name", () => {
    const fit = lm("y ~ exp", mixed.mutate({ exp: mixed.col("a") }));
    expectClose(deltaMethod(fit, "exp(exp)").estimate, Math.exp(fit.coefficients.row(1).estimate!));
  });

  test("plogis and qlogis undo each other", () => {
    const fit = lm("y ~ a", mixed);
    const { estimate, stdError } = fit.coefficients.row(1);
    expectClose(deltaMethod(fit, "abs(-qlogis(plogis(a)))"), { estimate, stdError }, 1e-10);
  });

  test.each([
    ["a * b = 0", "is not linear"],
    ["1 / a = 2", "is not linear"],
    ["exp(a) = 1", "is not linear"],
    ["I(2 * a) = 0", '"I(2 * a)" is aliased'],
    ["a - a = 0", "says nothing"],
    ["a / 0 = 1", "not finite"],
    ["g = 0", '"g" is a term. Name its coefficients, which are "ga", "gb"'],
    ["Intercept = 0", 'Did you mean "(Intercept)"'],
    ["ab = 0", 'no coefficient "ab"'],
    ["a = b = 0", 'found "= 0"'],
    ["(a + b", 'Expected ")", but it ends'],
    ["", "Expected a coefficient"],
    ["constructor(a)", "no coefficient"],
    ["(".repeat(5000), "nested more than"],
  ])("%#: a bad hypothesis is refused with its reason", (hypothesis, reason) => {
    expect(() => waldTest(lm("y ~ a + b + g + I(2 * a)", mixed), hypothesis)).toThrow(reason);
  });

  test("are refused where the covariance cannot test them", () => {
    const fit = lm("y ~ a + b + pos", mixed, { vcov: { cluster: "g" } });
    expect(waldTest(fit, ["a", "b"]).df).toEqual([2, 2]);
    expect(() => waldTest(fit, ["a", "b", "pos"])).toThrow("too low a rank");
    expect(() => waldTest(fit, ["a = b", "2 * b = 2 * a"])).toThrow("follows from the others");

    expect(() => deltaMethod(fit, "log(-a)")).toThrow("no finite value");
    // Each cluster's residuals sum to 0, so its coefficient varies only with that of a.
    const within = lm("y ~ a + factor(trials)", mixed, { vcov: { cluster: "trials" }, ...quiet });
    expect(() => waldTest(within, ["factor(trials)4", "factor(trials)5"])).toThrow("too low a rank");
    const separated = glm("I(a > 0) ~ a", mixed, { family: "binomial", ...quiet });
    expect(() => waldTest(separated, "a")).toThrow("because of separation");
  });
});

describe("anova", () => {
  test("type 3 is refused with an empty cell", () => {
    expect(() => anova(lm("y ~ g * h", holed), { type: 3 })).toThrow('"ga:hyes" is aliased');
  });

  test("Wald tests with the classical covariance are the F tests, with an empty cell too", () => {
    const fit = lm("y ~ g * h + a + b + I(2 * b)", holed);
    const { df, statistic } = anova(fit, { type: 2 }).toColumns();
    expectClose(anova(fit, { type: 2, test: "wald" }), { df, statistic }, 1e-9);
  });

  test("gives no classical test with robust errors", () => {
    const fit = lm("y ~ a + g", mixed, { vcov: "HC1" });
    expect(() => anova(fit)).toThrow("use anova(fit, { type: 2 })");
    expect(() => anova(fit, { type: 2, test: "F" })).toThrow('test must be "wald"');
    expect(() => anova(fit, lm("y ~ a * g", mixed))).toThrow("different kinds of standard errors");
    expect(() => boxCox(lm("pos ~ a", mixed, { vcov: "HC1" }))).toThrow('withVcov("classical")');
    expect(anova(fit, { type: 2 }).toMarkdown()).toContain("HC1");
    expectClose(drop1(fit).row(2).statistic, waldTest(fit, ["ga", "gb"]).statistic, 1e-10);
  });

  test("tests robustly between models that share no coefficient", () => {
    const robust = (formula: string) => lm(formula, mixed, { vcov: "HC3" });
    const powers = robust("y ~ a + I(a^2) + I(a^3)");
    const curved = waldTest(powers, ["I(a^2)", "I(a^3)"]).statistic;
    expectClose(anova(robust("y ~ a"), robust("y ~ poly(a, 3)")).statistic, curved, 1e-9);
    const line = robust("y ~ a + b");
    expectClose(anova(robust("y ~ I(a - b) + offset(b)"), line).statistic, waldTest(line, "a + b = 1").statistic, 1e-9);
  });

  test("refuses fits on different rows that have the same responses", () => {
    const frame = dataFrame({ y: [1, 1, 2, 5, 3], a: [null, 2, 3, 1, 5], b: [1, null, 0, 1, 7] });
    expect(() => anova(lm("y ~ 1 - a", frame), lm("y ~ b", frame))).toThrow("different rows");
    const fits = [lm("y ~ 1", mixed), lm("y ~ a", mixed), lm("y ~ a + gap", mixed)] as const;
    expect(() => anova(...fits)).toThrow("120 and 113 rows");
  });

  test("a glm's wholly aliased term keeps its row", () => {
    const table = anova(glm("count ~ a + I(2 * a) + g", mixed, { family: "poisson" }));
    expect(table.row(2)).toMatchObject({ term: "I(2 * a)", df: 0, deviance: 0, statistic: null, pValue: null });
  });

  test("the tables of terms count the rows that were left out", () => {
    const fit = lm("y ~ a + gap", mixed);
    for (const table of [anova(fit, { type: 3 }), drop1(fit), vif(fit), effectSizes(fit)]) {
      expect([table.n, table.omitted]).toEqual([113, 7]);
    }
  });

  test("checks its options", () => {
    const fit = lm("y ~ a", mixed);
    expect(() => anova(fit, { type: 4 } as never)).toThrow("type must be one of 1, 2, 3");
    expect(() => anova(fit, { test: "F" } as never)).toThrow("needs a type of 2 or 3");
    expect(() => anova(fit, fit, { type: 2 } as never)).toThrow('"type"');
  });

  test("effect sizes of one factor have a closed form", () => {
    // The sums of squares are 16 and 4, on 1 and 2 degrees of freedom.
    const fit = lm("y ~ g", dataFrame({ y: [1, 3, 5, 7], g: ["a", "a", "b", "b"] }));
    expectClose(effectSizes(fit), { partialEtaSquared: [16 / 20], partialOmegaSquared: [14 / 22] });
  });
});

describe("a table of tests", () => {
  const tables = { anova: (fit, options) => anova(fit, { type: 2, ...options }), drop1 };

  test.each(Object.entries(tables))("from %s leaves out only what the covariance cannot test", (_, tableOf) => {
    const within = lm("y ~ a + factor(trials)", mixed, { vcov: { cluster: "trials" } });
    const split = mixed.mutate((c) => ({ ok: c.ok!.and(c.g!.ne("b")) }));
    const separated = glm("ok ~ a + g", split, { family: "binomial", vcov: "HC0", ...quiet });
    for (const fit of [within, separated]) {
      const [table, codes] = withWarnings((on) => tableOf(fit, on));
      const [slope, factor] = table.toRows().filter(({ term }) => term !== "<none>");
      expectClose(slope!.pValue, fit.coef("a").pValue!, 1e-9);
      expect([factor!.pValue, codes]).toEqual([null, ["untestable"]]);
    }
  });

  test("from drop1 follows a given matrix", () => {
    const fit = lm("y ~ a + g", mixed, { vcov: "HC3" });
    expectClose(drop1(fit.withVcov(fit.vcov)).toRows(), drop1(fit).toRows(), 1e-9);
  });

  test("in sequence counts the rows that were left out", () => {
    const omitted = mixed.toRows().filter(({ gap }) => gap === null).length;
    for (const table of [anova(lm("y ~ gap", mixed)), anova(glm("y ~ gap", mixed))]) {
      expect([table.n, table.omitted]).toEqual([mixed.nrow - omitted, omitted]);
      expect(table.title).toContain(`${omitted} rows left out`);
    }
  });
});

describe("selection", () => {
  test("step keeps its rows and its knots when a term with missing values goes, and counts the others", () => {
    const start = lm("y ~ ns(a, 2) + b + gap", mixed, { vcov: "HC1" });
    const fit = step(start);
    expect([fit.formula, fit.n, fit.omitted]).toEqual(["y ~ ns(a, 2) + b", 113, 7]);
    expectClose(fit.coefficients, lm("y ~ ns(a, 2) + b - gap", mixed, { vcov: "HC1" }).coefficients.toColumns());
    expectClose(anova(fit, start).pValue, start.coefficients.row(4).pValue, 1e-9);
  });

  test("step warns of the rows that upper costs", () => {
    const [fit, codes] = withWarnings((options) => step(lm("y ~ a", mixed), { upper: "~ . + gap", ...options }));
    expect([fit.n, codes]).toEqual([113, ["rows-left-out"]]);
  });

  test("step says what it lacks", () => {
    const fit = lm("y ~ a", mixed);
    expect(() => step(fit, { direction: "forward" })).toThrow("needs terms to add");
    expect(() => step(fit, { lower: "~ b" })).toThrow('lower has "b"');
    expect(() => step(fit, { upper: "~ nope" })).toThrow("nope");
    expect(() => step(glm("count ~ a", mixed, { family: "quasipoisson" }))).toThrow("no likelihood");
  });

  test("leaving out one row at a time gives the PRESS statistic", () => {
    const fit = lm("y ~ a + gap", mixed);
    const leverage = fit.influence().col("leverage").toArray();
    const deleted = fit.residuals.map((residual, i) => residual / (1 - leverage[i]!));
    const result = crossValidate(fit, { folds: fit.n, random: new Random(1) });
    expectClose(result, { rmse: Math.hypot(...deleted) / Math.sqrt(113), n: 113, omitted: 7, auc: null }, 1e-10);
    const expected = fit.fitted.map((fitted, i) => fitted + fit.residuals[i]! - deleted[i]!);
    expectClose(result.predictions, expected, 1e-9);
  });

  test("a response that is learnt from the rows is worked out from the training rows", () => {
    // Either half has a standard deviation of √2, and the other's values lie 3 and 5 from its mean.
    const fit = lm("scale(y) ~ 1", dataFrame({ y: [1, 3, 5, 7], half: [1, 1, 2, 2] }));
    expectClose(crossValidate(fit, { folds: "half" }).mae, 4 / Math.SQRT2);
  });

  test("a row with no fold is left out", () => {
    const frame = dataFrame({ y: [1, 3, 100, 5, 7], fold: [1, 1, null, 2, 2] });
    const result = crossValidate(lm("y ~ 1", frame), { folds: "fold" });
    expectClose(result, { predictions: [6, 6, null, 2, 2], mae: 4, n: 4, omitted: 1 });
  });

  test("a fold that the others cannot predict is an error", () => {
    expect(() => crossValidate(lm("y ~ g", mixed), { folds: "g" })).toThrow(/the fold "C".*new level "C"\./);
    const cells = mixed.mutate({ cell: mixed.toRows().map(({ g, h }) => `${g} ${h}`) });
    expect(() => crossValidate(lm("y ~ g * h", cells), { folds: "cell" })).toThrow("do not determine the prediction");
    expect(() => crossValidate(lm("y ~ a", mixed), { folds: 1 })).toThrow("folds");
  });
});

describe("checks of a linear model", () => {
  test("an exact Durbin-Watson p-value has a closed form with two residual degrees of freedom", () => {
    // The eigenvalues are 1 and 3, so the statistic is 1 + 2 sin²θ for a uniform angle.
    const result = durbinWatsonTest(lm("y ~ 1", dataFrame({ y: [1, 2, 7] })));
    expectClose(result.pValue, (2 / Math.PI) * Math.asin(Math.sqrt((result.statistic - 1) / 2)), 1e-9);
  });

  test("a tiny Durbin-Watson p-value keeps its digits", () => {
    const x = Array.from({ length: 90 }, (_, i) => i);
    const fit = lm("y ~ x", dataFrame({ x, y: x.map((at) => Math.sin(at / 6) + 0.3 * Math.sin(at * at)) }));
    // R: lmtest::dwtest(y ~ x)
    expectClose(durbinWatsonTest(fit).pValue, 2.82944e-35, 1e-6);
  });

  test("say why they do not apply", () => {
    const counts = glm("count ~ a", mixed, { family: "poisson" });
    for (const check of [breuschPaganTest, breuschGodfreyTest, durbinWatsonTest, boxCox, effectSizes]) {
      expect(() => check(counts)).toThrow("no sums of squares");
      expect(() => check(mixed as never)).toThrow("needs a fitted model");
    }
    expect(() => durbinWatsonTest(lm("I(2 * a) ~ a", mixed))).toThrow("the fit is perfect");
    expect(() => breuschPaganTest(lm("y ~ 1", mixed))).toThrow("a predictor");
    expect(() => boxCox(lm("y ~ a", mixed))).toThrow('"y" to be above 0');
    expect(() => boxCox(lm("pos ~ offset(a)", mixed))).toThrow("offset");
    expect(() => vif(lm("y ~ g", mixed))).toThrow("at least two terms");
    expect(() => vif(lm("y ~ a + I(2 * a)", mixed))).toThrow("is aliased");
    expect(withWarnings((options) => vif(lm("y ~ 0 + a + b", mixed), options))[1]).toEqual(["no-intercept"]);
  });
});
