import type { Json } from "../../spec/json.ts";

/** The count of one level of `x` (its column) with one level of `y` (its row). */
export interface Cell {
  readonly keys: Json;
  readonly column: number;
  readonly row: number;
  readonly count: number;
}

/** A cell with its edges as shares of the panel, its share of its column, and its Pearson residual under independence. */
export interface Tile extends Cell {
  readonly left: number;
  readonly right: number;
  readonly base: number;
  readonly top: number;
  readonly share: number;
  readonly residual: number;
}

function totalsBy(cells: readonly Cell[], side: "column" | "row"): Map<number, number> {
  const totals = new Map<number, number>();
  for (const cell of cells) totals.set(cell[side], (totals.get(cell[side]) ?? 0) + cell.count);
  return totals;
}

/** The cells of a panel, with a count of zero for each pair of its levels that it lacks. */
export function withEmptyCells(cells: readonly Cell[], keysOf: (column: number, row: number) => Json): Cell[] {
  const counts = new Map(cells.map(({ column, row, count }) => [`${column} ${row}`, count]));
  const rows = [...totalsBy(cells, "row").keys()].sort((a, b) => a - b);
  return [...totalsBy(cells, "column").keys()].flatMap((column) =>
    rows.map((row) => ({
      keys: { ...cells[0]!.keys, ...keysOf(column, row) },
      column,
      row,
      count: counts.get(`${column} ${row}`) ?? 0,
    })),
  );
}

/** The tiles of one panel, whose areas are as their counts. `cells` go column by column, and the gaps are shares of the panel. */
export function tilesOf(cells: readonly Cell[], gap: number, rowGap: number): Tile[] {
  const [columns, rows] = [totalsBy(cells, "column"), totalsBy(cells, "row")];
  const total = cells.reduce((sum, { count }) => sum + count, 0);
  const space = Math.min(gap, 0.2 / columns.size);
  const usable = 1 - space * (columns.size - 1);
  const lift = Math.min(rowGap, 0.3 / rows.size);
  const tall = 1 - lift * (rows.size - 1);
  let [left, right, top] = [0, -space, 0];
  return cells.map((cell, i) => {
    const size = columns.get(cell.column)!;
    if (cell.column !== cells[i - 1]?.column)
      [left, right, top] = [right + space, right + space + (usable * size) / total, -lift];
    const base = top + lift;
    top = base + (tall * cell.count) / size;
    const expected = (size / total) * rows.get(cell.row)!;
    const residual = (cell.count - expected) / Math.sqrt(expected);
    return { ...cell, left, right, base, top, share: cell.count / size, residual };
  });
}
