import { anova, marginalMeans, modelTable } from "@ogive/fit";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { coxph, fineGray, survreg } from "../src/index.ts";
import { CLOSE, frameNamed, recorded } from "./recorded.ts";

const columnsOf = (frame: { toColumns(): object }, skipped = 0) => Object.values(frame.toColumns()).slice(skipped);

describe.each(recorded.coxph)("coxph of $formula with $options", (wanted) => {
  const fit = coxph(wanted.formula, frameNamed(wanted.data), wanted.options);
  test("has R's figures", () => expectClose(fit, wanted.fit, CLOSE));
  test("ends its tests of proportional hazards with the global one", () =>
    expect(fit.proportionalHazardsTest().col("term").toArray().at(-1)).toBe("GLOBAL"));
  test.each(Object.entries(wanted.residuals))("has R's %s residuals", (type, values) =>
    expectClose(fit.residualsOf(type as "deviance"), values, CLOSE),
  );
  test.each(Object.entries(wanted.frames))("has R's %s residuals", (type, values) =>
    expectClose(columnsOf(fit.residualsOf(type as "score"), /schoenfeld/i.test(type) ? 2 : 0), values, CLOSE),
  );
  test.each(Object.entries(wanted.zph))("tests proportional hazards on the %s scale", (transform, statistic) => {
    const options = { transform: transform as "km", terms: transform !== "identity" };
    expectClose(fit.proportionalHazardsTest(options), { statistic }, CLOSE);
  });
  if (!wanted.curve) return;
  test("predicts R's curve", () => expectClose(fit.survival(wanted.new, { times: wanted.times }), wanted.curve, CLOSE));
  test("predicts R's risk", () =>
    expectClose(fit.predict(wanted.new, { type: "link", stdError: true }), wanted.predicted, CLOSE));
});

describe.each(recorded.survreg)("survreg of $formula with $options", (wanted) => {
  const fit = survreg(wanted.formula, frameNamed(wanted.data), wanted.options);
  test("has R's figures", () => expectClose(fit, wanted.fit, CLOSE));
  test("has R's robust errors", () =>
    expectClose(fit.withVcov("HC0").coefficients, { stdError: wanted.robust }, CLOSE));
  test.each(Object.entries(wanted.residuals))("has R's %s residuals", (type, values) =>
    expectClose(fit.residualsOf(type as "deviance"), values, CLOSE),
  );
  if (!wanted.quantile) return;
  test("predicts R's quantile, at which its curve has that height", () => {
    const predicted = fit.predict(wanted.new, { quantile: 0.3, stdError: true, interval: "confidence" });
    expectClose(predicted, wanted.quantile, CLOSE);
    expectClose(fit.survival(wanted.new, { times: predicted.row(0).fit! }), { survival: [0.7] }, CLOSE);
  });
});

describe.each(recorded.fineGray)("fineGray of $formula with $options", (wanted) => {
  const fit = fineGray(wanted.formula, frameNamed(wanted.data), wanted.options);
  test("has cmprsk's figures", () => expectClose(fit, wanted.fit, CLOSE));
  test("predicts its curve", () =>
    expectClose(fit.incidence(wanted.new, { times: wanted.times }), { incidence: wanted.incidence }, CLOSE));
});

test("a table counts a model's strata under that name", () => {
  const fit = coxph("Surv(t, e) ~ x + strata(g, s)", frameNamed("tied"));
  expect(String(modelTable(fit))).toMatch(/^Strata: g:s +6$/m);
});

describe("inference", () => {
  const { inference } = recorded;
  const tied = frameNamed("tied");
  const [cox, weibull] = [coxph("Surv(t, e) ~ x + g", tied), survreg("Surv(t, e) ~ x + g", tied)];
  const { lower, upper } = cox.confint({ method: "profile" }).row(0);
  const stratified = fineGray("Surv(t, cause) ~ x + strata(s) + offset(o)", frameNamed("untied"));
  test.each(
    Object.entries({
      sequential: anova(cox).col("statistic").toArray().slice(1),
      typeTwo: anova(cox, { type: 2 }).col("statistic"),
      survregTypeTwo: anova(weibull, { type: 2 }).col("statistic"),
      profile: [lower, upper],
      means: marginalMeans(cox, "g", { type: "link" }),
      survregMeans: marginalMeans(weibull, "g", { type: "link" }),
      survregClustered: weibull.withVcov({ cluster: "id" }).vcov,
      dfbetas: columnsOf(cox.dfbetas()),
      stratified: stratified.coef("x").estimate,
    }),
  )("%s is as in R", (name, found) => expectClose(found, inference[name], CLOSE));
});
