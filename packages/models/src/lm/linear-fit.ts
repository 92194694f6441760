import type { ColumnName } from "@ogive/data-frame/internal";
import type { View } from "@ogive/display/internal";
import type { InfluenceTable, Prediction } from "@ogive/fit";
import { influenceTable, type Parts, type PredictionInput, type Report } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import type { LinearEstimation } from "./estimation.ts";
import { LinearModel } from "./linear-model.ts";
import { type LinearPredictOptions } from "./predict.ts";
import type { LmOptions } from "./options.ts";

export type EstimationWithRows = LinearEstimation & Pick<Parts, "source" | "observations" | "residuals">;

/** The result of `lm`. What it has for each row is for the rows without missing values, which `rows` lists. */
export class LinearFit<S = unknown> extends LinearModel<S> {
  readonly #parts: EstimationWithRows;

  /** @internal */
  constructor(estimation: EstimationWithRows) {
    super(estimation);
    this.#parts = estimation;
  }

  /** The fitted values, with any offset. Each read gives a new array. */
  get fitted(): Float64Array {
    return this.#parts.residuals.fitted("response");
  }

  /** The response less the fitted values. They are not weighted. Each read gives a new array. */
  get residuals(): Float64Array {
    return this.#parts.residuals.of("response");
  }

  /** The positions in the frame of the rows that were fitted. */
  get rows(): Int32Array {
    return this.#parts.source.rows();
  }

  /**
   * Predictions for new rows, coded with the levels and polynomial bases of the fit; without a frame, for the rows
   * that were fitted. A level that the fit has not seen is an error.
   */
  override predict<const O extends LinearPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    if (frame !== undefined) return super.predict(frame, options);
    const { response, columns, offset, weights } = this.#parts.observations;
    const { length } = response[0]!;
    return this.predictRows({ rows: { columns, offset, length }, table: undefined, weights }, options);
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: LmOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The leverage, standardised and studentised residual, and Cook's distance of each row. */
  influence(): InfluenceTable {
    return influenceTable(this.#parts);
  }

  /** @internal */
  protected override report(view: View): Report {
    const title = this.#parts.observations.weights ? "Weighted residuals" : "Residuals";
    const residuals = this.residualDf > 0 ? { title, values: this.#parts.residuals.of("pearson") } : undefined;
    return { ...super.report(view), residuals };
  }
}
