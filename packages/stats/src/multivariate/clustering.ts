import type { Random } from "@ogive/numeric";
import { type Points, squaredDistance } from "./points.ts";
import { type Bounds, type Partition, transferPoints } from "./transfers.ts";

export interface Clustering extends Partition {
  withinSumSq: Float64Array;
  converged: boolean;
}

/** Takes a new centre into each point's least squared distance, and gives the sum of those. */
function lowerNearest(points: Points, centers: Float64Array, center: number, nearest: Float64Array): number {
  let total = 0;
  for (let i = 0; i < nearest.length; i++)
    total += nearest[i] = Math.min(nearest[i]!, squaredDistance(points, i, centers, center));
  return total;
}

function positionOfShare(shares: Float64Array, left: number): number {
  for (let i = 0; i < shares.length; i++) if ((left -= shares[i]!) < 0) return i;
  return -1;
}

/** k-means++ (Arthur and Vassilvitskii 2007): each centre is drawn with a chance that grows with its distance. */
export function spreadCenters(points: Points, k: number, random: Random): Float64Array {
  const { data, count, width } = points;
  const centers = new Float64Array(k * width);
  const nearest = new Float64Array(count).fill(Infinity);
  for (let center = 0, chosen = random.integer(count); ; center++) {
    centers.set(data.subarray(chosen * width, (chosen + 1) * width), center * width);
    if (center === k - 1) return centers;
    const total = lowerNearest(points, centers, center, nearest);
    if (total === 0) throw new RangeError(`Cannot make ${k} clusters from ${center + 1} distinct points.`);
    chosen = positionOfShare(nearest, random.uniform() * total);
  }
}

function addPoints({ data, count, width }: Points, labels: Int32Array, sums: Float64Array, sizes: Float64Array): void {
  for (let i = 0; i < count; i++) {
    const label = labels[i]!;
    sizes[label]!++;
    for (let j = 0; j < width; j++) sums[label * width + j]! += data[i * width + j]!;
  }
}

function centersOf(points: Points, labels: Int32Array, k: number): Partition {
  const [sums, sizes] = [new Float64Array(k * points.width), new Float64Array(k)];
  addPoints(points, labels, sums, sizes);
  if (sizes.includes(0))
    throw new RangeError(`No point is nearest to center ${sizes.indexOf(0)}. Start from other centers.`);
  return { labels, centers: sums.map((total, at) => total / sizes[Math.floor(at / points.width)]!), sizes };
}

function sumsOfSquares(points: Points, { labels, centers, sizes }: Partition): Float64Array {
  const sums = new Float64Array(sizes.length);
  for (let i = 0; i < labels.length; i++) sums[labels[i]!]! += squaredDistance(points, i, centers, labels[i]!);
  return sums;
}

/** Each point's nearest centre. It notes the distances to that and to the next. */
function nearestCenters(points: Points, centers: Float64Array, { own, other }: Bounds): Int32Array {
  const [labels, k] = [new Int32Array(points.count), centers.length / points.width];
  for (let i = 0; i < labels.length; i++) {
    let least = squaredDistance(points, i, centers, 0);
    let next = Infinity;
    for (let center = 1; center < k; center++) {
      const distance = squaredDistance(points, i, centers, center);
      next = Math.min(next, Math.max(least, distance));
      if (distance < least) {
        least = distance;
        labels[i] = center;
      }
    }
    own[i] = Math.sqrt(least);
    other[i] = Math.sqrt(next);
  }
  return labels;
}

/** A local optimum, reached from the given centres. No cluster ever empties. */
export function clusterFrom(points: Points, start: Float64Array, iterations: number): Clustering {
  const k = start.length / points.width;
  const bounds = {
    own: new Float64Array(points.count),
    other: new Float64Array(points.count),
    anchors: start.slice(),
    travelled: 0,
  };
  const state = centersOf(points, nearestCenters(points, start, bounds), k);
  let converged = false;
  for (let pass = 0; pass < iterations && !converged; pass++) converged = !transferPoints(points, state, bounds);
  const found = centersOf(points, state.labels, k);
  return { ...found, withinSumSq: sumsOfSquares(points, found), converged };
}
