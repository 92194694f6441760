import { type Descent, marquardt, type Squares } from "../marquardt.ts";
import { magnitudeOf } from "../series.ts";
import { type Form, type Rates, type State, stateCount } from "./form.ts";
import { initialState } from "./initial-state.ts";
import { isForecastable, Parameters } from "./parameters.ts";
import { smooth, smoothWithSlopes } from "./recursion.ts";

export interface EtsEstimate {
  readonly form: Form;
  readonly rates: Rates;
  readonly start: State;
  /** The rates that were estimated. */
  readonly free: readonly (keyof Rates)[];
  /** The log-likelihood without its constant, as in the forecast package, and the counts for the criteria. */
  readonly likelihood: Record<"value" | "parameterCount" | "n", number>;
}

/** Where each rate starts in its range. The likelihood often has one peak for a steady level and one for a lively one. */
const STARTS: readonly Rates[] = [
  { alpha: 0.2, beta: 0.1, gamma: 0.05, phi: 0.9 },
  { alpha: 0.8, beta: 0.05, gamma: 0.3, phi: 0.5 },
  { alpha: 0.02, beta: 0.02, gamma: 0.02, phi: 0.9 },
];
const ROUGH = { tolerance: 1e-6, steps: 100 };
const FINE = { tolerance: 1e-11, steps: 5000 };

/** Maximum likelihood for one form, on a series that starts and ends with a value. `undefined` if it cannot be fitted. */
export function estimateEts(series: Float64Array, form: Form, given: Partial<Rates>): EtsEstimate | undefined {
  const parameters = new Parameters(form, given);
  const problem = squaresOf(series, parameters);
  const n = series.filter((value) => value === value).length;
  const rounding = n * (8 * Number.EPSILON * magnitudeOf(series)) ** 2;
  const descents: Descent[] = [];
  for (const isLevel of [false, true]) {
    const state = initialState(series, form, isLevel);
    for (const shares of parameters.free.length > 0 ? STARTS : STARTS.slice(0, 1)) {
      const descent = marquardt(problem, parameters.pointOf(shares, state), ROUGH.tolerance, ROUGH.steps);
      if (descent.value < Infinity) descents.push(descent);
    }
    if (descents.length > 0) break;
  }
  if (descents.length === 0) return undefined;
  const rough = descents.reduce((a, b) => (b.value < a.value && a.value > rounding ? b : a));
  const best = rough.value > rounding ? marquardt(problem, rough.point, FINE.tolerance, FINE.steps) : rough;
  if (!best.converged && best.value > rounding) return undefined;
  const [rates, start] = parameters.at(best.point);
  const value = best.value > rounding ? (-n / 2) * Math.log(best.value) : Infinity;
  return {
    form,
    rates,
    start,
    free: parameters.free,
    likelihood: { value, n, parameterCount: parameters.free.length + stateCount(form) + 1 },
  };
}

/**
 * The likelihood as a sum of squares. Multiplicative errors are relative to the forecasts, and are put back on the scale of
 * the series by their geometric mean (Hyndman, Koehler, Ord and Snyder 2008, section 5.1).
 */
function squaresOf(series: Float64Array, parameters: Parameters): Squares {
  const { form, free } = parameters;
  const isRelative = form.error === "M";
  const [fitted, residuals] = [series.slice(), series.slice()];
  const columns = Array.from({ length: free.length + stateCount(form) }, () => series.slice());
  const n = series.filter((value) => value === value).length;
  let scale = 1;

  const residualsAt = (point: number[]) => {
    const [rates, start] = parameters.at(point);
    if (!isForecastable(form, rates)) return undefined;
    smooth(series, form, rates, start, fitted);
    let logs = 0;
    if (isRelative) for (let t = 0; t < series.length; t++) if (series[t] === series[t]) logs += Math.log(fitted[t]!);
    if (!Number.isFinite(logs)) return undefined;
    scale = Math.exp(logs / n);
    for (let t = 0; t < series.length; t++) {
      const error = series[t] === series[t] ? series[t]! - fitted[t]! : 0;
      residuals[t] = isRelative && error !== 0 ? (scale * error) / fitted[t]! : error;
    }
    return residuals;
  };
  /** Overwrites the derivatives of the forecasts with those of the residuals. */
  const chain = (slopes: Float64Array) => {
    let logSlope = 0;
    if (isRelative)
      for (let t = 0; t < series.length; t++) if (series[t] === series[t]) logSlope += slopes[t]! / fitted[t]!;
    logSlope /= n;
    for (let t = 0; t < series.length; t++) {
      if (series[t] !== series[t]) slopes[t] = 0;
      else if (!isRelative) slopes[t] = -slopes[t]!;
      else slopes[t] = logSlope * residuals[t]! - (scale * series[t]! * slopes[t]!) / (fitted[t]! * fitted[t]!);
    }
  };
  return {
    lower: free.map(() => 0),
    upper: free.map(() => 1),
    residualsAt,
    slopesAt(point) {
      residualsAt(point);
      const here = parameters.at(point);
      columns.forEach((column, i) => {
        smoothWithSlopes(series, form, here, parameters.slopesAt(point, i), column);
        chain(column);
      });
      return columns;
    },
  };
}
