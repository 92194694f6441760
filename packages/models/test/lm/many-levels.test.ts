import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, glm, lm } from "../../src/index.ts";

const random = new Random(2);
const each = <T>(value: (i: number) => T) => Array.from({ length: 400 }, (_, i) => value(i));
const frame = dataFrame({
  g: each((i) => `g${i % 40}`),
  x: each(() => random.normal()),
  time: each((i) => 1.7e9 + i + random.uniform()),
  size: each((i) => 0.1 * (i % 40)),
  y: each((i) => 1e6 + (i % 7) + random.normal()),
  count: each(() => Math.floor(9 * random.uniform())),
  w: each((i) => (i % 40 === 5 ? 0 : 0.5 + random.uniform())),
});
// Sum contrasts are no indicators, so they take the general path to the same model.
const general = { contrasts: { g: "sum" } } as const;

test.each(["y ~ x + g + time", "y ~ g + x + size", "y ~ size + x + g"])("%s is the same in any coding", (formula) => {
  for (const weights of [undefined, "w"] as const) {
    const [quick, plain] = [lm(formula, frame, { weights }), lm(formula, frame, { weights, ...general })];
    expect(quick.residualDf).toBe(plain.residualDf);
    expectClose(quick.coef("x"), plain.coef("x"), 1e-8);
    expectClose(anova(quick).col("sumSq"), anova(plain).col("sumSq").toArray(), 1e-7);
  }
});

test("a factor alone gives its levels' means", () => {
  const means = frame.groupBy("g").summarize((c) => ({ mean: c.y.mean() }));
  expectClose(lm("y ~ g - 1", frame).coefficients.col("estimate"), means.col("mean").toArray(), 1e-15);
});

test.each(["log", "sqrt"] as const)("a glm with the %s link is the same in any coding", (link) => {
  const options = { family: "poisson", link, weights: "w" } as const;
  expectClose(
    glm("count ~ x + g", frame, options).coef("x"),
    glm("count ~ x + g", frame, { ...options, ...general }).coef("x"),
    1e-8,
  );
});
