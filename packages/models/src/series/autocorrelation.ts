import { checkChoice, checkInteger, checkOptions, type Numbers } from "@ogive/numeric/internal";
import { type Correlations, correlations } from "./correlations.ts";
import type { SeriesParts } from "./dated/time-series.ts";
import { presentSpan } from "./gaps.ts";
import { autoregress, extendAutoregression } from "./levinson.ts";
import { checkSeriesLength, checkUnbroken, readSeries, standardized, unbrokenValues } from "./series.ts";
import { sideBySide } from "./side-by-side.ts";

/** Options of {@link pacf}. */
export interface PacfOptions {
  /** The last lag. Default `10 log10(n)`, rounded down. As in R, it is cut to `n - 1`. */
  lags?: number;
  /** A gap between values is an `"error"` (the default), or `"pairwise"` uses the complete pairs, as R's `na.pass` does. */
  missing?: "error" | "pairwise";
}

/** Options of {@link acf}. */
export interface AcfOptions extends PacfOptions {
  /** Default `"correlation"`. */
  type?: "correlation" | "covariance";
}

/** Options of {@link ccf}. */
export interface CcfOptions extends AcfOptions {
  /** The last lag on each side of 0. Default `10 log10(n / 2)`, rounded down. As in R, it is cut to `n - 1`. */
  lags?: number;
}

const CURE = 'use missing: "pairwise"';

/**
 * The autocorrelations at lags 0, 1, …, `lags`, so the first is 1. Every sum of products is divided by n, as in R.
 * Missing values at the ends, such as a difference leaves, are left out.
 *
 * @example
 * acf([1, 2, 3, 4, 5], { lags: 2 }); // => [1, 0.4, -0.1]
 */
export function acf(x: Numbers, options: AcfOptions = {}): Correlations {
  checkOptions(options, ["lags", "type", "missing"], "acf");
  const { covariances, unit, counts } = autocovariances(readSeries(x), options, 0, "acf");
  return wantsCovariance(options)
    ? correlations(
        covariances.map((value) => value * unit * unit),
        { kind: "Autocovariance", first: 0, ...counts },
      )
    : correlations(
        covariances.map((value) => clamped(value / covariances[0]!)),
        { kind: "Autocorrelation", first: 0, ...counts },
      );
}

/**
 * The partial autocorrelations at lags 1, 2, …, `lags`. Missing values at the ends are left out.
 *
 * @example
 * pacf([1, 2, 3, 4, 5], { lags: 2 }); // => [0.4, -0.3095]
 */
export function pacf(x: Numbers, options: PacfOptions = {}): Correlations {
  checkOptions(options, ["lags", "missing"], "pacf");
  const { covariances, counts } = autocovariances(readSeries(x), options, 1, "pacf");
  const partials: number[] = [];
  let coefficients: number[] = [];
  for (let lag = 1, variance = covariances[0]!; lag < covariances.length; lag++) {
    const ratio = (covariances[lag]! - autoregress(coefficients, covariances, lag)) / variance;
    // Pairwise covariances need not be those of any process, and then there is no answer from this lag on.
    const partial = Math.abs(ratio) <= 1 ? ratio : NaN;
    partials.push(partial);
    coefficients = extendAutoregression(coefficients, partial);
    variance *= 1 - partial * partial;
  }
  return correlations(partials, { kind: "Partial autocorrelation", first: 1, ...counts });
}

/**
 * The cross-correlations at lags from `-lags` to `lags`. As in R, that at lag k is between `x[t + k]` and `y[t]`, so a peak
 * at a negative lag means that `x` leads. Two dated series are matched by time, over the times that they share.
 *
 * @example
 * ccf([0, 1, 0, 0], [0, 0, 1, 0], { lags: 1 }); // => [0.9167, -0.3333, -0.4167]
 */
export function ccf(x: Numbers, y: Numbers, options: CcfOptions = {}): Correlations {
  checkOptions(options, ["lags", "type", "missing"], "ccf");
  const both = sideBySide(readSeries(x), readSeries(y, "y"), ["x", "y"]);
  const spans = both.map(({ values }) => (isPairwise(options) ? [0, values.length] : presentSpan(values)));
  const span = [Math.max(spans[0]![0]!, spans[1]![0]!), Math.min(spans[0]![1]!, spans[1]![1]!)] as const;
  if (!isPairwise(options)) both.forEach((each, i) => checkUnbroken(each, span, "ccf", { name: "xy"[i]!, cure: CURE }));
  const [a, b] = both.map(({ values }) => standardized(values.subarray(...span))) as [Standardized, Standardized];
  const n = a.deviations.filter((value, t) => !Number.isNaN(value + b.deviations[t]!)).length;
  if (n === 0) throw new RangeError("ccf needs times at which both x and y have a value, but there are none.");

  const { length } = a.deviations;
  const lags = Math.min(
    length - 1,
    checkInteger(options.lags ?? Math.max(0, Math.floor(10 * Math.log10(length / 2))), "lags", { min: 0 }),
  );
  const covariances = Array.from({ length: 2 * lags + 1 }, (_, i) =>
    i < lags ? covarianceAt(b.deviations, a.deviations, lags - i) : covarianceAt(a.deviations, b.deviations, i - lags),
  );
  const scale = Math.sqrt(covarianceAt(a.deviations, a.deviations, 0) * covarianceAt(b.deviations, b.deviations, 0));
  const about = { first: 0 - lags, n, omitted: both[0].values.length - n };
  return wantsCovariance(options)
    ? correlations(
        covariances.map((value) => value * a.unit * b.unit),
        { kind: "Cross-covariance", ...about },
      )
    : correlations(
        covariances.map((value) => clamped(value / scale)),
        { kind: "Cross-correlation", ...about },
      );
}

type Standardized = ReturnType<typeof standardized>;

const clamped = (correlation: number) => Math.max(-1, Math.min(1, correlation));

function wantsCovariance({ type = "correlation" }: AcfOptions): boolean {
  return checkChoice(type, ["correlation", "covariance"], "type") === "covariance";
}

function isPairwise({ missing = "error" }: PacfOptions): boolean {
  return checkChoice(missing, ["error", "pairwise"], "missing") === "pairwise";
}

function autocovariances(series: SeriesParts, options: PacfOptions, firstLag: number, caller: string) {
  const { deviations, unit } = standardized(isPairwise(options) ? series.values : unbrokenValues(series, caller, CURE));
  const n = deviations.filter((value) => value === value).length;
  checkSeriesLength(n, firstLag + 1, caller);
  const { length } = deviations;
  const lags = Math.min(
    length - 1,
    checkInteger(options.lags ?? Math.floor(10 * Math.log10(length)), "lags", { min: firstLag }),
  );
  const covariances = Array.from({ length: lags + 1 }, (_, lag) => covarianceAt(deviations, deviations, lag));
  return { covariances, unit, counts: { n, omitted: series.values.length - n } };
}

/** Of `later[t + lag]` with `earlier[t]`. The divisor is the count of complete pairs plus the lag, which is n if there are no gaps. */
export function covarianceAt(later: Float64Array, earlier: Float64Array, lag: number): number {
  let total = 0;
  let pairs = 0;
  for (let t = lag; t < later.length; t++) {
    const product = later[t]! * earlier[t - lag]!;
    if (product !== product) continue;
    total += product;
    pairs++;
  }
  return pairs === 0 ? NaN : total / (pairs + lag);
}
