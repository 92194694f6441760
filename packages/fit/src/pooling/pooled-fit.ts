import type { DataFrame } from "@ogive/data-frame";
import { counted, formatTogether, type View } from "@ogive/display/internal";
import { checkBoolean, checkChoice, checkOptions, showValue } from "@ogive/numeric/internal";
import { toJsonValue } from "@ogive/stats/internal";
import type { TermTestTable } from "../anova/term-tests.ts";
import { formulaOf, needPart } from "../contract/parts.ts";
import { coefficientFrame, type CoefficientRow } from "../inference/coefficients.ts";
import { tailProbability, waldFigures } from "../inference/intervals.ts";
import { resultFrame } from "../inference/result-frame.ts";
import { errorNotes } from "../inference/uncertainty.ts";
import { unitContrasts } from "../inference/wald.ts";
import { estimateOf } from "../margins/figures.ts";
import { carriedBack } from "../margins/means.ts";
import { refuseAbsorbed } from "../margins/setting.ts";
import { estimationOf } from "../result/estimation-of.ts";
import { type Glance, glanceFrame } from "../result/glance.ts";
import { ModelFit } from "../result/model-fit.ts";
import {
  type Prediction,
  type PredictionInput,
  predictionTitle,
  type PredictOptions,
  risksInWords,
  tableToPredict,
} from "../result/prediction.ts";
import type { Report } from "../result/report.ts";
import { poolContrast, pooledEstimation, type PooledEstimation } from "./estimation.ts";

/**
 * Joins the fits of one model to each imputed frame by Rubin's rules, with Barnard and Rubin's degrees of freedom, as
 * `mice::pool` does. The result is a fit, so tables, tests and margins work on it. Fits with different terms are an error.
 *
 * @example
 * const fits = [2, 4, 6].map((filled) => lm("y ~ 1", dataFrame({ y: [1, 3, 8, filled] })));
 * pool(fits).coef("(Intercept)").estimate; // => 4
 */
export function pool<S>(fits: readonly ModelFit<unknown, number | [number, number], S>[]): PooledFit<S> {
  if (!Array.isArray(fits)) {
    const example = "imputed.frames.map((frame) => lm(formula, frame))";
    throw new TypeError(`pool needs a list of fits, such as ${example}, not ${showValue(fits)}.`);
  }
  return new PooledFit(pooledEstimation(fits.map((fit) => estimationOf(fit, "pool"))));
}

/** Options of a pooled fit's `predict`. */
export interface PooledPredictOptions extends PredictOptions {
  /** Adds `lower` and `upper` for the mean. */
  interval?: "none" | "confidence";
  /** The scale of the results. Default `"response"`. */
  type?: "response" | "link";
}

/** The result of `pool`. It has no likelihood, so its `logLik`, `aic` and `bic` are `NaN`. */
export class PooledFit<S = unknown> extends ModelFit<TermTestTable, [number, number], S> {
  /** A frame of `term`, `estimate`, `stdError`, `df`, `statistic` and `pValue`. */
  declare readonly coefficients: DataFrame<CoefficientRow & { df: number | null }>;
  /** The formula of the fits. */
  readonly formula: string;
  /** How many fits were pooled. */
  readonly imputations: number;
  /** For each coefficient, the `fraction` of its information that is missing, and the `relativeIncrease` in its variance. */
  readonly missingInformation: DataFrame<{ term: string; fraction: number | null; relativeIncrease: number | null }>;
  readonly #parts: PooledEstimation;

  /** @internal */
  constructor(estimation: PooledEstimation) {
    super(estimation);
    const { fits } = estimation.imputations;
    const pooled = (j: number) =>
      estimation.parameters[j]!.aliased ? undefined : poolContrast(fits, unitContrasts(estimation, [j])[0]!);
    const figures = {
      fraction: (j: number) => pooled(j)?.fraction ?? NaN,
      relativeIncrease: (j: number) => pooled(j)?.relativeIncrease ?? NaN,
    };
    this.formula = formulaOf(estimation) ?? "";
    this.imputations = fits.length;
    this.missingInformation = coefficientFrame(
      estimation,
      figures,
      `Missing information, from ${fits.length} imputations`,
    );
    this.#parts = estimation;
  }

  /**
   * Each fit's predictions for new rows, pooled on the scale of the link. Any random effects are left out. A model of several
   * levels gives each one's rows in turn, with the column `level`.
   */
  predict<const O extends PooledPredictOptions = object>(frame: PredictionInput, options?: O): Prediction<O> {
    const {
      interval = "none",
      type = "response",
      stdError = false,
      level,
      onWarning,
    }: PooledPredictOptions = options ?? {};
    checkOptions(options ?? {}, ["interval", "type", "stdError", "level", "onWarning"], "predict");
    const hasInterval = checkChoice(interval, ["none", "confidence"], "interval") !== "none";
    const wantsErrors = checkBoolean(stdError, "stdError") || hasInterval;
    const tail = tailProbability(level);
    const estimation = this.#parts.imputations.forPredictions();
    const predictor = needPart(estimation, "predictor", "predict");
    if (wantsErrors)
      refuseAbsorbed(estimation, "predict with an interval or a standard error", "Leave those options out.");
    const inverseLink =
      checkChoice(type, ["response", "link"], "type") === "response" ? predictor.inverseLink : undefined;
    const outcomes = predictor.at(tableToPredict(frame), {
      scale: inverseLink ? "link" : type,
      effects: "fixed",
      ...(predictor.reference && { isRelative: true }),
      onWarning,
    });
    const rows = outcomes.flatMap(({ outcome, values, gradient }) =>
      Array.from(values, (value, row) => {
        const mean = estimateOf(estimation, {
          outcome,
          value,
          gradient: wantsErrors ? gradient(Float64Array.of(1), row) : Float64Array.of(NaN),
        });
        const figures = { ...mean, ...waldFigures(mean, tail) };
        return inverseLink ? { ...figures, ...carriedBack(figures, inverseLink) } : figures;
      }),
    );
    const column = (name: "estimate" | "lower" | "upper" | "stdError", isWanted: boolean) =>
      isWanted ? Float64Array.from(rows, (row) => row[name]) : undefined;
    const columns = {
      level: outcomes[0]?.outcome === undefined ? undefined : rows.map(({ outcome }) => outcome!),
      fit: column("estimate", true),
      lower: column("lower", hasInterval),
      upper: column("upper", hasInterval),
      stdError: column("stdError", stdError),
    };
    const meaning = predictor.reference
      ? risksInWords(predictor.reference, type)
      : this.#parts.imputations.fits[0]!.randomEffects && "With every random effect at 0";
    const title = predictionTitle(meaning, wantsErrors ? errorNotes(estimation)[0] : undefined);
    return resultFrame<typeof columns>(columns, title) as never;
  }

  /** The figures of the whole fit, as a frame of one row. A survival model has `events` too, if all its fits have as many. */
  override glance(): Glance<"imputations"> {
    const { events } = this.#parts;
    return glanceFrame<"imputations">(this, { ...(events !== undefined && { events }), imputations: this.imputations });
  }

  /** The model's figures. The coefficients and the missing information are lists of records. */
  override toJSON(): Record<string, unknown> {
    const { formula, imputations, missingInformation } = this;
    return { formula, imputations, ...super.toJSON(), missingInformation: toJsonValue(missingInformation.toRows()) };
  }

  /** @internal */
  protected report(view: View): Report {
    const { fits } = this.#parts.imputations;
    const fractions = this.missingInformation
      .col("fraction")
      .toArray()
      .filter((fraction) => fraction !== null);
    const largest = view.number("fraction", Math.max(...fractions), (value) => formatTogether([value], 2)[0]!);
    const { events, setting } = this.#parts;
    const separated = fits.filter(({ converged }) => !converged).length;
    return {
      title: `Pooled fit: ${this.formula}`,
      subtitle: `Each of ${fits.length} imputations has ${fits[0]!.model}${events === undefined ? "" : `, with ${counted(events, "event")}`}`,
      figures: [
        setting ? [setting] : [],
        fractions.length > 0 ? [`Largest fraction of missing information: ${largest}`] : [],
      ],
      caution:
        separated > 0
          ? `Separation in ${separated} of the fits: the coefficients without a standard error have no finite estimate.`
          : undefined,
    };
  }
}
