import type { ColumnName } from "@ogive/data-frame/internal";
import { formatTogether, type View } from "@ogive/display/internal";
import type { DevianceTable, FamilyName, Glance, LinkName } from "@ogive/fit";
import { glanceFrame, jsonOf, type Report } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { checkChoice, formatNumber, quoted } from "@ogive/numeric/internal";
import { RESIDUAL_TYPES, type ResidualType } from "../glm/residuals.ts";
import { type FeglmEstimation, separationInWords } from "./feglm-estimation.ts";
import type { FeglmOptions } from "./options.ts";
import { WithinFit } from "./within-fit.ts";

/** The result of `feglm`. */
export class FeglmFit<S = unknown> extends WithinFit<DevianceTable, number | [number, number], S> {
  /** The distribution of the response. */
  readonly family: FamilyName;
  /** The link function. */
  readonly link: LinkName;
  /** The residual deviance. */
  readonly deviance: number;
  /** 1 for the binomial and Poisson families; otherwise estimated from the Pearson residuals. */
  readonly dispersion: number;
  /** The number of scoring steps. */
  readonly iterations: number;
  readonly #parts: FeglmEstimation;

  /** @internal */
  constructor(estimation: FeglmEstimation) {
    super(estimation);
    this.family = estimation.family;
    this.link = estimation.link;
    this.deviance = estimation.deviance.value;
    this.dispersion = estimation.dispersion;
    this.iterations = estimation.iterations;
    this.#parts = estimation;
  }

  /** The residuals of the given kind. */
  residualsOf(type: ResidualType): Float64Array {
    return this.#parts.residuals.of(checkChoice(type, RESIDUAL_TYPES, "type"));
  }

  /** Fits the frame again, with `.` for each side as it was. Later parts that are not given stay, as do the options. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: FeglmOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"deviance" | "residualDf" | "dispersion"> {
    const { deviance, residualDf, dispersion } = this;
    return glanceFrame(this, { deviance, residualDf, dispersion });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const { success } = this.#parts.sample;
    return {
      ...super.toJSON(),
      ...(success !== undefined && { success }),
      ...jsonOf<FeglmFit>(this, ["family", "link", "deviance", "dispersion", "iterations"]),
    };
  }

  /** @internal */
  protected report(view: View): Report {
    const { sample, absorbed, deviance } = this.#parts;
    const show = (name: string, value: number) => view.number(name, value, () => formatTogether([value], 5)[0]!);
    const success = sample.success === undefined ? "" : `, success: ${quoted(sample.success)}`;
    const fit = [
      ...(deviance.isDispersionFixed
        ? []
        : [`Dispersion: ${view.number("dispersion", this.dispersion, formatNumber)}`]),
      `Residual deviance: ${show("deviance", this.deviance)} on ${this.residualDf} degrees of freedom`,
      ...(Number.isNaN(this.aic)
        ? []
        : [`Log-likelihood: ${show("logLik", this.logLik)},  AIC: ${show("aic", this.aic)}`]),
    ];
    return {
      title: `Generalised linear model${absorbed ? " with fixed effects" : ""}: ${this.formula}`,
      subtitle: `Family: ${this.family}, link: ${this.link}${success}`,
      figures: absorbed ? [this.effectLines(), fit] : [fit],
      caution: this.converged ? undefined : separationInWords(this.#parts),
    };
  }
}
