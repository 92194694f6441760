// Anderberg's (1973) algorithm, which keeps for each cluster its nearest among the later ones. A cluster goes by its
// first point. Of tied pairs the earliest is joined, which gives R's tree.
import { indexRange } from "@ogive/numeric/internal";
import { type Dissimilarities, fillKnown, safeUnit } from "./dissimilarities.ts";
import { joinedDistance, type Linkage } from "./linkages.ts";

interface Forest {
  /** The distance between clusters i < j is at `starts[i] + j`. */
  readonly triangle: Float64Array;
  readonly starts: Int32Array;
  /** The first `count` are the clusters that remain, in order. */
  readonly active: Int32Array;
  count: number;
  readonly sizes: Float64Array;
  readonly neighbours: Int32Array;
  readonly gaps: Float64Array;
  /** Room for the distances of the two clusters that are being joined. */
  readonly rows: readonly [Float64Array, Float64Array];
}

/** A join of two clusters, each known by its first point. */
export interface Join {
  readonly a: number;
  readonly b: number;
  readonly height: number;
}

function findNeighbour({ triangle, starts, active, count, neighbours, gaps }: Forest, place: number): void {
  const cluster = active[place]!;
  const start = starts[cluster]!;
  let gap = Infinity;
  let neighbour = -1;
  for (let later = place + 1; later < count; later++) {
    const distance = triangle[start + active[later]!]!;
    if (distance < gap) {
      gap = distance;
      neighbour = active[later]!;
    }
  }
  gaps[cluster] = gap;
  neighbours[cluster] = neighbour;
}

function closestCluster({ active, count, gaps }: Forest): number {
  let best = active[0]!;
  let gap = gaps[best]!;
  for (let place = 1; place < count; place++) {
    if (gaps[active[place]!]! < gap) gap = gaps[(best = active[place]!)]!;
  }
  return best;
}

// Going down a column of the triangle misses the cache at every step. Loops that do nothing else overlap those waits.

/** Copies the distances between a cluster and each other one that is active, by its place. */
function readRow({ triangle, starts, active, count }: Forest, cluster: number, row: Float64Array): void {
  for (let place = 0; place < count; place++) {
    const other = active[place]!;
    if (other < cluster) row[place] = triangle[starts[other]! + cluster]!;
    else if (other > cluster) row[place] = triangle[starts[cluster]! + other]!;
  }
}

function writeRow({ triangle, starts, active, count }: Forest, cluster: number, row: Float64Array): void {
  for (let place = 0; place < count; place++) {
    const other = active[place]!;
    if (other < cluster) triangle[starts[other]! + cluster] = row[place]!;
    else if (other > cluster) triangle[starts[cluster]! + other] = row[place]!;
  }
}

/** Puts `b`, which is no longer active, into `a`, and renews the neighbours that this changes. */
function absorb(forest: Forest, a: number, b: number, linkage: Linkage): void {
  const { triangle, starts, active, count, sizes, neighbours, gaps } = forest;
  const [toA, toB] = forest.rows;
  const joining = { sizeA: sizes[a]!, sizeB: sizes[b]!, between: triangle[starts[a]! + b]! };
  readRow(forest, b, toB);
  readRow(forest, a, toA);
  for (let place = 0; place < count; place++)
    toA[place] = joinedDistance(linkage, toA[place]!, toB[place]!, sizes[active[place]!]!, joining);
  writeRow(forest, a, toA);
  for (let place = 0; place < count; place++) {
    const other = active[place]!;
    if (other < a && toA[place]! < gaps[other]!) {
      gaps[other] = toA[place]!;
      neighbours[other] = a;
    } else if (other === a || neighbours[other] === a || neighbours[other] === b) findNeighbour(forest, place);
  }
  sizes[a]! += sizes[b]!;
}

function rescale(triangle: Float64Array, unit: number, squares: boolean): void {
  for (let at = 0; at < triangle.length; at++) {
    const distance = triangle[at]! / unit;
    triangle[at] = squares ? distance * distance : distance;
  }
}

/** Joins the two closest clusters until one is left. */
export function agglomerate(points: Dissimilarities, linkage: Linkage): Join[] {
  const { size } = points;
  const triangle = new Float64Array((size * (size - 1)) / 2);
  const starts = indexRange(0, size).map((i) => i * size - (i * (i + 1)) / 2 - i - 1);
  for (let i = 0; i < size; i++) fillKnown(points, i, triangle.subarray(starts[i]! + i + 1));
  const [unit, squares] = [safeUnit(triangle), linkage === "ward"];
  if (unit !== 1 || squares) rescale(triangle, unit, squares);

  const [active, sizes] = [indexRange(0, size), new Float64Array(size).fill(1)];
  const [neighbours, gaps] = [new Int32Array(size), new Float64Array(size)];
  const rows = [new Float64Array(size), new Float64Array(size)] as const;
  const forest = { triangle, starts, active, count: size, sizes, neighbours, gaps, rows };
  for (let place = 0; place < size; place++) findNeighbour(forest, place);
  const joins: Join[] = [];
  while (forest.count > 1) {
    const a = closestCluster(forest);
    const b = neighbours[a]!;
    joins.push({ a, b, height: unit * (squares ? Math.sqrt(gaps[a]!) : gaps[a]!) });
    const place = active.indexOf(b);
    active.copyWithin(place, place + 1, forest.count--);
    absorb(forest, a, b, linkage);
  }
  return joins;
}
