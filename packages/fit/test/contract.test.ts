// The families that strain the contract most, each as a sketch whose figures have a closed form.
import { dataFrame } from "@ogive/data-frame";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import type { Sandwich } from "../src/contract/estimation.ts";
import { anova } from "../src/index.ts";
import { rowVariances } from "../src/inference/uncertainty.ts";
import { fittedTo, sketch } from "./sketch.ts";

const Z = 1.959963984540054;
const diagonal = (...variances: number[]) =>
  Float64Array.from(variances.flatMap((variance, i) => variances.map((_, j) => (i === j ? variance : 0))));

describe("a penalised fit, with no covariance and no likelihood", () => {
  const fit = sketch({ a: 0.5, b: 0 }, { uncertainty: { absent: "its estimates are shrunk" } });

  test("has estimates alone", () => {
    expectClose(fit.coefficients, { estimate: [0.5, 0], stdError: [null, null], pValue: [null, null] });
    expect(fit.toJSON()).toMatchObject({ vcov: null, aic: null });
    expect(String(fit)).toContain("Estimate\na      0.5\nb      0.0");
  });

  test("says why it has no more", () => {
    expect(() => fit.confint()).toThrow("confint does not work on a sketch, since its estimates are shrunk.");
    expect(() => fit.vcov).toThrow("its estimates are shrunk");
    expect(() => anova(fit)).toThrow("anova does not work on a sketch");
  });
});

test("a pooled or mixed fit has degrees of freedom for each coefficient", () => {
  // t with 1 degree of freedom is Cauchy's, and with 2 has the tail 1/2 - t / (2 √(2 + t²)).
  const df = ([contrast]: readonly Float64Array[]) => 1 + contrast![1]!;
  const fit = sketch({ a: 1, b: 4 }, { uncertainty: { covariance: diagonal(1, 4), df } });
  expect(fit.coefficients.names).toEqual(["term", "estimate", "stdError", "df", "statistic", "pValue"]);
  expectClose(fit.coefficients, { df: [1, 2], pValue: [0.5, 1 - 2 / Math.sqrt(6)] });
  expectClose(fit.confint({ level: 0.5 }), { upper: [2, 4 + 2 * Math.sqrt(2 / 3)] });
  expect(String(fit)).toMatch(/Std. Error df t value/);
});

test("a multinomial fit has a set of coefficients for each level", () => {
  const parameters = ["b", "c"].map((outcome) => ({ name: "x", term: "x", outcome, aliased: false }));
  const fit = sketch({ b: 1, c: 2 }, { parameters, uncertainty: { covariance: diagonal(1, 4), df: Infinity } });
  expect(fit.coefficients.names.slice(0, 2)).toEqual(["level", "term"]);
  expectClose(fit.confint(), { level: ["b", "c"], term: ["x", "x"], lower: [1 - Z, 2 - 2 * Z] });
  expect(String(fit.vcov)).toContain("c:x");
});

test("a threshold or a scale is in the covariance, and not among the coefficients", () => {
  const parameters = [
    { name: "x", term: "x", aliased: false },
    { name: "low|high", term: null, aliased: false, auxiliary: true },
  ];
  const fit = sketch({ x: 1, cut: 2 }, { parameters, uncertainty: { covariance: diagonal(1, 4), df: Infinity } });
  expect([fit.coefficients.nrow, fit.confint().nrow, fit.vcov.shape]).toEqual([1, 1, [2, 2]]);
});

describe("models with a likelihood and no deviance", () => {
  // Twice the gain is 6, on 2 degrees of freedom, whose chi-square tail is exp(-3).
  const expected = { statistic: 6, df: 2, pValue: Math.exp(-3) };
  const events = [1, 1, 0, 1, 0, 1];
  const fitOf = (
    formula: string,
    kind: "ml" | "partial" | "penalised",
    value: number,
    parameterCount: number,
    more = events,
  ) => sketch({}, { ...fittedTo(formula, more), likelihood: { kind, value, parameterCount, n: 4 } });

  test("are compared by it, and the BIC counts what the likelihood does", () => {
    const larger = fitOf("y ~ a + b", "partial", -7, 2);
    expectClose(anova(larger, fitOf("y ~ 1", "partial", -10, 0)), expected);
    expectClose(larger.bic, 14 + 2 * Math.log(4));
  });

  test("must agree in every part of the response", () => {
    const other = fitOf("y ~ 1", "partial", -10, 0, events.with(0, 0));
    expect(() => anova(other, fitOf("y ~ a + b", "partial", -7, 2))).toThrow("same response");
  });

  test("are not nested if the larger lacks a grouping of the smaller", () => {
    const grouped = (formula: string, label: string, parameterCount: number) => {
      const { estimation } = fitOf(formula, "ml", -13 + 1.5 * parameterCount, parameterCount);
      return sketch({}, { ...estimation, design: { ...estimation.design, blocks: [{ kind: "groups", label }] } });
    };
    expectClose(anova(grouped("y ~ 1", "g", 2), grouped("y ~ a + b", "g", 4)), expected);
    expect(() => anova(grouped("y ~ 1", "g", 2), grouped("y ~ a + b", "h", 4))).toThrow("not a special case");
  });

  test("are refitted if it is restricted, and the test says so", () => {
    const restricted = (formula: string, value: number, parameterCount: number) => {
      const { estimation } = fitOf(formula, "ml", value, parameterCount);
      const likelihood = { kind: "reml", value: 0, parameterCount, n: 6, refitByMl: () => estimation } as const;
      return sketch({}, { ...estimation, likelihood });
    };
    const result = anova(restricted("y ~ 1", -10, 3), restricted("y ~ a + b", -7, 5));
    expectClose(result, expected);
    expect(result.method).toContain("refitted by maximum likelihood");
  });

  test("are not compared if it is penalised, or of unlike kinds", () => {
    const larger = fitOf("y ~ a + b", "partial", -7, 2);
    expect(() => anova(fitOf("y ~ 1", "penalised", -10, 0), larger)).toThrow("its likelihood is penalised");
    expect(() => anova(fitOf("y ~ 1", "ml", -10, 0), larger)).toThrow("unlike kinds");
  });
});

test("a prediction's variance follows any covariance, and is missing where it needs an unbounded coefficient", () => {
  const parameters = ["a", "b", "aliased", "unbounded"].map((name) => ({
    name,
    term: name,
    aliased: name === "aliased",
  }));
  const covariance = new Float64Array(16).fill(NaN);
  covariance.set([2, 1]);
  covariance.set([1, 3], 4);
  const columns = [
    [1, 2, 1],
    [0, -1, 1],
    [5, 5, 5],
    [0, 0, 1],
  ].map((column) => Float64Array.from(column));
  expectClose(rowVariances({ covariance, df: Infinity }, parameters, columns, 3), [2, 7, null]);
});

describe("a family that gives only scores and a bread", () => {
  // In the clusters of b the scores sum to 3 and -3, so with a bread of 1/2 the plain sandwich is 18 / 4.
  const scores = [Float64Array.of(1, -2, 0, 1, 1, -1)];
  const source = { frame: dataFrame({ b: [1, 0, 0, 1, 1, 0] }), rows: () => Int32Array.of(0, 1, 2, 3, 4, 5) };
  const fitWith = (corrections?: Sandwich["corrections"]) =>
    sketch(
      { x: 1 },
      {
        source,
        uncertainty: { covariance: diagonal(4), df: Infinity },
        sandwich: () => ({ scores, bread: Float64Array.of(0.5), corrections }),
      },
    );

  test("has clustered errors with its own small-sample rules", () => {
    const varianceOf = (fit: ReturnType<typeof sketch>) => fit.withVcov({ cluster: "b" }).coef("x").stdError! ** 2;
    expectClose(varianceOf(fitWith()), 9);
    expectClose(varianceOf(fitWith({ clustered: () => 1 })), 4.5);
    expect(String(fitWith({ df: (clusters) => clusters! - 1 }).withVcov({ cluster: "b" }))).toContain(
      "(2 clusters), on 1 df",
    );
  });

  test("has first-order dfbetas, and no HC3", () => {
    expectClose(fitWith().dfbetas().col("x"), [0.25, -0.5, 0, 0.25, 0.25, -0.25]);
    expect(() => fitWith().withVcov("HC3")).toThrow("HC3 does not work on a sketch");
  });
});
