import { dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { surveyDesign } from "../../src/index.ts";
import { fixture } from "../fixture.ts";

const [columns, ...cases] = fixture("survey");
const people = dataFrame(columns!);

describe.each(cases.map((each) => [JSON.stringify(each.options), each] as const))("the design %s", (_, expected) => {
  const design = surveyDesign(people, expected.options);
  const part = design.where((c) => c("region").ne("west").and(c("x").gt(1)));

  test("has R's means, overall and by group", () => {
    expect(design.df).toBe(expected.df);
    expectClose(design.mean("y"), expected.mean, 1e-9);
    expectClose(design.mean("y", { by: "h" }), { h: ["no", "yes"], ...expected.meanBy }, 1e-9);
  });

  test("has R's total and ratio in a subpopulation", () => {
    if (expected.total) expectClose(part.total("y"), expected.total, 1e-9);
    expectClose(part.ratio("y", "time"), expected.ratio, 1e-9);
  });

  test("has R's proportions and quantiles", () => {
    expectClose(design.proportions("g", { by: "h" }), expected.proportions, 1e-9);
    expectClose(design.quantile("y", [0.02, 0.5, 0.75], { by: "h" }), expected.quantiles, 1e-9);
  });

  test("has R's tests of independence, with an empty cell too", () => {
    expectClose([design.chiSquareTest("g", "h"), design.chiSquareTest("sparse", "ok")], expected.tests, 1e-9);
  });

  test.each(expected.models)(
    "has R's fit of $formula",
    ({ formula, family, link, residualDf, deviance, lower, ...table }) => {
      const fit = design.where((c) => c("x").gt(-0.5)).glm(formula, { family, link });
      expectClose(fit, { family, residualDf, deviance }, 1e-9);
      expectClose(fit.coefficients.dropMissing(), table, 1e-6);
      expectClose(fit.confint().dropMissing(), { lower }, 1e-6);
    },
  );
});
