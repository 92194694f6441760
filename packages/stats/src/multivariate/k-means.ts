import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import { type Document, heading, matrixTable, paragraph, type View } from "@ogive/display/internal";
import type { RandomOptions, WarningOptions } from "@ogive/numeric";
import {
  allFinite,
  checkInteger,
  checkOptions,
  formatNumber,
  meanOf,
  resolveRandom,
  sumOf,
} from "@ogive/numeric/internal";
import type { AxisOptions, NumericData } from "../input/types.ts";
import { readVariables } from "../input/variables.ts";
import { handingOutCopies } from "../print/copies.ts";
import { Result } from "../print/result.ts";
import { omittedNote } from "../print/row-counts.ts";
import { sumBy } from "../hypothesis/group-moments.ts";
import { clusterFrom, type Clustering, spreadCenters } from "./clustering.ts";
import { completeCases } from "./complete-cases.ts";
import type { Points } from "./points.ts";

/** The options of {@link kMeans}. */
export interface KMeansOptions extends AxisOptions, RandomOptions, WarningOptions {
  /** How many random starts to try, keeping the best; 10 by default. */
  starts?: number;
  /** The most passes over the data from each start; 300 by default. */
  iterations?: number;
}

/** Clusters, numbered from 0: in the order of the given centres, or else of their first rows. */
export class KMeans extends Result {
  /** The cluster of each row; NaN for a row with a missing value. */
  declare readonly cluster: Float64Array;
  /** The mean of each cluster, a row each. */
  declare readonly centers: NdArray;
  /** The number of rows in each cluster. */
  declare readonly sizes: number[];
  /** Each cluster's sum of squared distances from its centre. */
  declare readonly withinSumSq: number[];
  /** The rest of the total sum of squares, which the clusters explain. */
  declare readonly betweenSumSq: number;
  /** The names of the variables: a frame's own, or `X1`, `X2` and so on. */
  declare readonly names: string[];
  /** True: no single row could be moved to better effect. A search that stops short of that throws. */
  declare readonly converged: boolean;
  /** The number of rows that were used. */
  declare readonly n: number;
  /** The number of rows that were left out for missing values. */
  declare readonly omitted: number;

  protected toDocument(view: View): Document {
    const { betweenSumSq, withinSumSq, sizes, names, centers } = this;
    const explained = (100 * betweenSumSq) / (betweenSumSq + sumBy(withinSumSq, Number));
    const clusters = sizes.map((_, i) => `cluster ${i}`);
    const entry = (i: number, j: number): number => centers.get(i, j);
    const means = matrixTable(view, { shape: [sizes.length, names.length], names: [clusters, names], entry }, 4);
    const shownSizes = sizes.slice(0, means.columns[0]!.cells.length);
    const cells = view.cells("size", shownSizes, () => shownSizes.map(String));
    return [
      heading(`k-means: the clusters explain ${formatNumber(explained, 3)}% of the sum of squares`),
      { ...means, columns: means.columns.toSpliced(1, 0, { heading: "size", cells, align: "right" }) },
      paragraph(omittedNote(this)),
    ];
  }
}

function centeredRows(columns: Float64Array[], means: number[]): Float64Array {
  const width = columns.length;
  const data = new Float64Array(columns[0]!.length * width);
  columns.forEach((values, j) => {
    for (let i = 0; i < values.length; i++) data[i * width + j] = values[i]! - means[j]!;
  });
  return data;
}

function bestOfStarts(points: Points, k: number, iterations: number, options: KMeansOptions): Clustering {
  const random = resolveRandom(options.random);
  let best: Clustering | undefined;
  for (let left = checkInteger(options.starts ?? 10, "starts", { min: 1 }); left > 0; left--) {
    const found = clusterFrom(points, spreadCenters(points, k, random), iterations);
    if (!best || sumOf(found.withinSumSq) < sumOf(best.withinSumSq)) best = found;
  }
  return best!;
}

/**
 * Splits the complete rows into `k` clusters with the least sum of squares within them, or starts from given centres.
 * Variables in unlike units should go through {@link scale} first.
 *
 * @example
 * kMeans([[0, 0], [0, 1], [9, 9], [9, 10]], 2).centers; // => [[0, 0.5], [9, 9.5]]
 */
export function kMeans(x: NumericData, k: number | NumericData, options: KMeansOptions = {}): KMeans {
  checkOptions(options, ["starts", "iterations", "random", "missing", "axis", "onWarning"], "kMeans");
  const iterations = checkInteger(options.iterations ?? 300, "iterations", { min: 1 });
  const variables = readVariables(x, options);
  const { columns, kept: rows, size: count } = completeCases(variables, undefined, options);
  const bad = columns.findIndex((values) => !allFinite(values));
  if (bad >= 0) throw new RangeError(`${variables.label(bad)} has a missing or infinite value.`);
  if (count === 0) throw new RangeError("kMeans needs a complete row, but has none.");
  const means = columns.map((values) => meanOf(values));
  const width = columns.length;
  const points = { data: centeredRows(columns, means), count, width };

  const start = typeof k === "number" ? undefined : readVariables(k, {}, "The centers").columns;
  if (start && (start.length !== width || !start.every((values) => values.every(Number.isFinite)))) {
    throw new RangeError(`Each center must be ${width} finite numbers.`);
  }
  const found = start
    ? clusterFrom(points, centeredRows(start, means), iterations)
    : bestOfStarts(points, checkInteger(k, "k", { min: 1, max: count }), iterations, options);
  if (!found.converged)
    throw new RangeError(`kMeans did not converge in ${iterations} iterations. Allow more with the option iterations.`);
  const order = start ? [...found.sizes.keys()] : [...new Set(found.labels)];
  const cluster = new Float64Array(variables.length).fill(NaN);
  found.labels.forEach((label, i) => (cluster[rows ? rows[i]! : i] = order.indexOf(label)));
  const centers = order.flatMap((label) => means.map((mean, j) => mean + found.centers[label * width + j]!));
  const names = variables.names ?? means.map((_, j) => `X${j + 1}`);
  const result = Object.assign(new KMeans(), {
    cluster,
    centers: withNames(wrapReal(new Float64Array(centers), [order.length, width]), [undefined, names]),
    sizes: order.map((label) => found.sizes[label]!),
    withinSumSq: order.map((label) => found.withinSumSq[label]!),
    betweenSumSq: sumBy(found.centers, (value, at) => found.sizes[Math.floor(at / width)]! * value * value),
    names,
    converged: found.converged,
    n: count,
    omitted: variables.length - count,
  });
  return handingOutCopies(result);
}
