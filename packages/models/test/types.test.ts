import { dataFrame } from "@ogive/data-frame";
import { expect, expectTypeOf, test } from "vitest";
import {
  anova,
  type AnovaTable,
  type DevianceTable,
  glm,
  type LinearFit,
  lm,
  matchRows,
  type ModelFit,
  step,
} from "../src/index.ts";

test("a prediction has the columns that its options ask for", () => {
  const line = dataFrame({ x: [1, 2, 3], y: [2, 3, 5] });
  const fit = lm("y ~ x", line);
  expectTypeOf(fit.predict(line).row(0)).toEqualTypeOf<{ fit: number | null }>();
  expectTypeOf(fit.predict(line, { interval: "confidence" }).row(0).lower).toEqualTypeOf<number | null>();
});

test("anova gives the table and the test that belong to the family", () => {
  const line = dataFrame({ x: [1, 2, 3, 4], y: [2, 3, 5, 4] });
  expectTypeOf(anova(lm("y ~ x", line))).toEqualTypeOf<AnovaTable>();
  expectTypeOf(anova(glm("y ~ x", line))).toEqualTypeOf<DevianceTable>();
  expectTypeOf(anova(lm("y ~ x", line), { type: 2 }).col("sumSq").toArray()).toExtend<readonly unknown[]>();
  expectTypeOf(step(glm("y ~ x", line), { upper: "~ . + x" }).deviance).toEqualTypeOf<number>();
  expectTypeOf(anova(lm("y ~ 1", line), lm("y ~ x", line)).df).toEqualTypeOf<[number, number]>();
  // @ts-expect-error -- the two are of unlike families
  expect(() => anova(lm("y ~ 1", line), glm("y ~ x", line))).toThrow("cannot compare");
});

test("augment keeps the frame's schema, and glance has the family's figures", () => {
  const line = dataFrame({ x: [1, 2, 3], y: [2, 3, 5] });
  const fit = lm("y ~ x", line).withVcov("HC1").update(". ~ .");
  expectTypeOf(fit.augment({ residual: "e" }).row(0)).toEqualTypeOf<{
    x: number;
    y: number;
    fitted: number | null;
    e: number | null;
  }>();
  expectTypeOf(fit.glance().row(0).rSquared).toEqualTypeOf<number | null>();
  expectTypeOf(fit.tidy().row(0).lower).toEqualTypeOf<number | null>();
  expectTypeOf(fit).toExtend<LinearFit>();
  expectTypeOf(glm("y ~ x", line)).toExtend<ModelFit>();
  // @ts-expect-error -- a glm has no R squared
  expect(glm("y ~ x", line).glance().row(0).rSquared).toBeUndefined();
});

test("matchRows types the column that it adds", () => {
  const people = dataFrame({ treated: [1, 0, 0, 1, 0, 0], age: [30, 31, 45, 50, 52, 40] });
  expectTypeOf(matchRows("treated ~ age", people).row(0)).toEqualTypeOf<{
    treated: number;
    age: number;
    pair: number;
  }>();
});
