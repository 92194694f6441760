import { column, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  anova,
  glm,
  marginalEffects,
  marginalMeans,
  multinomialRegression,
  ordinalRegression,
} from "../../src/index.ts";
import { type Cases, described, fixture, frameNamed, withWarnings } from "../fixture.ts";

const r = fixture<Cases>("levels");
/** R finds these maxima with BFGS, and polr's errors by differences. */
const CLOSE = { relative: 2e-5, absolute: 2e-6 };
const housing = described(r.housing);
const graded = frameNamed("mixed").mutate({ grade: described({ grade: r.grade }).col("grade") });
const at = { a: [-1, 2], b: 0.5, g: ["a", "C"], h: "yes" };
const quiet = { onWarning() {} };

describe("ordinalRegression", () => {
  const homes = ordinalRegression("Sat ~ Infl + Type + Cont", housing, { weights: "Freq" });
  const fit = ordinalRegression("grade ~ a * g + b", graded);

  test("agrees with polr on a table of counts", () => expectClose(homes, r.homes, CLOSE));
  test("has polr's profile intervals, which it interpolates", () =>
    expectClose(homes.confint(), r.homesProfile, { absolute: 1e-4 }));
  test.each(["logit", "probit", "cloglog", "loglog"] as const)(
    "has the %s link, with an offset, weights and gaps",
    (link) =>
      expectClose(
        ordinalRegression("grade ~ a + g + gap + offset(b / 2)", graded, { link, weights: "w0" }),
        r.links[link],
        CLOSE,
      ),
  );
  test("has the Cauchy link", () =>
    expectClose(ordinalRegression("grade ~ a", graded, { link: "cauchit" }).coef("a"), r.cauchit, CLOSE));

  test("predicts probabilities and classes", () => {
    expectClose(fit.predict(at), r.ordinal.predicted, CLOSE);
    expect(fit.predict(at, { type: "class" }).col("class").toArray()).toEqual(r.ordinal.classes);
    expect(fit.predict({ ...at, b: [null, 1] }).row(0)).toEqual({ none: null, low: null, mid: null, high: null });
    expect(fit.predict().nrow).toBe(120);
  });

  test("has car's tests, emmeans' means and sandwich's errors", () => {
    expectClose(anova(fit, { type: 2 }), r.ordinal.type2, CLOSE);
    expectClose(anova(fit.update(". ~ a + b"), fit).statistic, r.ordinal.nested, CLOSE);
    expectClose(marginalMeans(fit, "g", { type: "link" }), r.ordinal.latent, CLOSE);
    expectClose(marginalMeans(fit, "g"), r.ordinal.probabilities, CLOSE);
    const robust = fit.withVcov({ cluster: "trials" });
    expectClose(
      [...robust.coefficients.col("stdError"), ...robust.thresholds.col("stdError")],
      r.ordinal.clustered,
      CLOSE,
    );
  });

  test("with two levels is a logistic regression, in its intervals for a probability too", () => {
    const [ordinal, logistic] = [
      ordinalRegression("ok ~ a + g", graded),
      glm("ok ~ a + g", graded, { family: "binomial" }),
    ];
    const options = { interval: "confidence", stdError: true } as const;
    const successes = ordinal
      .predict(at, options)
      .toRows()
      .filter(({ level }) => level === "TRUE");
    expectClose(successes, logistic.predict(at, options).toRows(), 1e-7);
    expectClose(
      ordinal.tidy({ method: "profile" }).toRows(),
      logistic.tidy({ method: "profile" }).toRows().slice(1),
      1e-6,
    );
  });

  test("loses nothing to a predictor that is far from 0 or tiny", () => {
    const far = ordinalRegression("grade ~ I(trials + 1e9) + I(a / 1e12)", graded).coefficients;
    expectClose(
      far.col("statistic"),
      ordinalRegression("grade ~ trials + a", graded).coefficients.col("statistic").toArray(),
      1e-6,
    );
  });

  test("leaves an aliased term missing, and says why it cannot test the terms", () => {
    const aliased = ordinalRegression("grade ~ a + I(2 * a + 1) + b", graded);
    expect(aliased.coef("I(2 * a + 1)").estimate).toBeNull();
    expectClose(aliased.predict(at).toRows(), ordinalRegression("grade ~ a + b", graded).predict(at).toRows(), 1e-9);
    expect(() => anova(aliased, { type: 2 })).toThrow('while "I(2 * a + 1)" is aliased');
  });

  test("refuses text, whose alphabetical order would be wrong", () =>
    expect(() => ordinalRegression("g ~ a", graded)).toThrow('ordered(g, levels = c("C", "a", "b"))'));

  test("names a level with no cases, and leaves it out", () => {
    const [sparse, codes] = withWarnings((options) => ordinalRegression("dose ~ a", graded, options));
    expect([sparse.levels, codes]).toEqual([["low", "mid", "high", "top"], ["empty-level"]]);
  });

  test("reports separation, and keeps the finite estimates", () => {
    const rows = dataFrame({ y: [1, 2, 3, 1, 3, 3], g: [..."aaaabb"] });
    const [separated, codes] = withWarnings((options) => ordinalRegression("y ~ g", rows, options));
    expect([separated.converged, codes, separated.coef("gb").stdError]).toEqual([false, ["separation"], null]);
    expectClose(separated.thresholds.col("estimate"), [0, Math.log(3)], { absolute: 1e-7 });
    expect(separated.confint().row(0).upper).toBe(Infinity);
    expect(separated.predict({ g: "b" }).row(0)).toEqual({ 1: 0, 2: 0, 3: 1 });
  });
});

describe("multinomialRegression", () => {
  const fit = multinomialRegression("grade ~ a + b + h", graded);

  test("agrees with multinom on a table of counts", () =>
    expectClose(
      multinomialRegression("Sat ~ Infl + Type + Cont", housing, { weights: "Freq" }),
      r.homesMultinomial,
      CLOSE,
    ));

  test("takes a reference, and predicts the same with any", () => {
    const other = multinomialRegression("g ~ a + gap + h", graded, { weights: "w0", reference: "b" });
    expectClose(other, r.reference, CLOSE);
    expectClose(fit.update(". ~ .", { reference: "mid" }).predict(at), r.multinomial.predicted, CLOSE);
    expect(() => fit.update(". ~ .", { reference: "hihg" })).toThrow('Did you mean "high"?');
  });

  test("has car's tests and emmeans' probabilities", () => {
    expectClose(anova(fit, { type: 2 }), r.multinomial.type2, CLOSE);
    expectClose(marginalMeans(fit, "h"), r.multinomial.probabilities, CLOSE);
  });

  test("with two levels is a logistic regression, in its robust errors and margins too", () => {
    const options = { weights: "k", vcov: { cluster: "trials" } };
    const [two, logistic] = [
      multinomialRegression("h ~ a + g", graded, options),
      glm("h ~ a + g", graded, { ...options, family: "binomial" }),
    ];
    expectClose(two.coefficients.toRows(), logistic.coefficients.toRows(), 1e-7);
    expectClose(marginalEffects(two).toRows().slice(3), marginalEffects(logistic).toRows(), 1e-6);
  });

  test("with an empty cell, only that cell's coefficient has no error", () => {
    const cells = dataFrame({ y: [..."abcabc"], g: [..."uuuvvv"], count: [10, 20, 5, 8, 4, 0] });
    const separated = multinomialRegression("y ~ g", cells, { weights: "count", ...quiet });
    const errors = [1 / 10 + 1 / 20, 1 / 10 + 1 / 20 + 1 / 8 + 1 / 4, 1 / 10 + 1 / 5].map(Math.sqrt);
    expectClose(separated.coefficients.head(3).col("stdError"), errors, 1e-6);
    expect([separated.converged, separated.coef("c:gv").stdError]).toEqual([false, null]);
    expectClose(separated.predict({ g: "v" }).row(0), { a: 2 / 3, b: 1 / 3, c: 0 }, 1e-7);
  });

  test("does not say where a gap between separated levels is cut", () => {
    const separated = multinomialRegression("y ~ x", dataFrame({ y: [..."aabbcc"], x: [1, 2, 5, 6, 9, 10] }), quiet);
    expect(
      separated
        .predict({ x: [0, 3.5, 5.5, 20] }, { type: "class" })
        .col("class")
        .toArray(),
    ).toEqual(["a", null, "b", "c"]);
  });

  test("refuses an offset, one level, and a measurement as the response", () => {
    expect(() => multinomialRegression("g ~ offset(a)", graded)).toThrow("takes no offset");
    expect(() => multinomialRegression("y ~ 1", dataFrame({ y: column(["a", "a"]) }))).toThrow("needs two levels");
    const measured = dataFrame({ y: Array.from({ length: 500 }, (_, i) => i / 7) });
    expect(() => multinomialRegression("y ~ 1", measured)).toThrow("has 500 levels");
  });
});
