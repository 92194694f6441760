import type { ColumnName } from "@ogive/data-frame/internal";
import type { View } from "@ogive/display/internal";
import type { InfluenceTable, Prediction } from "@ogive/fit";
import { influenceTable, type PredictionInput, type Report } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { checkChoice } from "@ogive/numeric/internal";
import type { GlmEstimation } from "./estimation.ts";
import { GlmModel } from "./glm-model.ts";
import type { GlmOptions } from "./options.ts";
import { type GlmPredictOptions, predictMeans } from "./predict.ts";
import { RESIDUAL_TYPES, type ResidualType } from "./residuals.ts";

/** The result of `glm`. What it has for each row is for the rows without missing values, which `rows` lists. */
export class GlmFit<S = unknown> extends GlmModel<S> {
  readonly #parts: GlmEstimation;
  #fitted: Float64Array | undefined;
  #residuals: Float64Array | undefined;

  /** @internal */
  constructor(estimation: GlmEstimation) {
    super(estimation);
    this.#parts = estimation;
  }

  /** The positions in the frame of the rows that were fitted. */
  get rows(): Int32Array {
    return this.#parts.source.rows();
  }

  /** The fitted means, on the scale of the response. Each read gives a new array. */
  get fitted(): Float64Array {
    return (this.#fitted ??= this.#parts.residuals.fitted("response")).slice();
  }

  /** The deviance residuals, as R's `residuals` gives by default. Each read gives a new array. */
  get residuals(): Float64Array {
    return (this.#residuals ??= this.residualsOf("deviance")).slice();
  }

  /** The residuals of the given kind. */
  residualsOf(type: ResidualType): Float64Array {
    return this.#parts.residuals.of(checkChoice(type, RESIDUAL_TYPES, "type"));
  }

  /**
   * Predicted means for new rows, on the scale of the response unless `type` is `"link"`; without a frame, for the
   * rows that were fitted. A level that the fit has not seen is an error.
   */
  override predict<const O extends GlmPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    if (frame !== undefined) return super.predict(frame, options);
    const { solution } = this.#parts;
    return predictMeans(solution, this.#parts, solution.data, options);
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: GlmOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The leverage, standardised and studentised deviance residual, and Cook's distance of each row. */
  influence(): InfluenceTable {
    return influenceTable(this.#parts);
  }

  /** @internal */
  protected override report(view: View): Report {
    const residuals = this.residualDf > 0 ? { title: "Deviance residuals", values: this.residuals } : undefined;
    return { ...super.report(view), residuals };
  }
}
