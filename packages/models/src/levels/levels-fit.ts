import { formatTogether, type View } from "@ogive/display/internal";
import type { DevianceTable, Glance } from "@ogive/fit";
import {
  glanceFrame,
  jsonOf,
  ModelFit,
  type PredictionInput,
  type Report,
  SEPARATION,
  tableToPredict,
} from "@ogive/fit/internal";
import { newMatrixRows } from "@ogive/formula/internal";
import type { LevelsEstimation } from "./estimation.ts";
import { type LevelsPrediction, type LevelsPredictOptions, predictLevels } from "./predict.ts";

/** What the ordinal and the multinomial model share. */
export abstract class LevelsFit<S> extends ModelFit<DevianceTable, number, S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** Minus twice the log-likelihood. */
  readonly deviance: number;
  /** The deviance with no predictors. */
  readonly nullDeviance: number;
  /** The number of cases less that of the parameters. */
  readonly residualDf: number;
  /** The number of Newton steps. */
  readonly iterations: number;
  readonly #parts: LevelsEstimation;

  /** @internal */
  constructor(estimation: LevelsEstimation) {
    super(estimation);
    this.formula = estimation.design.formula;
    this.deviance = estimation.deviance.value;
    this.nullDeviance = estimation.nullDeviance;
    this.residualDf = estimation.deviance.residualDf;
    this.iterations = estimation.iterations;
    this.#parts = estimation;
  }

  /** The levels of the response, in order. */
  get levels(): string[] {
    return [...this.#parts.levels];
  }

  /** The positions in the frame of the rows that were fitted. */
  get rows(): Int32Array {
    return this.#parts.source.rows();
  }

  /** The probability of each level, a column for each, for new rows; without a frame, for the rows that were fitted. */
  predict<const O extends LevelsPredictOptions = object>(frame?: PredictionInput, options?: O): LevelsPrediction<O> {
    const { design, data } = this.#parts;
    const rows = frame === undefined ? data : newMatrixRows(design, tableToPredict(frame), options);
    return predictLevels(this.#parts, rows, options ?? {}) as never;
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"nullDeviance" | "deviance" | "residualDf"> {
    const { nullDeviance, deviance, residualDf } = this;
    return glanceFrame(this, { nullDeviance, deviance, residualDf });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    return {
      formula: this.formula,
      levels: this.levels,
      ...super.toJSON(),
      ...jsonOf<LevelsFit<S>>(this, ["residualDf", "deviance", "nullDeviance", "iterations"]),
    };
  }

  /** @internal */
  protected figures(view: View): Pick<Report, "figures" | "caution"> {
    const show = (name: string, value: number) => view.number(name, value, () => formatTogether([value], 6)[0]!);
    const { weights } = this.#parts.data;
    const cases = weights
      ? [
          `The weights add up to ${show(
            "cases",
            weights.reduce((sum, weight) => sum + weight),
          )} cases`,
        ]
      : [];
    const deviances = `Null deviance: ${show("nullDeviance", this.nullDeviance)},  Residual deviance: ${show("deviance", this.deviance)}`;
    return {
      figures: [[deviances, `AIC: ${show("aic", this.aic)}`, ...cases]],
      caution: this.converged ? undefined : SEPARATION,
    };
  }
}
