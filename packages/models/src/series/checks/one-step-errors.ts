/** What a test of a time series model needs from it. */
export interface OneStepErrors {
  /** One for each time, with NaN where there is none. */
  readonly errors: Float64Array;
  readonly period: number;
  /** The degrees of freedom that fitting takes from their autocorrelations. */
  readonly fitDf: number;
  readonly omitted: number;
}

/** A fit of `arima`, `autoArima`, `ets` or `holtWinters`. */
export interface SeriesFit {
  readonly residuals: Float64Array;
  /** @internal */
  oneStepErrors(): OneStepErrors;
}

export function isSeriesFit(value: unknown): value is SeriesFit {
  return typeof value === "object" && value !== null && "oneStepErrors" in value;
}
