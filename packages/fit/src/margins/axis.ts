import {
  type ColumnName,
  describedAs,
  entriesOf,
  floatVector,
  isTemporalType,
  lengthOf,
  type NamesOf,
  quotedList,
  take,
  textVector,
  timeOfDate,
  valuesOf,
  valueText,
  type Vector,
  vectorNamed,
} from "@ogive/data-frame/internal";
import type { Input } from "@ogive/formula/internal";
import { checkNumber, quoted, showValue } from "@ogive/numeric/internal";
import { inputNamed, type Setting } from "./setting.ts";

/** A value of a predictor. */
export type Level = number | bigint | string | boolean | Date;

/** Values for some of a model's predictors: one, or a list. */
export type At<Name extends string = string, S = unknown> = {
  readonly [Key in Name]?: Key extends ColumnName<Key, S> ? Level | Iterable<Level> | undefined : `No column '${Key}'`;
};

/** As `ColumnName`, for an argument whose names also type the result. */
export type Named<Name extends string, S> = Name extends ColumnName<Name, S> ? Name : NamesOf<S>;

/** The values that one column is given in turn. */
export interface Axis {
  readonly name: string;
  readonly values: Vector;
  /** What a result shows for them. It differs where a value stands for its class. */
  readonly shown: Vector;
}

export function sizeOf({ values }: Axis): number {
  return lengthOf(values);
}

export function labelsOf({ shown }: Axis): string[] {
  return valuesOf(shown).map((value) => valueText(value, shown.type));
}

/** The levels of a column that the model takes as categories. */
export function levelsAxis({ table }: Setting, { name, levels }: Input): Axis {
  const { rows, classes } = levels!;
  const values = take(vectorNamed(table, name), rows, false);
  return { name, values, shown: classes ? textVector(Int32Array.from(classes.keys()), classes) : values };
}

/** The two values of a column of numbers, if it has just two. */
export function twoValues(numbers: Float64Array): [number, number] | undefined {
  const seen = new Set<number>();
  for (const value of numbers) if (value === value && seen.add(value).size > 2) return undefined;
  return seen.size === 2 ? ([...seen].sort((a, b) => a - b) as [number, number]) : undefined;
}

export function numbersAxis({ table }: Setting, name: string, numbers: readonly number[]): Axis {
  const values = numbersLike(vectorNamed(table, name), Float64Array.from(numbers));
  return { name, values, shown: values };
}

/** Other numbers for a column, in its unit. A time's are milliseconds. */
export function numbersLike(vector: Vector, numbers: Float64Array): Vector {
  return describedAs(floatVector(numbers, isTemporalType(vector.type) ? vector.type : "float64"), vector);
}

/** The option `at`, by the name of each column. */
export function axesAt(setting: Setting, at: At = {}): Map<string, Axis> {
  const given = entriesOf<At[string]>(at, "at").filter(([, values]) => values !== undefined);
  return new Map(
    given.map(([name, values]) => [name, axisAt(setting, inputNamed(setting, name, "Each key of at"), values)]),
  );
}

function axisAt(setting: Setting, input: Input, given: unknown): Axis {
  const what = `at, for ${quoted(input.name)},`;
  const isList = typeof given === "object" && given !== null && Symbol.iterator in given;
  const values = isList ? [...(given as Iterable<unknown>)] : [given];
  if (values.length === 0) throw new RangeError(`${what} needs at least one value.`);
  if (new Set(values.map((value) => valueText(value))).size < values.length)
    throw new RangeError(`${what} repeats a value.`);
  if (input.levels && (!input.levels.classes || values.every((value) => typeof value === "string"))) {
    const axis = levelsAxis(setting, input);
    return reordered(
      axis,
      values.map((value) => positionIn(axis, value, what)),
    );
  }
  const isTime = isTemporalType(vectorNamed(setting.table, input.name).type);
  const numbers = values.map((value) => {
    if (isTime && !(value instanceof Date)) throw new TypeError(`${what} must be a Date, not ${showValue(value)}.`);
    return checkNumber(isTime ? timeOfDate(value as Date) : value, what);
  });
  return numbersAxis(setting, input.name, numbers);
}

/** The same values, with `reference` first. */
export function withReference(axis: Axis, reference: Level | undefined): Axis {
  if (reference === undefined) return axis;
  const first = positionIn(axis, reference, `reference, for ${quoted(axis.name)},`);
  return reordered(axis, [first, ...[...labelsOf(axis).keys()].filter((position) => position !== first)]);
}

function positionIn(axis: Axis, value: unknown, what: string): number {
  const position = labelsOf(axis).indexOf(valueText(value, axis.shown.type));
  if (position >= 0) return position;
  throw new RangeError(`${what} must be among ${quotedList(valuesOf(axis.shown))}, not ${showValue(value)}.`);
}

function reordered({ name, values, shown }: Axis, positions: readonly number[]): Axis {
  const order = Int32Array.from(positions);
  return { name, values: take(values, order, false), shown: take(shown, order, false) };
}

/** The number of combinations of the axes' values. */
export function cellCount(axes: readonly Axis[]): number {
  return axes.reduce((count, axis) => count * sizeOf(axis), 1);
}

/** For each axis, its position in each of these combinations. They are numbered with the first axis varying fastest. */
function positionsIn(axes: readonly Axis[], cells: Int32Array): Int32Array[] {
  return axes.map((axis, i) => {
    const [stride, size] = [cellCount(axes.slice(0, i)), sizeOf(axis)];
    return cells.map((cell) => Math.floor(cell / stride) % size);
  });
}

/** A column for each axis, and a row for each of these combinations. */
export function columnsOf(axes: readonly Axis[], cells: Int32Array, part: "values" | "shown"): [string, Vector][] {
  return positionsIn(axes, cells).map((positions, i) => [axes[i]!.name, take(axes[i]![part], positions, false)]);
}
