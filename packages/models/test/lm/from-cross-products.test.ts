import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { weightedMean } from "@ogive/fit/internal";
import { modelData } from "@ogive/formula/internal";
import type { WarningOptions } from "@ogive/numeric";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { anova, lm } from "../../src/index.ts";
import { type LinearModel, linearModelFromMoments, momentColumns, refinementOf } from "../../src/internal.ts";
import { fixture, frameNamed, withWarnings } from "../fixture.ts";

/** Does in memory what a server would do. */
function fromMoments(formula: string, frame: DataFrame, options: WarningOptions & { weights?: string }): LinearModel {
  const { design, weights, omitted, length, finiteValues } = modelData(formula, frame, options);
  const columns = momentColumns(design).map((value) => finiteValues({ name: "", value }));
  const momentsOf = (variables: Float64Array[]) => {
    const means = variables.map((values) => weightedMean(values, weights));
    const products = variables.map((a, i) =>
      variables.map((b, j) =>
        a.reduce((sum, _, k) => sum + (weights?.[k] ?? 1) * (a[k]! - means[i]!) * (b[k]! - means[j]!), 0),
      ),
    );
    return { means, products };
  };
  const positive = weights?.filter((weight) => weight > 0);
  const totals = positive && {
    sum: positive.reduce((a, b) => a + b),
    logSum: positive.reduce((a, b) => a + Math.log(b), 0),
  };
  const moments = { n: positive?.length ?? length, omitted, ...momentsOf(columns), weights: totals };
  const combinations = refinementOf(moments);
  const combined = combinations?.map((multiples) =>
    columns[0]!.map((_, k) => multiples.reduce((sum, m, j) => sum + m * (columns[j]![k]! - moments.means[j]!), 0)),
  );
  const refined = combinations && { combinations, products: momentsOf(combined!).products };
  return linearModelFromMoments(design, { ...moments, refined });
}

test.each(fixture("lm"))("$formula from its moments is R's fit", (r) => {
  const frame = frameNamed(r.data);
  const [fit, warnings] = withWarnings((options) =>
    fromMoments(r.formula, frame, { ...options, weights: r.weights ?? undefined }),
  );
  expect(warnings).toEqual([]);
  expectClose(fit, { coefficients: r.coefficients, ...r.figures, ...r.explained }, { relative: 1e-9, absolute: 1e-12 });
  expectClose(anova(fit), r.anova, { relative: 1e-9, absolute: 1e-12 });
  expectClose(fit.predict(frame.head(3), { interval: "confidence", level: 0.9 }), r.confidence, {
    relative: 1e-9,
    absolute: 1e-12,
  });
  expect(String(fit)).toMatch(/^Linear model: .*\n\nCoefficients:/);
});

const { x, y } = fixture<Record<string, number[]>>("ill-conditioned");
const hard = dataFrame({ x: x!, y: y! });

test.each([
  "y ~ poly(x, 5, raw = TRUE)",
  "y ~ poly(x, 7, raw = TRUE)",
  "y ~ poly(x, 10)",
  "y ~ I(x + 1e6)",
  "I(x + 1e-5 * y) ~ x",
  "y ~ x + I(x + 1e-6 * x^2) + I(3 * x)",
])("%s has eight digits of the fit by QR", (formula) => {
  const [found, expected] = [fromMoments(formula, hard, {}), lm(formula, hard)];
  for (const name of ["estimate", "stdError"] as const) {
    const wanted = expected.coefficients.col(name).toArray();
    const ratios = found.coefficients
      .col(name)
      .toArray()
      .map((value, i) => value && value / wanted[i]!);
    expect(ratios).toEqual(wanted.map((value) => value && expect.closeTo(1, 8)));
  }
});

test.each([
  ["y ~ poly(x, 10, raw = TRUE)", /nearly collinear/],
  ["y ~ x + I(x + 1e-10 * x^2)", /nearly collinear/],
  ["I(x + 1e-10 * y) ~ x", /residuals are so small/],
])("%s is refused, since it cannot have eight digits", (formula, message) => {
  expect(() => fromMoments(formula, hard, {})).toThrow(message);
});

test("a perfect fit is not refused", () => {
  expectClose(fromMoments("I(0.1 * x + 3) ~ x", hard, {}).coefficients.col("estimate").toArray(), [3, 0.1], {
    relative: 1e-12,
    absolute: 1e-12,
  });
});
