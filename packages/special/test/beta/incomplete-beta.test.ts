import fc from "fast-check";
import { expect, test } from "vitest";
import { beta, betaInc, betaIncInv, logBeta } from "../../src/index.ts";

const power = (low: number, high: number): fc.Arbitrary<number> =>
  fc.integer({ min: low * 1000, max: high * 1000 }).map((exponent) => 10 ** (exponent / 1000));
const runs = { seed: 1, numRuns: 2000 };

test("the ends of the range are exact", () => {
  expect([betaInc(2, 3, 0), betaInc(2, 3, 1), betaIncInv(2, 3, 0), betaIncInv(2, 3, 1)]).toEqual([0, 1, 0, 1]);
  expect([beta(1, 1), logBeta(1, 1), beta(2, 3)]).toEqual([1, 0, 1 / 12]);
});

test("B(a, 1) is 1 / a for any a", () => {
  fc.assert(
    fc.property(power(-300, 300), (a) => Math.abs(beta(a, 1) * a - 1) < 2e-15),
    runs,
  );
});

test("I(a, 1, x) is x^a", () => {
  const holds = (a: number, x: number): boolean => Math.abs(betaInc(a, 1, x) - x ** a) <= 3e-15 * x ** a + 1e-305;
  fc.assert(fc.property(power(-20, 4), fc.oneof(power(-300, 0), power(-1, 0)), holds), runs);
});

test("exchanging the shapes gives the other tail", () => {
  const holds = (a: number, b: number, x: number): boolean =>
    Math.abs(betaInc(a, b, x) + betaInc(b, a, 1 - x) - 1) < 2e-15;
  const x = fc.integer({ min: 0, max: 2 ** 20 }).map((k) => k / 2 ** 20);
  fc.assert(fc.property(power(-100, 100), power(-100, 100), x, holds), runs);
});

test("the inverse brackets its probability, down to 1e-300", () => {
  const holds = (a: number, b: number, p: number): boolean => {
    const x = betaIncInv(a, b, p);
    const [down, up] = [Math.max(x * (1 - 1e-12) - 1e-307, 0), Math.min(x * (1 + 1e-12) + 1e-307, 1)];
    return betaInc(a, b, down) <= p * (1 + 1e-13) && betaInc(a, b, up) >= p * (1 - 1e-13);
  };
  fc.assert(fc.property(power(-10, 20), power(-10, 20), fc.oneof(power(-300, -1), power(-1, 0)), holds), runs);
});
