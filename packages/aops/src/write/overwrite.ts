import { showValue } from "@ogive/numeric/internal";
import { flattenNested, toRawView } from "../input/to-view.ts";
import { stretch } from "../loop/broadcast.ts";
import { assign, copyView } from "../loop/copy.ts";
import { dtypeOf } from "../storage/dtype.ts";
import { fixLeading } from "../storage/restride.ts";
import { isNdArray, isTypedArray, readerOf, sameShape, shapeText, type View } from "../storage/view.ts";

/**
 * `value` ready to be written over a part of this shape in storage like `target`'s. It is a converted copy, so a value
 * that overlaps the target is safe, and one that doesn't fit fails before anything is written.
 */
export function replacementFor(target: View, shape: readonly number[], value: unknown): View {
  const view = toRawView(value, "The value");
  if (view.shape.length > 0 && !sameShape(view.shape, shape)) {
    throw new RangeError(
      `The value has shape ${shapeText(view.shape)}, but the part to set has shape ${shapeText(shape)}.`,
    );
  }
  return stretch(copyView(view, dtypeOf(target.data), "The value"), shape);
}

function immutable(target: unknown): TypeError {
  return new TypeError(`Only plain arrays, typed arrays and ndarrays can be changed, not ${showValue(target)}.`);
}

/** Lists the writes that copy `changed` back into the nested arrays that it was read from. */
function planWriteBack(target: unknown, changed: View, writes: (() => void)[]): void {
  if (isTypedArray(target) || isNdArray(target)) {
    const row = toRawView(target, "The array");
    const converted = copyView(changed, dtypeOf(row.data), "The value");
    writes.push(() => assign(row, converted));
  } else if (!Array.isArray(target)) {
    throw immutable(target);
  } else if (changed.shape.length === 1) {
    const read = readerOf(changed.data);
    writes.push(() => {
      for (let i = 0; i < target.length; i++) target[i] = read(changed.offset + i);
    });
  } else {
    target.forEach((row, i) => planWriteBack(row, fixLeading(changed, [i]), writes));
  }
}

/** Writes `value` over the part of `target` that `partOf` picks. */
export function overwrite(target: unknown, partOf: (whole: View) => View, value: unknown): void {
  const nested = Array.isArray(target);
  if (!nested && !isTypedArray(target) && !isNdArray(target)) throw immutable(target);
  const whole = nested ? flattenNested(target, "The array") : toRawView(target, "The array");
  const part = partOf(whole);
  assign(part, replacementFor(part, part.shape, value));
  if (!nested) return;
  const writes: (() => void)[] = [];
  planWriteBack(target, whole, writes);
  for (const write of writes) write();
}
