import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, drop1, gee, metaAnalysis, plot } from "../../src/index.ts";
import { data, OF_LEAST_SQUARES, testAnyFit } from "./checks.ts";

const LACKING = [...OF_LEAST_SQUARES, "profile", "step"] as const;
const studies = data.mutate((c) => ({ se: c.w.add(0.5).div(8) }));
const STUDIES = { estimate: "y", stdError: "se", moderators: "~ x + g" } as const;
const clustered = gee("y ~ x + g", data, { id: "firm", weights: "w" });
const pooled = metaAnalysis(studies, STUDIES);

testAnyFit({
  "a gee": [clustered, [...LACKING]],
  "a logistic gee": [gee("ok ~ x + g", data, { id: "firm", family: "binomial" }), [...LACKING]],
  "a meta-regression": [
    pooled,
    [...OF_LEAST_SQUARES, "profile"],
    {
      // Its drop1 is by the likelihood ratio, where its coefficients have z tests.
      drop1() {
        const smaller = metaAnalysis(studies.dropMissing("x"), { ...STUDIES, moderators: "~ g" });
        expectClose(drop1(pooled).row(1).pValue, anova(smaller, pooled).pValue);
      },
    },
  ],
  "a meta-regression with Knapp and Hartung's test": [
    metaAnalysis(studies, { ...STUDIES, method: "dl", test: "knha" }),
    [...LACKING],
  ],
});

test("the diagnostic plots take a gee and a meta-regression", () => {
  for (const fit of [clustered, pooled]) expect(JSON.stringify(plot.diagnostics(fit))).toContain("Normal Q-Q");
});
