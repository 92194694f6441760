import { expect } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, drop1, glm, impute, lm, type ModelFit, pool, Random, waldTest } from "../../src/index.ts";
import { allBut, data, OF_ESTIMATES, testAnyFit } from "./checks.ts";

const { frames } = impute(data, { imputations: 8, iterations: 2, random: new Random(1) });
const working = ["update", "anova", "drop1", "vif", "marginalMeans", "pairwiseMeans", "marginalEffects"] as const;
const refusing = allBut(...OF_ESTIMATES.filter((name) => name !== "givenVcov"), ...working);

/** D1 has the square of the t statistic, on degrees of freedom of its own. */
const testOfX = (fit: ModelFit) => waldTest(fit, "x = 0");
const own = {
  waldTest: (fit: ModelFit) => expectClose(testOfX(fit).statistic, fit.coef("x").statistic! ** 2, 1e-9),
  anova: (fit: ModelFit) => expectClose(anova(fit, { type: 2 }).row(0).pValue, testOfX(fit).pValue, 1e-9),
  drop1: (fit: ModelFit) => expectClose(drop1(fit).row(1).pValue, testOfX(fit).pValue, 1e-9),
  printing: (fit: ModelFit) => expect(String(fit).replaceAll("\n", " ")).toContain("pooled over 8 imputations"),
};

testAnyFit({
  "a pooled lm": [pool(frames.map((frame) => lm("y ~ x + g", frame))), refusing, own],
  "a pooled, clustered glm": [
    pool(frames.map((frame) => glm("ok ~ x + g", frame, { family: "binomial", vcov: { cluster: "firm" } }))),
    refusing,
    own,
  ],
});
