import { KalmanFilter, type Process } from "./kalman-filter.ts";

/** What the exact Gaussian likelihood needs once the innovation variance is concentrated out. */
export interface Innovations {
  /** How many values were predicted: those that are present, less those that start the differencing. */
  n: number;
  sigma2: number;
  /** The geometric mean of the prediction errors' variances, in units of `sigma2`. */
  inflation: number;
}

/** The prediction error decomposition (Gardner, Harvey and Phillips 1980); `undefined` if not stationary. */
export function innovations(series: Float64Array, mean: number, process: Process): Innovations | undefined {
  const filter = KalmanFilter.start(process);
  if (!filter) return undefined;
  let n = 0;
  let squares = 0;
  let logVariances = 0;
  for (let t = 0; t < series.length; t++) {
    const value = series[t]! - mean;
    const { variance } = filter;
    if (value === value && variance !== Infinity) {
      n++;
      squares += (value - filter.mean) ** 2 / variance;
      if (variance !== 1) logVariances += Math.log(variance);
    }
    filter.step(value);
  }
  return { n, sigma2: squares / n, inflation: Math.exp(logVariances / n) };
}

export function logLikelihood({ n, sigma2, inflation }: Innovations): number {
  return (-n / 2) * (Math.log(2 * Math.PI * sigma2 * inflation) + 1);
}

/** The mean squared error of a stationary series with earlier errors taken as 0. A gap counts as the mean. */
export function conditionalMeanSquare(
  series: Float64Array,
  mean: number,
  { ar, ma }: Pick<Process, "ar" | "ma">,
): number {
  const values = series.map((value) => value - mean || 0);
  const errors = new Float64Array(values.length);
  let squares = 0;
  for (let t = ar.length; t < values.length; t++) {
    let error = values[t]!;
    for (let j = 0; j < ar.length; j++) error -= ar[j]! * values[t - 1 - j]!;
    for (let j = 0; j < ma.length && j < t; j++) error -= ma[j]! * errors[t - 1 - j]!;
    errors[t] = error;
    squares += error * error;
  }
  return squares / values.length;
}
