import type { Table } from "@ogive/data-frame/internal";
import { type NonlinearData, newMatrixRows } from "@ogive/formula/internal";
import { allFinite } from "@ogive/numeric/internal";

/** The right side of a nonlinear formula on some rows. No result may be written to. */
export interface Curve {
  values(point: Float64Array): Float64Array;
  /** A column for each parameter. */
  derivatives(point: Float64Array): Float64Array[];
}

export function curveOn(data: NonlinearData, table: Table): Curve {
  const values = (point: Float64Array) => newMatrixRows({ ...data.designAt(point), columns: [] }, table).offset!;
  return {
    values,
    derivatives(point) {
      const { columns, offset } = newMatrixRows(data.designAt(point), table);
      return columns.map((exact, j) => {
        if (allFinite(exact)) return exact;
        // The chain rule gives 0 times infinity in places where the curve is smooth, as x^b is at a dose of 0.
        const step = 6e-6 * (Math.abs(point[j]!) || 1);
        const [above, below] = [step, -step].map((change) => values(point.with(j, point[j]! + change))) as [
          Float64Array,
          Float64Array,
        ];
        const differenced = (i: number) =>
          [(above[i]! - below[i]!) / 2, above[i]! - offset![i]!, offset![i]! - below[i]!].find(Number.isFinite)! / step;
        return exact.map((slope, i) => (Number.isFinite(slope) ? slope : differenced(i)));
      });
    },
  };
}
