import { type Columns, DataFrame } from "@ogive/data-frame";
import { type ColumnName, type Condition, frameOf, type Known, rowsMeeting, tableOf } from "@ogive/data-frame/internal";
import type { Document, View } from "@ogive/display/internal";
import type { FTestResult } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { checkChoice, checkOptions, type Numbers, showValue } from "@ogive/numeric/internal";
import { Result, toJsonValue } from "@ogive/stats/internal";
import type { SurveyDesignOptions } from "./design-options.ts";
import { designDocument, type DesignSummary, summarizeDesign } from "./design-summary.ts";
import { estimateTable, type SurveyEstimates, type SurveyOptions } from "./estimates.ts";
import { surveyGlm, type SurveyGlmFit, type SurveyGlmOptions } from "./glm.ts";
import { proportionsOf, type SurveyProportionOptions } from "./proportions.ts";
import { quantilesOf } from "./quantiles.ts";
import { raoScottTest } from "./rao-scott.ts";
import { type DesignFacts, readDesign } from "./read-design.ts";
import { type Sample, takeSample } from "./sample.ts";
import { meanOf, ratioOf, totalOf } from "./totals.ts";

/** The columns `K` of rows `S`, in a result that has no missing key. */
type Keys<S, K extends string> = { [Name in K]: Name extends keyof S ? NonNullable<S[Name]> : unknown };

/** A column's name or a list of them. The branch that is never taken has `K` inferred as the union of the list. */
type KnownNames<K, S> = Known<K, S> | ([K] extends [unknown] ? readonly Known<K, S>[] : readonly K[]);

/** A sample and how it was drawn. Every estimate leaves out the rows with a missing value, as a subpopulation does. */
export class SurveyDesign<S = Record<string, unknown>> extends Result {
  /** The number of rows that have a weight above 0. */
  readonly n: number;
  /** How many were left out for a missing weight, stratum, cluster or population. */
  readonly omitted: number;
  /** The degrees of freedom: the first-stage clusters that hold any of the rows, less the strata that do. */
  readonly df: number;
  readonly #sample: Sample;
  readonly #facts: DesignFacts;
  readonly #summary: DesignSummary;

  /** @internal */
  constructor(sample: Sample, facts: DesignFacts) {
    super();
    this.#sample = sample;
    this.#facts = facts;
    this.#summary = summarizeDesign(sample, facts);
    this.n = this.#summary.n;
    this.omitted = this.#summary.omitted;
    this.df = this.#summary.df;
  }

  /** The rows of the sample, or of the subpopulation. */
  get frame(): DataFrame<S> {
    return frameOf(this.#sample.table);
  }

  /** The subpopulation where a condition is true. It keeps the whole design, which filtering the frame would not. */
  where(build: ((c: Columns<S>) => Condition) | Condition): SurveyDesign<S> {
    return new SurveyDesign(takeSample(this.#sample, rowsMeeting(this.#sample.table, build)), this.#facts);
  }

  /** The population's mean of a column of numbers or booleans. */
  mean<K extends string, B extends string = never>(
    name: ColumnName<K, S>,
    options: SurveyOptions<KnownNames<B, S>> = {},
  ): SurveyEstimates<Keys<S, B>> {
    return estimateTable(this.#sample, meanOf(this.#sample, name), options, "mean");
  }

  /** The population's total of a column of numbers, or its count of true values. */
  total<K extends string, B extends string = never>(
    name: ColumnName<K, S>,
    options: SurveyOptions<KnownNames<B, S>> = {},
  ): SurveyEstimates<Keys<S, B>> {
    return estimateTable(this.#sample, totalOf(this.#sample, name), options, "total");
  }

  /** The share of the population, or of each group, at each level of a column. */
  proportions<K extends string, B extends string = never>(
    name: Known<K, S>,
    options: SurveyProportionOptions<KnownNames<B, S>> = {},
  ): SurveyEstimates<Keys<S, B | K>> {
    checkOptions(options, ["by", "level", "df", "interval", "onWarning"], "proportions");
    const { interval = "logit", ...shared } = options;
    const estimand = proportionsOf(this.#sample, name, checkChoice(interval, ["logit", "plain"], "interval"));
    return estimateTable(this.#sample, estimand, shared, "proportions");
  }

  /** One column's total over another's, in the rows that have both. */
  ratio<K extends string, L extends string, B extends string = never>(
    numerator: ColumnName<K, S>,
    denominator: ColumnName<L, S>,
    options: SurveyOptions<KnownNames<B, S>> = {},
  ): SurveyEstimates<Keys<S, B>> {
    return estimateTable(this.#sample, ratioOf(this.#sample, numerator, denominator), options, "ratio");
  }

  /** The least value that has a share `p` of the population at or below it, with Woodruff's interval. */
  quantile<K extends string, B extends string = never>(
    name: ColumnName<K, S>,
    p: number | Numbers,
    options: SurveyOptions<KnownNames<B, S>> = {},
  ): SurveyEstimates<Keys<S, B> & { probability: number }> {
    return estimateTable(this.#sample, quantilesOf(this.#sample, name, p), options, "quantile");
  }

  /** Tests that two columns are independent, by Rao and Scott's F. */
  chiSquareTest<K extends string, L extends string>(
    a: ColumnName<K, S>,
    b: ColumnName<L, S>,
    options: Record<string, never> = {},
  ): FTestResult {
    checkOptions(options, [], "chiSquareTest");
    return raoScottTest(this.#sample, a, b);
  }

  /** Fits a weighted linear or generalised linear model, with design-based errors. */
  glm<F extends string>(formula: Formula<F, S>, options: SurveyGlmOptions = {}): SurveyGlmFit<S> {
    return surveyGlm(this.#sample, formula, options);
  }

  /** What the design prints, without its rows. */
  override toJSON(): Record<string, unknown> {
    return toJsonValue(this.#summary) as Record<string, unknown>;
  }

  protected toDocument(view: View): Document {
    return designDocument(this.#summary, view);
  }
}

/**
 * Describes how a sample was drawn, so that its estimates are of the population and their errors allow for weights,
 * strata and clusters. Errors are by linearisation, as in R's survey package.
 *
 * @example
 * const sample = dataFrame({ income: [10, 14, 30, 50], region: ["a", "a", "b", "b"], weight: [30, 30, 10, 10] });
 * const design = surveyDesign(sample, { weights: "weight", strata: "region" });
 * design.mean("income").row(0).estimate; // => 19
 * design.mean("income").row(0).stdError; // => 2.9155
 */
export function surveyDesign<S, K extends string = string>(
  frame: DataFrame<S>,
  options: SurveyDesignOptions<ColumnName<K, S>> = {},
): SurveyDesign<S> {
  if (!(frame instanceof DataFrame)) throw new TypeError(`surveyDesign needs a data frame, not ${showValue(frame)}.`);
  const { sample, facts } = readDesign(tableOf(frame), options);
  return new SurveyDesign(sample, facts);
}
