import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, glm, lm, type LinearFit } from "../../src/index.ts";
import { fixture, frameNamed, withWarnings } from "../fixture.ts";

const mixed = frameNamed("mixed");

test.each(fixture("nested"))("$smaller against $larger agrees with R, in either order", (r) => {
  const frame = frameNamed(r.data);
  const fit = (formula: string) =>
    (r.fitter === "lm" ? lm(formula, frame) : glm(formula, frame, { family: r.family })) as LinearFit;
  const [result, warnings] = withWarnings((options) => anova(fit(r.smaller), fit(r.larger), options));
  expect(warnings).toEqual([]);
  expectClose(result, r.test, 1e-7);
  expectClose(anova(fit(r.larger), fit(r.smaller)), r.test, 1e-7);
});

test("refuses models that are not nested", () => {
  for (const smaller of ["y ~ pos", "y ~ a + offset(pos)"]) {
    expect(() => anova(lm(smaller, mixed), lm("y ~ a + b", mixed))).toThrow("is not a special case of");
  }
});

test("refuses models that cannot be compared", () => {
  const base = lm("y ~ a", mixed);
  expect(() => anova(base, lm("y ~ a + gap", mixed))).toThrow("120 and 113 rows");
  expect(() => anova(base, lm("pos ~ a + b", mixed))).toThrow("same response");
  expect(() => anova(base, lm("y ~ a + b", mixed, { weights: "w" }))).toThrow("weights");
  expect(() => anova(base, lm("y ~ b", mixed))).toThrow("same number of coefficients");
  expect(() => anova(base, glm("y ~ a + b", mixed) as never)).toThrow("cannot compare an lm with a gaussian glm");
  expect(() => anova(mixed as never)).toThrow("needs a fitted model");
});

test("a predictor far from 0, such as a time, is judged by its spread", () => {
  const cars = frameNamed("mtcars");
  const timed = lm("mpg ~ I(qsec + 1e9)", cars);
  expect(() => anova(timed, lm("mpg ~ wt + hp", cars))).toThrow("is not a special case of");
  // R: anova(lm(mpg ~ qsec, mtcars), lm(mpg ~ qsec + hp, mtcars))
  expectClose(anova(timed, lm("mpg ~ qsec + hp", cars)), { pValue: 1.309333e-6 }, 1e-5);
});
