import { contours } from "d3-contour";
import type { Surface } from "./surface.ts";

export type Point = readonly [x: number, y: number];

/** The middle of an edge of the grid, counted in columns and rows from the first node. */
type Crossing = readonly [column: number, row: number];

/** Whether the cell that a step crosses has four heights. The library closes its rings through cells that do not. */
function isKnown({ x, y, z }: Surface, from: Crossing, to: Crossing): boolean {
  const [column, row] = [Math.floor((from[0] + to[0]) / 2), Math.floor((from[1] + to[1]) / 2)];
  if (column < 0 || row < 0 || column + 1 >= x.length || row + 1 >= y.length) return false;
  const first = row * x.length + column;
  return Number.isFinite(z[first]! + z[first + 1]! + z[first + x.length]! + z[first + x.length + 1]!);
}

/** The stretches of a ring that lie on the surface. */
function knownParts(surface: Surface, ring: readonly Crossing[]): Crossing[][] {
  const parts: Crossing[][] = [];
  ring.forEach((crossing, i) => {
    if (i === 0 || !isKnown(surface, ring[i - 1]!, crossing)) parts.push([]);
    parts.at(-1)!.push(crossing);
  });
  // The ring ends where it began, so its last stretch goes on into its first.
  if (parts.length > 1) parts[0] = [...parts.pop()!, ...parts[0]!.slice(1)];
  return parts.filter((part) => part.length > 1);
}

/** Where along its edge the surface has the height `level`. The nodes need not be evenly spaced. */
function pointOf({ x, y, z }: Surface, level: number, [column, row]: Crossing): Point {
  const [left, right, below, above] = [Math.floor(column), Math.ceil(column), Math.floor(row), Math.ceil(row)];
  const [from, to] = [z[below * x.length + left]!, z[above * x.length + right]!];
  const share = (level - from) / (to - from);
  return [x[left]! + share * (x[right]! - x[left]!), y[below]! + share * (y[above]! - y[below]!)];
}

/**
 * The same surface with a node halfway between each two. The library always parts the high corners of a saddle, which
 * would break a ridge along the diagonal into beads. A node in the middle lets the heights decide.
 */
function withMidpoints({ x, y, z }: Surface): Surface {
  const at = (i: number, value: (node: number) => number): number => value(i >> 1) / 2 + value((i + 1) >> 1) / 2;
  const halved = (axis: Float64Array): Float64Array =>
    Float64Array.from({ length: 2 * axis.length - 1 }, (_, i) => at(i, (node) => axis[node]!));
  const [across, up] = [halved(x), halved(y)];
  const heights = Float64Array.from({ length: across.length * up.length }, (_, i) =>
    at(Math.floor(i / across.length), (row) => at(i % across.length, (column) => z[row * x.length + column]!)),
  );
  return { x: across, y: up, z: heights };
}

/** The paths along which a surface has each height. A closed one ends where it began. */
export function isolines(coarse: Surface, levels: Float64Array): { height: number; path: Point[] }[] {
  const surface = withMidpoints(coarse);
  const tracer = contours().size([surface.x.length, surface.y.length]).smooth(false);
  return Array.from(levels).flatMap((height) =>
    tracer
      .contour(surface.z as unknown as number[], height)
      .coordinates.flat()
      .map((ring) => ring.map(([across, up]): Crossing => [across! - 0.5, up! - 0.5]))
      .flatMap((ring) => knownParts(surface, ring))
      .map((part) => ({ height, path: part.map((crossing) => pointOf(surface, height, crossing)) })),
  );
}
