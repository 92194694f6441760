// Each effect's block of the reduced system is the Laplacian of a graph, whose edges join the groups that share a main
// group. Eliminating a vertex joins all its neighbours; here a random tree stands in for that clique, so the factor stays
// sparse (Kyng and Sachdeva 2016; Gao, Kyng and Spielman 2023). It only guides the search, and changes no answer.
import { Random } from "@ogive/numeric";
import { countAtMost } from "@ogive/numeric/internal";
import type { ReducedSystem } from "./reduced-system.ts";

/** The weight of the edge to each neighbour. */
type Edges = Map<number, number>;

/** Overwrites a residual with roughly the solution that it calls for. */
export type Preconditioner = (values: Float64Array) => void;

export function approximateFactor(system: ReducedSystem): Preconditioner {
  const random = new Random(1);
  const graph = graphOf(system, random);
  const [order, pivots, starts, neighbours, shares] = [[], [], [0], [], []] as [number[], ...number[][]];
  for (const vertex of byLeastDegree(graph)) {
    const edges = graph[vertex]!;
    for (const neighbour of edges.keys()) graph[neighbour]!.delete(vertex);
    const total = joinNeighbours(graph, edges, random);
    for (const [neighbour, weight] of edges) {
      neighbours!.push(neighbour);
      shares!.push(weight / total);
    }
    order.push(vertex);
    // The last vertex of each connected set is held at 0.
    pivots!.push(total > 0 ? 1 / total : 0);
    starts!.push(neighbours!.length);
  }
  const [ends, others] = [Int32Array.from(starts!), Int32Array.from(neighbours!)];
  const [inverses, multipliers] = [Float64Array.from(pivots!), Float64Array.from(shares!)];
  return (values) => {
    for (let k = 0; k < order.length; k++) {
      const value = values[order[k]!]!;
      for (let at = ends[k]!; at < ends[k + 1]!; at++) values[others[at]!]! += multipliers[at]! * value;
    }
    for (let k = order.length - 1; k >= 0; k--) {
      let value = values[order[k]!]! * inverses[k]!;
      for (let at = ends[k]!; at < ends[k + 1]!; at++) value += multipliers[at]! * values[others[at]!]!;
      values[order[k]!] = value;
    }
  };
}

/** What eliminating the main groups leaves. */
function graphOf({ size, links, layout, weights, width }: ReducedSystem, random: Random): Edges[] {
  const { firsts, ends, codes } = layout;
  const graph = Array.from({ length: size }, (): Edges => new Map());
  for (const group of links) {
    for (let k = 0; k < width; k++) {
      const edges: Edges = new Map();
      for (let i = firsts[group]!; i < ends[group]!; i++) addEdge(edges, codes[i * width + k]!, weights?.[i] ?? 1);
      joinNeighbours(graph, edges, random);
    }
  }
  return graph;
}

function addEdge(edges: Edges, to: number, weight: number): void {
  if (weight > 0) edges.set(to, (edges.get(to) ?? 0) + weight);
}

/** Joins each neighbour to a heavier one, drawn so that the expected graph is the clique. Returns the edges' weight. */
function joinNeighbours(graph: readonly Edges[], edges: Edges, random: Random): number {
  const sorted = [...edges].sort((a, b) => b[1] - a[1]);
  let total = 0;
  const running = Float64Array.from(sorted, ([, weight]) => (total += weight));
  for (let i = 1; i < sorted.length; i++) {
    const [from, weight] = sorted[i]!;
    const [to] = sorted[Math.min(i - 1, countAtMost(running, random.uniform() * running[i - 1]!))]!;
    const joint = weight * (running[i - 1]! / total);
    addEdge(graph[from]!, to, joint);
    addEdge(graph[to]!, from, joint);
  }
  return total;
}

/** Each vertex once, with about the fewest neighbours. The caller changes its neighbours' edges before the next. */
function* byLeastDegree(graph: readonly Edges[]): Generator<number> {
  const buckets: number[][] = [];
  const isDone = new Uint8Array(graph.length);
  let least = 0;
  const file = (vertex: number) => {
    const { size } = graph[vertex]!;
    (buckets[size] ??= []).push(vertex);
    least = Math.min(least, size);
  };
  graph.forEach((_, vertex) => file(vertex));
  while (least < buckets.length) {
    const vertex = buckets[least]?.pop();
    if (vertex === undefined) least++;
    else if (!isDone[vertex] && graph[vertex]!.size === least) {
      isDone[vertex] = 1;
      yield vertex;
      for (const neighbour of graph[vertex]!.keys()) file(neighbour);
      graph[vertex]!.clear();
    }
  }
}
