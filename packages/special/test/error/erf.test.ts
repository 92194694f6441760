import { expect, test } from "vitest";
import { erf, erfc, erfcInv, erfInv } from "../../src/index.ts";

test("the error functions and their inverses reach their limits", () => {
  expect([erf(-Infinity), erf(0), erf(Infinity), erfc(-Infinity), erfc(Infinity)]).toEqual([-1, 0, 1, 2, 0]);
  expect([erfInv(-1), erfInv(1), erfcInv(0), erfcInv(2)]).toEqual([-Infinity, Infinity, Infinity, -Infinity]);
});

test("the inverses are NaN outside their domains", () => {
  expect([erfInv(1.1), erfcInv(-0.1), erfcInv(2.1)]).toEqual([NaN, NaN, NaN]);
});

test("erfcInv keeps its last digits far in the tail", () => {
  // The argument is mpmath's erfc(24.62744).
  expect(erfcInv(9.023072211141932e-266)).toBe(24.62744);
});
