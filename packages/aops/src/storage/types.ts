import type { Shown } from "@ogive/display";
import type { UncheckedColumn } from "@ogive/numeric/internal";

/** A complex number: the element of a `complex128` array. */
export interface Complex {
  re: number;
  im: number;
}

/** The element types that are read as `number`. */
export type RealDType =
  "float64" | "float32" | "int8" | "int16" | "int32" | "uint8" | "uint8_clamped" | "uint16" | "uint32";

/** The element types that are read as `bigint`. */
export type BigIntDType = "bigint64" | "biguint64";

/** How elements are stored. The names are ndarray's own: `"array"` is a plain array, which holds any value. */
export type DType = RealDType | BigIntDType | "complex128" | "array";

/** The typed arrays whose elements are numbers. */
export type NumberArray =
  | Float64Array
  | Float32Array
  | Int8Array
  | Int16Array
  | Int32Array
  | Uint8Array
  | Uint8ClampedArray
  | Uint16Array
  | Uint32Array;

/** Storage that is reached through methods, which ndarray calls `"generic"`. */
export interface AccessorStorage<T> {
  length: number;
  get(index: number): T;
  set(index: number, value: T): void;
}

/** What the `data` of an array of `T` may be. */
export type Storage<T> =
  | T[]
  | AccessorStorage<T>
  | (T extends number ? NumberArray : T extends bigint ? BigInt64Array | BigUint64Array : never);

/** The part of an ndarray that Ogive reads. Arrays made by any scijs module fit it. */
export interface Strided<T = number> {
  readonly data: unknown;
  readonly shape: readonly number[];
  readonly stride: readonly number[];
  readonly offset: number;
  /** The element at the subscripts, one for each axis. */
  get(...subscripts: number[]): T;
}

/** An object of the `ndarray` package with elements of type `T`. Its own methods do not check bounds. It prints as a table. */
export interface NdArray<T = number> extends Strided<T>, Shown {
  data: Storage<T>;
  shape: number[];
  stride: number[];
  offset: number;
  /** ndarray's name for the storage. A complex array says `"generic"`; `dtype(a)` says `"complex128"`. */
  dtype: RealDType | "array" | "generic" | (T extends bigint ? BigIntDType : never);
  size: number;
  order: number[];
  dimension: number;
  /** Stores the last argument at the subscripts before it. */
  set(...subscriptsThenValue: (number | T)[]): T;
  /** The position in `data` of the element at the subscripts. */
  index(...subscripts: number[]): number;
  /** A view that starts at these subscripts. */
  lo(...starts: number[]): NdArray<T>;
  /** A view cut to these lengths. */
  hi(...lengths: number[]): NdArray<T>;
  /** A view of every nth element along each axis. A negative step reverses the axis. */
  step(...steps: number[]): NdArray<T>;
  /** A view with the axes in this order. */
  transpose(...axes: number[]): NdArray<T>;
  /** A view with some subscripts fixed. `null` keeps the whole axis. */
  pick(...subscripts: (number | null)[]): NdArray<T>;
  /** The elements as nested lists, with NaN as null, and infinities and big integers as strings. */
  toJSON(): unknown;
  /** @deprecated Absent at run time, but `@types/ndarray` demands it of an argument. Use `transpose`. */
  T: NdArray<T>;
}

/** An array of `complex128`. */
export type ComplexArray = NdArray<Complex>;

/** Plain arrays nested to any depth. */
export type Nested<T> = T | Nested<T>[];

/** A `Column`, or anything else that lists its values. */
export interface ColumnLike<T> {
  readonly length: number;
  toArray(): ArrayLike<T>;
}

/** A `DataFrame`, or anything else that turns into a matrix. */
export interface FrameLike {
  toMatrix(): Strided<unknown>;
}

/** Anything with elements of type `T`: a lone value, nested or typed arrays, an ndarray or a column. */
export type ArrayInput<T> = T | Strided<T> | ColumnLike<T> | readonly ArrayInput<T>[];

/** What is read as a real number. Booleans count as 0 and 1; `null` and `undefined` are missing. */
export type RealValue = number | boolean | bigint | null | undefined;

/** Real numbers in any shape. */
export type RealInput =
  | ArrayInput<RealValue>
  | UncheckedColumn
  | NumberArray
  | BigInt64Array
  | BigUint64Array
  | FrameLike
  | readonly RealInput[];

/** Real or complex numbers in any shape. */
export type NumericInput = RealInput | ArrayInput<Complex | RealValue> | readonly NumericInput[];

/** Real numbers along one axis. */
export type VectorInput =
  readonly RealValue[] | NumberArray | Strided<RealValue> | ColumnLike<RealValue> | UncheckedColumn;

/** Real numbers in rows and columns. */
export type MatrixInput = readonly VectorInput[] | Strided<RealValue> | FrameLike;

/** A list of lengths, one length, or an ndarray whose shape is meant. */
export type Shape = number | readonly number[] | Strided<unknown>;

/** The type of the values at the bottom of an input. */
export type Leaf<A, Depth extends unknown[] = []> = Depth["length"] extends 8
  ? A
  : A extends Strided<infer T>
    ? T
    : A extends NumberArray | FrameLike
      ? number
      : A extends BigInt64Array | BigUint64Array
        ? bigint
        : A extends readonly (infer Item)[]
          ? Leaf<Item, [...Depth, 0]>
          : A extends ColumnLike<infer T>
            ? T
            : A;

/** How values of type `T` come back from an array: missing numbers as NaN, numbers among complex ones as complex. */
export type Stored<T> = [T] extends [number | null | undefined]
  ? number
  : [T] extends [Complex | number | null | undefined]
    ? Complex
    : T extends string
      ? string
      : T extends number
        ? number
        : T extends boolean
          ? boolean
          : T;

/** The type of the elements of an input, once it is an array. */
export type ElementOf<A> = Stored<Leaf<A>>;

/** The type of the elements that a `dtype` holds; `Otherwise` where it holds anything or is not given. */
export type ElementOfDType<D, Otherwise> = D extends RealDType
  ? number
  : D extends BigIntDType
    ? bigint
    : D extends "complex128"
      ? Complex
      : Otherwise;
