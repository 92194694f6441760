import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { arima, autoArima, type SearchProgress } from "../../src/index.ts";
import { fixture, withWarnings } from "../fixture.ts";
import { range, valuesNamed } from "./helpers.ts";

test.each(fixture("auto-arima"))("chooses what R does for $series with $options", (r) => {
  const fit = autoArima(valuesNamed(r.series), r.options);
  expect([...fit.order, ...(fit.seasonal?.order ?? [0, 0, 0])]).toEqual(r.order);
  expect(fit.coefficients.col("term").toArray()).toEqual(r.term);
  expectClose(fit.aicc, r.aicc, { absolute: 0.01 });
  expectClose(fit.forecast(6), r.forecast, 5e-4);
});

test("chooses the differences from what the regressors leave", () => {
  const t = range(48, (i) => i * i);
  const x = valuesNamed("lh").map((value, i) => value + t[i]! / 10);
  const regressors = dataFrame({ t });
  const fit = autoArima(x, { regressors });
  expect([fit.order[1], autoArima(x).order[1]]).toEqual([0, 2]);
  expectClose(fit.logLik, arima(x, { order: fit.order, regressors }).logLik, 1e-8);
});

test("finds a season across gaps, and at any origin or unit", () => {
  for (const change of [(x: number) => x, (x: number) => x + 1e8, (x: number) => x * 1e-100]) {
    const fit = autoArima(
      valuesNamed("gappyAir").map((x) => x && change(x)),
      { period: 12 },
    );
    expect([fit.order, fit.seasonal?.order, fit.omitted]).toEqual([[0, 1, 1], [0, 1, 1], 5]);
  }
});

test("a series with no noise goes on as it is", () => {
  expect(autoArima(new Array(12).fill(4)).forecast(1).row(0)).toEqual({ fit: 4, lower: 4, upper: 4, stdError: 0 });
  expectClose(
    autoArima(range(30, (t) => 0.1 * t))
      .forecast(2)
      .col("fit"),
    [3, 3.1],
  );
  expectClose(
    autoArima(
      range(24, (t) => t % 4),
      { period: 4 },
    )
      .forecast(3)
      .col("fit"),
    [0, 1, 2],
  );
});

test("reports each model that it tries", () => {
  const tried: SearchProgress[] = [];
  const fit = autoArima(valuesNamed("www"), { onProgress: (progress) => tried.push(progress) });
  expectClose(tried[1], { iteration: 2, model: "ARIMA(0,1,0) with drift", objective: 627.7442 }, 1e-6);
  expectClose(Math.min(...tried.map(({ objective }) => objective)), fit.aicc, 1e-6);
});

test("says when the series is too short for its season", () => {
  const [fit, warnings] = withWarnings((options) =>
    autoArima(valuesNamed("deaths").slice(0, 20), { period: 12, ...options }),
  );
  expect([fit.seasonal, warnings]).toEqual([null, ["too-short-for-season"]]);
  expect(() => autoArima([1])).toThrow("at least 2");
  expect(() => autoArima([1, 2, 4], { seasonalDifferences: 1 })).toThrow("seasonalDifferences");
  expect(() => autoArima([1, 2, 4], { maxOrder: 3 as never })).toThrow("two whole numbers");
});
