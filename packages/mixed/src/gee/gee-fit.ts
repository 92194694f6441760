import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import { type ColumnName, lengthOf } from "@ogive/data-frame/internal";
import { type Block, counted, formatFixed, heading, table, type View } from "@ogive/display/internal";
import type { FamilyName, Glance, InfluenceTable, LinkName, Prediction } from "@ogive/fit";
import {
  glanceFrame,
  influenceTable,
  jsonOf,
  type PredictionInput,
  type Report,
  RowFit,
  tableToPredict,
} from "@ogive/fit/internal";
import { type Formula, newMatrixRows } from "@ogive/formula/internal";
import type { GlmPredictOptions } from "@ogive/models";
import { predictMeans } from "@ogive/models/internal";
import { checkChoice, formatNumber, quoted } from "@ogive/numeric/internal";
import { textAt } from "./clusters.ts";
import type { GeeEstimation, GeeResidualType } from "./estimation.ts";
import type { GeeCorrelation, GeeOptions } from "./options.ts";

const MOST_TIMES_SHOWN = 12;

/** The result of `gee`. */
export class GeeFit<S = unknown, C extends GeeCorrelation = GeeCorrelation> extends RowFit<never, number, S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** The family that gave the variance. */
  readonly family: FamilyName;
  /** The link function. */
  readonly link: LinkName;
  /** The kind of working correlation: `"independence"` if there were no pairs of rows, or under separation. */
  readonly correlation: GeeCorrelation;
  /** The mean square of the Pearson residuals. */
  readonly dispersion: number;
  /** The number of clusters. */
  readonly clusters: number;
  /** The number of steps after the fit that takes the rows to be independent. */
  readonly iterations: number;
  readonly #parts: GeeEstimation;

  /** @internal */
  constructor(estimation: GeeEstimation) {
    super(estimation);
    const { solution } = estimation;
    this.formula = solution.data.design.formula;
    this.family = solution.family;
    this.link = solution.link;
    this.correlation = solution.settings.correlation;
    this.dispersion = solution.regression.dispersion;
    this.clusters = solution.clusters.count;
    this.iterations = solution.iterations;
    this.#parts = estimation;
  }

  /**
   * The correlation of any two rows of a cluster, or for `"ar1"` of two that are one step apart. For `"unstructured"` it
   * is a matrix over the times, with `NaN` for a pair that no cluster has.
   */
  get workingCorrelation(): C extends "unstructured" ? NdArray : number {
    const { working, isMatrix } = this.#parts.solution;
    if (!isMatrix) return working.value as never;
    const times = this.#times;
    const { length } = times;
    const values =
      typeof working.value === "number"
        ? new Float64Array(length * length).map((_, at) => Number(at % (length + 1) === 0))
        : working.value.slice();
    return withNames(wrapReal(values, [length, length]), [times, times]) as never;
  }

  /** The residuals of the given kind. */
  residualsOf(type: GeeResidualType): Float64Array {
    const { residuals } = this.#parts;
    return residuals.of(checkChoice(type, residuals.types, "type"));
  }

  /** Population-averaged means for new rows, which need no `id`; without a frame, for the rows that were fitted. */
  predict<const O extends GlmPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const { solution } = this.#parts;
    const { data } = solution;
    const rows = frame === undefined ? data : newMatrixRows(data.design, tableToPredict(frame), options);
    return predictMeans(solution, this.#parts, rows, options);
  }

  /** The leverage, standardised and studentised residual and Cook's distance of each row, given the rest of its cluster. */
  influence(): InfluenceTable {
    return influenceTable(this.#parts);
  }

  /** Fits the frame again with another working correlation, and with `.` for each side of the formula as it was. */
  override update<F extends string, D extends GeeCorrelation, K extends string = string>(
    formula: Formula<F, S>,
    options: Partial<GeeOptions<ColumnName<K, S>>> & { correlation: D },
  ): GeeFit<S, D>;
  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: Partial<GeeOptions<ColumnName<K, S>>>,
  ): this;
  override update<F extends string>(formula: Formula<F, S>, options?: object): unknown {
    return super.update<F>(formula, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  override glance(): Glance<"dispersion" | "clusters"> {
    return glanceFrame(this, { dispersion: this.dispersion, clusters: this.clusters });
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const { success, settings, clusters, isMatrix } = this.#parts.solution;
    return {
      ...jsonOf<GeeFit<S, C>>(this, ["formula", "family", "link"]),
      ...(success !== undefined && { success }),
      ...super.toJSON(),
      ...jsonOf<GeeFit<S, C>>(this, ["correlation", "workingCorrelation", "dispersion", "clusters", "iterations"]),
      id: settings.id,
      largestCluster: clusters.largest,
      ...(isMatrix && { times: this.#times }),
    };
  }

  get #times(): string[] {
    const times = this.#parts.solution.clusters.times!;
    return Array.from({ length: lengthOf(times) }, (_, occasion) => textAt(times, occasion));
  }

  /** @internal */
  protected report(view: View): Report {
    const { success, settings, clusters, working, cautions } = this.#parts.solution;
    const show = (name: string, value: number) => view.number(name, value, () => formatNumber(value, 4));
    const estimate =
      typeof working.value === "number" && this.correlation !== "independence"
        ? `, ${show("workingCorrelation", working.value)}`
        : "";
    const step = this.correlation === "ar1" ? ` at one step of ${settings.time}` : "";
    return {
      title: `Generalised estimating equations: ${this.formula}`,
      subtitle: `Family: ${this.family}, link: ${this.link}${success === undefined ? "" : `, success: ${quoted(success)}`}`,
      tables: typeof working.value === "number" ? [] : this.#matrixBlocks(working.value, view),
      figures: [
        [
          `Working correlation: ${this.correlation}${estimate}${step}`,
          `Dispersion: ${show("dispersion", this.dispersion)}`,
          `${counted(clusters.count, "cluster")} by ${settings.id}, the largest of ${counted(clusters.largest, "row")}`,
        ],
      ],
      caution: cautions.join(" ") || undefined,
    };
  }

  #matrixBlocks(matrix: Float64Array, view: View): Block[] {
    const times = this.#times;
    if (times.length > MOST_TIMES_SHOWN) return [];
    const columns = times.map((time, j) => {
      const values = Array.from(matrix.subarray(j * times.length, (j + 1) * times.length));
      const written = values.map((value) => (Number.isNaN(value) ? null : formatFixed(value, 3)));
      const cells = view.numbers("workingCorrelation", values, () => written).map((cell) => cell ?? view.missing);
      return { heading: time, cells, align: "right" as const };
    });
    const names = { heading: this.#parts.solution.settings.time!, cells: times, align: "left" as const };
    return [heading("Working correlations:"), table([names, ...columns], { tight: true })];
  }
}
