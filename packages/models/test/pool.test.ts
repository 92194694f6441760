import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import {
  anova,
  glm,
  lm,
  marginalEffects,
  marginalMeans,
  multinomialRegression,
  pairwiseMeans,
  pool,
  waldTest,
} from "../src/index.ts";
import { type Cases, described, fixture } from "./fixture.ts";

const r = fixture<Cases>("pool");
const frames: DataFrame[] = r.frames.map(described);
const linear = (formula: string) => pool(frames.map((frame) => lm(formula, frame)));
const [whole, logistic] = [
  linear("y ~ a + b + g"),
  pool(frames.map((frame) => glm("ok ~ a + g", frame, { family: "binomial" }))),
];

test("has mice's estimates, degrees of freedom and missing information", () => {
  expectClose({ tidy: whole.tidy(), information: whole.missingInformation }, r.linear, 1e-8);
  expectClose({ tidy: logistic.tidy(), information: logistic.missingInformation }, r.logistic, 1e-6);
  expectClose(linear("b ~ ok").tidy(), r.complete, 1e-8);
});

test("its Wald tests are mice's D1, however they are asked for", () => {
  expectClose(waldTest(whole, ["ga = 0", "gb = 0"]), r.joint, 1e-8);
  expectClose(waldTest(whole, "b = 0"), r.single, 1e-8);
  expectClose(anova(whole.update(". ~ . - g"), whole), r.joint, 1e-8);
  expectClose(anova(whole, { type: 3 }).row(2).pValue, r.joint.pValue, 1e-8);
});

test("with too few imputations for Reiter's formula, a test has fewer degrees of freedom than complete data", () => {
  const [, df] = waldTest(pool(frames.slice(0, 2).map((frame) => lm("y ~ a + b", frame))), ["a = 0", "b = 0"])
    .df as number[];
  expect(df! > 1 && df! < 57).toBe(true);
});

test("margins and predictions are each fit's own, pooled", () => {
  const crossed = linear("y ~ a * g");
  expectClose(marginalEffects(logistic).row(0), r.slope, 1e-6);
  expectClose(marginalMeans(crossed, "g", { at: { a: 1 } }).row(1), r.mean, 1e-8);
  expectClose(
    crossed.predict({ a: 1, g: "a" }, { stdError: true }).row(0),
    { fit: r.mean.estimate, stdError: r.mean.stdError },
    1e-8,
  );
  const { term: _, ...coefficient } = logistic.coef("ga");
  expectClose(pairwiseMeans(logistic, "g", { type: "link", adjust: "none" }).row(0), coefficient, 1e-8);
});

test("pools a model with a set of coefficients for each level", () => {
  const pooled = pool(frames.map((frame) => multinomialRegression("g ~ a", frame)));
  expect(pooled.coefficients.names[0]).toBe("level");
  expectClose(
    pooled
      .predict({ a: 0 })
      .col("fit")
      .toArray()
      .reduce((a, b) => a! + b!),
    1,
    1e-12,
  );
});

test("refuses fits that are not of one model", () => {
  const [first, second] = frames as [DataFrame, DataFrame];
  const beside = (other: Parameters<typeof pool>[0][number]) => () => pool([lm("y ~ a + g", first), other]);
  expect(beside(lm("y ~ b + g", second))).toThrow('only one has "a", "b"');
  expect(beside(lm("b ~ a + g", second))).toThrow('their responses are "y" and "b"');
  expect(beside(glm("y ~ a + g", second))).toThrow("one is an lm and the other a gaussian glm");
  expect(beside(lm("y ~ a + g", second, { vcov: "HC3" }))).toThrow("their standard errors are");
  const baselines = [[..."aabbcc"], [..."00bbcc"]].map((g) => lm("y ~ g", dataFrame({ g, y: [1, 2, 4, 3, 8, 6] })));
  expect(() => pool(baselines)).toThrow("their levels and contrasts are");
  expect(() => pool([lm("y ~ a", first)])).toThrow("two imputations or more");
  expect(() => pool(frames as never)).toThrow("pool");
});
