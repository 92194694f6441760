import { DataFrame, dataFrame } from "@ogive/data-frame";
import {
  chooseSome,
  ColumnSelector,
  floatVector,
  frameOf,
  isTemporalType,
  makeTable,
  numbersOf,
  sharedUnit,
  tableOf,
  take,
  textVector,
  type Vector,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { titleOf } from "@ogive/stats/internal";
import { hasInexactIntegers } from "../spec/frame-data.ts";
import { plainName } from "../spec/names.ts";
import { longIntegers } from "./variables.ts";

/** A frame as it is, or a lone sample as a frame whose one column takes `role`. */
export function framed<O extends object>(data: unknown, options: O, role: "x" | "y"): [DataFrame, O] {
  if (data instanceof DataFrame || typeof data !== "object" || data === null) return [data as DataFrame, options];
  const vector = data as { shape?: number[]; get(i: number): number };
  const value =
    vector.shape?.length === 1 ? Float64Array.from({ length: vector.shape[0]! }, (_, i) => vector.get(i)) : data;
  if (!(Symbol.iterator in value)) return [data as DataFrame, options];
  return [dataFrame({ value: value as number[] }), { ...options, [role]: "value" }];
}

interface Roles {
  x?: string;
  y?: unknown;
  color?: string;
  facet?: string;
  group?: string;
}

/** The columns in `y`, if it lists or selects them. A selector passes over those that have another role. */
function severalIn(frame: unknown, options: Roles): string[] | undefined {
  if (!Array.isArray(options?.y) && !(options?.y instanceof ColumnSelector)) return undefined;
  const others = [options.x, options.color, options.facet, options.group].filter((name) => name !== undefined);
  return chooseSome(tableOf(frame as DataFrame).columns, options.y, "y", others);
}

/** Several columns named in `y`, stacked into `value`, with their names in `variable`, which takes `role`. */
export function stacked<O extends Roles>(
  frame: DataFrame,
  options: O,
  role: "x" | "color",
): [DataFrame, O & { y?: string }] {
  const names = severalIn(frame, options);
  if (!names) return [frame, options as O & { y?: string }];
  if (options[role] !== undefined)
    throw new TypeError(`With several columns in y, ${role} shows which is which, so leave it out.`);
  const table = tableOf(frame);
  const vectors = names.map((name) => vectorNamed(table, name));
  const titles = names.map((name, j) => titleOf(name, vectors[j]!));
  const long = vectors.findIndex(hasInexactIntegers);
  if (long >= 0) throw longIntegers(names[long]!);
  const times = vectors.filter(({ type }) => isTemporalType(type));
  if (times.length > 0 && times.length < names.length)
    throw new TypeError("y mixes times with numbers, which cannot share an axis. Draw them apart.");
  const kept = [...new Set([options.x, options.color, options.facet, options.group])].filter(
    (name) => name !== undefined,
  );
  const [variable, value] = ["variable", "value"].map((name) => plainName(name, (other) => kept.includes(other))) as [
    string,
    string,
  ];
  const rows = Int32Array.from({ length: table.nrow * names.length }, (_, i) => i % table.nrow);
  const values = new Float64Array(rows.length);
  vectors.forEach((vector, j) => values.set(numbersOf(vector), j * table.nrow));
  const type = times.length === 0 ? "float64" : times.every((time) => time.type === "date") ? "date" : "datetime";
  const levels = new Set(titles).size === names.length ? titles : names;
  const codes = Int32Array.from(rows, (_, i) => Math.floor(i / table.nrow));
  const columns: [string, Vector][] = kept.map((name) => [name, take(vectorNamed(table, name), rows)]);
  columns.push([variable, textVector(codes, levels, "categorical")], [value, { ...floatVector(values), type }]);
  return [frameOf(makeTable(columns)), { ...options, y: value, [role]: variable }];
}

/** Throws if several columns in `y` have unlike units, which cannot be piled on each other. */
export function checkPile(frame: unknown, options: Roles): void {
  const units = (severalIn(frame, options) ?? []).map((name) => vectorNamed(tableOf(frame as DataFrame), name).unit);
  units.reduce((a, b) => sharedUnit(a, b, "stack"), undefined);
}
