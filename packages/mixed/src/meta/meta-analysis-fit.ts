import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { formatFixed, formatPrecisePValue, pValueClause, type View } from "@ogive/display/internal";
import type { Glance, InfluenceTable, Prediction } from "@ogive/fit";
import {
  criticalValue,
  glanceFrame,
  influenceTable,
  jointTest,
  jsonOf,
  type PredictionInput,
  type Report,
  resultFrame,
  RowFit,
  tableToPredict,
  tailProbability,
  unitContrasts,
  UntestableError,
  waldResult,
} from "@ogive/fit/internal";
import { type Formula, newMatrixRows } from "@ogive/formula/internal";
import { checkChoice, formatNumber, sumOf } from "@ogive/numeric/internal";
import type { ConfidenceInterval, TestResult } from "@ogive/stats";
import { toJsonValue } from "@ogive/stats/internal";
import type { MetaEstimation } from "./estimation.ts";
import { heterogeneityTest, iSquaredOf } from "./heterogeneity.ts";
import type { MetaMethod, MetaUpdateOptions } from "./options.ts";
import { type MetaPredictOptions, predictEffects } from "./predict.ts";
import { qProfileInterval } from "./tau-squared.ts";

/** A study's own estimate and normal interval, and its share of the total weight, from 0 to 1. */
export type StudyRow = { label: string } & Record<"estimate" | "stdError" | "lower" | "upper" | "weight", number>;

const METHODS: Record<MetaMethod, string> = {
  reml: "Random effects, by restricted maximum likelihood",
  ml: "Random effects, by maximum likelihood",
  dl: "Random effects, by DerSimonian and Laird's method",
  fixed: "Fixed effect",
};

/** The result of `metaAnalysis`. With no moderators, the pooled effect is the coefficient `(Intercept)`. */
export class MetaAnalysisFit<S = unknown> extends RowFit<never, number | [number, number], S> {
  /** The column of estimates, and the moderators. */
  readonly formula: string;
  /** How `tauSquared` was found. */
  readonly method: MetaMethod;
  /** The confidence level of the intervals that are fields. */
  readonly level: number;
  /** The variance of the true effects between studies, apart from what the moderators explain. */
  readonly tauSquared: number;
  /** The share of the estimates' variance that is between studies and not due to sampling, from 0 to 1. */
  readonly iSquared: number;
  /** Cochran's Q test that the true effects are the same, apart from what the moderators explain. */
  readonly heterogeneity: TestResult<number, null, null>;
  /** A row for each study that was used. */
  readonly studies: DataFrame<StudyRow>;
  readonly #parts: MetaEstimation;

  /** @internal */
  constructor(estimation: MetaEstimation) {
    super(estimation);
    const { solution } = estimation;
    const { settings, y, stdErrors, labels, fit } = solution;
    this.formula = fit.regression.design.formula;
    this.method = settings.method;
    this.level = settings.level;
    this.tauSquared = fit.tauSquared;
    this.iSquared = iSquaredOf(solution);
    this.heterogeneity = heterogeneityTest(solution);
    const [z, total] = [criticalValue(tailProbability(settings.level), Infinity), sumOf(fit.weights)];
    this.studies = resultFrame<StudyRow>({
      label: labels,
      estimate: y,
      stdError: stdErrors,
      lower: y.map((value, i) => value - z * stdErrors[i]!),
      upper: y.map((value, i) => value + z * stdErrors[i]!),
      weight: fit.weights.map((weight) => weight / total),
    });
    this.#parts = estimation;
  }

  /** Where the true effect of a new study is likely to be. `null` for a fixed effect, and with moderators: use `predict`. */
  get predictionInterval(): ConfidenceInterval | null {
    return this.method === "fixed" ? null : this.#pooledInterval("prediction");
  }

  /** The Q-profile confidence interval of `tauSquared`; `null` for a fixed effect. */
  get tauSquaredInterval(): ConfidenceInterval | null {
    const { studies, fixed } = this.#parts.solution;
    return this.method === "fixed" ? null : qProfileInterval(studies, fixed, this.level);
  }

  /** Wald's test that every moderator's coefficient is 0; `null` if there is none, or the covariance cannot test them all. */
  get moderatorTest(): TestResult<number | [number, number], null, null> | null {
    const parts = this.#parts;
    const tested = parts.parameters.flatMap(({ term, aliased }, j) => (term === null || aliased ? [] : j));
    if (tested.length === 0) return null;
    try {
      const subject = { method: "Wald test of the moderators", data: this.formula };
      return waldResult(parts, subject, jointTest(parts, unitContrasts(parts, tested)));
    } catch (error) {
      if (error instanceof UntestableError) return null;
      throw error;
    }
  }

  /** The residuals as they are, or for `"pearson"` over the root of the study's variance plus `tauSquared`. */
  residualsOf(type: "response" | "pearson"): Float64Array {
    return this.#parts.residuals.of(checkChoice(type, ["response", "pearson"], "type"));
  }

  /** The mean effect at new values of the moderators; without a frame, at those of the studies. */
  predict<const O extends MetaPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const { data } = this.#parts.solution.studies;
    const rows = frame === undefined ? data : newMatrixRows(data.design, tableToPredict(frame), options);
    return predictEffects(this.#parts, rows, options);
  }

  /** The leverage, standardised residual and Cook's distance of each study, with `tauSquared` held at its estimate. */
  influence(): InfluenceTable {
    return influenceTable(this.#parts);
  }

  /** Fits the studies again with other moderators, as in `". ~ . + dose"`. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: MetaUpdateOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"tauSquared" | "iSquared" | "q" | "qDf" | "qPValue"> {
    const { statistic: q, df: qDf, pValue: qPValue } = this.heterogeneity;
    return glanceFrame(this, { tauSquared: this.tauSquared, iSquared: this.iSquared, q, qDf, qPValue });
  }

  /** The model's figures. The coefficients and the studies are lists of records. */
  override toJSON(): Record<string, unknown> {
    return {
      ...jsonOf<MetaAnalysisFit>(this, ["formula", "method", "level"]),
      ...super.toJSON(),
      ...jsonOf<MetaAnalysisFit>(this, ["tauSquared", "tauSquaredInterval", "iSquared", "predictionInterval"]),
      confidenceInterval: toJsonValue(this.#pooledInterval("confidence")),
      heterogeneity: this.heterogeneity.toJSON(),
      moderatorTest: this.moderatorTest?.toJSON() ?? null,
      studies: toJsonValue(this.studies.toRows()),
    };
  }

  #pooledInterval(interval: "confidence" | "prediction"): ConfidenceInterval | null {
    const { design } = this.#parts.solution.studies.data;
    if (!design.intercept || design.terms.length > 0 || design.offsets.length > 0) return null;
    const { lower, upper } = this.predict(undefined, { interval, level: this.level }).row(0);
    return [lower ?? NaN, upper ?? NaN];
  }

  /** @internal */
  protected report(view: View): Report {
    const show = (name: string, value: number) => view.number(name, value, () => formatNumber(value, 4));
    const percent = `${formatNumber(100 * this.level)}%`;
    const range = ([lower, upper]: ConfidenceInterval) => `${show("lower", lower)} to ${show("upper", upper)}`;
    const intervalLine = (name: string, ends: ConfidenceInterval | null) =>
      ends ? [`${percent} ${name} interval: ${range(ends)}`] : [];
    const testLine = (name: string, symbol: string, test: TestResult<number | [number, number], null, null> | null) =>
      test && !Number.isNaN(test.pValue)
        ? [
            `${name}: ${symbol} = ${show("statistic", test.statistic)} on ${[test.df].flat().join(" and ")} df, ${pValueClause(view.number("pValue", test.pValue, formatPrecisePValue))}`,
          ]
        : [];
    const { moderatorTest, tauSquaredInterval } = this;
    const isRegression = this.#parts.solution.studies.data.design.terms.length > 0;
    const iSquared = view.number("iSquared", this.iSquared, (value) => `${formatFixed(100 * value, 1)}%`);
    return {
      title: isRegression ? `Meta-regression: ${this.formula}` : `Meta-analysis: ${this.formula}`,
      subtitle: METHODS[this.method],
      figures: [
        [
          ...intervalLine("confidence", this.#pooledInterval("confidence")),
          ...intervalLine("prediction", this.predictionInterval),
          ...testLine("Moderators", Array.isArray(moderatorTest?.df) ? "F" : "χ²", moderatorTest),
        ],
        [
          ...testLine(isRegression ? "Residual heterogeneity" : "Heterogeneity", "Q", this.heterogeneity),
          ...(tauSquaredInterval
            ? [`τ² = ${show("tauSquared", this.tauSquared)} (${percent} interval ${range(tauSquaredInterval)})`]
            : []),
          `I² = ${iSquared}`,
        ],
      ],
    };
  }
}
