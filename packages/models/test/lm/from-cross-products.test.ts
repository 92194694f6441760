import { type DataFrame, dataFrame } from "@ogive/data-frame";
import type { WarningOptions } from "@ogive/numeric";
import { expect, test } from "vitest";
import { modelData } from "../../src/data/model-data.ts";
import { weightedMean } from "../../src/data/weights.ts";
import { anova } from "../../src/index.ts";
import { type LinearModel, linearModelFromMoments, momentColumns } from "../../src/internal.ts";
import { expectClose, fixture, frameNamed, withWarnings } from "../fixture.ts";

/** Does in memory what a server would do. */
function fromMoments(formula: string, frame: DataFrame, options: WarningOptions & { weights?: string }): LinearModel {
  const { design, weights, omitted, length, finiteValues } = modelData(formula, frame, options);
  const columns = momentColumns(design).map((value) => finiteValues({ name: "", value }));
  const means = columns.map((values) => weightedMean(values, weights));
  const products = columns.map((a, i) =>
    columns.map((b, j) =>
      a.reduce((sum, _, k) => sum + (weights?.[k] ?? 1) * (a[k]! - means[i]!) * (b[k]! - means[j]!), 0),
    ),
  );
  const positive = weights?.filter((weight) => weight > 0);
  const totals = positive && {
    sum: positive.reduce((a, b) => a + b),
    logSum: positive.reduce((a, b) => a + Math.log(b), 0),
  };
  return linearModelFromMoments(
    design,
    { n: positive?.length ?? length, omitted, means, products, weights: totals },
    options,
  );
}

test.each(fixture("lm"))("$formula from its moments is R's fit", (r) => {
  const frame = frameNamed(r.data);
  const [fit, warnings] = withWarnings((options) =>
    fromMoments(r.formula, frame, { ...options, weights: r.weights ?? undefined }),
  );
  expect(warnings).toEqual([]);
  expectClose(fit, { coefficients: r.coefficients, ...r.figures, ...r.explained }, 1e-9);
  expectClose(anova(fit), r.anova, 1e-9);
  expectClose(fit.predict(frame.head(3), { interval: "confidence", level: 0.9 }), r.confidence, 1e-9);
  expect(String(fit)).toMatch(/^Linear model: .*\n\nCoefficients:/);
});

test("warns when cross-products cannot give the digits", () => {
  const { x, y } = fixture<Record<string, number[]>>("ill-conditioned");
  const frame = dataFrame({ x: x!, y: y! });
  const warningsOf = (formula: string) => withWarnings((options) => fromMoments(formula, frame, options))[1];
  expect(warningsOf("y ~ poly(x, 10, raw = TRUE)")).toEqual(["ill-conditioned"]);
  expect(warningsOf("I(x + 1e-7 * y) ~ x")).toEqual(["ill-conditioned"]);
  expect(warningsOf("y ~ poly(x, 10)")).toEqual([]);
  expect(warningsOf("y ~ I(x + 1e6)")).toEqual([]);
});
