import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import type { ColumnName } from "@ogive/data-frame/internal";
import { type Document, View } from "@ogive/display/internal";
import { checkOptions, type WarningOptions } from "@ogive/numeric/internal";
import { Result, toJsonValue } from "@ogive/stats/internal";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { changeCovariance } from "../covariance/choose.ts";
import type { Vcov } from "../covariance/kind.ts";
import { type CoefficientTable, coefficientTable } from "../inference/coefficients.ts";
import { type ConfintTable, intervalTable, tailProbability, waldBound } from "../inference/intervals.ts";
import { parameterNames } from "../inference/terms.ts";
import { errorNotes, errorsInWords } from "../inference/uncertainty.ts";
import { jsonOf } from "./json.ts";
import { cautionsOf, fitDocument, quartilesOf, type Report } from "./report.ts";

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
  /** Only a type, for `anova`. */
  declare protected readonly analysis?: { table: Table; df: Df };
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
