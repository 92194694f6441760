import { formatTogether, type View } from "@ogive/display/internal";
import type { ConfintOptions, ConfintTable, DevianceTable, Glance, LinkName, Prediction } from "@ogive/fit";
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
import type { GlmFamilyName } from "./options.ts";
import { type GlmPredictOptions, predictMeans } from "./predict.ts";
import { familyNameOf, NO_OVERDISPERSION } from "./solution.ts";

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
  readonly family: GlmFamilyName;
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
  /** 1 for the binomial, Poisson and negative binomial families; otherwise estimated from the Pearson residuals. */
  readonly dispersion: number;
  /** In a negative binomial the variance is mean + mean² / `theta`. Infinite with no overdispersion; `null` in other families. */
  readonly theta: number | null;
  /** The standard error of `theta`, which does not follow `vcov`; `null` if it has none. */
  readonly thetaStdError: number | null;
  /** The number of scoring steps. For a negative binomial, those at the final `theta`. */
  readonly iterations: number;
  readonly #parts: GlmModelEstimation;

  /** @internal */
  constructor(estimation: GlmModelEstimation) {
    super(estimation);
    const { solution, deviance, n } = estimation;
    const { formula, intercept } = solution.regression.design;
    this.formula = formula;
    this.family = familyNameOf(solution);
    this.link = solution.link;
    this.residualDf = deviance.residualDf;
    this.deviance = deviance.value;
    this.nullDeviance = solution.nullDeviance;
    this.nullDf = n - Number(intercept);
    this.dispersion = deviance.dispersion;
    this.theta = solution.theta?.estimate ?? null;
    this.thetaStdError = solution.theta?.stdError || null;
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

  /** The figures of the whole fit, as a frame of one row. A negative binomial's has `theta` too. */
  override glance(): Glance<"nullDeviance" | "nullDf" | "deviance" | "residualDf" | "dispersion"> {
    const { nullDeviance, nullDf, deviance, residualDf, dispersion, theta } = this;
    const own = { nullDeviance, nullDf, deviance, residualDf, dispersion };
    return glanceFrame<keyof typeof own>(this, { ...own, ...(theta !== null && { theta }) });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const { success } = this.#parts.solution;
    return {
      ...jsonOf<GlmModel>(this, ["formula", "family", "link"]),
      ...(success !== undefined && { success }),
      ...super.toJSON(),
      ...jsonOf<GlmModel>(this, ["residualDf", "deviance", "nullDeviance", "nullDf", "dispersion", "iterations"]),
      ...(this.theta !== null && jsonOf<GlmModel>(this, ["theta", "thetaStdError"])),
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
        [this.#thetaLine(view) ?? `(Dispersion parameter for ${this.family} family taken to be ${dispersion})`],
        [
          `    Null deviance: ${nullDeviance}  on ${this.nullDf}  degrees of freedom`,
          `Residual deviance: ${deviance}  on ${this.residualDf}  degrees of freedom`,
          `AIC: ${view.number("aic", this.aic, (aic) => formatTogether([aic], 5)[0]!)}`,
        ],
        this.theta === null ? [`Number of Fisher scoring iterations: ${this.iterations}`] : [],
      ],
      caution: !this.converged ? SEPARATION : this.theta === Infinity ? NO_OVERDISPERSION : undefined,
    };
  }

  #thetaLine(view: View): string | undefined {
    const { theta, thetaStdError } = this;
    if (theta === null) return undefined;
    const show = (name: string, value: number) => view.number(name, value, () => formatNumber(value, 4));
    const error = thetaStdError === null ? "" : `,  standard error: ${show("thetaStdError", thetaStdError)}`;
    return `Theta: ${show("theta", theta)}${error}`;
  }
}
