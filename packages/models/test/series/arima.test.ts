import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { arima } from "../../src/index.ts";
import { fixture, LIKE_R, seriesNamed, withWarnings } from "../fixture.ts";

test.each(fixture("arima"))("agrees with R on $series with $options.order $options.seasonal.order", (r) => {
  const [fit, warnings] = withWarnings((options) => arima(seriesNamed(r.series), { ...r.options, ...options }));
  expect(warnings).toEqual([]);
  expectClose(fit.coefficients, { term: r.term, estimate: r.estimate }, { relative: 1e-4, absolute: 1e-4 });
  expectClose(fit.coefficients, { stdError: r.stdError }, { relative: 2e-3, absolute: 1e-12 });
  expectClose(fit, r.figures, { relative: 1e-5, absolute: 1e-5 });
  expectClose(fit.residuals.slice(-4), r.lastResiduals, { absolute: 1e-3 * Math.sqrt(fit.sigma2) });
  expectClose(fit.forecast(14), r.forecast, { relative: 1e-4, absolute: 1e-12 });
});

test("a random walk's likelihood steps over a gap", () => {
  const fit = arima([1, 2, null, null, 8, 7], { order: [0, 1, 0] });
  const sigma2 = (1 + 36 / 3 + 1) / 3;
  expectClose(
    fit,
    { n: 3, omitted: 2, sigma2, logLik: -1.5 * (Math.log(2 * Math.PI * sigma2) + 1) - Math.log(3) / 2 },
    LIKE_R,
  );
  expect(String(fit)).toContain("(2 values missing)");
  expectClose(fit.fitted, [null, 1, 2, 2, 2, 8], LIKE_R);
  expectClose(fit.residuals, [0, 1, null, null, 6 / Math.sqrt(3), -1], LIKE_R);
});

test("the fit does not depend on the series' origin or unit", () => {
  const lh = seriesNamed("lh") as number[];
  const [ar, ma] = arima(lh, { order: [1, 0, 1] }).coefficients.col("estimate");
  for (const change of [(x: number) => x + 1e8, (x: number) => x * 1e-12]) {
    expectClose(
      arima(lh.map(change), { order: [1, 0, 1] }).coefficients.head(2),
      { estimate: [ar, ma] },
      { relative: 1e-5, absolute: 1e-12 },
    );
  }
});

test("an over-differenced series reaches the unit root", () => {
  const alternating = Array.from({ length: 40 }, (_, t) => Math.sin(t * t) + (t % 2));
  expectClose(
    arima(alternating, { order: [0, 1, 1] }).coefficients,
    { estimate: [-1] },
    { relative: 1e-5, absolute: 1e-12 },
  );
});

test("a season that was never seen has no forecast", () => {
  const fit = arima([1, null, 2, null, 4, null, 5, null], { seasonal: [0, 1, 0], period: 2 });
  expect(fit.forecast(2).col("fit").toArray()).toEqual([5, null]);
});

test("prints the model, and has it in its JSON", () => {
  const fit = arima(seriesNamed("logAir"), { order: [0, 1, 1], seasonal: [0, 1, 1, 12] });
  expect(String(fit)).toMatch(
    /^ARIMA\(0,1,1\)\(0,1,1\)\[12\]\n[^]*ma1 +-0.4018[^]*log likelihood = 244.70, {2}aic = -483.39\nn = 131$/,
  );
  expect(fit.toJSON()).toMatchObject({ order: [0, 1, 1], seasonal: { order: [0, 1, 1], period: 12 }, n: 131 });
});

test("names what is wrong with its input", () => {
  expect(() => arima([1, 2, 3], { order: [1, 0] })).toThrow("three whole numbers");
  expect(() => arima([1, 2, 3], { order: [1, -1, 0] })).toThrow("order[1]");
  expect(() => arima([1, 2, 3], { seasonal: [0, 1, 1] })).toThrow("period");
  expect(() => arima([1, 2, 3], { order: [2, 1, 0] })).toThrow("x leaves 2");
  expect(() => arima([null, null])).toThrow("x leaves 0");
  expect(() => arima([1, Infinity])).toThrow("infinite");
  expect(() => arima([1, 2], { order: [1e9, 0, 0] })).toThrow("reach back");
});

test("finds the higher of two peaks", () => {
  // R's JohnsonJohnson.
  const earnings = [
    0.71, 0.63, 0.85, 0.44, 0.61, 0.69, 0.92, 0.55, 0.72, 0.77, 0.92, 0.6, 0.83, 0.8, 1, 0.77, 0.92, 1, 1.24, 1, 1.16,
    1.3, 1.45, 1.25, 1.26, 1.38, 1.86, 1.56, 1.53, 1.59, 1.83, 1.86, 1.53, 2.07, 2.34, 2.25, 2.16, 2.43, 2.7, 2.25,
    2.79, 3.42, 3.69, 3.6, 3.6, 4.32, 4.32, 4.05, 4.86, 5.04, 5.04, 4.41, 5.58, 5.85, 6.57, 5.31, 6.03, 6.39, 6.93,
    5.85, 6.93, 7.74, 7.83, 6.12, 7.74, 8.91, 8.28, 6.84, 9.54, 10.26, 9.54, 8.73, 11.88, 12.06, 12.15, 8.91, 14.04,
    12.96, 14.85, 9.99, 16.2, 14.67, 16.02, 11.61,
  ];
  // The peak nearest the origin has -119.98. These are R's figures when it starts from (0.57, 0.26, -1.78, 0.95).
  const fit = arima(earnings, { order: [2, 1, 2] });
  expectClose(fit, { logLik: -111.12955 }, { relative: 1e-5, absolute: 1e-12 });
  expectClose(
    fit.coefficients,
    { estimate: [0.56965, 0.25836, -1.77571, 0.95261] },
    { relative: 1e-3, absolute: 1e-12 },
  );
});

// R's likelihoods at the coefficients of the best peak that is known.
test.each([
  ["uspop", -51.617625],
  ["presidents", -410.640394],
  ["air", -671.587826],
] as const)("reaches a peak of %s that most starts miss", (name, logLik) => {
  expect(arima(seriesNamed(name), { order: [2, 1, 2] }).logLik).toBeGreaterThan(logLik - 1e-5);
});

test("reaches the peak that R does, in a model with a mean", () => {
  expectClose(arima(seriesNamed("lh"), { order: [1, 0, 2] }).logLik, -27.52309518, 1e-8);
});

test("has the standard errors of the exact curvature near a unit root", () => {
  // From differences of a Kalman filter's likelihood in 70 digits.
  const stdError = [0.00425755, 0.000344281, 0.305622, 0.256856, 194.196];
  expectClose(arima(seriesNamed("uspop"), { order: [2, 0, 2] }).coefficients, { stdError }, 1e-3);
});

test("has no standard errors where roots cancel on the unit circle", () => {
  const [fit, warnings] = withWarnings((options) => arima(seriesNamed("nile"), { order: [2, 1, 2], ...options }));
  expect(warnings).toEqual(["no-standard-errors"]);
  expect(fit.coef("ma1").stdError).toBeNull();
});
