import { minimize, Random } from "@ogive/numeric";
import { mean, sd } from "@ogive/stats";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { ets } from "../../src/index.ts";
import { etsEstimation } from "../../src/series/ets/estimation.ts";
import { EtsFit } from "../../src/series/ets/ets-fit.ts";
import { formsNamed, type Rates, type State } from "../../src/series/ets/form.ts";
import { isForecastable } from "../../src/series/ets/parameters.ts";
import { fixture, withWarnings } from "../fixture.ts";
import { ends, range, valuesNamed } from "./helpers.ts";

const cases = fixture("ets");
const [nile, deaths] = [valuesNamed("nile"), valuesNamed("deaths")];

/** The fit with these rates and this initial state, with no search. */
function fitAt(r: (typeof cases)[number], rates: Rates, start: State): EtsFit {
  const values = Float64Array.from(valuesNamed(r.series));
  const form = formsNamed(r.options.model, r.options.damped, r.options.period)[0]!;
  const likelihood = { value: r.logLik, parameterCount: r.parameterCount, n: values.length };
  return new EtsFit(
    etsEstimation({ values, name: "x", period: form.period }, { form, rates, start, free: [], likelihood }),
  );
}

function logLikOf({ residuals, fitted, model, n }: EtsFit): number {
  const logs = model.startsWith("M") ? fitted.reduce((total, value) => total + Math.log(value), 0) : 0;
  return (-n / 2) * Math.log(residuals.reduce((total, error) => total + error * error, 0)) - logs;
}

test.each(cases)("at R's estimates, $options.model on $series has R's errors and intervals", (r) => {
  const fit = fitAt(r, r.rates, r.start);
  expectClose(ends(fit.residuals), r.residuals, { relative: 1e-8, absolute: 1e-10 });
  expectClose([logLikOf(fit), fit.aicc, fit.sigma2], [r.logLik, r.aicc, r.sigma2], 1e-9);
  // For this one, R forecasts with a trend that is damped a step later than in its fit. A simulation tests ours.
  if (fit.model === "MAdM") return;
  const rows = fit.forecast(26).toRows();
  for (const name of ["fit", "upper"] as const)
    expectClose(
      [0, 1, 4, 12, 25].map((i) => rows[i]![name]),
      r.forecast[name],
      1e-9,
      name,
    );
});

test("the forecasts of a damped trend with a multiplicative season are the moments of simulated futures", () => {
  const [alpha, beta, gamma, phi] = [0.3, 0.1, 0.5, 0.8];
  const fit = ets(valuesNamed("gas"), { period: 4, model: "MAdM", alpha, beta, gamma, phi });
  const random = new Random(5);
  const futures = range(40_000, () => {
    let [level, trend] = [fit.level, fit.trend!];
    const season = fit.seasonal!;
    return range(10, (t) => {
      const [base, effect, error] = [level + phi * trend, season[t % 4]!, Math.sqrt(fit.sigma2) * random.normal()];
      [level, trend, season[t % 4]] = [
        base * (1 + alpha * error),
        phi * trend + beta * base * error,
        effect * (1 + gamma * error),
      ];
      return base * effect * (1 + error);
    });
  });
  for (const t of [0, 4, 9]) {
    const values = futures.map((future) => future[t]!);
    // About three standard errors of the simulation.
    expectClose(fit.forecast(10).row(t), { fit: mean(values) }, { absolute: 0.015 * sd(values) });
    expectClose(fit.forecast(10).row(t), { stdError: sd(values) }, 0.012);
  }
});

test.each(cases)("$options.model on $series reaches at least R's likelihood", (r) => {
  const fit = ets(valuesNamed(r.series), r.options);
  expectClose(fit.logLik, logLikOf(fit), 1e-10);
  expect(fit.logLik).toBeGreaterThan(r.logLik - 1e-6);
  expectClose(fit.aicc + 2 * fit.logLik, r.aicc + 2 * r.logLik, 1e-9);
});

test("no other search improves on its maximum", () => {
  const r = cases.find(({ series, options }) => series === "gas" && options.model === "MAM")!;
  const fit = ets(valuesNamed("gas"), r.options);
  const start = fit.coefficients.col("estimate").toArray().slice(0, -1) as number[];
  const loss = ([alpha, beta, gamma, level, trend, ...season]: number[]) => {
    if (!(beta! >= 1e-4 && beta! <= alpha! * (1 + 1e-12) && gamma! <= 1 - alpha!)) return Infinity;
    season.push(4 - season.reduce((a, b) => a + b));
    return -logLikOf(fitAt(r, { alpha, beta, gamma, phi: 1 } as Rates, { level, trend, season } as State));
  };
  expectClose(minimize(loss, start, { maxEvaluations: 1500, onWarning() {} }).value, -fit.logLik, { absolute: 1e-5 });
});

test("chooses what R does where R's search reaches the maximum", () => {
  expectClose(ets(nile), { model: "MNN", aicc: 1458.552 }, 1e-6);
  expect([ets(deaths, { period: 12 }).model, ets(valuesNamed("www")).model]).toEqual(["ANA", "AAdN"]);
});

test("a given rate is kept, and is no parameter", () => {
  const fit = ets(deaths, { period: 12, model: "AZZ", gamma: 0.5, phi: 0.9 });
  expectClose(fit, { model: "AAdA", gamma: 0.5, phi: 0.9, aic: 2 * 16 - 2 * fit.logLik });
  expect(fit.alpha).toBeLessThanOrEqual(0.5);
  expectClose(ets([3, 5, 4, 6], { model: "ANN", alpha: 1 }).forecast(1).col("fit"), [6]);
});

test("a trend with a season is kept from rates that would make the past grow in weight", () => {
  // The largest eigenvalues of the discount matrix, besides its 1, are 0.979 and 1.032, by R.
  const form = { error: "A", trend: "A", season: "A", period: 12 } as const;
  expect(isForecastable(form, { alpha: 0.3, beta: 0.05, gamma: 0.3, phi: 1 })).toBe(true);
  expect(isForecastable(form, { alpha: 0.3, beta: 0.3, gamma: 0.6, phi: 1 })).toBe(false);
});

test("missing values at the end lengthen the horizon, and a gap keeps the season in step", () => {
  const options = { period: 12, model: "ANA" };
  const whole = ets(deaths, options).forecast(5).toRows();
  const padded = ets([null, ...deaths, null, null], options);
  expectClose(padded.forecast(3).toRows(), whole.slice(2));
  expectClose(padded, { n: 72, omitted: 3 });
  expectClose(
    ets(deaths.with(30, NaN), options).forecast(5).col("fit"),
    whole.map(({ fit }) => fit),
    0.01,
  );
});

test("an additive fit does not depend on the series' origin or unit", () => {
  const { alpha } = ets(nile, { model: "ANN" });
  for (const change of [(x: number) => x + 1e9, (x: number) => x * 1e-100])
    expectClose(ets(nile.map(change), { model: "ANN" }), { alpha }, 1e-3);
});

test("a series with no noise goes on as it is", () => {
  expect(ets(new Array(12).fill(4), { period: 4 }).forecast(1).row(0)).toEqual({
    fit: 4,
    lower: 4,
    upper: 4,
    stdError: 0,
  });
  expectClose(
    ets(
      range(24, (t) => t + (t % 4)),
      { period: 4 },
    )
      .forecast(2)
      .col("fit"),
    [24, 26],
    1e-9,
  );
});

test("names what is wrong with its input", () => {
  expect(withWarnings((options) => ets(deaths.slice(0, 20), { period: 12, ...options }))[1]).toEqual([
    "too-short-for-season",
  ]);
  expect(() => ets(deaths.slice(0, 20), { period: 12, model: "ANA" })).toThrow("at least 24");
  expect(() => ets(nile, { model: "XYZ" })).toThrow("model must name");
  expect(() => ets(nile, { model: "ANA" })).toThrow("needs a period");
  expect(() => ets(nile, { model: "MMN" })).toThrow("logarithms");
  expect(() => ets(deaths, { period: 12, model: "AAM" })).toThrow("infinite variance");
  expect(() => ets([1, 0, 2, 3, 4], { model: "MNN" })).toThrow("index 1 has 0");
  expect(() => ets(nile, { alpha: 0.2, beta: 0.3 })).toThrow("at most alpha");
  expect(() => ets(nile, { gamma: 0.3 })).toThrow("no part for it");
  expect(() => ets(range(800, Math.sin), { period: 365 })).toThrow("at most 100");
});
