// In terms of the plain one-step error, additive and multiplicative errors move the state alike
// (Hyndman, Koehler, Ord and Snyder 2008, tables 2.2 and 2.3). In a gap the error is taken as 0.
import type { Form, Rates, State } from "./form.ts";

/** Runs through the series, writing each one-step forecast to `fitted`, and gives the state at its end. */
export function smooth(
  series: Float64Array,
  form: Form,
  { alpha, beta, gamma, phi }: Rates,
  start: State,
  fitted: Float64Array,
): State {
  const multiplies = form.season === "M";
  const season = start.season.slice();
  let { level, trend } = start;
  for (let t = 0, place = 0; t < series.length; t++, place = place + 1 === season.length ? 0 : place + 1) {
    const effect = season[place]!;
    const base = level + phi * trend;
    fitted[t] = multiplies ? base * effect : base + effect;
    const error = series[t] === series[t] ? series[t]! - fitted[t]! : 0;
    const adjusted = multiplies ? error / effect : error;
    level = base + alpha * adjusted;
    trend = phi * trend + beta * adjusted;
    season[place] = effect + gamma * (multiplies ? error / base : error);
  }
  return { level, trend, season };
}

/** Writes to `slopes` the derivatives of the one-step forecasts, as the rates and the initial state move by `dRates` and `dStart`. */
export function smoothWithSlopes(
  series: Float64Array,
  form: Form,
  [{ alpha, beta, gamma, phi }, start]: readonly [Rates, State],
  [dRates, dStart]: readonly [Rates, State],
  slopes: Float64Array,
): void {
  const multiplies = form.season === "M";
  const season = start.season.slice();
  const dSeason = dStart.season.slice();
  let { level, trend } = start;
  let { level: dLevel, trend: dTrend } = dStart;
  for (let t = 0, place = 0; t < series.length; t++, place = place + 1 === season.length ? 0 : place + 1) {
    const effect = season[place]!;
    const dEffect = dSeason[place]!;
    const base = level + phi * trend;
    const dCarried = dRates.phi * trend + phi * dTrend;
    const dBase = dLevel + dCarried;
    slopes[t] = multiplies ? dBase * effect + base * dEffect : dBase + dEffect;
    const isPresent = series[t] === series[t];
    const error = isPresent ? series[t]! - (multiplies ? base * effect : base + effect) : 0;
    const dError = isPresent ? -slopes[t]! : 0;
    const adjusted = multiplies ? error / effect : error;
    const dAdjusted = multiplies ? (dError - adjusted * dEffect) / effect : dError;
    const relative = multiplies ? error / base : error;
    const dRelative = multiplies ? (dError - relative * dBase) / base : dError;
    level = base + alpha * adjusted;
    dLevel = dBase + dRates.alpha * adjusted + alpha * dAdjusted;
    trend = phi * trend + beta * adjusted;
    dTrend = dCarried + dRates.beta * adjusted + beta * dAdjusted;
    season[place] = effect + gamma * relative;
    dSeason[place] = dEffect + dRates.gamma * relative + gamma * dRelative;
  }
}

/** How much of an error is carried into the additive forecast 1, 2, …, `count` steps later. */
export function influences({ period }: Form, { alpha, beta, gamma, phi }: Rates, count: number): Float64Array {
  let damped = 0;
  return new Float64Array(count).map((_, j) => {
    damped = phi * (1 + damped);
    return alpha + beta * damped + ((j + 1) % period === 0 ? gamma : 0);
  });
}
