import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import { type Document, View } from "@ogive/display/internal";
import { type Formula, updateFormula } from "@ogive/formula/internal";
import { checkOptions, checkString, type WarningOptions } from "@ogive/numeric/internal";
import { Result, toJsonValue } from "@ogive/stats/internal";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, needVariables, partOf } from "../contract/parts.ts";
import { changeCovariance } from "../covariance/choose.ts";
import type { Vcov } from "../covariance/kind.ts";
import {
  coefficientPosition,
  type CoefficientRow,
  type CoefficientTable,
  coefficientTable,
} from "../inference/coefficients.ts";
import { type ConfintTable, intervalTable, tailProbability, waldBound } from "../inference/intervals.ts";
import { parameterNames } from "../inference/terms.ts";
import { type TidyOptions, type TidyTable, tidyTable } from "../inference/tidy.ts";
import { errorNotes, errorsInWords } from "../inference/uncertainty.ts";
import { type Glance, glanceFrame } from "./glance.ts";
import { jsonOf } from "./json.ts";
import { cautionsOf, fitDocument, quartilesOf, type Report } from "./report.ts";
import { type Augmented, augmentedFrame, type AugmentOptions, dfbetasFrame, modelMatrixFrame } from "./row-frames.ts";

/** Options of a fit's `confint`. */
export interface ConfintOptions {
  /** The confidence level. Default 0.95. */
  level?: number;
}

/**
 * What every fitted model has. `Table` is what `anova` gives for one such fit, and `Df` the degrees of freedom of its
 * test of two. `S` is the type of its frame's rows.
 */
export abstract class ModelFit<
  Table = unknown,
  Df extends number | [number, number] = number | [number, number],
  S = unknown,
> extends Result {
  /** A frame of `term`, `estimate`, `stdError`, `statistic` and `pValue`. An aliased term's figures are missing. */
  readonly coefficients: CoefficientTable;
  /** The number of observations that took part. */
  readonly n: number;
  /** How many were left out for missing values. */
  readonly omitted: number;
  /** Whether the estimates settled. Under separation they do not; any other search that fails is an error. */
  readonly converged: boolean;
  /** The maximised log-likelihood; `NaN` if the model has none. */
  readonly logLik: number;
  /** Akaike's information criterion. */
  readonly aic: number;
  /** Schwarz's Bayesian information criterion. */
  readonly bic: number;
  /** Only a type, for the functions that take a fit. */
  declare protected readonly analysis?: { table: Table; df: Df; row: S };
  readonly #estimation: Estimation;

  /** @internal */
  constructor(estimation: Estimation) {
    super();
    const { value = NaN, parameterCount = NaN, n = NaN } = partOf(estimation, "likelihood") ?? {};
    this.coefficients = coefficientTable(estimation);
    this.n = estimation.n;
    this.omitted = estimation.omitted;
    this.converged = estimation.converged;
    this.logLik = value;
    this.aic = 2 * parameterCount - 2 * value;
    this.bic = Math.log(n) * parameterCount - 2 * value;
    this.#estimation = estimation;
  }

  /** @internal */
  get estimation(): Estimation {
    return this.#estimation;
  }

  /** The covariance matrix of the coefficients, with `NaN` for an aliased one. */
  get vcov(): NdArray {
    const { covariance } = needPart(this.#estimation, "uncertainty", "vcov");
    const names = parameterNames(this.#estimation);
    const matrix = wrapReal(covariance.slice(), [names.length, names.length]);
    return withNames(matrix, [names, names], errorNotes(this.#estimation));
  }

  /**
   * The same model with other standard errors, which its intervals, tests and predictions then follow. Rows whose
   * cluster is missing are left out, as they are with the option `vcov`.
   *
   * @example
   * const fit = lm("y ~ x", dataFrame({ x: [0, 0, 1, 1], y: [1, 3, 4, 10] }));
   * fit.withVcov("HC3").coefficients.col("stdError"); // => [1.4142, 4.4721]
   */
  withVcov<K extends string = string>(kind: Vcov<ColumnName<K, S>>, options: WarningOptions = {}): this {
    checkOptions(options, ["onWarning"], "withVcov");
    return this.withEstimation(changeCovariance(this.#estimation, kind, options));
  }

  /** @internal A fit of the same class. One whose constructor takes more than the estimation overrides this. */
  withEstimation(estimation: Estimation): this {
    return new (this.constructor as new (estimation: Estimation) => this)(estimation);
  }

  /** A confidence interval for each coefficient, from its standard error. */
  confint(options: ConfintOptions = {}): ConfintTable {
    checkOptions(options, ["level"], "confint");
    return intervalTable(this.#estimation, waldBound(this.#estimation, tailProbability(options.level)));
  }

  /**
   * The row of `coefficients` with this name. Where each level of the response has a set, the name is `"level:term"`.
   *
   * @example
   * lm("y ~ x", dataFrame({ x: [1, 2, 3, 4], y: [3, 4, 8, 9] })).coef("x").estimate; // => 2.2
   */
  coef(term: string): CoefficientRow {
    return this.coefficients.row(coefficientPosition(this.#estimation, term));
  }

  /**
   * The coefficients with their confidence intervals. An interval leaves out 0 just when its p-value is below 1 - `level`.
   *
   * @example
   * const visits = dataFrame({ count: [1, 3, 7, 9], group: ["a", "a", "b", "b"] });
   * glm("count ~ group", visits, { family: "poisson" }).tidy({ exponentiate: true }).col("estimate"); // => [2, 4]
   */
  tidy(options: TidyOptions = {}): TidyTable {
    return tidyTable(this.#estimation, options);
  }

  /** The figures of the whole fit, as a frame of one row. */
  glance(): Glance {
    return glanceFrame(this, {});
  }

  /**
   * The whole frame, with the columns `fitted` and `residual`, which are missing in the rows that were left out. It is
   * an error if the frame has either already; the options give them other names.
   */
  augment<F extends string = "fitted", R extends string = "residual">(
    options: AugmentOptions<F, R> = {},
  ): Augmented<S, F | R> {
    return augmentedFrame(this.#estimation, options) as never;
  }

  /** The model matrix, with any aliased columns, for the rows that were fitted. */
  modelMatrix(): DataFrame<Record<string, number>> {
    return modelMatrixFrame(this.#estimation);
  }

  /**
   * For each row that was fitted, how many classical standard errors higher each coefficient is for having that row.
   * There is a column for each coefficient that is not aliased.
   */
  dfbetas(): DataFrame<Record<string, number | null>> {
    return dfbetasFrame(this.#estimation);
  }

  /**
   * Fits the same frame again with a changed formula, in which `.` stands for that side as it was. Options that are not
   * given stay as they were, `vcov` among them.
   *
   * @example
   * const fit = lm("y ~ x", dataFrame({ x: [1, 2, 3, 4], z: [0, 1, 1, 0], y: [3, 4, 8, 9] }));
   * fit.update(". ~ . + z").formula; // => "y ~ x + z"
   */
  update<F extends string>(formula: Formula<F, S>, options: object = {}): this {
    const refit = needPart(this.#estimation, "refit", "update");
    const old = needVariables(this.#estimation, "update").formula;
    const names = partOf(this.#estimation, "source")?.frame.names;
    const changed = updateFormula(old, checkString(formula, "formula"), names);
    checkOptions(options, Object.keys(options ?? {}), "update");
    return this.withEstimation(refit({ formula: changed, options }));
  }

  /** @internal */
  protected abstract report(view: View): Report;

  protected toDocument(view: View): Document {
    return fitDocument(this.report(view), this.#estimation, this.coefficients, view);
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const report = this.report(new View("html", {}));
    const { residuals } = report;
    const uncertainty = partOf(this.#estimation, "uncertainty");
    const caution = cautionsOf(report, this.#estimation).join(" ");
    return {
      coefficients: toJsonValue(this.coefficients.toRows()),
      ...jsonOf<ModelFit>(this, ["n", "omitted", "converged", "logLik", "aic", "bic"]),
      vcov: uncertainty ? toJsonValue(this.vcov) : null,
      ...(uncertainty?.robust && { standardErrors: errorsInWords(uncertainty) }),
      ...(residuals && { residualQuartiles: toJsonValue(quartilesOf(residuals.values)) }),
      ...(caution && { caution }),
    };
  }
}
