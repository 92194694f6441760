import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { cauchy, exponential, mixture, normal, poisson, studentT, truncate } from "../../src/index.ts";

test("the half-normal has its closed forms, down to the bound", () => {
  const d = truncate(normal(), { lower: 0 });
  const peak = Math.sqrt(2 / Math.PI);
  expectClose(d.mean, peak);
  expectClose(d.variance, 1 - 2 / Math.PI);
  expectClose(d.cdf(1e-200), peak * 1e-200);
  expectClose(d.quantile(1e-200), 1e-200 / peak);
  expect(d.mode).toBe(0);
});

test("an exponential forgets, even where its tail underflows", () => {
  const d = truncate(exponential(), { lower: 2000 });
  expectClose(d.sf(2003), Math.exp(-3));
  expectClose(d.mean, 2001);
  expectClose(d.variance, 1, 1e-9);
});

test("the valley between two components can be kept", () => {
  expectClose(truncate(mixture([normal(), normal({ mean: 100 })]), { lower: 40, upper: 60 }).cdf(45), 0.5);
});

test("only the heavy tails that remain rule out moments", () => {
  expect(truncate(cauchy(), { upper: 0 }).mean).toBe(-Infinity);
  const half = truncate(studentT({ df: 2.02 }), { lower: 0 });
  expectClose(half.variance + half.mean ** 2, 2.02 / 0.02, 1e-9);
  expect([half.skewness, half.mgf(0.1)]).toEqual([Infinity, Infinity]);
});

test("both bounds of a discrete distribution are kept", () => {
  const d = truncate(poisson({ rate: 2 }), { lower: 1, upper: 2 });
  expect(d.support).toEqual({ lower: 1, upper: 2 });
  expectClose(d.pdf(1), 0.5);
  expect(truncate(poisson({ rate: 2 }), { lower: 3, upper: 3 }).mean).toBe(3);
});

test("an interval with no probability is refused", () => {
  expect(() => truncate(exponential(), { upper: -1 })).toThrow("no probability");
  expect(() => truncate(poisson({ rate: 2 }), { lower: 1.2, upper: 1.8 })).toThrow("no probability");
  expect(() => truncate(normal(), { lower: 1, upper: 0 })).toThrow("must not be above");
});

test("moments are found where rounding leaves few digits, and refused where it leaves none", () => {
  expectClose(truncate(normal(), { lower: 1e4 }).variance, 1e-8, 1e-6);
  expect(() => truncate(normal(), { lower: 1, upper: 1 + 1e-14 }).variance).toThrow("lost in rounding");
});
