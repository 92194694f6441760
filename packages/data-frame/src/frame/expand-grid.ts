import { vectorFrom, type ColumnInput } from "../column/from-input.ts";
import { checkSize } from "../column/storage.ts";
import { take } from "../column/take.ts";
import { lengthOf } from "../column/vector.ts";
import type { RowFrom } from "../types/verb-rows.ts";
import { frameOf, type DataFrame } from "./data-frame.ts";
import { entriesOf, inColumn, makeTable, type NamedVector } from "./table.ts";

/**
 * A frame of every combination of the values, as they are given. The last column changes fastest, as in tidyr's
 * `expand_grid`.
 *
 * @example
 * expandGrid({ dose: [1, 2], sex: ["f", "m"] }); // => { dose: [1, 1, 2, 2], sex: ["f", "m", "f", "m"] }
 */
export function expandGrid<C extends { [K in keyof C]: ColumnInput }>(columns: C): DataFrame<RowFrom<C>>;
export function expandGrid(columns: ReadonlyMap<string, ColumnInput>): DataFrame;
export function expandGrid(columns: unknown): DataFrame {
  const given = entriesOf(columns, "The argument of expandGrid").map(([name, values]): NamedVector => [
    name,
    inColumn(name, () => vectorFrom(values)),
  ]);
  const nrow = given.reduce((size, [, vector]) => size * lengthOf(vector), 1);
  checkSize(nrow, given.length, "expandGrid");
  let run = nrow;
  const expanded = given.map(([name, vector]): NamedVector => {
    const length = lengthOf(vector);
    run /= length;
    const rows = new Int32Array(nrow).map((_, row) => Math.floor(row / run) % length);
    return [name, take(vector, rows, false)];
  });
  return frameOf(makeTable(expanded, { nrow }));
}
