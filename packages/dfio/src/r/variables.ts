import {
  concatVectors,
  fromValues,
  isAllMissing,
  isNumericType,
  lengthOf,
  listVector,
  valuesOf,
  type Vector,
} from "@ogive/data-frame/internal";
import type { Doubt } from "../binary/numbers.ts";
import { labelledVector } from "../labelled/labelled-column.ts";
import type { Variable } from "../labelled/variable.ts";
import { atomicVariable } from "./atomic-variable.ts";
import { clockTimes } from "./clock-times.ts";
import { asFrame, columnsOf, deeper, type Context } from "./columns.ts";
import { HEAP_VALUE_BYTES, namesOf, numbersIn, textAttribute } from "./plain-vector.ts";
import { joinedRuns } from "./joined-runs.ts";
import { attribute, classesOf, describe, vectorLength, type RValue } from "./values.ts";

/** What a cell counts as, against the limit on unpacked size, while it is a column of its own. */
const CLASSED_CELL_BYTES = 24 * HEAP_VALUE_BYTES;

/** Any of R's vectors as one column. */
export function variableOf(value: RValue, context: Context, doubt: Doubt): Variable {
  if (value.kind !== "list") return atomicVariable(value, context.spend, doubt)!;
  const vector = classesOf(value).includes("POSIXlt")
    ? clockTimes(value, context.timeZone, context.spend, doubt)
    : cellsVector(value.items, deeper(context), doubt);
  return { vector, label: textAttribute(value, "label") };
}

function vectorOf(value: RValue, context: Context, doubt: Doubt): Vector {
  const variable = variableOf(value, context, doubt);
  return value.attributes ? labelledVector(variable, undefined, {}, doubt) : variable.vector;
}

/** Whether a cell is only a run of values: not named, a frame, a matrix, bytes or a function. */
function isRun(cell: RValue): boolean {
  if (cell.kind === "raw" || vectorLength(cell) === undefined) return false;
  return !cell.attributes || (!attribute(cell, "names") && !attribute(cell, "dim"));
}

/** The cells of a list: a `list` column if they are runs of one type, and otherwise an `object` column. */
function cellsVector(cells: readonly RValue[], context: Context, doubt: Doubt): Vector {
  const present = cells.filter((cell) => cell.kind !== "null");
  const objects = (cell: (value: RValue) => unknown) =>
    fromValues(
      cells.map((value) => (value.kind === "null" ? null : cell(value))),
      "object",
    );
  if (!present.every(isRun)) return objects((cell) => objectOf(cell, context, doubt));
  if (present.length > 0 && present.every((cell) => cell.kind === "list")) {
    const inner = present.flatMap((cell) => cell.items);
    return listsOf(cells, cellsVector(inner, deeper(context), doubt));
  }
  if (present.some((cell) => cell.kind === "list")) return objects((cell) => objectOf(cell, context, doubt));
  if (present.every((cell) => !cell.attributes)) {
    const items = joinedRuns(present, context.spend);
    return items ? listsOf(cells, items) : objects((cell) => objectOf(cell, context, doubt));
  }
  context.spend(CLASSED_CELL_BYTES * present.length);
  const runs = present.map((cell) => vectorOf(cell, context, doubt));
  const informative = runs.filter((run) => !isAllMissing(run));
  const kinds = new Set(
    informative.map(({ type, unit }) => `${isNumericType(type) && type !== "bigint" ? "" : type} ${unit}`),
  );
  if (kinds.size <= 1) return listsOf(cells, concatVectors(runs));
  let next = 0;
  return objects(() => plainObject(runs[next++]!, context));
}

function listsOf(cells: readonly RValue[], items: Vector): Vector {
  const offsets = new Int32Array(cells.length + 1);
  cells.forEach((cell, row) => (offsets[row + 1] = offsets[row]! + (vectorLength(cell) ?? 0)));
  return listVector({ offsets, valid: Uint8Array.from(cells, (cell) => Number(cell.kind !== "null")) }, items);
}

function arrayOf(vector: Vector, { spend }: Context): unknown[] {
  spend(HEAP_VALUE_BYTES * lengthOf(vector));
  return valuesOf(vector);
}

/** R has no single values, so a vector of one stands for its value. */
function plainObject(vector: Vector, context: Context): unknown {
  const values = arrayOf(vector, context);
  return values.length === 1 ? values[0] : values;
}

/** A value inside a list. A frame is its rows, a matrix is its rows too, and whatever is named is an object. */
function objectOf(value: RValue, context: Context, doubt: Doubt): unknown {
  if (value.kind === "null") return null;
  if (value.kind === "raw") return value.values;
  if (vectorLength(value) === undefined) {
    doubt("not-data", `holds ${describe(value)}, which is no data and is now missing`);
    return null;
  }
  const frame = asFrame(value);
  if (frame) {
    const { columns, nrow } = columnsOf(frame, deeper(context));
    context.spend(HEAP_VALUE_BYTES * nrow);
    const cells = columns.map(({ decode }) => arrayOf(labelledVector(decode(doubt), undefined, {}, doubt), context));
    return Array.from({ length: nrow }, (_, row) =>
      Object.fromEntries(columns.map(({ name }, i) => [name, cells[i]![row]])),
    );
  }
  if (classesOf(value).includes("POSIXlt")) return plainObject(vectorOf(value, context, doubt), context);
  const values =
    value.kind === "list"
      ? value.items.map((item) => objectOf(item, deeper(context), doubt))
      : arrayOf(vectorOf(value, context, doubt), context);
  const names = namesOf(value, context.spend);
  if (attribute(value, "names") && names.every(Boolean) && new Set(names).size === names.length)
    return Object.fromEntries(names.map((name, i) => [name, values[i]]));
  if (names.some(Boolean)) doubt("lost-names", "has a list with blank or repeated names, which were left out");
  const [nrow = 0, ncol] = numbersIn(attribute(value, "dim"), context.spend);
  if (ncol !== undefined && nrow * ncol === values.length && values.length > 0)
    return Array.from({ length: nrow }, (_, row) => Array.from({ length: ncol }, (_, i) => values[row + i * nrow]));
  return values.length === 1 && value.kind !== "list" ? values[0] : values;
}
