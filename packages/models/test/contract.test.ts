import { tableOf } from "@ogive/data-frame/internal";
import { needPart } from "@ogive/fit/internal";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { anova, arima, glm, lm } from "../src/index.ts";
import { fixture, frameNamed, seriesNamed } from "./fixture.ts";

const mixed = frameNamed("mixed");
const dot = (a: ArrayLike<number>, b: ArrayLike<number>) => Array.from(a).reduce((sum, x, i) => sum + x * b[i]!, 0);

describe.each(fixture("contract"))("the parts of $formula", ({ formula, family, covariance, fall, stdErrors }) => {
  const fitTo = (frame: typeof mixed, weights: string | number[], model = formula) =>
    family ? glm(model, frame, { family, weights }) : lm(model, frame, { weights });
  const { estimation } = fitTo(mixed, "w");
  const kept = [...estimation.parameters.keys()].filter((j) => !estimation.parameters[j]!.aliased);

  test("the scores and the bread give R's robust covariance", () => {
    const { scores, bread } = needPart(estimation, "sandwich", "the test")();
    const rows = kept.map((_, j) => bread.subarray(j * kept.length, (j + 1) * kept.length));
    const effects = rows.map((row) =>
      scores[0]!.map((_, i) =>
        dot(
          row,
          scores.map((score) => score[i]!),
        ),
      ),
    );
    expectClose(
      effects.flatMap((a) => effects.map((b) => dot(a, b))),
      covariance,
      1e-6,
    );
  });

  test("the gradient of a prediction gives R's standard error", () => {
    const [predicted] = needPart(estimation, "predictor", "the test").at(tableOf(mixed.head(3)), { scale: "response" });
    const matrix = needPart(estimation, "uncertainty", "the test").covariance;
    const errors = [0, 1, 2].map((row) => {
      const slopes = predicted!.gradient(new Float64Array(3).with(row, 1));
      const terms = kept.flatMap((j) => kept.map((k) => slopes[j]! * slopes[k]! * matrix[j * slopes.length + k]!));
      return Math.sqrt(terms.reduce((a, b) => a + b));
    });
    expectClose(errors, stdErrors, 1e-6);
  });

  test("any term can be added last", () => {
    const { falls } = needPart(estimation, "deviance", "the test").steps(kept.toSpliced(1, 1), [[1]]);
    expectClose(falls, [fall], 1e-8);
  });

  test("a refit of some rows keeps their weights, as they were when it was fitted", () => {
    const weights = mixed.col("w").toArray() as number[];
    const refit = needPart(fitTo(mixed, weights).estimation, "refit", "the test");
    weights.fill(1);
    const smaller = formula.replace("a + ", "");
    const rows = Int32Array.from({ length: 60 }, (_, i) => 60 + i);
    expect(refit({ formula: smaller, rows }).estimates).toEqual(
      fitTo(mixed.tail(60), "w", smaller).estimation.estimates,
    );
  });
});

test("an ARIMA model says why it has no analysis of variance", () => {
  const fit = arima(seriesNamed("lh"), { order: [1, 0, 0] });
  expect(() => anova(fit)).toThrow("anova does not work on an ARIMA model, since it has no formula and no frame.");
  expect(() => anova(fit, fit)).toThrow("anova does not work on an ARIMA model");
});
