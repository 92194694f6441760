import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { counted, type View } from "@ogive/display/internal";
import type { Glance, Prediction } from "@ogive/fit";
import {
  auxiliaryBlocks,
  auxiliaryTable,
  glanceFrame,
  jsonOf,
  type PredictionInput,
  type Report,
  resultFrame,
} from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { checkChoice } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { toJsonValue } from "@ogive/stats/internal";
import { NO_FINITE_ESTIMATE } from "../options.ts";
import { curveFrame } from "../result/curve-frame.ts";
import { likelihoodTest, overallWaldTest } from "../result/overall-tests.ts";
import { type ChiSquareResult, SurvivalFit, testJson, testLine } from "../result/survival-fit.ts";
import type { SurvregDistribution } from "./distributions.ts";
import type { SurvregEstimation, SurvregOptions } from "./estimate.ts";
import { predictTimes, survivalCurves, type SurvregCurveOptions, type SurvregPredictOptions } from "./predict.ts";
import { RESIDUAL_TYPES } from "./residuals.ts";

type ScaleRow = { stratum: string; scale: number; lower: number | null; upper: number | null };

/** A point of a parametric survival curve. */
export type SurvregCurveRow = Record<"row" | "time", number> &
  Record<"survival" | "stdError" | "lower" | "upper", number | null>;

/** The result of `survreg`. The last rows of its `vcov` are for the logarithms of any scales that were estimated. */
export class SurvregFit<S = unknown> extends SurvivalFit<S> {
  /** The distribution of the times. */
  readonly distribution: SurvregDistribution;
  /** The scale of the errors, which for the Weibull is one over its shape. It is NaN if there are strata. */
  readonly scale: number;
  /** The scale of each stratum, with its 95% interval unless it was fixed. With no strata there is one row. */
  readonly scales: DataFrame<ScaleRow>;
  /** The log-likelihood with no terms but any intercept and offset; NaN if that model cannot be fitted. */
  readonly nullLogLik: number;
  /** The test against that model; `null` if there are no terms. It is never robust. */
  readonly likelihoodRatioTest: ChiSquareResult | null;
  /** The same by the coefficients' covariance. */
  readonly waldTest: ChiSquareResult | null;
  readonly #parts: SurvregEstimation;

  /** @internal */
  constructor(estimation: SurvregEstimation) {
    const { events, iterations, distribution, logScales, data } = estimation.solution;
    super(estimation, events, iterations);
    this.distribution = distribution.name;
    this.scale = logScales.length > 1 ? NaN : Math.exp(logScales[0]!);
    const logs = auxiliaryTable(estimation).toRows();
    const end = (name: "lower" | "upper") => logScales.map((_, s) => Math.exp(logs[s]?.[name] ?? NaN));
    this.scales = resultFrame<ScaleRow>({
      stratum: data.strata.labels,
      scale: logScales.map(Math.exp),
      lower: end("lower"),
      upper: end("upper"),
    });
    this.nullLogLik = nullLogLikOf(estimation);
    this.likelihoodRatioTest = likelihoodTest(estimation, "Likelihood ratio test", () =>
      Math.max(0, 2 * (this.logLik - this.nullLogLik)),
    );
    this.waldTest = overallWaldTest(estimation);
    this.#parts = estimation;
  }

  /**
   * Predicted times for new rows; without a frame, for the rows that were fitted. As in R, they are by default the
   * linear predictor carried back to the scale of time, which is no mean. For the median, give `quantile: 0.5`.
   */
  predict<const O extends SurvregPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    return predictTimes(this.#parts, frame, options ?? {});
  }

  /** The predicted survival curve of each new row, with its pointwise interval. */
  survival(rows: PredictionInput, options: SurvregCurveOptions = {}): DataFrame<SurvregCurveRow> & RowCounts {
    return curveFrame(
      this,
      ["time", "survival", "stdError", "lower", "upper"],
      survivalCurves(this.#parts, rows, options),
    );
  }

  /** The residuals of the given kind. */
  residualsOf(type: "response" | "deviance" | "working"): Float64Array {
    return this.#parts.residuals.of(checkChoice(type, RESIDUAL_TYPES, "type"));
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: SurvregOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"events" | "scale" | "nullLogLik"> {
    return glanceFrame(this, { events: this.events, scale: this.scale, nullLogLik: this.nullLogLik });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    return {
      ...super.toJSON(),
      ...jsonOf<SurvregFit>(this, ["distribution", "scale", "nullLogLik"]),
      scales: toJsonValue(this.scales.toRows()),
      logScales: toJsonValue(auxiliaryTable(this.#parts).toRows()),
      likelihoodRatioTest: testJson(this.likelihoodRatioTest),
      waldTest: testJson(this.waldTest),
    };
  }

  /** @internal */
  protected report(view: View): Report {
    const { distribution, fixedScale } = this.#parts.solution;
    const isFixed = fixedScale !== undefined;
    const scale = Number.isNaN(this.scale)
      ? []
      : [`Scale: ${view.number("scale", this.scale)}${isFixed ? " (fixed)" : ""}`];
    const test = this.#parts.uncertainty.robust
      ? testLine("Wald test", this.waldTest, view)
      : testLine("Likelihood ratio test", this.likelihoodRatioTest, view);
    const meaning = distribution.isLog ? "; coefficients are log time ratios" : "";
    return {
      title: `Parametric survival model: ${this.formula}`,
      subtitle: `${counted(this.events, "event")}, ${distribution.words} distribution${meaning}`,
      tables: isFixed ? [] : auxiliaryBlocks("Scale", auxiliaryTable(this.#parts), view),
      figures: [
        [
          ...scale,
          `Log-likelihood: ${view.number("logLik", this.logLik)}, AIC: ${view.number("aic", this.aic)}`,
          ...test,
        ],
      ],
      caution: this.converged ? undefined : NO_FINITE_ESTIMATE,
    };
  }
}

function nullLogLikOf({ deviance, design }: SurvregEstimation): number {
  try {
    return -deviance.steps(design.intercept ? [0] : [], []).remaining[0]! / 2;
  } catch (error) {
    if (error instanceof RangeError) return NaN;
    throw error;
  }
}
