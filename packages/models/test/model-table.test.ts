import { readFileSync } from "node:fs";
import { column, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import { glm, lm, modelTable, type ModelTable } from "../src/index.ts";
import { withWarnings } from "./fixture.ts";

const fromR = JSON.parse(readFileSync(new URL("fixtures/model-table.json", import.meta.url), "utf8")) as Record<
  string,
  Record<string, unknown[]>
>;
const data = dataFrame(fromR.data!);
const fitOf = (formula: string, options = {}) => lm(formula, data, options);

const ofKind = (table: ModelTable, kind: "coefficient" | "joint") => table.toFrame().where((c) => c.kind.eq(kind));
const shown = (table: ModelTable, options = {}) =>
  table.toString({ width: Infinity, ...options }).replace(/(?<=\S) {2,}/g, " | ");

/** The fits that have each row. */
function fitsByRow(table: ModelTable): Record<string, string> {
  const rows: Record<string, string> = {};
  for (const { label, model } of table.toFrame().toRows()) rows[label] = (rows[label] ?? "") + model;
  return rows;
}

describe("the figures are R's", () => {
  test("under weights, clusters and a logit", () => {
    expectClose(ofKind(modelTable(fitOf("y ~ x + g", { weights: "w" })), "coefficient"), fromR.weighted, 1e-10);
    expectClose(
      ofKind(modelTable(fitOf("y ~ x + g", { vcov: { cluster: "firm" } })), "coefficient"),
      fromR.clustered,
      1e-10,
    );
    const odds = modelTable(glm("ok ~ x + g", data, { family: "binomial" }), { exponentiate: true });
    expectClose(ofKind(odds, "coefficient"), fromR.logistic, 1e-7);
    expect(shown(odds)).toMatch(/Odds ratio \(95% CI\).*\n {2}a \| 1 \(reference\)\n/s);
  });

  test("for a spline, whose one test follows the covariance", () => {
    const curved = fitOf("y ~ x + ns(z, 3)");
    const table = modelTable([curved, curved.withVcov("HC3")]);
    expectClose(ofKind(table, "joint").toRows(), [fromR.spline, fromR.robustSpline], 1e-9);
    expect(shown(table)).toMatch(/z, spline \| 3 dfᵃ.*Model 1: Standard errors are classical.\nModel 2: .*HC3/s);
  });
});

describe("a row holds only like coefficients", () => {
  test("however a factor or an interaction is written", () => {
    const table = modelTable({ A: fitOf("y ~ x * g"), B: fitOf('y ~ relevel(factor(g), "a") * x') });
    expect(new Set(Object.values(fitsByRow(table)))).toEqual(new Set(["AB"]));
    const estimates = table.toFrame().col("estimate").toArray();
    expectClose(estimates.slice(0, 7), estimates.slice(7), 1e-9);
  });

  test("under other references and codings", () => {
    const fits = {
      A: fitOf("y ~ x + g"),
      B: fitOf('y ~ x + relevel(g, "b")'),
      C: fitOf("y ~ x + g", { contrasts: { g: "sum" } }),
      D: fitOf("y ~ 0 + x + g"),
    };
    expect(fitsByRow(modelTable(fits))).toMatchObject({
      x: "ABCD",
      "Intercept (g: reference a)": "A",
      "g (reference a): c": "A",
      "g (reference b): c": "B",
      "g (sum contrasts of 3 levels): b against the mean": "C",
      "g (no reference): c": "D",
    });
  });

  test("where a slope is that at another reference", () => {
    const table = modelTable({ A: fitOf("y ~ x * g"), B: fitOf('y ~ x * relevel(g, "b")') });
    expect(fitsByRow(table)).toMatchObject({ "x (g: reference a)": "A", "x (g: reference b)": "B" });
    expect(shown(table)).toMatch(/Where g is a\..*Where g is b\..*Where x is 0\./s);
  });

  test("where a subset lacks the first level, or a column has another unit", () => {
    const fits = {
      A: lm(
        "y ~ x + g",
        data.mutate((c) => ({ x: c.x.withUnit("m") })),
      ),
      B: lm(
        "y ~ x + g",
        data.mutate((c) => ({ x: c.x.withUnit("cm") })).where((c) => c.g.ne("a")),
      ),
    };
    expect(fitsByRow(modelTable(fits))).toMatchObject({ "x (m)": "A", "x (cm)": "B", "g (reference b): c": "B" });
  });
});

test("rows are in words, which termLabels overrides", () => {
  const frame = dataFrame({
    y: column([1, 3, 2, 7, 4, 9, 5, 6], { label: "Score" }),
    age: column([1, 2, 3, 4, 5, 6, 7, 9], { label: "Age", unit: "years" }),
    sex: column([1, 2, 1, 2, 1, 2, 2, 1], { label: "Sex", valueLabels: { 1: "Male", 2: "Female" } }),
  });
  const fit = lm("y ~ age * factor(sex) + I(age^2)", frame);
  const labels = (options = {}) => modelTable(fit, options).toFrame().col("label").toArray();
  expect(labels()).toEqual([
    "Intercept",
    "Age (years)",
    "Sex: Male",
    "Sex: Female",
    "Age (years), squared",
    "Age (years) × Sex: Female",
  ]);
  const termLabels = { age: "A", "factor(sex)2": "F", "(Intercept)": "Constant", "I(age^2)": "Curve" };
  expect(labels({ termLabels })).toEqual(["Constant", "A", "Sex: Male", "Sex: F", "Curve", "A × Sex: Female"]);
  expect(String(modelTable(fit))).toContain("The response is Score.");
});

test("terms chooses and orders the rows, and a note lists the rest", () => {
  const table = modelTable({ Crude: fitOf("y ~ g"), Adjusted: fitOf("y ~ x + z + g") }, { terms: ["gc", "x"] });
  expect(table.toFrame().col("term").toArray()).toEqual(["ga", "gc", "ga", "gc", "x"]);
  expect(shown(table)).toContain("Adjusted: Also adjusted for z.");
});

test("a note says if the rows differ, though their numbers may not", () => {
  const sameRows = (...frames: (typeof data)[]) => modelTable(frames.map((frame) => lm("y ~ x", frame))).sameRows;
  expect(
    sameRows(
      data,
      data.mutate((c) => ({ y: c.y.mul(2) })),
    ),
  ).toBe(true);
  expect(sameRows(data.head(30), data.head(30))).toBe(true);
  expect(sameRows(data.head(30), data.tail(30))).toBe(false);
  expect(sameRows(data, data.sortBy("z").withMetadata({ x: { label: "Age" }, y: { label: "Score" } }))).toBe(true);
  const sample = (y: number[]) => dataFrame({ y, x: [1, 2, 3, 4], wave: [1, 1, 1, 1], arm: [..."abab"] });
  const twoSamples = modelTable([lm("y ~ x", sample([1, 3, 2, 5])), lm("y ~ x", sample([2, 2, 7, 6]))]);
  expect(shown(twoSamples)).toContain("fitted to different rows, or to other values in the same rows.");
  const table = modelTable([fitOf("y ~ x"), fitOf("y ~ x + z")]);
  expect([table.n, table.omitted]).toEqual([
    [70, 68],
    [0, 2],
  ]);
  expect(shown(table)).toMatch(/Model 2: 2 rows with missing values are left out.*fitted to different rows, so/s);
});

test("notes say which fits are weighted, and that AICs of unlike responses cannot be compared", () => {
  const text = shown(modelTable([fitOf("x ~ y"), fitOf("log(x) ~ y", { weights: data.col("x").toArray() })]));
  expect(text).toMatch(/Model 2: Rows are weighted.*different responses, so their likelihoods and AICs cannot/s);
  expect(shown(modelTable(glm("cbind(w, firm) ~ x", data, { family: "binomial" })))).not.toContain("weighted");
});

describe("exponentiated coefficients", () => {
  const ratios = (fit: Parameters<typeof modelTable>[0]) =>
    withWarnings((options) => shown(modelTable(fit, { exponentiate: true, ...options })));

  test.each([
    ["Risk ratio", glm("ok ~ g", data, { family: "poisson", vcov: "HC0" })],
    ["Rate ratio", glm("ok ~ g + offset(log(x))", data, { family: "poisson" })],
    ["Rate ratio", glm("w ~ g", data, { family: "poisson" })],
    ["Ratio of geometric means", fitOf("log(x) ~ g")],
  ])("are called a %s", (name, fit) => expect(ratios(fit)).toEqual([expect.stringContaining(`${name} (95% CI)`), []]));

  test.each([fitOf("y ~ g"), glm("ok ~ g", data, { family: "binomial", link: "probit" })])(
    "get a warning where they are no ratios",
    (fit) => expect(ratios(fit)).toMatchObject([expect.stringContaining("exp(estimate)"), ["no-ratio"]]),
  );

  test("are marked where they are baselines", () => {
    const marked = (formula: string) =>
      ratios(glm(formula, data, { family: "binomial" }))[0].match(/\S+(?= \|.*\)ᵃ)(?<=\n *\S+)|ᵃ.*/g);
    expect(marked("ok ~ x + g")).toContain("Intercept");
    expect(marked("ok ~ 0 + x + g")).toEqual(expect.arrayContaining(["a", "b", "c", "ᵃ A baseline, not a ratio."]));
    expect(marked("ok ~ 0 + x")).toBeNull();
  });
});

test("a coefficient that takes in an aliased one is not said to hold at the reference", () => {
  // With no treated row at stage 1, the coefficient of treatment is the difference at stage 3: 20 - 5.5.
  const frame = dataFrame({
    stage: [..."1122223333"],
    treated: [0, 0, 0, 0, 1, 1, 0, 0, 1, 1],
    y: [1, 2, 3, 4, 8, 9, 5, 6, 19, 21],
  });
  const text = shown(modelTable(lm("y ~ factor(stage) * treated", frame)));
  expect(text).toMatch(
    /\n {2}3 \| 4.00 \S+ \S+ᵃ.*\ntreated \| 14.50 \S+ \S+ᵇ.*ᵃ Where treated is 0.\nᵇ Cannot be told apart/s,
  );
  expect(text).not.toContain("Where stage is 1");
  const events = frame.mutate(() => ({ y: [0, 1, 0, 1, 0, 0, 0, 1, 0, 1] }));
  const separated = glm("y ~ factor(stage) * treated", events, { family: "binomial", onWarning() {} });
  expect(shown(modelTable(separated))).toMatch(/\ntreated \| \S+ \S+ \S+ᵇ.*\(separation\).*ᵇ Cannot be told apart/s);
});

test("an aliased or separated coefficient is missing, with the reason", () => {
  expect(shown(modelTable(fitOf("y ~ x + I(2 * x)")))).toMatch(/2 \* x \| NAᵇ.*ᵇ Not estimable/s);
  const separated = glm("I(x > 50) ~ x", data, { family: "binomial", onWarning() {} });
  expect(shown(modelTable(separated, { exponentiate: true }))).toMatch(/\nx \| NAᵃ.*ᵃ No finite estimate/s);
});

test("misuse is an error that names its cause", () => {
  const fit = fitOf("y ~ x");
  expect(() => modelTable([])).toThrow("at least one fit");
  expect(() => modelTable({ A: fit, B: data } as never)).toThrow('"B" must be a fitted model');
  expect(() => modelTable(data as never)).toThrow("takes a fit, a list of fits or a record");
  expect(() => modelTable(fit, { terms: ["age"] })).toThrow('terms names "age", which no fit has');
  expect(() => modelTable(fit, { termLabels: { age: "Age" } })).toThrow('termLabels names "age"');
  expect(() => modelTable(fit, { figures: ["rsquared"] })).toThrow('Did you mean "rSquared"?');
  expect(() => modelTable(fit, { statistic: "se" as never })).toThrow("stdError");
  expect(() => modelTable(fit, { exponentiate: [true, false] })).toThrow("exponentiate");
});
