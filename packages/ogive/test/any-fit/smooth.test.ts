import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  deltaMethod,
  gam,
  loess,
  marginalEffects,
  marginalMeans,
  modelTable,
  pairwiseMeans,
  type ModelFit,
  plot,
  waldTest,
} from "../../src/index.ts";
import { allBut, data, OF_LEAST_SQUARES, testAnyFit } from "./checks.ts";

const LACKING = [...OF_LEAST_SQUARES, "profile", "step"] as const;
/** Where the dispersion is estimated, a gam has F tests, as in mgcv. */
const withF = { waldTest: (fit: ModelFit) => expectClose(waldTest(fit, "x = 0").pValue, fit.coef("x").pValue, 1e-7) };
const local = loess("y ~ x + firm", data, { weights: "w" });
/** It has no coefficients, so its margins come from its predictions and have no errors. */
const at = { x: [0], firm: [3] };
const refuses = (ask: () => unknown) => () => expect(ask).toThrow("no coefficients of its own");
const OF_LOESS = {
  tidy: () => expect(local.tidy().nrow).toBe(0),
  printing: () => expect(String(local)).not.toContain("oefficients"),
  modelTable: () => expect(modelTable({ local }).n).toEqual([local.n]),
  waldTest: refuses(() => waldTest(local, "x = 0")),
  deltaMethod: refuses(() => deltaMethod(local, "2 * x")),
  marginalMeans: () =>
    expectClose(
      marginalMeans(local, "x", { at }).row(0),
      { estimate: local.predict(at).row(0).fit, stdError: null },
      1e-12,
    ),
  pairwiseMeans() {
    const [low, high] = local.predict({ x: [0, 1], firm: 3 }).col("fit");
    expectClose(pairwiseMeans(local, "x", { at: { ...at, x: [0, 1] } }).col("estimate"), [high! - low!], 1e-12);
  },
  marginalEffects() {
    const exact = loess("I(3 * x - firm) ~ x + firm", data);
    expectClose(marginalEffects(exact).col("estimate"), [3, -1], 1e-6);
  },
};

testAnyFit({
  "a gam": [gam("y ~ x + g + s(firm)", data, { weights: "w" }), [...LACKING], withF],
  "a logistic gam": [gam("ok ~ x + g + s(w)", data, { family: "binomial" }), [...LACKING]],
  "a clustered gam": [gam("y ~ x + g + s(w)", data, { vcov: { cluster: "site" } }), [...LACKING]],
  loess: [local, allBut("glance", "augment", "update", "crossValidate", ...(Object.keys(OF_LOESS) as [])), OF_LOESS],
});

test("the diagnostic plots take a gam and a loess fit", () => {
  for (const fit of [local, gam("y ~ s(x)", data)]) {
    expect(JSON.stringify(plot.diagnostics(fit))).toContain("Normal Q-Q");
  }
});
