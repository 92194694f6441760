// Three ways to turn series into the errors of their one-step predictions, scaled to equal variance. Each writes the
// errors of `columns` into `errors`, and gives the sum of the logs of their variances, or NaN if there is no such process.
import { KalmanFilter, type Process } from "./kalman-filter.ts";
import { type Arma, covariancesWithLatest } from "./stationary-covariance.ts";

type Columns = readonly Float64Array[];

const SETTLED = 1e-24;
/** A variance is at least 1, unless rounding has taken over, as it does very near a unit root. */
const LEAST_VARIANCE = 0.999;

/**
 * For a stationary process with no gaps. The covariance of the state changes by a matrix of rank 1 at each step, so only
 * that change is kept (Morf, Sidhu and Kailath 1974; Mélard 1984). A step costs the size of the state, and not its square.
 */
export function whitenUnbroken(process: Arma, columns: Columns, errors: Columns): number {
  const first = covariancesWithLatest(process);
  if (!first) return NaN;
  const size = first.length - 1;
  const ar = process.ar.slice();
  while (ar.length < size) ar.push(0);
  const gain = ar.map((coefficient, i) => coefficient * first[0]! + first[i + 1]!);
  const change = [...gain, 0];
  const states = columns.map(() => change.slice().fill(0));
  let variance = first[0]!;
  let logVariances = 0;
  let product = 1;
  const { length } = columns[0]!;
  for (let t = 0, isSettled = false; t < length; t++) {
    const scale = 1 / Math.sqrt(variance);
    for (let j = 0; j < columns.length; j++) {
      const state = states[j]!;
      const predicted = state[0]!;
      const error = (columns[j]![t]! - predicted) * scale;
      const share = error * scale;
      for (let i = 0; i < size; i++) state[i] = ar[i]! * predicted + state[i + 1]! + gain[i]! * share;
      errors[j]![t] = error;
    }
    product *= variance;
    if (product > 1e100) {
      logVariances += Math.log(product);
      product = 1;
    }
    if (isSettled) continue;
    const lead = change[0]!;
    const ratio = lead / variance;
    let squares = 0;
    for (let i = 0; i < size; i++) {
      const advanced = ar[i]! * lead + change[i + 1]!;
      const next = advanced - ratio * gain[i]!;
      gain[i]! -= ratio * advanced;
      change[i] = next;
      squares += next * next;
    }
    variance -= lead * ratio;
    isSettled = squares < SETTLED;
  }
  return variance > LEAST_VARIANCE ? logVariances + Math.log(product) : NaN;
}

/** For any process and any gaps, which the columns must share. There is no error for a value that starts the differencing. */
export function whitenAcrossGaps(
  process: Process,
  columns: Columns,
  errors: Columns,
): { logVariances: number; count: number } {
  const filter = KalmanFilter.start(process);
  if (!filter) return { logVariances: NaN, count: 0 };
  const states = columns.map(() => filter.newState());
  let logVariances = 0;
  let count = 0;
  columns[0]!.forEach((value, t) => {
    const { variance } = filter;
    const isPredicted = value === value && variance !== Infinity;
    for (let j = 0; j < columns.length; j++) {
      if (isPredicted) errors[j]![count] = (columns[j]![t]! - states[j]![0]!) / Math.sqrt(variance);
      filter.follow(states[j]!, columns[j]![t]!);
    }
    if (isPredicted) {
      logVariances += Math.log(variance);
      count++;
    }
    filter.step(value !== value);
  });
  return { logVariances, count };
}

/** An approximation that takes the first values as given, earlier errors as 0, and a missing value as its prediction. */
export function whitenConditionally(
  { ar, ma }: Arma,
  column: Float64Array,
  errors: Float64Array,
  filled: Float64Array,
): void {
  const [arLags, maLags] = [lagsOf(ar), lagsOf(ma)];
  const start = Math.min(ar.length, errors.length);
  for (let t = 0; t < start; t++) {
    filled[t] = column[t]! || 0;
    errors[t] = 0;
  }
  for (let t = start; t < errors.length; t++) {
    let predicted = 0;
    for (let k = 0; k < arLags.length; k++) predicted += ar[arLags[k]!]! * filled[t - 1 - arLags[k]!]!;
    for (let k = 0; k < maLags.length && maLags[k]! < t; k++)
      predicted += ma[maLags[k]!]! * errors[t - 1 - maLags[k]!]!;
    const value = column[t] === column[t] ? column[t]! : predicted;
    filled[t] = value;
    errors[t] = value - predicted;
  }
}

export function lagsOf(coefficients: readonly number[]): number[] {
  const lags: number[] = [];
  for (let j = 0; j < coefficients.length; j++) if (coefficients[j] !== 0) lags.push(j);
  return lags;
}
