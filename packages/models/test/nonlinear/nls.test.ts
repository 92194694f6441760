import { dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, lm, marginalEffects, nls } from "../../src/index.ts";
import { type Cases, described, fixture, frameNamed, withWarnings } from "../fixture.ts";

const r = fixture<Cases>("nonlinear");
const [puromycin, doses, mixed] = [described(r.puromycin), described(r.doses), frameNamed("mixed")];
const MICHAELIS = "rate ~ Vm * conc / (K + conc)";
const rates = nls(MICHAELIS, puromycin, { start: { Vm: 200, K: 0.1 } });
/** R stops at a relative offset of 1e-7, and a p-value far in the tail magnifies that. */
const CLOSE = 5e-6;

describe("agrees with R", () => {
  test.each([
    { Vm: 200, K: 0.1 },
    { Vm: 1, K: 1 },
    { Vm: 0, K: 50 },
  ])("from the start %o", (start) => expectClose(nls(MICHAELIS, puromycin, { start }), r.rates, CLOSE));

  test("with a parameter for a group, in the fit and in the F test of it", () => {
    const shifted = rates.update('. ~ (Vm + d * (state == "treated")) * conc / (K + conc)', {
      start: { Vm: 200, d: 0, K: 0.1 },
    });
    expectClose(shifted, r.shifted, CLOSE);
    expectClose(anova(rates, shifted), r.nested, CLOSE);
  });

  test.each(["(dose / ed50)^slope", "exp(slope * (log(dose) - log(ed50)))"])(
    "at a dose of 0 in %s, with weights and a gap",
    (power) => {
      const start = { bottom: 0, top: 100, ed50: 1, slope: 1 };
      const fit = nls(`y ~ bottom + (top - bottom) / (1 + ${power})`, doses, { start, weights: "w" });
      expectClose(fit, { ...r.hill, n: 20, omitted: 1 }, CLOSE);
    },
  );

  test("in its profile interval, whose test agrees with it", () => {
    expectClose(rates.confint().row(1), r.profile, 1e-6);
    const line = nls("y ~ p + q * b", mixed, { start: { p: 0, q: 0 } }).tidy({ method: "profile" });
    expectClose(line.drop("term").toRows(), lm("y ~ b", mixed).tidy().drop("term").toRows(), 1e-6);
  });

  test("in predictions and robust errors", () => {
    expectClose(rates.predict({ conc: [0.05, 2] }, { stdError: true }), r.predicted, CLOSE);
    expectClose(rates.withVcov("HC0").coefficients.col("stdError"), r.hc0, CLOSE);
    expect(rates.predict({ conc: [null, 1] }, { interval: "prediction" }).row(0)).toEqual({
      fit: null,
      lower: null,
      upper: null,
    });
  });

  test("at a bound, of which it warns", () => {
    const [fit, codes] = withWarnings((options) =>
      nls(MICHAELIS, puromycin, { start: { Vm: 150, K: 0.1 }, upper: { Vm: 170 }, ...options }),
    );
    expectClose(fit.coefficients.col("estimate"), r.bounded, CLOSE);
    expect([codes, fit.confint().row(0).upper]).toEqual([["at-bound"], 170]);
  });
});

// prettier-ignore
test.each([
  "abs(u)", "sqrt(u)", "exp(u)", "expm1(u)", "log(u)", "log2(u)", "log10(u)", "log(u, 3)", "log1p(u)", "plogis(u)", "qlogis(u)", "sin(u)",
  "cos(u)", "tan(u)", "asin(u)", "acos(u)", "atan(u)", "sinh(u)", "cosh(u)", "tanh(u)", "asinh(u)", "acosh(1 + u)", "atanh(u)", "u^u", "1 / u",
  "-u", "1.7 %% u", "pmin(u, 0.4)", "pmax(0.4, u)", "ifelse(u > 0.4, u^2, 1 - u)", "u * floor(3 * u)",
])("the derivative of %s is its slope", (expression) => {
  const x = [0.23, 0.51, 0.67, 0.93];
  const formula = `y ~ ${expression.replaceAll(/\bu\b/g, "(p * x)")}`;
  const curveAt = (p: number) => lm(`y ~ 0 + offset(${formula.slice(4).replaceAll(/\bp\b/g, String(p))})`, dataFrame({ x, y: x })).fitted;
  const y = curveAt(0.9).map((value, i) => value + 1e-3 * (i - 1.5));
  const fit = nls(formula, dataFrame({ x, y }), { start: { p: 0.901 } });
  const { estimate, stdError } = fit.coef("p");
  const [above, below] = [curveAt(estimate! + 1e-6), curveAt(estimate! - 1e-6)];
  expectClose(fit.sigma / stdError!, Math.hypot(...above.map((value, i) => (value - below[i]!) / 2e-6)), 1e-7);
});

test("fits data with no noise, a constant, and numbers of any size", () => {
  for (const size of [1, 1e-12, 1e12]) {
    const exact = dataFrame({ t: [0, 1, 2, 3], y: [80, 40, 20, 10].map((y) => y * size) });
    expectClose(
      nls("y ~ a * exp(-k * t)", exact, { start: { a: size, k: 0 } }).coefficients.col("estimate"),
      [80 * size, Math.LN2],
      1e-12,
    );
  }
  expectClose(nls("y ~ exp(m)", dataFrame({ y: [1, 2, 6] }), { start: { m: 0 } }).fitted, [3, 3, 3], 1e-12);
});

test("its marginal effect is the mean slope of the curve", () => {
  const [Vm, K] = rates.coefficients.col("estimate").toArray() as [number, number];
  const slopes = (puromycin.col("conc").toArray() as number[]).map((conc) => (Vm * K) / (K + conc) ** 2);
  expectClose(marginalEffects(rates).row(0).estimate, slopes.reduce((a, b) => a + b) / slopes.length, 1e-5);
});

test.each([
  ["y ~ p * q * a", { p: 1, q: 1 }, '"q" changes the curve just as "p" can'],
  ["y ~ p + q * (a > 99)", { p: 1, q: 1 }, 'does not depend on "q"'],
  ["y ~ log(pos - p)", { p: 3 }, /is NaN in row \d+ at the start, p = 3/],
  ["pos ~ V * pos / (K + pos)", { V: 10, K: 1 }, "nls did not converge"],
  ["y ~ p * a + q", { p: 1 }, 'No column "q"'],
  ["y ~ p * a", { p: 1, q: 1 }, 'start has "q", which is not on the right side'],
  ["y ~ mean(p * a)", { p: 1 }, "cannot be inside a statistic"],
  ["y ~ p * g", { p: 1 }, "g is text"],
  ["y ~ p * a", { p: NaN }, "start.p"],
  ["y ~ p * a", undefined, "start must give numbers"],
])("%s from %o is an error that says why", (formula, start, words) =>
  expect(() => nls(formula, mixed, { start: start as never })).toThrow(words),
);

test("a search that is cut short, or a start outside its bounds, is an error", () => {
  expect(() => nls(MICHAELIS, puromycin, { start: { Vm: 1, K: 1 }, maxIterations: 2 })).toThrow("in 2 iterations");
  expect(() => nls(MICHAELIS, puromycin, { start: { Vm: 1, K: 1 }, upper: { K: 0.5 } })).toThrow("outside its bounds");
});

test("a profile test does not leap to the curve's mirror image, where top and bottom swap", () => {
  const doses = dataFrame({
    dose: [0, 0.1, 1, 10, 100, 1000].flatMap((dose) => [dose, dose, dose]),
    y: [99, 102, 98, 97, 100, 95, 88, 85, 90, 48, 52, 55, 14, 10, 12, 3, 5, 2],
  });
  const start = { bottom: 0, top: 100, ed50: 5, slope: 1 };
  const fit = nls("y ~ bottom + (top - bottom) / (1 + (dose / ed50)^slope)", doses, { start });
  const [bottom, top] = fit.tidy({ method: "profile", onWarning() {} }).toRows();
  expect(top!.lower).toBeGreaterThan(90);
  expect(top!.pValue).toBeLessThan(1e-10);
  const floorless = nls("y ~ top / (1 + (dose / ed50)^slope)", doses, { start: { top: 100, ed50: 5, slope: 1 } });
  expectClose(bottom!.pValue, anova(floorless, fit).pValue, 1e-6);
});
