import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { solveDense } from "../src/dense/solve-dense.ts";
import { bisect, ConvergenceError, findRoot, solveSystem } from "../src/index.ts";
import { SYSTEMS, withWarnings } from "./problems.ts";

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

describe("solveSystem", () => {
  const { atan, cos, exp, LN2, log } = Math;

  test.each(Object.entries(SYSTEMS))("solves %s", (_, [f, start]) => {
    const { x, residuals, converged } = solveSystem(f, start);
    expectClose(
      f(x),
      start.map(() => 0),
      { absolute: 1e-14 },
    );
    expect([converged, residuals]).toEqual([true, f(x)]);
  });

  test.each([
    ["a circle and a line", ([a, b]) => [a * a + b * b - 25, a - b - 1], [5, 1], [4, 3]],
    [
      "unlike scales",
      ([a, b]) => [1e-20 * (exp(a * 1e6) - 2), 1e20 * (b / 1e6 - a * 1e6)],
      [0, 0],
      [LN2 / 1e6, LN2 * 1e6],
    ],
    ["an equation that Newton's steps overshoot", ([x]) => [atan(x - 1)], [10], [1]],
    ["an equation that is NaN beyond the root", ([x]) => [log(x) + 20], [1], [exp(-20)]],
    ["from a start with no slope", ([a, b]) => [a * b - 1, a - b], [0, 0], [1, 1]],
    ["a triple root", ([x]) => [(x - 1) ** 3], [3], [1]],
    ["from the root itself", ([x]) => [x - 1], [1], [1]],
  ])("solves %s", (_, f, start, x) => {
    expectClose(solveSystem(f, start), { x, converged: true }, 1e-11);
  });

  test.each([
    ["no root", ([x]) => [cos(x) + 2], [1]],
    ["a near miss", ([x]) => [(x - 1e6) ** 2 + 1e-6], [1]],
    ["a function that fades", ([x]) => [x * exp(-x)], [1.001]],
    ["a start where it has faded to 0", ([x]) => [exp(-x)], [1e4]],
    ["a jump", ([x]) => [x < 1 ? x - 2 : x], [3]],
    ["parallel lines", ([a, b]) => [a + b - 1, a + b - 2], [0, 0]],
  ])("reports %s", (_, f, start) => {
    const [{ converged }, warnings] = withWarnings((onWarning) => solveSystem(f, start, { onWarning }));
    expect([converged, warnings]).toEqual([false, [expect.stringContaining("solveSystem did not converge")]]);
  });

  test("names what is wrong with its arguments", () => {
    expect(() => solveSystem(([a]) => [a], [1, 2])).toThrow("The result of f has 1 values, but start has 2.");
    expect(() => solveSystem(([a]) => [log(a)], [-1])).toThrow(/finite at start/);
    expect(() => solveSystem((x) => x, [1], { lower: 0 })).toThrow(/no option "lower"/);
    const [, warnings] = withWarnings((onWarning) =>
      solveSystem(...SYSTEMS.Rosenbrock, { maxIterations: 1, onWarning }),
    );
    expect(warnings).toEqual([expect.stringContaining("maxIterations")]);
  });
});

test("the dense solve picks pivots by their share of the row, and refuses a singular matrix", () => {
  expectClose(
    solveDense(
      [
        [2, 2e20],
        [1, 1],
      ],
      [2e20, 2],
    ),
    [1, 1],
  );
  expect(
    solveDense(
      [
        [1, 2],
        [2, 4],
      ],
      [1, 1],
    ),
  ).toBeUndefined();
});
