import { expect } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as ogive from "../../src/index.ts";
import { maximumLikelihood, type ModelFit, multinomialRegression, nls, ordinalRegression } from "../../src/index.ts";
import { allBut, data, OF_ESTIMATES, OF_LEAST_SQUARES, testAnyFit } from "./checks.ts";

const graded = data.mutate((c) => ({ grade: c.y.cut({ quantiles: 3 }) }));
const WITHOUT_RESIDUALS = [...OF_LEAST_SQUARES, "augment", "crossValidate"] as const;

const multinomial = multinomialRegression("grade ~ x + g", graded);
const SLOPE = `${multinomial.levels[1]}:x`;
const slopeRow = (rows: ogive.DataFrame<unknown>) =>
  (rows as ogive.DataFrame).toRows().find(({ term }) => term === "x");
const withoutX = (fit: ModelFit) =>
  ogive.anova(
    fit.update(". ~ . - x", {
      weights: graded
        .col("x")
        .toArray()
        .map((x) => x && 1),
    }),
    fit,
  );
const expectEquals = (actual: unknown, expected: unknown) => expectClose(actual, expected as never, 1e-6);

const curve = nls('y ~ a * exp(x * z) + gb * (g == "b")', data.rename({ x: "z" }), { start: { a: 1, x: 0, gb: 0 } });
const pairs = data.dropMissing("x").toRows();
const line = maximumLikelihood(
  ({ a, x, sd }) => pairs.map((row) => -Math.log(sd) - (row.y - a - x * row.x!) ** 2 / (2 * sd * sd)),
  { a: 0, x: 0, sd: 1 },
);

testAnyFit({
  "an ordinal regression": [
    ordinalRegression("grade ~ x + g", graded),
    [...WITHOUT_RESIDUALS],
    {
      anova: (fit) => expectEquals(slopeRow(ogive.anova(fit, { type: 2 }))!.pValue, withoutX(fit).pValue),
      drop1: (fit) => expectEquals(slopeRow(ogive.drop1(fit))!.pValue, withoutX(fit).pValue),
    },
  ],
  "a multinomial regression": [
    multinomial,
    [...WITHOUT_RESIDUALS],
    {
      tidy: (fit) => expectEquals(slopeRow(fit.tidy()), fit.coef(SLOPE)),
      standardize: (fit) =>
        expectEquals(slopeRow(fit.tidy({ standardize: true }))!.statistic, fit.coef(SLOPE).statistic),
      profile: () =>
        expectEquals(
          multinomial.tidy({ method: "profile" }).col("lower"),
          multinomial.confint({ method: "profile" }).col("lower").toArray(),
        ),
      modelMatrix: (fit) => expect(fit.modelMatrix().names).toEqual(["(Intercept)", "x", "gb", "gc"]),
      dfbetas: (fit) => expect(fit.dfbetas().col(SLOPE).length).toBe(fit.n),
      withVcov: (fit) =>
        expect(fit.withVcov({ cluster: "firm" }).coef(SLOPE).stdError).not.toBe(fit.coef(SLOPE).stdError),
      givenVcov: (fit) => expectEquals(fit.withVcov(fit.vcov).coef(SLOPE), fit.coef(SLOPE)),
      waldTest: (fit) => expectEquals(ogive.waldTest(fit, `\`${SLOPE}\` = 0`).pValue, fit.coef(SLOPE).pValue),
      deltaMethod: (fit) =>
        expectEquals(ogive.deltaMethod(fit, `2 * \`${SLOPE}\``).stdError, 2 * fit.coef(SLOPE).stdError!),
      anova: (fit) => expectEquals(slopeRow(ogive.anova(fit, { type: 2 })), { df: 2, pValue: withoutX(fit).pValue }),
      drop1: (fit) => expectEquals(slopeRow(ogive.drop1(fit)), { df: 2, pValue: withoutX(fit).pValue }),
      marginalMeans(fit) {
        const [a, b] = ogive.marginalMeans(fit, "g", { type: "link" }).col("estimate").toArray();
        expectEquals(b! - a!, fit.coef(SLOPE.replace(/x$/, "gb")).estimate);
      },
      pairwiseMeans: (fit) =>
        expectEquals(
          ogive.pairwiseMeans(fit, "g", { type: "link", adjust: "none" }).row(0).pValue,
          fit.coef(SLOPE.replace(/x$/, "gb")).pValue,
        ),
      marginalEffects: (fit) =>
        expectEquals(slopeRow(ogive.marginalEffects(fit, { type: "link" }))!.stdError, fit.coef(SLOPE).stdError),
      modelTable: (fit) =>
        expectEquals(slopeRow(ogive.modelTable({ A: fit }).toFrame())!.estimate, fit.coef(SLOPE).estimate),
    },
  ],
  nls: [
    curve,
    [...OF_LEAST_SQUARES, "standardize", "modelMatrix", "anova", "drop1", "step", "vif"],
    {
      pairwiseMeans: (fit) =>
        expectEquals(ogive.pairwiseMeans(fit, "g", { adjust: "none" }).row(0).pValue, fit.coef("gb").pValue),
      marginalEffects: (fit) =>
        expectEquals(ogive.marginalEffects(fit, { variables: "g" }).row(0).stdError, fit.coef("gb").stdError),
    },
  ],
  maximumLikelihood: [
    line,
    allBut(...OF_ESTIMATES, "profile", "dfbetas"),
    { dfbetas: (fit) => expect(fit.dfbetas().nrow).toBe(fit.n) },
  ],
});
