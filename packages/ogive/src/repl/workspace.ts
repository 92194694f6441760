import { userVariables } from "@ogive/cells";
import { Column, DataFrame, fromRows } from "@ogive/data-frame";
import { isNdArray } from "@ogive/aops/internal";
import { showValue } from "@ogive/numeric/internal";

/** The user's data frames, by name. */
export function userFrames(): [string, DataFrame][] {
  return [...userVariables()].filter((entry): entry is [string, DataFrame] => entry[1] instanceof DataFrame);
}

/** A table of the data frames that you have defined. */
export function frames(): DataFrame {
  const rows = userFrames().map(([name, { nrow, ncol, title }]) => ({
    name,
    rows: nrow,
    columns: ncol,
    title: title ?? null,
  }));
  return fromRows(rows);
}

function sketch(value: unknown): string {
  if (value instanceof DataFrame) return `a frame, ${value.nrow} x ${value.ncol}`;
  if (isNdArray(value)) return `an ndarray, ${value.shape.join(" x ")}`;
  const isList = value instanceof Column || Array.isArray(value) || ArrayBuffer.isView(value);
  return isList ? `${showValue(value)} of ${(value as unknown[]).length}` : showValue(value);
}

/** A table of all the variables that you have defined. `delete name` removes one. */
export function variables(): DataFrame {
  return fromRows(Array.from(userVariables(), ([name, value]) => ({ name, value: sketch(value) })));
}
