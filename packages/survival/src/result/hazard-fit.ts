import { type Block, counted, formatTogether, heading, table, type View } from "@ogive/display/internal";
import type { Prediction } from "@ogive/fit";
import { linearStdErrors, type PredictionInput, type Report, risksInWords, tableToPredict } from "@ogive/fit/internal";
import { newMatrixRows } from "@ogive/formula/internal";
import { checkChoice, checkOptions } from "@ogive/numeric/internal";
import { NO_FINITE_ESTIMATE } from "../options.ts";
import type { PartialEstimation } from "../partial/estimation.ts";
import { logRisks, referenceInWords, relativeRows } from "../partial/relative-risk.ts";
import { overallWaldTest } from "./overall-tests.ts";
import { PREDICT_OPTIONS, scaledPredictions, type ScaledPredictOptions } from "./predictions.ts";
import { type ChiSquareResult, SurvivalFit, testJson } from "./survival-fit.ts";

/** Options of the `predict` of a Cox or a Fine-Gray model. */
export interface RiskPredictOptions extends ScaledPredictOptions {
  /**
   * Whose hazard the risk is relative to. `"sample"` is a row with numbers at their means and factors at their first
   * level, and `"zero"` a row of zeros. The default, `"strata"`, is the stratum's mean row, or with no strata `"sample"`.
   */
  reference?: "strata" | "sample" | "zero";
}

/** A fit whose coefficients are logarithms of hazard ratios. */
export abstract class HazardFit<S = unknown> extends SurvivalFit<S> {
  /** The test that every coefficient is 0, by their covariance. It is `null` if that cannot give one. */
  readonly waldTest: ChiSquareResult | null;
  readonly #parts: PartialEstimation;

  /** @internal */
  constructor(estimation: PartialEstimation) {
    super(estimation, estimation.solution.events.deaths.length, estimation.solution.maximum.iterations);
    this.waldTest = overallWaldTest(estimation);
    this.#parts = estimation;
  }

  /** The relative risk of new rows, or with `type: "link"` its logarithm; without a frame, of the rows that were fitted. */
  predict<const O extends RiskPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const given: RiskPredictOptions = options ?? {};
    checkOptions(given, [...PREDICT_OPTIONS, "reference"], "predict");
    const { solution, design } = this.#parts;
    const reference = checkChoice(given.reference ?? "strata", ["strata", "sample", "zero"], "reference");
    const rows = frame === undefined ? solution.data : newMatrixRows(design, tableToPredict(frame), given);
    const relative = relativeRows(solution, rows, reference);
    const values = logRisks(solution, rows, relative, given);
    const errors = () => linearStdErrors(this.#parts, relative, values);
    const meaning = risksInWords(referenceInWords(solution, reference), given.type);
    return scaledPredictions(this.#parts, { values, errors, isLog: true, meaning }, given);
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), waldTest: testJson(this.waldTest) };
  }

  /** @internal */
  protected hazardReport(view: View, title: string, details: readonly string[], figures: readonly string[]): Report {
    const { blocks, strata } = this.#parts.solution.data;
    const stratified = blocks.length > 0 ? [`${strata.count} ${strata.count === 1 ? "stratum" : "strata"}`] : [];
    return {
      title: `${title}: ${this.formula}`,
      subtitle: [counted(this.events, "event"), ...stratified, ...details].join(", "),
      tables: this.#ratioBlocks(view),
      figures: [figures],
      caution: this.converged ? undefined : NO_FINITE_ESTIMATE,
    };
  }

  #ratioBlocks(view: View): Block[] {
    const rows = this.tidy({ exponentiate: true }).dropMissing("stdError").toRows();
    if (rows.length === 0) return [];
    const figures = (name: "estimate" | "lower" | "upper", words: string) => ({
      heading: words,
      cells: view.numbers(
        name,
        rows.map((row) => row[name]!),
        (values) => formatTogether(values, 4),
      ),
      align: "right" as const,
    });
    const isText = view.form === "text";
    const columns = [
      { heading: isText ? "" : "Term", cells: rows.map(({ term }) => term) },
      figures("estimate", isText ? "Estimate" : this.#parts.ratio!),
      figures("lower", "Lower 95%"),
      figures("upper", "Upper 95%"),
    ];
    return isText ? [heading(`${this.#parts.ratio}s:`), table(columns, { tight: true, gap: 1 })] : [table(columns)];
  }
}
