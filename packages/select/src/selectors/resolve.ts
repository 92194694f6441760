import { elementsOf, isNdArray, isTypedArray, shapeText, toRawView } from "@ogive/aops/internal";
import { showValue } from "@ogive/numeric/internal";
import type { Axis, Selection } from "../protocol/selectable.ts";
import { extentOf, indexOf, indexRange, isSelectorObject, meaningOf } from "./positions.ts";

export function keeping(indices: Int32Array): Selection {
  return { indices, drop: false, whole: false };
}

export function wholeOf(axis: Axis): Selection {
  let indices: Int32Array | undefined;
  return {
    get indices() {
      return (indices ??= indexRange(0, axis.length));
    },
    drop: false,
    whole: true,
  };
}

function listOf(selector: unknown): ArrayLike<unknown> {
  if (Array.isArray(selector) || isTypedArray(selector)) return selector as ArrayLike<unknown>;
  const view = toRawView(selector, "The selector");
  if (view.shape.length === 1) return elementsOf(view);
  if (view.shape.length > 1) {
    throw new TypeError(
      `A selector has one axis, not shape ${shapeText(view.shape)}. To select by element, flatten it and the array.`,
    );
  }
  const hint = selector === true ? " To take everything, use all." : "";
  throw new TypeError(
    `A selector is an index, a name, a mask, a list, or an object with a resolve method, not ${showValue(selector)}.${hint}`,
  );
}

function isMissing(value: unknown): boolean {
  return value == null || Number.isNaN(value);
}

/** Whether a list is a mask, going by its first entry that is not missing. So is a list of nothing but nulls. */
export function isMask(list: ArrayLike<unknown>): boolean {
  for (let i = 0; i < list.length; i++) if (!isMissing(list[i])) return typeof list[i] === "boolean";
  return list[0] === null;
}

function maskedIndices(mask: ArrayLike<unknown>, axis: Axis): Int32Array {
  if (mask.length !== axis.length)
    throw new RangeError(`A mask of length ${mask.length} does not fit ${extentOf(axis)}.`);
  const indices = new Int32Array(mask.length);
  let count = 0;
  for (let i = 0; i < mask.length; i++) {
    const flag = mask[i];
    if (flag === true) indices[count++] = i;
    else if (flag !== false && !isMissing(flag)) {
      throw new TypeError(`A mask holds only booleans, but has ${showValue(flag)} at index ${i}.`);
    }
  }
  return indices.slice(0, count);
}

function listedIndices(list: ArrayLike<unknown>, axis: Axis): Int32Array {
  const indices: number[] = [];
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (typeof item !== "object" || item === null) indices.push(indexOf(item, axis));
    else for (const index of resolveSelector(item, axis).indices) indices.push(index);
  }
  return new Int32Array(indices);
}

/** Spares the ranges, which arrive as long lists of valid indices, from being read item by item. */
function isWithin(indices: Int32Array, length: number): boolean {
  for (let i = 0; i < indices.length; i++) if (indices[i]! < 0 || indices[i]! >= length) return false;
  return true;
}

/** What a selector comes to on an axis. */
export function resolveSelector(selector: unknown, axis: Axis): Selection {
  if (isSelectorObject(selector) && "kind" in selector && selector.kind === "all") return wholeOf(axis);
  const meaning = isNdArray(selector) && selector.shape.length === 0 ? selector.get() : meaningOf(selector, axis);
  if (typeof meaning === "number" || typeof meaning === "string") {
    return { indices: Int32Array.of(indexOf(meaning, axis)), drop: true, whole: false };
  }
  if (meaning instanceof Int32Array && isWithin(meaning, axis.length)) return keeping(meaning.slice());
  const list = listOf(meaning);
  return keeping(isMask(list) ? maskedIndices(list, axis) : listedIndices(list, axis));
}

/** One selection for each axis. Axes beyond the last selector are taken whole. */
export function resolveSelectors(selectors: readonly unknown[], axes: readonly Axis[]): Selection[] {
  if (selectors.length > axes.length) {
    throw new RangeError(
      `${selectors.length} selectors are too many for ${axes.length} ${axes.length === 1 ? "axis" : "axes"}. ` +
        "Several positions on one axis go in one list.",
    );
  }
  return axes.map((axis, i) => (i < selectors.length ? resolveSelector(selectors[i], axis) : wholeOf(axis)));
}
