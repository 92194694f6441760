import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, quantileRegression } from "../../src/index.ts";
import { type Cases, fixture, frameNamed, LIKE_R, withWarnings } from "../fixture.ts";

const { quantiles, nested, large } = fixture<Cases>("quantile-and-robust");
const quiet = { onWarning() {} };
const [cars, mixed] = [frameNamed("mtcars"), frameNamed("mixed")];
const numbers = (values: Iterable<unknown>) => Array.from(values) as number[];

test.each<Cases>(quantiles)("$formula at $tau is quantreg's", ({ frame, formula, tau, weights, ...expected }) => {
  const options = { tau, weights: weights ?? undefined, ...quiet };
  const fit = quantileRegression(formula as string, frameNamed(frame), options);
  expectClose(fit.coefficients.col("estimate"), expected.estimate, LIKE_R);
  expectClose(fit.coefficients.col("stdError"), expected.stdError, 1e-5);
  expectClose(fit.coefficients.col("pValue"), expected.pValue, { absolute: 1e-6 });
  expectClose(fit.update(". ~ .", { se: "kernel" }).coefficients.col("stdError"), expected.kernel, 1e-9);
  if (expected.aic) expectClose(fit.aic, expected.aic, LIKE_R);
});

test("nested fits get quantreg's Wald test", () => {
  expectClose(
    anova(quantileRegression("mpg ~ wt", cars, quiet), quantileRegression("mpg ~ wt + hp + qsec", cars, quiet)),
    nested,
    1e-5,
  );
});

test("the interior point method ends at quantreg's vertex, with a rare level and with ties", () => {
  const random = new Random(5);
  const each = (value: (i: number) => number) => Float64Array.from({ length: 12_000 }, (_, i) => value(i));
  const [x, z, rare] = [each(() => random.normal()), each(() => random.uniform()), each((i) => Number(i < 3))];
  const y = each((i) => x[i]! + (1 + 2 * z[i]!) * random.normal() + 4 * rare[i]!);
  const steps: number[] = [];
  const fit = quantileRegression("y ~ x + z + rare", dataFrame({ x, z, rare, y }), {
    tau: 0.31,
    onProgress: ({ iteration }) => steps.push(iteration),
    ...quiet,
  });
  expectClose(fit.coefficients.col("estimate"), large.estimate, LIKE_R);
  expect(fit.residuals.filter((residual) => residual === 0).length).toBe(4);
  expect(steps).toEqual([1, 2, 3]);
  const tied = dataFrame({ x: x.map(Math.round), z: z.map((value) => Math.round(4 * value)), y: y.map(Math.round) });
  expectClose(quantileRegression("y ~ x + z", tied, { tau: 0.75, ...quiet }).loss, large.tiedLoss);
});

test("on tied data, the loss and its uniqueness are those of trying every line through two points", () => {
  const random = new Random(2);
  for (let trial = 0; trial < 150; trial++) {
    const draw = () => Array.from({ length: 4 + (trial % 9) }, () => Math.floor(4 * random.uniform()));
    const [x, y, tau] = [draw().with(0, 4), draw(), [0.5, 0.25, 0.6][trial % 3]!];
    const lines = x.flatMap((_, i) =>
      x.flatMap((_, j) => {
        if (x[j]! <= x[i]!) return [];
        const slope = (y[j]! - y[i]!) / (x[j]! - x[i]!);
        const residuals = y.map((value, k) => value - y[i]! - slope * (x[k]! - x[i]!));
        const loss = residuals.reduce((total, r) => total + r * (tau - Number(r < 0)), 0);
        return [{ loss, key: Math.round(12 * slope) + 1000 * Math.round(12 * (y[i]! - slope * x[i]!)) }];
      }),
    );
    const least = Math.min(...lines.map(({ loss }) => loss));
    const best = new Set(lines.filter(({ loss }) => loss < least + 1e-9).map(({ key }) => key));
    const [fit, codes] = withWarnings((options) =>
      quantileRegression("y ~ x", dataFrame({ x, y }), { tau, ...options }),
    );
    expectClose(fit.loss, least, { absolute: 1e-12 });
    expect([fit.unique, !codes.includes("not-unique")]).toEqual([best.size === 1, best.size === 1]);
  }
});

test("a solution that is not unique says so in every form", () => {
  const fit = quantileRegression("y ~ 1", dataFrame({ y: [1, 2, 3, 4] }), quiet);
  for (const text of [String(fit), fit.toHtml(), JSON.stringify(fit)]) expect(text).toContain("not unique");
  expect(fit.pseudoRSquared).toBe(0);
});

test.each([1e-100, 1e-9, 1e100])("a response in units of %d scales the estimates and their errors", (unit) => {
  const figures = (scale: number) => {
    const y = numbers(cars.col("mpg")).map((value) => value * scale);
    const { coefficients } = quantileRegression(
      "y ~ wt + hp",
      dataFrame({ y, wt: cars.col("wt"), hp: cars.col("hp") }),
    );
    return numbers([...coefficients.col("estimate"), ...coefficients.col("stdError")]).map((value) => value / scale);
  };
  expectClose(figures(unit), figures(1), 1e-10);
});

test("a predictor far from 0, or a wild response, changes no slope", () => {
  const [mpg, hp] = [numbers(cars.col("mpg")), numbers(cars.col("hp"))];
  const slope = (x: number[], y: number[]) =>
    quantileRegression("y ~ x", dataFrame({ x, y }), { tau: 0.4, ...quiet }).coef("x");
  const { estimate, stdError } = slope(hp, mpg);
  expectClose(
    slope(
      hp.map((value) => value + 1e10),
      mpg,
    ),
    { estimate, stdError },
    1e-6,
  );
  expectClose(slope(hp, mpg.with(19, 1e18)), { estimate, stdError }, 1e-10);
});

test("a weight of 0 is no row, an offset is subtracted, and an aliased term is missing", () => {
  const fit = quantileRegression("y ~ a + I(2 * a) + offset(b)", mixed, { tau: 0.37, weights: "w0", ...quiet });
  const kept = quantileRegression(
    "I(y - b) ~ a",
    mixed.where((c) => c.w0!.gt(0)),
    { tau: 0.37, weights: "w0", ...quiet },
  );
  expectClose(fit.coef("a"), kept.coef("a"), 1e-10);
  expect([fit.n, fit.coef("I(2 * a)").estimate]).toEqual([kept.n, null]);
  expectClose(fit.predict().col("fit"), fit.fitted, 1e-10);
});

test("a prediction's interval follows the covariance", () => {
  const fit = quantileRegression("mpg ~ wt + hp", cars);
  const row = fit.predict({ wt: 0, hp: 0 }, { interval: "confidence", stdError: true }).row(0);
  const { stdError, lower, upper } = fit.tidy().row(0);
  expectClose(row, { stdError, lower, upper });
});

test("with a cluster for each row, the errors are close to the usual ones", () => {
  const frame = mixed.mutate(() => ({ id: Array.from({ length: mixed.nrow }, (_, i) => i) }));
  const fit = quantileRegression("y ~ a", frame, quiet);
  expectClose(
    fit.withVcov({ cluster: "id" }).coefficients.col("stdError"),
    numbers(fit.coefficients.col("stdError")),
    0.05,
  );
});

test("ties that hide the density leave the errors missing, with a warning", () => {
  const [fit, codes] = withWarnings((options) =>
    quantileRegression("y ~ x", dataFrame({ x: [1, 2, 3, 4, 5], y: [7, 7, 7, 7, 7] }), options),
  );
  expect(fit.coefficients.toRows()).toMatchObject([
    { estimate: 7, stdError: null },
    { estimate: 0, pValue: null },
  ]);
  expect(codes).toEqual(["no-density"]);
});

test("misuse is refused", () => {
  for (const tau of [0, 1, NaN, null])
    expect(() => quantileRegression("mpg ~ wt", cars, { tau } as never)).toThrow("tau must be");
  expect(() => quantileRegression("mpg ~ wt", cars, { tau: [0.1, 0.9] } as never)).toThrow("modelTable");
  expect(() => quantileRegression("mpg ~ 0", cars)).toThrow("needs an intercept");
});
