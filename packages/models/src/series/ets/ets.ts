import {
  checkBoolean,
  checkNumber,
  checkOptions,
  type Numbers,
  warn,
  type WarningOptions,
} from "@ogive/numeric/internal";
import { type Criterion, criterionOf, readCriterion, type SearchProgress } from "../criteria.ts";
import type { SeriesParts, TimeSeries } from "../dated/time-series.ts";
import { presentSpan } from "../gaps.ts";
import { checkMagnitude, checkSeriesLength, periodOf, placeIn, readSeries } from "../series.ts";
import { estimateEts, type EtsEstimate } from "./estimate.ts";
import { etsEstimation } from "./estimation.ts";
import { EtsFit } from "./ets-fit.ts";
import { type Form, formsNamed, nameOf, type Rates, ratesOf, stateCount } from "./form.ts";

/** Options of {@link ets}. A rate is estimated unless it is given. */
export interface EtsOptions extends WarningOptions {
  /** The number of values in one seasonal cycle, up to 100, or 1 for no season. A dated series has its own. */
  period?: number;
  /**
   * The error (`A` for additive, `M` for multiplicative), the trend (`N` for none, `A`, or `Ad` for damped) and the season
   * (`N`, `A` or `M`). `Z` lets the criterion choose. Default `"ZZZ"`.
   */
  model?: string;
  /** Whether the trend is damped. By default both are tried, even for the trend `A`, as in R. */
  damped?: boolean;
  /** How fast the level follows the errors, from 0 to 1. */
  alpha?: number;
  /** How fast the trend follows, from 0 to `alpha`. */
  beta?: number;
  /** How fast the season follows, from 0 to `1 - alpha`. */
  gamma?: number;
  /** The share of a damped trend that is left after each step. It is estimated between 0.8 and 0.98. */
  phi?: number;
  /** Default `"aicc"`. */
  criterion?: Criterion;
  /** Called after each model that is tried. */
  onProgress?: (progress: SearchProgress) => void;
}

const RATES = ["alpha", "beta", "gamma", "phi"] as const;
const LONGEST_PERIOD = 100;

/**
 * Exponential smoothing as a state space model, fitted by maximum likelihood, with its form chosen by the corrected AIC,
 * as in the forecast package (Hyndman, Koehler, Ord and Snyder 2008). It steps over missing values. A constant series
 * forecasts itself.
 *
 * @example
 * const fit = ets([3, 5, 7, 9, 11, 13, 15, 17]);
 * fit.model; // => "AAN"
 * fit.forecast(2).col("fit"); // => [19.0, 21.0]
 */
export function ets<Time = unknown>(x: TimeSeries<Time> | Numbers, options: EtsOptions = {}): EtsFit<Time> {
  checkOptions(options, ["period", "model", "damped", ...RATES, "criterion", "onProgress", "onWarning"], "ets");
  const criterion = readCriterion(options.criterion);
  const read = readSeries(x);
  checkMagnitude(read.values);
  const series = { ...read, period: periodOf(read, options.period) };
  const given = givenRates(options);
  const values = series.values.subarray(...presentSpan(series.values));

  let best: { estimate: EtsEstimate; value: number } | undefined;
  for (const [i, form] of formsFor(series, given, options).entries()) {
    const estimate = estimateEts(values, form, given);
    const value = estimate ? criterionOf(criterion, estimate.likelihood) : Infinity;
    options.onProgress?.({ iteration: i + 1, model: nameOf(form), objective: value });
    if (estimate && (!best || value < best.value)) best = { estimate, value };
    if (value === -Infinity) break;
  }
  if (best) return new EtsFit(etsEstimation(series, best.estimate));
  throw new RangeError("ets found no stable fit. Give other rates, or a model with additive errors.");
}

function givenRates(options: EtsOptions): Partial<Rates> {
  const { alpha, beta, gamma, phi } = options;
  for (const name of RATES) if (options[name] !== undefined) checkNumber(options[name], name, { min: 0, max: 1 });
  if ((beta ?? 0) > (alpha ?? 1) || (alpha ?? beta ?? 0) + (gamma ?? 0) > 1) {
    throw new RangeError(
      "beta must be at most alpha, and gamma at most 1 - alpha. Both are on another scale in holtWinters.",
    );
  }
  return { alpha, beta, gamma, phi };
}

/** The forms that the options ask for and the series allows. */
function formsFor(series: SeriesParts, given: Partial<Rates>, options: EtsOptions): Form[] {
  const { values, period } = series;
  const damped = options.damped === undefined ? undefined : checkBoolean(options.damped, "damped");
  let forms = formsNamed(options.model ?? "ZZZ", damped, period);
  for (const name of RATES.filter((each) => given[each] !== undefined)) {
    forms = forms.filter((form) => ratesOf(form).includes(name));
    if (forms.length === 0) throw new RangeError(`${name} was given, but the model has no part for it.`);
  }
  const notPositive = values.findIndex((value) => value <= 0);
  if (notPositive >= 0) forms = forms.filter(({ error }) => error === "A");
  if (forms.length === 0) {
    throw new RangeError(
      `A multiplicative model needs x above 0, but ${placeIn(series, notPositive)} has ${values[notPositive]}.`,
    );
  }
  if (forms.some((form) => form.period > LONGEST_PERIOD)) {
    throw new RangeError(
      `ets takes a period of at most ${LONGEST_PERIOD}, not ${period}. Give a shorter one, or remove the season with stl.`,
    );
  }

  const n = values.filter((value) => value === value).length;
  const needed = (form: Form) =>
    Math.max(2 * form.period, ratesOf(form).filter((name) => given[name] === undefined).length + stateCount(form) + 1);
  checkSeriesLength(n, needed(forms[0]!), "ets");
  const feasible = forms.filter((form) => needed(form) <= n);
  if (forms.at(-1)!.period > feasible.at(-1)!.period) {
    warn(
      options,
      "too-short-for-season",
      `x has too few values for a period of ${period}, so the model has no season.`,
    );
  }
  return feasible;
}
