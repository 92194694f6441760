import { countAtMost } from "@ogive/numeric/internal";
import type { Surface } from "./surface.ts";

/** Runs of cells between the same two levels, on a grid made fine enough for their steps not to show much. Each is its left, bottom, right, top and lower level. */
export function bands({ x, y, z }: Surface, levels: Float64Array, floor: number): number[][] {
  const [columns, rows] = [x, y].map(({ length }) => (length - 1) * Math.ceil(150 / (length - 1))) as [number, number];
  const at = (axis: Float64Array, share: number): [number, number] => {
    const node = Math.min(axis.length - 2, Math.floor(share * (axis.length - 1)));
    return [node, share * (axis.length - 1) - node];
  };
  const position = (axis: Float64Array, share: number): number => {
    const [node, part] = at(axis, share);
    return axis[node]! + part * (axis[node + 1]! - axis[node]!);
  };
  const runs: number[][] = [];
  for (let row = 0; row < rows; row++) {
    const [below, up] = at(y, (row + 0.5) / rows);
    let last: number[] | undefined;
    for (let column = 0; column < columns; column++) {
      const [left, right] = at(x, (column + 0.5) / columns);
      const along = (node: number): number => (1 - right) * z[node]! + right * z[node + 1]!;
      const height = (1 - up) * along(below * x.length + left) + up * along((below + 1) * x.length + left);
      const level = Number.isNaN(height) ? NaN : (levels[countAtMost(levels, height) - 1] ?? floor);
      if (last?.[4] !== level)
        runs.push(
          (last = [position(x, column / columns), position(y, row / rows), 0, position(y, (row + 1) / rows), level]),
        );
      last[2] = position(x, (column + 1) / columns);
    }
  }
  return runs.filter((run) => !Number.isNaN(run[4]));
}
