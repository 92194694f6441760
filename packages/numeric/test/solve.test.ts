import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { bisect, ConvergenceError, findRoot, minimize } from "../src/index.ts";

describe.each([findRoot, bisect])("%o", (solve) => {
  test("reaches full precision at any scale", () => {
    expectClose(
      solve((x) => x * x - 2, 2, 0),
      Math.SQRT2,
      1e-15,
    );
    expectClose(
      solve((x) => x - 1e-300, -1, 1),
      1e-300,
      1e-15,
    );
    expectClose(solve(Math.log, 0, 1e300), 1, 1e-15);
    expectClose(
      solve((x) => (x - 1) ** 9, -3, 10),
      1,
      1e-15,
    );
    expectClose(
      solve((x) => (x - 0.3) * Math.exp(-x * x), -20, 21),
      0.3,
      1e-15,
    );
    expect(solve((x) => x - 1, 1, 5)).toBe(1);
  });

  test("reports a bad bracket, a pole, NaN and too few iterations", () => {
    expect(() => solve((x) => x * x + 1, -1, 1)).toThrow(/change sign/);
    expect(() => solve(Math.tan, 1, 2)).toThrow(/pole/);
    expect(() => solve((x) => 1 / x, -1, 2)).toThrow(/pole/);
    expect(() => solve(Math.log, -1, 2)).toThrow(/f\(-1\) is NaN/);
    expect(() => solve(Math.cos, 0, 3, { maxIterations: 2 })).toThrow(ConvergenceError);
  });
});

test("findRoot needs few evaluations on a smooth function", () => {
  let calls = 0;
  findRoot((x) => (calls++, Math.cos(x) - x), 0, 1);
  expect(calls).toBeLessThan(12);
});

const rosenbrock = (x) => x.slice(1).reduce((sum, next, i) => sum + (1 - x[i]) ** 2 + 100 * (next - x[i] ** 2) ** 2, 0);

describe.each([undefined, "nelder-mead", "bfgs"])("minimize with method %s", (method) => {
  test.each([
    ["Rosenbrock's valley", rosenbrock, [-1.2, 1], [1, 1]],
    ["the valley in six variables", rosenbrock, [0, 0, 0, 0, 0, 0], [1, 1, 1, 1, 1, 1]],
    ["unlike scales", ([a, b]) => (a / 1e6 - 1) ** 2 + (b * 1e4 - 1) ** 2, [1, 1], [1e6, 1e-4]],
    ["tiny values", ([a, b]) => 1e-40 * ((a - 3) ** 2 + (b + 2) ** 2), [0, 0], [3, -2]],
    ["a function undefined below 0", ([a]) => a - 0.01 * Math.log(a), [5], [0.01]],
  ])("finds the minimum of %s", (_, f, start, expected) => {
    const { x, converged } = minimize(f, start, { method });
    expectClose(x, expected, 1e-6);
    expect(converged).toBe(true);
  });

  test("says so when there is no minimum or no time", () => {
    const codes = [];
    const onWarning = ({ code }) => codes.push(code);
    expect(minimize(([a, b]) => a + b, [0, 0], { method, onWarning }).converged).toBe(false);
    expect(minimize(rosenbrock, [-1.2, 1], { method, maxEvaluations: 20, onWarning }).converged).toBe(false);
    expect(codes).toEqual(["not-converged", "not-converged"]);
  });
});

test("minimize copes with kinks and a single number, and refuses a bad start", () => {
  expectClose(minimize(([a, b]) => Math.abs(a - 1) + 3 * Math.abs(a + b - 3), [5, 5]).x, [1, 2], 1e-8);
  expectClose(minimize((x) => (x - 2) ** 2, 0).x, 2, 1e-8);
  expect(() => minimize(Math.log, -1)).toThrow(/finite at start/);
});
