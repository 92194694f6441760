import type { DataFrame } from "@ogive/data-frame";
import type { Numbers, WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import { stacked } from "@ogive/stats/internal";

/** The options of a predicted curve. */
export interface CurveOptions extends WarningOptions {
  /** Gives a row for each of these times, in rising order. By default there is one for each time in the data. */
  times?: number | Numbers;
}

/** Curves one under another, behind `row`: the position of the row that each is for. */
export function curveFrame<Row>(
  { n, omitted }: RowCounts,
  names: readonly string[],
  curves: readonly Record<string, Float64Array>[],
): DataFrame<Row> & RowCounts {
  const pieces = curves.map((curve, row) => ({ row, columns: { ...curve, row: curve.time!.map(() => row) } }));
  return stacked({ keys: [], timeVector: undefined, n, omitted }, ["row", ...names], pieces);
}
