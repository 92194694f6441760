import { Column, DataFrame, fromRows } from "@ogive/data-frame";
import { isNdArray } from "@ogive/aops/internal";
import { showValue } from "@ogive/numeric/internal";

let provided = new Map<string, unknown>();

const globalValue = (name: string): unknown => Object.getOwnPropertyDescriptor(globalThis, name)?.value;

/** Puts names in scope, and takes all that is in scope now as not the user's own. */
export function provide(names: object): void {
  Object.assign(globalThis, names);
  provided = new Map(Object.keys(globalThis).map((name) => [name, globalValue(name)]));
}

/** What the user has defined, by name. */
export function userVariables(): Map<string, unknown> {
  const entries = Object.keys(globalThis).map((name): [string, unknown] => [name, globalValue(name)]);
  const isOwn = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && !Object.is(provided.get(name), value) && !/^_(error)?$/.test(name);
  return new Map(entries.filter(isOwn));
}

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
