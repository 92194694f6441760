import { counted, formatPrecisePValue, type View } from "@ogive/display/internal";
import type { AnovaTable, Glance, Prediction } from "@ogive/fit";
import {
  type FTestResult,
  glanceFrame,
  jsonOf,
  ModelFit,
  type PredictionInput,
  predictLinear,
  type Report,
  robustDf,
  sumOfSquares,
  tableToPredict,
} from "@ogive/fit/internal";
import { newMatrixRows } from "@ogive/formula/internal";
import { formatNumber } from "@ogive/numeric/internal";
import type { LinearEstimation } from "./estimation.ts";
import { type LinearPredictOptions, type Predictable, predictWithNoise } from "./predict.ts";
import { regressionTest } from "./regression-test.ts";

/** A residual this small beside the response is rounding error. */
const PERFECT_FIT = 1e-15;
export const EXACT_FIT = "The fit is exact to rounding error, so the standard errors and tests mean little.";

/** A fitted linear model without the parts that belong to single rows, as a database server can give it. */
export class LinearModel<S = unknown> extends ModelFit<AnovaTable, [number, number], S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** `n` less the number of coefficients that are not aliased. */
  readonly residualDf: number;
  /** The residual standard error. */
  readonly sigma: number;
  /** The share of the variation about the mean that is explained; without an intercept, of that about 0. */
  readonly rSquared: number;
  /** `rSquared`, adjusted for the number of coefficients. */
  readonly adjRSquared: number;
  /** The test that every coefficient but the intercept is 0; `null` if there is no other. It follows `vcov`. */
  readonly fTest: FTestResult | null;
  readonly #parts: LinearEstimation;

  /** @internal */
  constructor(estimation: LinearEstimation) {
    super(estimation);
    const { regression } = estimation;
    const { value: rss, residualDf, dispersion } = estimation.deviance;
    const { formula, intercept } = regression.design;
    const effects = regression.factor.effects.subarray(Number(intercept));
    const explained = sumOfSquares(effects);
    const modelDf = effects.length;
    this.formula = formula;
    this.residualDf = residualDf;
    this.sigma = Math.sqrt(dispersion);
    this.rSquared = modelDf > 0 ? explained / (explained + rss) : 0;
    this.adjRSquared = modelDf > 0 ? 1 - (dispersion * (modelDf + residualDf)) / (explained + rss) : 0;
    this.fTest = modelDf > 0 ? regressionTest(estimation, explained / modelDf / dispersion) : null;
    this.#parts = estimation;
  }

  /**
   * Predictions for new rows, coded with the levels and polynomial bases of the fit. A level that the fit has not
   * seen is an error.
   */
  predict<const O extends LinearPredictOptions = object>(frame: PredictionInput, options?: O): Prediction<O> {
    const table = tableToPredict(frame);
    return this.predictRows({ rows: newMatrixRows(this.#parts.regression.design, table, options), table }, options);
  }

  /** @internal */
  protected predictRows<O>(
    given: Pick<Predictable, "rows" | "table" | "weights">,
    options: LinearPredictOptions = {},
  ): Prediction<O> {
    const { regression } = this.#parts;
    const values = () => predictLinear(regression, given.rows, options);
    return predictWithNoise(
      this.#parts,
      { ...given, values, isWeighted: regression.logWeights !== undefined },
      options,
    );
  }

  /** The figures of the whole fit, as a frame of one row. `statistic`, `df` and `pValue` are those of `fTest`. */
  override glance(): Glance<"rSquared" | "adjRSquared" | "sigma" | "statistic" | "df" | "pValue" | "residualDf"> {
    const { rSquared, adjRSquared, sigma, residualDf } = this;
    const { statistic = NaN, df: [df] = [NaN], pValue = NaN } = this.fTest ?? {};
    return glanceFrame(this, { rSquared, adjRSquared, sigma, statistic, df, pValue, residualDf });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const fields = ["residualDf", "sigma", "rSquared", "adjRSquared", "fTest"] as const;
    return { formula: this.formula, ...super.toJSON(), ...jsonOf<LinearModel>(this, fields) };
  }

  /** @internal */
  protected report(view: View): Report {
    const show = (name: string, value: number) => view.number(name, value, () => formatNumber(value, 4));
    const lines = [`Residual standard error: ${show("sigma", this.sigma)} on ${this.residualDf} degrees of freedom`];
    if (this.fTest) {
      const { statistic, df, pValue } = this.fTest;
      const p = view.number("pValue", pValue, formatPrecisePValue);
      const isWald = robustDf(this.estimation) !== undefined;
      lines.push(
        `Multiple R-squared:  ${show("rSquared", this.rSquared)},  Adjusted R-squared:  ${show("adjRSquared", this.adjRSquared)}`,
        isWald && Number.isNaN(statistic)
          ? `Wald F-statistic: none, since this covariance cannot test ${counted(df[0], "coefficient")} at once`
          : `${isWald ? "Wald " : ""}F-statistic: ${show("statistic", statistic)} on ${df[0]} and ${df[1]} DF,  p-value: ${p}`,
      );
    }
    const { residualNorm, effects } = this.#parts.regression.factor;
    const isExact = residualNorm <= PERFECT_FIT * Math.hypot(...effects);
    const caution = isExact ? EXACT_FIT : undefined;
    return { title: `Linear model: ${this.formula}`, figures: [lines], caution };
  }
}
