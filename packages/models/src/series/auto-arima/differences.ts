import { solveLeastSquares } from "@ogive/fit/internal";
import { meanOf, varianceOf, withoutNaN } from "@ogive/numeric/internal";
import { differenced, type Term } from "../arima/regression.ts";
import { KPSS_FIVE_PERCENT, kpssStatistic } from "../checks/kpss.ts";
import { cycleMeans } from "../decomposition.ts";
import { interpolated, presentSpan } from "../gaps.ts";
import { magnitudeOf } from "../series.ts";
import { stl } from "../stl/stl.ts";

/** A season is differenced if its strength is above this, as in the forecast package's `nsdiffs`. */
const STRONG_SEASON = 0.64;
const MOST_DIFFERENCES = 2;

/** What the regressors leave of the series, from its first value to its last. */
export function unexplained(series: Float64Array, regressors: readonly Term[]): Float64Array {
  const left = series.map((value, t) => (regressors.some(({ values }) => Number.isNaN(values[t])) ? NaN : value));
  const rows = [...left.keys()].filter((t) => !Number.isNaN(left[t]));
  if (regressors.length > 0 && rows.length > 0) {
    const pick = (values: Float64Array) => Float64Array.from(rows, (t) => values[t]!);
    const y = pick(left);
    const columns = [y.map(() => 1), ...regressors.map(({ values }) => pick(values))];
    solveLeastSquares({ columns, y, intercept: true }).residuals.forEach((residual, i) => (left[rows[i]!] = residual));
  }
  return left.subarray(...presentSpan(left));
}

/** 1 if the season explains most of what the trend leaves (Wang, Smith and Hyndman 2006). `rounding` is that of the values. */
export function seasonalDifferencesFor(values: Float64Array, period: number, rounding: number): number {
  if (period === 1 || values.length <= 2 * period) return 0;
  const { seasonal, remainder } = stl(filledBySeason(values, period), { period });
  const variance = varianceOf(seasonal.map((value, t) => value + remainder[t]!));
  return Math.sqrt(variance) > rounding && 1 - varianceOf(remainder) / variance > STRONG_SEASON ? 1 : 0;
}

/** The fewest after which the KPSS test finds no unit root at 5% (Hyndman and Khandakar 2008, section 3.1). */
export function differencesFor(values: Float64Array, rounding: number): number {
  let current = values;
  for (let count = 0; count < MOST_DIFFERENCES; count++, current = differenced(current, [1])) {
    const present = withoutNaN(current);
    const mean = meanOf(present);
    const deviations = present.map((value) => value - mean);
    if (present.length < 3 || magnitudeOf(deviations) <= rounding) return count;
    if (kpssStatistic(deviations, Math.trunc((3 * Math.sqrt(present.length)) / 13)) <= KPSS_FIVE_PERCENT) return count;
  }
  return MOST_DIFFERENCES;
}

/** A straight line across a gap would weaken the season, so the mean cycle is set aside while it is drawn. */
function filledBySeason(values: Float64Array, period: number): Float64Array {
  const means = cycleMeans(values, period);
  const overall = meanOf(withoutNaN(means));
  const usual = values.map((_, t) => (Number.isNaN(means[t % period]) ? overall : means[t % period]!));
  return interpolated(values.map((value, t) => value - usual[t]!)).map((value, t) => value + usual[t]!);
}
