import { lengthOf } from "@ogive/data-frame/internal";
import { formatCount } from "@ogive/display/internal";
import { checkOptions, checkSameLength } from "@ogive/numeric/internal";
import { categorize, readVector } from "../input/categories.ts";
import { isFrame } from "../input/kinds.ts";
import type { ColumnOf, NumericData } from "../input/types.ts";
import { checkRoom, type Dissimilarities, fillKnown } from "./dissimilarities.ts";
import { readPoints } from "./from-matrix.ts";
import { DISTANCE_OPTIONS, type List, type PointsOptions } from "./options.ts";

/** More would take many minutes. */
const MOST_POINTS = 200_000;

/** For each point, the sum of its distances to the members of each cluster. A point in none is in the last. */
function distanceTotals(points: Dissimilarities, clusters: Int32Array, count: number): Float64Array {
  const { size } = points;
  const totals = new Float64Array(size * count);
  const later = new Float64Array(size);
  for (let point = 0; point < size; point++) {
    fillKnown(points, point, later);
    const own = clusters[point]!;
    for (let other = point + 1; other < size; other++) {
      const distance = later[other - point - 1]!;
      totals[clusters[other]! * size + point]! += distance;
      totals[own * size + other]! += distance;
    }
  }
  return totals;
}

/**
 * The silhouette width of each row (Rousseeuw 1987), from -1 to 1: how much nearer it is on average to its own cluster
 * than to the next. `x` is data or a matrix from {@link distances}, and `clusters` a list of any labels or a column's
 * name. A row alone in its cluster has 0, and one with a missing value or cluster has NaN.
 *
 * @example
 * silhouette([0, 1, 10, 11], [0, 0, 1, 1]); // => [0.9048, 0.8947, 0.8947, 0.9048]
 */
export function silhouette<X extends NumericData, C extends string = string, K extends string = string>(
  x: X,
  clusters: List | ColumnOf<C, X>,
  options?: PointsOptions<ColumnOf<K, X>>,
): Float64Array;
export function silhouette(x: NumericData, clusters: unknown, options: PointsOptions = {}): Float64Array {
  checkOptions(options, ["distances", ...DISTANCE_OPTIONS], "silhouette");
  const named = typeof clusters === "string" && isFrame(x);
  const { ids, levels } = categorize(readVector(named ? x.col(clusters) : clusters, "clusters"));
  const points = readPoints("silhouette", named ? x.drop(clusters) : x, options);
  const { size, length, kept } = points;
  checkSameLength(ids.length, length, "clusters", "x");
  if (options.missing === "error" && ids.includes(-1))
    throw new RangeError(`clusters has a missing value at index ${ids.indexOf(-1)}.`);
  if (size > MOST_POINTS) {
    const limit = `It measures every pair, and takes at most ${formatCount(MOST_POINTS)}`;
    throw new RangeError(`silhouette of ${formatCount(size)} points is too large. ${limit}, so take a sample.`);
  }
  const count = lengthOf(levels);
  checkRoom("silhouette", size, size * (count + 1), "Use fewer clusters.");
  const members = (kept?.map((row) => ids[row]!) ?? ids).map((id) => (id < 0 ? count : id));
  const sizes = new Int32Array(count + 1);
  for (const id of members) sizes[id]!++;
  const occupied = [...sizes.keys()].filter((id) => id < count && sizes[id]! > 0);
  if (occupied.length < 2) throw new RangeError(`silhouette needs at least 2 clusters, but has ${occupied.length}.`);

  const totals = distanceTotals(points, members, count + 1);
  const widths = new Float64Array(length).fill(NaN);
  members.forEach((own, point) => {
    if (own === count) return;
    const within = totals[own * size + point]! / (sizes[own]! - 1);
    let next = Infinity;
    for (const id of occupied) if (id !== own) next = Math.min(next, totals[id * size + point]! / sizes[id]!);
    widths[kept?.[point] ?? point] = sizes[own] === 1 || next === within ? 0 : (next - within) / Math.max(next, within);
  });
  return widths;
}
