import { type DataFrame, dataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import type { View } from "@ogive/display/internal";
import type { Glance, Prediction } from "@ogive/fit";
import {
  glanceFrame,
  jsonOf,
  needPart,
  predictionFrame,
  type PredictionInput,
  type Report,
  RowFit,
  tableToPredict,
} from "@ogive/fit/internal";
import { type Formula, newMatrixRows } from "@ogive/formula/internal";
import { checkChoice, checkOptions, formatNumber, quoted, type WarningOptions } from "@ogive/numeric/internal";
import { kindOfNet, type NetEstimation, RULES } from "./estimation.ts";
import type { ElasticNetOptions } from "./options.ts";
import type { PathPoint } from "./path.ts";
import type { NetFamily } from "./problem.ts";

/** Options of an elastic net's `predict`. */
export interface ElasticNetPredictOptions extends WarningOptions {
  /** The scale of the results. Default `"response"`. */
  type?: "response" | "link";
}

/** A row for each lambda, largest first. `cvError` is the mean deviance of held-out rows, which for a gaussian fit is their mean squared error. */
export type ElasticNetPath = DataFrame<{
  lambda: number;
  nonzero: number;
  devianceExplained: number | null;
  cvError: number | null;
  cvStdError: number | null;
}>;

function countNonzero({ coefficients }: PathPoint): number {
  return coefficients.subarray(1).filter((value) => value !== 0).length;
}

/** The result of `elasticNet`, at its `lambda`. The coefficients are in the units of the data, and have no standard errors. */
export class ElasticNetFit<S = unknown> extends RowFit<never, never, S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** The distribution of the response. */
  readonly family: NetFamily;
  /** The mix of penalties, from 0 for ridge regression to 1 for the lasso. */
  readonly alpha: number;
  /** The size of the penalty: the one that was given, or that cross-validation chose. */
  readonly lambda: number;
  /** The lambda with the least cross-validated error; `null` if one lambda was given. */
  readonly lambdaMin: number | null;
  /** The largest lambda whose error is within one standard error of the least; `null` if one lambda was given. */
  readonly lambdaOneStdError: number | null;
  /** How many coefficients, apart from the intercept, are not 0. */
  readonly nonzero: number;
  /** The share of the null model's deviance that is explained. For a gaussian fit it is R-squared. */
  readonly devianceExplained: number;
  readonly #parts: NetEstimation;

  /** @internal */
  constructor(estimation: NetEstimation) {
    super(estimation);
    const { family, alpha, chosen, points, validation } = estimation.findings;
    this.formula = estimation.design.formula;
    this.family = family;
    this.alpha = alpha;
    this.lambda = chosen.lambda;
    this.lambdaMin = validation ? points[validation.min]!.lambda : null;
    this.lambdaOneStdError = validation ? points[validation.oneStdError]!.lambda : null;
    this.nonzero = countNonzero(chosen);
    this.devianceExplained = chosen.explained;
    this.#parts = estimation;
  }

  /** Each lambda that was tried, with its fit and its cross-validated error. If one lambda was given, it has that row alone. */
  get path(): ElasticNetPath {
    const { points, validation } = this.#parts.findings;
    const each = (value: (point: PathPoint, at: number) => number) => Float64Array.from(points, value);
    return dataFrame({
      lambda: each(({ lambda }) => lambda),
      nonzero: Int32Array.from(points, countNonzero),
      devianceExplained: each(({ explained }) => explained),
      cvError: each((_, at) => validation?.errors[at] ?? NaN),
      cvStdError: each((_, at) => validation?.stdErrors[at] ?? NaN),
    }) as never;
  }

  /** Every coefficient but the intercept at each lambda of `path`, in long form, for a chart. */
  get coefficientPath(): DataFrame<{ lambda: number; term: string; estimate: number }> {
    const { design, findings } = this.#parts;
    const names = design.columns.slice(Number(design.intercept)).map(({ name }) => name);
    return dataFrame({
      lambda: findings.points.flatMap(({ lambda }) => names.map(() => lambda)),
      term: findings.points.flatMap(() => names),
      estimate: findings.points.flatMap(({ coefficients }) => Array.from(coefficients.subarray(1))),
    });
  }

  /** Predicted means for new rows; without a frame, for the rows that were fitted. A level that the fit has not seen is an error. */
  predict(frame?: PredictionInput, options: ElasticNetPredictOptions = {}): Prediction {
    const parts = this.#parts;
    if (["interval", "stdError"].some((name) => name in Object(options)))
      needPart(parts, "uncertainty", "predict with an interval or a standard error");
    checkOptions(options, ["type", "onWarning"], "predict");
    const scale = checkChoice(options.type ?? "response", ["response", "link"], "type");
    const rows = frame === undefined ? undefined : newMatrixRows(parts.design, tableToPredict(frame), options);
    return predictionFrame(parts, { fit: rows ? parts.predictRows(rows, scale) : parts.residuals.fitted(scale) });
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: ElasticNetOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"alpha" | "lambda" | "nonzero" | "devianceExplained" | "cvError"> {
    const { alpha, lambda, nonzero, devianceExplained } = this;
    const { validation } = this.#parts.findings;
    return glanceFrame(this, {
      alpha,
      lambda,
      nonzero,
      devianceExplained,
      cvError: validation?.errors[validation[validation.rule]] ?? NaN,
    });
  }

  /** The model's figures, without those for each row. The coefficients and the path are lists of records. */
  override toJSON(): Record<string, unknown> {
    const fields = [
      "family",
      "alpha",
      "lambda",
      "lambdaMin",
      "lambdaOneStdError",
      "nonzero",
      "devianceExplained",
    ] as const;
    const { success, validation } = this.#parts.findings;
    const own = { ...jsonOf<ElasticNetFit>(this, fields), ...(success !== undefined && { success }) };
    const tuning = validation && { folds: validation.folds, rule: validation.rule };
    return { formula: this.formula, ...super.toJSON(), ...own, ...tuning, path: this.path.toRows() };
  }

  /** @internal */
  protected report(view: View): Report {
    const { validation, success, caution, chosen } = this.#parts.findings;
    const show = (name: string, value: number) => view.number(name, value, () => formatNumber(value, 4));
    const lines = [
      `Coefficients that are not 0: ${this.nonzero} of ${chosen.coefficients.length - 1}`,
      `Deviance explained: ${show("devianceExplained", this.devianceExplained)}`,
    ];
    if (validation) {
      const { rule, folds, errors, stdErrors } = validation;
      const [error, stdError] = [
        show("cvError", errors[validation[rule]]!),
        show("cvStdError", stdErrors[validation[rule]]!),
      ];
      lines.push(
        `${folds}-fold cross-validated ${this.family === "gaussian" ? "squared error" : "deviance"}: ${error} (standard error ${stdError})`,
        `lambda is ${RULES[rule]}`,
      );
      if (rule !== "min")
        lines.push(`The least is at lambda = ${show("lambda", this.lambdaMin!)}, which rule: "min" takes`);
    }
    const outcome = success === undefined ? "" : ` (the probability of ${quoted(success)})`;
    return {
      title: `${kindOfNet(this.alpha)}: ${this.formula}`,
      subtitle: `Family: ${this.family}${outcome}, alpha = ${formatNumber(this.alpha)}, lambda = ${show("lambda", this.lambda)}`,
      figures: [lines],
      caution,
    };
  }
}
