import { checkInteger, indexRange } from "@ogive/numeric/internal";
import { keepRows, type Table } from "../frame/table.ts";

export function slice(table: Table, start: number, end: number): Table {
  const position = (index: number, name: string) =>
    checkInteger(index, name, { infinite: true }) < 0 ? Math.max(0, table.nrow + index) : Math.min(index, table.nrow);
  return keepRows(table, indexRange(position(start, "start"), position(end, "end")));
}

export function head(table: Table, n: number): Table {
  return slice(table, 0, checkInteger(n, "n", { infinite: true }));
}

export function tail(table: Table, n: number): Table {
  return slice(table, checkInteger(n, "n", { infinite: true }) === 0 ? table.nrow : -n, Infinity);
}
