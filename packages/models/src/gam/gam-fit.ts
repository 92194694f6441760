import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { formatTogether, type View } from "@ogive/display/internal";
import type { Glance, InfluenceTable, LinkName, Prediction, TermTestTable } from "@ogive/fit";
import {
  difference,
  glanceFrame,
  influenceTable,
  jsonOf,
  needPart,
  type PredictionInput,
  type Report,
  resultFrame,
  RowFit,
  type SmoothTest,
  tableToPredict,
  weighted,
  weightedMean,
} from "@ogive/fit/internal";
import { type Formula, newMatrixRows } from "@ogive/formula/internal";
import { checkChoice, formatNumber, quoted, varianceOf } from "@ogive/numeric/internal";
import { toJsonValue } from "@ogive/stats/internal";
import type { GlmFamilyName } from "../glm/options.ts";
import { type GlmPredictOptions, predictMeans } from "../glm/predict.ts";
import { RESIDUAL_TYPES, type ResidualType } from "../glm/residuals.ts";
import { familyNameOf, NO_OVERDISPERSION } from "../glm/solution.ts";
import type { GamEstimation } from "./estimation.ts";
import { withSmooths } from "./gam-data.ts";
import type { GamOptions } from "./options.ts";
import { smoothBlocks } from "./report.ts";
import { SEPARATED } from "./solve.ts";

type SmoothRow = { term: string; edf: number; df: number | null; statistic: number | null; pValue: number | null };

/** A row for each smooth: its effective degrees of freedom, and the test that it is 0, on `df` degrees of freedom. */
export type SmoothTable = DataFrame<SmoothRow>;

const FIGURES = [
  "edf",
  "residualDf",
  "deviance",
  "nullDeviance",
  "devianceExplained",
  "adjRSquared",
  "dispersion",
] as const;

/** The result of `gam`. `coefficients` has the parametric terms, and `vcov` the Bayesian covariance of the smooths' too. */
export class GamFit<S = unknown> extends RowFit<TermTestTable, number | [number, number], S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** The distribution of the response. */
  readonly family: GlmFamilyName;
  /** The link function. */
  readonly link: LinkName;
  /** The smooth terms. `statistic` is F where the dispersion is estimated, and otherwise chi-square. */
  readonly smooths: SmoothTable;
  /** The effective degrees of freedom of the whole model. */
  readonly edf: number;
  /** `n` less `edf`. */
  readonly residualDf: number;
  /** The residual deviance. */
  readonly deviance: number;
  /** The deviance with no terms but the intercept and the offset. */
  readonly nullDeviance: number;
  /** The share of `nullDeviance` that the terms take off. */
  readonly devianceExplained: number;
  /** The share of the response's variance that is explained, allowing for `edf`. */
  readonly adjRSquared: number;
  /** 1 for the binomial, Poisson and negative binomial families; otherwise estimated from the Pearson residuals. */
  readonly dispersion: number;
  /** In a negative binomial the variance is mean + mean² / `theta`. Infinite with no overdispersion; `null` in other families. */
  readonly theta: number | null;
  readonly #parts: GamEstimation;
  readonly #tests: readonly SmoothTest[];

  /** @internal */
  constructor(estimation: GamEstimation) {
    super(estimation);
    const { solution, design, smoothing, n } = estimation;
    this.#parts = estimation;
    this.#tests = smoothing.tests(needPart(estimation, "uncertainty", "gam"));
    const column = (name: Exclude<keyof SmoothTest, "term">) => Float64Array.from(this.#tests, (test) => test[name]);
    this.formula = design.formula;
    this.family = familyNameOf(solution);
    this.link = solution.link;
    this.smooths = resultFrame<SmoothRow>({
      term: this.#tests.map(({ term }) => term),
      edf: column("edf"),
      df: column("df"),
      statistic: column("statistic"),
      pValue: column("pValue"),
    });
    this.edf = n - solution.residualDf;
    this.residualDf = solution.residualDf;
    this.deviance = solution.maximum.deviance;
    this.nullDeviance = solution.nullDeviance;
    this.devianceExplained = this.nullDeviance > 0 ? 1 - this.deviance / this.nullDeviance : NaN;
    this.adjRSquared = adjustedRSquared(estimation);
    this.dispersion = solution.regression.dispersion;
    this.theta = solution.theta?.estimate ?? null;
  }

  /** The residuals of the given kind. */
  residualsOf(type: ResidualType): Float64Array {
    return this.#parts.residuals.of(checkChoice(type, RESIDUAL_TYPES, "type"));
  }

  /**
   * Predicted means for new rows, on the scale of the response unless `type` is `"link"`; without a frame, for the
   * rows that were fitted. Beyond the data a curve goes on straight, or if it is cyclic, repeats.
   */
  predict<const O extends GlmPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const { solution, design } = this.#parts;
    const rows =
      frame === undefined ? solution.data : withSmooths(newMatrixRows(design, tableToPredict(frame), options));
    return predictMeans(solution, this.#parts, rows, options);
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: GamOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The leverage, standardised and studentised deviance residual, and Cook's distance of each row. */
  influence(): InfluenceTable {
    return influenceTable(this.#parts);
  }

  /** The figures of the whole fit, as a frame of one row. A negative binomial's has `theta` too. */
  override glance(): Glance<(typeof FIGURES)[number]> {
    const own = Object.fromEntries(FIGURES.map((name) => [name, this[name]])) as Pick<GamFit, (typeof FIGURES)[number]>;
    return glanceFrame<keyof typeof own>(this, { ...own, ...(this.theta !== null && { theta: this.theta }) });
  }

  /** The model's figures, without those for each row. The coefficients and the smooths are lists of records. */
  override toJSON(): Record<string, unknown> {
    const { success } = this.#parts.solution;
    return {
      ...jsonOf<GamFit>(this, ["formula", "family", "link"]),
      ...(success !== undefined && { success }),
      ...super.toJSON(),
      smooths: toJsonValue(this.smooths.toRows()),
      ...jsonOf<GamFit>(this, [...FIGURES, ...(this.theta === null ? [] : ["theta" as const])]),
    };
  }

  /** @internal */
  protected report(view: View): Report {
    const { success, isExact } = this.#parts.solution;
    const show = (name: (typeof FIGURES)[number] | "theta") =>
      view.number(name, this[name]!, (value) => formatNumber(value, 4));
    const isF = needPart(this.#parts, "uncertainty", "gam").df !== Infinity;
    const exact = isExact ? "The fit is exact to rounding error, so the standard errors mean little." : undefined;
    return {
      title: `Generalised additive model: ${this.formula}`,
      subtitle: `Family: ${this.family}, link: ${this.link}${success === undefined ? "" : `, success: ${quoted(success)}`}`,
      tables: smoothBlocks(this.#tests, isF, view),
      figures: [
        [
          `Deviance explained: ${show("devianceExplained")},  adjusted R-squared: ${show("adjRSquared")}`,
          `${this.theta === null ? `Dispersion: ${show("dispersion")}` : `Theta: ${show("theta")}`},  residual df: ${show("residualDf")}`,
          `AIC: ${view.number("aic", this.aic, (aic) => formatTogether([aic], 5)[0]!)}`,
        ],
      ],
      caution: !this.converged ? SEPARATED : this.theta === Infinity ? NO_OVERDISPERSION : exact,
    };
  }
}

function adjustedRSquared({ solution, residuals, n }: GamEstimation): number {
  const { y, weights } = solution.problem;
  const spread = (errors: Float64Array) => varianceOf(weighted(errors, weights).filter((_, i) => weights?.[i] !== 0));
  const mean = weightedMean(y, weights);
  const total = spread(y.map((value) => value - mean));
  const left = spread(difference(y, residuals.fitted("response")));
  return total > 0 ? 1 - (left * (n - 1)) / (total * solution.residualDf) : NaN;
}
