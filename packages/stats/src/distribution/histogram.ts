import {
  counted,
  type Document,
  formatColumn,
  heading,
  partNote,
  shownLength,
  table,
  type View,
} from "@ogive/display/internal";
import type { WarningOptions } from "@ogive/numeric";
import { perVariable } from "../input/per-variable.ts";
import { type Sample, toSample } from "../input/sample.ts";
import type { Axis, ColumnOf, NumericData, PerVariable, StatisticOptions } from "../input/types.ts";
import { asResult, type Fields, type Forms } from "../print/result.ts";
import type { RowCounts } from "../print/row-counts.ts";
import { countBelow, extremes, isRepeats } from "../univariate/order-statistics.ts";
import { sampleIqr } from "../univariate/robust-spread.ts";
import { sampleSd } from "../univariate/spread.ts";
import { BIN_OPTIONS, binLimits, type BinOptions, type BinStatistics, checkOutside, histogramEdges } from "./bins.ts";

/** The options of {@link histogram}. */
export interface HistogramOptions<A extends Axis = Axis, N extends string = string>
  extends StatisticOptions<A, N>, BinOptions, WarningOptions {}

/** The count of values between each edge and the next. Those in no bin count as `omitted`. */
export interface Histogram extends RowCounts, Forms {
  edges: number[];
  counts: number[];
}

function histogramDocument({ edges, counts, n, omitted }: Fields<Histogram>, view: View): Document {
  const shown = counts.slice(0, shownLength(counts.length, view));
  const limits = view.numbers("edges", edges.slice(0, shown.length + 1), (values) => formatColumn(values, 7));
  const tallies = shown.every(Number.isInteger)
    ? view.cells("counts", shown, formatColumn)
    : view.numbers("counts", shown);
  const columns = Object.entries({ from: limits.slice(0, -1), to: limits.slice(1), count: tallies });
  const notes = [
    ...(shown.length < counts.length ? [partNote([counted(counts.length, "bin")])] : []),
    ...(omitted > 0 ? [`${counted(omitted, "value")} left out, as missing or in no bin`] : []),
  ];
  return [
    heading(`Histogram of ${counted(n, "value")}`),
    table(
      columns.map(([name, cells]) => ({ heading: name, cells, align: "right" })),
      { notes },
    ),
  ];
}

export function histogramResult(fields: Fields<Histogram>): Histogram {
  return asResult(fields, histogramDocument);
}

/** The finite values, with weights that are not repeats taken as analytic, whose scale does not matter. */
export function finitePart(sample: Sample): Sample {
  const weightType = sample.weightType === "frequency" && !isRepeats(sample) ? "analytic" : sample.weightType;
  if (weightType === sample.weightType && extremes(sample.values).every(Number.isFinite)) return sample;
  return toSample(
    sample.values.map((value) => (Number.isFinite(value) ? value : NaN)),
    sample.weights,
    { weightType },
    "x",
  );
}

function binStatistics(sample: Sample, { bins }: BinOptions): BinStatistics {
  const [min, max] = extremes(sample.values);
  const sd = bins === "scott" || bins === "fd" ? sampleSd(sample) : NaN;
  return { n: sample.size, min, max, sd, iqr: bins === "fd" ? sampleIqr(sample) : NaN };
}

function countBins(sample: Sample, { n, omitted }: RowCounts, options: HistogramOptions): Histogram {
  const { values, weights } = sample;
  const edges = histogramEdges(binStatistics(finitePart(sample), options), options);
  const limits = Float64Array.from(binLimits(edges, options));
  const counts = new Float64Array(Math.max(0, edges.length - 1));
  if (Number.isNaN(values[0])) return histogramResult({ edges, counts: Array.from(counts.fill(NaN)), n, omitted });
  let outside = 0;
  for (let i = 0; i < values.length; i++) {
    const bin = values[i] === edges[0] ? 0 : countBelow(limits, values[i]!) - 1;
    if (bin >= 0 && bin < counts.length) counts[bin]! += weights ? weights[i]! : 1;
    else outside++;
  }
  checkOutside(outside, options);
  return histogramResult({ edges, counts: Array.from(counts), n: n - outside, omitted: omitted + outside });
}

/**
 * Counts values in bins, which are closed on the right. The rules give the same round edges as R's `hist`.
 *
 * @example
 * histogram([1, 2, 2, 3, 5], { edges: [0, 2, 4, 6] }).counts; // => [3, 1, 1]
 * histogram([1, 2, 2, 3, 5], { bins: 2 }).edges; // => [1, 3, 5]
 */
export function histogram<X extends NumericData, A extends Axis = undefined, K extends string = string>(
  x: X,
  options: HistogramOptions<A, ColumnOf<K, X>> = {},
): PerVariable<X, A, Histogram> {
  return perVariable("histogram", x, options, (sample, rows) => countBins(sample, rows(), options), [
    ...BIN_OPTIONS,
    "onWarning",
  ]);
}
