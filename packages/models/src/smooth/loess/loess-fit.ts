import type { ColumnName } from "@ogive/data-frame/internal";
import { table, type View } from "@ogive/display/internal";
import type { Glance, InfluenceTable, Prediction } from "@ogive/fit";
import {
  criticalValue,
  glanceFrame,
  influenceTable,
  jsonOf,
  predictionFrame,
  type PredictionInput,
  type PredictOptions,
  type Report,
  RowFit,
  tableToPredict,
  tailProbability,
} from "@ogive/fit/internal";
import { type Formula, newMatrixRows } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkOptions, formatNumber } from "@ogive/numeric/internal";
import { type LoessEstimation, surfaceAt } from "./estimation.ts";
import type { LoessOptions } from "./options.ts";
import { intervalDf } from "./surface.ts";

/** Options of a local regression's `predict`. */
export interface LoessPredictOptions extends PredictOptions {
  /** Adds `lower` and `upper`, for the mean or for a new response of weight 1. They do not allow for the bias of smoothing. */
  interval?: "none" | "confidence" | "prediction";
}

/** The result of `loess`. It has no coefficients. */
export class LoessFit<S = unknown> extends RowFit<never, never, S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** The share of the rows in each neighbourhood. */
  readonly span: number;
  /** Of the local polynomials. */
  readonly degree: number;
  /** `"symmetric"` for a fit that resists outliers. */
  readonly family: "gaussian" | "symmetric";
  /** The equivalent number of parameters. */
  readonly enp: number;
  /** What the residual sum of squares is divided by. */
  readonly residualDf: number;
  /** The residual standard error. */
  readonly sigma: number;
  readonly #parts: LoessEstimation;
  #intervalDf: number | undefined;

  /** @internal */
  constructor(estimation: LoessEstimation) {
    super(estimation);
    const { design, settings, surface } = estimation.solution;
    this.formula = design.formula;
    this.span = settings.span;
    this.degree = settings.degree;
    this.family = settings.family;
    this.enp = surface.enp;
    this.residualDf = surface.residualDf;
    this.sigma = surface.sigma;
    this.#parts = estimation;
  }

  /** Each row's biweight in the symmetric family, from 1 down to 0 for an outlier. Each read gives a new array. */
  get robustnessWeights(): Float64Array {
    return this.#parts.solution.surface.robustness.slice();
  }

  /** The surface at new rows, which may lie beyond the data; without a frame, at the rows that were fitted. */
  predict<const O extends LoessPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const given: LoessPredictOptions = options === undefined ? {} : options;
    checkOptions(given, ["interval", "level", "stdError", "onWarning"], "predict");
    const interval = checkChoice(given.interval ?? "none", ["none", "confidence", "prediction"], "interval");
    const wantsErrors = checkBoolean(given.stdError ?? false, "stdError");
    const tail = tailProbability(given.level);
    const { design, data, surface } = this.#parts.solution;
    const own = { ...data, columns: surface.sample.predictors };
    const rows = frame === undefined ? own : newMatrixRows(design, tableToPredict(frame));
    const { values: fit, stdErrors } = surfaceAt(surface, rows, given);
    const stdError = wantsErrors ? stdErrors : undefined;
    if (interval === "none") return predictionFrame(this.#parts, { fit, stdError });
    const multiplier = criticalValue(tail, (this.#intervalDf ??= intervalDf(surface)));
    const noise = interval === "prediction" ? this.sigma : 0;
    const bound = (side: number) => fit.map((value, i) => value + side * multiplier * Math.hypot(stdErrors[i]!, noise));
    return predictionFrame(this.#parts, { fit, lower: bound(-1), upper: bound(1), stdError });
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: LoessOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The leverage, standardised and studentised residual, and Cook's distance of each row. */
  influence(): InfluenceTable {
    return influenceTable(this.#parts);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"span" | "enp" | "sigma" | "residualDf"> {
    const { span, enp, sigma, residualDf } = this;
    return glanceFrame(this, { span, enp, sigma, residualDf });
  }

  /** The model's figures, without those for each row. */
  override toJSON(): Record<string, unknown> {
    const { residualQuartiles } = super.toJSON();
    const figures = jsonOf<LoessFit>(this, [
      "formula",
      "span",
      "degree",
      "family",
      "enp",
      "sigma",
      "residualDf",
      "n",
      "omitted",
    ]);
    return { ...figures, residualQuartiles };
  }

  /** @internal */
  protected report(view: View): Report {
    const titles = { enp: "Equivalent parameters", sigma: "Residual standard error", residualDf: "Residual df" };
    const columns = (["enp", "sigma", "residualDf"] as const).map((name) => ({
      heading: view.options.labels === false ? name : titles[name],
      cells: [view.number(name, this[name], (value) => formatNumber(value, 4))],
      align: "right" as const,
    }));
    return {
      title: `Local regression: ${this.formula}`,
      subtitle: `Span: ${this.span}, degree: ${this.degree}, family: ${this.family}`,
      residuals: { title: "Residuals", values: this.residuals.filter((residual) => residual === residual) },
      tables: [table(columns)],
      figures: [],
    };
  }
}
