import { arima, type ArimaFit, autoArima } from "@ogive/models";
import { fft, type FourierTransform, Random } from "@ogive/numeric";
import { type Contender, task } from "../../harness/types.ts";

/** `Random` gives R's stream, so with-r.R has the same data. */
function normals(n: number): Float64Array {
  const random = new Random(1);
  return new Float64Array(n).map(() => random.normal());
}

/** An ARIMA(0,1,1)(0,1,1) process around a wave. */
function seasonalSeries(n: number, period: number): Float64Array {
  const lagged = (values: Float64Array, lag: number) => values.map((value, t) => value - 0.5 * (values[t - lag] ?? 0));
  const values = lagged(lagged(normals(n), 1), period);
  for (const lag of [1, period]) for (let t = lag; t < n; t++) values[t]! += values[t - lag]!;
  return values.map((value, t) => 1000 + value + 20 * Math.sin((2 * Math.PI * t) / period));
}

const forecasting = (fit: () => ArimaFit) =>
  task(
    () => fit().forecast(12),
    (ahead) => [...ahead.col("fit"), ...ahead.col("upper")],
  );

function transforming(n: number) {
  const values = normals(n);
  return task(
    () => fft(values),
    ({ re, im }: FourierTransform) => [re[1]!, im[1]!, re[n - 7]!, im[n - 7]!],
  );
}

export default ((n) => {
  const [weekly, monthly] = [seasonalSeries(n, 52), seasonalSeries(n, 12)];
  return {
    "arima, period 52": forecasting(() => arima(weekly, { order: [0, 1, 1], seasonal: [0, 1, 1], period: 52 })),
    "autoArima, period 12": forecasting(() => autoArima(monthly, { period: 12 })),
    "autoArima, no season": forecasting(() => autoArima(monthly.filter((_, t) => t % 3 === 0))),
    fft: transforming(2500 * n),
    "fft, a power of 2": transforming(2 ** Math.round(Math.log2(2500 * n))),
    "fft, the prime length 20,011": transforming(20_011),
  };
}) satisfies Contender;
