import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { modelTable } from "@ogive/fit";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { elasticNet, glm, lm, type ModelFit } from "../../src/index.ts";
import { type Cases, fixture, frameNamed, withWarnings } from "../fixture.ts";

const { singles, paths } = fixture<Cases>("penalized");
const cars = frameNamed("mtcars");
const unfolded = frameNamed("mixed");
const mixed = unfolded.mutate(() => ({
  fold: Array.from({ length: unfolded.nrow }, (_, i) => (i + 1) % 5),
})) as DataFrame;
const estimatesOf = (fit: ModelFit) => fit.coefficients.col("estimate").toArray() as number[];
const numbers = (values: Iterable<unknown>) => Array.from(values) as number[];

function wideFrame(): DataFrame {
  const random = new Random(8);
  const normals = () => Array.from({ length: 30 }, () => random.normal());
  const common = normals();
  const xs = Array.from({ length: 80 }, () => normals().map((value, i) => value + common[i]!));
  const y = normals().map((noise, i) => 3 * xs[0]![i]! - 2 * xs[1]![i]! + noise);
  return dataFrame({
    ...Object.fromEntries(xs.map((x, j) => [`X${j + 1}`, x])),
    y,
    high: y.map((value) => Number(value > 0)),
  });
}

test.each<Cases>(singles)("$formula with $options is glmnet's", ({ frame, formula, options, estimate, explained }) => {
  const fit = elasticNet(formula as string, frame === "wide" ? wideFrame() : frameNamed(frame), options);
  expectClose(estimatesOf(fit), estimate, { relative: 1e-7, absolute: 1e-9 });
  expect(estimatesOf(fit).map((value) => value === 0)).toEqual(estimate.map((value: number) => value === 0));
  expectClose(fit.devianceExplained, explained, 1e-8);
});

test.each<Cases>(paths)("the path of $formula with $options is cv.glmnet's", ({ formula, options, ...expected }) => {
  const fit = elasticNet(formula as string, mixed, { ...options, folds: "fold" });
  for (const name of ["lambda", "cvError", "cvStdError"] as const)
    expectClose(fit.path.col(name), expected[name], 1e-6);
  // At the first lambda a coefficient is on the point of entering.
  expect(fit.path.col("nonzero").toArray()).toEqual(expected.nonzero.with(0, 0));
  expectClose([fit.lambdaOneStdError, fit.lambdaMin], [expected.oneStdError, expected.min], 1e-9);
  expect(fit.lambda).toBe(fit.lambdaOneStdError);
  expectClose(estimatesOf(fit), expected.estimate, { relative: 1e-7, absolute: 1e-9 });
  expect(fit.update(". ~ .", { rule: "min", onWarning() {} }).lambda).toBe(fit.lambdaMin);
});

test("lambdaRatio is the share of the first lambda at which the path ends", () => {
  const fit = elasticNet("y ~ a + b + pos + g", mixed, { folds: "fold", lambdaRatio: 0.2, onWarning() {} });
  const first = paths[0].lambda[0];
  expectClose(
    fit.path.col("lambda"),
    Array.from({ length: 100 }, (_, i) => first * 0.2 ** (i / 99)),
    1e-9,
  );
});

test("with no penalty it is lm or glm, though the columns are nearly collinear", () => {
  const formula = "mpg ~ qsec + I(qsec^2) + I(qsec^3) + wt";
  expectClose(estimatesOf(elasticNet(formula, cars, { lambda: 0 })), estimatesOf(lm(formula, cars)), 1e-6);
  const [counts, options] = ["cbind(wins, trials - wins) ~ a + g", { family: "binomial" } as const];
  const fit = elasticNet(counts, mixed, { ...options, lambda: 0 });
  expectClose(fit.predict(mixed).col("fit"), glm(counts, mixed, options).fitted, 1e-9);
});

test("a fold that holds all of a level is fitted as if by itself", () => {
  const frame = mixed.mutate((c) => ({ rare: c.fold!.eq(2).and(c.a!.gt(0)) })) as DataFrame;
  const [formula, lambda] = ["y ~ a + b + rare", [0.3, 0.01]] as const;
  const squares = [0, 1, 2, 3, 4].flatMap((fold) => {
    const [training, heldOut] = [frame.where((c) => c.fold!.ne(fold)), frame.where((c) => c.fold!.eq(fold))];
    const predicted = numbers(
      elasticNet("y ~ a + b + I(1 * rare)", training, { lambda: 0.01 }).predict(heldOut).col("fit"),
    );
    return numbers(heldOut.col("y")).map((value, i) => (value - predicted[i]!) ** 2);
  });
  const { path } = elasticNet(formula, frame, { lambda, folds: "fold", onWarning() {} });
  expectClose(path.row(1).cvError, squares.reduce((a, b) => a + b) / squares.length, 1e-7);
});

test("units and shifts change only the units of the fit", () => {
  const [y, wt, hp] = ["mpg", "wt", "hp"].map((name) => numbers(cars.col(name))) as [number[], number[], number[]];
  const usual = elasticNet("y ~ wt + hp", dataFrame({ y, wt, hp }), { lambda: 0.5 });
  const frame = dataFrame({ y: y.map((v) => v * 1e-100), wt: wt.map((v) => v * 1e100), hp: hp.map((v) => v + 1e12) });
  const fit = elasticNet("y ~ wt + hp", frame, { lambda: 0.5e-100 });
  expectClose(
    estimatesOf(fit).slice(1),
    [usual.coef("wt").estimate! * 1e-200, usual.coef("hp").estimate! * 1e-100],
    1e-9,
  );
});

test("a constant gets 0, and of two copies the lasso keeps the first while a ridge shares", () => {
  const formula = "mpg ~ wt + I(2 * wt) + I(0 * hp + 3)";
  const alone = elasticNet("mpg ~ wt", cars, { lambda: 0.5 });
  expectClose(estimatesOf(elasticNet(formula, cars, { lambda: 0.5 })), [...estimatesOf(alone), 0, 0]);
  const [, first, second] = estimatesOf(elasticNet(formula, cars, { lambda: 0.5, alpha: 0.5 }));
  expectClose(first, 2 * second!, 1e-9);
  expect(estimatesOf(elasticNet("I(0 * mpg + 2) ~ wt", cars, { lambda: 1 }))).toEqual([2, 0]);
});

test("random folds follow the generator, and the coefficients' path ends at the fit's", () => {
  const fitWith = (seed: number) => elasticNet("mpg ~ .", cars, { random: new Random(seed) });
  const fit = fitWith(1);
  expect(fitWith(1).path.toRows()).toEqual(fit.path.toRows());
  expect(fitWith(2).path.toRows()).not.toEqual(fit.path.toRows());
  expect(
    fit.coefficientPath
      .where((c) => c.lambda.eq(fit.lambda))
      .col("estimate")
      .toArray(),
  ).toEqual(estimatesOf(fit).slice(1));
});

test("choosing the last lambda of a list gives a warning", () => {
  const [fit, codes] = withWarnings((options) =>
    elasticNet("mpg ~ wt", cars, { lambda: [4, 9], random: new Random(1), rule: "min", ...options }),
  );
  expect([fit.lambda, codes]).toEqual([4, ["path-end"]]);
});

test("what has no answer is refused", () => {
  const binomial = { family: "binomial" } as const;
  expect(() => elasticNet("am ~ wt + gear + qsec", cars, { ...binomial, lambda: 0 })).toThrow("separate the outcomes");
  expect(() => elasticNet("mpg ~ wt + I(2 * wt)", cars, { lambda: 0 })).toThrow("collinear");
  expect(() => elasticNet("I(carb > 7) ~ wt", cars, { ...binomial, folds: "gear" })).toThrow(
    /without the fold "5"\. The response is 0/,
  );
  expect(() => elasticNet("mpg ~ wt", cars, binomial)).toThrow("The binomial family needs");
  expect(() => elasticNet("I(0 * mpg) ~ wt", cars)).toThrow("has no path");
  expect(() => elasticNet("mpg ~ 1", cars)).toThrow("needs a term");
  expect(() => elasticNet("mpg ~ wt", cars, { lambda: -1 })).toThrow("lambda must be");
  expect(() => elasticNet("mpg ~ wt", cars, { penaltyFactors: { wtt: 0 } })).toThrow('Did you mean "wt"?');
  expect(() => elasticNet("mpg ~ wt", cars, { lambda: 1 }).predict(cars, { stdError: true } as never)).toThrow(
    "the penalty biases",
  );
});

test("the summary and a table both say which lambda was taken", () => {
  const fit = elasticNet("mpg ~ wt + hp", cars, { folds: "gear" });
  expect(String(fit)).toMatch(/lambda is the largest within one standard error of the least error\n.*rule: "min"/);
  const fits = { A: fit, B: fit.update(". ~ .", { rule: "min" }), C: fit.update(". ~ .", { alpha: 0.5, lambda: 2 }) };
  const table = modelTable(fits).toString({ width: Infinity });
  expect(table).toMatch(/A: Lasso with lambda = [\d.]+, the largest within one standard error .* 3-fold/);
  expect(table).toMatch(/B: Lasso with lambda = [\d.]+, the one with the least error/);
  expect(table).toContain("C: Elastic net with alpha = 0.5 and lambda = 2.");
});
