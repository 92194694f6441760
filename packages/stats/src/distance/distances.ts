import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import { checkOptions, indexRange } from "@ogive/numeric/internal";
import type { ColumnOf, NumericData } from "../input/types.ts";
import { omittedNote, type RowCounts } from "../print/row-counts.ts";
import { checkRoom } from "./dissimilarities.ts";
import { fromData } from "./from-data.ts";
import type { Metric } from "./metrics.ts";
import { DISTANCE_OPTIONS, type DistanceOptions } from "./options.ts";

/** A symmetric matrix with a row and a column for each point. It prints with their labels. */
export type DistanceMatrix = NdArray &
  RowCounts & {
    /** How the distances were measured. */
    readonly metric: Metric;
  };

/**
 * The distance between each pair of rows, as R's `dist`: Euclidean by default. A pair with missing values is measured
 * on the variables that both rows have, and scaled up. Variables in unlike units should go through {@link scale} first.
 *
 * @example
 * distances([[0, 0], [3, 4], [6, 8]]); // => [[0, 5, 10], [5, 0, 5], [10, 5, 0]]
 * distances([[0, 0], [3, 4]], { metric: "manhattan" }).get(0, 1); // => 7
 */
export function distances<X extends NumericData, K extends string = string>(
  x: X,
  options: DistanceOptions<ColumnOf<K, X>> = {},
): DistanceMatrix {
  checkOptions(options, DISTANCE_OPTIONS, "distances");
  const { size, length, kept = indexRange(0, size), labels, metric, fill } = fromData(x, options, "pairwise");
  checkRoom("distances", length, length * length, "Take a sample of the rows.");
  const data = new Float64Array(length * length);
  if (size < length) data.fill(NaN);
  const later = new Float64Array(size);
  kept.forEach((row, point) => {
    fill(point, later);
    data[row * length + row] = 0;
    for (let other = point + 1; other < size; other++)
      data[row * length + kept[other]!] = data[kept[other]! * length + row] = later[other - point - 1]!;
  });
  const counts = { n: size, omitted: length - size };
  const matrix = Object.assign(wrapReal(data, [length, length]), counts, { metric: metric! });
  return withNames(matrix, [labels, labels], omittedNote(counts));
}
