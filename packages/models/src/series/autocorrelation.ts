import { checkChoice, checkInteger, checkOptions, meanOf, type Numbers } from "@ogive/numeric/internal";
import { autoregress, extendAutoregression } from "./levinson.ts";
import { checkSeriesLength, completeSeries } from "./series.ts";

/** Options of {@link pacf}. */
export interface PacfOptions {
  /** The last lag. Default `10 log10(n)`, rounded down. As in R, it is cut to `n - 1`. */
  lags?: number;
}

/** Options of {@link acf}. */
export interface AcfOptions extends PacfOptions {
  /** Default `"correlation"`. */
  type?: "correlation" | "covariance";
}

/**
 * The autocorrelations at lags 0, 1, …, `lags`, so the first is 1. Every sum of products is divided by n, as in R.
 * A missing value is an error.
 *
 * @example
 * acf([1, 2, 3, 4, 5], { lags: 2 }); // => [1, 0.4, -0.1]
 */
export function acf(x: Numbers, options: AcfOptions = {}): number[] {
  checkOptions(options, ["lags", "type"], "acf");
  const type = checkChoice(options.type ?? "correlation", ["correlation", "covariance"], "type");
  const covariances = autocovariances(x, options, 0, "acf");
  return type === "covariance" ? covariances : covariances.map((value) => value / covariances[0]!);
}

/**
 * The partial autocorrelations at lags 1, 2, …, `lags`. A missing value is an error.
 *
 * @example
 * pacf([1, 2, 3, 4, 5], { lags: 2 }); // => [0.4, -0.3095]
 */
export function pacf(x: Numbers, options: PacfOptions = {}): number[] {
  checkOptions(options, ["lags"], "pacf");
  const covariances = autocovariances(x, options, 1, "pacf");
  const partials: number[] = [];
  let coefficients: number[] = [];
  for (let lag = 1, variance = covariances[0]!; lag < covariances.length; lag++) {
    const partial = (covariances[lag]! - autoregress(coefficients, covariances, lag)) / variance;
    partials.push(partial);
    coefficients = extendAutoregression(coefficients, partial);
    variance *= 1 - partial * partial;
  }
  return partials;
}

function autocovariances(x: Numbers, options: PacfOptions, firstLag: number, caller: string): number[] {
  const series = completeSeries(x, caller);
  const n = series.length;
  checkSeriesLength(n, firstLag + 1, caller);
  const lags = checkInteger(options.lags ?? Math.floor(10 * Math.log10(n)), "lags", { min: firstLag });
  const mean = meanOf(series);
  const deviations = series.map((value) => value - mean);
  return Array.from({ length: Math.min(lags, n - 1) + 1 }, (_, lag) => laggedProducts(deviations, lag) / n);
}

function laggedProducts(values: Float64Array, lag: number): number {
  let total = 0;
  for (let t = lag; t < values.length; t++) total += values[t]! * values[t - lag]!;
  return total;
}
