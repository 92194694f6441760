import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { ConvergenceError, gradient, hessian, Random } from "../src/index.ts";
import r from "./fixtures/optima.json";
import { logistic } from "./likelihoods.ts";
import { confined } from "./problems.ts";

const { abs, cos, E, exp, log, PI, sin, sqrt } = Math;

describe("in one variable", () => {
  test.each([
    ["exp at 0", exp, 0, 1, 1],
    ["exp at a rounded 0", exp, 1e-17, 1, 1],
    ["exp at 50", exp, 50, exp(50), exp(50)],
    ["log near its pole", log, 1e-12, 1e12, -1e24],
    ["log far out", log, 1e6, 1e-6, -1e-12],
    ["a wave far from 0", sin, 1e9, cos(1e9), -sin(1e9)],
    ["a wave of period 1", (x) => sin(2 * PI * x), 1000.125, PI * sqrt(2), -2 * PI * PI * sqrt(2)],
    ["a scale of 1e-6 at 0", (x) => exp(1e6 * x), 0, 1e6, 1e12],
    ["a scale of 1e6 at 0", (x) => exp(x / 1e6), 0, 1e-6, 1e-12],
    ["a narrow peak far from 0", (x) => exp(-((x - 1e6) ** 2)), 1e6 + 0.5, -exp(-0.25), -exp(-0.25)],
    ["a parabola on a large constant", (x) => 1e8 + x * x, 1, 2, 2],
    ["a function that is NaN on one side", (x) => (x < 0 ? NaN : exp(x)), 0, 1, 1],
    ["a function that is infinite on one side", (x) => (x > 1 ? Infinity : exp(x)), 1, E, E],
  ])("%s has its closed form's derivatives", (_, f, x, first, second) => {
    expectClose(gradient(f, x), first, 1e-11);
    expectClose(hessian(f, x), second, 1e-9);
  });

  test.each([
    ["a constant", () => 5, 1],
    ["a flat stretch", (x) => Math.max(0, abs(x) - 5) ** 2, 1],
    ["a stair", Math.floor, 100.5],
    ["a cubic at 0", (x) => x ** 3, 0],
    ["a quartic at 0", (x) => 1 + x ** 4, 0],
  ])("%s has derivatives of 0", (_, f, x) => {
    expectClose([gradient(f, x), hessian(f, x)], [0, 0], { absolute: 1e-12 });
  });

  test("steps grow to outweigh cancellation and noise", () => {
    const random = new Random(1);
    expectClose(
      hessian((x) => cos(x) - 1, 2e-7),
      -1,
      1e-10,
    );
    expectClose(
      hessian((x) => cos(x / 1e3) - 1, 1e-6),
      -1e-6,
      1e-10,
    );
    expectClose(
      gradient((x) => 1e8 + x - 1e8 + 2 * x, 1),
      3,
      1e-9,
    );
    expectClose(
      hessian((x) => exp(x) + 1e-9 * random.uniform(), 1e-5),
      exp(1e-5),
      1e-5,
    );
  });

  test("steps shrink to miss a kink", () => {
    expectClose(
      gradient((x) => abs(x - 1), 1.000001),
      1,
    );
  });

  test.each([
    ["a kink", (x) => 1000 + 3 * x + abs(x - 1), 1],
    ["a symmetric kink", abs, 0],
    ["a jump", Math.floor, 1],
    ["an infinite slope", (x) => 1 + sqrt(x), 0],
    ["a lone point", (x) => (x === 1 ? 0 : NaN), 1],
  ])("%s is refused", (_, f, x) => {
    expect(() => gradient(f, x)).toThrow(ConvergenceError);
    expect(() => hessian(f, x)).toThrow(/second derivative by x\[0\]/);
  });

  test("a jump in the curvature stops only the second derivative", () => {
    const f = (x) => x + x * abs(x);
    expectClose(gradient(f, 0), 1, 1e-10);
    expect(() => hessian(f, 0)).toThrow(ConvergenceError);
  });
});

test("the derivatives of exp(a · x) hold for any scales, inside the bounds and on them", () => {
  const variable = fc.record({
    power: fc.integer({ min: -8, max: 8 }),
    at: fc.integer({ min: -20, max: 20 }),
    bound: fc.constantFrom("lower", "upper", "none"),
  });
  const property = fc.property(fc.array(variable, { minLength: 1, maxLength: 4 }), (variables) => {
    const a = variables.map(({ power }) => 10 ** power);
    const x = variables.map(({ at }, i) => at / 10 / a[i]);
    const [lower, upper] = [
      x.map((xi, i) => (variables[i].bound === "lower" ? xi : -Infinity)),
      x.map((xi, i) => (variables[i].bound === "upper" ? xi : Infinity)),
    ];
    const f = confined((point) => exp(point.reduce((sum, xi, i) => sum + a[i] * xi, 0)), lower, upper);
    expectClose(
      gradient(f, x, { lower, upper }),
      a.map((ai) => ai * f(x)),
      1e-10,
    );
    expectClose(
      hessian(f, x, { lower, upper }),
      a.map((ai) => a.map((aj) => ai * aj * f(x))),
      1e-7,
    );
  });
  fc.assert(property, { seed: 19, numRuns: 300 });
});

test.each([
  ["flat along both axes", ([a, b]) => exp(1e6 * a * b), [0, 0], [0, 1e6, 1e6, 0]],
  ["a sum of squares at a rounded 0", ([a, b]) => (a + b - 1) ** 2 + a * a, [1e-17, 1], [4, 2, 2, 2]],
  ["far steeper in one variable", ([a, b]) => (1e12 * a) ** 2 + 1e12 * a * b + exp(b), [0, 0], [2e24, 1e12, 1e12, 1]],
  ["far from 0 in one variable", ([a, b]) => exp(a - 1.7e9 + 2 * b), [1.7e9, 0], [1, 2, 2, 4]],
  ["defined in one quadrant", ([a, b]) => (a < 0 || b > 0 ? NaN : exp(a + 2 * b)), [0, 0], [1, 2, 2, 4]],
])("hessian of a function that is %s", (_, f, x, expected) => {
  expectClose(hessian(f, x).flat(), expected, 1e-9);
});

test("a logistic likelihood has numDeriv's derivatives", () => {
  expectClose(gradient(logistic, r.logistic.at), r.logistic.gradient, 1e-8);
  expectClose(hessian(logistic, r.logistic.at), r.logistic.hessian, 1e-9);
});

test("a small positive parameter stays positive without a bound", () => {
  const rate = confined(([x]) => 141 * log(x) - 83357 * x, [0], [Infinity]);
  expectClose(hessian(rate, [0.004]), [[-141 / 0.004 ** 2]], 1e-10);
});

test("a fixed variable is never moved, and has no derivatives", () => {
  const bounds = { lower: [0, 2], upper: [9, 2] };
  const f = confined(([a, b]) => a ** 3 * b, bounds.lower, bounds.upper);
  expectClose(gradient(f, [1, 2], bounds), [6, null]);
  expectClose(hessian(f, [1, 2], bounds).flat(), [12, null, null, null]);
});

test("f may change its argument", () => {
  expectClose(
    gradient((x) => (x[0] *= x[0]), Float64Array.of(3)),
    [6],
  );
});

test("bad arguments are named", () => {
  expect(() => gradient(log, -1)).toThrow("f must be finite at x, [-1], but is NaN.");
  expect(() => gradient(() => "1", 1)).toThrow(/f must return a number/);
  expect(() => hessian(exp, [])).toThrow("x must have at least one value.");
  expect(() => hessian(exp, 1, { upper: 0 })).toThrow("x[0] is 1, which is outside its bounds");
  expect(() => hessian(exp, 1, { step: 1 })).toThrow('hessian has no option "step"');
});
