import { dataFrame } from "@ogive/data-frame";
import { findRoot } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  acf,
  adfTest,
  arima,
  ccf,
  ets,
  forecastAccuracy,
  holtWinters,
  kpssTest,
  ljungBoxTest,
  lm,
  pacf,
  spectrum,
} from "../../src/index.ts";
import { fixture, LIKE_R } from "../fixture.ts";
import { ends, monthly, range, valuesNamed } from "./helpers.ts";

type Case = ReturnType<typeof fixture<Record<string, never>[]>>[number];
const { spectra, unitRoots, lagged, accuracy } = fixture<{
  spectra: Case[];
  unitRoots: Case[];
  lagged: Case;
  accuracy: object;
}>("series-checks");
const [lh, nile, www, deaths] = ["lh", "nile", "www", "deaths"].map(valuesNamed) as [
  number[],
  number[],
  number[],
  number[],
];

describe("correlations", () => {
  test("across gaps are R's with na.pass", () => {
    const presidents = valuesNamed("presidents");
    expectClose(acf(presidents, { missing: "pairwise" }), lagged.acf, LIKE_R);
    expectClose(pacf(presidents, { lags: 5, missing: "pairwise" }), lagged.pacf, LIKE_R);
    expectClose(ccf(nile, valuesNamed("gappyWww"), { lags: 3, missing: "pairwise" }), lagged.gappy, LIKE_R);
    expect(() => acf(presidents)).toThrow('missing: "pairwise"');
    expect(() => ccf(nile, valuesNamed("gappyWww"))).toThrow("y has a missing value at index 39");
  });

  test("leave out the missing values that a difference makes", () => {
    const padded = [null, null, ...lh, null];
    expect(acf(padded)).toEqual(acf(lh));
    expect(pacf(padded)).toEqual(pacf(lh));
    expectClose(acf(padded), { n: 48, omitted: 3 });
    expect([adfTest(padded).statistic, kpssTest(padded).omitted]).toEqual([adfTest(lh).statistic, 3]);
  });

  test("of two series are R's", () => {
    expectClose(ccf(nile, www), lagged.ccf, LIKE_R);
    expectClose(ccf(nile, www, { lags: 2, type: "covariance" }), lagged.covariance, LIKE_R);
    expect(() => ccf(nile, lh)).toThrow("x has 100 values, but y has 48");
  });

  test("of two dated series are matched by time", () => {
    const series = monthly(deaths);
    expect(ccf(series.slice(0, 60), series.slice(12), { lags: 2 })).toEqual(
      ccf(deaths.slice(12, 60), deaths.slice(12, 60), { lags: 2 }),
    );
    expect(() => ccf(series.slice(0, 10), series.slice(20))).toThrow("there are none");
  });

  test("do not depend on the unit", () => {
    for (const unit of [1e-200, 1e200]) expectClose(acf(lh.map((x) => x * unit)), [...acf(lh)], LIKE_R);
  });

  test("print by lag, and are a list in JSON", () => {
    const result = acf([1, 2, 3, 4, 5], { lags: 1 });
    expect(String(result)).toMatch(
      /^Autocorrelations\n\nlag +estimate\n +0 +1.000\n +1 +0.400\n\* beyond ±0.877.*\nn = 5$/,
    );
    expect(JSON.stringify(result)).toBe("[1,0.4]");
    expect(ccf(nile, www, { lags: 1 }).toFrame().col("lag").toArray()).toEqual([-1, 0, 1]);
  });
});

describe("spectrum", () => {
  test.each(spectra)("agrees with R on $series with $options", (r) => {
    const result = spectrum(valuesNamed(r.series!), r.options);
    expectClose([ends(result.col("frequency")), ends(result.col("density"))], [r.frequency, r.density], 1e-9);
    expectClose([result.df, result.bandwidth], [r.df, r.bandwidth], LIKE_R);
  });

  test("keeps its area in another unit of time", () => {
    const { frequency, density } = spectrum(deaths).row(5);
    expectClose(spectrum(deaths, { rate: 12 }).row(5), { frequency: 12 * frequency, density: density / 12 });
    expect(() => spectrum(lh, { spans: [99] })).toThrow("spans");
  });
});

describe("unit roots", () => {
  test.each(unitRoots)("agree with tseries on $series, and go on past its tables", (r) => {
    const x = valuesNamed(r.series!);
    for (const [result, expected, top] of [
      [adfTest(x), r.adf!, 0.99],
      [adfTest(x, { lags: 1, alternative: "explosive" }), r.explosive!, 0.99],
      [kpssTest(x), r.level!, 0.1],
      [kpssTest(x, { trend: true }), r.trend!, 0.1],
    ] as const) {
      const pValue = Math.min(top, Math.max(0.01, result.pValue));
      expectClose({ statistic: result.statistic, pValue }, expected, 1e-9);
      expect([0.01, top]).not.toContain(result.pValue);
    }
  });

  test("KPSS's tail is that of Cramér and von Mises", () => {
    // With no lags, a step of m values up and m down has the statistic (2m² + 1) / 12m. The p-values are from Anderson and Darling's (1952) series.
    expectClose(
      kpssTest(
        range(14, (t) => Number(t < 7)),
        { lags: 0 },
      ),
      { statistic: 99 / 84, pValue: 0.0009444813215424563 },
      1e-6,
    );
    expectClose(kpssTest([1, 0, 1, 0], { lags: 0 }), { statistic: 1 / 8, pValue: 0.4756005933924976 }, 1e-6);
  });

  test("print no more of a p-value than their tables hold", () => {
    const steady = range(50, (t) => Math.sin(t * t));
    // tseries gives 0.0642 for the Nile, and the end of its table for the others.
    expect(String(adfTest(nile))).toMatch(/p = 0\.06\n[^]*approximate, from a table/);
    expect(String(kpssTest(nile))).toContain("p < 0.01\n");
    expect(String(kpssTest(steady))).toContain("p > 0.1\n");
    expect(adfTest(steady, { lags: 0 }).toString({ digits: 8 })).toContain("p < 0.01\n");
    expect(String(adfTest(steady, { lags: 0, alternative: "explosive" }))).toContain("p > 0.99\n");
  });

  test("Dickey-Fuller's far tail is of the size that simulation gives", () => {
    // Of 2 million random walks of 25 steps, 1 in 10,000 had a statistic below -6.43.
    const noise = range(26, (t) => Math.sin(t * t));
    const testAt = (ar: number) => {
      let value = 0;
      return adfTest(
        noise.map((error) => (value = ar * value + error)),
        { lags: 0 },
      );
    };
    const { pValue } = testAt(findRoot((ar) => testAt(ar).statistic + 6.43, -0.9, 0.9));
    expect(Math.abs(Math.log(pValue / 1e-4))).toBeLessThan(Math.log(1.5));
  });

  test("refuse a series with no noise", () => {
    const line = range(30, (t) => 0.1 * t);
    expect(() => adfTest(line)).toThrow("no noise");
    expect(() => adfTest(line.map(() => 3))).toThrow("no noise");
    expect(() => kpssTest(line, { trend: true })).toThrow("straight line");
    expect(() => kpssTest([2, 2, 2, 2])).toThrow("constant");
    expect(() => adfTest(lh, { lags: 30 })).toThrow("at least 65");
  });
});

describe("ljungBoxTest", () => {
  test("agrees with R", () => {
    expectClose(ljungBoxTest(lh, { lags: 8, fitDf: 2 }), lagged.ljung, 1e-9);
    expectClose(ljungBoxTest(lh, { type: "box-pierce" }), lagged.pierce, 1e-9);
    expectClose(ljungBoxTest(valuesNamed("presidents"), { lags: 6 }), lagged.gappyLjung, {
      relative: 1e-9,
      absolute: 1e-15,
    });
    expectClose(
      ljungBoxTest(arima(www, { order: [1, 1, 1] })),
      { ...(lagged.ofFit as unknown as object), df: 8, n: 99 },
      1e-4,
    );
  });

  test("takes the errors of any fit", () => {
    const frame = dataFrame({ t: range(72, (t) => t), deaths });
    for (const fit of [ets(deaths, { model: "ANN" }), holtWinters(deaths, { period: 12 }), lm("deaths ~ t", frame)]) {
      expect(ljungBoxTest(fit, { lags: 5 }).statistic).toBe(ljungBoxTest(fit.residuals, { lags: 5 }).statistic);
    }
  });

  test("names what is wrong with its input", () => {
    expect(() => ljungBoxTest(lh, { lags: 2, fitDf: 2 })).toThrow("more than fitDf");
    expect(() => ljungBoxTest(lh, { lags: 48 })).toThrow("at least 49");
    expect(() => ljungBoxTest([1, 1, 1])).toThrow("constant");
  });
});

describe("forecastAccuracy", () => {
  test("agrees with R, and matches a dated forecast by time", () => {
    const series = monthly(deaths);
    const training = series.slice(0, 60);
    expectClose(
      forecastAccuracy(series, arima(training, { seasonal: [0, 1, 0] }).forecast(14), { training }),
      { ...accuracy, n: 12, omitted: 2 },
      1e-9,
    );
    expectClose(
      forecastAccuracy(deaths.slice(60), deaths.slice(48, 60), { training: deaths.slice(0, 60), period: 12 }),
      accuracy,
      1e-9,
    );
  });

  test("leaves out incomplete pairs, and has no finite percentage of 0", () => {
    expectClose(forecastAccuracy([0, 2, null], [1, 4, 3]), { me: -1.5, mape: Infinity, mase: null, n: 2, omitted: 1 });
    expect(() => forecastAccuracy([1, 2], [1])).toThrow("predicted has 1");
    expect(() => forecastAccuracy([null], [1])).toThrow("there is none");
  });
});
