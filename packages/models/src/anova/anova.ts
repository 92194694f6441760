import { checkOptions, showValue, type WarningOptions } from "@ogive/numeric/internal";
import type { TestResult } from "@ogive/stats";
import { GlmFit } from "../glm/glm-fit.ts";
import { LinearModel } from "../lm/linear-model.ts";
import { compareFits } from "./compare.ts";
import { type AnovaTable, type DevianceTable, devianceTable, varianceTable } from "./sequential.ts";

/**
 * The sequential (type I) analysis of variance: each term is tested after those before it.
 *
 * @example
 * const plants = dataFrame({ height: [1, 3, 5, 7], feed: ["a", "a", "b", "b"] });
 * anova(lm("height ~ feed", plants)).col("sumSq"); // => [16, 4]
 */
export function anova(fit: LinearModel, options?: WarningOptions): AnovaTable;
/** The sequential analysis of deviance, with chi-square tests, or F tests where the dispersion is estimated. */
export function anova(fit: GlmFit, options?: WarningOptions): DevianceTable;
/** The F test of a linear model against a larger one that contains it, fitted to the same rows. */
export function anova(
  smaller: LinearModel,
  larger: LinearModel,
  options?: WarningOptions,
): TestResult<[number, number], null, null>;
/** The likelihood ratio test of nested models, or the F test where the dispersion is estimated. */
export function anova(
  smaller: GlmFit,
  larger: GlmFit,
  options?: WarningOptions,
): TestResult<number | [number, number], null, null>;
export function anova(fit: unknown, ...rest: unknown[]): unknown {
  if (!isFit(fit)) throw new TypeError(`anova needs a fit from lm or glm, not ${showValue(fit)}.`);
  if (rest.filter(isFit).length > 1) throw new TypeError("anova compares two models at a time.");
  const other = isFit(rest[0]) ? rest[0] : undefined;
  checkOptions(rest[other ? 1 : 0] ?? {}, ["onWarning"], "anova");
  if (other) return compareFits(fit, other);
  return fit instanceof GlmFit ? devianceTable(fit) : varianceTable(fit);
}

function isFit(value: unknown): value is LinearModel | GlmFit {
  return value instanceof LinearModel || value instanceof GlmFit;
}
