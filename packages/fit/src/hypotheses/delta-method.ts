import { type Document, facts, formatPrecisePValue, heading, paragraph, type View } from "@ogive/display/internal";
import { allFinite, checkOptions, checkString, formatNumber, quoted } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { asResult, type Fields, type Forms, omittedNote } from "@ogive/stats/internal";
import { needPart } from "../contract/parts.ts";
import { tailProbability, waldFigures } from "../inference/intervals.ts";
import { contrastsDf } from "../inference/uncertainty.ts";
import { contrastVariance } from "../inference/wald.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ConfintOptions, ModelFit } from "../result/model-fit.ts";
import { ExpressionReader } from "./expression.ts";

/** A function of the coefficients, with its test against 0 and its confidence interval. */
export interface DeltaEstimate extends RowCounts, Forms {
  /** The expression as it was given. */
  readonly term: string;
  readonly estimate: number;
  readonly stdError: number;
  /** Those of the fit's t statistics; infinite if it has z statistics. */
  readonly df: number;
  readonly statistic: number;
  readonly pValue: number;
  readonly lower: number;
  readonly upper: number;
  readonly level: number;
  /** The kind of standard errors: `"classical"`, or how they are robust. */
  readonly errors: string;
}

/**
 * Estimates a function of the coefficients, with a standard error from its exact derivatives and the fit's covariance.
 * The expression is parsed, never run.
 *
 * @example
 * const fit = lm("y ~ x", dataFrame({ x: [1, 2, 3, 4], y: [3, 4, 8, 9] }));
 * deltaMethod(fit, "1 / x").stdError; // => 0.08766
 */
export function deltaMethod(fit: ModelFit, expression: string, options: ConfintOptions = {}): DeltaEstimate {
  const estimation = estimationOf(fit, "deltaMethod");
  checkOptions(options, ["level"], "deltaMethod");
  const term = checkString(expression, "expression");
  const { estimates, n, omitted } = estimation;
  const uncertainty = needPart(estimation, "uncertainty", "deltaMethod");
  const { value: estimate, gradient, degree } = new ExpressionReader(term, estimation, estimates).expression();
  if (degree === 0) throw new RangeError(`${quoted(term)} names no coefficient.`);
  if (!Number.isFinite(estimate) || !allFinite(gradient)) {
    throw new RangeError(`${quoted(term)} has no finite value and slope at the estimates.`);
  }
  const stdError = Math.sqrt(contrastVariance(estimation, gradient));
  const figures = { estimate, stdError, df: contrastsDf(uncertainty, [gradient]) };
  const { level = 0.95 } = options;
  const test = waldFigures(figures, tailProbability(level));
  const errors = uncertainty.robust ?? "classical";
  return asResult({ term, ...figures, ...test, level, errors, n, omitted }, describe);
}

function describe(result: Fields<DeltaEstimate>, view: View): Document {
  const { term, df, level, errors } = result;
  const figure = (name: "estimate" | "stdError" | "statistic" | "lower" | "upper") => view.number(name, result[name]);
  return [
    heading(`Delta method: ${term}`),
    facts(
      [
        ["estimate", figure("estimate")],
        ["standard error", figure("stdError")],
        [`${formatNumber(100 * level, 6)}% interval`, `${figure("lower")} to ${figure("upper")}`],
        [df === Infinity ? "z" : `t on ${formatNumber(df, 5)} df`, figure("statistic")],
        ["p-value", view.number("pValue", result.pValue, formatPrecisePValue)],
      ],
      { tight: true, indent: 2 },
    ),
    paragraph([`Standard errors are ${errors}.`, ...omittedNote(result)], { tight: true }),
  ];
}
