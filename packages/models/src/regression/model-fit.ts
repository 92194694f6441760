import type { NdArray } from "@ogive/aops";
import { wrapReal } from "@ogive/aops/internal";
import type { DataFrame, TableOptions } from "@ogive/data-frame";
import { normal, studentT } from "@ogive/distributions";
import { checkOptions } from "@ogive/numeric/internal";
import { Printable, toJsonValue } from "@ogive/stats/internal";
import type { CoefficientTable } from "../print/coefficients.ts";
import { jsonOf } from "../print/json.ts";
import { publicationTable } from "../print/publication-table.ts";
import { tailProbability } from "./level.ts";
import { resultFrame } from "./result-frame.ts";

/** Options of a fit's `confint`. */
export interface ConfintOptions {
  /** The confidence level. Default 0.95. */
  level?: number;
}

/** A confidence interval for each coefficient. */
export type ConfintTable = DataFrame<{ term: string; lower: number | null; upper: number | null }>;

export interface Estimates {
  readonly names: readonly string[];
  /** NaN where aliased. */
  readonly estimates: readonly number[];
  /** Row-major. */
  readonly covariance: Float64Array;
  /** Of the coefficients' t statistics; infinite for z statistics. */
  readonly df: number;
  readonly n: number;
  readonly logLik: number;
  /** With any variance that was estimated. */
  readonly parameterCount: number;
}

/** How many standard errors leave `tail` of the probability above them. */
export function criticalValue(tail: number, df: number): number {
  return df > 0 ? referenceDistribution(df).isf(tail) : NaN;
}

function referenceDistribution(df: number) {
  return df === Infinity ? normal() : studentT({ df });
}

/** What every fit with coefficients and a likelihood has. */
export abstract class ModelFit extends Printable {
  /** A frame of `term`, `estimate`, `stdError`, `statistic` and `pValue`. An aliased term's figures are missing. */
  readonly coefficients: CoefficientTable;
  /** The number of observations that took part. */
  readonly n: number;
  /** The maximised log-likelihood. */
  readonly logLik: number;
  /** Akaike's information criterion. */
  readonly aic: number;
  /** Schwarz's Bayesian information criterion. */
  readonly bic: number;
  readonly #estimates: Estimates;
  readonly #stdErrors: number[];

  /** @internal */
  constructor(parts: Estimates) {
    super();
    const { names, estimates, covariance, df, n, logLik, parameterCount } = parts;
    const stdErrors = names.map((_, j) => Math.sqrt(covariance[j * names.length + j]!));
    const statistics = estimates.map((estimate, j) => estimate / stdErrors[j]!);
    const reference = df > 0 ? referenceDistribution(df) : undefined;
    const pValues = statistics.map((t) => (reference && !Number.isNaN(t) ? 2 * reference.sf(Math.abs(t)) : NaN));
    this.coefficients = resultFrame({
      term: names,
      estimate: Float64Array.from(estimates),
      stdError: Float64Array.from(stdErrors),
      statistic: Float64Array.from(statistics),
      pValue: Float64Array.from(pValues),
    });
    this.n = n;
    this.logLik = logLik;
    this.aic = 2 * parameterCount - 2 * logLik;
    this.bic = Math.log(n) * parameterCount - 2 * logLik;
    this.#estimates = parts;
    this.#stdErrors = stdErrors;
  }

  /** The covariance matrix of the coefficients, with `NaN` for an aliased one. */
  get vcov(): NdArray {
    const { covariance, names } = this.#estimates;
    return wrapReal(covariance.slice(), [names.length, names.length]);
  }

  /** A confidence interval for each coefficient, from its standard error. */
  confint(options: ConfintOptions = {}): ConfintTable {
    checkOptions(options, ["level"], "confint");
    const multiplier = criticalValue(tailProbability(options.level), this.#estimates.df);
    return this.intervals((estimate, stdError, side) => estimate + side * multiplier * stdError);
  }

  /** @internal */
  protected intervals(
    bound: (estimate: number, stdError: number, side: -1 | 1, index: number) => number,
  ): ConfintTable {
    const { names, estimates } = this.#estimates;
    const bounds = (side: -1 | 1) =>
      Float64Array.from(estimates, (value, j) => bound(value, this.#stdErrors[j]!, side, j));
    return resultFrame({ term: names, lower: bounds(-1), upper: bounds(1) });
  }

  /** The coefficients as a Markdown table. */
  toMarkdown(options: TableOptions = {}): string {
    return publicationTable(this.coefficients, this.#estimates.df, "toMarkdown", options);
  }

  /** The coefficients as an HTML table. */
  toHtml(options: TableOptions = {}): string {
    return publicationTable(this.coefficients, this.#estimates.df, "toHtml", options);
  }

  /** The coefficients as a LaTeX table. */
  toLatex(options: TableOptions = {}): string {
    return publicationTable(this.coefficients, this.#estimates.df, "toLatex", options);
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const { covariance, names } = this.#estimates;
    return {
      coefficients: toJsonValue(this.coefficients.toRows()),
      ...jsonOf<ModelFit>(this, ["n", "logLik", "aic", "bic"]),
      vcov: names.map((_, j) => toJsonValue(covariance.subarray(j * names.length, (j + 1) * names.length))),
    };
  }
}
