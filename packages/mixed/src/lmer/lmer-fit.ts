import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import type { View } from "@ogive/display/internal";
import type { CoefficientRow, Glance, Prediction, TidyOptions } from "@ogive/fit";
import {
  criticalValue,
  glanceFrame,
  linearStdErrors,
  needPart,
  predictionFrame,
  type PredictionInput,
  predictLinear,
  type PredictOptions,
  type Report,
  tailProbability,
} from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkOptions } from "@ogive/numeric/internal";
import type { MixedEstimation } from "../estimation.ts";
import type { MixedOptions } from "../options.ts";
import { type EffectsOption, MixedFit } from "../result/mixed-fit.ts";

/** Options of `lmer`. `weights` are in inverse proportion to each row's residual variance. */
export interface LmerOptions<N extends string = string> extends MixedOptions<N> {
  /** Whether to maximise the restricted likelihood (the default), or else the likelihood. */
  reml?: boolean;
}

/** Options of a linear mixed model's `predict`. */
export interface LmerPredictOptions extends PredictOptions, EffectsOption {
  /** Adds `lower` and `upper` for the population's mean, on Satterthwaite's degrees of freedom. It needs `effects: "fixed"`. */
  interval?: "none" | "confidence";
}

type Row = { [Name in keyof CoefficientRow | "df"]: Name extends "term" ? string : number | null };

/** The result of `lmer`. */
export class LmerFit<S = unknown> extends MixedFit<S> {
  /** A frame of `term`, `estimate`, `stdError`, Satterthwaite's `df`, `statistic` and `pValue`. */
  declare readonly coefficients: DataFrame<Row>;
  /** Whether it was fitted by REML. If so `logLik`, `aic` and `bic` cannot compare models with other fixed effects. */
  readonly reml: boolean;
  readonly #parts: MixedEstimation;

  /** @internal */
  constructor(estimation: MixedEstimation) {
    super(estimation);
    this.reml = estimation.likelihood.kind === "reml";
    this.#parts = estimation;
  }

  /** The row of `coefficients` with this name. */
  override coef(term: string): Row {
    return super.coef(term) as Row;
  }

  /** The coefficients with their confidence intervals. */
  override tidy(options?: TidyOptions): DataFrame<Row & Record<"lower" | "upper", number | null>> {
    return super.tidy(options) as never;
  }

  /** The residuals as they are, or times the roots of the weights (`"pearson"`). */
  residualsOf(type: "response" | "pearson"): Float64Array {
    return this.#parts.residuals.of(checkChoice(type, ["response", "pearson"], "type"));
  }

  /**
   * Predictions for new rows; without a frame, for the rows that were fitted. A group that the fit has not seen is an
   * error, unless `effects` is `"fixed"`.
   */
  predict<const O extends LmerPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const given: LmerPredictOptions = options ?? {};
    checkOptions(given, ["effects", "interval", "level", "stdError", "onWarning"], "predict");
    const hasInterval = checkChoice(given.interval ?? "none", ["none", "confidence"], "interval") !== "none";
    const hasErrors = checkBoolean(given.stdError ?? false, "stdError");
    const tail = tailProbability(given.level);
    const rows = this.rowsFor(frame, given, hasInterval || hasErrors);
    const fit = predictLinear(this.#parts.solution.regression, rows, given);
    const errors = hasInterval || hasErrors ? linearStdErrors(this.#parts, rows, fit) : undefined;
    const { df } = needPart(this.#parts, "uncertainty", "predict");
    const dfOf = (i: number) => (typeof df === "number" ? df : df([Float64Array.from(rows.columns, (x) => x[i]!)]));
    const margins = hasInterval ? errors!.map((error, i) => error && error * criticalValue(tail, dfOf(i))) : undefined;
    const bound = (side: number) => margins?.map((margin, i) => fit[i]! + side * margin);
    return predictionFrame(this.#parts, {
      fit,
      lower: bound(-1),
      upper: bound(1),
      stdError: hasErrors ? errors : undefined,
    });
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: LmerOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"sigma"> {
    return glanceFrame(this, { sigma: this.sigma });
  }

  /** The model's figures, without those for each row or group. Its tables are lists of records. */
  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), reml: this.reml };
  }

  /** @internal */
  protected report(view: View): Report {
    return {
      title: `Linear mixed model: ${this.formula}`,
      subtitle: `Fitted by ${this.reml ? "REML" : "maximum likelihood"}, with Satterthwaite's degrees of freedom`,
      ...this.sharedReport(view, this.reml ? "Restricted log-likelihood" : "Log-likelihood"),
    };
  }
}
