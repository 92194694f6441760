import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { weightedChiSquareTail } from "../../src/gam/weighted-chi-square.ts";
import { anova, drop1, gam, glm, marginalMeans, modelTable } from "../../src/index.ts";
import { fixture } from "../fixture.ts";
import { describedFrame } from "../smooth/described.ts";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- gam.R writes its shape
const R = fixture<Record<string, any>>("gam");
const curves = describedFrame(R.frames.curves);
const LIKE_MGCV = { relative: 1e-5, absolute: 1e-7 };

describe.each(R.cases as (typeof R)[])("$formula with $options", ({ formula, frame, options, ...expected }) => {
  const data = describedFrame(R.frames[frame]);
  const fit = gam(formula as string, data, options);

  test("has mgcv's estimates and predictions", () => {
    const { aic, ...figures } = expected.figures;
    expectClose(fit, figures, LIKE_MGCV);
    // mgcv's correction also allows for theta.
    expectClose(fit.aic, aic, { absolute: fit.theta ? 0.02 : 1e-3 });
    expectClose(fit.coefficients, expected.coefficients, LIKE_MGCV);
    expectClose(fit.fitted.slice(0, 6), expected.fitted, LIKE_MGCV);
    expectClose(fit.influence().head(6).col("leverage"), expected.leverage, LIKE_MGCV);
    const rows = frame === "curves" ? describedFrame(R.beyond) : data.head(3);
    expectClose(fit.predict(rows, { stdError: true }), expected.predicted, LIKE_MGCV);
  });

  test("has mgcv's tests of the smooths", () => {
    const { pValue, statistic, ...rest } = expected.smooths;
    expectClose(fit.smooths, rest, LIKE_MGCV);
    // mgcv finds its p-values to 2e-5. On a symmetric grid, rounding decides the sign of the statistic's cross term.
    expectClose(fit.smooths.col("pValue"), pValue, { absolute: 2e-5 });
    expectClose(fit.smooths.col("statistic"), statistic, frame === "grid" ? 1e-3 : LIKE_MGCV);
  });
});

describe("inference", () => {
  const large = gam("y ~ s(x) + s(z) + g", curves);

  test("nested fits are compared as in mgcv, in either order", () => {
    expectClose(anova(large, gam("y ~ s(x)", curves)), R.compared, LIKE_MGCV);
    const [line, curve] = ["x", "s(x)"].map((term) => gam(`count ~ ${term} + w`, curves, { family: "poisson" }));
    expectClose(anova(line!, curve!), R.counts, LIKE_MGCV);
    expect(() => anova(gam("y ~ s(v)", curves), large)).toThrow("is not a special case");
  });

  test("a smooth that comes out straight is no significant gain on a line", () => {
    const [line, curve] = [gam("y ~ s(x) + s(z) + g + v", curves), gam("y ~ s(x) + s(z) + g + s(v)", curves)];
    expect(curve.smooths.row(2).edf).toBeLessThan(1.001);
    expect(anova(line, curve).pValue).toBeGreaterThan(0.99);
  });

  test("anova, drop1 and modelTable have a row for each smooth", () => {
    const table = anova(large).toRows();
    expectClose(table[0], R.termOfG, LIKE_MGCV);
    expect(table.slice(1, 3)).toEqual(large.smooths.drop("edf").toRows());
    expect(drop1(large).row(3)).toMatchObject({ term: "s(z)", aic: gam("y ~ s(x) + g", curves).aic });
    const row = modelTable({ large }).toFrame().toRows().at(-1);
    expect(row).toMatchObject({ term: "s(z)", kind: "joint", pValue: large.smooths.row(1).pValue });
  });

  test("margins, Cook's distances and clustered errors are those of emmeans, mgcv and sandwich", () => {
    expectClose(marginalMeans(large, "g"), R.means, LIKE_MGCV);
    expectClose(large.influence().head(6).col("cooksDistance"), R.cooksDistance, LIKE_MGCV);
    const clustered = gam("ok ~ s(x) + s(z) + g", curves, { family: "binomial", vcov: { cluster: "firm" } });
    expectClose(clustered.coefficients.col("stdError"), R.clustered, LIKE_MGCV);
    expect(clustered.smooths.row(0).statistic).not.toBe(clustered.withVcov("classical").smooths.row(0).statistic);
  });

  test("robust errors and dfbetas belong to the right coefficients", () => {
    const options = { family: "poisson", vcov: "HC3" } as const;
    const fixed = gam('count ~ s(x, bs = "cr", k = 3, fx = TRUE) + z', curves, {
      ...options,
      knots: { x: [0, 0.5, 1] },
    });
    const plain = glm("count ~ ns(x, knots = 0.5, Boundary.knots = c(0, 1)) + z", curves, options);
    expectClose(fixed.coef("z"), plain.coef("z"), 1e-8);
    expectClose(fixed.dfbetas().col("z"), plain.dfbetas().col("z").toArray(), { absolute: 1e-9 });
    expectClose(fixed.smooths.row(0).pValue, anova(plain, { type: 2 }).row(0).pValue, 1e-7);
  });

  test("with no penalty it is a glm, and a smooth's test is Wald's", () => {
    const fixed = gam('count ~ s(x, bs = "cr", fx = TRUE)', curves, {
      family: "poisson",
      knots: { x: [0, 0.3, 0.6, 1] },
    });
    const plain = glm("count ~ ns(x, knots = c(0.3, 0.6), Boundary.knots = c(0, 1))", curves, { family: "poisson" });
    expectClose(fixed, { fitted: plain.fitted, aic: plain.aic }, 1e-9);
    const { statistic, pValue } = anova(plain, { type: 2, test: "wald" }).row(0);
    expectClose(fixed.smooths.row(0), { edf: 3, statistic, pValue }, 1e-8);
  });
});

test.each(R.overlapping as (typeof R)[])("$formula, whose terms overlap, has mgcv's fit", ({ formula, fitted }) => {
  expectClose(gam(formula as string, curves, { family: "poisson" }).fitted.slice(0, 6), fitted, LIKE_MGCV);
});

test("a curve is not missed for a line that is also a local minimum", () => {
  const { edf, ...columns } = R.twoMinima;
  expectClose(gam("y ~ s(x)", dataFrame(columns)).smooths.col("edf"), [edf], LIKE_MGCV);
});

test("beyond 2,000 distinct values the knots are mgcv's sample", () => {
  const random = new Random(1);
  const x = Array.from({ length: 2500 }, () => random.uniform());
  const y = x.map((value) => Math.sin(9 * value) + random.normal());
  expectClose(gam("y ~ s(x)", dataFrame({ x, y })).fitted.slice(0, 6), R.many, LIKE_MGCV);
});

describe("the tail of a weighted sum of chi-squares", () => {
  test.each(R.tails as (typeof R)[])("is Davies's at $threshold", ({ threshold, weights, df, chance }) => {
    expectClose(weightedChiSquareTail(threshold, weights, df ?? Infinity), chance, { absolute: 1e-7 });
  });

  test.each([1e-9, 0.3, 8, 1000])("keeps its digits at %d", (t) => {
    expectClose(weightedChiSquareTail(t, [1, 1], Infinity), Math.exp(-t / 2), 1e-10);
    expectClose(weightedChiSquareTail(t, [3, 3, 1, 1], Infinity), 1.5 * Math.exp(-t / 6) - Math.exp(-t / 2) / 2, 1e-10);
    expectClose(weightedChiSquareTail(t, [1], 1), (2 / Math.PI) * Math.atan(t ** -0.5), 1e-10);
    expectClose(weightedChiSquareTail(t, [1, 1], 30), (1 + t / 30) ** -15, 1e-10);
  });
});
