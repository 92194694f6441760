import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { arima, glm, lm, type LinearFit, type Vcov } from "../src/index.ts";
import { fixture, frameNamed, seriesNamed, withWarnings } from "./fixture.ts";

const { clusters, separated } = fixture<{ clusters: Record<string, unknown[]>; separated: Record<string, number> }>(
  "robust-panel",
);
const mixed = frameNamed("mixed");
const panel = dataFrame({
  ...Object.fromEntries(mixed.names.map((name) => [name, mixed.col(name)])),
  ...clusters,
}) as DataFrame;
const quiet = { onWarning: () => {} };
const errorsOf = (fit: Pick<LinearFit, "coefficients">) => fit.coefficients.col("stdError").toArray();

describe.each(fixture("robust"))("$formula with $vcov", ({ formula, options, vcov, ...expected }) => {
  const model = (options?.family ? glm : lm) as typeof lm;
  const tolerance = { relative: options?.family ? 1e-6 : 1e-8, absolute: 1e-13 };
  const fit = model(formula, panel, { ...options, vcov, ...quiet });
  const isKept = fit.coefficients
    .col("estimate")
    .toArray()
    .map((estimate) => estimate !== null);
  const kept = <T>(values: Iterable<T>) => [...values].filter((_, j) => isKept[j]);

  test("has sandwich's covariance, and its tests and intervals", () => {
    expect(fit.n).toBe(expected.n);
    expectClose(kept(fit.toJSON().vcov as number[][]).flatMap(kept), expected.covariance, tolerance);
    expectClose(kept(fit.coefficients.col("pValue")), expected.pValue, { ...tolerance, relative: 1e-5 });
    expectClose(kept(fit.confint({ level: 0.9 }).col("upper")), expected.upper, tolerance);
  });

  test("predicts with it", () => {
    const rows = expected.rows.map((row: number) => panel.row(row));
    const predicted = fit.predict(rows, { interval: "confidence", ...(options?.family && { type: "link" }) });
    expectClose(
      predicted.toRows().map(({ fit, upper }) => (upper === null ? null : upper - fit!)),
      expected.width,
      tolerance,
    );
    expect(predicted.title).toMatch(/^Standard errors are/);
  });

  test("is the same through withVcov, from any other covariance", () => {
    for (const first of ["classical", { cluster: "site" }] as const) {
      expect(
        model(formula, panel, { ...options, vcov: first })
          .withVcov(vcov, quiet)
          .toJSON(),
      ).toEqual(fit.toJSON());
    }
  });

  if (options?.family) return;
  test("tests the regression by Wald's F", () => {
    expectClose(fit.fTest!.statistic || null, expected.wald ?? null, tolerance);
    expect(fit.fTest!.df[1]).toBe(expected.df);
  });
});

test("rows with a missing cluster are counted, and come back with the classical errors", () => {
  const plain = lm("y ~ a", panel);
  const clustered = plain.withVcov({ cluster: "site" });
  expect([clustered.n, clustered.omitted, plain.n]).toEqual([117, 3, 120]);
  expect(clustered.withVcov("classical").toJSON()).toEqual(plain.toJSON());
  expect(clustered.withVcov(clustered.vcov).n).toBe(117);
});

test("every form names the errors", () => {
  const fit = lm("y ~ a", panel, { vcov: { cluster: ["firm", "year"] }, ...quiet });
  const words = `clustered by firm (${new Set(clusters.firm).size} clusters) and year (9 clusters), on 8 df`;
  const shown = [fit, fit.coefficients.title, fit.confint().title, fit.vcov].map(String);
  for (const text of [...shown, fit.toHtml(), fit.toMarkdown(), fit.toLatex(), JSON.stringify(fit)]) {
    expect(text.replaceAll(/\s+/g, " ").replaceAll("\\", "")).toContain(words);
  }
  expect(String(fit)).toContain("Wald F-statistic");
  expect(String(lm("y ~ a", panel))).not.toContain("Standard errors");
});

test("a profile interval refuses robust errors", () => {
  const fit = glm("ok ~ a", panel, { family: "binomial", vcov: "HC1" });
  expect(() => fit.confint({ method: "profile" })).toThrow(/rests on the model, .*HC1.*"wald"/);
});

test("separation leaves the other errors as they would be without the separated rows", () => {
  const fit = glm('I(ok & g != "C") ~ a + g', panel, { family: "binomial", vcov: "HC0", ...quiet });
  expectClose(errorsOf(fit), [null, separated.stdError, null, null], 1e-6);
  expectClose(
    fit.predict({ a: 1, g: "a" }, { type: "link", stdError: true }).col("stdError"),
    [separated.prediction],
    1e-5,
  );
});

test("a predictor far from zero costs the errors of predictions no digits", () => {
  const [near, far] = [0, 1e6].map((shift) =>
    lm(`y ~ I(a + ${shift})`, panel, { vcov: { cluster: "firm" } }).predict({ a: [0, 1] }, { stdError: true }),
  );
  expectClose(far!.col("stdError"), near!.col("stdError").toArray(), 1e-8);
});

test("a variance that is only rounding error is missing, with a warning", () => {
  const [fit, codes] = withWarnings((options) => lm("y ~ g", panel, { vcov: { cluster: "g" }, ...options }));
  expect([errorsOf(fit), codes]).toEqual([[null, null, null], ["no-variance"]]);
  expect(fit.predict({ g: "a" }, { stdError: true }).col("stdError").toArray()).toEqual([null]);
  expect(String(fit)).toContain("There is no standard error");
});

test("a covariance with a negative eigenvalue warns, unless it is fixed", () => {
  const codesOf = (fix: boolean) =>
    withWarnings((options) => lm("y ~ a + b + gap", panel, { vcov: { cluster: ["g", "ok"], fix }, ...options }))[1];
  expect([codesOf(false), codesOf(true)]).toEqual([["indefinite"], []]);
});

test("with fewer clusters than coefficients there is no F test, and the fit says so", () => {
  const fit = lm("y ~ a + b + gap", panel, { vcov: { cluster: "g" } });
  expect(fit.fTest!.pValue).toBeNaN();
  expect(String(fit)).toContain("cannot test 3 coefficients at once");
});

test("a given matrix is copied, may leave out aliased terms, and holds for no refit", () => {
  const matrix = [
    [4, 1],
    [1, 9],
  ];
  const fit = lm("y ~ a + I(2 * a)", panel, { vcov: matrix });
  matrix[0]![0] = 100;
  expect(errorsOf(fit)).toEqual([2, 3, null]);
  expectClose(fit.predict({ a: 1 }, { stdError: true }).col("stdError"), [Math.sqrt(15)], 1e-14);
  expect(errorsOf(arima(seriesNamed("lh"), { order: [1, 0, 0] }).withVcov(matrix))).toEqual([10, 3]);
});

test.each<[unknown, RegExp]>([
  ["hc1", /vcov must be "classical", "HC0".*not "hc1"/],
  [null, /vcov must be/],
  [{}, /vcov must be/],
  [{ clusters: "g" }, /no option "clusters"/],
  [{ cluster: "frim" }, /No column "frim". Did you mean "firm"/],
  [{ cluster: [] }, /at least one column/],
  [{ cluster: ["g", "g"] }, /"g" twice/],
  [{ cluster: [1, 2] }, /a column's name/],
  [{ cluster: "g", lags: 1 }, /not both/],
  [{ cluster: "one" }, /at least two clusters, but "one" has only one/],
  [{ lags: 1.5 }, /lags/],
  [{ lags: 120 }, /less than the number of rows, 120/],
  [[[1]], /must be 2 by 2/],
  [
    [
      [1, 0],
      [0.5, 1],
    ],
    /symmetric/,
  ],
  [
    [
      [1, 2],
      [2, 1],
    ],
    /negative eigenvalue/,
  ],
  [
    [
      [1, NaN],
      [NaN, 1],
    ],
    /finite/,
  ],
  [lm("y ~ b", panel).vcov, /Row 1 of vcov is for "b", but that coefficient is "a"/],
])("the vcov %j is an error", (vcov, message) => {
  const frame = panel.mutate(() => ({ one: 1 }));
  expect(() => lm("y ~ a", frame, { vcov: vcov as Vcov })).toThrow(message);
  expect(() => lm("y ~ a", frame).withVcov(vcov as Vcov)).toThrow(message);
});

test("a column of lists names no clusters", () => {
  const frame = dataFrame({ y: [1, 2, 4], tags: [[1], [2], [1]] });
  expect(() => lm("y ~ 1", frame, { vcov: { cluster: "tags" } })).toThrow('"tags" holds lists');
});

test("HC2 and HC3 name a row of leverage 1", () => {
  const frame = dataFrame({ y: [null, 1, 2, 4, 7], g: ["a", "a", "a", "b", "a"] });
  expect(() => lm("y ~ g", frame, { vcov: "HC3" })).toThrow(/HC3 is undefined, since row 3 has a leverage of 1/);
});
