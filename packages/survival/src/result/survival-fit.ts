import type { View } from "@ogive/display/internal";
import { formatPrecisePValue, pValueClause } from "@ogive/display/internal";
import type { ConfintTable, DevianceTable } from "@ogive/fit";
import { type Estimation, jsonOf, type Parts, profileIntervals, RowFit } from "@ogive/fit/internal";
import type { WarningOptions } from "@ogive/numeric/internal";
import type { TestResult } from "@ogive/stats";

export type ChiSquareResult = TestResult<number, null, null>;

/** Options of a survival model's `confint`. */
export interface SurvivalConfintOptions extends WarningOptions {
  /** The confidence level. Default 0.95. */
  level?: number;
  /** `"wald"`, the default, uses the standard errors; `"profile"` inverts the likelihood ratio test. */
  method?: "wald" | "profile";
}

type Fitted = Estimation & Pick<Parts, "design" | "source" | "residuals">;

/** What the fits of times to events share. */
export abstract class SurvivalFit<S = unknown> extends RowFit<DevianceTable, number, S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** The number of rows that end in the event. */
  readonly events: number;
  /** The number of Newton steps. */
  readonly iterations: number;
  readonly #parts: Fitted;

  /** @internal */
  constructor(estimation: Fitted, events: number, iterations: number) {
    super(estimation);
    this.formula = estimation.design.formula;
    this.events = events;
    this.iterations = iterations;
    this.#parts = estimation;
  }

  /** An interval for each coefficient. A profile interval has one finite end even where the estimate is infinite. */
  override confint(options: SurvivalConfintOptions = {}): ConfintTable {
    return profileIntervals(this.#parts, options, "wald");
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    return { formula: this.formula, ...super.toJSON(), ...jsonOf<SurvivalFit>(this, ["events", "iterations"]) };
  }
}

/** A test as a line of a summary, if there is one. */
export function testLine(name: string, test: ChiSquareResult | null, view: View): string[] {
  if (!test) return [];
  const pValue = pValueClause(view.number("pValue", test.pValue, formatPrecisePValue));
  return [`${name}: ${view.number("statistic", test.statistic)} on ${test.df} df, ${pValue}`];
}

export function testJson(test: ChiSquareResult | null): Record<string, unknown> | null {
  return test && jsonOf(test, ["statistic", "df", "pValue"]);
}
