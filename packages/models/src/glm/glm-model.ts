import { formatTogether, type View } from "@ogive/display/internal";
import type { ConfintOptions, ConfintTable, DevianceTable, FamilyName, Glance, LinkName, Prediction } from "@ogive/fit";
import {
  glanceFrame,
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
import { newMatrixRows } from "@ogive/formula/internal";
import { checkChoice, checkOptions, formatNumber, quoted, type WarningOptions } from "@ogive/numeric/internal";
import type { GlmModelEstimation } from "./estimation.ts";
import { type GlmPredictOptions, predictMeans } from "./predict.ts";

/** Options of a generalised linear model's `confint`. */
export interface GlmConfintOptions extends ConfintOptions, WarningOptions {
  /** `"profile"` inverts the likelihood ratio test, and is the default unless the errors are robust; `"wald"` uses them. */
  method?: "profile" | "wald";
}

/** A fitted generalised linear model without the parts that belong to single rows, as a database server can give it. */
export class GlmModel<S = unknown> extends ModelFit<DevianceTable, number | [number, number], S> {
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
  readonly #parts: GlmModelEstimation;

  /** @internal */
  constructor(estimation: GlmModelEstimation) {
    super(estimation);
    const { solution, deviance, n } = estimation;
    const { formula, intercept } = solution.regression.design;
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

  /**
   * Predicted means for new rows, on the scale of the response unless `type` is `"link"`. A level that the fit has not
   * seen is an error.
   */
  predict<const O extends GlmPredictOptions = object>(frame: PredictionInput, options?: O): Prediction<O> {
    const { solution } = this.#parts;
    const rows = newMatrixRows(solution.regression.design, tableToPredict(frame), options);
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

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"nullDeviance" | "nullDf" | "deviance" | "residualDf" | "dispersion"> {
    const { nullDeviance, nullDf, deviance, residualDf, dispersion } = this;
    return glanceFrame(this, { nullDeviance, nullDf, deviance, residualDf, dispersion });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const { success } = this.#parts.solution;
    return {
      ...jsonOf<GlmModel>(this, ["formula", "family", "link"]),
      ...(success !== undefined && { success }),
      ...super.toJSON(),
      ...jsonOf<GlmModel>(this, ["residualDf", "deviance", "nullDeviance", "nullDf", "dispersion", "iterations"]),
    };
  }

  /** @internal */
  protected report(view: View): Report {
    const { success } = this.#parts.solution;
    const deviances = view
      .numbers("deviance", [this.nullDeviance, this.deviance], (both) => formatTogether(both, 5))
      .map((cell) => cell ?? view.missing);
    const width = Math.max(...deviances.map(({ length }) => length));
    const [nullDeviance, deviance] = deviances.map((cell) => cell.padStart(width));
    const dispersion = view.number("dispersion", this.dispersion, formatNumber);
    return {
      title: `Generalised linear model: ${this.formula}`,
      subtitle: `Family: ${this.family}, link: ${this.link}${success === undefined ? "" : `, success: ${quoted(success)}`}`,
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
