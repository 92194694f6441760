import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { glm } from "../../src/index.ts";

// Two groups, so the fitted means are the groups' own: 1/4 and 3/4, and 2 and 8.
const frame = dataFrame({ x: [0, 0, 0, 0, 1, 1, 1, 1], ok: [0, 0, 0, 1, 0, 1, 1, 1], y: [0, 1, 1, 6, 1, 4, 7, 20] });
const logits = [-Math.log(3), 2 * Math.log(3)];

test("a start at the maximum needs one step, by position or by name, and beside an aliased term", () => {
  const options = { family: "binomial", maxIterations: 1 } as const;
  expect(() => glm("ok ~ x", frame, options)).toThrow("did not converge");
  expect(glm("ok ~ x", frame, { ...options, start: logits }).iterations).toBe(1);
  expect(glm("ok ~ x", frame, { ...options, start: { x: logits[1]!, "(Intercept)": logits[0]! } }).iterations).toBe(1);
  for (const rest of [
    [logits[1]!, null],
    [0, Math.log(3)],
  ])
    expect(glm("ok ~ x + I(2 * x)", frame, { ...options, start: [logits[0]!, ...rest] }).iterations).toBe(1);
});

test.each(["logit", "probit", "cloglog", "cauchit"] as const)("a far start gives the same %s fit", (link) => {
  for (const start of [
    [8, 8],
    [-40, 90],
    [1000, 1000],
    [0, -1e6],
  ]) {
    const fit = glm("ok ~ x", frame, { family: "binomial", link, start });
    expect(fit.converged).toBe(true);
    expectClose(fit.predict({ x: [0, 1] }).col("fit"), [0.25, 0.75], 1e-8);
  }
});

test("a negative binomial takes one, and a refit with other terms does not trip on it", () => {
  const fit = glm("y ~ x", frame, { family: "negativeBinomial", start: [1, 1] });
  expectClose(fit.coefficients.col("estimate"), [Math.log(2), Math.log(4)], 1e-8);
  expectClose(fit.update("~ 1").coef("(Intercept)").estimate, Math.log(5), 1e-8);
});

test("a bad start names its fault", () => {
  const from = (start: unknown) => () =>
    glm("y ~ x", frame, { family: "poisson", link: "identity", start: start as [] });
  expect(from([1])).toThrow("start must have 2 values");
  expect(from([1, NaN])).toThrow('it is NaN for "x"');
  expect(from({ z: 1 })).toThrow('start names "z"');
  expect(from(3)).toThrow("start must be a list");
  expect(from([1, -2])).toThrow("outside the family's range");
});
