import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { lm } from "../../src/index.ts";
import { fixture } from "../fixture.ts";

test("keeps every term of an ill-conditioned polynomial, to 6 digits, and still finds an alias", () => {
  const { x, y, estimate, stdError } = fixture<Record<string, number[]>>("ill-conditioned");
  const fit = lm("y ~ poly(x, 10, raw = TRUE) + I(x^3 - 2 * x)", dataFrame({ x: x!, y: y! }));
  expectClose(fit.coefficients, { estimate: [...estimate!, null], stdError: [...stdError!, null] }, 1e-6);
});

test("recovers NIST's Wampler1 polynomial to the last digit", () => {
  const x = Array.from({ length: 21 }, (_, i) => i);
  const y = x.map((v) => 1 + v + v ** 2 + v ** 3 + v ** 4 + v ** 5);
  expectClose(
    lm("y ~ poly(x, 5, raw = TRUE)", dataFrame({ x, y })).coefficients,
    { estimate: Array(6).fill(1) },
    1e-15,
  );
});

test.each([20, 60_000])("tells an exact combination from a near one in %d rows", (n) => {
  const random = new Random(n);
  const draw = (f: (i: number) => number) => new Float64Array(n).map((_, i) => f(i));
  const start = draw(() => 1.7e9 + 1e6 * random.uniform());
  const duration = draw(() => 10 * random.uniform());
  const frame = dataFrame({
    start,
    duration,
    end: draw((i) => start[i]! + duration[i]!),
    y: draw(() => random.normal()),
  });
  const aliased = (right: string) =>
    lm(`y ~ ${right}`, frame)
      .coefficients.col("estimate")
      .toArray()
      .map((b) => b === null);
  expect(aliased("start + end")).toEqual([false, false, false]);
  expect(aliased("start + end + duration")).toEqual([false, false, false, true]);
  expect(aliased("I(0.1) + I(0 * start) + duration + I(duration / 3 + 0.7)")).toEqual([false, true, true, false, true]);
});

test("a large problem, which is not refined, has its closed form", () => {
  // The columns are orthogonal square waves, so each coefficient is its own weight, and the last wave is the residual.
  const n = 2 ** 16;
  const wave = (bit: number) => new Float64Array(n).map((_, i) => ((i >> bit) & 1 ? 1 : -1));
  const [a, b, c, noise] = [wave(0), wave(5), wave(13), wave(9)];
  const y = a.map((_, i) => 7 + 2 * a[i]! - 3 * b[i]! + 0.5 * c[i]! + noise[i]!);
  const fit = lm("y ~ a + b + c", dataFrame({ a, b, c, y }));
  expectClose(
    fit.coefficients,
    { estimate: [7, 2, -3, 0.5], stdError: Array(4).fill((n - 4) ** -0.5) },
    { relative: 1e-13, absolute: 1e-12 },
  );
  expect(fit.residuals.every((residual, i) => Math.abs(residual - noise[i]!) < 1e-12)).toBe(true);
  expect(
    fit
      .influence()
      .col("leverage")
      .get(n - 1),
  ).toBeCloseTo(4 / n, 15);
});

test("a large mean does not drown the variation of the response", () => {
  const fit = lm("y ~ g", dataFrame({ y: [1, 3, 5, 7].map((v) => v + 2 ** 45), g: ["a", "a", "b", "b"] }));
  expectClose(fit, { rSquared: 0.8, sigma: Math.SQRT2 }, { relative: 1e-14, absolute: 1e-12 });
});

test("tolerance makes it drop terms as readily as R", () => {
  const frame = dataFrame({ x: [1, 2, 3, 4], z: [1, 2, 3, 4 + 1e-8], y: [1, 3, 2, 5] });
  expect(lm("y ~ x + z", frame).residualDf).toBe(1);
  expect(lm("y ~ x + z", frame, { tolerance: 1e-7 }).residualDf).toBe(2);
});
