import { integrate, Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as dist from "../src/index.ts";
import cases from "./fixtures/studentized-range.json";

test.each(cases)("$params agrees with mpmath at $x", ({ params, x, logPdf, logCdf, logSf }) => {
  const d = dist.studentizedRange(params);
  expectClose([d.pdf(x), d.cdf(x), d.sf(x)], [logPdf, logCdf, logSf].map(Math.exp), 2e-13);
  expectClose(logCdf < logSf ? d.quantile(Math.exp(logCdf)) : d.isf(Math.exp(logSf)), x, 1e-12);
});

test.each([0.01, 1, 6.5, 400, 1e9, Infinity])("two groups give the size of a t statistic on %d df", (df) => {
  const [range, t] = [dist.studentizedRange({ groups: 2, df }), dist.studentT({ df })];
  for (const q of [0.1, 1, 4, 29, 45, 1e4, 1e100]) {
    expectClose(range.logSf(q), Math.LN2 + t.logSf(q / Math.SQRT2), { relative: 1e-13, absolute: 1e-14 });
    expectClose(range.logPdf(q), Math.LN2 / 2 + t.logPdf(q / Math.SQRT2), 1e-13);
  }
  expectClose([range.pdf(0), range.cdf(1e-200) * 1e200], [1, 1].fill(Math.SQRT2 * t.pdf(0)), 1e-12);
});

test("the mean range of three normals is 3 over the root of pi", () => {
  expectClose(dist.studentizedRange({ groups: 3, df: Infinity }).mean, 3 / Math.sqrt(Math.PI), 1e-13);
});

test.each([7, 5000])("with %d groups, the moments and the draws are the density's", (groups) => {
  const d = dist.studentizedRange({ groups, df: 20 });
  const moment = (order: number): number =>
    integrate((x) => (1 + (x - d.mean) / d.sd) ** order * d.pdf(x), 1e-3, Infinity, { points: [d.mean] }).value;
  expectClose([0, 1, 2, 3].map(moment), [1, 1, 2, 4 + d.skewness], 1e-8);
  const levels = d
    .sample(1000, { random: new Random(1) })
    .sort()
    .map(d.cdf);
  expect(Math.max(...levels.map((level, i) => Math.abs(level - i / 1000)))).toBeLessThan(1.63 / Math.sqrt(1000));
});

test("bad parameters are refused", () => {
  expect(() => dist.studentizedRange({ groups: 1, df: 3 })).toThrow("groups must be");
  expect(() => dist.studentizedRange({ groups: 3, df: 0 })).toThrow("df must be");
  expect(() => dist.studentizedRange({ nmeans: 3 } as never)).toThrow("nmeans");
});
