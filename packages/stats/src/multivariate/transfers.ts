import { type Points, squaredDistance } from "./points.ts";

export interface Partition {
  labels: Int32Array;
  centers: Float64Array;
  sizes: Float64Array;
}

/**
 * Lets a pass skip the points that cannot move, and changes no answer (after Hamerly 2010). If no centre is further
 * than d from its anchor, a point is within `own + travelled + d` of its centre, and beyond `other - travelled - d` of
 * all the others.
 */
export interface Bounds {
  readonly own: Float64Array;
  readonly other: Float64Array;
  readonly anchors: Float64Array;
  travelled: number;
}

/** Far more than the rounding error in the bounds. */
const SAFETY = 1 + 1e-9;

/** How much further than its own a point's next centre must be, for no transfer to pay. */
function safeRatio(smallestSize: number): number {
  return SAFETY * Math.sqrt((smallestSize + 1) / (smallestSize - 1));
}

/** The cluster where a point adds least to the sum of squares. It renews the point's bounds. */
function bestCluster(points: Points, i: number, partition: Partition, bounds: Bounds, drift: number): number {
  const { labels, centers, sizes } = partition;
  const from = labels[i]!;
  const own = squaredDistance(points, i, centers, from);
  let best = ((own * sizes[from]!) / (sizes[from]! - 1)) * (1 - 1e-12);
  let to = from;
  let next = Infinity;
  for (let other = 0; other < sizes.length; other++) {
    if (other === from) continue;
    const distance = squaredDistance(points, i, centers, other);
    next = Math.min(next, distance);
    const cost = (distance * sizes[other]!) / (sizes[other]! + 1);
    if (cost < best) {
      best = cost;
      to = other;
    }
  }
  bounds.own[i] = to === from ? Math.sqrt(own) + drift - bounds.travelled : Infinity;
  bounds.other[i] = Math.sqrt(next) - drift + bounds.travelled;
  return to;
}

function movePoint({ data, width }: Points, i: number, { labels, centers, sizes }: Partition, to: number): void {
  const from = labels[i]!;
  labels[i] = to;
  sizes[from]!--;
  sizes[to]!++;
  for (let j = 0; j < width; j++) {
    centers[from * width + j]! -= (data[i * width + j]! - centers[from * width + j]!) / sizes[from]!;
    centers[to * width + j]! += (data[i * width + j]! - centers[to * width + j]!) / sizes[to]!;
  }
}

/** Moves each point to wherever that lowers the sum of squares most (Hartigan 1975), and says whether any moved. */
export function transferPoints(points: Points, partition: Partition, bounds: Bounds): boolean {
  const { labels, centers, sizes } = partition;
  const { own, other } = bounds;
  const anchors = { data: bounds.anchors, count: sizes.length, width: points.width };
  const driftOf = (center: number): number => Math.sqrt(squaredDistance(anchors, center, centers, center));
  bounds.travelled += sizes.reduce((most, _, center) => Math.max(most, driftOf(center)), 0);
  bounds.anchors.set(centers);

  let ratio = safeRatio(sizes.reduce((least, size) => Math.min(least, size)));
  let drift = 0;
  let slack = SAFETY * bounds.travelled;
  let moved = false;
  for (let i = 0; i < labels.length; i++) {
    if (other[i]! - slack > ratio * (own[i]! + slack)) continue;
    const from = labels[i]!;
    if (sizes[from] === 1) continue;
    const to = bestCluster(points, i, partition, bounds, drift);
    if (to === from) continue;
    movePoint(points, i, partition, to);
    moved = true;
    ratio = Math.max(ratio, safeRatio(sizes[from]!));
    drift = Math.max(drift, driftOf(from), driftOf(to));
    slack = SAFETY * (bounds.travelled + drift);
  }
  return moved;
}
