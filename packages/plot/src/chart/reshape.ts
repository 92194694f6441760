import { DataFrame, dataFrame } from "@ogive/data-frame";
import {
  floatVector,
  frameOf,
  makeTable,
  numbersOf,
  sharedUnit,
  tableOf,
  take,
  textVector,
  type Vector,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { titleOf } from "../spec/frame-data.ts";
import { plainName } from "../spec/names.ts";

/** A frame as it is, or a lone sample as a frame whose one column takes `role`. */
export function framed<O extends object>(data: unknown, options: O, role: "x" | "y"): [DataFrame, O] {
  if (data instanceof DataFrame || typeof data !== "object" || data === null) return [data as DataFrame, options];
  const vector = data as { shape?: number[]; get(i: number): number };
  const value =
    vector.shape?.length === 1 ? Float64Array.from({ length: vector.shape[0]! }, (_, i) => vector.get(i)) : data;
  if (!(Symbol.iterator in value)) return [data as DataFrame, options];
  return [dataFrame({ value: value as number[] }), { ...options, [role]: "value" }];
}

/** Several columns named in `y`, stacked into `value`, with their names in `variable`, which takes `role`. */
export function stacked<O extends { x?: string; y?: unknown; color?: string; facet?: string }>(
  frame: DataFrame,
  options: O,
  role: "x" | "color",
): [DataFrame, O & { y?: string }] {
  if (!Array.isArray(options?.y)) return [frame, options as O & { y?: string }];
  if (options[role] !== undefined)
    throw new TypeError(`With several columns in y, ${role} shows which is which, so leave it out.`);
  const names = options.y as string[];
  const table = tableOf(frame);
  const titles = names.map((name) => titleOf(name, vectorNamed(table, name)));
  const kept = [...new Set([options.x, options.color, options.facet])].filter((name) => name !== undefined);
  const [variable, value] = ["variable", "value"].map((name) => plainName(name, (other) => kept.includes(other))) as [
    string,
    string,
  ];
  const rows = Int32Array.from({ length: table.nrow * names.length }, (_, i) => i % table.nrow);
  const values = new Float64Array(rows.length);
  names.forEach((name, j) => values.set(numbersOf(vectorNamed(table, name)), j * table.nrow));
  const levels = new Set(titles).size === names.length ? titles : names;
  const codes = Int32Array.from(rows, (_, i) => Math.floor(i / table.nrow));
  const columns: [string, Vector][] = kept.map((name) => [name, take(vectorNamed(table, name), rows)]);
  columns.push([variable, textVector(codes, levels, "categorical")], [value, floatVector(values)]);
  return [frameOf(makeTable(columns)), { ...options, y: value, [role]: variable }];
}

/** Throws if several columns in `y` have unlike units, which cannot be piled on each other. */
export function checkPile(frame: unknown, y: unknown): void {
  if (!Array.isArray(y)) return;
  const units = y.map((name: string) => vectorNamed(tableOf(frame as DataFrame), name).unit);
  units.reduce((a, b) => sharedUnit(a, b, "stack"), undefined);
}
