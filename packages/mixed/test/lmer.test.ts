import { anova, drop1, lm, marginalEffects, marginalMeans, modelTable, pairwiseMeans, waldTest } from "@ogive/models";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { lmer, type LmerOptions } from "../src/index.ts";
import { expectAsRecorded, fixture, numbers, quietly, type Recorded, table, whole } from "./support.ts";

type Linear = Recorded<LmerOptions> & Record<"df" | "anova" | "leverage" | "cooksDistance", unknown[] | null>;
type Others = "means" | "pairs" | "joint" | "withoutArm" | "withoutSlope" | "withoutGroups";
const r = fixture<{ fits: Linear[]; predictions: { all: number[]; fixed: number[] } } & Record<Others, object>>("lmer");

test.each(r.fits)("$formula agrees with lme4 and lmerTest", (recorded) => {
  const { formula, data, options, logLik, aic, bic, leverage, cooksDistance } = recorded;
  const fit = lmer(formula, table(data), { ...options, ...quietly });
  expectClose(fit, { logLik, aic, bic }, 1e-9);
  expectAsRecorded(fit, recorded, 1e-5);
  expectClose(fit.coefficients.col("df"), recorded.df, 1e-5);
  if (leverage) expectClose(fit.influence().head(6), { leverage, cooksDistance }, 1e-5);
  if (recorded.anova) expectClose([anova(fit, { type: 1 }), anova(fit, { type: 2 }), anova(fit)], recorded.anova, 1e-4);
});

describe("inference", () => {
  const fit = lmer("y ~ x + arm + (x | g)", whole);

  test("Satterthwaite's degrees of freedom reach margins and joint tests", () => {
    expectClose(marginalMeans(fit, "arm"), r.means, 1e-5);
    expectClose(pairwiseMeans(fit, "arm"), r.pairs, 1e-5);
    expectClose(waldTest(fit, ["x = 0", "armb = armc"]), r.joint, 1e-5);
  });

  test("margins take no group for a predictor", () => {
    expect(marginalEffects(fit).col("term").toArray()).toEqual(["x", "arm", "arm"]);
    expect(String(marginalMeans(fit, "arm"))).not.toContain("averaged over");
    expect(() => marginalMeans(fit, "g")).toThrow("among the model's predictors");
  });

  test("a number that also names the groups keeps its slope and its mean", () => {
    const day = numbers(whole, "x").map((x) => Math.round(Math.exp(x / 4)));
    const daily = lmer(
      "y ~ day + arm + (1 | day)",
      whole.mutate(() => ({ day })),
      quietly,
    );
    expectClose(marginalEffects(daily).row(0).estimate, daily.coef("day").estimate, 1e-6);
    const mean = day.reduce((sum, each) => sum + each) / day.length;
    const expected = daily.predict({ day: mean, arm: "a" }, { effects: "fixed" }).row(0).fit;
    expectClose(marginalMeans(daily, "arm").row(0).estimate, expected, 1e-9);
  });

  test("what rests on the likelihood says that it was refitted, and has no Satterthwaite df", () => {
    const profiled = fit.tidy({ method: "profile" });
    expect(profiled.row(0).df).toBe(Infinity);
    for (const result of [profiled, drop1(fit), fit.confint({ effects: "fixed" })]) {
      expect(result.toMarkdown()).toContain("refitted by maximum likelihood");
    }
  });

  test("a predictor called sigma has an interval of its own", () => {
    const named = lmer("y ~ sigma + (1 | g)", whole.rename({ x: "sigma" }));
    expect(named.confint().col("term").toArray()).toEqual(["sd_(Intercept)|g", ".sigma", "(Intercept)", "sigma"]);
  });

  test("comparisons refit by maximum likelihood, and say so", () => {
    const comparison = anova(fit.update(". ~ . - arm"), fit);
    expectClose(comparison, r.withoutArm, 1e-5);
    expect(comparison.method).toContain("refitted by maximum likelihood");
    expectClose(anova(lmer("y ~ x + arm + (1 | g)", whole), fit), r.withoutSlope, 1e-5);
  });

  test("a table of fits says when their restricted likelihoods cannot be compared", () => {
    expect(String(modelTable([fit, fit.update(". ~ . - arm")]))).toContain("by REML");
    expect(String(modelTable([fit, lmer("y ~ x + arm + (1 | g)", whole)]))).not.toContain("by REML");
  });

  test("an lm is nested in it, in either order and in a table", () => {
    const plain = lm("y ~ x + arm", whole);
    expectClose([anova(plain, fit), anova(fit, plain)], [r.withoutGroups, r.withoutGroups], 1e-5);
    const middle = lmer("y ~ x + arm + (1 | g)", whole, { reml: false });
    expectClose(anova(plain, middle, fit).row(2), r.withoutSlope, 1e-5);
  });

  test("only random effects that are nested are compared", () => {
    const of = (formula: string) => lmer(formula, whole, quietly);
    expect(() => anova(of("y ~ x + arm + (1 | h)"), fit)).toThrow("needs nested models");
    expect(() => anova(of("y ~ x + (t | g)"), fit)).toThrow("needs nested models");
    expect(() => anova(lm("y ~ x + arm + a * b", whole), fit)).toThrow("needs nested models");
    expect(anova(of("y ~ x + arm + (x || g)"), fit).df).toBe(1);
    expect(anova(of("y ~ a + (1 | g / a)"), of("y ~ a + (0 + a | g)")).df).toBe(4);
  });

  test("a profile's p-value is that of the likelihood ratio test", () => {
    const expected = anova(fit.update(". ~ . - x"), fit).pValue;
    expectClose(fit.tidy({ method: "profile" }).row(1).pValue, expected, 1e-6);
  });

  test("dfbetas point the way that leaving a row out does", () => {
    const { estimate, stdError } = fit.coef("x");
    const changes = numbers(fit.dfbetas(), "x");
    const row = changes.indexOf(Math.max(...changes));
    const without = fit.update(". ~ .", { weights: changes.map((_, i) => Number(i !== row)) });
    expectClose(changes[row], (estimate! - without.coef("x").estimate!) / stdError!, 0.25);
  });

  test("predictions add each known group's effects", () => {
    const rows = { x: [0, 2.5], arm: ["b", "c"] };
    expectClose(fit.predict({ ...rows, g: ["g04", "g11"] }).col("fit"), r.predictions.all, 1e-5);
    expectClose(fit.predict(rows, { effects: "fixed" }).col("fit"), r.predictions.fixed, 1e-5);
    expect(fit.predict({ ...rows, g: ["g04", null] }).row(1).fit).toBeNull();
    expect(() => fit.predict({ ...rows, g: "new" })).toThrow(/new level "new".*effects: "fixed"/);
    expect(() => fit.predict(whole, { stdError: true })).toThrow('effects: "fixed"');
    const { lower, upper } = fit.tidy().row(0);
    expectClose(fit.predict({ x: 0, arm: "a" }, { effects: "fixed", interval: "confidence" }).row(0), { lower, upper });
  });

  test("the summary has the variance components", () => {
    const sleep = lmer("Reaction ~ Days + (Days | Subject)", table("sleepstudy"));
    expect(String(sleep)).toMatch(
      /Subject +\(Intercept\) +612\.09 +24\.74\d*\n +Days +35\.07 +5\.922 +0\.07\nResidual +654\.94/,
    );
    expect(sleep.toJSON()).toMatchObject({ reml: true, singular: false, groups: { Subject: 18 } });
  });
});
