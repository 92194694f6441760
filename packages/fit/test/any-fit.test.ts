// Tests of hypotheses and terms on sketches of the families that have no deviance.
import { expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { anova, crossValidate, deltaMethod, drop1, vif, waldTest } from "../src/index.ts";
import { fittedTo, sketch } from "./sketch.ts";

const covariance = Float64Array.of(1, 1, 1, 4);
const parts = { ...fittedTo("y ~ 0 + a + b"), uncertainty: { covariance, df: Infinity } };

test("a mixed or pooled fit gets F tests, each with its own degrees of freedom", () => {
  const df = ([contrast]: readonly Float64Array[]) => 1 + contrast![1]!;
  const fit = sketch({ a: 1, b: 4 }, { ...parts, uncertainty: { covariance, df } });
  const pValue = [0.5, 1 - 2 / Math.sqrt(6)];
  expectClose(anova(fit, { type: 3 }), { term: ["a", "b"], residualDf: [1, 2], statistic: [1, 4], pValue });
  expectClose(waldTest(fit, "b"), { df: [1, 2], pValue: pValue[1] });
  expectClose(deltaMethod(fit, "b"), { df: 2, pValue: pValue[1] });
});

test("a multinomial fit's coefficients are named by level, and a term is tested over all of them", () => {
  const parameters = ["low", "high"].map((outcome) => ({ name: "a", term: "a", outcome, aliased: false }));
  const fit = sketch({ low: 1, high: 4 }, { ...parts, ...fittedTo("y ~ 0 + a"), parameters });
  expectClose(waldTest(fit, "high:a = low:a"), { statistic: 3, df: 1 });
  expectClose(anova(fit, { type: 2 }), { df: [2], statistic: [4], pValue: [Math.exp(-2)] });
});

test("robust fits with no likelihood are compared by their coefficients", () => {
  const uncertainty = { covariance, df: Infinity, robust: "from estimating equations" };
  const smaller = sketch({ a: 1 }, { ...fittedTo("y ~ 0 + a"), uncertainty });
  const larger = sketch({ a: 1, b: 4 }, { ...parts, uncertainty });
  expectClose(anova(smaller, larger), { statistic: 4, df: 1 });
});

test("variance inflation comes from the correlation of the estimates", () => {
  expectClose(vif(sketch({ a: 1, b: 4 }, parts), { onWarning() {} }), { vif: [4 / 3, 4 / 3] });
});

test("a fit that lacks a part says why", () => {
  const penalised = sketch({ a: 1 }, { uncertainty: { absent: "its estimates are shrunk" } });
  expect(() => waldTest(penalised, "a")).toThrow("waldTest does not work on a sketch, since its estimates are shrunk.");
  expect(() => deltaMethod(penalised, "a")).toThrow("its estimates are shrunk");
  expect(() => drop1(penalised)).toThrow("drop1 does not work on a sketch");
  expect(() => crossValidate(penalised)).toThrow("crossValidate does not work on a sketch");
});
