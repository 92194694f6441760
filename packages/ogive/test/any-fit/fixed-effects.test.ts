import { expect } from "vitest";
import { feglm, feols, glm, type ModelFit } from "../../src/index.ts";
import { allBut, data, OF_ESTIMATES, OF_LEAST_SQUARES, testAnyFit } from "./checks.ts";

const frame = data.mutate((c) => ({
  count: c.y.pow(4).mul(3).round(),
  z: c.x.add(c.w),
  period: c.w.mul(1000).round().mod(3),
}));
const quiet = { onWarning() {} };
const WITH_EFFECTS = [
  "profile",
  "marginalMeans",
  ...OF_LEAST_SQUARES.filter((name) => name !== "effectSizes"),
] as const;
/** Rows that were removed have no fitted value either. */
const ofRowsLeft = {
  augment: (fit: ModelFit) => expect(fit.augment().dropMissing("fitted").nrow).toBe(fit.n),
  dfbetas: (fit: ModelFit) => expect(fit.dfbetas().col("x").length).toBe(fit.n),
};

testAnyFit({
  "a negative binomial glm": [glm("count ~ x + g", frame, { family: "negativeBinomial" }), OF_LEAST_SQUARES],
  "feols with no effects": [feols("y ~ x + g", frame), ["profile"]],
  feols: [feols("y ~ x + g | site + period", frame, { weights: "w" }), [...WITH_EFFECTS], ofRowsLeft],
  "clustered feols": [feols("y ~ x + g | period", frame, { vcov: { cluster: "site" } }), [...WITH_EFFECTS]],
  "instrumented feols": [
    feols("y ~ g | x ~ z", frame),
    allBut(
      ...OF_ESTIMATES,
      ...(["standardize", "augment", "modelMatrix", "dfbetas", "update", "withVcov", "anova", "vif"] as const),
      ...(["marginalMeans", "pairwiseMeans", "marginalEffects", "crossValidate"] as const),
    ),
  ],
  feglm: [
    feglm("count ~ x + g | period", frame, { family: "poisson", ...quiet }),
    [...WITH_EFFECTS, "effectSizes"],
    ofRowsLeft,
  ],
});
