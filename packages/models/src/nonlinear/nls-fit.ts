import type { ColumnName } from "@ogive/data-frame/internal";
import type { View } from "@ogive/display/internal";
import type { ConfintTable, FitProgress, Glance, InfluenceTable, Prediction, ProfileConfintOptions } from "@ogive/fit";
import {
  glanceFrame,
  influenceTable,
  jsonOf,
  type PredictionInput,
  profileIntervals,
  type Report,
  RowFit,
  tableToPredict,
} from "@ogive/fit/internal";
import { replaceDots } from "@ogive/formula/internal";
import { checkOptions, checkString, formatNumber } from "@ogive/numeric/internal";
import type { LmOptions } from "../lm/options.ts";
import { type LinearPredictOptions, predictWithNoise } from "../lm/predict.ts";
import type { NlsEstimation } from "./nls-estimation.ts";
import type { ParameterBounds } from "./parameters.ts";

/** Options of `nls`. */
export interface NlsOptions<P extends string = string, N extends string = string>
  extends Omit<LmOptions<N>, "contrasts" | "tolerance">, ParameterBounds<NoInfer<P>> {
  /** Each parameter of the formula, with a first guess at its value. The coefficients are in this order. */
  start: Readonly<Record<P, number>>;
  /** Default 1,000. */
  maxIterations?: number;
  /** Called after each step of the search, with the residual sum of squares. */
  onProgress?: (progress: FitProgress) => void;
}

/** The result of `nls`. */
export class NlsFit<S = unknown> extends RowFit<never, [number, number], S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** The residual sum of squares, weighted if the fit is. */
  readonly rss: number;
  /** The residual standard error. */
  readonly sigma: number;
  /** `n` less the number of parameters. */
  readonly residualDf: number;
  /** The number of steps that the search took. */
  readonly iterations: number;
  readonly #parts: NlsEstimation;

  /** @internal */
  constructor(estimation: NlsEstimation) {
    super(estimation);
    this.formula = estimation.formula;
    this.rss = estimation.deviance.value;
    this.sigma = Math.sqrt(estimation.deviance.dispersion);
    this.residualDf = estimation.deviance.residualDf;
    this.iterations = estimation.iterations;
    this.#parts = estimation;
  }

  /** The curve at new rows; without a frame, at the rows that were fitted. Intervals are by the delta method. */
  predict<const O extends LinearPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const table = frame === undefined ? undefined : tableToPredict(frame);
    const rows = this.#parts.linearized(table);
    const { weights } = this.#parts.observations;
    const given = { rows, table, values: () => rows.offset!, isWeighted: weights !== undefined, weights };
    return predictWithNoise(this.#parts, given, options);
  }

  /** An interval for each parameter, by default from the profile of the sum of squares, as in R. */
  override confint(options: ProfileConfintOptions = {}): ConfintTable {
    return profileIntervals(this.#parts, options);
  }

  /** The leverage, standardised and studentised residual, and Cook's distance of each row, in the tangent plane. */
  influence(): InfluenceTable {
    return influenceTable(this.#parts);
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. New parameters need a whole new `start`. */
  override update<K extends string = string>(
    formula: string,
    options: Partial<NlsOptions<string, ColumnName<K, S>>> = {},
  ): this {
    checkOptions(options, Object.keys(options ?? {}), "update");
    return this.withEstimation(
      this.#parts.refit({ formula: replaceDots(this.formula, checkString(formula, "formula")), options }),
    );
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"rss" | "sigma" | "residualDf"> {
    const { rss, sigma, residualDf } = this;
    return glanceFrame(this, { rss, sigma, residualDf });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    return {
      formula: this.formula,
      ...super.toJSON(),
      ...jsonOf<NlsFit<S>>(this, ["rss", "sigma", "residualDf", "iterations"]),
    };
  }

  /** @internal */
  protected report(view: View): Report {
    const show = (name: "sigma" | "rss") => view.number(name, this[name], (value) => formatNumber(value, 4));
    return {
      title: `Nonlinear regression: ${this.formula}`,
      figures: [
        [
          `Residual standard error: ${show("sigma")} on ${this.residualDf} degrees of freedom`,
          `Residual sum of squares: ${show("rss")}`,
        ],
      ],
      caution: this.#parts.caution,
    };
  }
}
