import { checkOptions, checkString } from "@ogive/numeric/internal";
import { fromValues } from "../column/from-values.ts";
import { checkWideSize } from "../column/storage.ts";
import { take } from "../column/take.ts";
import { makeTable, namesOf, vectorNamed, vectorsOf, type NamedVector, type Table } from "../frame/table.ts";
import { drop } from "./columns.ts";
import { stacked } from "./pivot-longer.ts";
import { namesIn } from "./pivot-wider.ts";

/** The options of `transpose`. */
export interface TransposeOptions<K = string, N = string> {
  /** The column whose values name the new columns. Without it they are `X1`, `X2` and so on. */
  readonly namesFrom?: K | undefined;
  /** The new first column, which holds the old names. Default `"name"`. */
  readonly namesTo?: N | undefined;
}

export function transpose(table: Table, options: TransposeOptions): Table {
  checkOptions(options, ["namesFrom", "namesTo"], "transpose");
  const { namesFrom, namesTo = "name" } = options;
  const heads = namesFrom === undefined ? undefined : vectorNamed(table, namesFrom);
  const body = heads ? drop(table, [namesFrom!]) : table;
  const nrow = body.columns.size;
  checkWideSize(nrow, table.nrow + 1, "transpose");
  const names = heads ? namesIn(heads) : Array.from({ length: table.nrow }, (_, row) => `X${row + 1}`);
  const values = nrow > 0 ? stacked([...vectorsOf(body)]) : fromValues([]);
  const starts = Int32Array.from({ length: nrow }, (_, column) => column * table.nrow);
  const columns = names.map((name, row): NamedVector => [
    name,
    take(
      values,
      starts.map((start) => start + row),
      false,
    ),
  ]);
  const first: NamedVector = [checkString(namesTo, "namesTo"), fromValues(namesOf(body), "string")];
  return makeTable([first, ...columns], { nrow, title: table.title });
}
