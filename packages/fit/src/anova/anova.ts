import { checkChoice, checkOptions, type WarningOptions } from "@ogive/numeric/internal";
import type { TestResult } from "@ogive/stats";
import { estimationOf } from "../result/estimation-of.ts";
import { ModelFit } from "../result/model-fit.ts";
import { compareFits, type ComparisonTable, comparisonTable } from "./compare.ts";
import { sequentialTable } from "./sequential.ts";
import { TERM_TESTS, termTestTable, type TermTestTable } from "./term-tests.ts";

/** Options of {@link anova} for tests that do not depend on the order of the terms. */
export interface AnovaOptions extends WarningOptions {
  /** 2 tests a term after all that do not contain it, and 3 after all the others, with sum contrasts. */
  type: 2 | 3;
  /** Default: `"F"` for a linear model, `"likelihoodRatio"` for a glm, and `"wald"` with robust standard errors. */
  test?: "F" | "likelihoodRatio" | "wald";
}

/**
 * The sequential (type I) analysis of variance: each term is tested after those before it. For a `glm` it is of
 * deviance, with chi-square tests, or F tests where the dispersion is estimated. For a mixed model the default is
 * type 3, and for a `gam` type 2.
 *
 * @example
 * const plants = dataFrame({ height: [1, 3, 5, 7], feed: ["a", "a", "b", "b"] });
 * anova(lm("height ~ feed", plants)).col("sumSq"); // => [16, 4]
 */
export function anova<Table>(fit: ModelFit<Table>, options?: WarningOptions & { type?: 1 }): Table;
/** Tests of type II or III, as `car::Anova` gives them. With robust standard errors they are Wald tests. */
export function anova(fit: ModelFit, options: AnovaOptions): TermTestTable;
/**
 * Tests a model against a larger one that contains it, fitted to the same rows: by the likelihood ratio, or by F where
 * the dispersion is estimated, as in `lm`. If the larger has robust standard errors, it is a Wald test with those.
 */
export function anova<Table, Df extends number | [number, number]>(
  smaller: ModelFit<Table, Df>,
  larger: NoInfer<ModelFit<Table, Df>>,
  options?: WarningOptions,
): TestResult<Df, null, null>;
/** Tests a mixed model against the `lm` or `glm` that lacks its random effects, by the likelihood ratio. */
export function anova(
  ...fits:
    | [plain: ModelFit, mixed: ModelFit<TermTestTable, number>, options?: WarningOptions]
    | [mixed: ModelFit<TermTestTable, number>, plain: ModelFit, options?: WarningOptions]
): TestResult<number, null, null>;
/** Tests each of three or more nested models against the one before it. */
export function anova<Table>(
  first: ModelFit<Table>,
  second: NoInfer<ModelFit<Table>>,
  third: NoInfer<ModelFit<Table>>,
  ...more: NoInfer<ModelFit<Table>[] | [...ModelFit<Table>[], WarningOptions]>
): ComparisonTable;
/** The same for mixed models, after the one that has no random effects. */
export function anova(
  plain: ModelFit,
  second: ModelFit<TermTestTable, number>,
  third: ModelFit<TermTestTable, number>,
  ...more: ModelFit<TermTestTable, number>[] | [...ModelFit<TermTestTable, number>[], WarningOptions]
): ComparisonTable;
export function anova(fit: unknown, ...rest: unknown[]): unknown {
  const options = (rest.at(-1) instanceof ModelFit ? undefined : rest.pop()) ?? {};
  const [first, ...others] = [estimationOf(fit, "anova"), ...rest.map((each) => estimationOf(each, "anova"))];
  checkOptions(options, others.length > 0 ? ["onWarning"] : ["type", "test", "onWarning"], "anova");
  if (others.length > 0) return others[1] ? comparisonTable([first, ...others]) : compareFits(first, others[0]!);
  const { type: givenType = first.termContrasts ? 3 : first.smoothing ? 2 : 1, test } =
    options as Partial<AnovaOptions>;
  const type = checkChoice(givenType, [1, 2, 3], "type");
  const chosen = test === undefined ? test : checkChoice(test, TERM_TESTS, "test");
  if (type !== 1 || first.termContrasts) return termTestTable(first, type, chosen, options);
  if (test !== undefined) throw new TypeError("The option test needs a type of 2 or 3.");
  return sequentialTable(first);
}
