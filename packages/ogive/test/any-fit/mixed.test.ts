import { expect } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { drop1, glmer, lmer, type ModelFit, plot, step } from "../../src/index.ts";
import { data, OF_LEAST_SQUARES, testAnyFit } from "./checks.ts";

const quietly = { onWarning() {} };
const frame = data.mutate((c) => ({ count: c.y.mul(c.firm.add(2)).round(), y: c.y.add(c.firm.mod(4).div(5)) }));
const refusing = [...OF_LEAST_SQUARES, "withVcov" as const];

const own = {
  // The variance components come first.
  profile: (fit: ModelFit) =>
    expectClose(fit.tidy({ method: "profile" }).col("lower"), fit.confint().tail(4).col("lower"), 1e-7),
  drop1: (fit: ModelFit) => expectClose(drop1(fit).row(1).pValue, fit.tidy({ method: "profile" }).row(1).pValue, 1e-6),
  step: (fit: ModelFit) => expect(drop1(step(fit)).row(0).aic).toBeLessThanOrEqual(drop1(fit).row(0).aic!),
  dfbetas(fit: ModelFit) {
    expect(fit.dfbetas().nrow).toBe(frame.nrow - fit.omitted);
    expect(JSON.stringify(plot.diagnostics(fit))).toContain("Leverage");
  },
};

testAnyFit({
  lmer: [lmer("y ~ x + g + (1 | firm)", frame), refusing, own],
  "a weighted lmer by ML": [
    lmer("y ~ x + g + (x | firm) + (1 | site)", frame, { weights: "w", reml: false, ...quietly }),
    refusing,
    own,
  ],
  "a Poisson glmer": [glmer("count ~ x + g + (1 | firm)", frame, { family: "poisson" }), refusing, own],
  "a logistic glmer by quadrature": [
    glmer("ok ~ x + g + (1 | firm)", frame, { family: "binomial", quadraturePoints: 7, ...quietly }),
    refusing,
    own,
  ],
});
