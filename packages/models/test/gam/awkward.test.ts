import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { gam, type GamOptions, lm } from "../../src/index.ts";
import { withWarnings } from "../fixture.ts";

const random = new Random(3);
const x = Array.from({ length: 100 }, () => random.uniform());
const z = x.map(() => random.uniform());
const y = x.map((value) => Math.sin(6 * value) + 0.3 * random.normal());
const g = x.map((_, i) => "abc"[i % 3]!);
const fitTo = (formula: string, changed: object = {}, options: GamOptions = {}) =>
  gam(formula, dataFrame({ x, y, z, g, ...changed }), options as object);
const CLOSE = { relative: 1e-5, absolute: 1e-6 };

describe.each(["tp", "cr", "cc"])("with the basis %s", (bs) => {
  const formula = `y ~ s(x, bs = "${bs}")`;
  const { edf, statistic } = fitTo(formula).smooths.row(0);

  test.each([
    ["far from 0", { x: x.map((v) => 1e7 + v), y: y.map((v) => v + 1e8) }, {}],
    ["tiny", { x: x.map((v) => v * 1e-200), y: y.map((v) => v * 1e-100) }, {}],
    ["huge", { x: x.map((v) => v * 1e200), y: y.map((v) => v * 1e100) }, {}],
    ["timed", { x: x.map((v) => new Date(1.6e12 + Math.round(v * 1e11))) }, {}],
    ["lightly weighted", {}, { weights: x.map(() => 1e-30) }],
  ])("data that are %s give the same smooth", (_, changed, options) => {
    expectClose(fitTo(formula, changed, options).smooths.row(0), { edf, statistic }, CLOSE);
  });
});

test("with no smooth it is lm", () => {
  const plain = lm("y ~ x + g", dataFrame({ x, y, g }));
  const fit = fitTo("y ~ x + g");
  expectClose(fit.coefficients.toRows(), plain.coefficients.toRows(), 1e-9);
  expectClose(fit, { aic: plain.aic, adjRSquared: plain.adjRSquared }, 1e-9);
});

test("a term that a smooth already holds is aliased", () => {
  const fit = fitTo("y ~ x + s(x)");
  expect(fit.coef("x").estimate).toBeNull();
  expectClose(
    fit.predict({ x: [0.2, 2] }).toRows(),
    fitTo("y ~ s(x)")
      .predict({ x: [0.2, 2] })
      .toRows(),
    CLOSE,
  );
  expect(String(fitTo("y ~ s(x) + s(z) + s(x, z)"))).not.toContain("singularities");
});

test("rows of weight 0 take no part", () => {
  const options = { knots: { x: [0, 0.2, 0.4, 0.6, 0.8, 1] } };
  const formula = 'y ~ s(x, bs = "cr")';
  const weighted = fitTo(formula, {}, { ...options, weights: x.map((_, i) => Number(i < 70)) });
  const { n, aic, dispersion, fitted } = gam(formula, dataFrame({ x, y }).head(70), options);
  expectClose(weighted, { n, dispersion }, CLOSE);
  expectClose(weighted.aic, aic, { absolute: 0.01 });
  expectClose(weighted.fitted.slice(0, 70), fitted, CLOSE);
});

test.each([0, 2])("an exact line of slope %d is fitted, with no test", (slope) => {
  const fit = fitTo("y ~ s(x)", { y: x.map((v) => 3 + slope * v) });
  expectClose(fit.predict({ x: 5 }).col("fit"), [3 + 5 * slope], 1e-9);
  expectClose(fit.smooths.row(0), { edf: 1, pValue: null }, 1e-9);
  expect(String(fit)).toContain("exact to rounding");
});

test("missing and infinite inputs give missing predictions", () => {
  const predicted = fitTo("y ~ g + s(x, by = g)").predict({ x: [null, Infinity, 0.5], g: ["a", "a", null] });
  expect(predicted.col("fit").toArray()).toEqual([null, null, null]);
});

test("a refit keeps its own copy of the knots, and may drop their smooth", () => {
  const knots = { x: [0, 1] };
  const fit = fitTo('y ~ s(x, bs = "cc") + z', {}, { knots });
  knots.x[1] = 5;
  expect(fit.update(". ~ .").aic).toBe(fit.aic);
  expect(fit.update(". ~ z").smooths.nrow).toBe(0);
});

describe("separation", () => {
  const separated = (formula: string) =>
    withWarnings((options) => fitTo(formula, {}, { ...options, family: "binomial" }));

  test("by a level leaves the fit to the other rows", () => {
    const [fit, codes] = separated('I(y + z > 0.5 & g != "c") ~ s(x, k = 3, fx = TRUE) + g');
    expect([fit.converged, codes, fit.coef("gc").stdError]).toEqual([false, ["separation"], null]);
    const weights = g.map((level) => Number(level !== "c"));
    const rest = fitTo("I(y + z > 0.5) ~ s(x, k = 3, fx = TRUE) + g", {}, { family: "binomial", weights });
    expectClose(fit.coef("gb"), rest.coef("gb"), CLOSE);
  });

  test.each(["x > 0.5", "abs(x - 0.5) > 0.2"])("by the smooth, as with %s, leaves it no test", (event) => {
    const [fit, codes] = separated(`I(${event}) ~ s(x)`);
    expect([fit.converged, codes, fit.smooths.row(0).pValue]).toEqual([false, ["separation"], null]);
    expect(fit.predict({ x: 0.9 }).row(0).fit).toBe(1);
  });
});

test("counts that are not overdispersed get the Poisson fit", () => {
  const counts = { y: y.map((v) => Math.round(5 + 2 * v)) };
  const [fit, codes] = withWarnings((options) => fitTo("y ~ s(x)", counts, { ...options, family: "negativeBinomial" }));
  expect([fit.theta, codes]).toEqual([Infinity, ["no-overdispersion"]]);
  expectClose(fit.fitted, fitTo("y ~ s(x)", counts, { family: "poisson" }).fitted, CLOSE);
});

test("progress counts the steps", () => {
  const steps: number[] = [];
  fitTo("y ~ s(x)", {}, { onProgress: ({ iteration }) => steps.push(iteration) });
  expect(steps.slice(0, 3)).toEqual([1, 2, 3]);
});

test.each<[string, GamOptions, string]>([
  ["y ~ s(g)", {}, "write s(x, by = g)"],
  ["y ~ s(x, 5)", {}, "write k = 5"],
  ["y ~ s(x, k = 2)", {}, "from 3 to 500"],
  ['y ~ s(x, bs = "re")', {}, "bs must be one of"],
  ['y ~ s(x, z, bs = "cr")', {}, "takes one variable"],
  ["y ~ s(x, I(2 * x))", {}, "constant or collinear"],
  ["y ~ s(round(4 * x))", {}, "Give it k = 5 or less"],
  ["y ~ s(exp(400 * x))", {}, "too unevenly spread"],
  ["y ~ s(x) + s(x, k = 5)", {}, "s(x) twice"],
  ["y ~ s(x)", { knots: { X: [0, 1] } }, 'Did you mean "x"'],
  ['y ~ s(x, bs = "cc")', { knots: { x: [0, 0.5] } }, "must lie between them"],
  ['y ~ s(x, bs = "cr", k = 5)', { knots: { x: [0, 0.5, 1] } }, "was given 3 knots"],
  ["y ~ s(x)", { maxIterations: 2 }, "did not converge in 2 iterations"],
  ["round(20 * x) * (x > 0.5) ~ s(x)", { family: "poisson", link: "identity" }, "edge of its range"],
])("%s with %o is refused", (formula, options, message) => {
  expect(() => fitTo(formula, {}, options)).toThrow(message);
});
