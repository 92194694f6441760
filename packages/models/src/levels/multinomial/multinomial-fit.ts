import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import type { View } from "@ogive/display/internal";
import type { CoefficientRow, ProfileConfintOptions, TidyOptions } from "@ogive/fit";
import { profileIntervals, type Report } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { quoted } from "@ogive/numeric/internal";
import type { LevelsEstimation } from "../estimation.ts";
import { LevelsFit } from "../levels-fit.ts";
import type { LevelsOptions } from "../options.ts";

/** Options of `multinomialRegression`. */
export interface MultinomialOptions<N extends string = string> extends LevelsOptions<N> {
  /** The level of the response that the others are compared with. Default: the first. */
  reference?: string | number | boolean;
}

export type MultinomialEstimation = LevelsEstimation & { readonly reference: string };

type Interval = { level: string; term: string; lower: number | null; upper: number | null };

/** The result of `multinomialRegression`. */
export class MultinomialFit<S = unknown> extends LevelsFit<S> {
  /** A frame of `level`, `term`, `estimate`, `stdError`, `statistic` and `pValue`, level by level. */
  declare readonly coefficients: DataFrame<{ level: string } & CoefficientRow>;
  /** The level of the response that the others are compared with. */
  readonly reference: string;

  /** @internal */
  constructor(estimation: MultinomialEstimation) {
    super(estimation);
    this.reference = estimation.reference;
  }

  /** An interval for each coefficient, by default from its standard error. */
  override confint(options: ProfileConfintOptions = {}): DataFrame<Interval> {
    return profileIntervals(this.estimation, options, "wald") as never;
  }

  /** The coefficients with their confidence intervals, level by level. */
  override tidy(options: TidyOptions = {}): DataFrame<Interval & CoefficientRow> {
    return super.tidy(options) as never;
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: MultinomialOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), reference: this.reference };
  }

  /** @internal */
  protected report(view: View): Report {
    return {
      title: `Multinomial regression: ${this.formula}`,
      subtitle: `Log odds of each level against ${quoted(this.reference)}`,
      ...this.figures(view),
    };
  }
}
