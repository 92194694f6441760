import { makeTable } from "@ogive/data-frame/internal";
import type { ModelData } from "@ogive/formula/internal";
import { indexRange } from "@ogive/numeric/internal";
import type { LeastSquaresSolution } from "../least-squares/solve.ts";
import { difference, weighted } from "../least-squares/vectors.ts";
import { residualLines } from "../print/summary-parts.ts";
import { influenceOf, type InfluenceTable } from "../regression/influence.ts";
import { type Prediction, type PredictionInput, whereEstimable } from "../regression/predict.ts";
import { LinearModel, type LinearPredictOptions } from "./linear-model.ts";

/** The data of a fit, with its response as numbers. */
export interface FittedData extends ModelData {
  readonly y: Float64Array;
}

/** The result of `lm`. What it has for each row is for the rows without missing values, which `rows` lists. */
export class LinearFit extends LinearModel {
  readonly #residuals: Float64Array;
  readonly #data: FittedData;

  /** @internal */
  constructor(data: FittedData, { factor, coefficients, residuals }: LeastSquaresSolution, n: number) {
    const { design, omitted, weights } = data;
    const logWeights = weights?.reduce((total, weight) => (weight > 0 ? total + Math.log(weight) : total), 0);
    super({ design, factor, coefficients, n, omitted, logWeights });
    this.#residuals = residuals;
    this.#data = data;
  }

  /** @internal */
  get data(): FittedData {
    return this.#data;
  }

  /** The fitted values, with any offset. Each read gives a new array. */
  get fitted(): Float64Array {
    return difference(this.#data.y, this.residuals);
  }

  /** The response less the fitted values. They are not weighted. Each read gives a new array. */
  get residuals(): Float64Array {
    return whereEstimable(this.regression, this.#data, this.#residuals);
  }

  /** The positions in the frame of the rows that were fitted. */
  get rows(): Int32Array {
    return this.#data.rows?.slice() ?? indexRange(0, this.#data.length);
  }

  /**
   * Predictions for new rows, coded with the levels and polynomial bases of the fit; without a frame, for the rows
   * that were fitted. A level that the fit has not seen is an error.
   */
  override predict<const O extends LinearPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    if (frame !== undefined) return super.predict(frame, options);
    if (typeof options?.weights === "string") {
      throw new TypeError("weights names a column, so predict needs a frame. Without both, it uses the fit's weights.");
    }
    const { weights, length } = this.#data;
    return this.predictRows(this.#data, makeTable([], { nrow: length }), { weights, ...options });
  }

  /** The leverage, standardised and studentised residual, and Cook's distance of each row. */
  influence(): InfluenceTable {
    const { columns, weights } = this.#data;
    const pearson = weighted(this.#residuals, weights);
    return influenceOf(this.regression, columns, { weights, deviance: pearson, pearson, isDispersionFixed: false });
  }

  /** A summary in the manner of R's. */
  override toString(): string {
    const { weights } = this.#data;
    const title = weights ? "Weighted residuals" : "Residuals";
    return this.summarize(this.residualDf > 0 ? residualLines(title, weighted(this.#residuals, weights)) : []);
  }
}
