import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as ogive from "../../src/index.ts";
import { coxph, fineGray, type ModelFit, survreg } from "../../src/index.ts";
import { data, OF_LEAST_SQUARES, testAnyFit } from "./checks.ts";

const times = data.mutate((c) => ({ died: c.firm.mod(4).gt(0), cause: c.firm.mod(3), entry: c.y.mul(0.5) }));
const refusing = [...OF_LEAST_SQUARES, "crossValidate" as const];

/** Tests of terms are by the likelihood ratio, and `confint` is Wald's unless it is asked otherwise. */
const ratioOfX = (fit: ModelFit) => 2 * (fit.logLik - fit.update(". ~ . - x + offset(0 * x)").logLik);
const byLikelihood = {
  anova: (fit: ModelFit) => expectClose(ogive.anova(fit, { type: 2 }).row(0).statistic, ratioOfX(fit), 1e-7),
  drop1: (fit: ModelFit) => expectClose(ogive.drop1(fit).row(1).statistic, ratioOfX(fit), 1e-7),
  profile(fit: ModelFit) {
    const { lower } = fit
      .tidy({ method: "profile" })
      .toRows()
      .find(({ term }) => term === "x")!;
    const held = fit.update(`. ~ . - x + offset(${lower} * x)` as string);
    expectClose(2 * (fit.logLik - held.logLik), 3.841458820694124, 1e-6);
  },
};

testAnyFit({
  coxph: [coxph("Surv(y, died) ~ x + g", times), refusing, byLikelihood],
  "a stratified coxph with delayed entry": [
    coxph("Surv(entry, y, died) ~ x + g + strata(ok)", times),
    refusing,
    byLikelihood,
  ],
  "a weighted coxph": [coxph("Surv(y, died) ~ x + g", times, { weights: "w" }), [...refusing, "profile"]],
  "a clustered coxph": [coxph("Surv(y, died) ~ x + g", times, { vcov: { cluster: "site" } }), [...refusing, "profile"]],
  survreg: [survreg("Surv(y, died) ~ x + g", times, { weights: "w" }), refusing, byLikelihood],
  "a robust survreg with strata": [
    survreg("Surv(y, died) ~ x + g + strata(ok)", times, { vcov: "HC0" }),
    [...refusing, "profile"],
  ],
  fineGray: [fineGray("Surv(y, cause) ~ x + g", times), [...refusing, "profile"]],
});

test("differences of relative risks are refused", () => {
  const fit = coxph("Surv(y, died) ~ x + g", times);
  expect(() => ogive.marginalEffects(fit)).toThrow("only relative");
  expect(() => ogive.pairwiseMeans(fit, "g")).toThrow("only relative");
});

test("charts draw a fit's residuals, and each curve of an estimate apart", () => {
  const fit = coxph("Surv(y, died) ~ x + g", times);
  expect(JSON.stringify(ogive.plot.diagnostics(fit).toSpec())).toContain("Martingale residual");
  const curves = ogive.kaplanMeier(times, { time: "y", event: "died", by: "g" });
  expect(JSON.stringify(ogive.plot.survival(curves).toSpec())).toContain('"color":{"field":"g"');
});
