import type { ColumnName } from "@ogive/data-frame/internal";
import type { View } from "@ogive/display/internal";
import type { ConfintTable, ProfileConfintOptions, TidyTable } from "@ogive/fit";
import { auxiliaryBlocks, auxiliaryTable, profileIntervals, type Report } from "@ogive/fit/internal";
import type { Formula } from "@ogive/formula/internal";
import { toJsonValue } from "@ogive/stats/internal";
import type { LevelsEstimation } from "../estimation.ts";
import { LevelsFit } from "../levels-fit.ts";
import type { LevelsOptions } from "../options.ts";
import type { OrdinalLinkName } from "./links.ts";

/** Options of `ordinalRegression`. */
export interface OrdinalOptions<N extends string = string> extends LevelsOptions<N> {
  /** Default `"logit"`, which gives proportional odds. `"cloglog"` gives proportional hazards. */
  link?: OrdinalLinkName;
}

export type OrdinalEstimation = LevelsEstimation & { readonly link: OrdinalLinkName };

/** The result of `ordinalRegression`. Its `vcov` has the thresholds after the coefficients. */
export class OrdinalFit<S = unknown> extends LevelsFit<S> {
  /** The link function. */
  readonly link: OrdinalLinkName;
  /** The cut between each level and the next, as `"low|medium"`, with its standard error and 95% interval. */
  readonly thresholds: TidyTable;

  /** @internal */
  constructor(estimation: OrdinalEstimation) {
    super(estimation);
    this.link = estimation.link;
    this.thresholds = auxiliaryTable(estimation);
  }

  /** An interval for each coefficient, by default from the profile likelihood. Under separation an end may be infinite. */
  override confint(options: ProfileConfintOptions = {}): ConfintTable {
    return profileIntervals(this.estimation, options);
  }

  /** Fits the frame again, with `.` for each side of the formula as it was. Options that are not given stay. */
  override update<F extends string, K extends string = string>(
    formula: Formula<F, S>,
    options?: OrdinalOptions<ColumnName<K, S>>,
  ): this {
    return super.update<F>(formula, options);
  }

  /** The model's figures, without those for each row. The coefficients and thresholds are lists of records. */
  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), link: this.link, thresholds: toJsonValue(this.thresholds.toRows()) };
  }

  /** @internal */
  protected report(view: View): Report {
    return {
      title: `Ordinal regression: ${this.formula}`,
      subtitle: `Link: ${this.link}, levels: ${this.levels.join(" < ")}`,
      tables: auxiliaryBlocks("Thresholds", this.thresholds, view),
      ...this.figures(view),
    };
  }
}
