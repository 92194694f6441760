import { allFinite, checkOptions, checkString, quoted, type WarningOptions } from "@ogive/numeric/internal";
import type { TestResult } from "@ogive/stats";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, formulaOf } from "../contract/parts.ts";
import { waldResult } from "../inference/test-results.ts";
import { withDfFor } from "../inference/uncertainty.ts";
import { jointTest } from "../inference/wald.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { ExpressionReader } from "./expression.ts";

/**
 * Wald's test of one linear hypothesis about the coefficients, or of several at once, with the fit's covariance. It is
 * an F test for a linear model or a survey, and chi-square for a `glm`. A hypothesis is parsed, never run, and one with
 * no `=` equals 0.
 *
 * @example
 * const fit = lm("y ~ x", dataFrame({ x: [1, 2, 3, 4], y: [3, 4, 8, 9] }));
 * waldTest(fit, "x = 2").statistic; // => 0.2222
 * waldTest(fit, ["(Intercept) = 0", "x = 2"]).df; // => [2, 2]
 */
export function waldTest(
  fit: ModelFit,
  hypotheses: string | readonly string[],
  options: WarningOptions = {},
): TestResult<number | [number, number], null, null> {
  const estimation = withDfFor(estimationOf(fit, "waldTest"), "hypotheses");
  checkOptions(options, ["onWarning"], "waldTest");
  needPart(estimation, "uncertainty", "waldTest");
  const texts = [hypotheses].flat().map((text) => checkString(text, "A hypothesis"));
  if (texts.length === 0) throw new RangeError('waldTest needs a hypothesis, such as "x1 = x2".');
  const restrictions = texts.map((text) => restrictionOf(text, estimation));
  const contrasts = restrictions.map(({ contrast }) => contrast);
  const targets = restrictions.map(({ target }) => target);
  const subject = { method: `Wald test of ${texts.join(", ")}`, data: formulaOf(estimation) };
  return waldResult(estimation, subject, jointTest(estimation, contrasts, targets));
}

function restrictionOf(text: string, estimation: Estimation): { contrast: Float64Array; target: number } {
  const origin = new Float64Array(estimation.parameters.length);
  const { value, gradient, degree } = new ExpressionReader(text, estimation, origin).equation();
  const refusal = (problem: string) => new RangeError(`The hypothesis ${quoted(text)} ${problem}.`);
  if (degree > 1)
    throw refusal('is not linear in the coefficients. Write "a / b = 2" as "a = 2 * b", or use deltaMethod');
  if (!Number.isFinite(value) || !allFinite(gradient)) throw refusal("holds a number that is not finite");
  if (gradient.every((weight) => weight === 0)) throw refusal("says nothing about any coefficient");
  return { contrast: gradient, target: -value };
}
