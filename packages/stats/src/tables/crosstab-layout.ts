import type { Vector } from "@ogive/data-frame/internal";
import type { TableColumn } from "@ogive/display/internal";
import { checkChoice, sumOf } from "@ogive/numeric/internal";
import { levelLabels } from "../input/categories.ts";
import { twoWay } from "./two-way.ts";

/** What proportions add up to 1 over: each row or column of each layer, or the whole table. */
export type ProportionsOf = "row" | "column" | "total";

/** A table of counts whose axes are the rows, the columns and then any layers. */
export interface CrossCounts {
  /** Row-major. */
  counts: Float64Array;
  names: string[];
  levels: Vector[];
  shape: number[];
}

function layerCount({ shape }: CrossCounts): number {
  return shape.slice(2).reduce((count, extent) => count * extent, 1);
}

/** The level on each axis of the cell at a row-major position. */
export function subscriptsOf(position: number, shape: readonly number[]): number[] {
  const subscripts = shape.map(() => 0);
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    subscripts[axis] = position % shape[axis]!;
    position = Math.floor(position / shape[axis]!);
  }
  return subscripts;
}

/** One layer, with a last row and column of totals; as proportions if asked. */
function layerWithTotals(table: CrossCounts, layer: number, proportions?: ProportionsOf): Float64Array[] {
  const [rows, columns] = table.shape as [number, number];
  const layers = layerCount(table);
  const { cells, rowTotals, columnTotals, total } = twoWay(
    new Float64Array(rows * columns).map((_, at) => table.counts[at * layers + layer]!),
    rows,
    columns,
  );
  const lines = rowTotals.map((sum, i) => Float64Array.from([...cells.subarray(i * columns, (i + 1) * columns), sum]));
  lines.push(Float64Array.from([...columnTotals, total]));
  if (proportions === undefined) return lines;
  const whole =
    checkChoice(proportions, ["row", "column", "total"], "proportions") === "total" ? sumOf(table.counts) : NaN;
  return lines.map((line) =>
    line.map(
      (count, j) =>
        count / (proportions === "row" ? line[columns]! : proportions === "column" ? lines[rows]![j]! : whole),
    ),
  );
}

export function proportionsOf(table: CrossCounts, margin: ProportionsOf): Float64Array {
  const columns = table.shape[1]!;
  const layers = Array.from({ length: layerCount(table) }, (_, layer) => layerWithTotals(table, layer, margin));
  return table.counts.map((_, at) => {
    const cell = Math.floor(at / layers.length);
    return layers[at % layers.length]![Math.floor(cell / columns)]![cell % columns]!;
  });
}

export function axisLabels({ levels }: CrossCounts): string[][] {
  return levels.map((axis) => levelLabels(axis).map((label) => label ?? "NA"));
}

interface FlatTable {
  stub: TableColumn[];
  body: { heading: string; values: number[] }[];
}

/** The layers one under another, with text columns for the layers and the rows, then one for each column level. */
export function flatTable(table: CrossCounts, totals: boolean, proportions?: ProportionsOf): FlatTable {
  const { names, shape } = table;
  const labels = axisLabels(table);
  const [rowLabels, columnLabels] = labels.slice(0, 2).map((axis) => (totals ? [...axis, "Total"] : axis)) as [
    string[],
    string[],
  ];
  const lines = Array.from({ length: layerCount(table) }, (_, layer) => {
    const place = subscriptsOf(layer, shape.slice(2)).map((level, axis) => labels[axis + 2]![level]!);
    const cells = layerWithTotals(table, layer, proportions);
    return rowLabels.map((label, i) => ({ stub: [...place, label], cells: cells[i]! }));
  }).flat();
  return {
    stub: [...names.slice(2), `${names[0]} / ${names[1]}`].map((heading, j) => ({
      heading,
      cells: lines.map(({ stub }) => stub[j]!),
    })),
    body: columnLabels.map((heading, j) => ({ heading, values: lines.map(({ cells }) => cells[j]!) })),
  };
}
