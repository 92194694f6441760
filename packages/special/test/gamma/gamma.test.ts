import { expect, test } from "vitest";
import { digamma, factorial, gamma, logGamma, trigamma } from "../../src/index.ts";

test("factorials are the nearest doubles", () => {
  for (let n = 1, exact = 1n; n <= 170; exact *= BigInt(++n)) expect(factorial(n)).toBe(Number(exact));
  expect([factorial(0), factorial(171), factorial(-1)]).toEqual([1, Infinity, NaN]);
});

test("gamma is exact at small whole numbers", () => {
  for (let n = 0; n <= 20; n++) expect(gamma(n + 1)).toBe(factorial(n));
});

test("logGamma is zero at 1 and 2", () => {
  expect([logGamma(1), logGamma(2)]).toEqual([0, 0]);
});

test("the poles have no finite value", () => {
  expect([gamma(0), gamma(-3), logGamma(0), logGamma(-3)]).toEqual([Infinity, NaN, Infinity, Infinity]);
  expect([digamma(0), digamma(-3), trigamma(0), trigamma(-3)]).toEqual([NaN, NaN, NaN, NaN]);
});

test("each function has its limit at infinity", () => {
  expect([gamma, logGamma, factorial, digamma, trigamma].map((f) => f(Infinity))).toEqual([
    Infinity,
    Infinity,
    Infinity,
    Infinity,
    0,
  ]);
});
