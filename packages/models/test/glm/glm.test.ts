import { dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { glm, type GlmOptions } from "../../src/index.ts";
import { frameNamed, LIKE_R, withWarnings } from "../fixture.ts";

const mixed = frameNamed("mixed");
const binomial = { family: "binomial" } as const;

function fitWithWarnings(formula: string, columns: Record<string, unknown[]>, options: GlmOptions) {
  return withWarnings((more) => glm(formula, dataFrame(columns), { ...options, ...more }));
}

describe("separation", () => {
  const complete = { y: [0, 0, 0, 1, 1, 1], x: [1, 2, 3, 4, 5, 6] };
  const emptyCell = { y: [0, 0, 0, 0, 1, 0, 1, 1, 0, 1], x: [..."aaabbbbccc"] };

  test.each(["logit", "probit", "cloglog", "cauchit"] as const)("is found with the %s link", (link) => {
    for (const columns of [complete, emptyCell]) {
      const [fit, warnings] = fitWithWarnings("y ~ x", columns, { ...binomial, link });
      expect([warnings, fit.converged]).toEqual([["separation"], false]);
      expect(String(fit)).toContain("Separation");
    }
  });

  test("is found in a Poisson cell of zeros, and the other cells are still fitted", () => {
    const [fit, warnings] = fitWithWarnings("y ~ x", emptyCell, { family: "poisson" });
    expect(warnings).toEqual(["separation"]);
    expectClose(fit.predict({ x: ["a", "b", "c"] }), { fit: [0, 1 / 2, 2 / 3] }, { absolute: 1e-8 });
  });

  test("leaves a profile interval open on one side", () => {
    // With three failures the deviance is -6 log(1 - p), which reaches the square of the normal quantile here.
    const p = 1 - Math.exp(-(1.959963984540054 ** 2) / 6);
    const { lower, upper } = fitWithWarnings("y ~ x", emptyCell, binomial)[0].confint().row(0);
    expect(lower).toBe(-Infinity);
    expectClose(upper, Math.log(p / (1 - p)), { relative: 1e-7, absolute: 1e-12 });
  });

  test("is not claimed for a far point whose probability merely rounds to 1", () => {
    const near = { y: [0, 1, 0, 1, 1], x: [1, 2, 3, 4, 5] };
    const [fit, warnings] = fitWithWarnings("y ~ x", { y: [...near.y, 1], x: [...near.x, 1e4] }, binomial);
    expect(warnings).toEqual([]);
    expectClose(fit.coefficients, fitWithWarnings("y ~ x", near, binomial)[0].coefficients.toColumns(), {
      relative: 1e-8,
      absolute: 1e-12,
    });
  });

  test("leaves out the standard errors of the separated terms, and keeps the others'", () => {
    const [fit] = fitWithWarnings("y ~ x", { ...emptyCell, x: [..."zzzbbbbccc"] }, binomial);
    // The log odds of 2 in 4, and the log odds ratio of 2 in 3 to that.
    const stdError = [1, Math.sqrt(1 + 1 / 2 + 1), null];
    expectClose(fit.coefficients, { stdError }, { relative: 1e-8, absolute: 1e-12 });
    expect(fit.coefficients.row(2)).toMatchObject({ statistic: null, pValue: null });
    expect(fit.confint({ method: "wald" }).row(2)).toMatchObject({ lower: null, upper: null });
    expect(fit.toJSON().vcov).toMatchObject({ 0: { 2: null }, 2: [null, null, null] });
  });

  test("of the baseline takes every contrast with it, but not a covariate", () => {
    const z = [5, 1, 3, 1, 2, 4, 3, 2, 5, 6];
    const [fit] = fitWithWarnings("y ~ x + z", { ...emptyCell, z }, binomial);
    const rest = glm("y ~ x + z", dataFrame({ ...emptyCell, z }).slice(3), binomial);
    expectClose(
      fit.coefficients,
      { stdError: [null, null, null, rest.coefficients.row(2).stdError] },
      { relative: 1e-7, absolute: 1e-12 },
    );
    const rows = fit.predict({ x: ["a", "b"], z: 9 }, { interval: "confidence", stdError: true });
    expectClose(rows.row(0), { fit: 0, lower: null, upper: null, stdError: null }, { absolute: 1e-7 });
    expectClose(rows.row(1), rest.predict({ x: "b", z: 9 }, { interval: "confidence", stdError: true }).row(0), {
      relative: 1e-6,
      absolute: 1e-12,
    });
  });

  test("gives no prediction in the gap between the two outcomes, nor on the scale of the link", () => {
    const [fit] = fitWithWarnings("y ~ x", complete, binomial);
    expectClose(fit.coefficients, { stdError: [null, null], pValue: [null, null] }, LIKE_R);
    expectClose(fit.predict({ x: [0, 3, 3.2, 3.5, 4] }), { fit: [0, 0, null, null, 1] }, { absolute: 1e-7 });
    expectClose(fit.predict({ x: 0 }, { type: "link" }), { fit: [null] }, LIKE_R);
  });

  test("under the identity link is a mean on the boundary, and an error", () => {
    expect(() => fitWithWarnings("y ~ x", emptyCell, { ...binomial, link: "identity" })).toThrow("edge of its range");
  });
});

test("running out of iterations is an error", () => {
  expect(() => glm("count ~ a", mixed, { family: "poisson", maxIterations: 1 })).toThrow("Raise maxIterations");
});

test("a saturated or exact fit converges", () => {
  const columns = { y: [3e9, 5e9, 7e9], x: [1, 2, 3] };
  expect(fitWithWarnings("y ~ x", columns, {})[1]).toEqual([]);
  for (const family of ["poisson", "gamma"] as const) {
    const [fit, warnings] = fitWithWarnings("y ~ factor(x)", columns, { family });
    expect(warnings).toEqual([]);
    expectClose(fit.fitted, columns.y, LIKE_R);
  }
});

test("finds a start where the responses give none", () => {
  const [fit] = fitWithWarnings("y ~ g", { y: [-1, 5, 0, 8], g: [..."aabb"] }, { link: "log" });
  expectClose(fit.coefficients, { estimate: [Math.LN2, Math.LN2] }, { relative: 1e-9, absolute: 1e-12 });
});

test("an aliased term is missing, in the intervals too", () => {
  const fit = glm("ok ~ a + I(2 * a) + b", mixed, binomial);
  const plain = glm("ok ~ a + b", mixed, binomial);
  expectClose(
    fit.confint().col("upper").toArray(),
    plain.confint().col("upper").toArray().toSpliced(2, 0, null),
    LIKE_R,
  );
  expectClose(fit, { aic: plain.aic, residualDf: 117 }, LIKE_R);
});

test("a row with no trials takes no part", () => {
  const [fit] = fitWithWarnings("cbind(s, f) ~ 1", { s: [1, 0, 2], f: [3, 0, 6] }, binomial);
  expectClose(
    fit,
    { n: 2, coefficients: { estimate: [Math.log(1 / 3)] }, residuals: [0, 0, 0] },
    { relative: 1e-9, absolute: 1e-7 },
  );
});

test("predicts on the scale of the link if asked, and ends an interval at a pole", () => {
  const [fit] = fitWithWarnings("y ~ 1", { y: [0.01, 0.01, 11.98] }, { family: "gamma" });
  expectClose(fit.predict({ y: 0 }, { type: "link" }), { fit: [0.25] }, LIKE_R);
  expect(fit.predict({ y: 0 }, { interval: "confidence" }).col("upper").toArray()).toEqual([Infinity]);
});

test("says which level is a success, and has its figures in its JSON", () => {
  const fit = glm("h ~ a", mixed, binomial);
  expect(String(fit)).toContain('Family: binomial, link: logit, success: "yes"');
  expect(fit.toJSON()).toMatchObject({ family: "binomial", link: "logit", deviance: fit.deviance, converged: true });
});

test("JSON says which level is the success", () => {
  expect(glm("y ~ 1", dataFrame({ y: ["no", "yes", "yes"] }), binomial).toJSON().success).toBe("yes");
});

test("responses that are not counts need a quasi family", () => {
  expect(() => fitWithWarnings("y ~ 1", { y: [0.2, 0.5] }, binomial)).toThrow("quasibinomial");
  expect(() => fitWithWarnings("y ~ 1", { y: [0.2, 0.5] }, { family: "poisson" })).toThrow("quasipoisson");
  expect(fitWithWarnings("y ~ 1", { y: [0.2, 0.5] }, { family: "quasipoisson" })[1]).toEqual([]);
});

test("bad input is named", () => {
  expect(() => glm("g ~ a", mixed, binomial)).toThrow("needs two levels, but has 3");
  expect(() => glm("k ~ a", mixed, binomial)).toThrow("from 0 to 1");
  expect(() => glm("a ~ b", mixed, { family: "poisson" })).toThrow("0 or more");
  expect(() => glm("count ~ b", mixed, { family: "gamma" })).toThrow("above 0");
  expect(() => glm("ok ~ a", mixed, { family: "logistic" as never })).toThrow("family must be one of");
  expect(() => glm("count ~ a", mixed, { family: "poisson", link: "logit" })).toThrow("for the poisson family");
  expect(() => glm("I(-pos) ~ a", mixed, { link: "log" })).toThrow("outside the range of the link");
  expect(() => glm("ok ~ a", mixed, binomial).predict(mixed, { interval: "prediction" as never })).toThrow("for a glm");
});
