import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { counted, type View } from "@ogive/display/internal";
import type { Glance } from "@ogive/fit";
import { glanceFrame, type PredictionInput, type Report, tableToPredict } from "@ogive/fit/internal";
import { type Formula, newMatrixRows } from "@ogive/formula/internal";
import { checkOptions, showValue } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { readTimes } from "@ogive/stats/internal";
import { cumulativeHazards } from "../partial/curves.ts";
import { curveFrame, type CurveOptions } from "../result/curve-frame.ts";
import { HazardFit } from "../result/hazard-fit.ts";
import { testLine } from "../result/survival-fit.ts";
import { estimateFineGray, type FineGrayEstimation, type FineGrayOptions } from "./estimate.ts";

/** The result of `fineGray`. Its `logLik` is a pseudo-likelihood, so all its tests are Wald tests. */
export class FineGrayFit<S = unknown> extends HazardFit<S> {
  /** The cause whose incidence is modelled. */
  readonly cause: number | string | boolean;
  /** The number of rows that end in another cause. */
  readonly competingEvents: number;
  readonly #parts: FineGrayEstimation;

  /** @internal */
  constructor(estimation: FineGrayEstimation) {
    super(estimation);
    this.cause = estimation.cause;
    this.competingEvents = estimation.competing;
    this.#parts = estimation;
  }

  /** The predicted cumulative incidence of the cause for each new row. After the last follow-up it is missing. */
  incidence(
    rows: PredictionInput,
    options: CurveOptions = {},
  ): DataFrame<{ row: number; time: number; incidence: number | null }> & RowCounts {
    checkOptions(options, ["times", "onWarning"], "incidence");
    const matrix = newMatrixRows(this.#parts.design, tableToPredict(rows), options);
    const curves = cumulativeHazards(this.#parts, matrix, readTimes(options.times), options);
    return curveFrame(
      this,
      ["time", "incidence"],
      curves.map(({ time, atRisk, hazard }) => ({
        time,
        atRisk,
        incidence: hazard.map((total) => -Math.expm1(-total)),
      })),
    );
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: FineGrayOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"events" | "competingEvents"> {
    return glanceFrame(this, { events: this.events, competingEvents: this.competingEvents });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), cause: this.cause, competingEvents: this.competingEvents };
  }

  /** @internal */
  protected report(view: View): Report {
    const title = `Fine-Gray model of cause ${showValue(this.cause)}`;
    return this.hazardReport(
      view,
      title,
      [counted(this.competingEvents, "competing event")],
      testLine("Wald test", this.waldTest, view),
    );
  }
}

/**
 * Fits Fine and Gray's (1999) model of the cumulative incidence of one cause among competing ones, as R's `cmprsk::crr`
 * does. The response is `Surv(time, cause)`, in which 0 is a censored time. The cause that is modelled is 1 by default.
 *
 * @example
 * const trial = dataFrame({ weeks: [1, 2, 3, 4], how: [2, 1, 1, 0], drug: [0, 0, 1, 0] });
 * fineGray("Surv(weeks, how) ~ drug", trial).tidy({ exponentiate: true }).col("estimate"); // => [2.4495]
 */
export function fineGray<F extends string, S, K extends string = string>(
  formula: Formula<F, S>,
  frame: DataFrame<S>,
  options: FineGrayOptions<ColumnName<K, S>> = {},
): FineGrayFit<S> {
  return new FineGrayFit(estimateFineGray({ formula, frame, options }));
}
