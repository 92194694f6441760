import { dataFrame, fromRows } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { arima, lm, timeSeries } from "../../src/index.ts";
import { fixture, withWarnings } from "../fixture.ts";
import { range, utc, valuesNamed } from "./helpers.ts";

/** As in forecasting.R, for the positions from `start`. */
const regressorsFor = (length: number, start = 0) =>
  dataFrame({
    wave: range(length, (i) => Math.sin((start + i + 1) ** 2)),
    late: range(length, (i) => start + i + 1 > 30),
  });
const lh = valuesNamed("lh");

test.each(fixture("arima-regression"))("agrees with R on $series with $term", (r) => {
  const x = valuesNamed(r.series);
  const fit = arima(x, { ...r.options, regressors: r.regressors ? regressorsFor(x.length) : undefined });
  expectClose(fit.coefficients, { term: r.term, estimate: r.estimate }, { relative: 2e-4, absolute: 1e-5 });
  expectClose(fit.coefficients, { stdError: r.stdError }, 2e-3);
  expectClose(fit, r.figures, 1e-5);
  expectClose(fit.forecast(6, { regressors: r.regressors ? regressorsFor(6, x.length) : undefined }), r.forecast, 1e-4);
});

test("with white noise for errors it is least squares, even on a regressor far from 0", () => {
  const frame = dataFrame({ y: lh, t: range(48, (i) => 1.7e12 + 1000 * i * i) });
  const fit = arima(lh, { regressors: frame.select("t") });
  const { estimate, stdError } = lm("y ~ t", frame).coef("t");
  expectClose(fit.coef("t"), { estimate, stdError: stdError! * Math.sqrt(46 / 48) }, 1e-7);
});

test("a few gaps and many give the likelihood of the dense normal density", () => {
  // An AR(1) seen at any times is a Markov chain, whose density is a product.
  const random = new Random(2);
  for (const share of [0.03, 0.5]) {
    const x = lh.map((value, t) => (t % 47 === 0 || random.uniform() > share ? value : null));
    const fit = arima(x, { order: [1, 0, 0], fixed: { ar1: 0.6, intercept: 2.4 } });
    const seen = [...x.keys()].filter((t) => x[t] !== null);
    const logs = seen.map((t, i) => {
      const memory = i === 0 ? 0 : 0.6 ** (t - seen[i - 1]!);
      const variance = (fit.sigma2 * (1 - memory ** 2)) / (1 - 0.36);
      const error = x[t]! - 2.4 - memory * ((x[seen[i - 1] ?? 0] ?? 0) - 2.4);
      return -(Math.log(2 * Math.PI * variance) + error ** 2 / variance) / 2;
    });
    expectClose(
      fit.logLik,
      logs.reduce((a, b) => a + b),
      1e-12,
    );
  }
});

test("a missing regressor makes a gap, and no forecast", () => {
  const z = range(48, (t) => (t === 9 ? null : Math.sin(t)));
  const fit = arima(lh, { order: [1, 0, 0], regressors: dataFrame({ z }) });
  const gappy = arima(
    lh.map((value, t) => (t === 9 ? null : value)),
    { order: [1, 0, 0], regressors: dataFrame({ z: z.with(9, 5) }) },
  );
  expectClose(fit, { logLik: gappy.logLik, n: 47, omitted: 1 });
  expectClose(fit.forecast(2, { regressors: dataFrame({ z: [1, null] }) }).row(1), { fit: null, stdError: null });
});

test("the regressors of a dated series follow its rows through gaps and sorting", () => {
  const whole = dataFrame({
    month: range(50, (i) => utc(2020, i, 1)),
    y: [...lh, null, null],
    z: range(50, (t) => Math.sin(t * t)),
  });
  const order = [1, 0, 0];
  const expected = arima(lh.with(5, NaN), { order, regressors: whole.head(48).select("z") });
  const coming = expected
    .forecast(2, { regressors: whole.tail(2).select("z") })
    .col("fit")
    .toArray();
  const gappy = whole.head(48).where((c) => c.month.ne("2020-06-01"));
  const reversed = fromRows(gappy.toRows().reverse());
  for (const [frame, regressors] of [
    [gappy, gappy.select("z")],
    [gappy, whole.head(48).select("z")],
    [reversed, reversed.select("z")],
    [reversed, whole.select("month", "z")],
  ] as const) {
    const fit = arima(timeSeries(frame, { time: "month", value: "y" }), { order, regressors });
    expectClose(fit.logLik, expected.logLik);
    expectClose(fit.forecast(2, { regressors: whole }).col("fit"), coming);
    expect(() => fit.forecast(3, { regressors: whole })).toThrow("no row for 2024-03-01");
  }
  const series = timeSeries(reversed, { time: "month", value: "y" });
  expect(() => arima(series, { regressors: gappy.select("z") })).toThrow("in doubt");
});

test("innovations are missing where the differencing starts", () => {
  const fit = arima([1, 3, null, 4, 6], { order: [0, 1, 0] });
  expectClose(fit.innovations, [null, 2, null, Math.SQRT1_2, 2]);
  expect(fit.residuals[0]).toBe(0);
});

test("a constant series forecasts itself", () => {
  const [fit, warnings] = withWarnings((options) => arima(new Array(9).fill(0.1), { order: [1, 0, 1], ...options }));
  expect(warnings).toEqual(["constant-series"]);
  expect(fit.forecast(1).row(0)).toEqual({ fit: 0.1, lower: 0.1, upper: 0.1, stdError: 0 });
  expect(fit.coef("ar1").estimate).toBeNull();
});

test("names what is wrong with its input", () => {
  const z = range(48, Math.sin);
  const withRegressors = (columns: object, order = [1, 0, 0]) =>
    arima(lh, { order, regressors: dataFrame(columns as never) });
  expect(() => withRegressors({ z: z.slice(1) })).toThrow("47 rows, but x has 48");
  expect(() => withRegressors({ z, twice: z.map((value) => 2 * value) })).toThrow(
    '"twice" is constant or a combination',
  );
  expect(() => withRegressors({ t: range(48, (t) => 0.1 * t) }, [0, 2, 0])).toThrow("once it is differenced");
  expect(() => withRegressors({ g: z.map(String) })).toThrow("numbers or booleans");
  expect(() => withRegressors({ ar1: z })).toThrow("Rename");
  expect(() => withRegressors({ z }).forecast(2)).toThrow('coming values of "z"');
  expect(() => withRegressors({ z }).forecast(2, { regressors: dataFrame({ z: [1] }) })).toThrow("h is 2");
  expect(() => arima(lh).forecast(1, { regressors: dataFrame({ z: [1] }) })).toThrow("has none");
  expect(() => arima(lh, { order: [0, 2, 0], drift: true })).toThrow("remove any drift");
  expect(() => arima(lh, { order: [1, 0, 0], fixed: { ar2: 0 } })).toThrow('"ar2"');
  expect(() => arima(lh, { order: [1, 0, 0], fixed: [0.5] })).toThrow("ar1, intercept");
  expect(() => arima(lh, { order: [1, 0, 0], fixed: { ar1: 1 } })).toThrow("not stationary");
  expect(() => arima(lh.map((value) => value * 1e200))).toThrow("Rescale");
});
