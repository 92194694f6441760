import {
  concatVectors,
  fromValues,
  lengthOf,
  listVector,
  missingLike,
  numbersOf,
  rangesEndToEnd,
  take,
  valueText,
  valuesOf,
  withoutUnusedCodes,
  type Vector,
} from "@ogive/data-frame/internal";
import { Type, type Column, type DictionaryType, type Field } from "@uwdata/flechette";
import { indexRange } from "@ogive/numeric/internal";
import { ensure } from "../binary/damage.ts";
import { integerVector, type Doubt } from "../binary/numbers.ts";
import { withFieldMeaning } from "./field-meaning.ts";
import { fixedValues, flatValues, isNull, offsetsOf, type AnyBatch } from "./flat-values.ts";

/** The batches of one field as a column. Structs and maps become objects. */
export function readColumn(batches: readonly AnyBatch[], field: Field, doubt: Doubt): Vector {
  const { type } = field;
  const length = batches.reduce((total, batch) => total + batch.length, 0);
  if (type.typeId === Type.Null) return missingLike(fromValues([]), length);
  for (const batch of batches) {
    ensure(
      !batch.nullCount || !batch.validity || batch.validity.length * 8 >= batch.length,
      "a null mask is cut short",
    );
  }
  if (type.typeId === Type.Dictionary) return lookUp(batches, { ...field, type }, doubt);
  if (type.typeId === Type.RunEndEncoded) {
    const parts = batches.map((batch) => expandRuns(batch, type.children, doubt));
    return parts.length > 0 ? concatVectors(parts) : readColumn([], type.children[1], doubt);
  }
  const values =
    flatValues(batches, field, doubt) ??
    readLists(batches, field, doubt) ??
    fromValues(
      batches.flatMap((batch) => nestedValues(batch, field, doubt)),
      "object",
    );
  if (!batches.some((batch) => batch.nullCount > 0 && batch.validity)) return values;
  return take(values, withoutNulls(indexRange(0, length), batches), true);
}

/** Puts -1 in `positions` for every null row. */
function withoutNulls(positions: Int32Array, batches: readonly AnyBatch[]): Int32Array {
  let start = 0;
  for (const batch of batches) {
    for (let row = 0; batch.nullCount > 0 && row < batch.length; row++)
      if (isNull(batch, row)) positions[start + row] = -1;
    start += batch.length;
  }
  return positions;
}

/** A dictionary of text is a categorical. */
function lookUp(batches: readonly AnyBatch[], field: Field & { type: DictionaryType }, doubt: Doubt): Vector {
  const { dictionary: valueType, indices, ordered } = field.type;
  const entriesOf = (parts: readonly AnyBatch[]): Vector => {
    const entries = readColumn(parts, { ...field, type: valueType }, doubt);
    const { storage } = entries;
    return storage.layout === "codes"
      ? { type: "categorical", storage: withoutUnusedCodes(storage), ordered }
      : entries;
  };
  const known = new Map<Column<unknown>, Vector>();
  const parts = batches.map((batch) => {
    const { dictionary } = batch as AnyBatch & { dictionary: Column<unknown> };
    const entries = known.get(dictionary) ?? entriesOf(dictionary.data);
    known.set(dictionary, entries);
    const keys = numbersOf(integerVector(fixedValues([batch], indices.bitWidth / 8), indices.bitWidth, indices.signed));
    const size = lengthOf(entries);
    ensure(
      keys.every((key, row) => (key >= 0 && key < size) || isNull(batch, row)),
      "a value is not in its dictionary",
    );
    return take(entries, withoutNulls(new Int32Array(keys), [batch]));
  });
  return parts.length > 0 ? concatVectors(parts) : entriesOf([]);
}

function expandRuns(batch: AnyBatch, children: Field[], doubt: Doubt): Vector {
  const [ends, values] = children.map((child, i) => readColumn([batch.children![i]!], child, doubt));
  const positions = new Int32Array(batch.length);
  const covered = numbersOf(ends!).reduce((start, end, run) => {
    ensure(end > start && run < lengthOf(values!), "runs are out of order");
    positions.fill(run, start, end);
    return end;
  }, 0);
  ensure(covered >= batch.length, "runs are cut short");
  return take(values!, positions, false);
}

/** A function from a row of lists or maps to where it starts and ends in the batch's child. */
function rangeReader(batch: AnyBatch, type: Field["type"]): (row: number) => [start: number, end: number] {
  const checked = (start: number, end: number): [number, number] => {
    ensure(start >= 0 && start <= end && end <= batch.children![0]!.length, "a list lies outside its values");
    return [start, end];
  };
  if (type.typeId === Type.FixedSizeList) return (row) => checked(row * type.stride, (row + 1) * type.stride);
  if (type.typeId === Type.ListView || type.typeId === Type.LargeListView)
    return (row) => checked(Number(batch.offsets![row]), Number(batch.offsets![row]) + Number(batch.sizes![row]));
  const offsets = offsetsOf(batch);
  return (row) => checked(offsets[row]!, offsets[row + 1]!);
}

/** The lists of any of Arrow's five layouts; undefined for another type. */
function readLists(batches: readonly AnyBatch[], { type }: Field, doubt: Doubt): Vector | undefined {
  const layouts: number[] = [Type.List, Type.LargeList, Type.FixedSizeList, Type.ListView, Type.LargeListView];
  if (!layouts.includes(type.typeId) || !("children" in type)) return undefined;
  const [field, children] = [type.children[0], batches.map((batch) => batch.children![0]!)];
  const items = withFieldMeaning(readColumn(children, field, doubt), field, doubt);
  const [starts, ends]: [number[], number[]] = [[], []];
  let before = 0;
  for (const batch of batches) {
    const range = rangeReader(batch, type);
    for (let row = 0; row < batch.length; row++) {
      const [start, end] = range(row);
      starts.push(before + start);
      ends.push(before + end);
    }
    before += batch.children![0]!.length;
  }
  ensure(lengthOf(items) === before, "a list's values are cut short");
  const { offsets, itemRows } = rangesEndToEnd(Int32Array.from(starts), Int32Array.from(ends));
  return listVector({ offsets }, take(items, itemRows, false));
}

function nestedValues(batch: AnyBatch, { type }: Field, doubt: Doubt): unknown[] {
  const fields = "children" in type ? type.children : [];
  const children = fields.map((child, i) => valuesOf(readColumn([batch.children![i]!], child, doubt)));
  const eachRow = (value: (row: number) => unknown) => Array.from({ length: batch.length }, (_, row) => value(row));
  switch (type.typeId) {
    case Type.Struct:
      ensure(
        children.every((child) => child.length >= batch.length),
        "a struct's field is cut short",
      );
      return eachRow((row) => Object.fromEntries(fields.map(({ name }, i) => [name, children[i]![row]])));
    case Type.Map: {
      const range = rangeReader(batch, type);
      const pair = (entry: unknown) => Object.values(entry as object) as [unknown, unknown];
      return eachRow((row) =>
        Object.fromEntries(
          children[0]!
            .slice(...range(row))
            .map(pair)
            .map(([key, value]) => [valueText(key), value]),
        ),
      );
    }
    case Type.Union: {
      const { typeIds } = batch as AnyBatch & { typeIds: Int8Array };
      return eachRow((row) => children[type.typeMap[typeIds[row]!]!]![Number(batch.offsets?.[row] ?? row)]);
    }
    default:
      return eachRow((row) => intervalOf(batch.value(row) as number | ArrayLike<number>));
  }
}

/** Arrow's intervals are months; days and milliseconds; or months, days and nanoseconds. */
function intervalOf(parts: number | ArrayLike<number>): unknown {
  if (typeof parts === "number") return { months: parts, days: 0, milliseconds: 0 };
  if (parts.length === 2) return { months: 0, days: parts[0], milliseconds: parts[1] };
  return { months: parts[0], days: parts[1], milliseconds: parts[2]! / 1e6 };
}
