import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import { column, type DataFrame } from "@ogive/data-frame";
import { type ColumnName, floatVector, frameOf, makeTable, vectorOf } from "@ogive/data-frame/internal";
import { type Document, heading, matrixTable, paragraph, type View } from "@ogive/display/internal";
import { jsonOf, ModelFit, type PredictionInput, type Report, tableToPredict, weightedMean } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { part, rowMajorCopy } from "@ogive/linalg/internal";
import { checkBoolean, checkOptions, quoted, sumOf, type WarningOptions } from "@ogive/numeric/internal";
import { numbered, omittedNote } from "@ogive/stats/internal";
import { classMeans } from "./discriminants.ts";
import type { LdaEstimation, LdaOptions } from "./lda-estimation.ts";
import { logPosteriors, logPosteriorsWithout, normalized } from "./posterior.ts";

/** Options of a discriminant analysis's `predict`. */
export interface LdaPredictOptions extends WarningOptions {
  /** Whether to add each row's discriminant scores, as `LD1`, `LD2` and so on. */
  scores?: boolean;
}

/** For each row, the likeliest `class`, and a column for each level with its posterior probability. */
export type Classification = DataFrame<{ class: string | null } & { [level: string]: number | null }>;

function classification(levels: readonly string[], logs: Float64Array[], scores: Float64Array[] = []): Classification {
  const names = ["class", ...levels, ...numbered("LD", scores.length)];
  const twice = names.find((name, j) => names.indexOf(name) < j);
  if (twice !== undefined)
    throw new RangeError(`The level ${quoted(twice)} has the name of another column. Recode it.`);
  const classes = Array.from(logs[0]!, (first, i) =>
    Number.isNaN(first) ? null : levels[logs.reduce((best, own, k) => (own[i]! > logs[best]![i]! ? k : best), 0)]!,
  );
  const vectors = [
    vectorOf(column(classes, { type: "categorical", levels })),
    ...[...normalized(logs), ...scores].map((values) => floatVector(values)),
  ];
  return frameOf(makeTable(vectors.map((vector, j) => [names[j]!, vector] as const)));
}

/** The result of `lda`. In `coefficients`, `level` names the discriminant. */
export class LdaFit<S = unknown> extends ModelFit<never, number, S> {
  /** The formula that was fitted. */
  readonly formula: string;
  readonly #parts: LdaEstimation;

  /** @internal */
  constructor(estimation: LdaEstimation) {
    super(estimation);
    this.formula = estimation.design.formula;
    this.#parts = estimation;
  }

  /** The classes, in order. */
  get levels(): string[] {
    return [...this.#parts.problem.levels];
  }

  /** The prior probability of each. */
  get prior(): number[] {
    return [...this.#parts.problem.prior];
  }

  /** The number of cases in each. */
  get counts(): number[] {
    return [...this.#parts.problem.totals];
  }

  /** The means, with a row for each class and a column for each predictor. */
  get means(): NdArray {
    const { problem, observations } = this.#parts;
    const byColumn = observations.columns.map((column) => {
      const origin = weightedMean(column, problem.weights);
      return classMeans(column, origin, problem).map((mean) => mean + origin);
    });
    const data = Float64Array.from(problem.levels.flatMap((_, k) => byColumn.map((means) => means[k]!)));
    return withNames(wrapReal(data, [problem.levels.length, byColumn.length]), [problem.levels, this.#names]);
  }

  /** The coefficients, with a row for each predictor and a column for each discriminant, whose variance within classes is 1. */
  get scaling(): NdArray {
    const [names, axes] = [this.#names, this.#axes];
    const data = Float64Array.from(
      names.flatMap((_, j) => axes.map((_, d) => this.#parts.estimates[d * names.length + j]!)),
    );
    return withNames(wrapReal(data, [names.length, axes.length]), [names, axes]);
  }

  /** For each discriminant, the ratio of its standard deviations between and within classes. */
  get singularValues(): number[] {
    return [...this.#parts.discriminants.singularValues];
  }

  /** Each discriminant's share of the variance between classes: R's proportion of trace. */
  get proportions(): number[] {
    const squares = this.#parts.discriminants.singularValues.map((value) => value * value);
    return Array.from(squares, (square) => square / sumOf(squares));
  }

  /** The positions in the frame of the rows that were fitted. */
  get rows(): Int32Array {
    return this.#parts.source.rows();
  }

  get #names(): string[] {
    return this.#parts.design.columns.map(({ name }) => name);
  }

  get #axes(): string[] {
    return numbered("LD", this.#parts.discriminants.scaling.cols);
  }

  /**
   * The likeliest class of each new row, and each class's posterior probability; without a frame, for the rows that
   * were fitted. A tie goes to the first class.
   */
  predict(frame?: PredictionInput, options: LdaPredictOptions = {}): Classification {
    checkOptions(options, ["scores", "onWarning"], "predict");
    const { problem, discriminants } = this.#parts;
    const scores = this.#parts.scores(frame === undefined ? frame : tableToPredict(frame), options);
    const shown = checkBoolean(options.scores ?? false, "scores") ? this.#axes : [];
    const columns = shown.map((_, d) => rowMajorCopy(part(scores, 0, d, scores.rows, 1)).data);
    return classification(problem.levels, logPosteriors(discriminants, problem.prior, scores), columns);
  }

  /** As `predict` for the rows that were fitted, each by a fit to all the other cases with the same prior: R's `CV = TRUE`. */
  leaveOneOut(): Classification {
    const { problem, discriminants } = this.#parts;
    return classification(problem.levels, logPosteriorsWithout(discriminants, problem));
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: LdaOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The model's figures, without those for each row. */
  override toJSON(): Record<string, unknown> {
    const fields = [
      "formula",
      "levels",
      "prior",
      "counts",
      "means",
      "scaling",
      "singularValues",
      "proportions",
    ] as const;
    return { ...jsonOf<LdaFit<S>>(this, fields), ...super.toJSON() };
  }

  /** @internal */
  protected report(): Report {
    return { title: `Linear discriminant analysis: ${this.formula}`, figures: [] };
  }

  protected override toDocument(view: View): Document {
    const { levels, prior, counts, means, scaling, proportions } = this;
    const grid = (rows: string[], columns: string[], entry: (i: number, j: number) => number) =>
      matrixTable(view, { shape: [rows.length, columns.length], names: [rows, columns], entry }, 4);
    return [
      heading(this.report().title),
      grid(levels, ["count", "prior"], (k, j) => [counts, prior][j]![k]!),
      heading("Means"),
      { ...grid(levels, this.#names, (k, j) => means.get(k, j)), tight: true },
      heading("Coefficients"),
      { ...grid(this.#names, this.#axes, (j, d) => scaling.get(j, d)), tight: true },
      grid(["proportion of trace"], this.#axes, (_, d) => proportions[d]!),
      paragraph(this.omitted > 0 ? omittedNote(this) : [`n = ${this.n}`]),
    ];
  }
}
