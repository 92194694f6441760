import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { expect, test } from "vitest";
import { coxph, fineGray } from "../src/index.ts";

const quiet = { onWarning() {} };

/** The higher x is, the sooner the time. Some of its gaps are tiny. */
function ordered(n: number, seed: number) {
  const random = new Random(seed);
  const draws = () => Array.from({ length: n }, () => random.normal());
  const x = draws().sort((a, b) => b - a);
  return { x, t: x.map((_, i) => i + 1), e: draws().map((each) => Number(each < 0.5)), z: draws() };
}

test.each([100, 300, 1000])("a continuous predictor that orders %i times is separation", (n) => {
  for (let seed = 1; seed <= 4; seed++) {
    const frame = dataFrame(ordered(n, seed));
    for (const fit of [
      coxph("Surv(t, e) ~ x", frame, quiet),
      coxph("Surv(t, e) ~ z + x", frame, quiet),
      fineGray("Surv(t, e) ~ x", frame, quiet),
    ]) {
      expect([fit.converged, fit.coef("x").stdError]).toEqual([false, null]);
      expect(fit.logLik).toBeCloseTo(0, 6);
    }
  }
});

test("a predictor that orders only one group's times gets no standard error", () => {
  for (let seed = 1; seed <= 6; seed++) {
    const [a, b] = [ordered(500, seed), ordered(500, 9)];
    const zeros = a.x.map(() => 0);
    const frame = dataFrame({
      t: [...a.t, ...b.t],
      e: [...a.e, ...b.e],
      x: [...a.x, ...zeros],
      z: [...zeros, ...b.z],
      g: [...zeros, ...zeros.map(() => 1)],
    });
    const outcome = () => {
      try {
        return String(coxph("Surv(t, e) ~ x + z + strata(g)", frame, quiet).coef("x").stdError);
      } catch (error) {
        return (error as Error).message;
      }
    };
    expect(outcome()).toMatch(/^null$|"x" puts the events in order/);
  }
});
