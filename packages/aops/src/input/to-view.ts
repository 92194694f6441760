import { showValue } from "@ogive/numeric/internal";
import { forEachElement } from "../loop/elements.ts";
import { inferStorage } from "../storage/infer.ts";
import type { ColumnLike, FrameLike } from "../storage/types.ts";
import { type Data, isNdArray, isTypedArray, rowMajor, sameShape, shapeText, type View } from "../storage/view.ts";

const MAX_RANK = 64;

function hasMethod(value: unknown, method: string): boolean {
  return typeof value === "object" && typeof (value as Record<string, unknown> | null)?.[method] === "function";
}

/** Columns and frames as the arrays that they stand for; anything else as it is. */
function unwrap(input: unknown): unknown {
  if (hasMethod(input, "toMatrix")) return (input as FrameLike).toMatrix();
  if (hasMethod(input, "toArray") && "length" in (input as object)) return (input as ColumnLike<unknown>).toArray();
  return input;
}

/** The view of a typed array or an ndarray, on its own storage. */
function storedView(input: unknown): View | undefined {
  if (isTypedArray(input)) return rowMajor(input, [input.length]);
  if (!isNdArray(input)) return undefined;
  return { data: input.data as Data, shape: input.shape, stride: input.stride, offset: input.offset };
}

/** The shape that nested arrays must have, going by their first elements. */
function leadingShape(input: unknown, name: string): number[] {
  const shape: number[] = [];
  let item = input;
  for (; Array.isArray(item); item = unwrap(item[0])) {
    if (shape.push(item.length) > MAX_RANK) throw new RangeError(`${name} is nested more than ${MAX_RANK} deep.`);
  }
  return [...shape, ...(storedView(item)?.shape ?? [])];
}

/** The shape of nested arrays, and their values in row-major order, just as they were given. */
export function flattenNested(input: unknown, name: string): View<unknown[]> {
  const shape = leadingShape(input, name);
  const values: unknown[] = [];
  const path: number[] = [];

  function ragged(found: string): RangeError {
    const rest = shape.slice(path.length);
    const wanted =
      rest.length === 0 ? "a single value" : rest.length === 1 ? `length ${rest[0]}` : `shape ${shapeText(rest)}`;
    return new RangeError(`${name} is ragged: item ${shapeText(path)} ${found}, where the first item sets ${wanted}.`);
  }

  function collect(item: unknown): void {
    const depth = path.length;
    if (Array.isArray(item)) {
      if (item.length !== shape[depth]) throw ragged(`has length ${item.length}`);
      const innermost = depth === shape.length - 1;
      for (let i = 0; i < item.length; i++) {
        const child: unknown = item[i];
        if (innermost && typeof child !== "object") values.push(child);
        else {
          path.push(i);
          collect(unwrap(child));
          path.pop();
        }
      }
      return;
    }
    const view = storedView(item);
    if (!sameShape(view?.shape ?? [], shape.slice(depth))) {
      throw ragged(view ? `has shape ${shapeText(view.shape)}` : `is ${showValue(item)}`);
    }
    if (view) forEachElement(view, (value) => values.push(value));
    else values.push(item);
  }

  collect(input);
  return rowMajor(values, shape);
}

/** Any input as a view, with the values of nested arrays left as they were given. */
export function toRawView(input: unknown, name: string): View {
  const unwrapped = unwrap(input);
  return storedView(unwrapped) ?? flattenNested(unwrapped, name);
}

/**
 * Any input as a view. Typed arrays and ndarrays keep their storage; nested arrays are copied; a lone value has no axes.
 * `name` begins the error messages.
 */
export function toView(input: unknown, name = "The array"): View {
  // Inside an array undefined is a missing value. In place of one it is a slip, and its sum must not come out as 0.
  if (input === undefined) throw new TypeError(`${name} is undefined.`);
  const unwrapped = unwrap(input);
  const stored = storedView(unwrapped);
  if (stored) return stored;
  const { data, shape } = flattenNested(unwrapped, name);
  return rowMajor(inferStorage(data), shape);
}
