import { cumsum, findRoot } from "@ogive/numeric";
import { checkBoolean, checkInteger, checkOptions, type Numbers } from "@ogive/numeric/internal";
import { testResult } from "@ogive/stats/internal";
import { covarianceAt } from "../autocorrelation.ts";
import { detrended } from "../detrend.ts";
import { checkSeriesLength, magnitudeOf, readSeries, standardized, unbrokenValues } from "../series.ts";
import type { UnitRootTestResult } from "./adf.ts";
import { lookUp } from "./critical-values.ts";

/** Options of {@link kpssTest}. */
export interface KpssTestOptions {
  /** Whether the null hypothesis is stationarity around a line, in place of a level. Default false. */
  trend?: boolean;
  /** The last lag in the long-run variance. Default `4 (n / 100)^(1/4)`, rounded down. */
  lags?: number;
}

// Kwiatkowski, Phillips, Schmidt and Shin (1992), table 1.
const PROBABILITIES = [0.1, 0.05, 0.025, 0.01];
const CRITICAL = { level: [0.347, 0.463, 0.574, 0.739], trend: [0.119, 0.146, 0.176, 0.216] };
export const KPSS_FIVE_PERCENT = 0.463;

/**
 * The KPSS test, as tseries' `kpss.test`. The null hypothesis is that the series is stationary, so a small p-value says
 * that it needs differencing. Missing values at the ends are left out.
 *
 * @example
 * kpssTest([3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8]).statistic; // => 0.4
 */
export function kpssTest(x: Numbers, options: KpssTestOptions = {}): UnitRootTestResult {
  checkOptions(options, ["trend", "lags"], "kpssTest");
  const hasTrend = checkBoolean(options.trend ?? false, "trend");
  const series = readSeries(x);
  const { deviations } = standardized(unbrokenValues(series, "kpssTest"));
  const n = deviations.length;
  checkSeriesLength(n, hasTrend ? 4 : 3, "kpssTest");
  const lags = checkInteger(options.lags ?? Math.trunc(4 * (n / 100) ** 0.25), "lags", { min: 0, below: n });
  const residuals = hasTrend ? detrended(deviations) : deviations;
  if (magnitudeOf(residuals) <= 4 * Number.EPSILON) {
    throw new RangeError(`x is ${hasTrend ? "a straight line" : "constant"}, so kpssTest has no noise to judge it by.`);
  }
  const statistic = kpssStatistic(residuals, lags);
  const around = hasTrend ? "line" : "level";
  const result = testResult({
    method: `KPSS test for stationarity around a ${around}, with ${lags} ${lags === 1 ? "lag" : "lags"}`,
    symbol: "KPSS",
    statistic,
    pValue: pValueOf(statistic, hasTrend),
    tabulated: [PROBABILITIES.at(-1)!, PROBABILITIES[0]!],
    hypothesis: "the series has a unit root",
    n,
    omitted: series.values.length - n,
    counting: "time",
  });
  return Object.assign(result, { lags });
}

export function kpssStatistic(residuals: Float64Array, lags: number): number {
  let variance = covarianceAt(residuals, residuals, 0);
  for (let lag = 1; lag <= lags; lag++)
    variance += 2 * (1 - lag / (lags + 1)) * covarianceAt(residuals, residuals, lag);
  return cumsum(residuals).reduce((total, sum) => total + sum * sum, 0) / (residuals.length ** 2 * variance);
}

/** Interpolated in the table as in tseries, and beyond it from the limiting distribution. */
function pValueOf(statistic: number, hasTrend: boolean): number {
  const critical = CRITICAL[hasTrend ? "trend" : "level"];
  const inTable = lookUp(critical, PROBABILITIES, statistic);
  if (statistic < critical[0]!) return Math.max(inTable, limitingTail(statistic, hasTrend));
  return statistic > critical[3]! ? Math.min(inTable, limitingTail(statistic, hasTrend)) : inTable;
}

const NODES = 200;
/** Below this the tail is 1 to rounding. */
const LEAST_STATISTIC = 0.002;

/**
 * Smirnov's (1937) formula for a weighted sum of chi-squares: alternating integrals between the zeros of the Fredholm
 * determinant, which is given by Nabeya and Tanaka (1988). Chebyshev's nodes absorb the poles at their ends.
 */
function limitingTail(statistic: number, hasTrend: boolean): number {
  if (statistic < LEAST_STATISTIC) return 1;
  const determinant = (u: number) =>
    hasTrend ? (12 * (2 - u * Math.sin(u) - 2 * Math.cos(u))) / u ** 4 : Math.sin(u) / u;
  let total = 0;
  for (let k = 1, term = 1; term > Number.EPSILON * total; k++) {
    const start = (hasTrend ? 2 * k : 2 * k - 1) * Math.PI;
    const end = hasTrend ? findRoot(determinant, start + 1, start + Math.PI) : start + Math.PI;
    term = 0;
    for (let i = 0; i < NODES; i++) {
      const angle = (Math.PI * (i + 0.5)) / NODES;
      const u = (start + end - (end - start) * Math.cos(angle)) / 2;
      term +=
        ((end - start) * Math.sin(angle) * Math.exp((-u * u * statistic) / 2)) /
        (NODES * u * Math.sqrt(-determinant(u)));
    }
    total += k % 2 === 1 ? term : -term;
  }
  return Math.min(1, total);
}
