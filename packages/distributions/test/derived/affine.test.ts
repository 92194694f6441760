import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { affine, binomial, normal } from "../../src/index.ts";

test("a shifted and stretched normal is the normal of that mean and sd", () => {
  const [made, direct] = [affine(normal(), { shift: 3, scale: -2 }), normal({ mean: 3, sd: 2 })];
  for (const method of ["pdf", "logSf", "cdf", "isf", "mgf"] as const)
    expectClose(made[method](0.3), direct[method](0.3));
});

test("a typed decimal finds the atom that it misses by rounding", () => {
  const count = binomial({ n: 10, p: 0.4 });
  const share = affine(count, { scale: 0.1 });
  expect([share.pdf(0.3), share.cdf(0.3), share.pdf(0.35)]).toEqual([count.pdf(3), count.cdf(3), 0]);
});

test("counting failures in place of successes keeps each atom on its side", () => {
  const failures = affine(binomial({ n: 10, p: 0.25 }), { shift: 10, scale: -1 });
  const direct = binomial({ n: 10, p: 0.75 });
  for (const x of [0, 4, 4.5, 10]) expectClose(failures.cdf(x), direct.cdf(x));
  for (const p of [0.01, 0.5, direct.cdf(7)]) expect(failures.quantile(p)).toBe(direct.quantile(p));
});

test("a scale of 0 is refused", () => {
  expect(() => affine(normal(), { scale: 0 })).toThrow("scale must not be 0");
});
