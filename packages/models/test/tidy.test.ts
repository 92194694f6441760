import { dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { anova, arima, glm, lm } from "../src/index.ts";
import { fixture, frameNamed, seriesNamed, withWarnings } from "./fixture.ts";

const r = fixture<Record<string, Record<string, number[]>>>("tidy");
const mixed = frameNamed("mixed");
const linear = lm("y ~ a * g + gap + I(2 * gap)", mixed, { weights: "w0" });
const counts = glm("count ~ a + gap + offset(b / 4)", mixed, { family: "poisson", weights: "w" });
const quiet = { onWarning: () => {} };

test("coef gives one row, and suggests a name", () => {
  expect(linear.coef("a:gb")).toEqual(linear.coefficients.row(-1));
  expect(linear.coef("I(2 * gap)").estimate).toBeNull();
  expect(() => linear.coef("gap2")).toThrow('No coefficient "gap2". Did you mean "gap"?');
  expect(() => linear.coef("height")).toThrow('The coefficients are "(Intercept)", "a"');
});

describe("tidy", () => {
  test("has R's coefficients and intervals", () => expectClose(linear.tidy({ level: 0.9 }), r.linear!, 1e-9));

  test("exponentiates the estimates and the ends alone, and says so", () => {
    const [plain, ratios] = [counts.tidy().row(1), counts.tidy({ exponentiate: true })];
    const [estimate, lower, upper] = [plain.estimate!, plain.lower!, plain.upper!].map(Math.exp);
    expect(ratios.row(1)).toEqual({ ...plain, estimate, lower, upper });
    expect(ratios.title).toContain("Exponentiated");
  });

  test("standardises as a fit to scaled columns does", () => {
    expectClose(
      lm("y ~ a * h + gap", mixed, { weights: "w" }).tidy({ standardize: true, level: 0.9 }),
      r.standardized!,
      { relative: 1e-9, absolute: 1e-12 },
    );
    expectClose(glm("ok ~ a + pos", mixed, { family: "binomial" }).tidy({ standardize: true }), r.logistic!, 1e-6);
  });

  test("profiles with likelihood ratio tests", () => {
    const fits = {
      counts,
      quasi: counts.update(". ~ .", { family: "quasipoisson" }),
      alone: glm("ok ~ 1", mixed, { family: "binomial" }),
    };
    for (const [name, fit] of Object.entries(fits)) {
      expectClose(fit.tidy({ method: "profile" }).col("statistic"), [r.roots![name]].flat(), 1e-6);
    }
    expect(counts.tidy({ method: "profile" }).col("lower").toArray()).toEqual(counts.confint().col("lower").toArray());
  });

  test("keeps the profile interval of a coefficient that the link does not allow to be 0", () => {
    const rows = dataFrame({ y: [2, 3, 1, 4, 6, 9], x: [-1, 0, 1, -1, 0, 1], g: [..."aaabbb"] });
    const fit = glm("y ~ x + g", rows, { family: "gamma" });
    const [table, codes] = withWarnings((on) => fit.tidy({ method: "profile", ...on }));
    expect([table.row(0).pValue, codes]).toEqual([null, ["untestable"]]);
    expect(table.col("lower").toArray()).toEqual(fit.confint().col("lower").toArray());
    expectClose(table.row(2).statistic! ** 2, anova(fit, { type: 2 }).row(1).statistic!, 1e-8);
  });

  test.each(["wald", "profile"] as const)("by %s has an end at 0 where the level is 1 less the p-value", (method) => {
    const fit = glm("count ~ a + b", mixed, { family: "quasipoisson" });
    const { pValue, estimate } = fit.tidy({ method }).row(2);
    const { lower, upper } = fit.tidy({ method, level: 1 - pValue! }).row(2);
    expectClose(estimate! > 0 ? lower : upper, 0, { absolute: 1e-8 });
  });

  test("under separation has a likelihood ratio test and one open end", () => {
    const frame = dataFrame({ y: [0, 0, 0, 1, 1, 1], x: [1, 2, 3, 4, 5, 6] });
    const row = glm("y ~ x", frame, { family: "binomial", ...quiet })
      .tidy({ method: "profile", ...quiet })
      .row(1);
    expectClose(row, { stdError: null, statistic: Math.sqrt(12 * Math.LN2), upper: Infinity }, 1e-6);
  });

  test("says why it cannot", () => {
    expect(() => linear.tidy({ method: "profile" })).toThrow("its t intervals are exact");
    expect(() => counts.withVcov("HC0").tidy({ method: "profile" })).toThrow("rests on the model");
    expect(() => linear.tidy({ exp: true } as never)).toThrow('no option "exp"');
  });
});

test("glance has the family's figures, and names the errors", () => {
  const robust = linear.withVcov("HC1");
  const { rSquared, sigma, aic, n, omitted } = linear;
  const { statistic, pValue } = robust.fTest!;
  expect(robust.glance().toRows()).toMatchObject([{ rSquared, sigma, aic, n, omitted, statistic, pValue, df: 6 }]);
  expect(robust.glance().row(0).standardErrors).toContain("HC1");
  expect(lm("y ~ 1", mixed).glance().row(0)).toMatchObject({ statistic: null, df: null, standardErrors: "classical" });
  expect(counts.update(". ~ .", { family: "quasipoisson" }).glance().row(0)).toMatchObject({
    deviance: counts.deviance,
    aic: null,
  });
  const series = arima(seriesNamed("lh"), { order: [1, 0, 0] });
  expect(series.glance().row(0).sigma2).toBe(series.sigma2);
});

describe("augment", () => {
  test("keeps the whole frame, and is missing in the rows left out", () => {
    expectClose(linear.augment().col("fitted"), r.augmented!.fitted!, 1e-9);
    expectClose(counts.augment().col("residual"), r.augmented!.residual!, 1e-7);
    expect(linear.augment().drop("fitted", "residual").equals(mixed)).toBe(true);
  });

  test("overwrites no column", () => {
    const again = lm("y ~ residual", linear.augment());
    expect(() => again.augment()).toThrow('already has a column "fitted". Name the new one, as in augment({ fitted: ');
    expect(again.augment({ fitted: "f", residual: "r" }).names.slice(-4)).toEqual(["fitted", "residual", "f", "r"]);
    expect(() => linear.augment({ fitted: "f", residual: "f" })).toThrow('"f"');
  });
});

test("modelMatrix is R's", () => {
  expect(linear.modelMatrix().names).toEqual(Object.keys(r.matrix!));
  expectClose(linear.modelMatrix().head(4), r.matrix!, 1e-10);
});

describe("dfbetas", () => {
  const fits = {
    linear: linear.update(". ~ .", { weights: "w" }),
    counts,
    inverse: glm("pos ~ a + b", mixed, { family: "gamma" }),
  };

  test.each(Object.entries(fits))("of the %s model are R's, with the sign of the true change", (name, fit) => {
    expect(fit.dfbetas().names).toEqual(Object.keys(r.dfbetas![name]!));
    expectClose(fit.dfbetas().head(4), r.dfbetas![name]!, 1e-6);
    expect(fit.withVcov("HC0").dfbetas().equals(fit.dfbetas())).toBe(true);
  });

  test("are missing for a row of weight 0 or leverage 1, and for a separated term", () => {
    const frame = dataFrame({ y: [1, 2, 4, 3, 9], g: [..."aaaab"], w: [0, 1, 1, 1, 1] });
    expect(
      lm("y ~ g", frame, { weights: "w" })
        .dfbetas()
        .col("gb")
        .toArray()
        .map((x) => x === null),
    ).toEqual([true, false, false, false, true]);
    const separated = glm('I(ok & g != "b") ~ a + g', mixed, { family: "binomial", ...quiet }).dfbetas();
    expect([separated.row(0).a === null, separated.row(0).gb === null]).toEqual([false, true]);
  });
});

describe("update", () => {
  test("keeps the options and the covariance, unless they are given", () => {
    const clustered = counts.withVcov({ cluster: "dose" });
    const options = { family: "poisson", weights: "w", vcov: { cluster: "dose" } } as const;
    expect(clustered.update(". ~ . - gap").toJSON()).toEqual(glm("count ~ a + offset(b/4)", mixed, options).toJSON());
    expect(clustered.update(". ~ .", { vcov: "classical" }).vcov).toEqual(counts.vcov);
    expect(clustered.withVcov("classical").update(". ~ .").vcov).toEqual(counts.vcov);
  });

  test("spells out a dot of the old formula", () => {
    expect(lm("y ~ .", mixed.select("y", "a", "b")).update("log(abs(.)) ~ . - a").formula).toBe("log(abs(y)) ~ b");
  });

  test("cannot keep a given matrix", () => {
    const given = linear.withVcov(linear.vcov);
    expect(() => given.update(". ~ a")).toThrow("a given matrix, which holds for no other fit");
    expect(given.update(". ~ a", { vcov: "HC0" }).n).toBe(118);
  });

  test("refuses what is no formula or no option", () => {
    expect(() => linear.update({ weights: "w" } as never)).toThrow("formula");
    expect(() => linear.update(". ~ .", { family: "poisson" } as never)).toThrow('no option "family"');
    expect(() => linear.update(". ~ .", "HC1" as never)).toThrow("must be an object");
  });
});
