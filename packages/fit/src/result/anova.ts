import { checkOptions, showValue, type WarningOptions } from "@ogive/numeric/internal";
import type { TestResult } from "@ogive/stats";
import { compareFits } from "../inference/compare.ts";
import { sequentialTable } from "../inference/sequential.ts";
import { ModelFit } from "./model-fit.ts";

/**
 * The sequential (type I) analysis of variance: each term is tested after those before it. For a `glm` it is of
 * deviance, with chi-square tests, or F tests where the dispersion is estimated.
 *
 * @example
 * const plants = dataFrame({ height: [1, 3, 5, 7], feed: ["a", "a", "b", "b"] });
 * anova(lm("height ~ feed", plants)).col("sumSq"); // => [16, 4]
 */
export function anova<Table>(fit: ModelFit<Table>, options?: WarningOptions): Table;
/**
 * Tests a model against a larger one that contains it, fitted to the same rows: by the likelihood ratio, or by F where
 * the dispersion is estimated, as in `lm`.
 */
export function anova<Table, Df extends number | [number, number]>(
  smaller: ModelFit<Table, Df>,
  larger: NoInfer<ModelFit<Table, Df>>,
  options?: WarningOptions,
): TestResult<Df, null, null>;
export function anova(fit: unknown, ...rest: unknown[]): unknown {
  if (!isFit(fit)) throw new TypeError(`anova needs a fitted model, such as lm or glm gives, not ${showValue(fit)}.`);
  if (rest.filter(isFit).length > 1) throw new TypeError("anova compares two models at a time.");
  const other = isFit(rest[0]) ? rest[0] : undefined;
  checkOptions(rest[other ? 1 : 0] ?? {}, ["onWarning"], "anova");
  return other ? compareFits(fit.estimation, other.estimation) : sequentialTable(fit.estimation);
}

function isFit(value: unknown): value is ModelFit {
  return value instanceof ModelFit;
}
