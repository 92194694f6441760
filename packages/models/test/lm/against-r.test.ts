import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, lm } from "../../src/index.ts";
import { fixture, frameNamed, LIKE_R } from "../fixture.ts";

describe.each(fixture("lm"))("lm($formula) on $data", (r) => {
  const frame = frameNamed(r.data);
  const fit = lm(r.formula, frame, { weights: r.weights ?? undefined });

  test("has R's coefficients and figures", () => {
    expectClose(fit.coefficients, r.coefficients, 1e-9);
    expectClose(fit, { ...r.figures, ...r.explained }, LIKE_R);
    expectClose({ fitted: fit.fitted.slice(0, 6), residuals: fit.residuals.slice(0, 6) }, r.firstRows, LIKE_R);
    expectClose(fit.toJSON().vcov, r.vcov, LIKE_R);
    expectClose(fit.vcov.get(0, 0), r.vcov[0][0], LIKE_R);
  });

  test("has R's intervals", () => {
    expectClose(fit.confint({ level: 0.8 }), r.confint, LIKE_R);
    for (const interval of ["confidence", "prediction"] as const) {
      expectClose(fit.predict(frame.head(3), { interval, level: 0.9, weights: 2 }), r[interval], LIKE_R);
    }
  });

  test("has R's diagnostics and analysis of variance", () => {
    expectClose(fit.influence().head(2), r.influence, LIKE_R);
    expectClose(anova(fit), r.anova, 1e-9);
  });

  test("prints R's table", () => {
    const words = (lines: string[]) => lines.map((line) => line.trim().split(/\s+/).join(" "));
    const wanted = words(r.printed).filter((line) => r.explained || !line.startsWith("F-statistic"));
    expect(words(String(fit).split("\n"))).toEqual(expect.arrayContaining(wanted));
  });
});
