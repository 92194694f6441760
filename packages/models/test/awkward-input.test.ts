import { dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { arima, decompose, lm, lowess, polyfit } from "../src/index.ts";

test("big integers are never merged into one level or one value", () => {
  const frame = dataFrame({ id: [0n, 0n, 1n, 1n, 999n, 999n].map((id) => 2n ** 60n + id), y: [1, 2, 3, 5, 7, 8] });
  for (const formula of ["y ~ id", "y ~ factor(id)"]) expect(() => lm(formula, frame)).toThrow('"id" has integers');
});

test("arima does not fit the rounding errors of a straight line", () => {
  const line = Array.from({ length: 40 }, (_, t) => 0.1 * t);
  const fit = arima(line, { order: [1, 2, 0], onWarning() {} });
  expect([fit.coef("ar1").estimate, fit.sigma2]).toEqual([null, 0]);
});

test("polyfit refuses weights instead of ignoring them", () => {
  expect(() => polyfit([1, 2, 3], [1, 2, 4], 1, { weights: [1, 1, 9] })).toThrow('"weights"');
});

test("smooth curves and decompositions have lists in their JSON", () => {
  const json = (value: unknown) => JSON.parse(JSON.stringify(value));
  expect(json(lowess([2, 1], [4, 3])).x).toEqual([1, 2]);
  expect(json(decompose([1, 2, 3, 4], { period: 2 })).trend).toEqual([null, 2, 3, null]);
});
