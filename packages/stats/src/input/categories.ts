import {
  compareText,
  formatCells,
  groupRows,
  isCompoundType,
  lengthOf,
  partitionRows,
  take,
  takeFloat64,
  valueReader,
  valuesOf,
  valueText,
  type Vector,
  vectorFrom,
  vectorOf,
} from "@ogive/data-frame/internal";
import { indexRange, showValue } from "@ogive/numeric/internal";
import { isColumn, isSequence, isTabular } from "./kinds.ts";

/** A sample of any type as numbered categories: sorted by value, or in the order of a categorical's levels. */
export interface Categories {
  /** Each value's category, or -1 where it is missing. Never write to it. */
  readonly ids: Int32Array;
  /** One value for each category. */
  readonly levels: Vector;
}

/** Any sample as a column's data, without a copy if it is a column. */
export function readVector(x: unknown, name: string): Vector {
  if (isColumn(x)) return vectorOf(x);
  if (isSequence(x) && !isTabular(x)) return vectorFrom(x);
  throw new TypeError(
    `${name} must be one sample (an array, a typed array or a column), not ${isTabular(x) ? "a table" : showValue(x)}.`,
  );
}

/** Values of mixed types have no order of their own, so they go by their text. */
function mixedCategories(vector: Vector): Categories {
  const keys = valuesOf(vector).map((value) => (value === null ? null : `${valueText(value)}\0${typeof value}`));
  const firstRows = new Map<string, number>();
  keys.forEach((key, row) => key !== null && !firstRows.has(key) && firstRows.set(key, row));
  const sorted = [...firstRows.keys()].sort(compareText);
  const idOf = new Map(sorted.map((key, id) => [key, id]));
  return {
    ids: Int32Array.from(keys, (key) => (key === null ? -1 : idOf.get(key)!)),
    levels: take(
      vector,
      Int32Array.from(sorted, (key) => firstRows.get(key)!),
    ),
  };
}

/** The categories that occur, and for a categorical also the levels that do not. */
export function categorize(vector: Vector): Categories {
  const { storage } = vector;
  if (isCompoundType(vector.type)) return mixedCategories(vector);
  if (vector.type === "categorical" && storage.layout === "codes") {
    return {
      ids: storage.values,
      levels: { ...vector, storage: { ...storage, values: indexRange(0, storage.dictionary.size) } },
    };
  }
  const { ids, count, firstRows } = groupRows([vector], lengthOf(vector));
  if (count === 0 || valueReader(vector)(firstRows[count - 1]!) !== null)
    return { ids, levels: take(vector, firstRows) };
  return { ids: ids.map((id) => (id === count - 1 ? -1 : id)), levels: take(vector, firstRows.subarray(0, count - 1)) };
}

/** Each level as text that tells it from the others, with null for a missing one. */
export function levelLabels(levels: Vector): readonly (string | null)[] {
  if (levels.type === "datetime") return formatCells(levels);
  return valuesOf(levels).map((value) => (value === null ? null : valueText(value, levels.type)));
}

/** The values of each group that occurs. Those whose group is missing are left out. */
export function splitBy(values: Float64Array, by: unknown): { parts: Float64Array[]; labels: string[] } {
  const { ids, levels } = categorize(readVector(by, "by"));
  const count = lengthOf(levels);
  const { rows, offsets } = partitionRows({ ids: ids.map((id) => (id < 0 ? count : id)), count: count + 1 });
  const groups = levelLabels(levels)
    .map((label, id) => ({ label: label!, rows: rows.subarray(offsets[id], offsets[id + 1]) }))
    .filter((group) => group.rows.length > 0);
  return { parts: groups.map((group) => takeFloat64(values, group.rows)), labels: groups.map(({ label }) => label) };
}
