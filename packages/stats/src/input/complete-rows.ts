import type { MissingOptions } from "@ogive/numeric";
import { checkSameLength, firstNaN, missingPolicy } from "@ogive/numeric/internal";
import { readNumbers } from "./numbers.ts";
import type { RowCounts } from "../print/row-counts.ts";

/** The rows that have no NaN and no zero weight, or undefined if that is all of them. */
export function completeRows(columns: readonly Float64Array[], weights?: Float64Array): Int32Array | undefined {
  const gappy = columns.filter((column) => firstNaN(column) >= 0);
  if (gappy.length === 0 && (!weights || weights.every((weight) => weight > 0))) return undefined;
  const rows = new Int32Array((gappy[0] ?? weights!).length).map((_, row) => row);
  return rows.filter((row) => (!weights || weights[row]! > 0) && gappy.every((column) => !Number.isNaN(column[row])));
}

export function takeRows(values: Float64Array, rows: Int32Array | undefined): Float64Array {
  if (!rows) return values;
  const taken = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i]!]!;
  return taken;
}

/** Two paired samples after the `missing` option, which drops whole pairs. NaN remains only under `"propagate"`. */
export function readPairs(
  x: unknown,
  y: unknown,
  options: MissingOptions,
  names: readonly string[] = ["x", "y"],
): [Float64Array, Float64Array] {
  const first = readNumbers(x, names[0]);
  const second = readNumbers(y, names[1]);
  checkSameLength(first.length, second.length, names[0]!, names[1]!);
  missingPolicy(first, options, names[0]);
  const rows = missingPolicy(second, options, names[1]) === "skip" ? completeRows([first, second]) : undefined;
  return [takeRows(first, rows), takeRows(second, rows)];
}

/** How many rows are used, and how many are skipped for a missing value or weight. A row of no weight is neither. */
export function countRows(
  columns: readonly Float64Array[],
  weights: Float64Array | undefined,
  { missing = "skip" }: { missing?: string | undefined },
): RowCounts {
  const length = columns[0]?.length ?? 0;
  const weighed = length - (weights?.filter((weight) => weight === 0).length ?? 0);
  const n = missing === "skip" ? (completeRows(columns, weights)?.length ?? length) : weighed;
  return { n, omitted: weighed - n };
}
