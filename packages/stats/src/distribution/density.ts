import { counted, type Document, heading, matrixTable, paragraph, type View } from "@ogive/display/internal";
import { checkChoice, checkInteger, checkNumber } from "@ogive/numeric/internal";
import { perVariable } from "../input/per-variable.ts";
import type { Sample } from "../input/sample.ts";
import type { Axis, ColumnOf, NumericData, PerVariable, StatisticOptions } from "../input/types.ts";
import { asResult, type Fields, type Forms } from "../print/result.ts";
import { omittedNote, type RowCounts } from "../print/row-counts.ts";
import { extremes } from "../univariate/order-statistics.ts";
import { bandwidthOf, type BandwidthRule } from "./bandwidth.ts";
import { finitePart } from "./histogram.ts";

/** The options of {@link density}. */
export interface DensityOptions<A extends Axis = Axis, N extends string = string> extends StatisticOptions<A, N> {
  /**
   * The kernel's standard deviation, or how to choose it: Silverman's rule (`"nrd0"`, the default), Scott's (`"nrd"`),
   * Sheather and Jones's method (`"sj"`) or unbiased cross-validation (`"ucv"`).
   */
  bandwidth?: number | BandwidthRule;
  /** A factor for the bandwidth. */
  adjust?: number;
  /** `"gaussian"` by default. */
  kernel?: "gaussian" | "epanechnikov" | "rectangular" | "triangular" | "biweight" | "cosine";
  /** The number of equally spaced points; 512 by default. */
  points?: number;
  /** The first point; by default three bandwidths below the data. */
  from?: number;
  /** The last point; by default three bandwidths above the data. */
  to?: number;
}

/** A density `y` at the points `x`. */
export interface DensityEstimate extends RowCounts, Forms {
  x: Float64Array;
  y: Float64Array;
  bandwidth: number;
}

/** Each kernel on [-1, 1], and how many of its standard deviations that reaches. */
const KERNELS: Record<NonNullable<DensityOptions["kernel"]>, { reach: () => number; at: (u: number) => number }> = {
  gaussian: { reach: () => 9, at: (u) => (9 * Math.exp(-40.5 * u * u)) / Math.sqrt(2 * Math.PI) },
  epanechnikov: { reach: () => Math.sqrt(5), at: (u) => 0.75 * (1 - u * u) },
  rectangular: { reach: () => Math.sqrt(3), at: () => 0.5 },
  triangular: { reach: () => Math.sqrt(6), at: (u) => 1 - Math.abs(u) },
  biweight: { reach: () => Math.sqrt(7), at: (u) => (15 / 16) * (1 - u * u) ** 2 },
  cosine: { reach: () => 1 / Math.sqrt(1 / 3 - 2 / Math.PI ** 2), at: (u) => (1 + Math.cos(Math.PI * u)) / 2 },
};

/** Larger samples are first spread over a grid this much finer than the bandwidth, which costs about 1e-7 of a peak. */
const BINS_PER_BANDWIDTH = 1000;

/** Linear binning (Wand 1994), if it leaves fewer values. */
function condensed(sample: Sample, bandwidth: number): Pick<Sample, "values" | "weights"> {
  const { values, weights } = sample;
  const [min, max] = extremes(values);
  const step = bandwidth / BINS_PER_BANDWIDTH;
  const size = Math.floor((max - min) / step) + 2;
  if (!(size < values.length)) return sample;
  const masses = new Float64Array(size);
  for (let i = 0; i < values.length; i++) {
    const place = (values[i]! - min) / step;
    const bin = Math.floor(place);
    const weight = weights ? weights[i]! : 1;
    masses[bin]! += weight * (bin + 1 - place);
    masses[bin + 1]! += weight * (place - bin);
  }
  return { values: masses.map((_, bin) => min + bin * step), weights: masses };
}

function estimate(whole: Sample, options: DensityOptions): Pick<DensityEstimate, "x" | "y" | "bandwidth"> {
  const kernel =
    KERNELS[checkChoice(options.kernel ?? "gaussian", Object.keys(KERNELS) as (keyof typeof KERNELS)[], "kernel")];
  const y = new Float64Array(checkInteger(options.points ?? 512, "points", { min: 2, max: 1e7 }));
  if (Number.isNaN(whole.values[0])) return { x: y.map(() => NaN), y: y.fill(NaN), bandwidth: NaN };
  const sample = finitePart(whole);
  if (sample.size === 0) throw new RangeError("density needs a finite value, but the sample has none.");
  const bandwidth =
    checkNumber(options.adjust ?? 1, "adjust", { above: 0 }) * bandwidthOf(sample, options.bandwidth ?? "nrd0");
  const [min, max] = extremes(sample.values);
  const from = checkNumber(options.from ?? min - 3 * bandwidth, "from");
  const step = (checkNumber(options.to ?? max + 3 * bandwidth, "to", { above: from }) - from) / (y.length - 1);
  const x = y.map((_, j) => from + j * step);

  const reach = kernel.reach() * bandwidth;
  const { values, weights } = condensed(sample, bandwidth);
  values.forEach((value, i) => {
    const height = (weights ? weights[i]! : 1) / whole.total / reach;
    const last = Math.min(y.length - 1, Math.ceil((value + reach - from) / step));
    for (let j = Math.max(0, Math.floor((value - reach - from) / step)); j <= last; j++) {
      const u = (x[j]! - value) / reach;
      if (Math.abs(u) < 1) y[j]! += height * kernel.at(u);
    }
  });
  return { x, y, bandwidth };
}

function densityDocument({ x, y, bandwidth, ...rows }: Fields<DensityEstimate>, view: View): Document {
  const entry = (i: number, j: number): number => (j === 0 ? x : y)[i]!;
  return [
    heading(`Density of ${counted(rows.n, "value")}, with a bandwidth of ${view.number("bandwidth", bandwidth)}`),
    matrixTable(view, { shape: [x.length, 2], names: [undefined, ["x", "y"]], entry }, 5),
    paragraph(omittedNote(rows)),
  ];
}

/**
 * A kernel density estimate, on the same points and with the same bandwidth as R's `density`.
 *
 * @example
 * density([1, 2, 2, 3, 5]).bandwidth; // => 0.4868
 */
export function density<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: DensityOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A, DensityEstimate> {
  return perVariable(
    "density",
    x,
    options,
    (sample, rows) => asResult({ ...estimate(sample, options), ...rows() }, densityDocument),
    ["bandwidth", "adjust", "kernel", "points", "from", "to"],
  );
}
