import { expect } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  dist,
  elasticNet,
  marginalEffects,
  type ModelFit,
  modelTable,
  pairwiseMeans,
  quantileRegression,
  robustRegression,
} from "../../src/index.ts";
import { allBut, data, OF_LEAST_SQUARES, testAnyFit } from "./checks.ts";

const quiet = { onWarning() {} };
const normalTail = (statistic: number | null) => 2 * dist.normal().sf(Math.abs(statistic!));

/** As in emmeans, the margins of an M-estimate have z tests. */
const WITH_Z_TESTS = {
  pairwiseMeans(fit: ModelFit) {
    const { stdError, statistic } = fit.coef("gb");
    expectClose(pairwiseMeans(fit, "g", { adjust: "none" }).row(0), { stdError, pValue: normalTail(statistic) }, 1e-7);
  },
  marginalEffects(fit: ModelFit) {
    const { estimate, stdError, statistic } = fit.coef("x");
    expectClose(marginalEffects(fit).row(0), { estimate, stdError, pValue: normalTail(statistic) }, 1e-5);
  },
};

const WITHOUT_ERRORS = {
  tidy: (fit: ModelFit) =>
    expect(fit.tidy().row(1)).toMatchObject({ estimate: fit.coef("x").estimate, pValue: null, lower: null }),
  standardize: (fit: ModelFit) => expect(fit.tidy({ standardize: true }).row(1).estimate).toBeGreaterThan(0),
  printing: (fit: ModelFit) => expect(String(fit)).not.toContain("Std. Error"),
  pairwiseMeans: (fit: ModelFit) =>
    expectClose(pairwiseMeans(fit, "g", { type: "link" }).row(0), { estimate: fit.coef("gb").estimate, pValue: null }),
  modelTable: (fit: ModelFit) =>
    expect(modelTable({ A: fit }).toString({ width: Infinity })).toContain("no standard errors"),
};
const OF_A_NET = allBut(
  ...(Object.keys(WITHOUT_ERRORS) as (keyof typeof WITHOUT_ERRORS)[]),
  ...(["glance", "augment", "modelMatrix", "update", "marginalMeans", "marginalEffects", "crossValidate"] as const),
);

testAnyFit({
  "a quantile regression": [
    quantileRegression("y ~ x + g", data, { tau: 0.43, ...quiet }),
    [...OF_LEAST_SQUARES, "profile"],
  ],
  "a weighted, clustered quantile regression": [
    quantileRegression("y ~ x + g", data, { weights: "w", se: "kernel", vcov: { cluster: "site" }, ...quiet }),
    [...OF_LEAST_SQUARES, "profile"],
  ],
  "a robust regression": [
    robustRegression("y ~ x + g", data, { weights: "w" }),
    [...OF_LEAST_SQUARES, "profile", "step"],
    WITH_Z_TESTS,
  ],
  "a bisquare regression with HC3 errors": [
    robustRegression("y ~ x + g", data, { psi: "bisquare", vcov: "HC3" }),
    [...OF_LEAST_SQUARES, "profile", "step"],
  ],
  "a ridge regression": [
    elasticNet("y ~ x + g", data, { alpha: 0, folds: "firm", rule: "min", ...quiet }),
    OF_A_NET,
    WITHOUT_ERRORS,
  ],
  "a logistic elastic net": [
    elasticNet("ok ~ x + g", data, { family: "binomial", alpha: 0.2, lambda: 0.01, weights: "w" }),
    OF_A_NET,
    WITHOUT_ERRORS,
  ],
});
