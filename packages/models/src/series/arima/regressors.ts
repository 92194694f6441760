import { DataFrame } from "@ogive/data-frame";
import {
  findVector,
  isNumericType,
  numbersOf,
  vectorsOf,
  type Table,
  tableOf,
  vectorNamed,
  vectorsEqual,
} from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { quoted, showValue } from "@ogive/numeric/internal";
import type { SeriesParts } from "../dated/time-series.ts";
import type { Timeline } from "../dated/timeline.ts";
import { checkMagnitude } from "../series.ts";
import type { Term } from "./regression.ts";

/** Each column of the frame, with a value for each time of the series; NaN where it has none. */
export function readRegressors(regressors: unknown, { values, timeline }: SeriesParts): Term[] {
  if (regressors === undefined) return [];
  const table = regressorTable(regressors);
  const rows = timeline ? rowsOfDated(table, timeline, values.length) : undefined;
  if (!rows && table.nrow !== values.length) {
    const cure = timeline ? ` Include the column ${quoted(timeline.name)}, so that they can be matched by time.` : "";
    throw new RangeError(
      `regressors has ${counted(table.nrow, "row")}, but x has ${counted(values.length, "value")}.${cure}`,
    );
  }
  const names = [...table.columns.keys()].filter((name) => name !== timeline?.name);
  return names.map((name) => ({ name, values: numbersIn(table, name, rows) }));
}

/** The values of the fit's regressors at the next `steps` times. */
export function futureRegressors(
  regressors: unknown,
  names: readonly string[],
  series: SeriesParts,
  steps: number,
): Float64Array[] {
  if (names.length === 0) {
    if (regressors === undefined) return [];
    throw new TypeError("forecast was given regressors, but the model has none.");
  }
  if (regressors === undefined) {
    throw new TypeError(
      `forecast needs the coming values of ${names.map(quoted).join(", ")}, as a frame in the option regressors.`,
    );
  }
  const table = regressorTable(regressors);
  const { timeline, values } = series;
  const rows = timeline && rowsByTime(table, timeline, values.length, steps);
  if (!rows && table.nrow !== steps)
    throw new RangeError(`regressors has ${counted(table.nrow, "row")}, but h is ${steps}.`);
  if (rows?.includes(-1))
    throw new RangeError(`regressors has no row for ${timeline!.show(values.length + rows.indexOf(-1))}.`);
  return names.map((name) => numbersIn(table, name, rows));
}

function regressorTable(regressors: unknown): Table {
  if (regressors instanceof DataFrame) return tableOf(regressors);
  throw new TypeError(`regressors must be a data frame, not ${showValue(regressors)}.`);
}

function numbersIn(table: Table, name: string, rows: Int32Array | undefined): Float64Array {
  const vector = vectorNamed(table, name);
  if (!isNumericType(vector.type) && vector.type !== "boolean") {
    throw new TypeError(
      `The regressor ${quoted(name)} is of type ${vector.type}, and must be numbers or booleans. ` +
        "Give a category as a boolean column for each level but one.",
    );
  }
  const numbers = numbersOf(vector);
  const infinite = numbers.findIndex((value) => Math.abs(value) === Infinity);
  if (infinite >= 0) throw new RangeError(`The regressor ${quoted(name)} is infinite in row ${infinite}.`);
  checkMagnitude(numbers, quoted(name));
  return rows ? Float64Array.from(rows, (row) => numbers[row] ?? NaN) : numbers;
}

/** The row for each of `count` times from `start`, or -1, if the table has the series' column of times. */
function rowsByTime(table: Table, timeline: Timeline, start: number, count: number): Int32Array | undefined {
  const times = findVector(table, timeline.name);
  if (!times) return undefined;
  const rows = new Int32Array(count).fill(-1);
  timeline.positionsOf(times).forEach((position, row) => {
    if (rows[position - start]! >= 0)
      throw new RangeError(`regressors has more than one row for ${timeline.show(position)}.`);
    if (position >= start && position < start + count) rows[position - start] = row;
  });
  return rows;
}

/** `undefined` if the rows can only be taken as they come. */
function rowsOfDated(table: Table, timeline: Timeline, length: number): Int32Array | undefined {
  const byTime = rowsByTime(table, timeline, 0, length);
  if (byTime?.every((row) => row < 0)) throw new RangeError("regressors has a row for none of the times of x.");
  if (byTime) return byTime;
  const { table: source, isInOrder } = timeline.source;
  const rows = new Int32Array(length).map((_, t) => timeline.rowAt(t));
  const isFromSource = [...vectorsOf(table)].every(([name, vector]) => {
    const own = findVector(source, name);
    return own !== undefined && vectorsEqual(own, vector);
  });
  if (isFromSource) return rows;
  if (!isInOrder) {
    throw new RangeError(
      "The rows that x came from were not oldest first, so the order of regressors is in doubt. " +
        `Include the column ${quoted(timeline.name)}, so that they can be matched by time.`,
    );
  }
  return table.nrow !== length && table.nrow === source.nrow ? rows : undefined;
}
