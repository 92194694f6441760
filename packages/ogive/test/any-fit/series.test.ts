import { expect, test } from "vitest";
import {
  arima,
  autoArima,
  dataFrame,
  deltaMethod,
  ets,
  marginalEffects,
  modelTable,
  waldTest,
} from "../../src/index.ts";
import { allBut, OF_ESTIMATES, testAnyFit, xs } from "./checks.ts";

const smooth = xs.map((x, t) => x + 0.4 * (xs[t - 1] ?? 0));
const regressors = dataFrame({ wave: xs.map((_, t) => Math.sin(t)) });

testAnyFit({
  "a regression with ARIMA errors": [
    arima(smooth, { order: [2, 0, 1], regressors, drift: true, fixed: { ar2: 0 } }),
    allBut(...OF_ESTIMATES),
  ],
  autoArima: [autoArima(smooth, { differences: 0, maxOrder: [2, 0] }), allBut(...OF_ESTIMATES)],
  ets: [
    ets(smooth, { model: "ANN" }),
    allBut("tidy", "glance", "printing", "modelTable", "waldTest", "deltaMethod", "marginalEffects"),
    {
      tidy: (fit) => expect(fit.tidy().row(0)).toMatchObject({ term: "alpha", stdError: null, lower: null }),
      printing: (fit) => expect(String(fit)).toMatch(/^ETS\(A,N,N\)[^]*alpha/),
      waldTest: (fit) => expect(() => waldTest(fit, "alpha = 0")).toThrow("since its rates"),
      deltaMethod: (fit) => expect(() => deltaMethod(fit, "2 * alpha")).toThrow("since its rates"),
      marginalEffects: (fit) => expect(() => marginalEffects(fit)).toThrow(", since "),
      modelTable: (fit) => expect(String(modelTable({ A: fit }))).toContain("There are no standard errors"),
    },
  ],
});

test("a table says that the AICs of ets and arima cannot be compared", () => {
  const level = ets(smooth, { model: "ANN" });
  expect(String(modelTable([level, arima(smooth, { order: [1, 0, 0] })]))).toContain("Some of these likelihoods");
  expect(String(modelTable([level, ets(smooth, { model: "AAN" })]))).not.toContain("Some of these likelihoods");
});
