import { readMatrix } from "@ogive/aops/internal";
import { type Vector, vectorFrom } from "@ogive/data-frame/internal";
import { sumOf } from "@ogive/numeric/internal";
import { levelLabels } from "../input/categories.ts";
import type { Observations } from "../input/types.ts";
import type { RowCounts } from "../print/row-counts.ts";

/** Counts in rows and columns: nested arrays, an ndarray, a numeric frame, or the result of `crosstab`. */
export type CountTable = Observations | { readonly counts: Observations };

/** A variable of a table, and the values along its axis. */
export interface TableAxis {
  name: string;
  labels: string[];
  column: Pick<Vector, "type" | "valueLabels">;
}

/** A contingency table with its margins. */
export interface TwoWay {
  /** Row-major. Possibly the caller's storage: never write to it. */
  cells: Float64Array;
  rowTotals: number[];
  columnTotals: number[];
  total: number;
  /** How many rows of the data were left out of it for missing values. */
  omitted: number;
  /** The variables of the rows and the columns, unless it was a bare matrix. */
  axes?: TableAxis[] | undefined;
}

export function checkCounts(counts: Float64Array): Float64Array {
  const bad = counts.find((count) => !(count >= 0 && count < Infinity));
  if (bad !== undefined) throw new RangeError(`Counts must be finite and not negative or missing, but one is ${bad}.`);
  if (!counts.some((count) => count > 0)) throw new RangeError("At least one count must be positive.");
  return counts;
}

export function checkWholeCounts(counts: Float64Array | readonly number[], caller: string): void {
  const bad = counts.find((count) => !Number.isInteger(count));
  if (bad === undefined) return;
  throw new RangeError(
    `${caller} needs whole counts, but one is ${bad}. Pass the numbers of cases, not shares, percentages or sums of weights.`,
  );
}

export function twoWay(cells: Float64Array, rows: number, columns: number, omitted = 0): TwoWay {
  const rowTotals = Array.from({ length: rows }, (_, i) => sumOf(cells, i * columns, (i + 1) * columns));
  const columnTotals = new Array<number>(columns).fill(0);
  cells.forEach((count, at) => (columnTotals[at % columns]! += count));
  return { cells, rowTotals, columnTotals, total: sumOf(cells), omitted };
}

export function holdsCounts(table: unknown): table is { counts: unknown } {
  return typeof table === "object" && table !== null && "counts" in table;
}

export function isCrosstab(table: unknown): table is { counts: unknown; levels: unknown[][]; omitted?: number } {
  return holdsCounts(table) && "levels" in table;
}

export function axisOf(name: string, levels: Vector): TableAxis {
  return { name, labels: levelLabels(levels).map((label) => label ?? "NA"), column: levels };
}

export function crosstabAxes({ names = ["x", "y"], levels }: { names?: string[]; levels: unknown[][] }): TableAxis[] {
  return levels.map((values, i) => axisOf(names[i]!, vectorFrom(values)));
}

export function readTwoWay(table: unknown): TwoWay {
  const { data, rows, columns } = readMatrix(holdsCounts(table) ? table.counts : table, "The table");
  return twoWay(checkCounts(data), rows, columns, (isCrosstab(table) && table.omitted) || 0);
}

export function checkTwoByTwoOrMore(caller: string, { rowTotals, columnTotals }: TwoWay): void {
  if (rowTotals.length >= 2 && columnTotals.length >= 2) return;
  throw new RangeError(
    `${caller} needs at least 2 rows and 2 columns, but the table is ${rowTotals.length} x ${columnTotals.length}.`,
  );
}

export function isTwoByTwo({ rowTotals, columnTotals }: TwoWay): boolean {
  return rowTotals.length === 2 && columnTotals.length === 2;
}

/** The table without its empty rows and columns. */
export function occupied({ cells, rowTotals, columnTotals, total, omitted, axes }: TwoWay): TwoWay {
  const width = columnTotals.length;
  return {
    cells: cells.filter((_, at) => rowTotals[Math.floor(at / width)]! > 0 && columnTotals[at % width]! > 0),
    rowTotals: rowTotals.filter((count) => count > 0),
    columnTotals: columnTotals.filter((count) => count > 0),
    total,
    omitted,
    axes: axes?.map((axis, i) => ({
      ...axis,
      labels: axis.labels.filter((_, at) => (i ? columnTotals : rowTotals)[at]! > 0),
    })),
  };
}

/** `f` of the row's and the column's total, for each cell. */
export function mapMargins(
  { cells, rowTotals, columnTotals }: TwoWay,
  f: (row: number, column: number) => number,
): Float64Array {
  return cells.map((_, at) =>
    f(rowTotals[Math.floor(at / columnTotals.length)]!, columnTotals[at % columnTotals.length]!),
  );
}

/** The counts that independence would give. */
export function expectedCounts(table: TwoWay): Float64Array {
  return mapMargins(table, (row, column) => (row * column) / table.total);
}

/** The table as a report's `data` line names it. */
export function tableLine({ rowTotals, columnTotals, total }: TwoWay): string {
  return `a ${rowTotals.length} x ${columnTotals.length} table (n = ${total})`;
}

/** What a test's result says of its table. */
export function tableFields(table: TwoWay): RowCounts & { data: string } {
  return { data: tableLine(table), n: table.total, omitted: table.omitted };
}

/**
 * The table of two ratings. A crosstab whose axes share a level is laid out on all the levels of either, so that
 * agreement lies on its diagonal.
 */
export function readRatings(counts: unknown): TwoWay {
  const table = readTwoWay(counts);
  if (!isCrosstab(counts)) return table;
  const axes = crosstabAxes(counts);
  const [rows, columns] = counts.levels.map((axis) => axis.map((level) => level?.valueOf())) as [unknown[], unknown[]];
  const places = new Map([...new Set([...rows, ...columns])].map((level, place) => [level, place]));
  const { size } = places;
  // Missing is a level of both axes under `missing: "include"`, whatever else they hold.
  if (!columns.some((level) => level !== undefined && rows.includes(level))) return { ...table, axes };
  const cells = new Float64Array(size * size);
  table.cells.forEach((count, at) => {
    cells[Math.floor(at / columns.length) * size + places.get(columns[at % columns.length])!] = count;
  });
  const labels = [...axes[0]!.labels, ...axes[1]!.labels.filter((_, j) => places.get(columns[j])! >= rows.length)];
  return { ...twoWay(cells, size, size, table.omitted), axes: axes.map((axis) => ({ ...axis, labels })) };
}
