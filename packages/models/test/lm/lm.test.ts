import { inspect } from "node:util";
import { column, dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { lm } from "../../src/index.ts";
import { frameNamed, LIKE_R, withWarnings } from "../fixture.ts";

const line = dataFrame({ x: [1, 2, null, 3, 4], y: [3, 4, 100, 8, 9], g: ["a", "b", "c", "a", "b"] });

describe("the data", () => {
  test("rows with missing values are left out, counted and traceable, and their levels dropped", () => {
    const fit = lm("y ~ x + g", line);
    expectClose(
      fit,
      { n: 4, omitted: 1, rows: [0, 1, 3, 4], coefficients: { term: ["(Intercept)", "x", "gb"] } },
      LIKE_R,
    );
    expect(String(fit)).toContain("(1 row left out for missing values)");
  });

  test("weights may be a list, which is copied, and a missing one drops its row", () => {
    const weights = Float64Array.of(1, NaN, 1, 0, 3);
    const fit = lm("y ~ 1", line, { weights });
    weights.fill(9);
    expectClose(fit, { n: 3, omitted: 1, coefficients: { estimate: [26] } }, LIKE_R);
    expectClose(fit.influence(), { leverage: [0.2, 0.2, 0, 0.6] }, LIKE_R);
    expect(fit.influence().col("studentized").get(2)).toBeNull();
  });

  test("an offset is not counted as explained", () => {
    const mixed = frameNamed("mixed");
    const { rSquared, adjRSquared } = lm("I(y - b) ~ a", mixed);
    expectClose(lm("y ~ a + offset(b)", mixed), { rSquared, adjRSquared }, LIKE_R);
  });

  test("the baseline of text is first by code point, and that of a categorical column its first level", () => {
    const text = ["😀", "Ａ", "a", "Z"];
    const terms = (g: unknown[] | object) =>
      lm("y ~ g", dataFrame({ y: [1, 2, 3, 4], g: g as string[] }))
        .coefficients.col("term")
        .toArray();
    expect(terms(text)).toEqual(["(Intercept)", "ga", "gＡ", "g😀"]);
    expect(terms(column(text, { levels: text }))).toEqual(["(Intercept)", "gＡ", "ga", "gZ"]);
  });

  test("times count in seconds, dates in days, and big integers as numbers", () => {
    const days = [0, 1, 3].map((day) => new Date(day * 86_400_000));
    const frame = dataFrame({
      y: [0n, 2n, 6n],
      day: column(days, { type: "date" }),
      time: column(days, { type: "datetime" }),
    });
    expectClose(lm("y ~ 0 + day", frame).coefficients, { estimate: [2] }, LIKE_R);
    expectClose(lm("y ~ 0 + time", frame).coefficients, { estimate: [2 / 86_400] }, LIKE_R);
    expectClose(lm("y ~ 0 + day", frame).predict({ day: new Date("1970-01-02T12:00Z") }), { fit: [3] }, LIKE_R);
    expectClose(
      lm("y ~ factor(day)", frame).coefficients,
      {
        term: ["(Intercept)", "factor(day)1970-01-02", "factor(day)1970-01-04"],
      },
      LIKE_R,
    );
    expect(() => lm("y ~ day", frame).predict({ day: [1] })).toThrow("held dates");
  });

  test("times a microsecond apart are different levels", () => {
    const times = ["00.000001", "00.000002", "00.001"].map((seconds) => `2024-05-06T07:08:${seconds}Z`);
    const frame = dataFrame({ y: [1, 3, 7], t: times }).cast({ t: "datetime" });
    const fit = lm("y ~ factor(t)", frame);
    expectClose(
      fit.coefficients,
      {
        term: ["(Intercept)", "factor(t)2024-05-06 07:08:00.000002", "factor(t)2024-05-06 07:08:00.001"],
        estimate: [1, 2, 6],
      },
      LIKE_R,
    );
    expectClose(fit.predict(frame.toRows()), { fit: [1, 3, 7] }, LIKE_R);
  });

  test("text that is nearly all numbers needs factor()", () => {
    const terms = (v: string[], formula = "y ~ v") =>
      lm(formula, dataFrame({ v, y: v.map((_, i) => i) })).coefficients.nrow;
    const manyValues = ["1.5", "2", "-3", "1,200", ".", ".", "."];
    expect(() => terms(manyValues)).toThrow('("." is not). Cast the column to numbers, or write factor(v)');
    expect(() => terms([..."010101010?"])).toThrow("nearly all numbers");
    expect(() => terms([..."123"])).toThrow("are all numbers");
    expect(terms(manyValues, "y ~ factor(v)")).toBe(5);
    expect([terms([..."0101"]), terms(["01", "02", "10"]), terms(["1", "2", "3+", "3+"])]).toEqual([2, 3, 3]);
  });

  test("more terms than rows leaves the last ones aliased and no standard errors", () => {
    const fit = lm("y ~ x + I(x^2)", line.head(2));
    expectClose(
      fit,
      {
        residualDf: 0,
        sigma: null,
        coefficients: { estimate: [2, 1, null], stdError: [null, null, null] },
      },
      LIKE_R,
    );
    expectClose(fit.influence(), { leverage: [1, 1], cooksDistance: [null, null] }, LIKE_R);
  });

  test("bad input is named", () => {
    expect(() => lm("y ~ log(x - 1)", line)).toThrow('"log(x - 1)" is -Infinity in row 0');
    expect(() => lm("y ~ x", line.head(0))).toThrow("no rows");
    expect(() => lm("y ~ x", line.slice(2, 3))).toThrow("Every row has a missing value");
    expect(() => lm("y ~ x", { x: [1], y: [1] } as never)).toThrow("frame must be a data frame");
    expect(() => lm(line as never, line)).toThrow("formula must be a string");
    expect(() => lm("y ~ x", line, { weight: "x" } as never)).toThrow('Did you mean "weights"');
    expect(() => lm("y ~ x", line, { weights: "g" })).toThrow("weights must be numbers");
    expect(() => lm("y ~ x", line, { weights: [1, 1] })).toThrow("weights has 2 values");
    expect(() => lm("y ~ x", line, { weights: [1, -1, 1, 1, 1] })).toThrow("row 1 has -1");
    expect(() => lm("y ~ x", line, { weights: [0, 0, 1, 0, 0] })).toThrow("weight of 0");
  });
});

describe("predict", () => {
  const fit = lm("y ~ x", line);

  test("takes a frame, columns, single values or records, and keeps missing rows in place", () => {
    expectClose(fit.predict(line), { fit: [2.7, 4.9, null, 7.1, 9.3] }, LIKE_R);
    expectClose(fit.predict({ x: [5, 0] }), { fit: [11.5, 0.5] }, LIKE_R);
    expectClose(fit.predict({ x: 5 }), { fit: [11.5] }, LIKE_R);
    expectClose(fit.predict([{ x: 5 }, { x: null }]), { fit: [11.5, null] }, LIKE_R);
    expectClose(fit.predict(), { fit: [...fit.fitted] }, LIKE_R);
    expectClose(lm("y ~ g", line).predict({ g: [null] }), { fit: [null] }, LIKE_R);
    expect(fit.predict(line.head(0), { interval: "prediction" }).nrow).toBe(0);
  });

  test("has the columns, and the type, that the options ask for", () => {
    expect(fit.predict(line).names).toEqual(["fit"]);
    const full = fit.predict(line, { interval: "confidence", stdError: true });
    expect(full.names).toEqual(["fit", "lower", "upper", "stdError"]);
  });

  test("centres new rows by the mean of the fit, not by their own", () => {
    expectClose(lm("y ~ I(x - mean(x))", line).predict({ x: [5] }), { fit: [11.5] }, LIKE_R);
  });

  test("refuses new levels, other types and absent columns", () => {
    expect(() => lm("y ~ x + g", line).predict({ x: 1, g: ["a", "c"] })).toThrow(
      'new level "c" in row 1. The fit knows "a", "b".',
    );
    expect(() => fit.predict({ x: ["1"] })).toThrow("held numbers");
    expect(() => fit.predict({ z: [1] })).toThrow('No column "x"');
    expect(() => fit.predict([1, 2] as never)).toThrow("columns by name");
  });

  test("is missing only for rows that an aliased term leaves undetermined", () => {
    const aliased = lm("y ~ x + z", dataFrame({ x: [1, 2, 3], z: [2, 4, 6], y: [1, 3, 2] }));
    expect(withWarnings((options) => aliased.predict({ x: [0, 7], z: [0, 14] }, options))[1]).toEqual([]);
    const [rows, codes] = withWarnings((options) =>
      aliased.predict({ x: 7, z: [14, 15, null] }, { interval: "prediction", stdError: true, ...options }),
    );
    expect(codes).toEqual(["inestimable"]);
    expectClose(rows, { fit: [4.5, null, null] }, LIKE_R);
    expect(rows.row(1)).toEqual({ fit: null, lower: null, upper: null, stdError: null });
  });

  test("is missing for a cell of an interaction that had no rows", () => {
    const cells = lm("y ~ g * h", dataFrame({ g: [..."aabb"], h: [..."uvuu"], y: [1, 2, 3, 5] }));
    expectClose(cells.predict({ g: "b", h: ["u", "v"] }, { onWarning() {} }), { fit: [4, null] }, LIKE_R);
  });

  test("needs weights for a weighted fit's prediction interval", () => {
    const weighted = lm("y ~ x", line, { weights: "x" });
    expect(() => weighted.predict(line, { interval: "prediction" })).toThrow("Pass weights");
    const given = weighted.predict(line.dropMissing(), { interval: "prediction", weights: "x" });
    expectClose(weighted.predict(undefined, { interval: "prediction" }), given.toColumns(), LIKE_R);
  });

  test("refuses a column in another unit than the fit's, and takes a plain number as in that unit", () => {
    const pounds = lm("y ~ I(2 * x)", line.withMetadata({ x: { unit: "lb" } }));
    expect(() => pounds.predict({ x: column([5], { unit: "kg" }) })).toThrow('"lb" in the fit, but is now in "kg"');
    expectClose(pounds.predict({ x: column([5], { unit: "lb" }) }), { fit: [11.5] }, LIKE_R);
    expectClose(pounds.predict({ x: 5 }), { fit: [11.5] }, LIKE_R);
  });
});

describe("output", () => {
  const cars = lm("mpg ~ wt", frameNamed("mtcars"));

  test("console.log shows the summary", () => {
    expect(inspect(cars)).toBe(String(cars));
    expect(String(cars)).toContain(
      "(Intercept)  37.2851     1.8776  19.858  < 2e-16 ***\nwt           -5.3445     0.5591  -9.559 1.29e-10 ***",
    );
    expect(String(cars)).toContain("Multiple R-squared:  0.7528,  Adjusted R-squared:  0.7446");
  });

  test("tables have readable headings and take a frame's options", () => {
    expect(cars.toMarkdown()).toMatch(
      /\| Term +\| Estimate \| Std. error \| t value \| +p-value \|[^]*\| wt +\| +-5.3445 \| +0.5591 \| +-9.559 \|[^]*0.7528/,
    );
    expect(cars.toHtml({ caption: "Cars" })).toContain("<caption>Cars</caption>");
    expect(cars.toLatex({ digits: { estimate: 1 } })).toMatch(/wt +& +-5.3 & +0.5591/);
  });

  test("estimates that are amounts keep their cents", () => {
    const fit = lm("pay ~ 0 + g", dataFrame({ pay: [19999.99, 19999.97, 100000.25, 140000.75], g: [..."aabb"] }));
    for (const form of [String(fit), fit.toMarkdown(), fit.toHtml(), fit.toLatex()]) {
      expect(form).toMatch(/19999.98[^]*120000.50/);
    }
  });

  test("JSON has the residuals' quartiles and the caution that are printed", () => {
    const fit = lm("y ~ 1", dataFrame({ y: [1, 2, 3, 4, 10] }));
    expectClose(fit.toJSON().residualQuartiles, [-3, -2, -1, 0, 6], { absolute: 1e-14 });
    expect(lm("y ~ x", dataFrame({ x: [1, 2, 3], y: [3, 5, 7] })).toJSON().caution).toContain("exact");
  });

  test("a level's text stays text in every format", () => {
    const fit = lm("y ~ g", dataFrame({ y: [1, 2, 3, 5], g: ["0", "0", "<b>|\u001b&_", "<b>|\u001b&_"] }));
    expect(String(fit)).not.toContain("\u001b");
    expect(fit.toHtml()).toContain("g&lt;b&gt;");
    expect(fit.toMarkdown()).toContain("\\|");
    expect(fit.toLatex()).toContain("\\&\\_");
  });

  test("JSON has null for what is missing, and infinities as strings", () => {
    const json = JSON.parse(JSON.stringify(lm("y ~ x + I(2 * x)", dataFrame({ x: [1, 2, 3], y: [3, 5, 7] }))));
    expect(json).toMatchObject({ formula: "y ~ x + I(2 * x)", n: 3, logLik: "Infinity", sigma: 0 });
    expect(json.coefficients[2]).toEqual({
      term: "I(2 * x)",
      estimate: null,
      stdError: null,
      statistic: null,
      pValue: null,
    });
  });
});
