import type { Surface } from "./surface.ts";

export type Point = readonly [x: number, y: number];

/** An edge of the grid, by its two nodes in ascending order. */
type Edge = `${number},${number}`;

/** The pairs of edges that the level joins within each cell, by marching squares. */
function crossings({ x, y, z }: Surface, level: number): [Edge, Edge][] {
  const pairs: [Edge, Edge][] = [];
  for (let row = 0; row + 1 < y.length; row++) {
    for (let first = row * x.length; first + 1 < (row + 1) * x.length; first++) {
      const corners = [first, first + 1, first + 1 + x.length, first + x.length];
      const middle = corners.reduce((total, node) => total + z[node]!, 0) / 4;
      if (Number.isNaN(middle)) continue;
      const edges = corners.flatMap((from, side): Edge[] => {
        const to = corners[(side + 1) % 4]!;
        return z[from]! >= level === z[to]! >= level ? [] : [`${Math.min(from, to)},${Math.max(from, to)}`];
      });
      // At a saddle, the height in the middle decides which corners are cut off.
      if (edges.length === 4 && middle >= level !== z[first]! >= level) edges.push(edges.shift()!);
      while (edges.length > 0) pairs.push([edges.pop()!, edges.pop()!]);
    }
  }
  return pairs;
}

/** The paths along which a surface has one height. A closed one ends where it began. */
export function isolines(surface: Surface, level: number): Point[][] {
  const { x, y, z } = surface;
  const neighbours = new Map<Edge, Edge[]>();
  for (const [a, b] of crossings(surface, level)) {
    neighbours.set(a, [...(neighbours.get(a) ?? []), b]);
    neighbours.set(b, [...(neighbours.get(b) ?? []), a]);
  }
  const pointOn = (edge: Edge): Point => {
    const [from, to] = edge.split(",").map(Number) as [number, number];
    const share = (level - z[from]!) / (z[to]! - z[from]!);
    const between = (a: number, b: number): number => a + share * (b - a);
    return [
      between(x[from % x.length]!, x[to % x.length]!),
      between(y[Math.floor(from / x.length)]!, y[Math.floor(to / x.length)]!),
    ];
  };
  const paths: Point[][] = [];
  // Open paths must be walked from an end, so ends go first.
  for (const [start] of [...neighbours].sort(([, a], [, b]) => a.length - b.length)) {
    const path = [start];
    for (let next; (next = neighbours.get(path.at(-1)!)!.pop()); path.push(next)) {
      const back = neighbours.get(next)!;
      back.splice(back.indexOf(path.at(-1)!), 1);
    }
    if (path.length > 1) paths.push(path.map(pointOn));
  }
  return paths;
}
