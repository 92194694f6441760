import { escapeTerminal, type Table } from "@ogive/data-frame/internal";
import { type MatrixRows, newMatrixRows, readWeights } from "@ogive/formula/internal";
import { checkChoice, checkNumber, checkOptions, formatNumber, type Numbers } from "@ogive/numeric/internal";
import { sumOfSquares } from "../least-squares/vectors.ts";
import { coefficientLines } from "../print/coefficients.ts";
import { jsonOf } from "../print/json.ts";
import { omittedLines } from "../print/summary-parts.ts";
import { fTest, type FTestResult } from "../regression/f-test.ts";
import { tailProbability } from "../regression/level.ts";
import { criticalValue, ModelFit } from "../regression/model-fit.ts";
import {
  type Prediction,
  predictionFrame,
  type PredictionInput,
  predictLinear,
  type PredictOptions,
  tableToPredict,
} from "../regression/predict.ts";
import { type Regression, spreadEstimates } from "../regression/regression.ts";

/** Options of a linear model's `predict`. */
export interface LinearPredictOptions extends PredictOptions {
  /** Adds `lower` and `upper`: for the mean response (`"confidence"`) or for one new response (`"prediction"`). */
  interval?: "none" | "confidence" | "prediction";
  /** The new responses' weights, which a weighted fit's prediction interval needs: a number, a column or a list. */
  weights?: number | string | Numbers;
}

export interface LinearSolution extends Omit<Regression, "dispersion"> {
  /** The sum of the logarithms of the positive weights; `undefined` if the fit has no weights. */
  readonly logWeights: number | undefined;
}

/** A residual this small beside the response is rounding error. */
const PERFECT_FIT = 1e-15;

/** A fitted linear model without the parts that belong to single rows, as a database server can give it. */
export class LinearModel extends ModelFit {
  /** The formula as it was given. */
  readonly formula: string;
  /** How many rows were left out for missing values. */
  readonly omitted: number;
  /** `n` less the number of coefficients that are not aliased. */
  readonly residualDf: number;
  /** The residual standard error. */
  readonly sigma: number;
  /** The share of the variation about the mean that is explained; without an intercept, of that about 0. */
  readonly rSquared: number;
  /** `rSquared`, adjusted for the number of coefficients. */
  readonly adjRSquared: number;
  /** The test that every coefficient but the intercept is 0; `null` if there is no other. */
  readonly fTest: FTestResult | null;
  readonly #regression: Regression & LinearSolution;

  /** @internal */
  constructor(solution: LinearSolution) {
    const { design, factor, n, logWeights = 0 } = solution;
    const rank = factor.kept.length;
    const residualDf = n - rank;
    const rss = factor.residualNorm ** 2;
    const regression = { ...solution, dispersion: residualDf > 0 ? rss / residualDf : NaN };
    const logLik = (logWeights - n * (Math.log((2 * Math.PI * rss) / n) + 1)) / 2;
    super({ ...spreadEstimates(regression), df: residualDf, logLik, parameterCount: rank + 1 });

    const effects = factor.effects.subarray(Number(design.intercept));
    const explained = sumOfSquares(effects);
    const modelDf = effects.length;
    this.formula = design.formula;
    this.omitted = solution.omitted;
    this.residualDf = residualDf;
    this.sigma = Math.sqrt(regression.dispersion);
    this.rSquared = modelDf > 0 ? explained / (explained + rss) : 0;
    this.adjRSquared = modelDf > 0 ? 1 - (regression.dispersion * (modelDf + residualDf)) / (explained + rss) : 0;
    const statistic = explained / modelDf / regression.dispersion;
    this.fTest =
      modelDf > 0 ? fTest("F test of the regression", statistic, [modelDf, residualDf], design.formula, this) : null;
    this.#regression = regression;
  }

  /** @internal */
  get regression(): Regression {
    return this.#regression;
  }

  /**
   * Predictions for new rows, coded with the levels and polynomial bases of the fit. A level that the fit has not
   * seen is an error.
   */
  predict<const O extends LinearPredictOptions = object>(frame: PredictionInput, options?: O): Prediction<O> {
    const table = tableToPredict(frame);
    return this.predictRows(newMatrixRows(this.#regression.design, table), table, options);
  }

  /** @internal */
  protected predictRows<O>(rows: MatrixRows, table: Table, options: LinearPredictOptions = {}): Prediction<O> {
    checkOptions(options, ["interval", "level", "stdError", "weights", "onWarning"], "predict");
    const interval = checkChoice(options.interval ?? "none", ["none", "confidence", "prediction"], "interval");
    const multiplier = criticalValue(tailProbability(options.level), this.residualDf);
    const { values: fit, stdErrors } = predictLinear(this.#regression, rows, options);
    const stdError = interval !== "none" || options.stdError ? stdErrors() : undefined;
    const noise = interval === "prediction" ? this.#newResponseSds(table, options) : undefined;
    const bound = (side: number) =>
      interval === "none"
        ? undefined
        : fit.map((value, i) => value + side * multiplier * Math.hypot(stdError![i]!, noise?.[i] ?? 0));
    return predictionFrame({
      fit,
      lower: bound(-1),
      upper: bound(1),
      stdError: options.stdError ? stdError : undefined,
    });
  }

  #newResponseSds(table: Table, options: LinearPredictOptions): Float64Array {
    const { weights = 1 } = options;
    if (options.weights === undefined && this.#regression.logWeights !== undefined) {
      const advice = "Pass weights: one number, a column's name, or a list.";
      throw new TypeError(`The fit is weighted, so a prediction interval needs the new responses' weights. ${advice}`);
    }
    const each =
      typeof weights === "number"
        ? new Float64Array(table.nrow).fill(checkNumber(weights, "weights", { above: 0 }))
        : readWeights(weights, table);
    return each.map((weight) => this.sigma / Math.sqrt(weight));
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const fields = ["omitted", "residualDf", "sigma", "rSquared", "adjRSquared", "fTest"] as const;
    return { formula: this.formula, ...super.toJSON(), ...jsonOf<LinearModel>(this, fields) };
  }

  /** A summary in the manner of R's. */
  override toString(): string {
    return this.summarize([]);
  }

  /** @internal */
  protected summarize(residualLines: readonly string[]): string {
    const { factor } = this.#regression;
    const show = (value: number) => formatNumber(value, 4);
    const lines = [
      `Linear model: ${escapeTerminal(this.formula)}`,
      "",
      ...residualLines,
      ...coefficientLines(this.coefficients, "t"),
      "",
      `Residual standard error: ${show(this.sigma)} on ${this.residualDf} degrees of freedom`,
      ...omittedLines(this.omitted),
    ];
    if (this.fTest) {
      const { statistic, df, pValue } = this.fTest;
      const p = pValue < Number.EPSILON ? "< 2.2e-16" : show(pValue);
      lines.push(
        `Multiple R-squared:  ${show(this.rSquared)},  Adjusted R-squared:  ${show(this.adjRSquared)}`,
        `F-statistic: ${show(statistic)} on ${df[0]} and ${df[1]} DF,  p-value: ${p}`,
      );
    }
    if (factor.residualNorm <= PERFECT_FIT * Math.hypot(...factor.effects)) {
      lines.push("The fit is exact to rounding error, so the standard errors and tests mean little.");
    }
    return lines.join("\n");
  }
}
