import { integrate, Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as dist from "../src/index.ts";
import cases from "./fixtures/noncentral.json";

test.each(cases)("$family $params agrees with mpmath at $x", ({ family, params, x, logPdf, logCdf, logSf }) => {
  const d = dist[family](params);
  const smaller = Math.min(logCdf, logSf);
  const tolerance = { relative: 1e-14 * (3 - smaller), absolute: 1e-305 };
  expectClose(d.logPdf(x), logPdf, { relative: 1e-14, absolute: 2e-14 });
  expectClose([d.logCdf(x), d.logSf(x)], [logCdf, logSf], tolerance);
  expectClose([d.cdf(x), d.sf(x)], [Math.exp(logCdf), Math.exp(logSf)], tolerance);
  const p = Math.exp(smaller);
  if (p < 1e-300) return;
  const found = logCdf < logSf ? d.quantile(p) : d.isf(p);
  expectClose(found, x, { relative: 1e-11, absolute: family === "studentT" ? 1e-14 : 0 });
});

test("a huge noncentrality gives the normal that it tends to", () => {
  expectClose(dist.chiSquare({ df: 1, ncp: 2 ** 60 }).sf((2 ** 30 + 4) ** 2), dist.normal().sf(4), 1e-6);
  expectClose(dist.studentT({ df: 1e30, ncp: 1e5 }).cdf(1e5 - 3), dist.normal().cdf(-3), 1e-9);
  expectClose(dist.studentT({ df: 1e18, ncp: 2 }).cdf(-3), dist.normal().cdf(-5), 1e-12);
  expect(dist.studentT({ df: Infinity, ncp: 2 }).cdf(-3)).toBe(dist.normal().cdf(-5));
});

test("the density at an end of the support is its limit", () => {
  expectClose(dist.chiSquare({ df: 2, ncp: 3 }).pdf(0), Math.exp(-1.5) / 2);
  expectClose(dist.f({ df1: 2, df2: 9, ncp: 3 }).pdf(0), Math.exp(-1.5));
  expectClose([0, 1].map(dist.beta({ alpha: 1, beta: 1, ncp: 3 }).pdf), [Math.exp(-1.5), 2.5]);
});

test("ncp is a parameter only where it is given, and a fit leaves it out", () => {
  expect(String(dist.f({ df1: 2, df2: 9, ncp: 3 }))).toBe("f({ df1: 2, df2: 9, ncp: 3 })");
  expect(dist.chiSquare({ df: 2 }).params).toEqual({ df: 2 });
  expect(dist.chiSquare({ df: 2, ncp: 0 }).cdf(1)).toBe(dist.chiSquare({ df: 2 }).cdf(1));
  const fit = dist.chiSquare.fit([1, 2, 5]);
  expectClose(fit.aic, 2 - 2 * fit.logLik);
});

test("a noncentrality out of range is refused", () => {
  expect(() => dist.chiSquare({ df: 2, ncp: -1 })).toThrow("ncp must be");
  expect(() => dist.studentT({ df: 2, ncp: NaN })).toThrow("ncp must be");
  expect(() => dist.studentT({ df: 2, ncp: -1e13 })).toThrow("at most 1e+12 in size");
});

const WITH_MOMENTS = [
  dist.studentT({ df: 9.5, ncp: -1.7 }),
  dist.studentT({ df: 200, ncp: 30 }),
  dist.f({ df1: 5, df2: 24, ncp: 7 }),
  dist.f({ df1: 5, df2: Infinity, ncp: 700 }),
  dist.beta({ alpha: 1.5, beta: 3, ncp: 4 }),
];

test.each(WITH_MOMENTS.map((d) => [String(d), d] as const))("%s has its density's moments and draws", (_, d) => {
  const points = [-3, 0, 3].map((z) => d.mean + z * d.sd).filter((x) => x > d.support.lower && x < d.support.upper);
  const moment = (order: number): number =>
    integrate((x) => (1 + (x - d.mean) / d.sd) ** order * d.pdf(x), d.support.lower, d.support.upper, { points }).value;
  expectClose([1, 2, 3, 4].map(moment), [1, 2, 4 + d.skewness, 10 + 4 * d.skewness + d.kurtosis], 1e-8);
  const levels = d
    .sample(500, { random: new Random(1) })
    .sort()
    .map(d.cdf);
  expect(Math.max(...levels.map((level, i) => Math.abs(level - i / 500)))).toBeLessThan(1.63 / Math.sqrt(500));
});
