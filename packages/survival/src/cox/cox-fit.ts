import type { DataFrame } from "@ogive/data-frame";
import { type ColumnName, groupRows, tableOf, take, takeInt32, vectorNamed } from "@ogive/data-frame/internal";
import type { View } from "@ogive/display/internal";
import type { Glance } from "@ogive/fit";
import {
  glanceFrame,
  jsonOf,
  type PredictionInput,
  type Report,
  sumOfSquares,
  tableToPredict,
} from "@ogive/fit/internal";
import { type Formula, newMatrixRows } from "@ogive/formula/internal";
import { checkChoice, checkOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { bandMaker, type CurveIntervalOptions, readTimes } from "@ogive/stats/internal";
import { cumulativeHazards } from "../partial/curves.ts";
import { curveFrame, type CurveOptions } from "../result/curve-frame.ts";
import { HazardFit } from "../result/hazard-fit.ts";
import { likelihoodTest } from "../result/overall-tests.ts";
import { type ChiSquareResult, testJson, testLine } from "../result/survival-fit.ts";
import type { CoxEstimation, CoxOptions } from "./estimate.ts";
import {
  type ProportionalHazardsOptions,
  type ProportionalHazardsTable,
  proportionalHazardsTest,
} from "./proportional-hazards.ts";
import { scoreStatistic } from "./quadratic.ts";
import { FRAME_RESIDUALS, type FrameResidual, residualFrame } from "./residual-frames.ts";

/** Options of a Cox model's `survival`. */
export interface CoxCurveOptions extends CurveOptions, CurveIntervalOptions {}

/** A point of a predicted curve. `atRisk` and `events` are those of the row's stratum. */
export type CoxCurveRow = Record<"row" | "time" | "atRisk" | "events", number> &
  Record<"survival" | "stdError" | "lower" | "upper" | "cumulativeHazard", number | null>;

const CURVE_COLUMNS = ["time", "atRisk", "events", "survival", "stdError", "lower", "upper", "cumulativeHazard"];

/** The result of `coxph`. */
export class CoxFit<S = unknown> extends HazardFit<S> {
  /** The approximation for tied times. */
  readonly ties: "efron" | "breslow";
  /** The log partial likelihood with every coefficient at 0. */
  readonly nullLogLik: number;
  /** Harrell's C: the share of comparable pairs in which the earlier event has the higher risk. */
  readonly concordance: number;
  /** Its standard error, by the infinitesimal jackknife over the rows, or over the first column of any clusters. */
  readonly concordanceStdError: number;
  /** The test that every coefficient is 0; `null` if there are none. It is never robust. */
  readonly likelihoodRatioTest: ChiSquareResult | null;
  /** The same by the score, or log-rank, statistic. */
  readonly scoreTest: ChiSquareResult | null;
  readonly #parts: CoxEstimation;

  /** @internal */
  constructor(estimation: CoxEstimation) {
    super(estimation);
    const { isEfron, atZero } = estimation.solution;
    this.ties = isEfron ? "efron" : "breslow";
    this.nullLogLik = atZero.value;
    this.concordance = estimation.concordance().value;
    this.concordanceStdError = concordanceError(estimation);
    this.likelihoodRatioTest = likelihoodTest(estimation, "Likelihood ratio test", () =>
      Math.max(0, 2 * (this.logLik - atZero.value)),
    );
    this.scoreTest = likelihoodTest(estimation, "Score test", () =>
      scoreStatistic(atZero.gradient, atZero.information),
    );
    this.#parts = estimation;
  }

  /**
   * Tests whether each term's effect drifts over time, as R's `cox.zph` does. A small p-value is evidence against
   * proportional hazards.
   */
  proportionalHazardsTest(options: ProportionalHazardsOptions = {}): ProportionalHazardsTable {
    return proportionalHazardsTest(this.#parts, options);
  }

  /** The predicted survival curve of each new row, with its pointwise interval. After the last follow-up it is missing. */
  survival(rows: PredictionInput, options: CoxCurveOptions = {}): DataFrame<CoxCurveRow> & RowCounts {
    checkOptions(options, ["times", "level", "interval", "onWarning"], "survival");
    const bandOf = bandMaker(options);
    const matrix = newMatrixRows(this.#parts.design, tableToPredict(rows), options);
    const curves = cumulativeHazards(this.#parts, matrix, readTimes(options.times), options).map(
      ({ hazard, ...curve }) => {
        const survival = hazard.map((total) => Math.exp(-total));
        return { ...curve, survival, ...bandOf(survival, curve.stdError), cumulativeHazard: hazard };
      },
    );
    return curveFrame(this, CURVE_COLUMNS, curves);
  }

  /** The martingale or deviance residual of each row. */
  residualsOf(type: "martingale" | "deviance"): Float64Array;
  /**
   * A column for each coefficient. `"score"` and `"dfbeta"` have a row for each row. `"schoenfeld"` and
   * `"scaledSchoenfeld"` have one for each event, by stratum and time, behind its `row` in the frame and its `time`.
   */
  residualsOf(type: FrameResidual): DataFrame<Record<string, number | null>>;
  residualsOf(type: string): unknown {
    const kind = checkChoice(type, ["martingale", "deviance", ...FRAME_RESIDUALS], "type");
    return kind === "martingale" || kind === "deviance"
      ? this.#parts.residuals.of(kind)
      : residualFrame(this.#parts, kind);
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: CoxOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"events" | "concordance" | "concordanceStdError" | "nullLogLik"> {
    const { events, concordance, concordanceStdError, nullLogLik } = this;
    return glanceFrame(this, { events, concordance, concordanceStdError, nullLogLik });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    return {
      ...super.toJSON(),
      ...jsonOf<CoxFit>(this, ["ties", "nullLogLik", "concordance", "concordanceStdError"]),
      likelihoodRatioTest: testJson(this.likelihoodRatioTest),
      scoreTest: testJson(this.scoreTest),
    };
  }

  /** @internal */
  protected report(view: View): Report {
    const isRobust = this.#parts.uncertainty.robust !== undefined;
    const error = view.number("concordanceStdError", this.concordanceStdError);
    return this.hazardReport(
      view,
      "Cox proportional hazards model",
      [this.ties === "efron" ? "Efron's ties" : "Breslow's ties"],
      [
        `Concordance: ${view.number("concordance", this.concordance)} (standard error ${error})`,
        ...testLine("Likelihood ratio test", isRobust ? null : this.likelihoodRatioTest, view),
        ...testLine("Wald test", this.waldTest, view),
        ...testLine("Score (log-rank) test", isRobust ? null : this.scoreTest, view),
      ],
    );
  }
}

function concordanceError({ concordance, uncertainty, source, solution }: CoxEstimation): number {
  const { influence } = concordance();
  const [name] = uncertainty.chosen?.clusters ?? [];
  if (name === undefined) return Math.sqrt(sumOfSquares(influence));
  const rows = takeInt32(source.rows(), solution.events.rows);
  const { ids, count } = groupRows([take(vectorNamed(tableOf(source.frame), name), rows)], rows.length, "any");
  const sums = new Float64Array(count);
  for (let i = 0; i < ids.length; i++) sums[ids[i]!]! += influence[i]!;
  return Math.sqrt(sumOfSquares(sums));
}
