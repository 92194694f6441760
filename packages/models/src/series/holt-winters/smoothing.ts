// The recursions of Holt (1957) and Winters (1960).
import { polyfit } from "../../smooth/polyfit.ts";
import { classicalParts } from "../decompose.ts";
import type { Projection } from "../forecast.ts";

/** Which parts the model has. One without a season has a period of 1 and an additive season that stays 0. */
export interface Structure {
  readonly period: number;
  readonly hasTrend: boolean;
  readonly multiplicative: boolean;
}

/** The rate of a part that the model lacks is 0. */
export type Rates = Readonly<Record<"alpha" | "beta" | "gamma", number>>;

/** What is known before the value at `time`. `season[t % period]` belongs to time t. */
export interface State {
  readonly time: number;
  readonly level: number;
  readonly trend: number;
  readonly season: readonly number[];
}

/** The start that R documents: the first values, or a line through the trend of the first two periods. */
export function initialState(series: Float64Array, { period, hasTrend, multiplicative }: Structure): State {
  if (period === 1) {
    const time = hasTrend ? 2 : 1;
    return { time, level: series[time - 1]!, trend: hasTrend ? series[1]! - series[0]! : 0, season: [0] };
  }
  const type = multiplicative ? "multiplicative" : "additive";
  const { trend, figure } = classicalParts(series.subarray(0, 2 * period), period, type);
  const steps = trend.map((_, t) => t + 1 - Math.floor(period / 2));
  const [level, slope] = polyfit(steps, trend, 1) as [number, number];
  return { time: period, level, trend: hasTrend ? slope : 0, season: figure };
}

/** Runs through the series, writing each one-step forecast to `fitted`. */
export function smooth(
  series: Float64Array,
  start: State,
  { period, multiplicative }: Structure,
  { alpha, beta, gamma }: Rates,
  fitted: Float64Array,
): { end: State; sse: number } {
  let { level, trend } = start;
  const season = [...start.season];
  let sse = 0;
  for (let t = start.time; t < series.length; t++) {
    const value = series[t]!;
    const effect = season[t % period]!;
    const expected = level + trend;
    fitted[t] = multiplicative ? expected * effect : expected + effect;
    sse += (value - fitted[t]!) ** 2;
    const next = alpha * (multiplicative ? value / effect : value - effect) + (1 - alpha) * expected;
    trend = beta * (next - level) + (1 - beta) * trend;
    level = next;
    season[t % period] = gamma * (multiplicative ? value / level : value - level) + (1 - gamma) * effect;
  }
  return { end: { time: series.length, level, trend, season }, sse };
}

/**
 * Forecasts, with the variance that they get from future one-step errors of variance `noise`: exact for an additive
 * season (Yar and Chatfield 1990), and to first order for a multiplicative one (Chatfield and Yar 1991).
 */
export function project(end: State, structure: Structure, rates: Rates, noise: number, steps: number): Projection {
  const { period, multiplicative } = structure;
  const { alpha, beta, gamma } = rates;
  const levels = new Float64Array(steps).map((_, i) => end.level + (i + 1) * end.trend);
  const effects = levels.map((_, i) => end.season[(end.time + i) % period]!);
  const influence = (from: number, on: number) => {
    const viaLevel = alpha * (1 + (on - from) * beta);
    const viaSeason = (on - from) % period === 0 ? gamma * (1 - alpha) : 0;
    if (!multiplicative) return viaLevel + viaSeason;
    return (viaLevel * effects[on]!) / effects[from]! + (viaSeason * levels[on]!) / levels[from]!;
  };
  let total = 1;
  const variances = levels.map((_, on) => {
    // An additive influence depends only on the distance, so each step adds one term to the sum before it.
    if (multiplicative) total = 1;
    for (let from = 0; from < (multiplicative ? on : Math.min(on, 1)); from++) total += influence(from, on) ** 2;
    return noise * total;
  });
  return { means: levels.map((level, i) => (multiplicative ? level * effects[i]! : level + effects[i]!)), variances };
}
