import type { AccessorStorage, NumberArray, Strided } from "./types.ts";

export type IndexedData = NumberArray | BigInt64Array | BigUint64Array | unknown[];
export type Data = IndexedData | AccessorStorage<unknown>;

/** Where the elements of an array lie in its storage. */
export interface Layout {
  readonly stride: readonly number[];
  readonly offset: number;
}

/** An array as plain fields. Unlike an ndarray it costs no generated code, so all work is done on these. */
export interface View<D extends Data = Data> extends Layout {
  readonly data: D;
  readonly shape: readonly number[];
}

/** Whether a value is an ndarray. It is told by its fields, so any copy of the library will do. */
export function isNdArray(value: unknown): value is Strided<unknown> {
  if (typeof value !== "object" || value === null) return false;
  const { shape, stride, data } = value as Partial<Strided>;
  return Array.isArray(shape) && Array.isArray(stride) && typeof data === "object" && data !== null;
}

export function isTypedArray(value: unknown): value is NumberArray | BigInt64Array | BigUint64Array {
  return ArrayBuffer.isView(value) && "length" in value;
}

function isIndexed(data: Data): data is IndexedData {
  return ArrayBuffer.isView(data) || Array.isArray(data);
}

export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}

export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((length, axis) => length === b[axis]);
}

/** A shape as messages write it: `[2, 3]`. */
export function shapeText(shape: readonly number[]): string {
  return `[${shape.join(", ")}]`;
}

function rowMajorStride(shape: readonly number[]): number[] {
  const stride = shape.map(() => 1);
  for (let axis = shape.length - 2; axis >= 0; axis--) stride[axis] = stride[axis + 1]! * shape[axis + 1]!;
  return stride;
}

export function rowMajor<D extends Data>(data: D, shape: readonly number[], offset = 0): View<D> {
  return { data, shape, stride: rowMajorStride(shape), offset };
}

/** Whether the elements, in row-major order, are neighbours in storage. */
export function isContiguous({ shape, stride }: View): boolean {
  if (shape.includes(0)) return true;
  const expected = rowMajorStride(shape);
  return shape.every((length, axis) => length === 1 || stride[axis] === expected[axis]);
}

export function readerOf(data: Data): (index: number) => unknown {
  return isIndexed(data) ? (index) => data[index] : (index) => data.get(index);
}

export function writerOf(data: Data): (index: number, value: unknown) => void {
  if (!isIndexed(data)) return (index, value) => data.set(index, value);
  return (index, value) => {
    (data as unknown[])[index] = value;
  };
}
