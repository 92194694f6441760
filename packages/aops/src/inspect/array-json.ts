import { jsonNumber } from "@ogive/numeric/internal";
import { isComplexValue } from "../storage/complex-storage.ts";
import { isNdArray, readerOf, type View } from "../storage/view.ts";

function elementJson(value: unknown): unknown {
  if (typeof value === "number") return jsonNumber(value);
  if (typeof value === "bigint") return String(value);
  if (isComplexValue(value)) return { re: jsonNumber(value.re), im: jsonNumber(value.im) };
  return isNdArray(value) ? arrayJson(value as View) : value;
}

/** The elements as nested lists, with NaN as null, and infinities and big integers as strings. */
export function arrayJson({ data, shape, stride, offset }: View): unknown {
  const read = readerOf(data);
  const nest = (axis: number, at: number): unknown =>
    axis === shape.length
      ? elementJson(read(at))
      : Array.from({ length: shape[axis]! }, (_, i) => nest(axis + 1, at + i * stride[axis]!));
  return nest(0, offset);
}
