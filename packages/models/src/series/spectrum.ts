import type { DataFrame } from "@ogive/data-frame";
import { resultFrame } from "@ogive/fit/internal";
import { convolve, fft } from "@ogive/numeric";
import {
  checkBoolean,
  checkInteger,
  checkNumber,
  checkOptions,
  meanOf,
  type Numbers,
  smoothLength,
} from "@ogive/numeric/internal";
import { withRowCounts } from "@ogive/stats/internal";
import { detrended } from "./detrend.ts";
import { checkMagnitude, checkSeriesLength, readSeries, unbrokenValues } from "./series.ts";

/** Options of {@link spectrum}. */
export interface SpectrumOptions {
  /** The odd widths of modified Daniell smoothers, which are applied in turn. By default there is no smoothing. */
  spans?: number | readonly number[];
  /** The share of the series that a cosine bell tapers at each end, up to 0.5. Default 0.1. */
  taper?: number;
  /** Whether a straight line is removed first, or only the mean. Default true. */
  detrend?: boolean;
  /** Whether zeros are added up to a length with no prime factor above 5, as in R. That moves the frequencies. Default true. */
  pad?: boolean;
  /** The number of values in one unit of time, such as 12 for cycles a year in monthly data. Default 1, for cycles a step. */
  rate?: number;
}

/** The spectral density at each frequency above 0. */
export type Spectrum = DataFrame<{ frequency: number; density: number }> & {
  /** The number of values that were used. */
  readonly n: number;
  /** The number that were missing at the ends. */
  readonly omitted: number;
  /** The degrees of freedom of the chi-square distribution that an estimate follows, roughly. */
  readonly df: number;
  /** The standard deviation of the smoother, in units of frequency. */
  readonly bandwidth: number;
};

/**
 * The periodogram, smoothed if there are `spans`, as R's `spec.pgram` gives it. A peak at the frequency f is a cycle of
 * 1 / f steps. Missing values at the ends are left out.
 *
 * @example
 * const wave = Array.from({ length: 48 }, (_, t) => Math.sin((Math.PI * t) / 2));
 * spectrum(wave).top(1, "density").col("frequency"); // => [0.25]
 */
export function spectrum(x: Numbers, options: SpectrumOptions = {}): Spectrum {
  checkOptions(options, ["spans", "taper", "detrend", "pad", "rate"], "spectrum");
  const series = readSeries(x);
  const values = unbrokenValues(series, "spectrum");
  const n = values.length;
  checkSeriesLength(n, 3, "spectrum");
  checkMagnitude(values);
  const taper = checkNumber(options.taper ?? 0.1, "taper", { min: 0, max: 0.5 });
  const rate = checkNumber(options.rate ?? 1, "rate", { above: 0 });
  const length = checkBoolean(options.pad ?? true, "pad") ? smoothLength(n) : n;
  const kernel = daniellKernel([options.spans ?? []].flat(), length);

  const padded = new Float64Array(length);
  const mean = meanOf(values);
  padded.set(
    checkBoolean(options.detrend ?? true, "detrend") ? detrended(values) : values.map((value) => value - mean),
  );
  for (let t = 0, count = Math.floor(n * taper); t < count; t++) {
    const weight = (1 - Math.cos((Math.PI * (t + 0.5)) / count)) / 2;
    padded[t]! *= weight;
    padded[n - 1 - t]! *= weight;
  }
  // The means of the taper's second and fourth powers (Bloomfield 1976).
  const [second, fourth] = [1 - (5 / 4) * taper, 1 - (93 / 64) * taper];
  const { re, im } = fft(padded);
  const power = re.map((real, k) => (real * real + im[k]! * im[k]!) / (n * rate * second));
  power[0] = power[1]!;

  const reach = kernel.length >> 1;
  const count = length >> 1;
  const wrapped = new Float64Array(count + 2 * reach).map((_, i) => power[(i + 1 - reach + length) % length]!);
  const density = convolve(wrapped, kernel, { method: "direct" }).slice(2 * reach, 2 * reach + count);
  const frame = resultFrame<{ frequency: number; density: number }>(
    { frequency: density.map((_, k) => ((k + 1) * rate) / length), density },
    `${reach > 0 ? "Smoothed periodogram" : "Periodogram"} of ${n} values, in cycles per ${rate === 1 ? "step" : `${rate} steps`}`,
  );
  const df =
    (2 * second * second * n) / (fourth * length * kernel.reduce((total, weight) => total + weight * weight, 0));
  const variance = kernel.reduce((total, weight, i) => total + weight * (1 / 12 + (i - reach) ** 2), 0);
  return Object.defineProperties(withRowCounts(frame, { n, omitted: series.values.length - n }), {
    df: { value: df },
    bandwidth: { value: (Math.sqrt(variance) * rate) / length },
  }) as Spectrum;
}

/** Moving averages with half weights at their ends, one after another. */
function daniellKernel(spans: readonly number[], length: number): Float64Array {
  let kernel: Float64Array = Float64Array.of(1);
  for (const span of spans) {
    const reach = Math.floor(checkInteger(span, "Each of spans", { min: 2 }) / 2);
    if (kernel.length + 2 * reach > length)
      throw new RangeError(`spans must cover fewer than the ${length} frequencies.`);
    kernel = convolve(
      kernel,
      new Float64Array(2 * reach + 1).map((_, i) => (i % (2 * reach) === 0 ? 0.25 : 0.5) / reach),
    );
  }
  return kernel;
}
