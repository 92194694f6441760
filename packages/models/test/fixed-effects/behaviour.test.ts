// lm and glm, which are held to R elsewhere, are the oracles here: they fit the same effects as factors.
import { type DataFrame, dataFrame, fromRows } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  anova,
  drop1,
  feglm,
  feols,
  glm,
  lm,
  marginalEffects,
  modelTable,
  pairwiseMeans,
  step,
} from "../../src/index.ts";
import { withWarnings } from "../fixture.ts";
import { panel, quiet } from "./panel.ts";

const CLOSE = { relative: 1e-8, absolute: 1e-10 };
const rowsOf = (frame: DataFrame, rows: Int32Array): DataFrame => fromRows(Array.from(rows, (row) => frame.row(row)));
const used = rowsOf(panel, feols("y ~ x | firm + year + shift", panel, quiet).rows);

describe("as with indicators", () => {
  const fit = feols("y ~ x + g | firm + year", used);
  const spelt = lm("y ~ firm + factor(year) + x + g - 1", used);

  test("the effects, the likelihood and the influence", () => {
    const [firms, years] = [fit.fixedEffects("firm"), fit.fixedEffects("year")];
    expectClose(
      firms.col("estimate"),
      firms.toRows().map(({ level }) => spelt.coef(`firm${level}`).estimate),
      CLOSE,
    );
    expectClose(
      years.head(2),
      { level: ["2015", "2016"], estimate: [0, spelt.coef("factor(year)2016").estimate] },
      CLOSE,
    );
    expectClose(fit, { logLik: spelt.logLik, aic: spelt.aic, bic: spelt.bic }, CLOSE);
    expectClose(fit.influence().toRows(), spelt.influence().toRows(), CLOSE);
    expectClose(fit.dfbetas().col("x"), spelt.dfbetas().col("x").toArray(), CLOSE);
  });

  test("tests of terms and of the effects", () => {
    expectClose(anova(fit).col("pValue"), anova(spelt).col("pValue").toArray().slice(2), CLOSE);
    expectClose(drop1(fit).row(2), drop1(spelt).row(4), CLOSE);
    const { statistic, df } = anova(spelt.update("~ . - factor(year)"), spelt);
    expectClose(anova(fit.update("~ . | firm"), fit), { statistic, df }, CLOSE);
    const pooled = anova(lm("y ~ x + g", used), lm("y ~ x + g + firm + factor(year)", used));
    expectClose(anova(feols("y ~ x + g", used), fit), { statistic: pooled.statistic, df: pooled.df }, CLOSE);
    const robust = fit.withVcov("HC1");
    expect(() => anova(robust.update("~ x | firm"), robust)).toThrow("no Wald test of absorbed effects");
    expectClose(pairwiseMeans(fit, "g").toRows(), pairwiseMeans(spelt, "g").toRows(), CLOSE);
  });

  test("a generalised model's tests, predictions and average slopes", () => {
    const counts = feglm("count ~ x + g | firm + year", used, { family: "poisson", ...quiet });
    const same = glm("count ~ firm + factor(year) + x + g", rowsOf(used, counts.rows), { family: "poisson" });
    expectClose(
      anova(counts).col("deviance").toArray().slice(1),
      anova(same).col("deviance").toArray().slice(3),
      CLOSE,
    );
    const row = { x: 2, g: "b", firm: "f01", year: 2017 };
    expectClose(counts.predict(row).col("fit"), same.predict(row).col("fit").toArray(), CLOSE);
    const { estimate } = marginalEffects(same, { variables: "x" }).row(0);
    expectClose(marginalEffects(counts).row(0), { term: "x", estimate, stdError: null }, 1e-7);
  });

  test("the robust Wu-Hausman test is that of the first stage's residuals in least squares", () => {
    const left = lm("e1 ~ x + z1 + z2", used).augment();
    const vcov = { cluster: "site" };
    const { statistic, pValue } = lm("y ~ x + e1 + residual", left, { vcov }).coef("residual");
    expectClose(feols("y ~ x | e1 ~ z1 + z2", used, { vcov }).wuHausman, { statistic: statistic! ** 2, pValue }, CLOSE);
  });

  test("intervals, where there are instruments or nothing to absorb", () => {
    const options = { interval: "confidence", stdError: true } as const;
    expectClose(
      feols("y ~ x", used).predict({ x: 2 }, options).row(0),
      lm("y ~ x", used).predict({ x: 2 }, options).row(0),
      CLOSE,
    );
    const instrumented = feols("y ~ 1 | e1 ~ z1", used);
    expectClose(
      instrumented.predict({ e1: 0 }, options).row(0).stdError,
      instrumented.coef("(Intercept)").stdError,
      CLOSE,
    );
    expect(() => fit.predict(used, options)).toThrow("no standard errors");
  });
});

describe("what the effects leave open", () => {
  test("an absorbed or collinear term is aliased, and a row that needs it has no prediction", () => {
    const fit = feols("y ~ size + x + I(2 * x + year) | firm + year", used);
    expectClose(
      fit.coefficients.col("estimate"),
      [null, feols("y ~ x | firm + year", used).coef("x").estimate, null],
      CLOSE,
    );
    expect(String(fit)).toContain("Absorbed by the fixed effects: size");
    const [predicted, codes] = withWarnings((options) =>
      fit.predict([used.row(0), { ...used.row(0), size: 3 }], options),
    );
    expectClose(predicted.col("fit"), [fit.fitted[0], null], CLOSE);
    expect(codes).toEqual(["inestimable"]);
  });

  test("disconnected sets each have a baseline, and no prediction spans two", () => {
    const fit = feols("y ~ x | firm + period", used);
    expectClose(fit.coef("x"), lm("y ~ x + firm + factor(period)", used).coef("x"), CLOSE);
    expect(
      fit
        .fixedEffects("period")
        .toRows()
        .flatMap(({ level, estimate }) => (estimate ? [] : level)),
    ).toEqual(["2015", "2025"]);
    const rows = { x: 0, firm: ["f01", "f01", "new", null], period: [2016, 2026, 2016, 2016] };
    const [predicted, codes] = withWarnings((options) => fit.predict(rows, options));
    expect(
      predicted
        .col("fit")
        .toArray()
        .map((value) => value === null),
    ).toEqual([false, true, true, true]);
    expect(codes).toEqual(["new-group", "inestimable"]);
    expect(String(fit)).toContain("2 disconnected sets");
  });

  test("pairs with periods of their own keep the degrees of freedom that fixest's count uses up", () => {
    const each = (value: (i: number) => number) => Array.from({ length: 40 }, (_, i) => value(i));
    const [twin, wave] = [each((i) => i >> 1), each((i) => 2 * (i >> 2) + (i % 2))];
    const pairs = dataFrame({ twin, wave, x: each((i) => Math.sin(i * i)), y: each((i) => Math.cos(i ** 3)) });
    const [fit, plain] = [feols("y ~ x | twin + wave", pairs), lm("y ~ x + factor(twin) + factor(wave)", pairs)];
    expectClose([fit.coef("x"), fit.residualDf, fit.aic], [plain.coef("x"), 9, plain.aic], CLOSE);
    expect(fit.update(". ~ .", { exactDf: false }).residualDf).toBe(0);
  });

  test("two-way clusters are mended by default, but a negative variance gives no error", () => {
    const [a, b] = [[..."aaaabbbbccccdddd"], [..."pqrspqrspqrspqrs"]];
    const cycle = [1, -1, 2, -2, -2, 1, -1, 2, 2, -2, 1, -1, -1, 2, -2, 1];
    const frame = dataFrame({ a, b, y: cycle });
    for (const vcov of [{ cluster: ["a", "b"] }, { cluster: ["a", "b"], fix: true }] as const) {
      const [fit, codes] = withWarnings((options) => feols("y ~ 1", frame, { vcov, ...options }));
      expect([fit.coef("(Intercept)").stdError, codes]).toEqual([null, ["indefinite"]]);
    }
  });

  test("singletons go until none is left, and are counted apart from missing rows", () => {
    const frame = dataFrame({
      a: [1, 1, 2, 2, 2, 3, 3, 4],
      b: [1, 2, 1, 2, 3, 3, 4, 4],
      y: [1, 2, 4, 8, 3, 5, 7, 9],
    });
    const [fit, codes] = withWarnings((options) => feols("y ~ 1 | a + b", frame, options));
    expect([fit.n, fit.omitted, fit.removed.singletons, fit.groups, codes]).toEqual([
      4,
      0,
      4,
      { a: 2, b: 2 },
      ["rows-removed"],
    ]);
    const chosen = step(feols("y ~ x + o | firm + year", panel, quiet), quiet);
    expect(chosen).toMatchObject({ formula: "y ~ x | firm + year", omitted: 2, removed: { singletons: 6 } });
    expect(() => feols("y ~ 1 | y", frame)).toThrow("No row is left");
  });

  test("a separated term has no error, and the others are as without its rows", () => {
    const frame = used.mutate((c) => ({ never: c.count.eq(0).and(c.z1.gt(0.5)) }));
    const [fit, codes] = withWarnings((options) =>
      feglm("count ~ x + never | firm + year", frame, { family: "poisson", ...options }),
    );
    expect([fit.converged, fit.coef("neverTRUE").stdError, codes.at(-1)]).toEqual([false, null, "separation"]);
    const rest = feglm(
      "count ~ x | firm + year",
      frame.where((c) => c.never.not()),
      { family: "poisson", ...quiet },
    );
    expectClose(fit.coef("x").estimate, rest.coef("x").estimate, 1e-7);
  });

  test("effects that are separated together leave the slope finite", () => {
    // Only zeros link the first two groups of a with the last two of b.
    const frame = dataFrame({
      a: [1, 1, 2, 2, 3, 3, 4, 4, 1, 2, 1, 3],
      b: [1, 2, 1, 2, 3, 4, 3, 4, 3, 4, 1, 3],
      x: [1, 3, 2, 1, 4, 2, 1, 3, 2, 2, 0, 1],
      y: [2, 5, 4, 1, 9, 3, 2, 6, 0, 0, 1, 3],
    });
    const fit = feglm("y ~ x | a + b", frame, { family: "poisson", ...quiet });
    const rest = feglm(
      "y ~ x | a + b",
      frame.where((c) => c.y.gt(0)),
      { family: "poisson" },
    );
    expectClose(fit.coef("x").estimate, rest.coef("x").estimate, 1e-7);
    expect(fit.toJSON()).toMatchObject({
      converged: false,
      caution: expect.stringContaining("but the coefficients do"),
    });
  });
});

describe("formulas", () => {
  test("a combination survives update, and has a group for each pair", () => {
    const fit = feols("y ~ x | firm + shift^year", used, quiet).update("~ . + z1");
    expect(fit.formula).toBe("y ~ x + z1 | firm + shift^year");
    expect(fit.fixedEffects("shift^year").row(0).level).toBe("1_2015");
    expect(String(modelTable({ A: fit }))).toMatch(/Groups: shift\^year +18/);
    expectClose(feols("y ~ x + z1 | factor(firm) + I(10 * year + shift)", used, quiet).coef("x"), fit.coef("x"), CLOSE);
  });

  test.each([
    ["y ~ x | firm * year", "Fixed effects are columns"],
    ["y ~ x | year^2", "Fixed effects are columns"],
    ["y ~ x | frim", 'Did you mean "firm"'],
    ["y ~ x | e1 ~ z1 | firm", "the effects and then the instruments"],
    ["y ~ x | firm | year", "the effects and then the instruments"],
    ["y ~ x | e1 + e2 ~ z1", "too few instruments: 1 for 2"],
    ["y ~ x | e1 ~ 1", "too few instruments: 0 for 1"],
    ["y ~ x | firm | e1 ~ size", 'the other terms explain all of "size"'],
    ["y ~ x | e1 ~ x", 'the other terms explain all of "x"'],
    ["y ~ x | firm | size ~ z1", '"size" cannot be instrumented'],
    ["y ~ e1 | e1 ~ z1", '"e1" cannot be instrumented'],
    ["size ~ x | firm", 'explain all of "size"'],
  ])("%s is refused", (formula, message) => expect(() => feols(formula, used)).toThrow(message));

  test("an instrument that is orthogonal to its term identifies nothing", () => {
    const frame = dataFrame({ y: [1, 2, 4, 3], e: [1, 1, 2, 2], z: [0, 1, 0, 1] });
    expect(() => feols("y ~ 1 | e ~ z", frame)).toThrow('do not identify "e"');
  });

  test("feglm takes no instruments, and warns of classical errors for amounts", () => {
    expect(() => feglm("count ~ x | e1 ~ z1", used)).toThrow("Only feols");
    const codesWith = (vcov: "classical" | "HC1") =>
      withWarnings((options) => feglm("amount ~ x | firm", used, { family: "poisson", vcov, ...options }))[1];
    expect([codesWith("classical"), codesWith("HC1")]).toEqual([["not-counts"], []]);
  });
});
