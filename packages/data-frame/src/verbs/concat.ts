import { counted } from "@ogive/display/internal";
import { concatVectors } from "../column/concat.ts";
import { missingLike } from "../column/from-values.ts";
import { checkSize } from "../column/storage.ts";
import { checkSameCoding } from "../column/value-labels.ts";
import { findVector, inColumn, makeTable, type NamedVector, type Table } from "../frame/table.ts";
import { checkColumnUnits } from "../units/column-units.ts";

function firstTitle(tables: readonly Table[]): Table["title"] {
  return tables.find((table) => table.title)?.title;
}

export function stackTables(tables: readonly Table[], verb = "concatRows"): Table {
  const names = new Set(tables.flatMap((table) => [...table.columns.keys()]));
  const nrow = tables.reduce((total, table) => total + table.nrow, 0);
  checkSize(nrow, names.size, verb);
  const columns = Array.from(names, (name): NamedVector => {
    const own = tables.map((table) => findVector(table, name));
    const model = own.find((vector) => vector !== undefined)!;
    const stacked = () => {
      checkColumnUnits(own, "stack");
      checkSameCoding(own, "stack");
      return concatVectors(own.map((vector, i) => vector ?? missingLike(model, tables[i]!.nrow)));
    };
    return [name, inColumn(name, stacked)];
  });
  return makeTable(columns, { nrow, title: firstTitle(tables) });
}

export function adjoinTables(tables: readonly Table[]): Table {
  const sized = tables.filter((table) => table.columns.size > 0 || table.nrow > 0);
  const nrow = sized[0]?.nrow ?? 0;
  const odd = sized.find((table) => table.nrow !== nrow);
  if (odd)
    throw new RangeError(
      `concatColumns needs frames of one length, but they have ${counted(nrow, "row")} and ${counted(odd.nrow, "row")}.`,
    );
  return makeTable(
    tables.flatMap((table) => [...table.columns]),
    { nrow, title: firstTitle(tables) },
  );
}
