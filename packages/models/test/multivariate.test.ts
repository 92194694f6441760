import { toNested } from "@ogive/aops";
import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { crossValidate, lda, manova, modelTable } from "../src/index.ts";
import { type Cases, fixture, frameNamed, LIKE_R, withWarnings } from "./fixture.ts";

const fromR = fixture<Record<"manova" | "lda", Cases[]>>("multivariate");
const mixed = frameNamed("mixed");
const quiet = { onWarning() {} };
const columnsOf = (frame: DataFrame<unknown>) => frame.names.map((name) => (frame as DataFrame).col(name).toArray());
const rowsOf = (frame: DataFrame<unknown>, names: string[]) =>
  (frame as DataFrame).toRows().map((row) => names.map((name) => row[name]));

describe("manova", () => {
  test.each(fromR.manova)("$formula with $options is as in R", ({ formula, options, rows, residualDf }) => {
    const table = manova(formula as string, mixed, options);
    expectClose(table.head(table.nrow - 1), rows, LIKE_R);
    expect(table.row(table.nrow - 1)).toMatchObject({ term: "Residuals", df: residualDf, pValue: null });
  });

  test("loses nothing to responses far from 0 or in unlike units", () => {
    const usual = manova("cbind(count, wins) ~ g + k", mixed);
    expectClose(
      columnsOf(manova("cbind(count + 1e12, wins * 1e-100) ~ g + I(k + 1e11)", mixed).drop("term")),
      columnsOf(usual.drop("term")),
      1e-11,
    );
  });

  test("has no test for an aliased term, and counts the rows left out", () => {
    const table = manova("cbind(y, gap) ~ a + I(2 * a)", mixed);
    expect(table.row(1)).toMatchObject({ df: 0, pValue: null });
    expect([table.n, table.omitted]).toEqual([113, 7]);
    expect(String(table)).toContain("7 rows left out");
  });

  test("with no terms is Hotelling's test of one sample", () => {
    const table = manova("cbind(u, v) ~ 1", dataFrame({ u: [0, 2, 0, 2], v: [1, 1, 3, 3] }), { test: "hotelling" });
    expectClose(table.row(0), { term: "(Intercept)", value: 5, statistic: 5, pValue: 1 / 6 });
  });

  test.each([
    ["y ~ g", "several responses"],
    ["cbind(y) ~ g", "two responses"],
    ["cbind(y, a, y + a) ~ g", "Response 2"],
    ["cbind(y, 0 * a + 0.1) ~ g", "Response 1"],
    ["cbind(y, a) ~ g + a", "Response 1"],
    ["cbind(y, a) ~ factor(a)", "degrees of freedom"],
  ])("refuses %s", (formula, message) => expect(() => manova(formula, mixed, quiet)).toThrow(message));
});

describe("lda", () => {
  test.each(fromR.lda)("$formula is as in MASS, but for signs", (expected) => {
    const fit = lda(expected.formula as string, mixed, { ...expected.options, ...quiet });
    expect(fit.levels).toEqual(expected.levels);
    expectClose(fit, expected.fit, LIKE_R);
    const signed = (rows: number[][]) =>
      rows.map((row) => row.map((value, d) => value * Math.sign(fit.scaling.get(0, d) * expected.scaling[0][d])));
    expectClose(fit.scaling, signed(expected.scaling), LIKE_R);
    const predicted = fit.predict(mixed.filter((_, row) => fit.rows.includes(row)).head(4), { scores: true });
    expect(predicted.col("class").toArray()).toEqual(expected.class);
    expectClose(rowsOf(predicted, fit.levels), expected.posterior, LIKE_R);
    expectClose(
      rowsOf(
        predicted,
        fit.proportions.map((_, d) => `LD${d + 1}`),
      ),
      signed(expected.scores),
      LIKE_R,
    );
    expectClose(rowsOf(fit.leaveOneOut().head(4), fit.levels), expected.leftOut, LIKE_R);
  });

  test("counts weights as repeats, and takes a prior by name", () => {
    const prior = { a: 0.5, C: 0.2, b: 0.3 };
    const [weights, repeats] = [
      Array.from({ length: 120 }, (_, i) => (i < 60 ? 2 : 0)),
      Array.from({ length: 120 }, (_, i) => i % 60),
    ];
    const twice = dataFrame(
      Object.fromEntries(["g", "y", "a"].map((name) => [name, repeats.map((i) => mixed.row(i)[name])])),
    );
    const [weighted, repeated] = [lda("g ~ y + a", mixed, { weights, prior }), lda("g ~ y + a", twice, { prior })];
    expect(weighted.prior).toEqual([0.2, 0.5, 0.3]);
    expectClose(weighted.scaling, toNested(repeated.scaling), LIKE_R);
    expectClose(columnsOf(weighted.leaveOneOut().head(60)), columnsOf(repeated.leaveOneOut().head(60)), LIKE_R);
  });

  test("predicts the same from data far from 0 or in unlike units", () => {
    const usual = lda("g ~ count + wins", mixed).predict();
    expectClose(columnsOf(lda("g ~ I(count + 1e11) + I(wins * 1e-100)", mixed).predict()), columnsOf(usual), 1e-9);
  });

  test("leaves out an aliased predictor, and predicts no row that needs it or lacks a value", () => {
    const frame = dataFrame({ g: [..."aabb"], x: [1, 3, 5, 7], twice: [2, 6, 10, 14] });
    const [fit, codes] = withWarnings((options) => lda("g ~ x + twice", frame, options));
    expect(codes).toEqual(["collinear"]);
    expectClose(fit.scaling, [[Math.SQRT1_2], [null]]);
    const predicted = fit.predict({ x: [5, 5, null, 1e6], twice: [10, 0, 2, 2e6] }, quiet);
    expectClose(predicted, { class: ["b", null, null, "b"], b: [1 / (1 + Math.exp(-2)), null, null, 1] });
  });

  test("has no baseline class in a table", () => {
    expect(String(modelTable({ A: lda("g ~ y + a", mixed) }))).toContain("The response is g.");
  });

  test("of two classes is cross-validated as the second's probability", () => {
    const fit = lda("h ~ y + a", mixed, { prior: [0.5, 0.5] });
    expectClose(crossValidate(fit, { folds: 120 }).predictions, fit.leaveOneOut().col("yes").toArray(), LIKE_R);
  });

  test.each([
    ["g ~ y + I(g == 'a')", {}, "Within classes"],
    ["g ~ 1", {}, "a predictor that varies"],
    ["y ~ a + b", {}, "at least as many cases"],
    ["g ~ y + offset(a)", {}, "no offset"],
    ["g ~ y", { prior: [0.5, 0.5] }, "one probability for each"],
    ["g ~ y", { prior: [0.5, 0.5, 0.5] }, "add up to 1"],
    ["g ~ y", { prior: { a: 0.5, b: 0.25, c: 0.25 } }, '"c", which is no class'],
  ])("refuses %s with %j", (formula, options, message) => expect(() => lda(formula, mixed, options)).toThrow(message));
});
