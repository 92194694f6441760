import { wrapReal } from "@ogive/aops/internal";
import type { NdArray } from "@ogive/aops";
import { isNumericType } from "../column/column-type.ts";
import { numbersOf } from "../column/read.ts";
import { quoted } from "../column/value-text.ts";
import type { Table } from "./table.ts";

export function toMatrix({ columns, nrow }: Table): NdArray {
  const data = new Float64Array(nrow * columns.size);
  [...columns].forEach(([name, vector], position) => {
    if (!isNumericType(vector.type) && vector.type !== "boolean") {
      throw new TypeError(
        `A matrix holds numbers, but column ${quoted(name)} is ${vector.type}. Select the numeric columns first.`,
      );
    }
    const numbers = numbersOf(vector);
    for (let row = 0; row < nrow; row++) data[row * columns.size + position] = numbers[row]!;
  });
  return wrapReal(data, [nrow, columns.size]);
}
