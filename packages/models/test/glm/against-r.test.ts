import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, glm, type ResidualType } from "../../src/index.ts";
import { fixture, frameNamed, withWarnings } from "../fixture.ts";

describe.each(fixture("glm"))("glm($formula), $options.family with the $options.link link", (r) => {
  const frame = frameNamed(r.data);
  const [fit, warnings] = withWarnings((options) => glm(r.formula, frame, { ...r.options, ...options }));
  const expectNear = (actual: unknown, expected: unknown) =>
    expectClose(actual, expected, { relative: 1e-7, absolute: 1e-9 });

  test("has R's coefficients, figures and residuals", () => {
    expect(warnings).toEqual([]);
    expectNear(fit.coefficients, r.coefficients);
    expectNear(fit, r.figures);
    expectNear(fit.fitted.slice(0, 3), r.fitted);
    expectNear(fit.residuals.slice(0, 3), r.residuals.deviance);
    for (const type in r.residuals) expectNear(fit.residualsOf(type as ResidualType).slice(0, 3), r.residuals[type]);
  });

  test("has R's intervals", () => {
    expectNear(fit.confint({ method: "wald" }), r.wald);
    expectNear(fit.confint(), r.profile);
    expectNear(fit.predict(frame.head(3), { interval: "confidence", level: 0.9, stdError: true }), r.prediction);
  });

  test("has R's diagnostics and analysis of deviance", () => {
    expectNear(fit.influence().head(3), r.influence);
    expectNear(anova(fit), r.anova);
  });
});
