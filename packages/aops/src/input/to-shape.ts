import { checkInteger, showValue } from "@ogive/numeric/internal";
import { shapeText, sizeOf } from "../storage/view.ts";
import { toRawView } from "./to-view.ts";

/** ndarray keeps offsets in 32 bits. */
const MAX_SIZE = 2 ** 31 - 1;

/** The lengths that a shape argument stands for, not yet checked. */
export function lengthsOf(shape: unknown, name = "shape"): number[] {
  if (typeof shape === "number") return [shape];
  if (Array.isArray(shape) && shape.every((item) => typeof item !== "object" || item === null)) {
    return [...(shape as number[])];
  }
  const lengths = toRawView(shape, name).shape;
  if (lengths.length > 0 || (typeof shape === "object" && shape !== null && "stride" in shape)) return [...lengths];
  throw new TypeError(`${name} must be a length, a list of lengths or an array, but it is ${showValue(shape)}.`);
}

export function checkLength(length: unknown, name: string): number {
  return checkInteger(length, name, { min: 0 });
}

/** The number of elements of a shape that is about to be given storage. */
export function checkedSize(shape: readonly number[]): number {
  const size = sizeOf(shape);
  if (size <= MAX_SIZE) return size;
  throw new RangeError(`Shape ${shapeText(shape)} has ${size} elements, but an array holds at most ${MAX_SIZE}.`);
}

/** A length, a list of lengths or another array, as a list of lengths. */
export function toShape(shape: unknown, name = "shape"): number[] {
  return lengthsOf(shape, name).map((length) => checkLength(length, `Each length in ${name}`));
}
