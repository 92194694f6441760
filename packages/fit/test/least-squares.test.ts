import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { solveLeastSquares, squaresInSteps } from "../src/internal.ts";

// Orthogonal columns, so that each adds its own squared length in any order; and one that repeats the first.
const ones = Float64Array.of(1, 1, 1, 1);
const [a, b] = [Float64Array.of(1, 1, -1, -1), Float64Array.of(1, -1, 1, -1)];
const y = ones.map((_, i) => 10 + 3 * a[i]! + 2 * b[i]! + a[i]! * b[i]!);
const sum = a.map((value, i) => value + b[i]!);
const { factor, coefficients } = solveLeastSquares({ columns: [ones, a, ones, sum], y, intercept: true });

test("least squares passes over an aliased column", () => {
  expect(factor.kept).toEqual([0, 1, 3]);
  expectClose(coefficients, [10, 1, 2]);
});

test("the factor gives the sums of squares in any order", () => {
  expectClose(squaresInSteps(factor, [0], [[1], [3]]), { remaining: [56, 20, 4], falls: [36, 16] });
  // a + b alone explains (12 + 8)² / 8.
  expectClose(squaresInSteps(factor, [0], [[3], [1]]), { remaining: [56, 6, 4], falls: [50, 2] });
  expectClose(squaresInSteps(factor, [], [[3]]), { remaining: [456, 406], falls: [50] });
});
