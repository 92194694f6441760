import type { ColumnName } from "@ogive/data-frame/internal";
import { formatTogether, type View } from "@ogive/display/internal";
import type {
  ConfintOptions,
  ConfintTable,
  DevianceTable,
  FamilyName,
  Glance,
  InfluenceTable,
  LinkName,
  Prediction,
} from "@ogive/fit";
import {
  glanceFrame,
  influenceTable,
  intervalTable,
  jsonOf,
  ModelFit,
  type PredictionInput,
  profileBound,
  type Report,
  robustDf,
  SEPARATION,
  tableToPredict,
  tailProbability,
  waldBound,
} from "@ogive/fit/internal";
import { type Formula, newMatrixRows } from "@ogive/formula/internal";
import { checkChoice, checkOptions, formatNumber, quoted, type WarningOptions } from "@ogive/numeric/internal";
import type { GlmEstimation } from "./estimation.ts";
import type { GlmOptions } from "./options.ts";
import { type GlmPredictOptions, predictMeans } from "./predict.ts";
import { RESIDUAL_TYPES, type ResidualType } from "./residuals.ts";

/** Options of a generalised linear model's `confint`. */
export interface GlmConfintOptions extends ConfintOptions, WarningOptions {
  /** `"profile"` inverts the likelihood ratio test, and is the default unless the errors are robust; `"wald"` uses them. */
  method?: "profile" | "wald";
}

/** The result of `glm`. What it has for each row is for the rows without missing values, which `rows` lists. */
export class GlmFit<S = unknown> extends ModelFit<DevianceTable, number | [number, number], S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** The distribution of the response. */
  readonly family: FamilyName;
  /** The link function. */
  readonly link: LinkName;
  /** `n` less the number of coefficients that are not aliased. */
  readonly residualDf: number;
  /** The residual deviance. */
  readonly deviance: number;
  /** The deviance with no terms but the intercept and the offset. */
  readonly nullDeviance: number;
  /** The degrees of freedom of `nullDeviance`. */
  readonly nullDf: number;
  /** 1 for the binomial and Poisson families; otherwise estimated from the Pearson residuals. */
  readonly dispersion: number;
  /** The number of scoring steps. */
  readonly iterations: number;
  readonly #parts: GlmEstimation;
  #fitted: Float64Array | undefined;
  #residuals: Float64Array | undefined;

  /** @internal */
  constructor(estimation: GlmEstimation) {
    super(estimation);
    const { solution, deviance, n } = estimation;
    const { formula, intercept } = solution.data.design;
    this.formula = formula;
    this.family = solution.family;
    this.link = solution.link;
    this.residualDf = deviance.residualDf;
    this.deviance = deviance.value;
    this.nullDeviance = solution.nullDeviance;
    this.nullDf = n - Number(intercept);
    this.dispersion = deviance.dispersion;
    this.iterations = solution.maximum.iterations;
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
  predict<const O extends GlmPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const { solution } = this.#parts;
    const rows =
      frame === undefined ? solution.data : newMatrixRows(solution.data.design, tableToPredict(frame), options);
    return predictMeans(solution, this.#parts, rows, options);
  }

  /** An interval for each coefficient, by default from the profile likelihood. Under separation an end may be infinite. */
  override confint(options: GlmConfintOptions = {}): ConfintTable {
    checkOptions(options, ["level", "method", "onWarning"], "confint");
    const parts = this.#parts;
    const df = robustDf(parts);
    const method = checkChoice(
      options.method ?? (df === undefined ? "profile" : "wald"),
      ["profile", "wald"],
      "method",
    );
    const tail = tailProbability(options.level);
    const bound = method === "wald" ? waldBound(parts, tail, df ?? Infinity) : profileBound(parts, tail, options);
    return intervalTable(parts, bound);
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

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"nullDeviance" | "nullDf" | "deviance" | "residualDf" | "dispersion"> {
    const { nullDeviance, nullDf, deviance, residualDf, dispersion } = this;
    return glanceFrame(this, { nullDeviance, nullDf, deviance, residualDf, dispersion });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const { success } = this.#parts.solution.response;
    return {
      ...jsonOf<GlmFit>(this, ["formula", "family", "link"]),
      ...(success !== undefined && { success }),
      ...super.toJSON(),
      ...jsonOf<GlmFit>(this, ["residualDf", "deviance", "nullDeviance", "nullDf", "dispersion", "iterations"]),
    };
  }

  /** @internal */
  protected report(view: View): Report {
    const { success } = this.#parts.solution.response;
    const deviances = view
      .numbers("deviance", [this.nullDeviance, this.deviance], (both) => formatTogether(both, 5))
      .map((cell) => cell ?? view.missing);
    const width = Math.max(...deviances.map(({ length }) => length));
    const [nullDeviance, deviance] = deviances.map((cell) => cell.padStart(width));
    const dispersion = view.number("dispersion", this.dispersion, formatNumber);
    return {
      title: `Generalised linear model: ${this.formula}`,
      subtitle: `Family: ${this.family}, link: ${this.link}${success === undefined ? "" : `, success: ${quoted(success)}`}`,
      residuals: this.residualDf > 0 ? { title: "Deviance residuals", values: this.residuals } : undefined,
      figures: [
        [`(Dispersion parameter for ${this.family} family taken to be ${dispersion})`],
        [
          `    Null deviance: ${nullDeviance}  on ${this.nullDf}  degrees of freedom`,
          `Residual deviance: ${deviance}  on ${this.residualDf}  degrees of freedom`,
          `AIC: ${view.number("aic", this.aic, (aic) => formatTogether([aic], 5)[0]!)}`,
        ],
        [`Number of Fisher scoring iterations: ${this.iterations}`],
      ],
      caution: this.converged ? undefined : SEPARATION,
    };
  }
}
