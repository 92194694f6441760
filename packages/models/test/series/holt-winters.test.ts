import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { holtWinters } from "../../src/index.ts";
import { fixture, LIKE_R, seriesNamed } from "../fixture.ts";

test.each(fixture("holt-winters"))("agrees with R on $series with $options", (r) => {
  const fit = holtWinters(seriesNamed(r.series), r.options);
  const [relative, absolute] = r.estimated ? [1e-4, 1e-4] : [1e-10, 0];
  expect(fit.sse).toBeLessThanOrEqual(r.sse * (1 + 1e-11));
  expectClose(fit, { ...r.state, sse: r.sse, converged: true }, { relative, absolute });
  expectClose(fit.fitted.slice(-4), r.lastFitted, { relative, absolute: 1e-12 });
  expectClose(fit.forecast(14, { level: 0.8 }), r.forecast, { relative, absolute: 1e-12 });
});

test("a multiplicative forecast's standard errors and coverage match a simulation of the model", () => {
  const gas = seriesNamed("gas").slice(0, 40) as number[];
  const options = { period: 4, seasonal: "multiplicative", alpha: 0.3, beta: 0.1, gamma: 0.5 } as const;
  const fit = holtWinters(gas, options);
  const { fit: means, stdError, lower, upper } = fit.forecast(6).toColumns();
  const random = new Random(1);
  const runs = 20_000;
  const [squares, covered] = [new Float64Array(6), new Float64Array(6)];
  for (let run = 0; run < runs; run++) {
    let [level, trend] = [fit.level, fit.trend!];
    const season = [...fit.seasonal!];
    for (let h = 0; h < 6; h++) {
      const value = (level + trend) * season[h]! + stdError[0]! * random.normal();
      const next = (0.3 * value) / season[h]! + 0.7 * (level + trend);
      [level, trend] = [next, 0.1 * (next - level) + 0.9 * trend];
      season.push((0.5 * value) / level + 0.5 * season[h]!);
      squares[h]! += (value - means[h]!) ** 2;
      covered[h]! += Number(value > lower[h]! && value < upper[h]!) / runs;
    }
  }
  expectClose(covered, Array(6).fill(0.95), { absolute: 0.005 });
  expectClose(
    squares.map((sum) => Math.sqrt(sum / runs)),
    stdError,
    { relative: 0.02, absolute: 1e-12 },
  );
});

test("fits a constant series", () => {
  expectClose(holtWinters([5, 5, 5, 5, 5]).forecast(1), { fit: [5], lower: [5], upper: [5] }, LIKE_R);
});

test("prints its rates and state, and has them in its JSON", () => {
  const fit = holtWinters([3, 5, 7, 9], { alpha: 0.5, beta: 0.25 });
  expect(String(fit)).toMatch(/a trend and no season\n\nRates: alpha = 0.5, beta = 0.25\n[^]*level 9\ntrend 2$/);
  expect(fit.toJSON()).toMatchObject({ alpha: 0.5, gamma: null, level: 9, trend: 2, n: 4, omitted: 0, sse: 0 });
});

test("names what is wrong with its input", () => {
  expect(() => holtWinters([1, 2, 3], { period: 2 })).toThrow("at least 4 values");
  expect(() => holtWinters([1, 2, 3], { gamma: 0.5 })).toThrow("needs a period");
  expect(() => holtWinters([1, 2, 3], { seasonal: "additive" })).toThrow("needs a period");
  expect(() => holtWinters([1, 0, 3, 4], { period: 2, seasonal: "multiplicative" })).toThrow("index 1 has 0");
  expect(() => holtWinters([1, 2, 3], { alpha: 2 })).toThrow("alpha must be");
  expect(() => holtWinters([1, null, 3])).toThrow("missing");
  expect(() => holtWinters([1, 2, 4]).forecast(0)).toThrow("h must be");
});
