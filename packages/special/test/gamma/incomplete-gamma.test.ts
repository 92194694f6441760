import fc from "fast-check";
import { expect, test } from "vitest";
import { gammaP, gammaPInv, gammaQ, gammaQInv } from "../../src/index.ts";

const power = (low: number, high: number): fc.Arbitrary<number> =>
  fc.integer({ min: low * 1000, max: high * 1000 }).map((exponent) => 10 ** (exponent / 1000));
const runs = { seed: 1, numRuns: 2000 };

test("the ends of the range are exact", () => {
  expect([gammaP(2, 0), gammaQ(2, 0), gammaP(2, Infinity), gammaQ(2, Infinity)]).toEqual([0, 1, 1, 0]);
  expect([gammaPInv(2, 0), gammaPInv(2, 1), gammaQInv(2, 0), gammaQInv(2, 1)]).toEqual([0, Infinity, Infinity, 0]);
});

test("the tails are probabilities that sum to 1 for any doubles", () => {
  const holds = (a: number, x: number): boolean =>
    gammaP(a, x) >= 0 && gammaQ(a, x) >= 0 && Math.abs(gammaP(a, x) + gammaQ(a, x) - 1) <= Number.EPSILON;
  fc.assert(fc.property(power(-300, 308), power(-323, 308), holds), runs);
});

test("each inverse brackets its probability, down to 1e-300", () => {
  const holds = (a: number, p: number): boolean => {
    const [low, high] = [gammaPInv(a, p), gammaQInv(a, p)];
    const [down, up] = [(x: number) => Math.max(x * (1 - 1e-12) - 1e-307, 0), (x: number) => x * (1 + 1e-12) + 1e-307];
    const [less, more] = [p * (1 - 1e-13), p * (1 + 1e-13)];
    return (
      gammaP(a, down(low)) <= more &&
      gammaP(a, up(low)) >= less &&
      gammaQ(a, down(high)) >= less &&
      gammaQ(a, up(high)) <= more
    );
  };
  fc.assert(fc.property(power(-20, 40), fc.oneof(power(-300, -1), power(-1, 0)), holds), runs);
});
