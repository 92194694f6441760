import { describe, expect, test } from "vitest";
import { anova, lm } from "../../src/index.ts";
import { expectClose, fixture, frameNamed } from "../fixture.ts";

describe.each(fixture("lm"))("lm($formula) on $data", (r) => {
  const frame = frameNamed(r.data);
  const fit = lm(r.formula, frame, { weights: r.weights ?? undefined });

  test("has R's coefficients and figures", () => {
    expectClose(fit.coefficients, r.coefficients, 1e-9, 0);
    expectClose(fit, { ...r.figures, ...r.explained });
    expectClose({ fitted: fit.fitted.slice(0, 6), residuals: fit.residuals.slice(0, 6) }, r.firstRows);
    expectClose(fit.toJSON().vcov, r.vcov);
    expectClose(fit.vcov.get(0, 0), r.vcov[0][0]);
  });

  test("has R's intervals", () => {
    expectClose(fit.confint({ level: 0.8 }), r.confint);
    for (const interval of ["confidence", "prediction"] as const) {
      expectClose(fit.predict(frame.head(3), { interval, level: 0.9, weights: 2 }), r[interval]);
    }
  });

  test("has R's diagnostics and analysis of variance", () => {
    expectClose(fit.influence().head(2), r.influence);
    expectClose(anova(fit), r.anova, 1e-9, 0);
  });

  test("prints R's table", () => {
    const words = (lines: string[]) => lines.map((line) => line.trim().split(/\s+/).join(" "));
    const wanted = words(r.printed).filter((line) => r.explained || !line.startsWith("F-statistic"));
    expect(words(String(fit).split("\n"))).toEqual(expect.arrayContaining(wanted));
  });
});
