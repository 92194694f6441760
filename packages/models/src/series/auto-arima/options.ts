import type { DataFrame } from "@ogive/data-frame";
import { checkInteger, showValue, type WarningOptions } from "@ogive/numeric/internal";
import type { Criterion, SearchProgress } from "../criteria.ts";

/** Options of {@link autoArima}. */
export interface AutoArimaOptions extends WarningOptions {
  /** The number of values in one seasonal cycle, or 1 for no season. A dated series has its own. */
  period?: number;
  /** Columns of numbers to regress the series on, as for `arima`. */
  regressors?: DataFrame<unknown>;
  /** The number of differences, d. By default KPSS tests choose up to 2. */
  differences?: number;
  /** The number of seasonal differences, D. By default it is 1 if the season is strong. */
  seasonalDifferences?: number;
  /** The largest `[p, q]`. Default `[5, 5]`. */
  maxOrder?: readonly [p: number, q: number];
  /** The largest `[P, Q]`. Default `[2, 2]`. */
  maxSeasonalOrder?: readonly [P: number, Q: number];
  /** Whether a model with no difference may have a mean. Default true. */
  allowMean?: boolean;
  /** Whether a model with one difference may have a drift. Default true. */
  allowDrift?: boolean;
  /** Default `"aicc"`. */
  criterion?: Criterion;
  /** Whether to move from model to neighbouring model, or else to try all those with up to `maxTerms` terms. Default true. */
  stepwise?: boolean;
  /** The largest p + q + P + Q, when the search is not stepwise. Default 5. */
  maxTerms?: number;
  /**
   * Whether models are ranked by their conditional sums of squares, which is quicker. The chosen one is always fitted exactly.
   * As in R, the default is true for more than 150 values, or a period above 12.
   */
  approximate?: boolean;
  /** Called after each model that is tried. */
  onProgress?: (progress: SearchProgress) => void;
}

export const AUTO_ARIMA_OPTIONS: readonly (keyof AutoArimaOptions)[] = [
  "period",
  "regressors",
  "differences",
  "seasonalDifferences",
  "maxOrder",
  "maxSeasonalOrder",
  "allowMean",
  "allowDrift",
  "criterion",
  "stepwise",
  "maxTerms",
  "approximate",
  "onProgress",
  "onWarning",
];

/** The largest `[p, q, P, Q]`: no term reaches back over a third of the series, and no plain one as far as a seasonal one. */
export function largestOrders(options: AutoArimaOptions, length: number, period: number): number[] {
  const reach = Math.floor(length / 3);
  const seasonal = readPair(options.maxSeasonalOrder ?? [2, 2], "maxSeasonalOrder").map((most) =>
    period > 1 ? Math.min(most, Math.floor(reach / period)) : 0,
  );
  const plain = readPair(options.maxOrder ?? [5, 5], "maxOrder").map((most, i) =>
    Math.min(most, reach, seasonal[i]! > 0 ? period - 1 : Infinity),
  );
  return [...plain, ...seasonal];
}

function readPair(pair: unknown, name: string): number[] {
  if (!Array.isArray(pair) || pair.length !== 2) {
    throw new TypeError(`${name} must be two whole numbers, for the AR and MA terms, not ${showValue(pair)}.`);
  }
  return Array.from(pair, (count, i) => checkInteger(count, `${name}[${i}]`, { min: 0 }));
}
