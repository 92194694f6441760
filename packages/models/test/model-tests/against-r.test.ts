import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as models from "../../src/index.ts";
import { fixture, frameNamed } from "../fixture.ts";

const cases = fixture<Record<string, ReturnType<typeof fixture<Parameters<typeof fitOf>[0][]>>>>("model-tests");
const mixed = frameNamed("mixed");
const frames = {
  mixed,
  holed: mixed.where((c) => c.g!.ne("a").or(c.h!.ne("yes"))),
  short: mixed.head(40),
  mtcars: frameNamed("mtcars"),
};
const CLOSE = { relative: 1e-7, absolute: 1e-10 };

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each kind of case has a shape of its own
function fitOf(r: Record<string, any>, formula: string = r.formula): models.LinearFit {
  const fitter = (r.options?.family ? models.glm : models.lm) as typeof models.lm;
  return fitter(formula, frames[r.data as keyof typeof frames], r.options ?? {});
}

test.each(cases.wald!)("waldTest of $hypotheses is car's", (r) => {
  expectClose(models.waldTest(fitOf(r), r.hypotheses), r.expected, CLOSE);
});

test.each(cases.delta!)("deltaMethod of $expression is car's", (r) => {
  expectClose(models.deltaMethod(fitOf(r), r.expression), r.expected, CLOSE);
});

test.each(cases.terms!)("anova $anova of $formula with $options is car's", (r) => {
  expectClose(models.anova(fitOf(r), r.anova as models.AnovaOptions), r.expected, CLOSE);
});

test.each(cases.several!)("anova of several fits with $options is R's, or lmtest's", (r) => {
  const fits = r.formulas.map((formula: string) => fitOf(r, formula));
  expectClose(models.anova(fits[0], fits[1], fits[2], ...fits.slice(3)), r.expected, CLOSE);
});

test.each(cases.drop1!)("drop1 of $formula is R's", (r) => {
  expectClose(models.drop1(fitOf(r)), r.expected, CLOSE);
});

test.each(cases.step!)("step from $formula with $step is R's", (r) => {
  const fit = models.step(fitOf(r), { ...r.step, onWarning() {} });
  const sorted = (terms: string[]) => terms.map((term) => term.split(":").sort().join(":")).sort();
  const terms = fit.formula.split(/ [~+] /).filter((term, i) => i > 0 && !term.startsWith("offset"));
  expect(sorted(terms)).toEqual(sorted(r.expected.terms));
  expectClose([fit.aic, fit.n], [r.expected.aic, r.expected.n], CLOSE);
});

test.each(cases.vif!)("vif of $formula is car's", (r) => {
  expectClose(models.vif(fitOf(r)), r.expected, CLOSE);
});

test.each(cases.residuals!)("the residual tests of $formula are lmtest's", (r) => {
  const fit = fitOf(r);
  const found = {
    pagan: models.breuschPaganTest(fit),
    plainPagan: models.breuschPaganTest(fit, { studentize: false }),
    godfrey: models.breuschGodfreyTest(fit, { order: 3 }),
    godfreyF: models.breuschGodfreyTest(fit, { order: 2, test: "F" }),
    durbin: ([undefined, "less", "two-sided"] as const).map((alternative) =>
      models.durbinWatsonTest(fit, { alternative }),
    ),
  };
  expectClose(found, r.expected, CLOSE);
});

test.each(cases.boxCox!)("boxCox of $formula is the maximum of MASS's profile", (r) => {
  expectClose(models.boxCox(fitOf(r), { level: 0.9 }), r.expected, { absolute: 1e-6 });
});

test.each(cases.crossValidate!)("crossValidate of $formula by $folds is a loop of fits in R", (r) => {
  expectClose(models.crossValidate(fitOf(r), { folds: r.folds, random: new Random(7) }), r.expected, CLOSE);
});
