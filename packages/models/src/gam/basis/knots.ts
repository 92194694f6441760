import { Random } from "@ogive/numeric";
import { quantileOfSorted, sampleIndices } from "@ogive/numeric/internal";

type Points = readonly Float64Array[];

/** With more distinct points than this, a thin plate spline takes a sample of them, always the same, as mgcv does. */
const MOST_KNOTS = 2000;

/** The distinct points, in order of the first coordinate and then of the next. */
export function distinctPoints(points: Points): Float64Array[] {
  if (points.length === 1) return [points[0]!.toSorted().filter((x, i, all) => x !== all[i - 1])];
  const compare = (a: number, b: number) => points.reduce((order, values) => order || values[a]! - values[b]!, 0);
  const rows = Array.from(points[0]!.keys())
    .sort(compare)
    .filter((row, i, all) => i === 0 || compare(row, all[i - 1]!) !== 0);
  return points.map((values) => Float64Array.from(rows, (row) => values[row]!));
}

export function thinned(points: Points): Points {
  const { length } = points[0]!;
  if (length <= MOST_KNOTS) return points;
  const chosen = sampleIndices(length, MOST_KNOTS, new Random(1)).sort();
  return points.map((values) => chosen.map((row) => values[row]!));
}

/** Knots at evenly spaced quantiles of the sorted distinct values. */
export function spreadKnots(distinct: Float64Array, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => quantileOfSorted(distinct, i / (count - 1)));
}
