import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { solveDense } from "../src/dense/solve-dense.ts";
import { hessian, minimize, Random } from "../src/index.ts";
import r from "./fixtures/optima.json";
import { holtSquares, logistic, logisticScore, mixedDeviance } from "./likelihoods.ts";
import { confined, range, rosenbrock, sumOfSquares, total, VALLEYS, withWarnings } from "./problems.ts";

const { abs, cosh, exp, log, sqrt } = Math;
const valley = sumOfSquares(rosenbrock);
const UNBOUNDED = { lower: -Infinity };

describe.each([undefined, "nelder-mead", "bfgs"])("minimize with method %s", (method) => {
  test.each([
    ["Rosenbrock's valley", valley, [-1.2, 1], [1, 1]],
    ["the valley in six variables", valley, [0, 0, 0, 0, 0, 0], [1, 1, 1, 1, 1, 1]],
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
    expect(minimize(valley, [-1.2, 1], { method, maxEvaluations: 20, onWarning }).converged).toBe(false);
    expect(codes).toEqual(["not-converged", "not-converged"]);
  });
});

test("minimize copes with kinks and a single number, and refuses a bad start", () => {
  expectClose(minimize(([a, b]) => Math.abs(a - 1) + 3 * Math.abs(a + b - 3), [5, 5]).x, [1, 2], 1e-8);
  expectClose(minimize((x) => (x - 2) ** 2, 0).x, 2, 1e-8);
  expect(() => minimize(Math.log, -1)).toThrow(/finite at start/);
});

test("a simplex that overflows comes to an end", () => {
  expect(minimize((x) => 1 / abs(x), 1, { method: "nelder-mead", onWarning() {} }).converged).toBe(false);
});

describe("with bounds", () => {
  test.each(Object.entries(VALLEYS))("finds the minimum of %s, also on a constant", (_, [residuals, start, x]) => {
    const f = sumOfSquares(residuals);
    const closely = (expected) => (expected === 0 ? 1e-9 : 1e-9 * expected);
    expectClose(minimize(f, start, UNBOUNDED), { x, converged: true }, closely);
    expectClose(
      minimize((point) => 1000 + f(point), start, UNBOUNDED),
      { x, converged: true },
      closely,
    );
  });

  test("finds the known minimum of convex functions in boxes, at scales from 1e-6 to 1e6", () => {
    const random = new Random(19);
    for (let run = 0; run < 150; run++) {
      const n = 1 + random.integer(6);
      const draw = (one) => range(n).map(one);
      const scales = draw(() => 10 ** (12 * random.uniform() - 6));
      const x = scales.map((scale) => scale * random.normal());
      const rows = range(n + 1).map(() => draw(() => random.normal()));
      const kinds = draw(() => ["lower", "upper", "touching", "fixed", "free", "free"][random.integer(6)]);
      const slopes = kinds.map((kind) => random.uniform() * ({ lower: 1, upper: -1, fixed: 1 }[kind] ?? 0));
      const room = (i) => (random.uniform() < 0.5 ? Infinity : 3 * scales[i] * random.uniform());
      const lower = x.map((xi, i) => (["upper", "free"].includes(kinds[i]) ? xi - room(i) : xi));
      const upper = x.map((xi, i) => (["upper", "fixed"].includes(kinds[i]) ? xi : xi + room(i)));
      const f = (point) => {
        const along = (weights) => total(weights.map((weight, i) => (weight * (point[i] - x[i])) / scales[i]));
        return along(slopes) + total(rows.map((row) => Math.hypot(1, along(row))));
      };
      const start = scales.map((scale, i) =>
        Math.min(upper[i], Math.max(lower[i], (run % 3) * scale * random.normal())),
      );
      const found = minimize(confined(f, lower, upper), start, { lower, upper });
      const errors = found.x.map((xi, i) => (xi - x[i]) / scales[i]);
      expectClose(
        errors,
        draw(() => 0),
        { absolute: 1e-8 },
        `run ${run}`,
      );
      expect(found.converged).toBe(true);
      expect(found.x.filter((_, i) => slopes[i] !== 0)).toEqual(x.filter((_, i) => slopes[i] !== 0));
    }
  });

  test.each([
    ["a minimum a million times nearer to 0 than the start", (x) => x - 1e-6 * log(x), 1, 1e-6],
    ["a function that is NaN on the bound", (x) => x * log(x), 5, exp(-1)],
    ["an infinite slope on the bound", (x) => 1 + sqrt(x), 1, 0],
    ["a slope of 0 on the bound", (x) => 10 + (x * x + 0.01) ** 2, 3, 0],
    ["a maximum on the bound", (x) => 10 + (x * x - 0.01) ** 2, 0, 0.1],
    ["a kink", (x) => abs(x - 1), 0, 1],
    ["an edge that is no bound", (x) => (x < 2 ? NaN : x * x), 5, 2],
  ])("copes with %s", (_, f, start, x) => {
    expectClose(minimize(f, start, { lower: 0 }), { x, converged: true }, 1e-9);
  });

  test("learns the scales from f when the start gives no hint", () => {
    const f = ([a, b]) => cosh(a * 1e6 - 1) + cosh(b / 1e6 - 1) + (a * 1e6 - b / 1e6) ** 2;
    expectClose(minimize(f, [0, 0], { lower: 0 }).x, [1e-6, 1e6]);
  });

  test("leaves a saddle and an inflection", () => {
    expectClose(minimize(([a, b]) => a * b + a ** 4 + b ** 4, [0, 0], UNBOUNDED).value, -1 / 8);
    expect(minimize((x) => x ** 3, 0, { lower: -1 }).x).toBe(-1);
  });

  test("accepts a ridge of minima, and a noisy function", () => {
    expectClose(
      minimize(([a, b]) => 3 + (a * b - 1) ** 2, [2, 3], UNBOUNDED),
      { value: 3, converged: true },
    );
    const random = new Random(1);
    const noisy = (x) => 5 + valley(x) + 1e-9 * random.uniform();
    expectClose(minimize(noisy, [-1.2, 1], UNBOUNDED), { x: [1, 1], converged: true }, 1e-4);
  });

  test.each([-1, 0.01, 0.5, 2])("the simplex stays in the box, and finds the point nearest to %d", (aim) => {
    const f = confined(([a, b]) => (a - aim) ** 2 + (b - a) ** 2, [0, 0], [1, 1]);
    const nearest = Math.min(1, Math.max(0, aim));
    expectClose(minimize(f, [0, 1], { lower: 0, upper: 1, method: "nelder-mead" }).x, [nearest, nearest], 1e-7);
  });

  test("calls f once if every variable is fixed", () => {
    expect(minimize(valley, [2, 4], { lower: [2, 4], upper: [2, 4] })).toEqual({
      x: [2, 4],
      value: 1,
      converged: true,
      evaluations: 1,
    });
  });

  test.each([
    ["a slope without end", ([a, b]) => a - b, [1, 1], {}, /keeps falling/],
    ["a pole on the bound", ([a]) => log(a), [1], {}, /keeps falling/],
    ["separated data", ([a, b]) => 1 + log(1 + exp(-a - b)) + (a - b) ** 2, [0, 0], {}, /level/],
    ["one variable that levels off", ([a, b]) => 1 + exp(-a) + (b - 1) ** 2, [0, 0], {}, /level/],
    ["a start on a plateau", ([a]) => 1 - exp(-((a - 100) ** 2)), [0], {}, /level/],
    ["too few evaluations", valley, [3, 1], { maxEvaluations: 50 }, /maxEvaluations/],
    ["a kink, for BFGS alone", ([a, b]) => abs(a - 1) + 3 * abs(a + b - 3), [5, 5], { method: "bfgs" }, /kink/],
    ["kinks in many variables", (x) => total(x.map((xi, i) => abs(xi - (x[i + 1] ?? 1)))), range(5), {}, /kink/],
  ])("reports %s", (_, f, start, options, cause) => {
    const [{ converged }, warnings] = withWarnings((onWarning) =>
      minimize(f, start, { lower: 0, ...options, onWarning }),
    );
    expect([converged, warnings]).toEqual([false, [expect.stringMatching(cause)]]);
  });

  test("names what is wrong with the bounds", () => {
    expect(() => minimize(valley, [0, 0], { lower: [0] })).toThrow("lower has 1 values, but start has 2.");
    expect(() => minimize(valley, [0, 0], { upper: [1, NaN] })).toThrow("Each of upper must be a number, not NaN.");
    expect(() => minimize(valley, [0, 0], { lower: [0, 2], upper: 1 })).toThrow(
      "lower[1] is 2, which is above upper[1], 1.",
    );
    expect(() => minimize(valley, [0, 0], { lower: 1 })).toThrow("start[0] is 0, which is outside its bounds");
  });
});

describe("with a gradient", () => {
  const slopes = ([a, b]) => [2 * (a - 1) - 400 * a * (b - a * a), 200 * (b - a * a)];

  test("calls f less often, and the gradient only within the bounds", () => {
    const [lower, upper] = [
      [-2, -2],
      [0.5, 2],
    ];
    const found = minimize(valley, [-1.2, 1], { lower, upper, gradient: confined(slopes, lower, upper) });
    expectClose(found, { x: [0.5, 0.25], converged: true });
    expect(found.evaluations).toBeLessThan(minimize(valley, [-1.2, 1], { lower, upper }).evaluations);
  });

  test("takes a single number, and a slope that is infinite on the bound", () => {
    const found = minimize((x) => x - 2 * sqrt(x), 0, { lower: 0, gradient: (x) => 1 - 1 / sqrt(x) });
    expectClose(found, { x: 1, converged: true });
  });

  test.each([
    ["the wrong sign", (x) => slopes(x).map((slope) => -slope), [-1.2, 1], 0],
    ["an error of 0.1%", (x) => [slopes(x)[0], 1.001 * slopes(x)[1]], [-1.2, 1], 1],
    ["an error that the start hides", (x) => [slopes(x)[0], slopes(x)[1] + x[0]], [0, 0], 1],
    ["NaN", (x) => [slopes(x)[0], NaN], [0, 1], 1],
  ])("names a gradient with %s", (_, gradient, start, i) => {
    expect(() => minimize(valley, start, { gradient })).toThrow(`gradient is not the gradient of f: where x[${i}] is`);
  });

  test("counts fixed variables when it names one, and ignores their slopes", () => {
    const bounds = { lower: [2, 0], upper: [2, 9] };
    expect(() => minimize(valley, [2, 0], { ...bounds, gradient: () => [0, 0] })).toThrow("where x[1] is 0");
    expectClose(minimize(valley, [2, 0], { ...bounds, gradient: (x) => [NaN, slopes(x)[1]] }).x, [2, 4]);
  });

  test("refuses a gradient of the wrong kind", () => {
    expect(() => minimize(valley, [0, 0], { gradient: [1, 2] })).toThrow(/gradient must be a function/);
    expect(() => minimize(valley, [0, 0], { gradient: () => [1] })).toThrow(/gradient has 1 values, but start has 2/);
    expect(() => minimize(valley, [0, 0], { gradient: slopes, method: "nelder-mead" })).toThrow(/takes no gradient/);
  });
});

describe("agrees with", () => {
  test.each([undefined, logisticScore])("glm, nlminb and optim on a logistic regression", (gradient) => {
    const fit = (lower, upper) => minimize(logistic, [0, 0, 0], { gradient, lower, upper }).x;
    const estimate = fit(-Infinity, Infinity);
    const information = hessian(logistic, estimate);
    const stdError = [0, 1, 2].map((j) => sqrt(solveDense(information, [0, 0, 0].with(j, 1))[j]));
    expectClose(estimate, r.logistic.estimate, 1e-9);
    expectClose(stdError, r.logistic.stdError, 1e-8);
    expectClose(fit([-20, -5, -1], [20, 5, 0.01]), r.logistic.nlminb, 1e-7);
    expectClose(fit([-9, -5, -1], [9, 5, 1]), r.logistic.optim, 1e-7);
  });

  test.each(r.holt)("nlminb on Holt's smoothing", ({ y, x, value }) => {
    const found = minimize((weights) => holtSquares(y, weights), [0.3, 0.1], { lower: 1e-8, upper: 1 });
    expectClose(found, { value, converged: true });
    expectClose(found.x, x, 1e-5);
  });

  test.each(r.mixed)("lmer, on and off the boundary", ({ y, deviance, theta }) => {
    for (const start of [0, 1]) {
      const intercepts = minimize((sd) => mixedDeviance(y, [sd, 0, 0]), start, { lower: 0 });
      expectClose(intercepts, { x: theta < 1e-6 ? 0 : theta, converged: true }, 1e-5);
    }
    const slopes = minimize((factor) => mixedDeviance(y, factor), [1, 0, 1], UNBOUNDED);
    expect(slopes.converged).toBe(true);
    expect(slopes.value).toBeLessThan(deviance + 1e-8);
  });

  test("NIST on the data set MGH10", () => {
    const y = [34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307, 2872];
    const f = sumOfSquares(([a, b, c]) => y.map((yi, i) => a * exp(b / (50 + 5 * i + c)) - yi));
    const certified = { x: [5.609636471e-3, 6.1813463463e3, 3.4522363462e2], value: 8.7945855171e1, converged: true };
    expectClose(minimize(f, [0.02, 4000, 250], { lower: 0 }), certified, 1e-8);
  });
});
