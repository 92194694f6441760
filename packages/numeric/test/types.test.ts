import { expect, expectTypeOf, test } from "vitest";
import { gradient, hessian, minimize, solveSystem } from "../src/index.ts";

test("a point keeps its form: a number, a tuple or a list", () => {
  const bowl = ([a, b]: [number, number]) => a * a + b * b;
  expectTypeOf(minimize((x) => x * x, 1, { gradient: (x) => 2 * x }).x).toEqualTypeOf<number>();
  expectTypeOf(minimize(bowl, [1, 1], { gradient: ([a, b]) => [2 * a, 2 * b] }).x).toEqualTypeOf<[number, number]>();
  expectTypeOf(gradient((x) => x[0]!, Float64Array.of(1))).toEqualTypeOf<number[]>();
  expectTypeOf(hessian(bowl, [1, 1])).toEqualTypeOf<[[number, number], [number, number]]>();
  expectTypeOf(solveSystem(([a, b]) => [a - 1, b], [0, 0]).x).toEqualTypeOf<[number, number]>();
  // @ts-expect-error: the gradient of two variables is a list.
  expect(() => minimize(bowl, [1, 1], { gradient: () => 1 })).toThrow();
});
