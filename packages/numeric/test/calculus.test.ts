import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { ConvergenceError, integrate, romberg, simpson, trapz } from "../src/index.ts";

const { PI, exp, log, sin, sqrt, abs } = Math;
const bell = (x) => exp((-x * x) / 2) / sqrt(2 * PI);

test.each([
  ["a bell over the whole line", bell, -Infinity, Infinity, 1],
  ["a bell in a vast range", bell, -1e5, 2e5, 1],
  ["half a bell in a vaster range", bell, 0, 1e12, 0.5],
  ["a bell at the far end of a vast range", bell, -1e9, Infinity, 1],
  ["a bell far out", (x) => bell(x - 1000), -Infinity, Infinity, 1],
  ["a wide bell further out", (x) => bell((x - 1e6) / 1e4), 0, Infinity, 1e4],
  ["a bell off centre", (x) => bell(x - 60), 0, Infinity, 1],
  ["reversed limits", sin, PI, 0, -2],
  ["1/√x", (x) => 1 / sqrt(x), 0, 1, 2],
  ["singularities at both ends", (x) => 1 / sqrt(1 - x * x), -1, 1, PI],
  ["a strong singularity at 0", (x) => x ** -0.9, 0, 1, 10],
  ["a strong singularity at 1", (x) => (1 - x) ** -0.8, 0, 1, 5],
  ["a beta integral", (x) => x ** -0.3 * (1 - x) ** -0.7, 0, 1, PI / sin(0.3 * PI)],
  ["log", log, 0, 1, -1],
  ["a heavy tail", (x) => x ** -1.1, 1, Infinity, 10],
  ["a far start", (x) => x ** -2, 1e20, Infinity, 1e-20],
  ["a lower infinite limit", exp, -Infinity, -700, exp(-700)],
  ["a jump", (x) => (x < 0.3 ? 1 : 2), 0, 1, 1.7],
  ["a kink", (x) => abs(x - 1 / 3), 0, 1, 5 / 18],
  ["many oscillations", (x) => sin(x) ** 2, 0, 200 * PI, 100 * PI],
  ["a narrow range far from 0", () => 1, 1e15, 1e15 + 1, 1],
])("integrate finds the closed form for %s", (_, f, a, b, expected) => {
  const { value, error } = integrate(f, a, b);
  expectClose(value, expected, 1e-9);
  expect(error).toBeLessThanOrEqual(1e-10 * abs(value));
});

test("integrate handles a zero integral, an empty range and named points", () => {
  expect(abs(integrate(sin, 0, 2 * PI).value)).toBeLessThan(1e-14);
  expect(integrate(log, 0, 0)).toEqual({ value: 0, error: 0 });
  expectClose(integrate((x) => bell(x - 1e5), 0, Infinity, { points: [1e5] }).value, 1, 1e-9);
});

test.each([
  ["1/x at 0", (x) => 1 / x, 0, 1],
  ["1/x across 0", (x) => 1 / x, -1, 1],
  ["1/x to infinity", (x) => 1 / x, 1, Infinity],
  ["a power past -1", (x) => (1 - x) ** -1.5, 0, 1],
  ["an inner pole", (x) => 1 / (x - 0.3) ** 2, 0, 1],
  ["an odd inner pole", (x) => 1 / (x - 0.5), 0, 1],
  ["sin to infinity", sin, 0, Infinity],
  ["x over the whole line", (x) => x, -Infinity, Infinity],
  ["the mean of a Cauchy", (x) => x / (1 + x * x), -Infinity, Infinity],
])("integrate reports the divergence of %s", (_, f, a, b) => {
  expect(() => integrate(f, a, b)).toThrow(ConvergenceError);
});

test("integrate names the place where f is not a number", () => {
  expect(() => integrate(sqrt, -1, 1)).toThrow(/f\(-.*is NaN/);
});

test("romberg converges on smooth functions, is not fooled by a period, and reports failure", () => {
  expectClose(romberg(exp, 0, 1), Math.E - 1, 1e-13);
  expectClose(
    romberg((x) => sin(16 * x) ** 2, 0, PI),
    PI / 2,
    1e-10,
  );
  expect(() => romberg(sqrt, 0, 1, { maxIterations: 8 })).toThrow(ConvergenceError);
});

test("simpson is exact for cubics and trapz for lines", () => {
  expect(simpson((x) => x ** 3, 1, 3, 4)).toBe(20);
  expect(() => simpson(sin, 0, 1, 3)).toThrow(/even/);
  expect([trapz([0, 1, null, 3]), trapz([0, 2, 10], [0, 1, 5]), trapz([])]).toEqual([4.5, 25, 0]);
  expect(() => trapz([1, 2], [1])).toThrow(/2.*1/);
});
