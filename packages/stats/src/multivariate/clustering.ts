import type { Random } from "@ogive/numeric";

/** Row-major points, or centres, of `width` coordinates. */
export interface Points {
  data: Float64Array;
  count: number;
  width: number;
}

export interface Clustering {
  labels: Int32Array;
  centers: Float64Array;
  sizes: Float64Array;
  withinSumSq: Float64Array;
  converged: boolean;
}

function squaredDistance({ data, width }: Points, point: number, centers: Float64Array, center: number): number {
  let total = 0;
  for (let j = 0; j < width; j++) {
    const gap = data[point * width + j]! - centers[center * width + j]!;
    total += gap * gap;
  }
  return total;
}

/** k-means++ (Arthur and Vassilvitskii 2007): each centre is drawn with a chance that grows with its distance. */
export function spreadCenters(points: Points, k: number, random: Random): Float64Array {
  const { data, count, width } = points;
  const centers = new Float64Array(k * width);
  const nearest = new Float64Array(count).fill(Infinity);
  for (let center = 0, chosen = random.integer(count); ; center++) {
    centers.set(data.subarray(chosen * width, (chosen + 1) * width), center * width);
    if (center === k - 1) return centers;
    let total = 0;
    for (let i = 0; i < count; i++)
      total += nearest[i] = Math.min(nearest[i]!, squaredDistance(points, i, centers, center));
    if (total === 0) throw new RangeError(`Cannot make ${k} clusters from ${center + 1} distinct points.`);
    let left = random.uniform() * total;
    chosen = nearest.findIndex((distance) => (left -= distance) < 0);
  }
}

function describeClusters(points: Points, labels: Int32Array, k: number): Omit<Clustering, "converged"> {
  const { data, width } = points;
  const [centers, sizes, withinSumSq] = [new Float64Array(k * width), new Float64Array(k), new Float64Array(k)];
  labels.forEach((label, i) => {
    sizes[label]!++;
    for (let j = 0; j < width; j++) centers[label * width + j]! += data[i * width + j]!;
  });
  if (sizes.includes(0))
    throw new RangeError(`No point is nearest to center ${sizes.indexOf(0)}. Start from other centers.`);
  centers.forEach((total, at) => (centers[at] = total / sizes[Math.floor(at / width)]!));
  labels.forEach((label, i) => (withinSumSq[label]! += squaredDistance(points, i, centers, label)));
  return { labels, centers, sizes, withinSumSq };
}

/** Moves each point to wherever that lowers the sum of squares most (Hartigan 1975), and says whether any moved. */
function transferPoints(points: Points, { labels, centers, sizes }: Omit<Clustering, "converged">): boolean {
  const { data, count, width } = points;
  let moved = false;
  for (let i = 0; i < count; i++) {
    const from = labels[i]!;
    if (sizes[from] === 1) continue;
    let best = ((squaredDistance(points, i, centers, from) * sizes[from]!) / (sizes[from]! - 1)) * (1 - 1e-12);
    let to = from;
    for (let other = 0; other < sizes.length; other++) {
      const cost =
        other === from ? Infinity : (squaredDistance(points, i, centers, other) * sizes[other]!) / (sizes[other]! + 1);
      if (cost < best) [best, to] = [cost, other];
    }
    if (to === from) continue;
    [labels[i], moved] = [to, true];
    sizes[from]!--;
    sizes[to]!++;
    for (let j = 0; j < width; j++) {
      centers[from * width + j]! -= (data[i * width + j]! - centers[from * width + j]!) / sizes[from]!;
      centers[to * width + j]! += (data[i * width + j]! - centers[to * width + j]!) / sizes[to]!;
    }
  }
  return moved;
}

/** A local optimum, reached from the given centres. No cluster ever empties. */
export function clusterFrom(points: Points, start: Float64Array, iterations: number): Clustering {
  const k = start.length / points.width;
  const labels = new Int32Array(points.count).map((_, i) => {
    let nearest = 0;
    for (let center = 1; center < k; center++) {
      if (squaredDistance(points, i, start, center) < squaredDistance(points, i, start, nearest)) nearest = center;
    }
    return nearest;
  });
  const state = describeClusters(points, labels, k);
  let converged = false;
  for (let pass = 0; pass < iterations && !converged; pass++) converged = !transferPoints(points, state);
  return { ...describeClusters(points, labels, k), converged };
}
