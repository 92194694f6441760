import type { ColumnName } from "@ogive/data-frame/internal";
import type { View } from "@ogive/display/internal";
import type { Glance } from "@ogive/fit";
import { glanceFrame, jsonOf, type Report } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { formatNumber } from "@ogive/numeric/internal";
import type { LineEstimation } from "../line/line-estimation.ts";
import { LineFit } from "../line/line-fit.ts";
import type { QuantileRegressionOptions } from "./options.ts";

export interface QuantileFindings {
  readonly tau: number;
  readonly loss: number;
  readonly pseudoRSquared: number;
  readonly unique: boolean;
  readonly caution: string | undefined;
}

export type QuantileEstimation = LineEstimation & { readonly findings: QuantileFindings };

/** The result of `quantileRegression`. Its `logLik` is that of asymmetric Laplace errors. */
export class QuantileFit<S = unknown> extends LineFit<S> {
  /** The quantile that was fitted. */
  readonly tau: number;
  /** The sum of tau times each residual above the line, and 1 - tau times the size of each below, with any weights. */
  readonly loss: number;
  /** Koenker and Machado's R1: the share of the loss that the terms remove from a model with only an intercept, or none. */
  readonly pseudoRSquared: number;
  /** False if other coefficients have the same loss, as any number between the middle two is a median. */
  readonly unique: boolean;
  readonly #caution: string | undefined;

  /** @internal */
  constructor(estimation: QuantileEstimation) {
    super(estimation);
    const { findings } = estimation;
    this.tau = findings.tau;
    this.loss = findings.loss;
    this.pseudoRSquared = findings.pseudoRSquared;
    this.unique = findings.unique;
    this.#caution = findings.caution;
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: QuantileRegressionOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"tau" | "loss" | "pseudoRSquared" | "residualDf"> {
    const { tau, loss, pseudoRSquared, residualDf } = this;
    return glanceFrame(this, { tau, loss, pseudoRSquared, residualDf });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const own = jsonOf<QuantileFit>(this, ["tau", "loss", "pseudoRSquared", "unique", "residualDf"]);
    return { formula: this.formula, ...super.toJSON(), ...own };
  }

  /** @internal */
  protected report(view: View): Report {
    const show = (name: "loss" | "pseudoRSquared") => view.number(name, this[name], (value) => formatNumber(value, 4));
    return {
      title: `Quantile regression: ${this.formula}`,
      subtitle: `tau = ${formatNumber(this.tau)}`,
      figures: [
        [
          `Loss: ${show("loss")} on ${this.residualDf} degrees of freedom,  Pseudo R-squared: ${show("pseudoRSquared")}`,
        ],
      ],
      caution: this.#caution,
    };
  }
}
