import type { Projection } from "../forecast.ts";
import { KalmanFilter, type Process } from "./kalman-filter.ts";

/**
 * The prediction of each value from those before it, at any positions in the series or beyond it. The variances are in
 * units of the innovations'. The filter runs only as far as it has been asked, and only once.
 */
export function predictionsOf(series: Float64Array, process: Process): (start: number, end: number) => Projection {
  let filter: KalmanFilter | undefined;
  let state: Float64Array | undefined;
  const means: number[] = [];
  const variances: number[] = [];
  return (start, end) => {
    filter ??= KalmanFilter.start(process)!;
    state ??= filter.newState();
    for (let t = means.length; t < end; t++) {
      means.push(filter.variance === Infinity ? NaN : state[0]!);
      variances.push(filter.variance);
      const value = t < series.length ? series[t]! : NaN;
      filter.follow(state, value);
      filter.step(value !== value);
    }
    return {
      means: new Float64Array(means.slice(start, end)),
      variances: new Float64Array(variances.slice(start, end)),
    };
  };
}
