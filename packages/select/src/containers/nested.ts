import { isTypedArray, readerOf, replacementFor, rowMajor, toRawView } from "@ogive/aops/internal";
import type { Selectable, Selection } from "../protocol/selectable.ts";
import { replacements, storedContainer } from "./stored.ts";

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || isTypedArray(value);
}

/** Deeper than any real array, so that one which contains itself still ends. */
const MAX_DEPTH = 64;

/** The lengths of the levels, at most `depth` of them, through which nested arrays are rectangular. */
function rectangularShape(list: readonly unknown[], depth: number): { shape: number[]; ragged?: string } {
  const shape = [list.length];
  for (let level = list; shape.length < depth && isList(level[0]);) {
    const { length } = level[0];
    const misfit = level.findIndex((row) => !isList(row) || row.length !== length);
    if (misfit >= 0) {
      const other = level[misfit];
      return {
        shape,
        ragged: `one row has length ${length}, and another ${isList(other) ? `has ${other.length}` : "is not an array"}`,
      };
    }
    shape.push(length);
    level = Array.isArray(level[0]) && isList(level[0][0]) ? (level as unknown[][]).flat() : [];
  }
  return { shape };
}

/** Copies nested arrays, though not the objects in them, so that writing to a result leaves its source alone. */
function copyLists(value: unknown, depth = 0): unknown {
  if (isTypedArray(value)) return Uint8Array.prototype.slice.call(value);
  if (!Array.isArray(value)) return value;
  if (depth > MAX_DEPTH) throw new RangeError(`The array is nested more than ${MAX_DEPTH} deep.`);
  return value.map((item) => copyLists(item, depth + 1));
}

export function typedContainer(values: unknown): Selectable {
  return storedContainer(toRawView(values, "The array"), ({ data }) => data);
}

function take(list: readonly unknown[], selections: readonly Selection[]): unknown {
  if (isTypedArray(list)) return typedContainer(list).takeSelection(selections);
  const [{ indices, drop }, ...inner] = selections as [Selection, ...Selection[]];
  const taken = new Array<unknown>(indices.length);
  for (let i = 0; i < indices.length; i++) {
    const item = list[indices[i]!];
    taken[i] = inner.length > 0 ? take(item as unknown[], inner) : typeof item === "object" ? copyLists(item) : item;
  }
  return drop ? taken[0] : taken;
}

/** The innermost lists that some selections reach, in order. */
function rowsOf(list: unknown[], selections: readonly Selection[]): unknown[][] {
  if (selections.length === 1) return [list];
  return [...selections[0]!.indices].flatMap((index) => rowsOf(list[index] as unknown[], selections.slice(1)));
}

function put(list: unknown[], selections: readonly Selection[], value: unknown): void {
  const next = replacements(rowMajor([], [0]), selections, value);
  const { indices } = selections.at(-1)!;
  const writes = rowsOf(list, selections).map((row) => {
    const values = rowMajor(Array.from(indices, next), [indices.length]);
    const { data } = isTypedArray(row) ? replacementFor(toRawView(row, "A row"), values.shape, values) : values;
    return { row, read: readerOf(data) };
  });
  for (const { row, read } of writes) indices.forEach((index, i) => (row[index] = read(i)));
}

/**
 * Selection from plain arrays, with an axis for each of `selectorCount` levels of nesting. To be written to they have
 * an axis for every level that is rectangular, so that a value for a whole row must fit the row.
 */
export function nestedContainer(list: unknown[], selectorCount: number, writing: boolean): Selectable {
  const { shape, ragged } = rectangularShape(list, writing ? MAX_DEPTH : selectorCount);
  if (ragged && shape.length < selectorCount) {
    throw new RangeError(`Can't select along axis ${shape.length} of a ragged array: ${ragged}.`);
  }
  const nouns = shape.length === 2 ? ["row", "column"] : [];
  return {
    selectionAxes: () => shape.map((length, axis) => ({ length, noun: nouns[axis] })),
    takeSelection: (selections) => take(list, selections),
    putSelection: (selections, value) => put(list, selections, value),
  };
}
