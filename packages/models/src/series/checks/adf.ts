import { studentT } from "@ogive/distributions";
import { solveLeastSquares } from "@ogive/fit/internal";
import { entry } from "@ogive/linalg/internal";
import { checkChoice, checkInteger, checkOptions, type Numbers } from "@ogive/numeric/internal";
import type { TestResult } from "@ogive/stats";
import { testResult } from "@ogive/stats/internal";
import { checkSeriesLength, readSeries, standardized, unbrokenValues } from "../series.ts";
import { lookUp } from "./critical-values.ts";

/** Options of {@link adfTest}. */
export interface AdfTestOptions {
  /** How many lagged differences the regression has. Default the cube root of `n - 1`, rounded down. */
  lags?: number;
  /** Default `"stationary"`. */
  alternative?: "stationary" | "explosive";
}

/** The result of a test for a unit root. */
export type UnitRootTestResult = TestResult<null, null, null> & {
  /** The number of lags that allow for autocorrelation. */
  readonly lags: number;
};

// The percentiles of the statistic with a constant and a trend, for each sample size (Fuller 1976, table 8.5.2).
const SIZES = [25, 50, 100, 250, 500, 100_000];
const PROBABILITIES = [0.01, 0.025, 0.05, 0.1, 0.9, 0.95, 0.975, 0.99];
const PERCENTILES = [
  [-4.38, -4.15, -4.04, -3.99, -3.98, -3.96],
  [-3.95, -3.8, -3.73, -3.69, -3.68, -3.66],
  [-3.6, -3.5, -3.45, -3.43, -3.42, -3.41],
  [-3.24, -3.18, -3.15, -3.13, -3.13, -3.12],
  [-1.14, -1.19, -1.22, -1.23, -1.24, -1.25],
  [-0.8, -0.87, -0.9, -0.92, -0.93, -0.94],
  [-0.5, -0.58, -0.62, -0.64, -0.65, -0.66],
  [-0.15, -0.24, -0.28, -0.31, -0.32, -0.33],
];
const MOST_CELLS = 2e8;

/**
 * The augmented Dickey-Fuller test, with a constant and a trend, as tseries' `adf.test`. The null hypothesis is a unit
 * root, so a small p-value says that the series is stationary around a line. Missing values at the ends are left out.
 *
 * @example
 * adfTest([3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8], { lags: 0 }).statistic; // => -3.8
 */
export function adfTest(x: Numbers, options: AdfTestOptions = {}): UnitRootTestResult {
  checkOptions(options, ["lags", "alternative"], "adfTest");
  const alternative = checkChoice(options.alternative ?? "stationary", ["stationary", "explosive"], "alternative");
  const series = readSeries(x);
  const { deviations: levels } = standardized(unbrokenValues(series, "adfTest"));
  const n = levels.length;
  const lags = checkInteger(options.lags ?? Math.trunc(Math.max(0, n - 1) ** (1 / 3)), "lags", { min: 0 });
  checkSeriesLength(n, 2 * lags + 5, "adfTest");
  if (lags * Math.max(n, lags * lags) > MOST_CELLS)
    throw new RangeError(`${lags} lags are too many for adfTest. Give fewer.`);

  const changes = levels.subarray(1).map((value, t) => value - levels[t]!);
  const y = changes.subarray(lags);
  const earlier = Array.from({ length: lags }, (_, j) => changes.subarray(lags - 1 - j, n - 2 - j));
  const columns = [y.map(() => 1), y.map((_, t) => t), ...earlier, levels.subarray(lags, n - 1)];
  const { r, effects, kept, residualNorm } = solveLeastSquares({ columns, y, intercept: true }).factor;
  const sigma = residualNorm / Math.sqrt(y.length - kept.length);
  if (kept.at(-1) !== columns.length - 1 || !(sigma > 4 * Number.EPSILON)) {
    throw new RangeError("x is constant, or follows its past exactly, so adfTest has no noise to judge it by.");
  }
  // The last coefficient over its standard error.
  const last = kept.length - 1;
  const statistic = (Math.sign(entry(r, last, last)) * effects[last]!) / sigma;
  const result = testResult({
    method: `Augmented Dickey-Fuller test, with a trend and ${lags} ${lags === 1 ? "lag" : "lags"}`,
    symbol: "Dickey-Fuller",
    statistic,
    pValue: tailOf(statistic, n - 1, y.length - kept.length, alternative === "explosive"),
    tabulated: [PROBABILITIES[0]!, PROBABILITIES.at(-1)!],
    hypothesis: alternative === "stationary" ? "the series is stationary around a line" : "the series is explosive",
    n,
    omitted: series.values.length - n,
    counting: "time",
  });
  return Object.assign(result, { lags });
}

/** Interpolated as in tseries. Beyond the table, its outer percentiles are carried on along the quantiles of the regression's t. */
function tailOf(statistic: number, size: number, df: number, isUpper: boolean): number {
  const percentiles = PERCENTILES.map((row) => lookUp(SIZES, row, size));
  const [outer, inner] = statistic < percentiles[0]! ? [0, 2] : statistic > percentiles[7]! ? [7, 5] : [];
  if (outer === undefined || inner === undefined) {
    const below = lookUp(percentiles, PROBABILITIES, statistic);
    return isUpper ? 1 - below : below;
  }
  const scale = studentT({ df });
  const [from, to] = [scale.quantile(PROBABILITIES[inner]!), scale.quantile(PROBABILITIES[outer]!)];
  const t = from + ((to - from) * (statistic - percentiles[inner]!)) / (percentiles[outer]! - percentiles[inner]!);
  return scale.cdf(isUpper ? -t : t);
}
