import { wrapReal } from "@ogive/aops/internal";
import type { NdArray } from "@ogive/aops";
import { isNumericType } from "../column/column-type.ts";
import { toVector } from "../column/late-column.ts";
import { numbersOf } from "../column/read.ts";
import { quoted } from "../column/value-text.ts";
import type { Table } from "./table.ts";

export function toMatrix({ columns, nrow }: Table): NdArray {
  const data = new Float64Array(nrow * columns.size);
  [...columns].forEach(([name, column], position) => {
    if (!isNumericType(column.type) && column.type !== "boolean") {
      throw new TypeError(
        `A matrix holds numbers, but column ${quoted(name)} is ${column.type}. Select the numeric columns first.`,
      );
    }
    const numbers = numbersOf(toVector(column));
    for (let row = 0; row < nrow; row++) data[row * columns.size + position] = numbers[row]!;
  });
  return wrapReal(data, [nrow, columns.size]);
}
