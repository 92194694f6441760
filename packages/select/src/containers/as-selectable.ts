import { isNdArray, isTypedArray, toRawView, wrap } from "@ogive/aops/internal";
import { checkInteger, showValue } from "@ogive/numeric/internal";
import type { Axis, Selectable } from "../protocol/selectable.ts";
import { nestedContainer, typedContainer } from "./nested.ts";
import { storedContainer } from "./stored.ts";

/** Indices are held in 32 bits. */
const LONGEST_AXIS = 2 ** 31 - 1;

function isSelectable(value: unknown): value is Selectable {
  const { selectionAxes, takeSelection } = (value ?? {}) as Partial<Selectable>;
  return typeof selectionAxes === "function" && typeof takeSelection === "function";
}

/** Any container under the one protocol. Plain arrays are followed as deep as there are selectors. */
export function asSelectable(x: unknown, selectorCount: number, purpose: "read" | "write" = "read"): Selectable {
  if (isSelectable(x)) return x;
  if (Array.isArray(x)) return nestedContainer(x, selectorCount, purpose === "write");
  if (isTypedArray(x)) return typedContainer(x);
  if (isNdArray(x)) return storedContainer(toRawView(x, "The array"), wrap);
  throw new TypeError(
    `Can't select from ${showValue(x)}. Give an array, a typed array, an ndarray, a column, a frame, ` +
      "or an object with the methods selectionAxes and takeSelection.",
  );
}

export function axesOf(container: Selectable): readonly Axis[] {
  const axes = container.selectionAxes();
  for (const { length, names } of axes) {
    checkInteger(length, "The length of an axis", { min: 0, max: LONGEST_AXIS });
    if (names && names.length !== length)
      throw new RangeError(`An axis of length ${length} has ${names.length} names.`);
  }
  return axes;
}
