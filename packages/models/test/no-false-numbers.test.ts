import { column, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { glm, lm } from "../src/index.ts";
import { frameNamed, LIKE_R, withWarnings } from "./fixture.ts";

const cars = frameNamed("mtcars");
const counts = dataFrame({ y: [0, 0, 0, 2, 3, 5, 1, 4, 2], g: [..."aaabbbccc"], x: [1, 2, 3, 1, 2, 3, 1, 2, 3] });

test.each(["log", "inverse"] as const)("a normal mean that fades to 0 under the %s link is no fit", (link) => {
  expect(() => glm("y ~ g", counts, { link })).toThrow("a fitted mean is at the edge of its range");
  expectClose(glm("I(y + 0.001) ~ g", counts, { link }).fitted.slice(2, 4), [0.001, 10 / 3 + 0.001], {
    relative: 1e-6,
    absolute: 1e-12,
  });
});

test("failures must be whole, as successes must", () => {
  expect(() => glm("cbind(y, x + 0.5) ~ x", counts, { family: "binomial" })).toThrow("must be whole, not 1.5");
  expect(glm("cbind(y, x + 0.5) ~ x", counts, { family: "quasibinomial" }).n).toBe(9);
});

describe("a prediction", () => {
  // Each link passes through the two proportions, 0.2 and 0.4.
  const doses = dataFrame({ x: [0, 1], yes: [2, 4], no: [8, 6] });

  test.each([
    ["log", 0.8],
    ["identity", 0.6],
  ] as const)("stays a probability under the %s link", (link, atTwo) => {
    const fit = glm("cbind(yes, no) ~ x", doses, { family: "binomial", link });
    const [predicted, warnings] = withWarnings((options) =>
      fit.predict({ x: [2, 5] }, { interval: "confidence", ...options }),
    );
    expectClose(predicted, { fit: [atTwo, null], upper: [1, null] }, LIKE_R);
    expect(predicted.col("lower").get(0)).toBeGreaterThanOrEqual(0);
    expect(warnings).toEqual(["inestimable"]);
    expectClose(fit.predict({ x: 5 }, { type: "link" }), { fit: [link === "log" ? Math.log(6.4) : 1.2] }, LIKE_R);
  });

  test("of a gamma mean is never negative", () => {
    const fit = glm("y ~ x", dataFrame({ x: [0, 0, 1, 1], y: [0.5, 1.5, 1, 3] }), { family: "gamma" });
    expectClose(fit.predict({ x: [1.5, 3] }, { onWarning() {} }), { fit: [4, null] }, LIKE_R);
  });

  test("of a separated row is its limit", () => {
    const fit = glm("am ~ factor(gear)", cars, { family: "binomial", onWarning() {} });
    expect(
      fit
        .predict({ gear: [3, 5] })
        .col("fit")
        .toArray(),
    ).toEqual([0, 1]);
  });

  test("minds the unit that a column had before a plain number scaled it", () => {
    const inUnit = (unit: string) => dataFrame({ x: column([1, 2, 4], { unit }), y: [2, 4, 8] });
    const doubled = (unit: string) => inUnit(unit).mutate((c) => ({ x: c.x.mul(2) }));
    expect(() => lm("y ~ x", inUnit("lb")).predict(doubled("kg"))).toThrow(/"kg" were multiplied.*withUnit/);
    expect(() => lm("y ~ x", doubled("lb")).predict(inUnit("kg"))).toThrow(/"lb" were multiplied.*withUnit/);
    expectClose(lm("y ~ x", inUnit("lb")).predict(doubled("lb")), { fit: [4, 8, 16] }, LIKE_R);
  });

  test("needs a frame to find a column of weights in", () => {
    const fit = lm("y ~ g", counts, { weights: "x" });
    expect(() => fit.predict(undefined, { interval: "prediction", weights: "x" })).toThrow("predict needs a frame");
  });
});

test("a level whose rows all have weight 0 has no fitted value", () => {
  const weights = [0, 0, 0, 1, 1, 0, 1, 1, 1];
  const fitted = [null, null, null, 2.5, 2.5, 2.5, 7 / 3, 7 / 3, 7 / 3];
  const [linear, poisson] = [lm("y ~ g", counts, { weights }), glm("y ~ g", counts, { weights, family: "poisson" })];
  expectClose([linear.fitted, poisson.fitted], [fitted, fitted], LIKE_R);
  for (const residuals of [linear.residuals, poisson.residualsOf("response")]) {
    expectClose(residuals.slice(2, 4), [null, -0.5], LIKE_R);
  }
});

test("a product that repeats a variable, and a power of one term, are errors", () => {
  for (const terms of ["hp * wt * wt", "wt * hp * wt", "wt:hp:wt", "(wt:hp)^2"]) {
    expect(() => lm(`mpg ~ ${terms}`, cars)).toThrow("write I(");
  }
  expect(lm("mpg ~ (wt + hp) * qsec * wt", cars).coefficients.nrow).toBe(8);
});

test("a leading zero among decimals does not make them codes", () => {
  const frame = dataFrame({ y: [1, 2, 4, 3, 6, 5], v: ["1.5", "2.5", "3.1", "4", "05", "."] });
  expect(() => lm("y ~ v", frame)).toThrow("nearly all numbers");
});
