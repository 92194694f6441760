import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { lm, type ModelFit, robustRegression } from "../../src/index.ts";
import { type Cases, fixture, frameNamed, withWarnings } from "../fixture.ts";

const { robusts, sandwiches, mm } = fixture<Cases>("quantile-and-robust");
const [cars, mixed] = [frameNamed("mtcars"), frameNamed("mixed")];
const errorsOf = (fit: ModelFit) => fit.coefficients.col("stdError").toArray() as number[];
const x = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const y = [1.1, 1.9, 3.2, 4.1, 40, 6.1, 7, 7.7, 9.2];

test.each<Cases>(robusts)("$formula with $psi is MASS's", ({ frame, formula, psi, weights, tuning, ...expected }) => {
  const fit = robustRegression(formula as string, frameNamed(frame), {
    psi,
    weights: weights ?? undefined,
    tuning: tuning ?? undefined,
  });
  expectClose(
    [fit.coefficients.col("estimate"), errorsOf(fit), fit.scale],
    [expected.estimate, expected.stdError, expected.scale],
    1e-9,
  );
  expectClose(fit.weights.subarray(0, 32), expected.robustness, { absolute: 1e-9 });
});

test.each(["huber", "bisquare", "hampel"] as const)("the sandwich of %s has the equations' true slope", (psi) => {
  const fit = robustRegression("mpg ~ wt + hp", cars, { psi, ...(psi === "hampel" && { tuning: [1.5, 2, 6] }) });
  const kinds = ["HC0", "HC3", { cluster: "carb" }] as const;
  expectClose(
    kinds.map((kind) => errorsOf(fit.withVcov(kind))),
    Object.values<number[]>(sandwiches[psi]),
    1e-7,
  );
});

test("a psi that never bends gives least squares, with weights and a sandwich too", () => {
  const options = { weights: "w0", vcov: "HC1" } as const;
  const fit = robustRegression("y ~ a + I(2 * a) + g", mixed, { ...options, tuning: 1e6 });
  expectClose(fit.coefficients.toRows(), lm("y ~ a + I(2 * a) + g", mixed, options).coefficients.toRows(), 1e-9);
});

test("the MM-estimate of the telephone calls is MASS's", () => {
  const fit = robustRegression("calls ~ year", dataFrame(mm.data as Record<string, number[]>), {
    method: "mm",
    random: new Random(1),
  });
  // MASS stops its search for the scale at about four digits.
  expectClose([fit.coefficients.col("estimate"), errorsOf(fit), fit.scale], [mm.estimate, mm.stdError, mm.scale], 1e-3);
});

test("an MM-estimate withstands outliers in a predictor, beside a rare level", () => {
  const random = new Random(3);
  const xs = Array.from({ length: 60 }, (_, i) => random.normal() + (i < 12 ? 30 : 0));
  const g = xs.map((_, i) => (i >= 57 ? "rare" : "common"));
  const frame = dataFrame({ xs, g, y: xs.map((value, i) => (i < 12 ? 0 : 2 * value) + 0.1 * random.normal()) });
  expectClose(robustRegression("y ~ xs + g", frame, { method: "mm", random }).coef("xs").estimate, 2, 0.03);
  expect(robustRegression("y ~ xs + g", frame).coef("xs").estimate).toBeLessThan(0.5);
});

test("the slope follows the units, and ignores a shift or how wild an outlier is", () => {
  const slope = (xs: number[], ys: number[]) => robustRegression("y ~ x", dataFrame({ x: xs, y: ys })).coef("x");
  const { estimate, statistic } = slope(x, y);
  for (const unit of [1e-100, 1e100])
    expectClose(
      slope(
        x,
        y.map((value) => value * unit),
      ),
      { estimate: estimate! * unit, statistic },
      1e-9,
    );
  expectClose(
    slope(
      x.map((value) => value + 1e9),
      y.map((value) => value + 1e7),
    ),
    { estimate, statistic },
    1e-5,
  );
  expectClose(slope(x, y.with(4, 1e15)), { estimate, statistic }, 1e-6);
});

test.each(["huber", "bisquare"] as const)("with %s, a line through most rows has a scale of 0 and no errors", (psi) => {
  const [fit, codes] = withWarnings((options) =>
    robustRegression("y ~ x", dataFrame({ x, y: x.with(4, 50) }), { psi, ...options }),
  );
  expectClose(fit.coefficients.col("estimate"), [0, 1], { absolute: 1e-12 });
  expect([fit.scale, errorsOf(fit), codes]).toEqual([0, [null, null], ["no-variance"]]);
  expect([...fit.weights]).toEqual(x.map((value) => Number(value !== 5)));
});

test("mostly zero responses give a line of exactly 0, or an error that counts them", () => {
  const fitWith = (zeros: number, maxIterations: number) => {
    const y = Array.from({ length: 100 }, (_, i) => (i < zeros ? 0 : i));
    return robustRegression("y ~ x", dataFrame({ x: y.map((_, i) => i % 5), y }), { maxIterations, onWarning() {} });
  };
  expect(fitWith(85, 1000).fitted.every((value) => value === 0)).toBe(true);
  expect(() => fitWith(72, 50)).toThrow("since 72 of the 100 rows have the same response, 0, which draws the scale");
});

test("with a scale of 0, a term that rests on the other rows is not left at least squares", () => {
  const frame = dataFrame({ y: [5, 5, 5, 5, 5, 5, 1, 2, 900], g: [..."aaaaaabbb"] });
  expect(() => robustRegression("y ~ g", frame)).toThrow('cannot estimate "gb", since 6 of the 9 rows have the same');
});

test("a level with only two rows that disagree is not unique, or is rejected whole", () => {
  const frame = dataFrame({ x, y: y.with(0, -40), g: x.map((value) => (value === 1 || value === 5 ? "b" : "a")) });
  expect(withWarnings((options) => robustRegression("y ~ x + g", frame, options))[1]).toEqual(["not-unique"]);
  expect(() => robustRegression("y ~ g", frame, { psi: "bisquare" })).toThrow(
    /rejects as outliers all the rows that determine "gb"/,
  );
});

test("small levels with wild errors still reach the root of Huber's equations", () => {
  const random = new Random(4);
  for (let trial = 0; trial < 30; trial++) {
    const each = (value: () => number) => Array.from({ length: 60 }, value);
    const g = each(() => Math.floor(15 * random.uniform()));
    const frame = dataFrame({ g, x: each(() => random.normal()), y: each(() => random.normal() / random.normal()) });
    const { residuals, scale, iterations } = robustRegression("y ~ x + factor(g)", frame, { onWarning() {} });
    const pulls = new Float64Array(15);
    residuals.forEach((residual, i) => (pulls[g[i]!]! += Math.max(-1.345, Math.min(1.345, residual / scale))));
    expectClose(pulls, new Float64Array(15), { absolute: 1e-8 });
    expect(iterations).toBeLessThan(500);
  }
});

test("a search that is cut short, and misuse, are errors", () => {
  const fitWith = (options: object) => () => robustRegression("mpg ~ wt", cars, options);
  expect(fitWith({ maxIterations: 2 })).toThrow("did not settle in 2 iterations. Raise maxIterations.");
  expect(fitWith({ psi: "tukey" })).toThrow("psi must be");
  expect(fitWith({ psi: "hampel", tuning: 2 })).toThrow("[a, b, c]");
  expect(fitWith({ method: "mm", psi: "huber" })).toThrow("bisquare");
  expect(() => robustRegression("mpg ~ wt", cars.head(2))).toThrow("more rows than coefficients");
});
